package parts

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// ControlWidth is the width of an entry for a number, with its unit.
const ControlWidth = 200

// Labelled puts a name, and a hint unless that is empty, to the left of a control.
func Labelled(name, hint string, control fyne.CanvasObject) *fyne.Container {
	return Row(Gap, Grow(label(name, hint)), Sized(ControlWidth, 0, control))
}

func label(name, hint string) fyne.CanvasObject {
	words := Column(0, Text(name))
	if hint != "" {
		words.Add(Hint(hint))
	}
	return words
}

// Field is a labelled entry that shows why its text was refused.
type Field struct {
	*fyne.Container
	Entry   *Entry
	value   func() string
	refusal *paint.Label
}

// FieldText words a Field. Empty stands for what an empty entry means.
type FieldText struct {
	Name, Hint, Unit, Empty string
	// Wide gives the entry half of the line.
	Wide bool
}

// NewField returns a field that shows value, and hands typed text to accept, which returns "" or why it is refused.
func NewField(text FieldText, value func() string, accept func(text string) (refusal string)) *Field {
	f := &Field{Entry: NewEntry(text.Empty), value: value}
	f.refusal = paint.NewParagraph("", paint.Style{Size: look.Small, Color: theme.ColorNameError})
	f.refusal.Hide()
	f.Entry.OnCommit = func(typed string) {
		refusal := accept(typed)
		f.refusal.SetText(refusal)
		SetVisible(refusal != "", f.refusal)
		f.Update()
		f.Refresh()
	}
	const unitWidth = 38
	unit := Sized(unitWidth, 0, paint.NewLine(text.Unit, paint.Style{Color: look.Muted}))
	entry := Grow(f.Entry, newWheelGuard())
	line := Labelled(text.Name, text.Hint, Row(6, entry, unit))
	if text.Wide {
		line = Row(Gap, Grow(label(text.Name, text.Hint)), entry)
	}
	f.Container = Column(2, line, f.refusal)
	return f
}

// Refused reports whether the field holds text that was not accepted.
func (f *Field) Refused() bool { return f.refusal.Visible() }

// Update shows the present value, unless the field holds refused text.
func (f *Field) Update() {
	if !f.Refused() {
		f.Entry.Set(f.value())
	}
}

// Reset drops refused text.
func (f *Field) Reset() {
	f.refusal.Hide()
	f.Update()
}

// wheelGuard lies over an entry and hands the mouse wheel to the page, which would else stop under the pointer.
type wheelGuard struct{ widget.BaseWidget }

func newWheelGuard() *wheelGuard {
	g := &wheelGuard{}
	g.ExtendBaseWidget(g)
	return g
}

func (g *wheelGuard) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(Row(0)) }

func (g *wheelGuard) Scrolled(event *fyne.ScrollEvent) {
	if page, _ := paint.ScrollAround(g); page != nil {
		page.Scrolled(event)
	}
}
