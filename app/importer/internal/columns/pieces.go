package columns

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// settleAmounts runs once all columns are mapped. Where no column gives the orders' weight, one of the shop's may.
func (t *Table) settleAmounts() {
	weights := t.mapped[model.FieldWeight]
	if c := t.mapped[model.FieldCoilLength]; c != nil && !c.Chosen && t.mapped[model.FieldLength] == nil &&
		(weights == nil || t.Survey(weights).Filled < len(t.Rows) && t.mapped[model.FieldCount] != nil) {
		t.Assign(c, model.FieldLength)
	}
	if c := t.mapped[fields.Filler]; c != nil && weights == nil && t.mapped[model.FieldLength] == nil &&
		(t.decided(model.FieldWeight) || !t.hasFreeNumbers()) {
		t.Assign(c, model.FieldWeight)
		t.Fillers = true
	}
}

// hasFreeNumbers reports whether a column that is not mapped could hold a measure.
func (t *Table) hasFreeNumbers() bool {
	return slices.ContainsFunc(t.Columns, func(c *Column) bool {
		s := t.Survey(c)
		return c.Field == "" && s.Filled > s.Zero && s.Numeric() && !c.Has(vocabulary.Other|vocabulary.Customer|vocabulary.ID)
	})
}

// CountsOnly reports whether orders come as so many strips of a roll's whole length.
func (t *Table) CountsOnly() bool {
	c := t.mapped[model.FieldCount]
	return t.Kind == model.TableOrders && c != nil && t.mapped[model.FieldWeight] == nil && t.mapped[model.FieldLength] == nil &&
		(t.decided(model.FieldWeight) || c.Has(vocabulary.Rolls|vocabulary.Roll|vocabulary.Count|vocabulary.Strips) && !t.hasFreeNumbers())
}

// InMetres reports whether the table gives the lengths of its lines.
func (t *Table) InMetres() bool {
	if c := t.mapped[model.FieldLength]; c != nil {
		return len(t.Rows) == 0 || t.Survey(c).Numbers+t.Survey(c).Verbatim > t.Survey(c).Zero
	}
	c := t.mapped[model.FieldWeight]
	if c == nil || len(t.Rows) == 0 {
		return false
	}
	return value.Spelt(cmp.Or(c.Units.At(&t.Rows[0]).Text, t.Survey(c).Stated), value.Distance).Name != ""
}

// needsNoWeights reports whether the table can be read although it has no weights, and nothing to work them out from.
// A column of numbers that is not understood may hold the weights, and is asked about first.
func (t *Table) needsNoWeights() bool {
	return t.CountsOnly() || t.allInMetres() && (t.decided(model.FieldWeight) || !t.hasFreeNumbers())
}

func (t *Table) allInMetres() bool {
	return t.InMetres() && !slices.ContainsFunc(t.others(), func(other *Table) bool { return !other.InMetres() && !other.CountsOnly() })
}

// weightlessAnswers offers to do without weights, where the table can.
func (t *Table) weightlessAnswers(field model.Field) []notice.Answer {
	none := setting.ForField(setting.Map, t.Kind, model.FieldWeight, "")
	switch count := t.mapped[model.FieldCount]; {
	case field != model.FieldWeight:
	case t.allInMetres():
		return []notice.Answer{notice.Offer(model.Say("No weights: plan in metres"), none)}
	case t.Kind == model.TableOrders && count != nil:
		return []notice.Answer{notice.Offer(model.Say("None: \"{0}\" counts strips of a roll's whole length", count.Name()), none)}
	}
	return nil
}

// DropWeights makes notes of the columns in kg, which a job by length has no use for.
func (t *Table) DropWeights() {
	for _, c := range t.Columns {
		holdsMetres := c.Field == model.FieldWeight && t.mapped[model.FieldLength] == nil
		if spec := fields.Of(c.Field); !holdsMetres &&
			(spec.InMetres != "" || spec.Dimensions == value.WidthMass || c.Field == fields.CoilRange) {
			t.Release(c.Field)
		}
	}
}

// CoilsBesideTotal returns the columns that give the number of an order's coils and the weight of each, where another gives its weight.
func (t *Table) CoilsBesideTotal() (count, each *Column) {
	const ofOne = vocabulary.Roll | vocabulary.Rolls | vocabulary.Strip | vocabulary.Strips | vocabulary.Each | vocabulary.Count
	for _, c := range t.Columns {
		if c.Field != "" && c.Field != model.FieldCount || c.Verbatim || !c.Has(ofOne) || t.IsNote(c) || t.File.Exported() {
			continue
		}
		switch others := c.Phrase.Concepts &^ (ofOne | vocabulary.Unit | vocabulary.Net); {
		case others == vocabulary.Weight:
			each = cmp.Or(each, c)
		case others&^(vocabulary.Quantity|vocabulary.ID) == 0 && t.Survey(c).Numeric():
			count = cmp.Or(count, c)
		}
	}
	return count, each
}
