package ui

import (
	"flag"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/assets"
	"slitplan/solver/model"
	"slitplan/ui/internal/parts"
)

var pictures = flag.String("pictures", "", "write the manual's pictures into this `folder`")

// tour shows every screen and dialog in turn, from an open project, and calls visit for each.
func (p *planner) tour(visit func(name string)) {
	seen := func(name string) {
		p.window.Content().Refresh()
		visit(name)
	}
	dialog := func(name string, keys fyne.Shortcut) {
		p.shortcut(keys)
		seen(name)
		p.keys(fyne.KeyEscape)
	}
	for i, name := range []string{"stock", "orders", "rules", "no-plan"} {
		p.goTo(step(i))
		seen(name)
	}
	p.shortcut(ctrl(fyne.KeyR))
	p.until(func() bool { return p.work.Search() == nil || p.work.Search().Share() > 0.25 })
	seen("solving")
	p.stopSearch()
	seen("plan")
	p.screens.plan.fulfilment.list.Select(1)
	seen("order")
	p.screens.plan.fulfilment.list.Select(-1)
	p.keys(fyne.KeyDown, fyne.KeyDown)
	p.shortcut(ctrl(fyne.KeyL))
	seen("roll")
	p.keys(fyne.KeyReturn)
	find(p, "count", func(entry *parts.Entry) bool { return entry.PlaceHolder == "" }).SetText("2")
	seen("layout")
	p.keys(fyne.KeyEscape)
	dialog("booking", ctrl(fyne.KeyB))
	dialog("scope", ctrl(fyne.KeyE))
	dialog("save", ctrlShift(fyne.KeyE))
	p.raiseFirstOrderAndUpdate()
	seen("updated")
	dialog("compare", ctrlShift(fyne.KeyC))
	dialog("preferences", ctrl(fyne.KeyComma))
	dialog("unsaved", ctrl(fyne.KeyW))
	p.goTo(machinesStep)
	seen("slitters")
	p.goTo(rulesStep)
	p.press(p.l.T("Advanced"))
	seen("advanced")
	p.goTo(ordersStep)
	p.work.SetCells(model.TableOrders,
		[]app.Cell{{Row: 0, Field: model.FieldWeight, Text: "ca. 900"}, {Row: 1, Field: model.FieldWidth, Text: "2500"}})
	seen("faults")
	p.goTo(planStep)
	seen("out-of-date")
	p.work.Close()
	p.projectOpened()
	seen("start")
	p.editShop()
	seen("shop")
	p.keys(fyne.KeyEscape)
	p.drop(p.write("week 51.xlsx", string(assets.Sample)))
	seen("import")
}

func (p *planner) raiseFirstOrderAndUpdate() {
	first := p.work.Job().Orders[0]
	p.work.SetCells(model.TableOrders, []app.Cell{{Field: model.FieldWeight, Text: p.number(1.5 * first.WeightKg)}})
	p.shortcut(ctrl(fyne.KeyU))
	p.stopSearch()
}

func (p *planner) stopSearch() {
	if p.config.Solve != nil { // the real search ends by itself
		p.work.Stop()
	}
	p.awaitPlan()
}

func (p *planner) prefer(language locale.Language, theme app.Theme, size fyne.Size) {
	preferences := p.work.Preferences()
	preferences.Locale.Language, preferences.Theme = language, theme
	p.setPreferences(preferences)
	p.window.Resize(size)
}

// A full HD screen at 200% leaves this much to the window, below its title and menu and above the task bar.
func TestEveryScreenFitsTheSmallestWindowInBothLanguages(t *testing.T) {
	smallest := fyne.NewSize(944, 410)
	for _, language := range []locale.Language{locale.English, locale.German} {
		p := startWith(t, &project.Project{Job: smallJob()}, app.Config{Solve: solveUntilStopped})
		p.prefer(language, app.Light, smallest)
		p.tour(func(name string) {
			least := p.window.Content().MinSize()
			if top := p.window.Canvas().Overlays().Top(); top != nil {
				least = least.Max(top.MinSize())
			}
			if least.Width > smallest.Width || least.Height > smallest.Height {
				t.Errorf("%s in %s needs %v", name, language, least)
			}
		})
	}
}

func (p *planner) photograph(path string) {
	picture := p.window.Canvas().Capture()
	if err := project.WriteFile(path, func(file io.Writer) error { return png.Encode(file, picture) }); err != nil {
		p.t.Fatal(err)
	}
}

type withIcon struct{ fyne.App }

func (withIcon) Icon() fyne.Resource {
	icon, _ := os.ReadFile("../icon.png")
	return fyne.NewStaticResource("icon.png", icon)
}

func TestPictures(t *testing.T) {
	if *pictures == "" {
		t.Skip("make screenshots runs this")
	}
	p := start(t, app.Config{})
	p.prefer(locale.English, app.Light, fyne.NewSize(1366, 740))
	p.openSample()
	wanted := map[string]bool{"shop": true, "import": true, "faults": true, "rules": true, "plan": true, "layout": true, "compare": true}
	p.tour(func(name string) {
		if wanted[name] {
			p.photograph(filepath.Join(*pictures, name+".png"))
		}
	})
}
