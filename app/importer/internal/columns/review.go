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

// review looks for mappings that the headers allow but the numbers speak against, and for columns that are missing.
func (t *Table) review() {
	if t.Kind == model.TableGroups {
		t.require(model.FieldID, t.mapped[model.FieldID] != nil)
		t.require(model.FieldMaxLoss, t.mapped[model.FieldMaxLoss] != nil)
		return
	}
	t.reviewGauge()
	t.findProduct()
	if t.Kind == model.TableOrders {
		t.reviewCoils()
		t.reviewDemand()
		t.reviewLimits()
		t.reviewTolerance()
		t.reviewShares()
	} else {
		t.reviewCount()
		t.reviewPrice()
	}
	t.reviewSpecificWeight()
	lengths := t.mapped[model.FieldLength]
	byLength := lengths != nil && t.Survey(lengths).Numbers > t.Survey(lengths).Zero &&
		(t.Kind == model.TableOrders || t.mapped[fields.SpecificWeight] != nil || t.mapped[model.FieldThickness] != nil ||
			t.mapped[fields.Size] != nil)
	t.require(model.FieldWidth, t.Widths() != nil)
	t.require(model.FieldWeight, t.mapped[model.FieldWeight] != nil || byLength || t.needsNoWeights())
	if c := t.mapped[model.FieldCount]; t.Kind == model.TableOrders && c != nil && !c.Chosen && !t.WeighsByLength() && !t.WeighsEach() &&
		!t.CountsOnly() {
		t.Release(model.FieldCount)
	}
}

func (t *Table) require(field model.Field, found bool) {
	if found || t.open[field] {
		return
	}
	var offered []*Column
	for _, c := range t.Columns {
		if s := t.Survey(c); (c.Field == "" || c.Field == model.FieldCount) && s.Filled > s.Zero && t.mayHold(c, field) {
			offered = append(offered, c)
		}
	}
	if len(offered) == 0 {
		t.open[field] = true
		t.log.Fail(t.HeaderPlace(nil), model.Say("The column \"{0}\" is missing. Add it, or map it. The columns are: {1}.", fields.Name(field), t.HeaderList()))
		return
	}
	var more []notice.Answer
	for _, c := range offered {
		if field == model.FieldWeight && t.Survey(c).Negative > 0 {
			more = append(more, negativeAnswer(t, c))
		}
	}
	if periods := periodsAmong(offered); periods != nil && field == model.FieldWeight {
		more = append(more, t.sumAnswer(field, periods))
	}
	t.askColumn(field, model.Say("No column was recognised as \"{0}\". Which is it?", fields.Name(field)), offered,
		append(more, t.weightlessAnswers(field)...)...)
}

// mayHold keeps a thickness, a date or the like from being offered as a width or a weight.
func (t *Table) mayHold(c *Column, field model.Field) bool {
	const thickestMm = 3
	s, dimensions := t.Survey(c), fields.Of(field).Dimensions
	if dimensions == 0 {
		return true
	}
	foreign := len(c.Phrase.Units) > 0 &&
		!slices.ContainsFunc(c.Phrase.Units, func(names []string) bool { return value.Among(names, dimensions).Name != "" })
	gauges := field == model.FieldWeight && s.Largest <= thickestMm && s.Broken && t.isStockedThickness(c)
	return s.Numeric() && !foreign && !gauges && !c.Has(vocabulary.Thickness) && !c.Says(vocabulary.Properties)
}

func (t *Table) isStockedThickness(c *Column) bool {
	return slices.ContainsFunc(t.others(), func(other *Table) bool {
		known := other.mapped[model.FieldThickness]
		return known != nil && slices.Contains(other.countsOf(known), t.countsOf(c)[0])
	})
}

// reviewCount asks about a large "Quantity" beside the weight, unless it only repeats the weight.
func (t *Table) reviewCount() {
	weights := t.mapped[model.FieldWeight]
	if t.mapped[model.FieldCount] != nil || t.decided(model.FieldCount) || weights == nil {
		return
	}
	for _, c := range t.Columns {
		if c.Field != "" || c.Used || c.Verbatim || t.IsNote(c) ||
			c.Phrase.Concepts&^(vocabulary.Stock|vocabulary.Roll) != vocabulary.Quantity ||
			len(c.Phrase.Units)+c.Phrase.Unknown > 0 {
			continue
		}
		s := t.Survey(c)
		differs := slices.ContainsFunc(t.Rows, func(row sheet.Row) bool {
			return math.Abs(t.numberIn(c, &row)-t.numberIn(weights, &row)) > 0.2*t.numberIn(weights, &row)
		})
		if s.Numbers > 0 && !s.Broken && !t.measured(c) && differs {
			t.askCount(true, c)
			return
		}
	}
}

// reviewPrice does without a price that may be that of a tonne or of the whole roll.
func (t *Table) reviewPrice() {
	const dearestKg = 100
	if c := t.mapped[model.FieldPrice]; c != nil && !c.Chosen && t.statedUnit(c).Name == "" &&
		(t.Survey(c).Largest > dearestKg || t.EvidentUnit(t.Widths()).Imperial) {
		t.Release(model.FieldPrice)
		t.log.Warn(t.HeaderPlace(c), model.Say("\"{0}\" does not say what weight the price is for, so it is kept as a note. Add \"per kg\" or \"per t\" to the header.", c.Name()))
	}
}

// reviewSpecificWeight asks about a bare "specific weight" of 7.85 beside a thickness, which is often the density.
func (t *Table) reviewSpecificWeight() {
	c := t.mapped[fields.SpecificWeight]
	if c == nil || c.Chosen || !t.WeighsByLength() || t.EvidentUnit(c).Name != "" || t.mapped[model.FieldDensity] != nil ||
		t.mapped[model.FieldThickness] == nil && t.mapped[fields.Size] == nil {
		return
	}
	metal := func(gramsPerCm3 float64) bool {
		return gramsPerCm3 >= 7.5 && gramsPerCm3 <= 9 || gramsPerCm3 >= 2.65 && gramsPerCm3 <= 2.8
	}
	if largest := t.Survey(c).Largest; metal(largest / 1000) {
		t.Assign(c, model.FieldDensity)
	} else if metal(largest) {
		t.open[fields.SpecificWeight], t.open[model.FieldWeight] = true, true
		t.log.Ask(t.HeaderPlace(c), model.Say("Is \"{0}\" the density, or the weight of a square metre?", c.Name()),
			notice.Offer(model.Say("The density"), setting.ForField(setting.Map, t.Kind, model.FieldDensity, t.Key(c))),
			notice.Offer(model.Say("The weight of a square metre"), setting.ForField(setting.Map, t.Kind, fields.SpecificWeight, t.Key(c))))
	}
}

// FindIDs takes the first column for the ids where no header names one, if its texts all differ.
func (t *Table) FindIDs() {
	if t.mapped[model.FieldID] != nil || len(t.Rows) == 0 || t.open[model.FieldWidth] || t.open[model.FieldWeight] {
		return
	}
	for _, c := range t.Columns {
		free := c.Field == "" && !c.Used && (c == t.Columns[0] || c.Has(vocabulary.Article|vocabulary.Material)) ||
			c.Field == model.FieldMaterial && c.Noted
		if free && !t.decided(model.FieldID) && !c.Has(vocabulary.Customer) && t.Distinct(c) {
			t.Assign(c, model.FieldID)
			c.Noted = false
			t.warnGuess(c)
			return
		}
	}
	t.log.Warn(t.HeaderPlace(nil), model.Say("No column holds the ids, so each line is named after its row."))
}
