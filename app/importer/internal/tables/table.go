// Package tables finds the tables on a sheet: their titles, their headers and the rows under them.
package tables

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// File is a loaded file.
type File struct {
	Name string
	Book *sheet.Book
	// Given is the table that the planner wants from it. It is empty for all that it holds.
	Given model.Table
}

// Exported reports whether Slitplan wrote the file, so that nothing in it needs a guess.
func (f *File) Exported() bool {
	sheets := f.Book.Sheets
	return len(sheets) > 2 && sheets[0].Name == "Stock" && sheets[1].Name == "Orders" &&
		slices.ContainsFunc(sheets, func(s *sheet.Sheet) bool {
			return s.Name == "Rules" && len(s.Rows) > 1 && TextOf(s.Rows[0]) == "Rule; Value" && s.Rows[1].Cells[0].Text == "Job name"
		})
}

// Table is a header and the rows under it.
type Table struct {
	File      *File
	Sheet     *sheet.Sheet
	Titles    []sheet.Row
	HeaderRow int
	// Fields is the number of fields in the header row of a text file.
	Fields  int
	Columns []*Column
	Rows    []sheet.Row
	// Label names the table to --sheet.
	Label string
	// Paged is set when the header is repeated further down.
	Paged bool
	// Reshaped is set when the rows are not those of the sheet.
	Reshaped bool

	// places holds the cells of a table that lies on its side, by column and row.
	places map[[2]int]string
}

// Cells yields a column's cell in each row.
func (t *Table) Cells(c *Column) iter.Seq[sheet.Cell] {
	return func(yield func(sheet.Cell) bool) {
		for i := range t.Rows {
			if !yield(c.At(&t.Rows[i])) {
				return
			}
		}
	}
}

// Column returns the column with this index, or nil.
func (t *Table) Column(index int) *Column {
	i, found := slices.BinarySearchFunc(t.Columns, index, func(c *Column, index int) int { return c.Index - index })
	if !found {
		return nil
	}
	return t.Columns[i]
}

// Key names a column to --map.
func (t *Table) Key(c *Column) string {
	twin := slices.ContainsFunc(t.Columns, func(other *Column) bool { return other != c && other.Header == c.Header })
	if twin || c.Header == "" {
		return sheet.Letter(c.Index)
	}
	return c.Header
}

// HeaderKeys is equal for tables with the same headers.
func (t *Table) HeaderKeys() string {
	var keys []string
	for _, c := range t.Columns {
		if c.Header != "" {
			keys = append(keys, vocabulary.Key(c.Header))
		}
	}
	return strings.Join(keys, "\n")
}

// Naming returns the first column whose header could stand for one of the fields.
func (t *Table) Naming(fields ...model.Field) *Column {
	for _, c := range t.Columns {
		if c.Names(fields...) {
			return c
		}
	}
	return nil
}

// SheetPlace is the table's sheet.
func (t *Table) SheetPlace() notice.Place {
	return notice.Place{File: t.File.Name, Sheet: t.Sheet.Name}
}

// Place is a column's cell in a row; a nil column is the first.
func (t *Table) Place(c *Column, row int) notice.Place {
	place := t.SheetPlace()
	index := cmp.Or(c, t.Columns[0]).Index
	place.Cell = cmp.Or(t.places[[2]int{index, row}], t.places[[2]int{index, 0}], sheet.Reference(index, row))
	return place
}

// HeaderPlace is a column's header.
func (t *Table) HeaderPlace(c *Column) notice.Place { return t.Place(c, t.HeaderRow) }

// complete adds the columns that have cells but no header, and the cells merged over several rows.
func (t *Table) complete() {
	for _, row := range t.Rows {
		for _, cell := range row.Cells {
			if index := int(cell.Column); t.Column(index) == nil {
				at, _ := slices.BinarySearchFunc(t.Columns, index, func(c *Column, index int) int { return c.Index - index })
				t.Columns = slices.Insert(t.Columns, at, &Column{Index: index})
			}
		}
	}
	for _, area := range t.Sheet.Merges {
		i, found := slices.BinarySearchFunc(t.Rows, area.Top, func(row sheet.Row, number int) int { return row.Number - number })
		if c := t.Column(area.Left); found && c != nil && area.Bottom > area.Top {
			c.merges = append(c.merges, Merge{area.Top, area.Bottom, t.Rows[i].At(area.Left)})
		}
	}
	for _, c := range t.Columns {
		slices.SortFunc(c.merges, func(a, b Merge) int { return a.Top - b.Top })
	}
}

func (t *Table) hasNumbers() bool {
	return t.HasWidths() || slices.ContainsFunc(t.Rows,
		func(row sheet.Row) bool { return slices.ContainsFunc(row.Cells, survey.IsNumeric) })
}

// HasWidths reports whether a header names a width.
func (t *Table) HasWidths() bool { return t.Naming(model.FieldWidth, fields.Size) != nil }

// ListsGroups recognises a table of loss groups and their limits.
func (t *Table) ListsGroups() bool {
	limits := slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Has(vocabulary.Max) })
	named := t.Naming(model.FieldGroup) != nil || vocabulary.Parse(t.Sheet.Name).Concepts.Has(vocabulary.Group)
	return !t.HasWidths() && named && (limits || t.Naming(model.FieldMaxLoss) != nil)
}

// TitleKind returns the table that a title announces, if any.
func (t *Table) TitleKind() model.Table {
	for _, row := range slices.Backward(t.Titles) {
		if kind := meaning.TableNamed(row.Cells[0].Text); kind != "" && !IsCaptions(row) || kind != "" && len(row.Cells) == 1 {
			return kind
		}
	}
	return ""
}

// LookUp finds a column by its header, by its letter, or by a loose spelling of its header.
func (t *Table) LookUp(key string) *Column {
	for _, names := range []func(*Column) bool{
		func(c *Column) bool { return t.Key(c) == key },
		func(c *Column) bool { return strings.EqualFold(c.Header, sheet.Clean(key)) },
		func(c *Column) bool { return c.Header != "" && vocabulary.Key(c.Header) == vocabulary.Key(key) },
		func(c *Column) bool { return sheet.Letter(c.Index) == key },
	} {
		if i := slices.IndexFunc(t.Columns, names); i >= 0 {
			return t.Columns[i]
		}
	}
	return nil
}

// HeaderList names the columns for a message.
func (t *Table) HeaderList() model.Text {
	var names []string
	for _, c := range t.Columns[:min(len(t.Columns), 60)] {
		names = append(names, string(c.Name()))
	}
	return model.Text(strings.Join(names, ", "))
}

// Distinct reports whether each row has a text of its own in a column.
func (t *Table) Distinct(c *Column) bool {
	seen := make(map[string]bool, len(t.Rows))
	for i := range t.Rows {
		cell := c.At(&t.Rows[i])
		if cell.Kind == sheet.Empty || cell.Kind == sheet.Date || seen[cell.Text] {
			return false
		}
		seen[cell.Text] = true
	}
	return true
}
