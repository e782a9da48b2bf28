package paint

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"slitplan/ui/internal/look"
)

// None is the selection of a list in which nothing is selected.
const None = -1

// List is a scrolling list of drawn rows, each of its own height.
type List struct {
	widget.BaseWidget
	// OnSelect reports the row that the planner chose, or None.
	OnSelect func(row int)
	// OnOpen reports a double click or the Enter key.
	OnOpen func(row int)
	// OpensOnClick lets a single click open a row.
	OpensOnClick bool
	// Toggles lets a click on the selected row clear the selection.
	Toggles bool

	height   func(row int, width float32) float32
	draw     func(p *Painter, row int, box Box)
	sheet    *Sheet
	count    int
	tops     []float32 // of each row, and of the end
	topsFor  float32   // the width that tops was measured at
	selected int
	focused  bool
}

// NewList returns an empty list; see SetCount.
func NewList(height func(row int, width float32) float32, draw func(p *Painter, row int, box Box)) *List {
	l := &List{height: height, draw: draw, selected: None}
	l.sheet = NewSheet(func(view fyne.Size) fyne.Size { return fyne.NewSize(0, l.measure(view.Width)[l.count]) }, l.drawRows)
	l.sheet.OnPress = l.pressed
	l.ExtendBaseWidget(l)
	return l
}

// CreateRenderer implements fyne.Widget.
func (l *List) CreateRenderer() fyne.WidgetRenderer { return l.sheet.Renderer() }

// SetCount measures and draws the rows anew.
func (l *List) SetCount(count int) {
	if l.count, l.tops = count, nil; l.selected >= count {
		l.selected = None
	}
	l.Refresh()
}

// Selected returns the selected row, or None.
func (l *List) Selected() int { return l.selected }

// Select selects a row, or None, as the planner would.
func (l *List) Select(row int) {
	l.selected = row
	l.Reveal(row)
	if l.OnSelect != nil {
		l.OnSelect(row)
	}
}

// Reveal scrolls a row into view.
func (l *List) Reveal(row int) {
	if row < 0 || row >= l.count {
		l.Refresh()
		return
	}
	l.sheet.Reveal(l.box(row))
}

func (l *List) measure(width float32) []float32 {
	if l.tops == nil || l.topsFor != width {
		l.tops, l.topsFor = make([]float32, l.count+1), width
		for row := 0; row < l.count && width > 0; row++ {
			l.tops[row+1] = l.tops[row] + l.height(row, width)
		}
	}
	return l.tops
}

func (l *List) box(row int) Box {
	width := l.sheet.View().W
	tops := l.measure(width)
	return Box{0, tops[row], width, tops[row+1] - tops[row]}
}

// rowAt returns count for a place below the last row.
func (l *List) rowAt(y float32) int {
	tops := l.measure(l.sheet.View().W)
	return sort.Search(l.count, func(row int) bool { return tops[row+1] > y })
}

func (l *List) drawRows(p *Painter, view Box) {
	for row := l.rowAt(view.Y); row < l.count && l.box(row).Y < view.Bottom(); row++ {
		box := l.box(row)
		if row == l.selected {
			p.Fill(box, look.InfoWash)
			p.Fill(Box{box.X, box.Y, 3, box.H}, theme.ColorNamePrimary)
		}
		l.draw(p, row, box)
	}
	if l.focused {
		for _, edge := range []Box{view.Row(view.Y, 1), view.Row(view.Bottom()-1, 1), {view.X, view.Y, 1, view.H},
			view.From(view.Right() - 1)} {
			p.Fill(edge, theme.ColorNameFocus)
		}
	}
}

func (l *List) pressed(press Press) {
	Focus(l)
	switch row := l.rowAt(press.At.Y); {
	case row == l.count:
		l.Select(None)
	case (press.Double || l.OpensOnClick) && l.OnOpen != nil:
		l.Select(row)
		l.OnOpen(row)
	case row == l.selected && l.Toggles:
		l.Select(None)
	default:
		l.Select(row)
	}
}

// TypedKey implements fyne.Focusable.
func (l *List) TypedKey(event *fyne.KeyEvent) {
	row := l.selected
	switch event.Name {
	case fyne.KeyDown:
		row++
	case fyne.KeyUp:
		row--
	case fyne.KeyPageDown:
		row = max(row+1, l.pageFrom(row, 1))
	case fyne.KeyPageUp:
		row = min(row-1, l.pageFrom(row, -1))
	case fyne.KeyHome:
		row = 0
	case fyne.KeyEnd:
		row = l.count
	case fyne.KeyEscape:
		if l.Toggles {
			l.Select(None)
		}
		PassOn(l, event)
		return
	case fyne.KeyReturn, fyne.KeyEnter:
		if row == None || l.OnOpen == nil {
			PassOn(l, event)
		} else {
			l.OnOpen(row)
		}
		return
	default:
		PassOn(l, event)
		return
	}
	l.Select(min(max(row, 0), l.count-1))
}

func (l *List) pageFrom(row int, pages float32) int {
	view := l.sheet.View()
	return l.rowAt(l.measure(view.W)[max(row, 0)] + pages*view.H)
}

// TypedRune implements fyne.Focusable.
func (l *List) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (l *List) FocusGained() {
	l.focused = true
	l.Refresh()
}

// FocusLost implements fyne.Focusable.
func (l *List) FocusLost() {
	l.focused = false
	l.Refresh()
}
