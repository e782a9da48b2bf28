// Package lines presents a table of the job as rows of text: sorted, searched, marked and totalled.
package lines

import (
	"slices"

	"slitplan/app/tables"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
)

// Column is a field, a column that is carried along as a note, or what the plan does with a line.
type Column struct {
	grid.Column
	Field model.Field
	Note  string
	Plan  bool
}

var kinds = map[tables.Kind]grid.Kind{tables.Text: grid.Text, tables.Number: grid.Number, tables.Tick: grid.Check}

// findColumns keeps a column that has been on screen, so that it does not vanish when its last cell is cleared.
func (v *View) findColumns() {
	var sorted Column
	if v.Sorted >= 0 {
		sorted = v.Columns[v.Sorted]
	}
	var first, last []Column
	v.Further = nil
	for _, declared := range v.table.Columns() {
		column := Column{Column: grid.Column{Title: declared.Title, Kind: kinds[declared.Kind], Editable: true}, Field: declared.Field}
		v.shown[column.Field] = v.shown[column.Field] || !declared.Idle
		if column.Field == model.FieldExcluded {
			first = append(first, v.planColumns()...)
		}
		switch {
		case !v.shown[column.Field]:
			v.Further = append(v.Further, column)
		case declared.Last:
			last = append(last, column)
		default:
			first = append(first, column)
		}
	}
	v.Columns = slices.Concat(first, v.noteColumns(), last)
	v.Sorted = slices.Index(v.Columns, sorted)
}

// Add shows one of the Further columns.
func (v *View) Add(field model.Field) {
	if slices.ContainsFunc(v.Further, func(column Column) bool { return column.Field == field }) {
		v.shown[field] = true
		v.findColumns()
	}
}

func (v *View) noteColumns() (columns []Column) {
	seen := map[string]bool{}
	for line := range v.Lines() {
		for _, note := range v.table.Notes(line) {
			if !seen[note.Name] {
				seen[note.Name] = true
				columns = append(columns, Column{Column: grid.Column{Title: note.Name, Editable: true}, Note: note.Name})
			}
		}
	}
	return columns
}

// ColumnOf returns the column of a field, or the first one.
func (v *View) ColumnOf(field model.Field) int {
	return max(0, slices.IndexFunc(v.Columns, func(column Column) bool { return field != "" && column.Field == field }))
}

// Has reports whether the table shows a field.
func (v *View) Has(field model.Field) bool {
	return len(v.Columns) > 0 && v.Columns[v.ColumnOf(field)].Field == field
}
