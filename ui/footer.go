package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// footer says what to do next or what has just happened, and holds the screen's buttons.
type footer struct {
	window        *Window
	solve, update *parts.Button // follow the screen's own
	bar, buttons  *fyne.Container
	icon          *widget.Icon
	label         *paint.Label
	open          *parts.Button
	text, file    string
}

func newFooter(w *Window) *footer {
	const height = 36
	f := &footer{window: w, buttons: container.NewStack(), icon: widget.NewIcon(nil), label: parts.Text("")}
	f.open = parts.NewButton(w.l.T("Open it"), theme.VisibilityIcon(), func() { w.view(f.file) }).Flat()
	f.solve = parts.NewButton("", theme.MediaPlayIcon(), w.solve)
	f.update = parts.NewButton(w.l.T("Update the plan"), theme.ViewRefreshIcon(), w.update).Primary()
	row := parts.Row(8, f.icon, parts.Grow(f.label), f.open, f.buttons, f.solve, f.update)
	f.bar = parts.Bar(parts.Column(0, parts.Rule(), parts.Inset(parts.Gap+4, 6, parts.Sized(0, height, row))))
	return f
}

// setButtons hides the footer of a screen that has none.
func (f *footer) setButtons(buttons fyne.CanvasObject) {
	f.buttons.Objects = nil
	if buttons != nil {
		f.buttons.Objects = []fyne.CanvasObject{buttons}
	}
}

// refresh offers the way to a plan: from the rules always, and from a table once an edit calls for it.
func (f *footer) refresh() {
	w := f.window
	onRules := w.editing() && w.step.main() == rulesStep
	parts.SetVisible(onRules, f.solve)
	parts.SetEnabled(w.canSolve(), f.solve)
	parts.SetVisible(w.hasPlan() && (onRules || w.step != planStep && w.planLags()), f.update)
	parts.SetVisible(!f.update.Visible(), f.buttons)
	if f.solve.Primary().Text = w.l.T("Solve"); f.update.Visible() {
		f.solve.Plain()
		f.solve.Text = w.l.T("Plan afresh")
	}
	f.clear()
}

func (f *footer) clear() { f.hint("") }

// hint says quietly what can be done.
func (f *footer) hint(text string) {
	f.label.Style.Color = look.Muted
	f.show(text, "", false)
}

// notify reports an event. A file that it names can be opened from the footer.
func (f *footer) notify(tone look.Tone, text, file string) {
	f.label.Style.Color = tone.Ink()
	f.icon.SetResource(tone.Icon())
	f.show(text, file, true)
}

func (f *footer) show(text, file string, withIcon bool) {
	f.text, f.file = text, file
	f.label.SetText(text)
	parts.SetVisible(withIcon, f.icon)
	parts.SetVisible(file != "", f.open)
	parts.SetVisible(text != "" || len(f.buttons.Objects) > 0 || f.solve.Visible(), f.bar)
	f.bar.Refresh()
}
