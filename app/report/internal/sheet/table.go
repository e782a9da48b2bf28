package sheet

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// MaxRows is how many rows a sheet holds below its header.
const MaxRows = excelize.TotalRows - 1

// The widths of columns, in characters.
const (
	widestColumn = 48
	cellPadding  = 2
)

// Column describes a column of a table.
type Column struct {
	Header   string
	Format   Format
	Optional bool // left out when no row fills it
}

// measured is a column with what its cells need.
type measured struct {
	Column
	cell            int // index in a row
	filled, numbers bool
	longest         int
	largest         float64
}

// AddTable adds a sheet that is one table, with a frozen header and a filter.
// Each row has a cell for each column. The rows are read twice, and never all held.
func (b *Book) AddTable(name string, columns []Column, rows iter.Seq[[]Cell]) {
	shown, count := measure(columns, rows)
	b.addSheet(name)
	area := "A1:" + b.cellName(len(shown), count+1)
	b.check(b.file.SetSheetDimension(name, area)) // streaming readers trust it
	b.check(b.file.AutoFilter(name, area, nil))
	b.setUpPrint(name) // after the filter, which drops the sheet's properties
	titles := excelize.DefinedName{Name: "_xlnm.Print_Titles", Scope: name, RefersTo: fmt.Sprintf("'%s'!$1:$1", name)}
	b.check(b.file.SetDefinedName(&titles))
	b.check(b.file.SetPanes(name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	stream, err := b.file.NewStreamWriter(name)
	if b.check(err); b.err != nil {
		return
	}
	values := make([]any, len(shown))
	for i, column := range slices.Backward(shown) { // excelize puts each width first, and the file should list them in order
		b.check(stream.SetColWidth(i+1, i+1, column.width()))
		values[i] = excelize.Cell{StyleID: b.style(style{headerRole, textCode, column.numbers}), Value: column.Header}
	}
	// Two lines for the header and one for the filter's buttons, which would hide its end.
	b.check(stream.SetRow("A1", values, excelize.RowOpts{Height: 46}))
	line := 1
	for row := range rows {
		height := 0.0
		for i, column := range shown {
			values[i] = b.styled(row[column.cell], bodyRole, column.Format)
			height = max(height, wrappedHeight(row[column.cell].text, widestColumn))
		}
		line++
		b.check(stream.SetRow(b.cellName(1, line), values, excelize.RowOpts{Height: height}))
	}
	b.check(stream.Flush())
}

func measure(columns []Column, rows iter.Seq[[]Cell]) (shown []measured, count int) {
	all := make([]measured, len(columns))
	for i, column := range columns {
		all[i] = measured{Column: column, cell: i}
	}
	for row := range rows {
		count++
		for i, cell := range row {
			all[i].add(cell)
		}
	}
	for _, column := range all {
		if column.filled || !column.Optional {
			shown = append(shown, column)
		}
	}
	return shown, count
}

func (m *measured) add(cell Cell) {
	m.filled = m.filled || cell != Cell{}
	switch {
	case cell.isDate && cell.hasTime():
		m.numbers, m.longest = true, max(m.longest, len(time.DateTime))
	case cell.isDate:
		m.numbers, m.longest = true, max(m.longest, len(time.DateOnly))
	case cell.isNumber:
		m.numbers, m.largest, m.Format = true, max(m.largest, cell.number), m.Format.holding(cell.number)
	}
	m.longest = max(m.longest, textWidth(cell.text))
}

// width lets the header take two lines.
func (m *measured) width() float64 {
	header := textWidth(m.Header)
	for i, r := range m.Header {
		if r == ' ' {
			header = min(header, max(textWidth(m.Header[:i]), textWidth(m.Header[i+1:])))
		}
	}
	return float64(min(max(header, m.longest, m.Format.characters(m.largest)), widestColumn) + cellPadding)
}

// wrappedHeight is 0, which is automatic, for one line. Not every program fits a row to wrapped text on opening.
func wrappedHeight(text string, width int) float64 {
	const lineHeight = 15
	lines := 0
	for line := range strings.Lines(text) {
		if lines++; textWidth(line) > width {
			lines += textWidth(line) * 10 / 9 / width // a tenth is lost at the ends of the lines
		}
	}
	if lines < 2 {
		return 0
	}
	return min(float64(lines*lineHeight), excelize.MaxRowHeight)
}

// textWidth is in widths of a digit. Ids are mostly capitals, which are wider, and Chinese is twice as wide.
func textWidth(text string) int {
	const firstWideRune = 0x2E80
	tenths := 0
	for _, r := range text {
		switch {
		case r >= firstWideRune:
			tenths += 20
		case r >= 'A' && r <= 'Z' || strings.ContainsRune("mw", r):
			tenths += 13
		default:
			tenths += 10
		}
	}
	return (tenths + 9) / 10
}
