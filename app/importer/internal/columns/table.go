// Package columns settles what each column of a table means: its field, its decimal mark and its unit.
// The headers propose, the cells confirm or object, and the planner is asked where the two disagree.
package columns

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Table is a table whose columns have their meaning. Its rows are the lines.
type Table struct {
	*tables.Table
	Kind    model.Table
	Columns []*Column
	// Fillers is set where the weights are forecasts or stock sizes, so that every order is a filler.
	Fillers bool
	// Context holds the headings, the titles and the name of the sheet, as if they were columns.
	Context []*Column
	// Footers are the texts below the lines that speak of none in particular.
	Footers []sheet.Row

	mapped map[model.Field]*Column
	// open holds the fields that wait for an answer, so that their cells are not reported one by one.
	open     map[model.Field]bool
	settings setting.List
	set      Set
	totals   []sheet.Row
	// weighs is what the numbers say of a weight beside a count, in the words of --weights.
	weighs    string
	askedGaps bool
	log       *notice.Log
}

// Column is a column with its meaning.
type Column struct {
	*tables.Column
	// Field is empty for a column that is only carried along as a note.
	Field model.Field
	// Chosen is set when the planner mapped the column.
	Chosen bool
	// Noted is set when the cells are carried along as notes, although the column has a field.
	Noted bool
	// Dropped is set when there is no room to carry the cells along.
	Dropped bool
	// Used is set when a column without a field has a bearing on the plan, as a delivered weight has.
	Used bool
	// Sign, if set, keeps only the rows with values of this sign.
	Sign  float64
	Meter fields.Meter
	// Units is a column that gives this one's unit row by row.
	Units *Column

	// Gauge is set for a thickness whose bare numbers are those of a gauge.
	Gauge bool
	// Whole is the column as the sheet has it, where only a part of its texts is read.
	Whole *Column

	// terms are to be added to the cells or taken off them.
	terms []term
	// unitLike is the unit of the column that this one is a part of.
	unitLike value.Unit
	surveyed *survey.Survey
}

func (c *Column) plain() *tables.Column {
	if c == nil {
		return nil
	}
	return c.Column
}

// At returns the column's cell in a row. A nil column is empty throughout.
func (c *Column) At(row *sheet.Row) sheet.Cell { return c.plain().At(row) }

// Has reports whether there is a column, and its header has one of the concepts.
func (c *Column) Has(concepts vocabulary.Concepts) bool { return c.plain().Has(concepts) }

// Of returns a field's column, or nil.
func (t *Table) Of(field model.Field) *Column { return t.mapped[field] }

// Widths is the column that holds the width.
func (t *Table) Widths() *Column { return cmp.Or(t.mapped[model.FieldWidth], t.mapped[fields.Size]) }

// Imperial reports whether the widths are in inches or the like.
func (t *Table) Imperial() bool { return t.Widths() != nil && t.Widths().Meter.Unit.Imperial }

// CountsWhatIsLeft reports whether the weight leaves out what is delivered or reserved.
func (t *Table) CountsWhatIsLeft() bool {
	c := t.mapped[model.FieldWeight]
	return c != nil && (c.isLeft() || c.Chosen || t.open[c.Field] ||
		slices.ContainsFunc(t.Columns, func(other *Column) bool { return other.Used && other.isTaken() }))
}

// Waits reports whether a field waits for an answer, so that its cells are not to be reported one by one.
func (t *Table) Waits(field model.Field) bool { return t.open[field] }

// Wait makes a field wait for an answer.
func (t *Table) Wait(field model.Field) { t.open[field] = true }

// Chosen returns the planner's choices that are worth remembering for these headers.
func (t *Table) Chosen() setting.List { return t.settings.Lasting(t.Kind) }

// Survey looks at a column once, until the table's rows change.
func (t *Table) Survey(c *Column) *survey.Survey {
	if c.surveyed == nil {
		c.surveyed = survey.Of(t.Cells(c.Column), c.Meter.Decimal)
	}
	return c.surveyed
}

func (t *Table) setRows(rows []sheet.Row) {
	if len(rows) != len(t.Rows) {
		for _, c := range t.Columns {
			c.surveyed = nil
		}
	}
	t.Rows = rows
}

func (t *Table) with(plain *tables.Column) *Column {
	if i := slices.Index(t.Table.Columns, plain); i >= 0 {
		return t.Columns[i]
	}
	return nil
}

// Column returns the column with this index, or nil.
func (t *Table) Column(index int) *Column { return t.with(t.Table.Column(index)) }

// LookUp finds a column by its header or its letter, or a part of the Context by its key.
func (t *Table) LookUp(key string) *Column {
	if i := slices.IndexFunc(t.Context, func(c *Column) bool { return c.Header == key }); i >= 0 {
		return t.Context[i]
	}
	return t.with(t.Table.LookUp(key))
}

// Key names a column to --map.
func (t *Table) Key(c *Column) string { return t.Table.Key(c.Column) }

// Place is a column's cell in a row; a nil column is the first.
func (t *Table) Place(c *Column, row int) notice.Place { return t.Table.Place(c.plain(), row) }

// HeaderPlace is a column's header.
func (t *Table) HeaderPlace(c *Column) notice.Place { return t.Place(c, t.HeaderRow) }

// Distinct reports whether each row has a text of its own in a column.
func (t *Table) Distinct(c *Column) bool { return t.Table.Distinct(c.Column) }

// others returns the orders for the stock, and the stock for the orders.
func (t *Table) others() Set { return t.set.Of(meaning.OtherTable(t.Kind)) }
