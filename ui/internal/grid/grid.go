// Package grid is a table that is worked like a spreadsheet. It holds no data, and draws only the cells in view.
package grid

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// Kind is what a column holds.
type Kind int

// The kinds of column.
const (
	Text Kind = iota
	Number
	Check
)

// Column describes a column.
type Column struct {
	Title    string
	Kind     Kind
	Editable bool
}

// Cell is what a cell shows.
type Cell struct {
	Text   string
	Ticked bool
	Faint  bool
	Tone   look.Tone
}

// Place names a cell.
type Place struct{ Row, Column int }

// Grid is the widget. Set its callbacks, then call SetTable.
type Grid struct {
	widget.BaseWidget
	// EditText gives the text that editing starts from; nil takes the text shown.
	EditText func(Place) string
	OnEdit   func(at Place, text string)
	// OnTick reports a click or the space bar in a Check column.
	OnTick   func(Place)
	OnSort   func(column int)
	OnMove   func()
	OnDelete func()
	OnMenu   func(onScreen fyne.Position)
	// OnNewRow asks for one more row at the end. Where it is set, Tab and Enter only move, as in a spreadsheet.
	OnNewRow func()
	// Sorted is the column that shows the sort arrow, or paint.None.
	Sorted     int
	Descending bool

	cell           func(Place) Cell
	columns        []Column
	lefts          []float32 // of each column, and of the end
	rows           int
	cursor, anchor Place
	sheet          *paint.Sheet
	editor         *editor
	focused        bool
	// tabbing is set while only Tab has moved the cursor, since the column tabStart.
	tabbing  bool
	tabStart int
}

const (
	rowHeight    = 26
	headerHeight = 38
	cellMargin   = 9
)

// New returns an empty grid that asks this function for its cells.
func New(cell func(Place) Cell) *Grid {
	g := &Grid{cell: cell, Sorted: paint.None, lefts: []float32{0}}
	g.editor = newEditor(g)
	g.sheet = paint.NewSheet(g.extent, g.draw, g.editor)
	g.sheet.OnPress, g.sheet.OnDrag = g.pressed, g.dragged
	g.ExtendBaseWidget(g)
	return g
}

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer { return g.sheet.Renderer() }

// SetTable gives the grid its shape, and fits the columns to a sample of their cells.
func (g *Grid) SetTable(columns []Column, rows int) {
	const sample, narrowest, widest = 200, 48, 300
	g.columns, g.rows = columns, rows
	g.lefts = []float32{gutterStyle.Width("0")*float32(max(digits(rows), 2)) + 2*cellMargin}
	for c, column := range columns {
		upper, lower := titleLines(column.Title)
		width := max(narrowest, max(headerStyle.Width(upper), headerStyle.Width(lower))+arrowRoom)
		for row := 0; row < rows; row += rows/sample + 1 {
			width = max(width, min(widest, paint.Style{}.Width(g.cell(Place{row, c}).Text)+cellMargin))
		}
		g.lefts = append(g.lefts, g.lefts[c]+float32(int(width))+2*cellMargin)
	}
	g.cursor, g.anchor = g.within(g.cursor), g.within(g.anchor)
	g.Refresh()
}

func digits(n int) (count int) {
	for ; n > 0; n /= 10 {
		count++
	}
	return count
}

func (g *Grid) extent(fyne.Size) fyne.Size {
	const scrollBarRoom = 12
	return fyne.NewSize(g.lefts[len(g.columns)]+scrollBarRoom, headerHeight+float32(g.rows)*rowHeight+scrollBarRoom)
}

func (g *Grid) empty() bool { return g.rows == 0 || len(g.columns) == 0 }

func (g *Grid) within(at Place) Place {
	return Place{max(0, min(at.Row, g.rows-1)), max(0, min(at.Column, len(g.columns)-1))}
}

// box keeps the first column beside the row numbers, however far the others are scrolled.
func (g *Grid) box(at Place) paint.Box {
	box := paint.Box{X: g.lefts[at.Column], Y: headerHeight + float32(at.Row)*rowHeight, W: g.lefts[at.Column+1] - g.lefts[at.Column],
		H: rowHeight}
	if at.Column == 0 {
		box.X += g.sheet.View().X
	}
	return box
}

// placeAt may lie past the last row or column.
func (g *Grid) placeAt(at fyne.Position) Place {
	place := Place{int((at.Y - headerHeight) / rowHeight), sort.Search(len(g.columns), func(c int) bool { return g.lefts[c+1] > at.X })}
	if len(g.columns) > 0 && at.X < g.box(Place{}).Right() {
		place.Column = 0
	}
	return place
}

// Cursor returns the current cell.
func (g *Grid) Cursor() Place { return g.cursor }

// Selection returns the first and the last selected cell. In an empty grid the last lies before the first.
func (g *Grid) Selection() (first, last Place) {
	if g.empty() {
		return Place{}, Place{-1, -1}
	}
	return Place{min(g.cursor.Row, g.anchor.Row), min(g.cursor.Column, g.anchor.Column)},
		Place{max(g.cursor.Row, g.anchor.Row), max(g.cursor.Column, g.anchor.Column)}
}

// Select selects the cells from the anchor to the cursor, and brings the cursor into view.
func (g *Grid) Select(anchor, cursor Place) {
	g.tabbing = g.tabbing && g.within(cursor) == g.cursor
	g.anchor, g.cursor = g.within(anchor), g.within(cursor)
	if !g.empty() {
		box := g.box(g.cursor)
		covered := g.lefts[min(g.cursor.Column, 1)]
		g.sheet.Reveal(paint.Box{X: box.X - covered, Y: box.Y - headerHeight, W: box.W + covered, H: box.H + headerHeight + rowHeight/2})
	}
	if g.OnMove != nil {
		g.OnMove()
	}
}

// SelectAll selects every cell.
func (g *Grid) SelectAll() { g.Select(Place{g.rows, len(g.columns)}, Place{}) }
