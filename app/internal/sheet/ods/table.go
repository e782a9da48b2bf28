package ods

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// table is the state between the tags of a sheet. A row or a cell may stand for many that are equal.
type table struct {
	*document
	sheet *grid.Sheet
	// columns lists the styles of the columns, each with the first column beyond it.
	columns []columnStyle

	row, rows, column int
	rowStyle          string
	filled            []cell
	cell              cell
	inCell            bool
	text              textReader
	// comment is set within one.
	comment *textReader
}

type columnStyle struct {
	end   int
	style string
}

func newTable(d *document, t *tags.Tag) *table {
	name := t.Text("name")
	// Sheets of other files that formulas refer to are kept under names such as 'file:///a.ods'#Stock.
	hidden := d.styles.named(t.Text("style-name")).hidden || strings.Contains(name, "'#")
	return &table{document: d, sheet: d.cells.StartSheet(name, hidden), row: 1, text: textReader{styles: &d.styles}}
}

func isHidden(t *tags.Tag) bool { return cmp.Or(t.Text("visibility"), "visible") != "visible" }

func (s *table) visit(t *tags.Tag) error {
	switch name := string(t.Name); {
	case s.inCell && s.text.skipper.Skips(t):
	case s.inCell && name == "annotation" && t.Opens != t.Closes:
		s.visitComment(t)
	case s.comment != nil:
		if s.comment.skipper.Skips(t) {
			return nil
		}
		return s.comment.visit(t)
	case name == "table-cell" || name == "covered-table-cell":
		if t.Opens {
			s.startCell(t)
		}
		if t.Closes {
			s.endCell(name == "table-cell")
		}
	case s.inCell:
		return s.text.visit(t)
	case name == "table-column" && t.Opens:
		s.addColumns(t)
	case name == "table-row":
		if t.Opens {
			s.column, s.rows, s.rowStyle = 0, max(t.Number("number-rows-repeated"), 1), t.Text("default-cell-style-name")
			if isHidden(t) {
				s.cells.HideRows(s.row, s.row+s.rows-1)
			}
		}
		if t.Closes {
			return s.endRow()
		}
	}
	return nil
}

func (s *table) visitComment(t *tags.Tag) {
	if s.comment != nil {
		s.cells.Comment(s.cell.column, s.row, s.comment.Text().All)
	}
	if s.comment = nil; t.Opens {
		s.comment = &textReader{styles: &s.styles}
	}
}

func (s *table) addColumns(t *tags.Tag) {
	first := 0
	if len(s.columns) > 0 {
		first = s.columns[len(s.columns)-1].end
	}
	if first >= grid.MaxColumns {
		return
	}
	end := first + max(t.Number("number-columns-repeated"), 1)
	if s.columns = append(s.columns, columnStyle{end, t.Text("default-cell-style-name")}); isHidden(t) {
		s.cells.HideColumns(first, end-1)
	}
}

func (s *table) formatAt(column int, style string) *grid.Format {
	if style = cmp.Or(style, s.rowStyle); style == "" {
		i, _ := slices.BinarySearchFunc(s.columns, column+1, func(c columnStyle, end int) int { return c.end - end })
		if i < len(s.columns) {
			style = s.columns[i].style
		}
	}
	return s.styles.format(style)
}

func (s *table) endRow() error {
	if len(s.filled) > 0 && s.row+s.rows-1 > grid.LastRow {
		return errors.New("a row has no valid number")
	}
	if len(s.filled) > 0 && s.rows > 1 {
		cells := 0
		for _, c := range s.filled {
			cells += c.columns
		}
		s.cells.Expect(cells * s.rows)
	}
	for row := s.row; row < s.row+s.rows && len(s.filled) > 0 && !s.cells.Full(); row++ {
		for _, c := range s.filled {
			s.put(c, row)
		}
	}
	s.row, s.rows, s.filled = min(s.row+s.rows, 2*grid.LastRow), 0, s.filled[:0]
	return nil
}
