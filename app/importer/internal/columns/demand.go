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

// reviewLimits decides whether a minimum and a maximum weight bound the order or one strip coil.
func (t *Table) reviewLimits() {
	stated := func(field model.Field) *Column {
		if c := t.mapped[field]; c != nil && t.Survey(c).Filled > t.Survey(c).Zero {
			return c
		}
		return nil
	}
	least, most, leastCoil := stated(fields.MinWeight), stated(model.FieldMaxWeight), stated(fields.MinCoil)
	t.Release(fields.MinWeight)
	t.Release(fields.MinCoil)
	balance := slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Field == "" && t.Survey(c).Negative > 0 })
	switch {
	case least != nil && t.mapped[model.FieldWeight] == nil && !t.decided(model.FieldWeight) && !balance:
		t.Assign(least, model.FieldWeight)
		t.warnGuess(least)
		return
	case least != nil:
		leastCoil = least
	}
	if most != nil && !most.Chosen && !most.Has(vocabulary.Order|vocabulary.Total) && !t.boundsOrders(least, most) {
		key, none := t.Key(most), setting.ForField(setting.Map, t.Kind, model.FieldMaxWeight, "")
		t.open[model.FieldMaxWeight] = true
		t.log.Ask(t.HeaderPlace(most), model.Say("Does \"{0}\" limit the weight of the whole order, or of one strip coil?", most.Name()),
			notice.Offer(model.Say("One strip coil"), setting.ForField(setting.Map, t.Kind, model.FieldMaxCoil, key)),
			notice.Offer(model.Say("The whole order"), setting.ForField(setting.Map, t.Kind, model.FieldMaxWeight, key)),
			notice.Offer(model.Say("Neither: keep it as a note"), none))
	}
	if leastCoil != nil {
		t.log.Warn(t.HeaderPlace(leastCoil), model.Say("\"{0}\" is kept as a note only. The plan does not enforce a minimum coil weight.", leastCoil.Name()))
	}
}

// boundsOrders reports whether the limits lie around the ordered weights, as an order's do and a coil's do only by chance.
func (t *Table) boundsOrders(least, most *Column) bool {
	weights := t.mapped[model.FieldWeight]
	if weights == nil {
		return least == nil
	}
	misfits, limits := 0, 0
	for i := range t.Rows {
		row := &t.Rows[i]
		weight, limit := t.numberIn(weights, row), t.numberIn(most, row)
		if limit == 0 || weight == 0 {
			continue
		}
		limits++
		if weight < 0 || limit < weight || least != nil && (t.numberIn(least, row) > weight || limit > 2*weight) {
			misfits++
		}
	}
	return misfits == 0 || least == nil && weights.Sign == 0 && 2*misfits <= limits
}

// reviewTolerance asks about a bare "Tolerance" whose values could be those of the width.
func (t *Table) reviewTolerance() {
	c := t.mapped[fields.Tolerance]
	if c == nil || c.Chosen || c.Phrase.Concepts != vocabulary.Tolerance || len(c.Phrase.Units) > 0 {
		return
	}
	largest, m := 0.0, fields.NewMeter(fields.Tolerance, value.UnknownMark)
	for i := range t.Rows {
		cell := c.At(&t.Rows[i])
		if amount, _ := fields.AmountOf(cell); amount.Unit == "%" || slices.Contains([]rune(cell.Text), '%') {
			return
		}
		number, _, _ := m.Read(cell)
		largest = max(largest, number)
	}
	if largest > 1 {
		return
	}
	t.Release(fields.Tolerance)
	if largest > 0 {
		mapped := setting.ForField(setting.Map, t.Kind, fields.Tolerance, t.Key(c))
		t.log.Ask(t.HeaderPlace(c), model.Say("Is \"{0}\" the over-delivery that an order allows?", c.Name()),
			notice.Offer(model.Say("No: keep it as a note"), setting.ForField(setting.Map, t.Kind, fields.Tolerance, "")),
			notice.Offer(model.Say("Yes, in %"), mapped, setting.ForField(setting.Unit, t.Kind, fields.Tolerance, "%")),
			notice.Offer(model.Say("Yes, as a fraction: 0.05 is 5%"), mapped,
				setting.ForField(setting.Unit, t.Kind, fields.Tolerance, "fraction")))
	}
}

// siftSigned keeps the rows of a balance that have the sign of the demand, and those whose cell cannot be read.
func (t *Table) siftSigned() {
	c := t.mapped[model.FieldWeight]
	if c == nil || c.Sign == 0 {
		return
	}
	var kept, others []sheet.Row
	for _, row := range t.Rows {
		if amount, ok := fields.AmountOf(c.At(&row)); fields.IsBlank(c.At(&row)) || ok && amount.Under(value.UnknownMark)*c.Sign <= 0 {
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
