package importer

import (
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// Fields lists what a column of a table can be mapped to.
func Fields(table model.Table) []model.Field { return fields.Mappable(table) }

// FieldName is what a planner calls a field.
func FieldName(field model.Field) model.Message { return fields.Name(field) }

// Unit is a unit of measure as it is written, such as "mm". For a price it is the weight that the price is for.
type Unit string

// Units lists the units that a field can come in, if any.
func Units(field model.Field) []Unit {
	var units []Unit
	for _, name := range value.Names(fields.Of(field).Dimensions) {
		units = append(units, Unit(name))
	}
	return units
}
