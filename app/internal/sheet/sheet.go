// Package sheet reads workbooks and text files into rows of cells. It knows nothing of rolls and orders.
// Each kind of file has a package of its own below this one, and all of them build the types of package grid.
package sheet

import (
	"iter"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/text"
)

// The types that a file is read into are described where they are declared.
//
//nolint:revive // aliases
type (
	Book    = grid.Book
	Sheet   = grid.Sheet
	Area    = grid.Area
	Row     = grid.Row
	Cell    = grid.Cell
	Kind    = grid.Kind
	Format  = grid.Format
	Display = grid.Display
	Comment = grid.Comment
	Guess   = grid.Guess
	Warning = grid.Warning
	Refusal = grid.Refusal

	Recognise = text.Recognise
)

// The kinds of cell.
const (
	Empty        = grid.Empty
	Text         = grid.Text
	Number       = grid.Number
	Date         = grid.Date
	Verbatim     = grid.Verbatim
	Uncalculated = grid.Uncalculated
)

// VerbatimFormat marks the cells of Slitplan's own workbooks that must come back unchanged.
const VerbatimFormat = grid.VerbatimFormat

// MaxFileBytes is the size of the largest file.
const MaxFileBytes = grid.MaxFileBytes

// TooLarge is the refusal of a file above MaxFileBytes.
func TooLarge() error { return grid.TooLarge() }

// Letter names a column: 0 is "A".
func Letter(column int) string { return grid.Letter(column) }

// Reference names a cell, such as "B3".
func Reference(column, row int) string { return grid.Reference(column, row) }

// Clean takes out of a text what the planner does not see.
func Clean(content string) string { return grid.Clean(content) }

// Shorten cuts a cell's text to what fits in a message.
func Shorten(content string) string { return grid.Shorten(content) }

// KnownEncoding reports whether Read takes this name of an encoding.
func KnownEncoding(name string) bool { return text.KnownEncoding(name) }

// Records yields the fields of each row of a delimited text, blank rows too; the slice is reused.
func Records(content string, separator byte) iter.Seq[[]string] {
	return text.Records(content, separator)
}
