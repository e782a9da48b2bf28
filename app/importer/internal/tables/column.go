package tables

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Column is a header, and the way to the cells under it.
type Column struct {
	Index  int
	Header string
	Phrase vocabulary.Phrase
	// Lower is the phrase without the group name above it.
	Lower vocabulary.Phrase
	// Verbatim marks a note, whatever its header says.
	Verbatim bool

	merges []Merge
	// derived, if set, gives the cells in place of the sheet.
	derived func(*sheet.Row) sheet.Cell
	// named and said are worked out when they are first needed.
	named []model.Field
	said  map[vocabulary.List]bool
}

// Merge is a cell that reaches down over other rows.
type Merge struct {
	Top, Bottom int
	cell        sheet.Cell
}

// MergeAt returns the merged cell that covers a row, or nil.
func (c *Column) MergeAt(row int) *Merge {
	i, _ := slices.BinarySearchFunc(c.merges, row, func(m Merge, row int) int { return cmp.Compare(m.Bottom, row) })
	if i < len(c.merges) && c.merges[i].Top <= row {
		return &c.merges[i]
	}
	return nil
}

// At returns the column's cell in a row. A nil column is empty throughout.
func (c *Column) At(row *sheet.Row) sheet.Cell {
	if c == nil {
		return sheet.Cell{}
	}
	if c.derived != nil {
		return c.derived(row)
	}
	if m := c.MergeAt(row.Number); m != nil {
		return m.cell
	}
	return row.At(c.Index)
}

// Has reports whether the header has one of the concepts.
func (c *Column) Has(concepts vocabulary.Concepts) bool {
	return c != nil && c.Phrase.Concepts.Has(concepts)
}

// Name is the header, or the letter where there is none.
func (c *Column) Name() model.Text {
	return model.Text(sheet.Shorten(cmp.Or(c.Header, sheet.Letter(c.Index))))
}

// Names reports whether the header could stand for one of the fields.
func (c *Column) Names(fields ...model.Field) bool {
	if c.named == nil {
		c.named = slices.Concat([]model.Field{""}, meaning.Fields(c.Phrase), meaning.Fields(c.Lower))
	}
	return !c.Verbatim && slices.ContainsFunc(c.named, func(field model.Field) bool { return slices.Contains(fields, field) })
}

// Says reports whether the header has one of a list's words.
func (c *Column) Says(words vocabulary.List) bool {
	found, known := c.said[words]
	if !known {
		if found = words.Within(c.Header); c.said == nil {
			c.said = map[vocabulary.List]bool{}
		}
		c.said[words] = found
	}
	return found
}

// Derive returns a column with the same header, whose cells are worked out.
func (c *Column) Derive(cells func(*sheet.Row) sheet.Cell) *Column {
	derived := *c
	derived.derived = cells
	return &derived
}

// NewColumn returns a column that the sheet does not have. Its index is that of the column to blame for its cells.
func NewColumn(header string, index int, cells func(*sheet.Row) sheet.Cell) *Column {
	phrase := vocabulary.Parse(header)
	return &Column{Index: index, Header: header, Phrase: phrase, Lower: phrase, derived: cells}
}
