// Package sheet reads workbooks and delimited text into rows of cells. It knows nothing of rolls and orders.
package sheet

import (
	"cmp"
	"slices"
)

// Sheet is a worksheet, or the whole of a text file.
type Sheet struct {
	Name   string // empty for text
	Hidden bool
	Rows   []Row // only those that hold something
	Merges []Area
	// Truncated is set when the sheet has too many rows, and only the first were read.
	Truncated bool
	// Separator parts the cells of a text file.
	Separator byte
	// Runaway lists the rows of a text file in which a quoted cell seems to have swallowed other rows.
	Runaway []int

	hiddenColumns []Area
	sums          map[[2]int][2]int
}

// ColumnHidden reports whether the planner cannot see the column.
func (s *Sheet) ColumnHidden(column int) bool {
	return slices.ContainsFunc(s.hiddenColumns, func(a Area) bool { return a.Left <= column && column <= a.Right })
}

func (s *Sheet) find(number int) (int, bool) {
	return slices.BinarySearchFunc(s.Rows, number, func(row Row, number int) int { return cmp.Compare(row.Number, number) })
}

// row returns nil for a row that holds nothing.
func (s *Sheet) row(number int) *Row {
	if i, found := s.find(number); found {
		return &s.Rows[i]
	}
	return nil
}

// Area is a rectangle of cells. Columns count from 0 and rows from 1.
type Area struct{ Left, Top, Right, Bottom int }

// Row holds the filled cells of a row, from left to right.
type Row struct {
	Number int
	Hidden bool
	Fields int // in a text file, the empty ones too
	Cells  []Cell
}

// At returns the cell in a column, which is the zero Cell where there is none.
func (r *Row) At(column int) Cell {
	if column < len(r.Cells) && int(r.Cells[column].Column) == column {
		return r.Cells[column]
	}
	i, found := slices.BinarySearchFunc(r.Cells, column, func(c Cell, column int) int { return int(c.Column) - column })
	if !found {
		return Cell{}
	}
	return r.Cells[i]
}
