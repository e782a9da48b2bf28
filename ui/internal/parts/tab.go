package parts

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// Tab is one of a row of tabs. Call Refresh after changing it.
type Tab struct {
	paint.Surface
	Title string
	// Step is drawn in a circle before the title, unless it is 0.
	Step int
	// Note follows the title, in the colours of the Tone.
	Note   string
	Tone   look.Tone
	Active bool

	onChoose         func()
	hovered, focused bool
}

const (
	tabMargin = 14
	tabCircle = 20
)

var (
	tabStyle  = paint.Style{Size: 14, Bold: true}
	noteStyle = paint.Style{Size: look.Small, Align: fyne.TextAlignCenter, Color: look.Muted}
)

// NewTab returns a tab.
func NewTab(title string, height float32, onChoose func()) *Tab {
	t := &Tab{Title: title, onChoose: onChoose}
	t.Least = func(float32) fyne.Size {
		width := 2*tabMargin + tabStyle.Width(t.Title)
		if t.Step > 0 {
			width += tabCircle + 8
		}
		if t.Note != "" {
			width += t.noteWidth() + 7
		}
		return fyne.NewSize(float32(int(width)+1), height)
	}
	t.Draw = t.draw
	t.Extend(t)
	return t
}

func (t *Tab) noteWidth() float32 { return noteStyle.Width(t.Note) + 14 }

func (t *Tab) draw(p *paint.Painter, box paint.Box) {
	style, circle, digit := tabStyle, theme.ColorNameButton, theme.ColorNameForeground
	if t.hovered || t.focused {
		p.Fill(box, look.InfoWash)
	}
	if t.Active {
		style.Color, circle, digit = theme.ColorNamePrimary, theme.ColorNamePrimary, theme.ColorNameForegroundOnPrimary
		p.Fill(box.Row(box.Bottom()-3, 3), theme.ColorNamePrimary)
	}
	x, middle := box.X+tabMargin, box.Y+box.H/2
	if t.Step > 0 {
		disc := paint.Box{X: x, Y: middle - tabCircle/2, W: tabCircle, H: tabCircle}
		p.Shape(disc, theme.Color(circle), tabCircle/2)
		p.Text(disc, strconv.Itoa(t.Step), paint.Style{Size: look.Small, Bold: true, Align: fyne.TextAlignCenter, Color: digit})
		x += tabCircle + 8
	}
	x += p.Text(box.From(x), t.Title, style) + 7
	if t.Note != "" {
		pill, wash, words := paint.Box{X: x, Y: middle - 9, W: t.noteWidth(), H: 18}, theme.ColorNameHeaderBackground, noteStyle
		if t.Tone != look.Plain {
			wash, words.Color = t.Tone.Wash(), t.Tone.Ink()
		}
		p.Shape(pill, theme.Color(wash), 9)
		p.Text(pill, t.Note, words)
	}
}

// Tapped implements fyne.Tappable.
func (t *Tab) Tapped(*fyne.PointEvent) {
	paint.CommitTyping(t)
	t.onChoose()
}

// TypedKey implements fyne.Focusable.
func (t *Tab) TypedKey(event *fyne.KeyEvent) {
	if isEnter(event) || event.Name == fyne.KeySpace {
		t.onChoose()
	} else {
		paint.PassOn(t, event)
	}
}

// TypedRune implements fyne.Focusable.
func (t *Tab) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (t *Tab) FocusGained() { t.set(&t.focused, true) }

// FocusLost implements fyne.Focusable.
func (t *Tab) FocusLost() { t.set(&t.focused, false) }

// MouseIn implements desktop.Hoverable.
func (t *Tab) MouseIn(*desktop.MouseEvent) { t.set(&t.hovered, true) }

// MouseMoved implements desktop.Hoverable.
func (t *Tab) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (t *Tab) MouseOut() { t.set(&t.hovered, false) }

func (t *Tab) set(flag *bool, value bool) {
	*flag = value
	t.Refresh()
}
