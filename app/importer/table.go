package importer

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// table is a header and the rows under it.
type table struct {
	input     Input
	sheet     *sheet.Sheet
	titles    []sheet.Row
	headerRow int
	// fields is the number of fields in the header row of a text file.
	fields  int
	columns []*column
	rows    []sheet.Row
	// label names the table to --sheet.
	label string

	kind     model.Table
	settings settings
	mapped   map[model.Field]*column
	// open holds the fields that wait for an answer, so that their cells are not reported one by one.
	open   map[model.Field]bool
	loaded int
}

type column struct {
	index  int
	header string
	phrase vocabulary.Phrase
	// lower is the phrase without the group name above it.
	lower vocabulary.Phrase
	// verbatim marks a note, whatever its header says.
	verbatim bool
	merges   []merge
	// named and surveyed are worked out when they are first needed.
	named    []model.Field
	surveyed *survey

	field model.Field
	// chosen is set when the planner mapped the column.
	chosen bool
	// noted is set when the cells are carried along as notes, although the column has a field.
	noted bool
	// sign, if set, keeps only the rows with values of this sign.
	sign  float64
	meter fields.Meter
	// units is a column that gives this one's unit row by row.
	units *column
}

// merge is a cell that reaches down over other rows.
type merge struct {
	top, bottom int
	cell        sheet.Cell
}

func (c *column) mergeAt(row int) *merge {
	i, _ := slices.BinarySearchFunc(c.merges, row, func(m merge, row int) int { return cmp.Compare(m.bottom, row) })
	if i < len(c.merges) && c.merges[i].top <= row {
		return &c.merges[i]
	}
	return nil
}

// at returns the column's cell in a row. A nil column is empty throughout.
func (c *column) at(row *sheet.Row) sheet.Cell {
	if c == nil {
		return sheet.Cell{}
	}
	if m := c.mergeAt(row.Number); m != nil {
		return m.cell
	}
	return row.At(c.index)
}

func (c *column) has(concepts vocabulary.Concepts) bool {
	return c != nil && c.phrase.Concepts.Has(concepts)
}

// name is the header, or the letter where there is none.
func (c *column) name() model.Text {
	return model.Text(sheet.Shorten(cmp.Or(c.header, sheet.Letter(c.index))))
}

func (t *table) column(index int) *column {
	i, found := slices.BinarySearchFunc(t.columns, index, func(c *column, index int) int { return c.index - index })
	if !found {
		return nil
	}
	return t.columns[i]
}

// key names a column to --map.
func (t *table) key(c *column) string {
	twin := slices.ContainsFunc(t.columns, func(other *column) bool { return other != c && other.header == c.header })
	if twin || c.header == "" {
		return sheet.Letter(c.index)
	}
	return c.header
}

func (t *table) headerKeys() string {
	var keys []string
	for _, c := range t.columns {
		if c.header != "" {
			keys = append(keys, vocabulary.Key(c.header))
		}
	}
	return strings.Join(keys, "\n")
}

// naming returns the first column whose header could stand for one of the fields.
func (t *table) naming(fields ...model.Field) *column {
	for _, c := range t.columns {
		if c.names(fields...) {
			return c
		}
	}
	return nil
}

func (c *column) names(fields ...model.Field) bool {
	if c.named == nil {
		c.named = slices.Concat([]model.Field{""}, fieldsNamed(c.phrase), fieldsNamed(c.lower))
	}
	return !c.verbatim && slices.ContainsFunc(c.named, func(field model.Field) bool { return slices.Contains(fields, field) })
}

// widths is the column that holds the width.
func (t *table) widths() *column { return cmp.Or(t.mapped[model.FieldWidth], t.mapped[fields.Size]) }

func (t *table) imperial() bool { return t.widths() != nil && t.widths().meter.Unit.Imperial }

func (t *table) sheetPlace() Place { return Place{File: t.input.Source.name, Sheet: t.sheet.Name} }

func (t *table) place(c *column, row int) Place {
	place := t.sheetPlace()
	place.Cell = sheet.Reference(cmp.Or(c, t.columns[0]).index, row)
	return place
}

func (t *table) headerPlace(c *column) Place { return t.place(c, t.headerRow) }

// complete adds the columns that have cells but no header, and the cells merged over several rows.
func (t *table) complete() {
	for _, row := range t.rows {
		for _, cell := range row.Cells {
			if index := int(cell.Column); t.column(index) == nil {
				at, _ := slices.BinarySearchFunc(t.columns, index, func(c *column, index int) int { return c.index - index })
				t.columns = slices.Insert(t.columns, at, &column{index: index})
			}
		}
	}
	for _, area := range t.sheet.Merges {
		i, found := slices.BinarySearchFunc(t.rows, area.Top, func(row sheet.Row, number int) int { return row.Number - number })
		if c := t.column(area.Left); found && c != nil && area.Bottom > area.Top {
			c.merges = append(c.merges, merge{area.Top, area.Bottom, t.rows[i].At(area.Left)})
		}
	}
	for _, c := range t.columns {
		slices.SortFunc(c.merges, func(a, b merge) int { return a.top - b.top })
	}
}

// isNumeric reports whether a cell begins as a number or a size does.
func isNumeric(cell sheet.Cell) bool {
	switch cell.Kind {
	case sheet.Number, sheet.Date, sheet.Uncalculated:
		return true
	case sheet.Text:
		if amount, ok := value.Parse(cell.Text); ok {
			return hasKnownUnit(amount) || isSize(cell.Text)
		}
	}
	return false
}

func hasKnownUnit(amount value.Amount) bool {
	return amount.Unit == "" || value.Spelt(amount.Unit, ^value.Dimension(0)).Name != ""
}

func isSize(text string) bool {
	_, ok := value.ParseSize(text)
	return ok
}
