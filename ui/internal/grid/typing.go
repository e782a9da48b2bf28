package grid

import "slitplan/ui/internal/paint"

// These are a spreadsheet's habits: Tab moves along a row, and Enter returns to the column where the Tabs began.

// AcceptsTab implements fyne.Tabbable. A table that is not typed into row by row lets Tab move on to the next control.
func (g *Grid) AcceptsTab() bool { return g.OnNewRow != nil && !g.empty() }

// tab moves to the next cell, or with Shift to the one before, around the ends of the rows.
func (g *Grid) tab() {
	start, to := g.cursor.Column, Place{g.cursor.Row, g.cursor.Column + 1}
	if g.tabbing {
		start = g.tabStart
	}
	if paint.ShiftHeld() {
		to.Column -= 2
	}
	switch {
	case g.OnNewRow == nil:
	case to.Column == len(g.columns):
		to = Place{Row: to.Row + 1}
	case to.Column < 0 && to.Row > 0:
		to = Place{to.Row - 1, len(g.columns) - 1}
	}
	sameRow := to.Row == g.cursor.Row
	g.advance(to)
	g.tabbing, g.tabStart = sameRow, start
}

// enter moves down, or with Shift up. After Tabs it starts the next row, which is a new one at the table's end.
func (g *Grid) enter() {
	switch below := (Place{g.cursor.Row + 1, g.cursor.Column}); {
	case paint.ShiftHeld():
		g.moveTo(Place{g.cursor.Row - 1, g.cursor.Column})
	case g.tabbing:
		g.advance(Place{below.Row, g.tabStart})
	default:
		g.moveTo(below)
	}
}

func (g *Grid) advance(to Place) {
	if to.Row == g.rows && g.OnNewRow != nil {
		g.OnNewRow()
	}
	g.moveTo(to)
}

func (g *Grid) moveTo(to Place) { g.Select(to, to) }
