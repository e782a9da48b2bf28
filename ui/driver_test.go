package ui

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/parts"
)

// planner works the window as a planner would: by what is on screen, with the mouse and the keyboard.
type planner struct {
	*Window
	t      testing.TB
	config app.Config
	folder string
	queue  chan func()
	viewed []string // the files that a viewer was asked to open
}

// testProgram is shared, because each new one loads the fonts again.
var testProgram = test.NewApp()

func start(t testing.TB, config app.Config) *planner {
	p := &planner{t: t, folder: t.TempDir(), queue: make(chan func(), 4096)}
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData", "TMPDIR"} {
		t.Setenv(variable, p.folder)
	}
	if config.Folder == "" {
		config.Folder = filepath.Join(p.folder, ".config")
	}
	config.Dispatch = func(task func()) { p.queue <- task }
	p.config, p.Window = config, New(withIcon{testProgram}, config)
	p.openInViewer = func(path string) error {
		p.queue <- func() { p.viewed = append(p.viewed, path) }
		return nil
	}
	p.window.Resize(fyne.NewSize(1366, 680))
	t.Cleanup(func() {
		p.work.Shutdown()
		p.window.Close()
	})
	return p
}

// startWith opens a project as an argument of the program.
func startWith(t testing.TB, file *project.Project, config app.Config) *planner {
	p := start(t, config)
	path := p.path("week" + project.Extension)
	if err := project.Save(path, file); err != nil {
		t.Fatal(err)
	}
	p.Start([]string{path})
	p.settle()
	return p
}

func (p *planner) path(name string) string { return filepath.Join(p.folder, name) }

// until runs what the background sends until the condition holds.
func (p *planner) until(done func() bool) {
	p.t.Helper()
	for timeout := time.After(5 * time.Minute); !done(); {
		select {
		case task := <-p.queue:
			task()
		case <-timeout:
			p.t.Fatalf("waited in vain; the screen shows:\n%s", p.text())
		}
	}
}

func (p *planner) settle() { p.until(func() bool { return !p.dialogs.Busy() }) }

func (p *planner) awaitPlan() { p.until(func() bool { return p.work.Search() == nil }) }

// awaitViewer returns the next file that a viewer is asked to open.
func (p *planner) awaitViewer() (path string) {
	p.until(func() bool { return len(p.viewed) > 0 })
	path, p.viewed = p.viewed[0], p.viewed[1:]
	return path
}

// visible lists what is on screen, or in the top dialog.
func (p *planner) visible() (objects []fyne.CanvasObject) {
	var walk func(fyne.CanvasObject)
	walk = func(object fyne.CanvasObject) {
		if !object.Visible() {
			return
		}
		objects = append(objects, object)
		var children []fyne.CanvasObject
		switch parent := object.(type) {
		case *fyne.Container:
			children = parent.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(parent).Objects()
		}
		for _, child := range children {
			walk(child)
		}
	}
	if top := p.window.Canvas().Overlays().Top(); top != nil {
		walk(top)
	} else {
		walk(p.window.Content())
	}
	return objects
}

func (p *planner) text() string {
	var texts []string
	for _, object := range p.visible() {
		if text, ok := object.(*canvas.Text); ok {
			texts = append(texts, text.Text)
		}
	}
	return strings.Join(texts, " ")
}

func (p *planner) sees(texts ...string) {
	p.t.Helper()
	screen := p.text()
	for _, text := range texts {
		if !strings.Contains(screen, text) {
			p.t.Fatalf("%q is not on the screen, which shows:\n%s", text, screen)
		}
	}
}

func (p *planner) doesNotSee(text string) {
	p.t.Helper()
	if screen := p.text(); strings.Contains(screen, text) {
		p.t.Fatalf("%q is on the screen:\n%s", text, screen)
	}
}

func find[T fyne.CanvasObject](p *planner, what string, matches func(T) bool) (found T) {
	p.t.Helper()
	for _, object := range p.visible() {
		if candidate, ok := object.(T); ok && matches(candidate) {
			return candidate
		}
	}
	p.t.Fatalf("there is no %q on the screen, which shows:\n%s", what, p.text())
	return found
}

func (p *planner) button(text string) *parts.Button {
	p.t.Helper()
	return find(p, text, func(b *parts.Button) bool { return b.Text == text })
}

func (p *planner) press(text string) {
	p.t.Helper()
	button := p.button(text)
	if button.Disabled() {
		p.t.Fatalf("%q is disabled", text)
	}
	test.Tap(button)
	p.settle()
}

// choose changes the first drop-down list that shows one option to another.
func (p *planner) choose(shown, option string) {
	p.t.Helper()
	find(p, shown, func(c *parts.Choice) bool { return c.Selected == shown && slices.Contains(c.Options, option) }).SetSelected(option)
	p.settle()
}

// click presses the mouse on drawn text.
func (p *planner) click(text string) {
	p.t.Helper()
	var surface desktop.Mouseable
	for _, object := range p.visible() {
		if mouseable, ok := object.(desktop.Mouseable); ok {
			surface = mouseable
		}
		if drawn, ok := object.(*canvas.Text); ok && drawn.Text == text && surface != nil {
			event := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
			event.Position = drawn.Position().AddXY(drawn.Size().Width/2, drawn.Size().Height/2)
			surface.MouseDown(event)
			p.settle()
			return
		}
	}
	p.t.Fatalf("there is no %q to click on the screen, which shows:\n%s", text, p.text())
}

func (p *planner) keys(names ...fyne.KeyName) {
	for _, name := range names {
		if focused := p.window.Canvas().Focused(); focused != nil {
			focused.TypedKey(&fyne.KeyEvent{Name: name})
		} else {
			p.window.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: name})
		}
		p.settle()
	}
}

func (p *planner) types(text string) {
	for _, char := range text {
		p.window.Canvas().Focused().TypedRune(char)
	}
}

func (p *planner) enter(text string) {
	p.types(text)
	p.keys(fyne.KeyReturn)
}

// fill replaces the text of the entry that follows a label.
func (p *planner) fill(label, text string) {
	p.t.Helper()
	objects := p.visible()
	from := slices.Index(objects, fyne.CanvasObject(find(p, label, func(t *canvas.Text) bool { return t.Text == label })))
	for _, object := range objects[from:] {
		if entry, ok := object.(*parts.Entry); ok {
			p.window.Canvas().Focus(entry)
			entry.SetText(text)
			return
		}
	}
	p.t.Fatalf("no entry follows %q", label)
}

func (p *planner) command(what string, matches func(*fyne.MenuItem) bool) {
	p.t.Helper()
	for menus := slices.Clone(p.window.MainMenu().Items); len(menus) > 0; menus = menus[1:] {
		for _, item := range menus[0].Items {
			if item.ChildMenu != nil {
				menus = append(menus, item.ChildMenu)
			} else if matches(item) {
				item.Action()
				p.settle()
				return
			}
		}
	}
	p.t.Fatalf("no menu has %s", what)
}

func (p *planner) pick(label string) {
	p.t.Helper()
	p.command(label, func(item *fyne.MenuItem) bool { return item.Label == label })
}

func (p *planner) shortcut(keys fyne.Shortcut) {
	p.t.Helper()
	p.command(keys.ShortcutName(), func(item *fyne.MenuItem) bool {
		return item.Shortcut != nil && item.Shortcut.ShortcutName() == keys.ShortcutName()
	})
}

func (p *planner) goToCell(row int, field model.Field) {
	p.table().addColumn(field)
	at := cellAt(row, p.table().rows.ColumnOf(field))
	p.table().grid.Select(at, at)
	p.window.Canvas().Focus(p.table().grid)
}

func cellAt(row, column int) grid.Place { return grid.Place{Row: row, Column: column} }
