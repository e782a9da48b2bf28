// Package sheet reads workbooks and delimited text into rows of cells. It knows nothing of rolls and orders.
package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"slitplan/solver/model"
)

// The limits of a file.
const (
	MaxFileBytes     = 100 << 20
	maxUnpackedBytes = 1 << 30
	maxCells         = 20_000_000
	maxColumns       = 16_384
	// maxRows lets two full tables share a sheet, with their titles and totals.
	maxRows = 2*model.MaxLines + 10_000
)

// Refusal is an error that a planner can act on.
type Refusal struct{ model.Message }

func (r Refusal) Error() string { return r.String() }

func tooManyCells() error {
	return Refusal{model.Say("The file has more than {0} filled cells. Delete the sheets and columns that are not needed.", model.Number(maxCells))}
}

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

// Kind is what a cell stores.
type Kind uint8

// The kinds of cell.
const (
	Empty Kind = iota
	Text
	Number // its Text is the stored number, with a decimal point
	Date   // a number with the format of a date or a time
	// Verbatim is text with VerbatimFormat, which must not be tidied or interpreted. It may be empty.
	Verbatim
	// Uncalculated is a formula with no stored result that could not be worked out either.
	Uncalculated
)

// Cell is one cell of a row.
type Cell struct {
	Text   string
	Format *Format // nil in a text file
	Column uint16
	Kind   Kind
}

// Letter names a column: 0 is "A".
func Letter(column int) string {
	name := ""
	for column++; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}

// Reference names a cell, such as "B3".
func Reference(column, row int) string { return Letter(column) + strconv.Itoa(row) }

// parseReference returns a row of 0 for what is not the name of a cell.
func parseReference(name string) (column, row int) {
	i := 0
	for ; i < len(name) && i < 3 && name[i]|0x20 >= 'a' && name[i]|0x20 <= 'z'; i++ {
		column = column*26 + int(name[i]|0x20-'a') + 1
	}
	row, err := strconv.Atoi(name[i:])
	if err != nil || row < 1 || column < 1 || column > maxColumns {
		return 0, 0
	}
	return column - 1, row
}

// Clean takes out of a text what the planner does not see: outer and repeated spaces, line breaks,
// control characters, and the difference between two ways to store an accent.
func Clean(text string) string {
	if isCleanASCII(text) {
		return text
	}
	visible := strings.Map(func(r rune) rune {
		if !unicode.IsSpace(r) && (unicode.IsControl(r) || r == '\u200b' || r == '\ufeff' || r == '\u00ad' || r == '\u200e' || r == '\u200f') {
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(visible), " "))
}

func isCleanASCII(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == ' ' && (i == 0 || i == len(text)-1 || text[i-1] == ' ') {
			return false
		}
	}
	return true
}
