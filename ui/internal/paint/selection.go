package paint

import (
	"maps"
	"slices"

	"fyne.io/fyne/v2"
)

// tickRoom is the width of the tick boxes' column.
const tickRoom = 26

// selection is the selected rows of a List.
type selection struct {
	rows     map[int]bool
	selected int // the one that the keys move on from
	anchor   int // where a range starts
	// held is set while the mouse is down on a selected row, which may become a drag.
	held   *fyne.Position
	dropAt int
}

func (s *selection) keepBelow(count int) {
	maps.DeleteFunc(s.rows, func(row int, _ bool) bool { return row >= count })
	if !s.rows[s.selected] {
		s.selected = None
		for row := range s.rows {
			s.selected = max(s.selected, row)
		}
	}
}

func (l *List) indent() float32 {
	if l.Multiple {
		return tickRoom
	}
	return 0
}

// Selected returns the row that was selected last, or None.
func (l *List) Selected() int { return l.selected }

// Selection returns the selected rows from the top down.
func (l *List) Selection() []int { return slices.Sorted(maps.Keys(l.rows)) }

// Select selects one row, or None, as the planner would.
func (l *List) Select(row int) {
	if row == None {
		l.SetSelection(nil)
	} else {
		l.SetSelection([]int{row})
	}
}

// SetSelection selects these rows, and scrolls to the first.
func (l *List) SetSelection(rows []int) {
	l.rows, l.selected = map[int]bool{}, None
	for _, row := range slices.Backward(rows) {
		l.rows[row], l.selected = true, row
	}
	l.anchor = l.selected
	l.report(l.selected)
}

// SelectAll selects every row.
func (l *List) SelectAll() {
	l.anchor, l.selected = 0, l.count-1
	l.selectRange()
	l.report(None)
}

func (l *List) extendTo(row int) {
	if l.selected == None || l.anchor >= l.count {
		l.anchor = row
	}
	l.selected = row
	l.selectRange()
	l.report(row)
}

func (l *List) selectRange() {
	l.rows = map[int]bool{}
	for row := min(l.anchor, l.selected); l.selected != None && row <= max(l.anchor, l.selected); row++ {
		l.rows[row] = true
	}
}

func (l *List) toggle(row int) {
	switch {
	case l.rows[row]:
		delete(l.rows, row)
		l.keepBelow(l.count)
	case l.selected == None:
		l.rows, l.selected = map[int]bool{row: true}, row
	default:
		l.rows[row], l.selected = true, row
	}
	l.anchor = row
	l.report(None)
}

func (l *List) report(reveal int) {
	l.Reveal(reveal)
	if l.OnSelect != nil {
		l.OnSelect(l.selected)
	}
}

func (l *List) pressed(press Press) {
	Focus(l)
	switch row := l.rowAt(press.At.Y); {
	case row == l.count:
		l.Select(None)
	case press.Secondary:
		if !l.rows[row] {
			l.Select(row)
		}
		if l.OnMenu != nil {
			l.OnMenu(press.OnScreen)
		}
	case l.Multiple && press.Shift:
		l.extendTo(row)
	case l.Multiple && (press.Control || press.At.X < tickRoom+4):
		l.toggle(row)
	case (press.Double || l.OpensOnClick) && l.OnOpen != nil:
		l.Select(row)
		l.OnOpen(row)
	case l.rows[row] && l.Toggles:
		l.Select(None)
	case l.rows[row] && l.Multiple:
		l.held, l.selected = &press.At, row // the others stay selected until it is clear that they are not being dragged
	default:
		l.held = &press.At
		l.Select(row)
	}
}

func (l *List) dragged(at fyne.Position) {
	const slip = 12
	if l.held == nil || l.OnMove == nil || l.dropAt == None && max(at.Y-l.held.Y, l.held.Y-at.Y) < slip {
		return
	}
	if l.dropAt = l.rowAt(at.Y); l.dropAt < l.count && at.Y > l.box(l.dropAt).Y+l.box(l.dropAt).H/2 {
		l.dropAt++
	}
	l.sheet.Reveal(Box{0, at.Y - slip, 1, 2 * slip})
}

func (l *List) released() {
	held, dropAt := l.held, l.dropAt
	switch l.held, l.dropAt = nil, None; {
	case dropAt != None:
		l.Refresh()
		l.OnMove(dropAt)
	case held != nil && len(l.rows) > 1:
		l.Select(l.selected)
	}
}
