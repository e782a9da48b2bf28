package columns

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/evidence"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// WeighsEach reports whether a weight beside a count is that of one roll or coil, rather than of the whole line.
func (t *Table) WeighsEach() bool {
	weights := t.mapped[model.FieldWeight]
	switch choice, _ := t.settings.Last(setting.Weights, t.Kind, ""); {
	case cmp.Or(choice, t.weighs) != "":
		return cmp.Or(choice, t.weighs) == each
	case t.Kind == model.TableStock:
		return !weights.Has(vocabulary.Total | vocabulary.Stock)
	}
	return weights.Has(vocabulary.Each|vocabulary.Unit|vocabulary.Count) ||
		t.mapped[model.FieldCount] != nil && t.mapped[model.FieldCount].Chosen
}

// The values of --weights.
const each, total = "each", "total"

func (t *Table) countsOf(c *Column) evidence.Series {
	counts := make(evidence.Series, min(len(t.Rows), evidenceRows))
	for i := range counts {
		amount, _ := fields.AmountOf(c.At(&t.Rows[i]))
		counts[i] = amount.Under(value.UnknownMark)
	}
	return counts
}

// spareCounts returns the spare columns of small whole numbers.
func (t *Table) spareCounts() []*Column {
	const mostRolls = 500
	return where(t.Spare(), func(c *Column) bool {
		s := t.Survey(c)
		return s.Numbers == s.Filled && s.Bare == s.Numbers && !s.Broken && s.Negative == 0 && 3*s.Zero < s.Numbers && s.Largest > 1 &&
			s.Largest <= mostRolls &&
			len(c.Phrase.Units) == 0 && !c.isAside() && !c.isPeriod()
	})
}

// findProduct looks for a count, a weight of each and their product, of which one of the last two is the weight that is read.
func (t *Table) findProduct() {
	weights := t.mapped[model.FieldWeight]
	if weights == nil || t.open[model.FieldWeight] || t.decided(model.FieldCount) && t.mapped[model.FieldCount] == nil {
		return
	}
	counts := []*Column{t.mapped[model.FieldCount]}
	if counts[0] == nil {
		counts = t.spareCounts()
	}
	read, others := t.numbersOf(weights, weights), t.spareNumbers(weights)
	for _, count := range counts {
		times := t.countsOf(count)
		for _, other := range where(others, func(n number) bool { return n.Column != count }) {
			switch {
			case evidence.IsProduct(other.values, times, read.values):
				t.weighs = each
			case evidence.IsProduct(read.values, times, other.values):
				t.weighs = total
			default:
				continue
			}
			if other.Used = true; count.Field == "" && (t.Kind == model.TableStock || t.weighs == each) {
				t.Assign(count, model.FieldCount)
				t.warnGuess(count)
			}
			return
		}
	}
}

// reviewCoils multiplies the weight of one coil by the number of coils that an order asks for.
func (t *Table) reviewCoils() {
	weights, count := t.mapped[model.FieldWeight], t.mapped[model.FieldCount]
	if weights == nil || t.weighsIsSettled() || weights.Has(vocabulary.Order|vocabulary.Demand|vocabulary.Total|vocabulary.Open) {
		return
	}
	single := weights.Has(vocabulary.Roll | vocabulary.Each | vocabulary.Unit | vocabulary.Count)
	if spare := where(t.spareCounts(), t.mayCount); count == nil && len(spare) > 0 && !t.decided(model.FieldCount) {
		if single || weights.Phrase.Unknown > 0 {
			t.askCount(true, spare[0])
		}
		return
	}
	switch {
	case count == nil || t.Survey(count).Largest <= 1 || t.WeighsEach():
	case single:
		t.weighs = each
		t.log.Warn(t.HeaderPlace(count), model.Say("\"{0}\" was multiplied by \"{1}\".", weights.Name(), count.Name()))
	case weights.Has(vocabulary.Strip) || weights.Phrase.Unknown > 0:
		t.askWeighs(true, total)
	}
}

func (t *Table) weighsIsSettled() bool {
	_, chosen := t.settings.Last(setting.Weights, t.Kind, "")
	return chosen || t.weighs != "" || t.open[model.FieldWeight] || t.File.Exported()
}

// mayCount reports whether a column of small whole numbers has a header that leaves its meaning open.
func (t *Table) mayCount(c *Column) bool {
	open := c.Phrase.Unknown > 0 && !c.Has(vocabulary.Other|vocabulary.Location|vocabulary.Customer|vocabulary.Status|vocabulary.Grade)
	return (open || c.Has(vocabulary.Quantity|vocabulary.Rolls)) && t.tallies(c) && !t.sharesValues(c) && t.Survey(c).Filled == len(t.Rows)
}

func (t *Table) askCount(evidence bool, c *Column) {
	c.Used = true
	t.log.Raise(evidence, t.HeaderPlace(c), model.Say("Is \"{0}\" the number of rolls in each line?", c.Name()),
		t.NoteAnswer(model.Say("No: keep it as a note"), c), t.MapAnswer(model.Say("Yes, the number of rolls"), model.FieldCount, c))
}

func (t *Table) askWeighs(evidence bool, assumed string) {
	answers := []notice.Answer{
		notice.Offer(model.Say("Of one roll"), setting.ForTable(setting.Weights, t.Kind, each)),
		notice.Offer(model.Say("Of the whole line"), setting.ForTable(setting.Weights, t.Kind, total)),
	}
	if assumed == total {
		slices.Reverse(answers)
	}
	weights := t.mapped[model.FieldWeight]
	t.log.Raise(evidence, t.HeaderPlace(weights),
		model.Say("Is \"{0}\" the weight of one roll, or of all that \"{1}\" counts?", weights.Name(), t.mapped[model.FieldCount].Name()), answers...)
}

// perMm is each stock line's weight for a millimetre of width, as it stands and divided by the count.
// Rolls of one store have much the same diameter, so the right reading varies least.
type perMm struct{ line, roll evidence.Series }

func (t *Table) perMm(count *Column) (p perMm) {
	for i, times := range t.countsOf(count) {
		row := Row{t, &t.Rows[i]}
		kg, _, _ := row.Meter(model.FieldWeight).Read(row.Cell(model.FieldWeight))
		if _, mm, _ := row.Meter(t.Widths().Field).Size(t.Widths().At(row.Row)); mm > 0 && kg > 0 {
			p.line, p.roll = append(p.line, kg/mm), append(p.roll, kg/mm/max(times, 1))
		}
	}
	return p
}

// No real roll is heavier for its width, and few whole lines are lighter for each of their rolls.
const heaviestKgPerMm, lightKgPerMm = 28, 2.5

// lean is positive where the weights look like the lines' totals and negative where they look like one roll's; from 2 on it is plain.
func (p perMm) lean() int {
	const noticeable, enoughLines = 0.12, 4
	line, roll := evidence.Scatter(p.line), evidence.Scatter(p.roll)
	switch {
	case len(p.line) == 0:
		return -1
	case line > noticeable && 3*roll < line && len(p.line) >= enoughLines:
		return 2
	case line > noticeable && 1.2*roll < line, slices.Max(p.line) > heaviestKgPerMm && slices.Max(p.roll) <= heaviestKgPerMm:
		return 1
	case roll > noticeable && 2*line < roll:
		return -2
	case 1.2*line < roll && roll > noticeable, slices.Max(p.roll) < lightKgPerMm:
		return -1
	}
	return 0
}

// reviewStockWeights decides whether the weight of a line with several rolls is that of one, or of all.
func (t *Table) reviewStockWeights() {
	weights, count := t.mapped[model.FieldWeight], t.mapped[model.FieldCount]
	if t.Kind != model.TableStock || weights == nil || t.Widths() == nil || t.open[t.Widths().Field] || t.weighsIsSettled() {
		return
	}
	stated := weights.Has(vocabulary.Each | vocabulary.Unit | vocabulary.Count)
	if spare := where(t.spareCounts(), t.mayCount); count == nil && len(spare) > 0 && !t.decided(model.FieldCount) {
		t.askCount(stated || t.mapped[model.FieldID] == nil || t.perMm(spare[0]).lean() > 0, spare[0])
	}
	if count == nil || t.Survey(count).Largest <= 1 || stated || weights.Has(vocabulary.Total) {
		return
	}
	lean, summed := t.perMm(count).lean(), t.totalRowSays(weights, count)
	switch {
	case summed == each:
		t.weighs = each
	case weights.Has(vocabulary.Stock):
		if lean <= -2 {
			t.askWeighs(true, total)
		}
	case summed == total && lean > -2, lean >= 2:
		t.weighs = total
		t.log.Warn(t.HeaderPlace(weights), model.Say("The numbers show that \"{0}\" is the weight of a whole line, so it was divided by \"{1}\".", weights.Name(), count.Name()))
	case summed == total, lean > 0, lean > -2 && weights.Has(vocabulary.Quantity):
		t.askWeighs(true, each)
	case lean == 0 && !weights.Has(vocabulary.Roll):
		t.askWeighs(t.mapped[model.FieldID] == nil, each)
	}
}

// totalRowSays tells from a row of totals whether the weights were added up as they stand, or times their counts.
func (t *Table) totalRowSays(weights, count *Column) string {
	read, line := t.reader(weights, weights), 0
	var block, all struct{ plain, times float64 }
	for _, row := range t.totals {
		for ; line < len(t.Rows) && t.Rows[line].Number < row.Number; line++ {
			kg, _ := read(&t.Rows[line])
			times, _ := fields.AmountOf(count.At(&t.Rows[line]))
			block.plain, block.times = block.plain+kg, block.times+kg*max(times.Under(value.UnknownMark), 1)
		}
		all.plain, all.times = all.plain+block.plain, all.times+block.times
		stated, _ := read(&row)
		for _, sums := range []struct{ plain, times float64 }{block, all} {
			switch {
			case sums.plain == sums.times:
			case evidence.Near(sums.times, stated):
				return each
			case evidence.Near(sums.plain, stated):
				return total
			}
		}
		block.plain, block.times = 0, 0
	}
	return ""
}
