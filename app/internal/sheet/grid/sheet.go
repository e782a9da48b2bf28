// Package grid is what every kind of file is read into: sheets, rows and cells, within one set of limits.
package grid

import (
	"cmp"
	"slices"
)

// Book is a file's sheets.
type Book struct {
	Sheets []*Sheet
	// Guess is set where the encoding of a text file could not be proven.
	Guess *Guess
	// Calculated counts the formulas that had no stored result and were worked out.
	Calculated int
	Warnings   []Warning
}

// Guess is the likeliest code page of a text, with a word as it reads there.
type Guess struct{ Encoding, Example string }

// Sheet is a worksheet, or the whole of a text file.
type Sheet struct {
	Name     string // empty for text
	Hidden   bool
	Rows     []Row // only those that hold something
	Merges   []Area
	Comments []Comment
	// Truncated is set when the sheet has too many rows, and only the first were read.
	Truncated bool
	// Separator parts the cells of a text file.
	Separator byte
	// Runaway lists the rows of a text file in which a quoted cell seems to have swallowed other rows.
	Runaway []int

	hiddenColumns []Area
	sums          map[[2]int][2]int
}

// Comment is a note on a cell, which may be empty.
type Comment struct {
	Column, Row int
	Text        string
}

// ColumnHidden reports whether the planner cannot see the column.
func (s *Sheet) ColumnHidden(column int) bool {
	return slices.ContainsFunc(s.hiddenColumns, func(a Area) bool { return a.Left <= column && column <= a.Right })
}

// SumAt returns the first and the last row of the cell's own column that its formula adds up, as a total or a subtotal does.
func (s *Sheet) SumAt(column, row int) (top, bottom int, ok bool) {
	rows, ok := s.sums[[2]int{column, row}]
	return rows[0], rows[1], ok
}

// SetSum records what SumAt returns.
func (s *Sheet) SetSum(column, row, top, bottom int) {
	if s.sums == nil {
		s.sums = map[[2]int][2]int{}
	}
	if len(s.sums) < maxRows {
		s.sums[[2]int{column, row}] = [2]int{top, bottom}
	}
}

// Between returns the rows from top to bottom that hold something.
func (s *Sheet) Between(top, bottom int) []Row {
	first, _ := s.find(top)
	end, _ := s.find(bottom + 1)
	return s.Rows[first:max(first, end)]
}

// Cell returns nil for a cell that holds nothing.
func (s *Sheet) Cell(column, row int) *Cell {
	if i, found := s.find(row); found {
		if j, found := s.Rows[i].Find(column); found {
			return &s.Rows[i].Cells[j]
		}
	}
	return nil
}

// DropEmpty removes the cells that have become Empty, and the rows that this leaves with nothing.
func (s *Sheet) DropEmpty() {
	for i := range s.Rows {
		s.Rows[i].Cells = slices.DeleteFunc(s.Rows[i].Cells, func(cell Cell) bool { return cell.Kind == Empty })
	}
	s.Rows = slices.DeleteFunc(s.Rows, func(row Row) bool { return len(row.Cells) == 0 })
}

func (s *Sheet) find(number int) (int, bool) {
	return slices.BinarySearchFunc(s.Rows, number, func(row Row, number int) int { return cmp.Compare(row.Number, number) })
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
	if i, found := r.Find(column); found {
		return r.Cells[i]
	}
	return Cell{}
}

// Find returns where in Cells a column is, or would be.
func (r *Row) Find(column int) (int, bool) {
	if column < len(r.Cells) && int(r.Cells[column].Column) == column {
		return column, true
	}
	return slices.BinarySearchFunc(r.Cells, column, func(c Cell, column int) int { return int(c.Column) - column })
}
