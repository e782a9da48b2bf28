// Package lines presents the stock or the orders as rows of text: sorted, searched, marked and totalled.
package lines

import (
	"slices"

	"slitplan/app/importer"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
)

// Column is a field, or a column that is carried along as a note.
type Column struct {
	grid.Column
	Field model.Field
	Note  string
}

var (
	stockFields = []model.Field{
		model.FieldID, model.FieldMaterial, model.FieldWidth, model.FieldWeight, model.FieldCount, model.FieldExcluded,
		model.FieldUseFirst, model.FieldLoss, model.FieldLocation, model.FieldPrice, model.FieldLength,
	}
	ruleFields  = []model.Field{model.FieldEdgeTrim, model.FieldKerf, model.FieldMaxStrips, model.FieldRest}
	orderFields = []model.Field{
		model.FieldID, model.FieldMaterial, model.FieldWidth, model.FieldWeight, model.FieldMaxWeight, model.FieldExcluded,
		model.FieldPriority, model.FieldMaxCoil, model.FieldGroup,
	}
)

func (v *View) findColumns() []Column {
	if v.Table == model.TableOrders {
		return append(v.fieldColumns(orderFields), v.noteColumns()...)
	}
	return slices.Concat(v.fieldColumns(stockFields), v.noteColumns(), v.fieldColumns(ruleFields))
}

func (v *View) fieldColumns(fields []model.Field) []Column {
	columns := make([]Column, len(fields))
	for i, field := range fields {
		title := v.locale.Text(importer.FieldName(field))
		if unit := unitOf(field, v.locale); unit != "" {
			title += " (" + unit + ")"
		} else if field == model.FieldPrice {
			title = v.locale.T("Price per {0}", model.Text(v.locale.WeightUnit()))
		}
		columns[i] = Column{Column: grid.Column{Title: title, Kind: kindOf(field), Editable: true}, Field: field}
	}
	return columns
}

func (v *View) noteColumns() (columns []Column) {
	seen := map[string]bool{}
	for line := range v.Lines() {
		for _, note := range v.notes(line) {
			if !seen[note.Name] {
				seen[note.Name] = true
				columns = append(columns, Column{Column: grid.Column{Title: note.Name, Editable: true}, Note: note.Name})
			}
		}
	}
	return columns
}

func kindOf(field model.Field) grid.Kind {
	switch field {
	case model.FieldExcluded, model.FieldUseFirst:
		return grid.Check
	case model.FieldID, model.FieldMaterial, model.FieldLocation, model.FieldGroup, model.FieldRest:
		return grid.Text
	}
	return grid.Number
}

func unitOf(field model.Field, l locale.Locale) string {
	switch field {
	case model.FieldWidth, model.FieldEdgeTrim, model.FieldKerf, model.FieldRest:
		return l.WidthUnit()
	case model.FieldWeight, model.FieldMaxWeight, model.FieldMaxCoil:
		return l.WeightUnit()
	case model.FieldLength:
		return l.LengthUnit()
	case model.FieldLoss:
		return "W/kg"
	}
	return ""
}
