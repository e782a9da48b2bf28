// Package ui is Slitplan's window. It shows an app.Workspace and holds no planning logic.
package ui

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"slitplan/app"
	"slitplan/app/locale"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/finder"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
	"slitplan/ui/internal/viewer"
)

// Window is the program's one window.
type Window struct {
	program fyne.App
	window  fyne.Window
	work    *app.Workspace
	l       locale.Locale
	dialogs *dialogs.Host

	*outside

	menu   *menu
	header *header
	footer *footer
	body   *fyne.Container

	step      step
	importing *importScreen // nil unless an import is being checked
	shop      *shopScreen   // nil unless the shop profile is being edited
	news      *updateNews
	palette   *look.Palette // of the open project
	screens   screens
	shown     screen
}

// outside is how the window reaches beyond its own goroutine.
type outside struct {
	dispatch     func(func())
	openInViewer func(path string) error
}

// New builds the window.
func New(program fyne.App, config app.Config) *Window {
	w := &Window{program: program, work: app.New(config), outside: &outside{config.Dispatch, viewer.Open}, palette: &look.Palette{}}
	w.applyTheme()
	w.window = program.NewWindow("Slitplan")
	w.dialogs = dialogs.NewHost(w.window, config.Dispatch)
	w.work.OnChange, w.dialogs.OnChange = w.refresh, w.showTitle
	w.work.OnProgress = func() {
		if w.screens.search != nil && w.work.Search() != nil {
			w.screens.search.refresh()
		}
	}
	w.work.OnAutosaveError = func(err error) {
		w.footer.notify(look.Caution, w.l.T("Autosave failed, so save your work yourself. {0}", app.Explain(err)[0]), "")
	}
	w.window.SetMaster()
	w.window.SetPadded(false)
	w.window.SetCloseIntercept(w.quit)
	w.window.SetOnDropped(w.dropped)
	w.window.Canvas().SetOnTypedKey(w.typedKey)
	w.build()
	preferences := w.work.Preferences()
	w.window.Resize(fyne.NewSize(cmp.Or(preferences.WindowWidth, 1280), cmp.Or(preferences.WindowHeight, 680)))
	w.window.CenterOnScreen()
	return w
}

// Show shows the window, within a desktop of so many pixels.
func (w *Window) Show(desktopWidth, desktopHeight int) {
	const frameWidth, frameHeight = 16, 48
	w.window.Show() // only now is the scale known
	c := w.window.Canvas()
	room := fyne.NewSize(float32(desktopWidth)/c.Scale()-frameWidth, float32(desktopHeight)/c.Scale()-frameHeight)
	if fitted := c.Size().Min(room); fitted != c.Size() {
		w.window.Resize(fitted)
		w.window.CenterOnScreen()
	}
}

// Start offers to recover unsaved work, asks about the shop if it never has, and opens the files given.
// Call it once the program runs.
func (w *Window) Start(paths []string) {
	paths = finder.Listen(paths, func(later []string) { w.dispatch(func() { w.received(later) }) })
	open := func() { w.openFiles(paths, false) }
	w.offerRecovery(w.work.Recoveries(), func() {
		if w.work.Profile() == nil && !slices.ContainsFunc(paths, app.IsProject) {
			w.showShop(open)
		} else {
			open()
		}
	})
}

func (w *Window) applyTheme() {
	var chosen look.Theme
	switch w.work.Preferences().Theme {
	case app.Light:
		chosen.Variant = new(theme.VariantLight)
	case app.Dark:
		chosen.Variant = new(theme.VariantDark)
	}
	w.program.Settings().SetTheme(chosen)
}

// build makes everything anew, in the planner's language and units.
func (w *Window) build() {
	const leastWidth, leastHeight = 900, 400
	w.l = w.locale()
	w.dialogs.Locale = w.l
	w.screens, w.shown = screens{}, nil
	w.menu, w.header, w.footer, w.body = newMenu(w), newHeader(w), newFooter(w), container.NewStack()
	w.window.SetContent(parts.Sized(leastWidth, leastHeight, parts.Column(0, w.header.bar, parts.Grow(w.body), w.footer.bar)))
	w.refresh()
}

// locale shows a job that is planned by length in metres.
func (w *Window) locale() locale.Locale {
	if job := w.work.Job(); job != nil {
		return w.work.Locale().For(job)
	}
	return w.work.Locale()
}

func (w *Window) refresh() {
	if w.l != w.locale() {
		w.build()
		return
	}
	now := w.current()
	page, appears := now.page(), now != w.shown
	if w.shown = now; appears {
		if !w.dialogs.Blocking() {
			w.window.Canvas().Unfocus()
		}
		w.body.Objects = []fyne.CanvasObject{page.body}
		w.footer.setButtons(page.buttons)
	}
	w.footer.refresh()
	now.refresh()
	w.header.refresh()
	w.menu.refresh()
	w.showTitle()
	w.window.Content().Refresh()
	if appears && page.focus != nil {
		w.window.Canvas().Focus(page.focus)
	}
}

// showTitle names the dialog or the screen too, because the title is all that a screen reader can read of Fyne.
func (w *Window) showTitle() {
	var names []string
	if w.editing() {
		if names = []string{w.work.Title()}; w.work.Unsaved() {
			names[0] += "*"
		}
	}
	if topic := cmp.Or(w.dialogs.Topic(), w.shown.page().name); topic != "" {
		names = append(names, topic)
	}
	w.window.SetTitle(strings.Join(append(names, "Slitplan"), " – "))
}

func (w *Window) goTo(to step) {
	w.step = to
	w.refresh()
}

// projectOpened forgets the searches, sortings and selections of the last project.
func (w *Window) projectOpened() {
	w.screens, w.importing, w.shop, w.palette = screens{}, nil, nil, &look.Palette{}
	if w.work.Plan() != nil {
		w.goTo(planStep)
	} else {
		w.goTo(stockStep)
	}
}

// editing reports whether a project is open, and on screen.
func (w *Window) editing() bool { return w.work.Job() != nil && w.importing == nil && w.shop == nil }

// typedKey gets the keys that no control has a use for.
func (w *Window) typedKey(event *fyne.KeyEvent) {
	switch {
	case w.dialogs.Blocking():
		w.dialogs.TypedKey(event)
	case w.shop != nil:
		if event.Name == fyne.KeyEscape {
			w.shop.leave()
		}
	case w.importing != nil:
		w.importing.typedKey(event)
	case event.Name == fyne.KeyF5 && w.canSolve():
		paint.CommitTyping(w.body)
		w.update()
	case event.Name == fyne.KeyEscape && w.planShown() != nil:
		w.planShown().cuts.Select(paint.None)
	case event.Name == fyne.KeyEscape && w.step == planStep:
		w.work.Stop()
	}
}
