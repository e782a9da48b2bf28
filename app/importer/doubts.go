package importer

import (
	"cmp"
	"math"
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// review looks for mappings that the headers allow but the numbers speak against, and for columns that are missing.
func (r *run) review(t *table) {
	if t.kind == model.TableGroups {
		r.require(t, model.FieldID, t.mapped[model.FieldID] != nil)
		r.require(t, model.FieldMaxLoss, t.mapped[model.FieldMaxLoss] != nil)
		return
	}
	if t.kind == model.TableOrders {
		r.reviewDemand(t)
		r.reviewLimits(t)
		r.reviewTolerance(t)
	} else {
		r.reviewCount(t)
		r.reviewPrice(t)
	}
	r.reviewSpecificWeight(t)
	lengths := t.mapped[model.FieldLength]
	byLength := lengths != nil && t.survey(lengths).numbers > t.survey(lengths).zero &&
		(t.kind == model.TableOrders || t.mapped[fields.SpecificWeight] != nil || t.mapped[fields.Thickness] != nil || t.mapped[fields.Size] != nil)
	r.require(t, model.FieldWidth, t.widths() != nil)
	r.require(t, model.FieldWeight, t.mapped[model.FieldWeight] != nil || byLength)
	if c := t.mapped[model.FieldCount]; t.kind == model.TableOrders && c != nil && !c.chosen && !t.weighsByLength() && !t.weighsEach() {
		t.release(model.FieldCount)
	}
}

// weighsEach reports whether an order's weight is that of one of its coils.
func (t *table) weighsEach() bool {
	return t.mapped[model.FieldWeight].has(vocabulary.Each | vocabulary.Unit | vocabulary.Count)
}

func (r *run) require(t *table, field model.Field, found bool) {
	if found || t.open[field] {
		return
	}
	var offered []*column
	for _, c := range t.columns {
		if s := t.survey(c); (c.field == "" || c.field == model.FieldCount) && s.filled > s.zero && (s.numeric() || field == model.FieldID) {
			offered = append(offered, c)
		}
	}
	if len(offered) == 0 {
		t.open[field] = true
		r.fail(t.headerPlace(nil), model.Say("The column \"{0}\" is missing. Add it, or map it. The columns are: {1}.", FieldName(field), t.headerList()))
		return
	}
	var negatives []Answer
	for _, c := range offered {
		if field == model.FieldWeight && t.survey(c).negative > 0 {
			negatives = append(negatives, negativeAnswer(t, c))
		}
	}
	r.askColumn(t, field, model.Say("No column was recognised as \"{0}\". Which is it?", FieldName(field)), offered, negatives...)
}

func negativeAnswer(t *table, c *column) Answer {
	return answer(model.Say("The negative values of \"{0}\"", c.name()), fieldSetting(flagMap, t.kind, model.FieldWeight, "-"+t.key(c)))
}

// reviewDemand asks about a balance, in which a shortage is negative. A stray minus in a weight is only a bad cell.
func (r *run) reviewDemand(t *table) {
	c := t.mapped[model.FieldWeight]
	if c == nil || c.sign != 0 {
		return
	}
	s := t.survey(c)
	plainWeight := c.has(vocabulary.Weight) && !c.has(vocabulary.Demand|vocabulary.Open)
	if s.negative == 0 || (plainWeight || c.chosen) && 2*s.negative <= s.numbers-s.zero || c.has(vocabulary.Order) && plainWeight {
		return
	}
	first := slices.IndexFunc(t.rows, func(row sheet.Row) bool { return t.numberIn(c, &row) < 0 })
	t.open[model.FieldWeight] = true
	r.ask(t.place(c, t.rows[max(first, 0)].Number), model.Say("\"{0}\" is negative in {1} of {2} rows. Which values are the weight to cut?", c.name(), model.Number(s.negative), model.Number(len(t.rows))),
		negativeAnswer(t, c), answer(model.Say("The positive values of \"{0}\"", c.name()), fieldSetting(flagMap, t.kind, model.FieldWeight, "+"+t.key(c))))
}

// numberIn is a cell's weight before the units are settled, and 0 where it has none.
func (t *table) numberIn(c *column, row *sheet.Row) float64 {
	amount, _ := fields.AmountOf(c.at(row))
	weights := cmp.Or(t.mapped[model.FieldWeight], c)
	unit := cmp.Or(value.Spelt(amount.Unit, value.Mass), unitOf(c.phrase, value.Mass), unitOf(weights.phrase, value.Mass))
	return amount.Under(c.meter.Decimal) * cmp.Or(unit.Factor, 1)
}

// reviewLimits decides whether a minimum and a maximum weight bound the order or one strip coil.
func (r *run) reviewLimits(t *table) {
	stated := func(field model.Field) *column {
		if c := t.mapped[field]; c != nil && t.survey(c).filled > t.survey(c).zero {
			return c
		}
		return nil
	}
	least, most, leastCoil := stated(fields.MinWeight), stated(model.FieldMaxWeight), stated(fields.MinCoil)
	t.release(fields.MinWeight)
	t.release(fields.MinCoil)
	balance := slices.ContainsFunc(t.columns, func(c *column) bool { return c.field == "" && t.survey(c).negative > 0 })
	switch {
	case least != nil && t.mapped[model.FieldWeight] == nil && !t.decided(model.FieldWeight) && !balance:
		t.assign(least, model.FieldWeight)
		r.warnGuess(t, least)
		return
	case least != nil:
		leastCoil = least
	}
	if most != nil && !most.chosen && !most.has(vocabulary.Order|vocabulary.Total) && !t.boundsOrders(least, most) {
		key, none := t.key(most), fieldSetting(flagMap, t.kind, model.FieldMaxWeight, "")
		t.open[model.FieldMaxWeight] = true
		r.ask(t.headerPlace(most), model.Say("Does \"{0}\" limit the weight of the whole order, or of one strip coil?", most.name()),
			answer(model.Say("One strip coil"), fieldSetting(flagMap, t.kind, model.FieldMaxCoil, key)),
			answer(model.Say("The whole order"), fieldSetting(flagMap, t.kind, model.FieldMaxWeight, key)),
			answer(model.Say("Neither: keep it as a note"), none))
	}
	if leastCoil != nil {
		r.warn(t.headerPlace(leastCoil), model.Say("\"{0}\" is kept as a note only. The plan does not enforce a minimum coil weight.", leastCoil.name()))
	}
}

// boundsOrders reports whether the limits lie around the ordered weights, as an order's do and a coil's do only by chance.
func (t *table) boundsOrders(least, most *column) bool {
	weights := t.mapped[model.FieldWeight]
	if weights == nil {
		return least == nil
	}
	misfits, limits := 0, 0
	for i := range t.rows {
		row := &t.rows[i]
		weight, limit := t.numberIn(weights, row), t.numberIn(most, row)
		if limit == 0 || weight == 0 {
			continue
		}
		limits++
		if weight < 0 || limit < weight || least != nil && (t.numberIn(least, row) > weight || limit > 2*weight) {
			misfits++
		}
	}
	return misfits == 0 || least == nil && weights.sign == 0 && 2*misfits <= limits
}

// reviewTolerance asks about a bare "Tolerance" whose values could be those of the width.
func (r *run) reviewTolerance(t *table) {
	c := t.mapped[fields.Tolerance]
	if c == nil || c.chosen || c.phrase.Concepts != vocabulary.Tolerance || len(c.phrase.Units) > 0 {
		return
	}
	largest, m := 0.0, fields.NewMeter(fields.Tolerance, value.UnknownMark)
	for i := range t.rows {
		cell := c.at(&t.rows[i])
		if amount, _ := fields.AmountOf(cell); amount.Unit == "%" || slices.Contains([]rune(cell.Text), '%') {
			return
		}
		number, _, _ := m.Read(cell)
		largest = max(largest, number)
	}
	if largest > 1 {
		return
	}
	t.release(fields.Tolerance)
	if largest > 0 {
		mapped := fieldSetting(flagMap, t.kind, fields.Tolerance, t.key(c))
		r.ask(t.headerPlace(c), model.Say("Is \"{0}\" the over-delivery that an order allows?", c.name()),
			answer(model.Say("No: keep it as a note"), fieldSetting(flagMap, t.kind, fields.Tolerance, "")),
			answer(model.Say("Yes, in %"), mapped, fieldSetting(flagUnit, t.kind, fields.Tolerance, "%")),
			answer(model.Say("Yes, as a fraction: 0.05 is 5%"), mapped, fieldSetting(flagUnit, t.kind, fields.Tolerance, "fraction")))
	}
}

// reviewCount asks about a large "Quantity" beside the weight, unless it only repeats the weight.
func (r *run) reviewCount(t *table) {
	weights := t.mapped[model.FieldWeight]
	if t.mapped[model.FieldCount] != nil || t.decided(model.FieldCount) || weights == nil {
		return
	}
	for _, c := range t.columns {
		if c.field != "" || c.verbatim || c.phrase.Concepts&^(vocabulary.Stock|vocabulary.Roll) != vocabulary.Quantity || len(c.phrase.Units)+c.phrase.Unknown > 0 {
			continue
		}
		s := t.survey(c)
		differs := slices.ContainsFunc(t.rows, func(row sheet.Row) bool {
			return math.Abs(t.numberIn(c, &row)-t.numberIn(weights, &row)) > 0.2*t.numberIn(weights, &row)
		})
		if s.numbers > 0 && !s.broken && !s.measured() && differs {
			r.ask(t.headerPlace(c), model.Say("Is \"{0}\" the number of rolls in each line?", c.name()),
				answer(model.Say("Yes, the number of rolls"), fieldSetting(flagMap, t.kind, model.FieldCount, t.key(c))),
				answer(model.Say("No: keep it as a note"), fieldSetting(flagMap, t.kind, model.FieldCount, "")))
			return
		}
	}
}

// reviewPrice does without a price that may be that of a tonne or of the whole roll.
func (r *run) reviewPrice(t *table) {
	const dearestKg = 100
	if c := t.mapped[model.FieldPrice]; c != nil && !c.chosen && t.statedUnit(c).Name == "" && (t.survey(c).largest > dearestKg || t.evidentUnit(t.widths()).Imperial) {
		t.release(model.FieldPrice)
		r.warn(t.headerPlace(c), model.Say("\"{0}\" does not say what weight the price is for, so it is kept as a note. Add \"per kg\" or \"per t\" to the header.", c.name()))
	}
}

// reviewSpecificWeight asks about a bare "specific weight" of 7.85 beside a thickness, which is often the density.
func (r *run) reviewSpecificWeight(t *table) {
	c := t.mapped[fields.SpecificWeight]
	if c == nil || c.chosen || !t.weighsByLength() || t.evidentUnit(c).Name != "" || t.mapped[fields.Density] != nil || t.mapped[fields.Thickness] == nil && t.mapped[fields.Size] == nil {
		return
	}
	metal := func(gramsPerCm3 float64) bool {
		return gramsPerCm3 >= 7.5 && gramsPerCm3 <= 9 || gramsPerCm3 >= 2.65 && gramsPerCm3 <= 2.8
	}
	if largest := t.survey(c).largest; metal(largest / 1000) {
		t.assign(c, fields.Density)
	} else if metal(largest) {
		t.open[fields.SpecificWeight], t.open[model.FieldWeight] = true, true
		r.ask(t.headerPlace(c), model.Say("Is \"{0}\" the density, or the weight of a square metre?", c.name()),
			answer(model.Say("The density"), fieldSetting(flagMap, t.kind, fields.Density, t.key(c))),
			answer(model.Say("The weight of a square metre"), fieldSetting(flagMap, t.kind, fields.SpecificWeight, t.key(c))))
	}
}
