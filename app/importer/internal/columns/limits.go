package columns

import (
	"math"
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// reviewLimits decides whether a minimum and a maximum weight bound the order or one strip coil.
func (t *Table) reviewLimits() {
	defer t.warnOfLimits()
	least, most := t.stated(model.FieldMinWeight), t.stated(model.FieldMaxWeight)
	balance := slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Field == "" && t.Survey(c).Negative > 0 })
	if least != nil && !least.Chosen && t.mapped[model.FieldWeight] == nil && !t.decided(model.FieldWeight) && !balance {
		t.Assign(least, model.FieldWeight)
		t.warnGuess(least)
		return
	}
	if most != nil && !namesOrder(most) && !t.boundsOrders(least, most) {
		key, none := t.Key(most), setting.ForField(setting.Map, t.Kind, model.FieldMaxWeight, "")
		t.open[model.FieldMaxWeight], t.open[model.FieldMinWeight] = true, true
		t.log.Ask(t.HeaderPlace(most), model.Say("Does \"{0}\" limit the weight of the whole order, or of one strip coil?", most.Name()),
			notice.Offer(model.Say("One strip coil"), setting.ForField(setting.Map, t.Kind, model.FieldMaxCoil, key)),
			notice.Offer(model.Say("The whole order"), setting.ForField(setting.Map, t.Kind, model.FieldMaxWeight, key)),
			notice.Offer(model.Say("Neither: keep it as a note"), none))
		return
	}
	if least != nil && !namesOrder(least) {
		t.reviewLeast(least, most)
	}
}

// stated returns a field's column if it holds more than zeros.
func (t *Table) stated(field model.Field) *Column {
	if c := t.mapped[field]; c != nil && t.Survey(c).Filled > t.Survey(c).Zero {
		return c
	}
	return nil
}

func namesOrder(c *Column) bool { return c.Chosen || c.Has(vocabulary.Order|vocabulary.Total) }

// reviewLeast lets a bare minimum bound what the maximum beside it bounds. A wrong guess would leave orders short unnoticed.
func (t *Table) reviewLeast(least, most *Column) {
	const lowestShare = 0.7
	weights := t.mapped[model.FieldWeight]
	nearWeights := weights != nil && !slices.ContainsFunc(t.Rows, func(row sheet.Row) bool {
		limit, weight := t.numberIn(least, &row), math.Abs(t.numberIn(weights, &row))
		return limit != 0 && weight != 0 && (limit > weight || limit < lowestShare*weight)
	})
	mostCoil := t.mapped[model.FieldMaxCoil]
	switch {
	case most == nil && mostCoil != nil && !mostCoil.Has(vocabulary.Roll|vocabulary.Strip) && t.mapped[model.FieldMinCoil] == nil &&
		!t.decided(model.FieldMinCoil):
		t.Assign(least, model.FieldMinCoil)
		t.warnGuess(least)
	case nearWeights && most != nil:
	case nearWeights:
		t.warnGuess(least)
	default:
		t.Release(model.FieldMinWeight)
		t.log.Warn(t.HeaderPlace(least), model.Say("\"{0}\" may limit the order or one coil, so it is kept as a note only. To enforce it, map it to \"{1}\" or to \"{2}\".",
			least.Name(), fields.Name(model.FieldMinWeight), fields.Name(model.FieldMinCoil)))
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
	defer t.reviewLowerSide()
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

// reviewLowerSide keeps a "Tolerance -" only with a per cent sign, or beside the upper side. Alone it may be that of the width.
func (t *Table) reviewLowerSide() {
	c := t.mapped[model.FieldUnderPercent]
	if c != nil && !c.Chosen && t.mapped[fields.Tolerance] == nil && t.EvidentUnit(c).Name == "" &&
		vocabulary.ParseShop(c.Header).Terms == 0 {
		t.Release(model.FieldUnderPercent)
	}
}

// limitDoubts lists the units that a tolerance or a coil limit without one could be in, where it is not plain.
func (t *Table) limitDoubts(c *Column) []string {
	switch s := t.Survey(c); {
	case c.Field == fields.Tolerance && s.Largest <= 0.25 && (c.Phrase.Concepts != vocabulary.Tolerance || c.Chosen):
		return []string{"fraction", "%"}
	case c.Field == model.FieldUnderPercent && s.Largest <= 0.25 && t.followedShopUnit(c).Name == "":
		return []string{"fraction", "%"}
	case (c.Field == model.FieldMaxCoil || c.Field == model.FieldMinCoil) && c.Meter.Unit.Name == "t" && s.Largest > 100:
		return []string{"kg", "t"}
	}
	return nil
}

// reviewShares asks about small percentages under a header that is not known, which are most often the over-delivery.
func (t *Table) reviewShares() {
	const mostPercent = 30
	if t.mapped[fields.Tolerance] != nil || t.mapped[model.FieldMaxWeight] != nil || t.decided(fields.Tolerance) {
		return
	}
	for _, c := range t.Spare() {
		if s := t.Survey(c); t.isShare(c) && c.Phrase.Unknown > 0 && s.Numbers > s.Zero && s.Largest <= mostPercent &&
			!c.Says(vocabulary.Asides) && !c.isTaken() && !c.isLeft() {
			c.Used = true
			t.log.Ask(t.HeaderPlace(c), model.Say("Is \"{0}\" the over-delivery that an order allows?", c.Name()),
				t.NoteAnswer(model.Say("No: keep it as a note"), c), t.MapAnswer(model.Say("Yes, in %"), fields.Tolerance, c))
			return
		}
	}
}
