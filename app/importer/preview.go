package importer

import (
	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Preview shows how one table was read.
type Preview struct {
	Table   model.Table
	Place   Place // of the first header
	Rows    int   // read into the job
	Columns []Column
}

// Column is a column of a sheet, and what it was taken for.
type Column struct {
	Header string
	Letter string
	// Key names the column to Options.Map: the header, or the letter where the header is not unique.
	Key string
	// Field is empty for a column that is only carried along as a note.
	Field model.Field
	// Unit applies to the numbers that state none. It is empty for a field without units.
	Unit Unit
	// Samples are the cells of the table's first rows.
	Samples []string
}

func preview(t *columns.Table, loaded int) Preview {
	const samples = 5
	preview := Preview{Table: t.Kind, Place: Place(t.HeaderPlace(nil)), Rows: loaded}
	for _, c := range t.Columns {
		column := Column{Header: c.Header, Letter: sheet.Letter(c.Index), Key: t.Key(c), Field: c.Field}
		if fields.Of(c.Field).Dimensions != 0 {
			column.Unit = Unit(c.Meter.Unit.Name)
		}
		for i := range min(len(t.Rows), samples) {
			column.Samples = append(column.Samples, sheet.Shorten(c.At(&t.Rows[i]).Plain()))
		}
		preview.Columns = append(preview.Columns, column)
	}
	return preview
}

// logNotes names the columns that have no bearing on the plan.
func logNotes(t *columns.Table, log *notice.Log) {
	var names []string
	for _, c := range t.Columns {
		if c.Field == "" && !c.Used && t.Survey(c).Filled > 0 {
			names = append(names, string(c.Name()))
		}
	}
	if len(names) > 0 {
		log.LeftOut = append(log.LeftOut, notice.Remark{Place: t.SheetPlace(),
			Message: model.Say("These columns do not change the plan, and are carried along as notes: {0}.", notice.Listed(names))})
	}
}
