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
	// Unmarked does not show the selection.
	Unmarked bool
	// Multiple gives each row a tick box, and lets Ctrl and Shift select several.
	Multiple bool
	// OnMove, unless it is nil, reports that the selection was dragged in front of a row, or to the end.
	OnMove func(before int)
	// OnMenu, unless it is nil, reports a right click on the selection.
	OnMenu func(onScreen fyne.Position)

	height  func(row int, width float32) float32
	draw    func(p *Painter, row int, box Box)
	sheet   *Sheet
	count   int
	tops    []float32 // of each row, and of the end
	topsFor float32   // the width that tops was measured at
	focused bool
	selection
}

// NewList returns an empty list; see SetCount.
func NewList(height func(row int, width float32) float32, draw func(p *Painter, row int, box Box)) *List {
	l := &List{height: height, draw: draw, selection: selection{selected: None, dropAt: None}}
	l.sheet = NewSheet(func(view fyne.Size) fyne.Size { return fyne.NewSize(0, l.measure(view.Width)[l.count]) }, l.drawRows)
	l.sheet.OnPress, l.sheet.OnDrag, l.sheet.OnRelease = l.pressed, l.dragged, l.released
	l.ExtendBaseWidget(l)
	return l
}

// CreateRenderer implements fyne.Widget.
func (l *List) CreateRenderer() fyne.WidgetRenderer { return l.sheet.Renderer() }

// SetCount measures and draws the rows anew.
func (l *List) SetCount(count int) {
	l.count, l.tops = count, nil
	l.keepBelow(count)
	l.Refresh()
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
			l.tops[row+1] = l.tops[row] + l.height(row, width-l.indent())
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
		if l.rows[row] && !l.Unmarked {
			p.Fill(box, look.InfoWash)
			p.Fill(Box{box.X, box.Y, 3, box.H}, theme.ColorNamePrimary)
		}
		if l.Multiple {
			p.Checkbox(tickRoom/2+4, box.Y+16, l.rows[row])
		}
		l.draw(p, row, box.From(l.indent()))
	}
	if l.dropAt != None {
		p.Fill(view.Row(max(0, l.measure(view.W)[l.dropAt]-2), 3), theme.ColorNamePrimary)
	}
	if l.focused {
		left, right := Box{view.X, view.Y, 1, view.H}, view.From(view.Right()-1)
		for _, edge := range []Box{view.Row(view.Y, 1), view.Row(view.Bottom()-1, 1), left, right} {
			p.Fill(edge, theme.ColorNameFocus)
		}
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
	if row = min(max(row, 0), l.count-1); l.Multiple && ShiftHeld() {
		l.extendTo(row)
	} else {
		l.Select(row)
	}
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
