package columns

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/evidence"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// quantities weighs the column that the headers name for the weight against the table's other quantities.
type quantities struct {
	*Table
	field  model.Field
	read   number
	others []number
}

// reviewQuantities accounts for every other quantity beside the one that is read.
func (t *Table) reviewQuantities() {
	c := t.mapped[model.FieldWeight]
	if c == nil && t.Kind == model.TableOrders {
		c = t.mapped[model.FieldLength]
	}
	if c == nil || t.open[c.Field] || t.Kind != model.TableStock && t.Kind != model.TableOrders {
		return
	}
	if !c.Chosen {
		q := &quantities{t, c.Field, t.numbersOf(c, c), t.spareNumbers(c)}
		q.others = where(q.others, func(n number) bool {
			counts := n.Has(vocabulary.Count|vocabulary.Rolls|vocabulary.Strips|vocabulary.Width) && !n.isQuantity()
			return !counts && (c.Field == model.FieldLength || !n.Has(vocabulary.Length))
		})
		q.review()
	}
	t.applyTerms(c)
}

func (q *quantities) review() {
	// A column that repeats the weight needs no account, unless it says that all is delivered.
	q.others = where(q.others, func(n number) bool { return n.isTaken() || !evidence.Equal(q.read.values, n.values) })
	for _, explains := range []func() bool{q.splits, q.isPart, q.hasPeriods, q.hasLeft, q.hasTaken, q.hasUnknown} {
		if len(q.others) == 0 || explains() {
			return
		}
	}
}

func (q *quantities) partsOf(whole number, candidates []number) (parts []number) {
	for _, i := range evidence.Parts(whole.values, seriesOf(candidates)) {
		parts = append(parts, candidates[i])
	}
	return parts
}

// splits looks for columns that add up to the one that is read: delivered and open, or periods.
func (q *quantities) splits() bool {
	parts := q.partsOf(q.read, q.others)
	if parts == nil {
		return false
	}
	left := where(parts, number.isLeft)
	kept := where(parts, func(n number) bool { return !n.isTaken() && !n.Says(vocabulary.Tare) })
	switch periods := len(where(parts, number.isPeriod)); {
	case periods > 0 && periods >= len(parts)-1 && len(kept) == len(parts):
		q.others = where(q.others, number.isTaken)
		return false
	case len(kept) == 1:
		q.take(kept[0], parts)
	case len(left) == 1:
		q.take(left[0], parts)
	default:
		q.raise(true, parts, model.Say("\"{0}\" is the sum of {1}. Which is the weight to plan with?", q.read.Name(), namesOf(columnsOf(parts))))
	}
	return true
}

func (q *quantities) take(part number, parts []number) {
	for _, n := range parts {
		n.Used = true
	}
	part.Units = cmp.Or(part.Units, q.read.Units)
	part.unitLike, part.Meter.Decimal = q.EvidentUnit(q.read.Column), cmp.Or(q.Survey(part.Column).Mark(), q.read.Meter.Decimal)
	q.Assign(part.Column, q.field)
	q.read.Used = true
	q.log.Warn(q.HeaderPlace(part.Column),
		model.Say("\"{0}\" was read as \"{1}\", rather than \"{2}\".", part.Name(), fields.Name(q.field), q.read.Name()))
	q.settleDecimals()
	q.dropSettled(part.Column)
}

// dropSettled leaves out the rows of which nothing is left, where that shows as a minus or as an empty cell.
func (q *quantities) dropSettled(c *Column) {
	if s := q.Survey(c); s.Negative > 0 || s.Filled < len(q.Rows) {
		c.Sign = 1
		q.siftSigned()
	}
}

// isPart looks for a column that is the sum of the one that is read and others.
func (q *quantities) isPart() bool {
	for _, whole := range q.others {
		parts := q.partsOf(whole, append(where(q.others, func(n number) bool { return n.Column != whole.Column }), q.read))
		siblings := where(parts, func(n number) bool { return n.Column != q.read.Column })
		if len(siblings) == len(parts) || whole.isTaken() {
			continue
		}
		unexplained := where(siblings, func(n number) bool { return !n.isTaken() && !n.Says(vocabulary.Tare) })
		periods := slices.ContainsFunc(parts, number.isPeriod)
		switch {
		case len(unexplained) == 0, !periods && q.read.isLeft():
			q.dropSettled(q.read.Column)
		case whole.Has(vocabulary.Gross) || q.read.Has(vocabulary.Net):
			q.others = where(q.others, number.isTaken)
			return false
		default:
			q.raise(true, append([]number{whole}, siblings...),
				model.Say("\"{0}\" is the sum of {1}. Which is the weight to plan with?", whole.Name(), namesOf(columnsOf(parts))))
		}
		return true
	}
	return false
}

// periodsAmong returns the columns that stand for weeks or months, if there are several.
func periodsAmong(columns []*Column) []*Column {
	if periods := where(columns, (*Column).isPeriod); len(periods) > 1 {
		return periods
	}
	return nil
}

func (q *quantities) hasPeriods() bool {
	periods := periodsAmong(append(columnsOf(q.others), q.read.Column))
	if periods == nil || q.Kind != model.TableOrders {
		return false
	}
	answers := []notice.Answer{q.columnAnswer(q.read.Column), q.sumAnswer(q.field, periods)}
	if !q.read.isPeriod() {
		answers = append(answers, q.termsAnswer(model.Say("\"{0}\" and all periods together", q.read.Name()),
			q.field, q.read.Column, termsOf(1, periods...)))
	}
	q.open[q.field] = true
	q.log.Ask(q.HeaderPlace(periods[0]), model.Say("There are quantities for several periods: {0}. What is to be planned?", namesOf(periods)), answers...)
	return true
}

func (t *Table) sumAnswer(field model.Field, periods []*Column) notice.Answer {
	return t.termsAnswer(model.Say("The sum of {0}", namesOf(periods)), field, periods[0], termsOf(1, periods[1:]...))
}

// hasLeft takes an open quantity that lies within the one that is read.
func (q *quantities) hasLeft() bool {
	for _, n := range where(q.others, number.isLeft) {
		share := evidence.ShareOf(n.values, q.read.values)
		switch {
		case q.read.isLeft():
		case share.Within && (n.isQuantity() || share.All) && (!n.Says(vocabulary.Taken) || n.Says(vocabulary.Not)):
			q.take(n, nil)
			return true
		case share.Within || n.isQuantity():
			q.raise(true, []number{n},
				model.Say("Both \"{0}\" and \"{1}\" could be \"{2}\". Which is it?", q.read.Name(), n.Name(), fields.Name(q.field)))
			return true
		}
	}
	return false
}

// hasTaken takes off what is delivered or reserved.
func (q *quantities) hasTaken() bool {
	taken := where(q.others, number.isTaken)
	// In a store, "balance" is what has not gone out, whether it is reserved or not.
	if net := q.read.isLeft() && (q.Kind == model.TableOrders || q.read.Says(vocabulary.Left)); len(taken) == 0 || net {
		return net
	}
	names, terms := namesOf(columnsOf(taken)), termsOf(-1, columnsOf(taken)...)
	gross := q.read.Has(vocabulary.Order|vocabulary.Demand|vocabulary.Stock) || q.isShare(taken[0].Column)
	if gross && len(taken) == 1 && evidence.ShareOf(taken[0].values, q.read.values).Within {
		q.read.terms = terms
		q.log.Warn(q.HeaderPlace(taken[0].Column), model.Say("{0} was taken off \"{1}\".", names, q.read.Name()))
		return true
	}
	q.open[q.field] = true
	q.log.Ask(q.HeaderPlace(taken[0].Column), model.Say("Is {0} still to be taken off \"{1}\"?", names, q.read.Name()),
		q.termsAnswer(model.Say("\"{0}\" less {1}", q.read.Name(), names), q.field, q.read.Column, terms), q.columnAnswer(q.read.Column))
	return true
}

// hasUnknown asks about a column whose header says nothing, but whose numbers behave like a part of the weight.
func (q *quantities) hasUnknown() bool {
	const explained = vocabulary.Gross | vocabulary.Each | vocabulary.Unit | vocabulary.Total | vocabulary.Roll | vocabulary.Rolls
	var doubtful []number
	for _, n := range q.others {
		share := evidence.ShareOf(n.values, q.read.values)
		unknown := n.Phrase.Unknown > 0 || n.Header == "" && q.Survey(n.Column).Filled == len(q.Rows)
		switch {
		case n.Has(explained) && !unknown, n.Says(vocabulary.Tare), q.sharesValues(n.Column):
		case share.Within && (unknown && (n.isQuantity() || share.None || share.All) ||
			q.Kind == model.TableOrders && n.Has(vocabulary.Stock)):
			q.raise(unknown, []number{n}, model.Say("\"{0}\" may be a part of \"{1}\", such as what is delivered or reserved. Which is the weight to plan with?", n.Name(), q.read.Name()))
			return true
		case unknown && (share.Within || n.isQuantity()) && q.Kind == model.TableOrders:
			doubtful = append(doubtful, n)
		}
	}
	if len(doubtful) > 0 {
		q.raise(q.read.Phrase.Unknown > 0, doubtful,
			model.Say("There are more quantities beside \"{0}\": {1}. Which is the weight to plan with?", q.read.Name(), namesOf(columnsOf(doubtful))))
	}
	return len(doubtful) > 0
}

// sharesValues reports whether the other table has a column of the same name, as for a colour's number.
func (t *Table) sharesValues(c *Column) bool {
	return !c.isQuantity() && slices.ContainsFunc(t.others(),
		func(other *Table) bool { return c.Header != "" && other.LookUp(c.Header) != nil })
}

func (q *quantities) columnAnswer(c *Column) notice.Answer {
	return q.MapAnswer(model.Say("Column \"{0}\"", c.Name()), q.field, c)
}

// raise offers the column that is read, each of its rivals, and what they leave of it or add to it.
func (q *quantities) raise(evidence bool, rivals []number, message model.Message) {
	const mostOffered = 8
	answers := []notice.Answer{q.columnAnswer(q.read.Column)}
	for _, n := range rivals[:min(len(rivals), mostOffered)] {
		if !q.isShare(n.Column) {
			answers = append(answers, q.columnAnswer(n.Column))
		}
	}
	if columns := columnsOf(rivals); len(rivals) == 1 {
		answers = append(answers,
			q.termsAnswer(model.Say("\"{0}\" less {1}", q.read.Name(), namesOf(columns)), q.field, q.read.Column, termsOf(-1, columns...)))
	} else if !evidence {
		answers = append(answers, q.sumAnswer(q.field, append([]*Column{q.read.Column}, columns...)))
	}
	for _, n := range rivals {
		n.Used = true
	}
	q.open[q.field] = evidence
	q.log.Raise(evidence, q.HeaderPlace(rivals[0].Column), message, answers...)
}
