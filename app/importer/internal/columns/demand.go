package columns

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

func negativeAnswer(t *Table, c *Column) notice.Answer {
	return notice.Offer(model.Say("The negative values of \"{0}\"", c.Name()),
		setting.ForField(setting.Map, t.Kind, model.FieldWeight, "-"+t.Key(c)))
}

// reviewDemand asks about a balance, in which a shortage is negative. A stray minus in a weight is only a bad cell.
func (t *Table) reviewDemand() {
	c := t.mapped[model.FieldWeight]
	if c == nil || c.Sign != 0 {
		return
	}
	s := t.Survey(c)
	plainWeight := c.Has(vocabulary.Weight) && !c.Has(vocabulary.Demand|vocabulary.Open)
	if s.Negative == 0 || (plainWeight || c.Chosen) && 2*s.Negative <= s.Numbers-s.Zero || c.Has(vocabulary.Order) && plainWeight {
		return
	}
	first := slices.IndexFunc(t.Rows, func(row sheet.Row) bool { return t.numberIn(c, &row) < 0 })
	t.open[model.FieldWeight] = true
	t.log.Ask(t.Place(c, t.Rows[max(first, 0)].Number),
		model.Say("\"{0}\" is negative in {1} of {2} rows. Which values are the weight to cut?", c.Name(), model.Number(s.Negative), model.Number(len(t.Rows))),
		negativeAnswer(t, c), notice.Offer(model.Say("The positive values of \"{0}\"", c.Name()),
			setting.ForField(setting.Map, t.Kind, model.FieldWeight, "+"+t.Key(c))))
}

// numberIn is a cell's weight before the units are settled, and 0 where it has none.
func (t *Table) numberIn(c *Column, row *sheet.Row) float64 {
	amount, _ := fields.AmountOf(c.At(row))
	weights := cmp.Or(t.mapped[model.FieldWeight], c)
	unit := cmp.Or(value.Spelt(amount.Unit, value.Mass), meaning.UnitOf(c.Phrase, value.Mass), meaning.UnitOf(weights.Phrase, value.Mass))
	return amount.Under(c.Meter.Decimal) * cmp.Or(unit.Factor, 1)
}

// siftSigned keeps the rows of a balance that have the sign of the demand, and those whose cell cannot be read.
func (t *Table) siftSigned() {
	c := t.mapped[model.FieldWeight]
	if c == nil || c.Sign == 0 {
		return
	}
	var kept, others []sheet.Row
	for _, row := range t.Rows {
		amount, ok := fields.AmountOf(c.At(&row))
		filler, _ := fields.AmountOf(t.mapped[fields.Filler].At(&row))
		if (fields.IsBlank(c.At(&row)) || ok && amount.Under(value.UnknownMark)*c.Sign <= 0) && filler.Under(value.UnknownMark) <= 0 {
			others = append(others, row)
		} else {
			kept = append(kept, row)
		}
	}
	if t.setRows(kept); len(others) > 0 {
		t.log.Leave(t.HeaderPlace(c), model.Say("Rows in which \"{0}\" shows no demand were left out: {1}.", c.Name(), notice.RowList(others)))
	}
}

// ReviewGroups keeps a "Group" column as a note where there are no limits at all: it groups something else.
func (t *Table) ReviewGroups(jobHasGroups bool) {
	c := t.mapped[model.FieldGroup]
	limited := slices.ContainsFunc(t.set, func(t *Table) bool { return t.mapped[model.FieldMaxLoss] != nil && len(t.Rows) > 0 })
	if c != nil && !c.Chosen && !limited && !jobHasGroups && t.Survey(c).Verbatim == 0 {
		t.Release(model.FieldGroup)
		if len(t.Rows) > 0 {
			t.log.Warn(t.HeaderPlace(c), model.Say("No loss limits were found, so \"{0}\" is kept as a note only.", c.Name()))
		}
	}
}
