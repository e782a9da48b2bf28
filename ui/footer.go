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
	bar, buttons *fyne.Container
	icon         *widget.Icon
	label        *paint.Label
	open         *parts.Button
	text, file   string
}

func newFooter(w *Window) *footer {
	const height = 36
	f := &footer{buttons: container.NewStack(), icon: widget.NewIcon(nil), label: parts.Text("")}
	f.open = parts.NewButton(w.l.T("Open it"), theme.VisibilityIcon(), func() { w.view(f.file) }).Flat()
	f.bar = parts.Bar(parts.Column(0, parts.Rule(),
		parts.Inset(parts.Gap+4, 6, parts.Sized(0, height, parts.Row(8, f.icon, parts.Grow(f.label), f.open, f.buttons)))))
	return f
}

// setButtons hides the footer of a screen that has none.
func (f *footer) setButtons(buttons fyne.CanvasObject) {
	f.buttons.Objects = nil
	if buttons != nil {
		f.buttons.Objects = []fyne.CanvasObject{buttons}
	}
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
	parts.SetVisible(text != "" || len(f.buttons.Objects) > 0, f.bar)
	f.bar.Refresh()
}
