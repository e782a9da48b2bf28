package web

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// table is one that is open. Pages nest tables both to frame a list and to lay out a single cell.
type table struct {
	look, group   look
	inRow, inCell bool
	rows, columns int
	// busy gives for each column the last of the table's rows that a cell above reaches into.
	busy   []int
	row    row
	merges []grid.Area
	// first is the first row of a nested table. If it stays the only one, it is the text of the cell around it.
	first *row
	// outer is the text so far of the cell around the table.
	outer grid.Rich
}

type row struct {
	look  look
	cells []cell
	next  int // column
}

type cell struct {
	column, columns, rows int
	look                  look
	// number is the stored one, which Excel and LibreOffice write beside the displayed text.
	number string
	text   grid.Runs
}

func spanOf(token html.Token, name string, most int) int {
	span, _ := strconv.Atoi(strings.TrimSpace(attribute(token, name)))
	return min(max(span, 1), most)
}

func (p *page) startTable(look look) {
	if t := p.table(); t == nil || !t.inCell {
		p.endLine()
	}
	if len(p.tables) == deepest {
		p.cells.Fail(tags.ErrTooLong)
	}
	p.tables = append(p.tables, &table{look: look.within(p.look()), outer: p.text})
	p.text, p.marks, p.seen = grid.Rich{}, nil, true
}

func (p *page) endTable() {
	p.endRow()
	p.endLine()
	t := p.table()
	p.tables, p.text = p.tables[:len(p.tables)-1], t.outer
	for _, area := range t.merges {
		area.Bottom = min(area.Bottom, p.row)
		p.cells.Merge(area)
	}
	if t.first == nil {
		return
	}
	// Many cells in one row are a header or a line, not the parts of a text.
	const mostParts = 2
	if len(t.first.cells) > mostParts {
		p.put(t, *t.first)
		return
	}
	for _, c := range t.first.cells {
		cell, _ := c.text.In(grid.Plain.WithStrike(c.look.struck))
		p.text.Add([]byte(" "+cell.Text), grid.StrikeOf(cell.Format.Struck))
	}
}

func (p *page) startRow(look look) {
	p.endRow()
	t := p.table()
	t.rows++
	t.inRow, t.row = true, row{look: look.within(t.group).within(t.look)}
}

func (p *page) endRow() {
	p.endCell()
	t := p.table()
	if !t.inRow {
		return
	}
	if t.inRow = false; t.rows == 1 && len(p.tables) > 1 && p.tables[len(p.tables)-2].inCell {
		t.first = new(t.row)
		return
	}
	if t.first != nil {
		p.put(t, *t.first)
		t.first = nil
	}
	p.put(t, t.row)
}

func (p *page) startCell(token html.Token, look look) {
	p.endCell()
	t := p.table()
	if !t.inRow {
		p.startRow(t.look)
	}
	for t.row.next < len(t.busy) && t.busy[t.row.next] >= t.rows {
		t.row.next++
	}
	const mostColumns = 1000 // as in browsers
	c := cell{column: t.row.next, columns: spanOf(token, "colspan", mostColumns), rows: spanOf(token, "rowspan", grid.LastRow), look: look}
	c.look, c.number = look.within(t.row.look), strings.TrimSpace(attribute(token, "x:num", "sdval"))
	if t.row.next += c.columns; t.row.next > grid.MaxColumns {
		p.cells.Fail(grid.TooWide(p.row + 1))
	}
	for column := c.column; c.rows > 1 && column < t.row.next; column++ {
		t.busy = append(t.busy, make([]int, max(column+1-len(t.busy), 0))...)
		t.busy[column] = t.rows + c.rows - 1
	}
	t.row.cells, t.inCell = append(t.row.cells, c), true
	p.text.Reset()
}

func (p *page) endCell() {
	if t := p.table(); t.inCell {
		t.row.cells[len(t.row.cells)-1].text, t.inCell = p.text.Text(), false
		p.text.Reset()
		p.marks = p.marks[:0]
	}
}

func (p *page) put(t *table, r row) {
	if p.row++; r.look.hidden {
		p.cells.HideRows(p.row, p.row)
	}
	for _, c := range r.cells {
		if c.rows > 1 || c.columns > 1 {
			p.merge(t, grid.Area{Left: c.column, Top: p.row, Right: c.column + c.columns - 1, Bottom: p.row + c.rows - 1})
		}
		if c.look.hidden && !r.look.hidden && t.rows <= 2 {
			p.cells.HideColumns(c.column, c.column+c.columns-1)
		}
		format := p.styles.format(c.look)
		if shown, _ := c.text.In(format); c.number != "" && !shown.IsError() {
			p.cells.Put(c.column, p.row, shown.Format.Numeral(c.number))
		} else {
			p.cells.PutRuns(c.column, p.row, c.text, format)
		}
	}
}

// merge holds back the last cells that reach down, which must not reach into the next table.
func (p *page) merge(t *table, area grid.Area) {
	const mostHeld = 1000
	if t.merges = append(t.merges, area); len(t.merges) > mostHeld {
		p.cells.Merge(t.merges[0])
		t.merges = t.merges[1:]
	}
}
