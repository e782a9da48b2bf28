package ui

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/ui/internal/parts"
)

func oneOf[T fyne.KeyName | string | func()](random *rand.Rand, options ...T) T {
	return options[random.IntN(len(options))]
}

// moves lists what a planner could do now, short of quitting or changing the preferences.
func (p *planner) moves(random *rand.Rand) (mouse, menus []func()) {
	for _, object := range p.visible() {
		switch control := object.(type) {
		case *parts.Button, *parts.Tab:
			mouse = append(mouse, func() { control.(fyne.Tappable).Tapped(nil) })
		case *parts.Choice:
			mouse = append(mouse, func() { control.SetSelected(oneOf(random, control.Options...)) })
		case *parts.Entry:
			mouse = append(mouse, func() { p.window.Canvas().Focus(control) })
		case desktop.Mouseable:
			event := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
			event.Position = fyne.NewPos(random.Float32()*object.Size().Width, random.Float32()*120)
			mouse = append(mouse, func() { control.MouseDown(event) })
		}
	}
	leaving := []string{"Quit", "Preferences…", "New project", "Close project", "Print…", "Print labels…"}
	for _, menu := range p.window.MainMenu().Items {
		for _, item := range menu.Items {
			if item.Shortcut != nil && !slices.Contains(leaving, item.Label) {
				menus = append(menus, item.Action)
			}
		}
	}
	return mouse, menus
}

func TestNoSequenceOfClicksAndKeysBreaksTheWindow(t *testing.T) {
	for seed := range uint64(2) {
		file := &project.Project{Job: smallJob(), Plan: smallPlan(smallJob()), Settings: quickSearch}
		if seed%2 == 1 {
			file = shopProject()
		}
		p, random := startWith(t, file, app.Config{}), rand.New(rand.NewPCG(seed, 0))
		for range 120 {
			switch mouse, menus := p.moves(random); {
			case p.dialogs.Topic() != "" && slices.ContainsFunc(p.visible(), isFolderEntry):
				p.keys(fyne.KeyEscape) // a file dialog could lead out of the test's folder
			case len(mouse) > 0 && random.IntN(3) == 0: // an open drop-down list takes only keys
				oneOf(random, mouse...)()
			case random.IntN(2) == 0:
				oneOf(random, menus...)()
			default:
				if p.window.Canvas().Focused() != nil && random.IntN(2) == 0 {
					p.types(oneOf(random, "2", "300", "0", "x", "-1", "1e99", " "))
				}
				p.keys(oneOf(random, fyne.KeyReturn, fyne.KeyEscape, fyne.KeyDown, fyne.KeyRight, fyne.KeyEnd, fyne.KeyPageUp,
					fyne.KeyDelete))
			}
			p.settle()
			p.awaitPlan()
		}
		cache, _ := os.UserCacheDir()
		if log, _ := os.ReadFile(filepath.Join(cache, "Slitplan", "crash.log")); len(log) > 0 {
			t.Fatalf("seed %d:\n%s", seed, log)
		}
	}
}

func isFolderEntry(object fyne.CanvasObject) bool {
	entry, ok := object.(*parts.Entry)
	return ok && filepath.IsAbs(entry.Text)
}
