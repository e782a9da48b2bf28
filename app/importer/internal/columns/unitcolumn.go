package columns

import (
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// linkUnits gives each column of units to the measure that its header names, or that it stands behind.
func (t *Table) linkUnits() {
	for _, c := range t.Columns {
		if !t.holdsUnits(c) {
			continue
		}
		target := t.measureOf(c)
		if target != nil && fields.Of(target.Field).Dimensions != 0 && t.suits(c, target) {
			c.Field, target.Units = fields.Unit, c
		} else if c.Field == fields.Unit {
			t.Release(fields.Unit)
		}
	}
}

// holdsUnits goes by the cells where the header is missing, or where a bare quantity stands before them.
func (t *Table) holdsUnits(c *Column) bool {
	left := t.Column(c.Index - 1)
	behindQuantity := left != nil && left.Field == model.FieldWeight && len(left.Phrase.Units) == 0
	return c.Field == fields.Unit || c.Field == "" && !c.Verbatim && !t.decided(fields.Unit) &&
		(c.Header == "" || c.Has(vocabulary.Unit) || behindQuantity) && t.Survey(c).AnyUnits()
}

func (t *Table) measureOf(units *Column) *Column {
	left, weights := t.Column(units.Index-1), t.mapped[model.FieldWeight]
	switch {
	case units.Has(vocabulary.Width):
		return t.Widths()
	case units.Has(vocabulary.Length):
		return t.mapped[model.FieldLength]
	case units.Has(vocabulary.Weight) || left == nil:
		return weights
	case fields.Of(left.Field).Dimensions&value.Mass != 0:
		return left
	case left.Has(vocabulary.Quantity|vocabulary.Stock) && weights.Has(vocabulary.Weight):
		return left // the unit of another quantity
	case fields.Of(left.Field).Dimensions != 0 &&
		!t.Survey(units).Sample(func(text string) bool { return value.Spelt(text, value.Mass).Name != "" }):
		return left
	}
	return weights
}

// suits keeps the unit of a quantity, such as "pcs", off a weight that stands elsewhere or states its own.
func (t *Table) suits(units, target *Column) bool {
	dimensions := fields.Of(target.Field).Dimensions
	switch {
	case units.Chosen:
		return true
	case target.Units != nil && target.Units.Has(vocabulary.Weight), meaning.UnitOf(target.Phrase, dimensions).Name != "":
		return false
	}
	return target.Field == model.FieldWeight && !target.Has(vocabulary.Weight) ||
		t.Survey(units).Sample(func(text string) bool { return value.Spelt(text, dimensions).Name != "" })
}
