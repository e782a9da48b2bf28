package flow

import (
	"slices"

	"slitplan/app/report/internal/canvas"
)

const (
	// mostLines keeps any row, however long its text, well within a page.
	mostLines  = 24
	padX, padY = 1.4, 0.55
	tickPitch  = 4.8
	tickSize   = 3.6
	ticksALine = 5
	asideGap   = 2.5
	cellSize   = 8.5
	detailSize = 8
)

var (
	headerStyle = canvas.Style{Size: 7, Bold: true}
	asideStyle  = canvas.Style{Size: cellSize}
)

// Column describes a column of a table.
type Column struct {
	Header   string
	Number   bool // set to the right, and the last to be wrapped
	Bold     bool
	Optional bool    // left out when no row fills it
	Grow     bool    // shares the width that is left over
	Ticks    bool    // holds the row's boxes to tick
	Blank    bool    // a field to write in
	Asides   float64 // the width up to which it widens for the rows' asides
	MinWidth float64 // lines up the tables of a series
}

// Row is a row of a table, with a cell for each column.
type Row struct {
	Cells  []string
	Ticks  int
	Alerts []string // bold lines across the table, below the cells
	Detail string   // a small line below those
	Aside  string   // small, behind the cell of the column for asides; where that has no room, below the cells
	Minor  bool     // not bold, whatever its columns
	Strong bool     // bold on a pale ground
}

// table is the columns that are shown, with their places.
type table struct {
	*Document
	columns []placedColumn
}

type placedColumn struct {
	Column
	cell     int // index in Row.Cells
	x, width float64
	indent   float64 // parts a text column from the numbers before it
	// fraction is the room behind the decimal mark, and aligned the width that lining the marks up needs.
	fraction, aligned float64
}

// Table returns the blocks of a table as wide as the body.
func (d *Document) Table(columns []Column, rows []Row) (header Block, body []Block) {
	t := table{Document: d}
	for i, column := range columns {
		if !column.Optional || slices.ContainsFunc(rows, func(row Row) bool { return row.Cells[i] != "" }) {
			t.columns = append(t.columns, t.measure(column, i, rows))
		}
	}
	t.fitWidths()
	for _, row := range rows {
		body = append(body, t.row(row))
	}
	return t.header(), body
}

func (t *table) header() Block {
	texts := make([]cellText, len(t.columns))
	for i, column := range t.columns {
		texts[i] = t.set(column, headerStyle, column.Header)
	}
	cells := t.cells(texts)
	height := cells.Height + 2*padY
	return Block{height, func(top float64) {
		cells.Draw(top + padY)
		t.Line(t.Body.X, top+height, t.Body.X+t.Body.Width, top+height, 0.3, canvas.Black)
	}}
}

func (t *table) row(row Row) Block {
	texts := make([]cellText, len(t.columns))
	for i, column := range t.columns {
		style, text := column.style(row), row.Cells[column.cell]
		if texts[i] = t.set(column, style, text); column.Number && column.width >= column.aligned {
			texts[i].x -= column.fraction - t.fractionWidth(style, text)
		}
		if column.Asides > 0 && row.Aside != "" && t.widthWithAside(column, row) <= column.width {
			x := column.left() + t.TextWidth(style, text) + asideGap
			texts, row.Aside = append(texts, cellText{x, asideStyle, []string{row.Aside}}), ""
		}
	}
	cells := t.withTicks(t.cells(texts), row.Ticks)
	lines := []Block{Gap(padY), cells, t.across(asideStyle, row.Aside)}
	for _, alert := range row.Alerts {
		lines = append(lines, t.across(canvas.Style{Size: cellSize, Bold: true}, alert))
	}
	content := Stack(append(lines, t.across(canvas.Style{Size: detailSize}, row.Detail), Gap(padY))...)
	return Block{content.Height, func(top float64) {
		if row.Strong {
			t.Fill(canvas.Box{X: t.Body.X, Y: top + 0.15, Width: t.Body.Width, Height: content.Height - 0.15}, canvas.Pale)
		}
		content.Draw(top)
		for _, column := range t.columns {
			if column.Blank {
				field := canvas.Box{X: column.left(), Y: top + padY, Width: column.width - padX - column.indent,
					Height: cells.Height - padY}
				t.Frame(field, 0.15, canvas.Black)
			}
		}
		t.Line(t.Body.X, top+content.Height, t.Body.X+t.Body.Width, top+content.Height, 0.1, canvas.Grey)
	}}
}

// cellText is a cell's text, wrapped and placed.
type cellText struct {
	x     float64
	style canvas.Style
	lines []string
}

func (t *table) set(column placedColumn, style canvas.Style, text string) cellText {
	lines := t.Wrap(style, text, column.width-column.indent-2*padX, mostLines)
	if column.Number {
		return cellText{column.x + column.width - padX, style.Aligned(canvas.Right), lines}
	}
	return cellText{column.left(), style, lines}
}

func (t *table) cells(texts []cellText) Block {
	height := 0.0
	for _, text := range texts {
		height = max(height, float64(len(text.lines))*text.style.Leading())
	}
	return Block{height, func(top float64) {
		for _, text := range texts {
			t.Lines(text.x, top, text.style, text.lines)
		}
	}}
}

// withTicks adds the boxes, and the room to use a pen in.
func (t *table) withTicks(cells Block, ticks int) Block {
	const penRoom = 0.9
	at := slices.IndexFunc(t.columns, func(column placedColumn) bool { return column.Ticks })
	if at < 0 || ticks == 0 {
		return cells
	}
	lines := (ticks + ticksALine - 1) / ticksALine
	return Block{max(cells.Height, float64(lines-1)*tickPitch+tickSize) + 2*penRoom, func(top float64) {
		cells.Draw(top + penRoom)
		for i := range ticks {
			x, y := t.columns[at].x+padX+float64(i%ticksALine)*tickPitch, top+penRoom+float64(i/ticksALine)*tickPitch
			t.Frame(canvas.Box{X: x, Y: y, Width: tickSize, Height: tickSize}, 0.25, canvas.Black)
		}
	}}
}

// across starts below the first bold column, which names the row.
func (t *table) across(style canvas.Style, text string) Block {
	if text == "" {
		return Block{}
	}
	x := t.columns[max(0, slices.IndexFunc(t.columns, func(column placedColumn) bool { return column.Bold }))].left()
	lines := t.Wrap(style, text, t.Body.X+t.Body.Width-padX-x, mostLines/2)
	return Block{float64(len(lines)) * style.Leading(), func(top float64) { t.Lines(x, top, style, lines) }}
}

func (c Column) style(row Row) canvas.Style {
	return canvas.Style{Size: cellSize, Bold: c.Bold && !row.Minor || row.Strong}
}

func (c placedColumn) left() float64 { return c.x + c.indent + padX }
