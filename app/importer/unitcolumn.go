package importer

import (
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// linkUnits gives each column of units to the measure that its header names, or that it stands behind.
func (t *table) linkUnits() {
	for _, c := range t.columns {
		if !t.holdsUnits(c) {
			continue
		}
		target := t.measureOf(c)
		if target != nil && fields.Of(target.field).Dimensions != 0 && t.suits(c, target) {
			c.field, target.units = fields.Unit, c
		} else if c.field == fields.Unit {
			t.release(fields.Unit)
		}
	}
}

// holdsUnits goes by the cells where the header is missing, or where a bare quantity stands before them.
func (t *table) holdsUnits(c *column) bool {
	left := t.column(c.index - 1)
	behindQuantity := left != nil && left.field == model.FieldWeight && len(left.phrase.Units) == 0
	return c.field == fields.Unit || c.field == "" && !c.verbatim && !t.decided(fields.Unit) && (c.header == "" || c.has(vocabulary.Unit) || behindQuantity) && t.survey(c).anyUnits()
}

func (t *table) measureOf(units *column) *column {
	left, weights := t.column(units.index-1), t.mapped[model.FieldWeight]
	switch {
	case units.has(vocabulary.Width):
		return t.widths()
	case units.has(vocabulary.Length):
		return t.mapped[model.FieldLength]
	case units.has(vocabulary.Weight) || left == nil:
		return weights
	case fields.Of(left.field).Dimensions&value.Mass != 0:
		return left
	case left.has(vocabulary.Quantity|vocabulary.Stock) && weights.has(vocabulary.Weight):
		return left // the unit of another quantity
	case fields.Of(left.field).Dimensions != 0 && !t.survey(units).sample(func(text string) bool { return value.Spelt(text, value.Mass).Name != "" }):
		return left
	}
	return weights
}

// suits keeps the unit of a quantity, such as "pcs", off a weight that stands elsewhere or states its own.
func (t *table) suits(units, target *column) bool {
	dimensions := fields.Of(target.field).Dimensions
	switch {
	case units.chosen:
		return true
	case target.units != nil && target.units.has(vocabulary.Weight), unitOf(target.phrase, dimensions).Name != "":
		return false
	}
	return target.field == model.FieldWeight && !target.has(vocabulary.Weight) || t.survey(units).sample(func(text string) bool { return value.Spelt(text, dimensions).Name != "" })
}
