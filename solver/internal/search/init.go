package search

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Criterion is one of the paper's three fitness functions for placing a strip.
type Criterion int

const (
	leastRest Criterion = iota
	leastRestAndNeed
	heaviestStrip
	// Criteria is their number.
	Criteria = 3
)

// fitness judges a placement by the strip, and by the roll's rest and the order's need after it.
func (c Criterion) fitness(stripKg, restKg, needKg float64) float64 {
	switch c {
	case leastRestAndNeed:
		return -math.Abs(needKg) - restKg
	case heaviestStrip:
		return stripKg - restKg
	}
	return -restKg
}

// Init is the paper's init. It serves the orders within widths, knives and caps, but ignores the other constraints.
func Init(start *problem.Ledger, criterion Criterion, meter work.Meter) *Assignment {
	r := &reply{a: Load(start, nil), meter: meter}
	r.serve(criterion)
	return r.a
}

// serve gives strips to the orders that are short, urgent and wide ones first, each strip on the fittest roll.
func (r *reply) serve(criterion Criterion) {
	a, l := r.a, r.a.ledger
	open := l.Open()
	slices.SortStableFunc(open, func(x, y int) int { return cmp.Compare(l.Orders[x].Rank, l.Orders[y].Rank) })
	for _, order := range open {
		for l.Need(order) > 0 && r.meter.Spend(100+8*(a.used+len(l.Stocks))) {
			target, found := a.fittest(order, criterion)
			if !found {
				break
			}
			a.addBlanks()
			if target.roll != unused {
				a.rolls[target.roll].strips = slices.Grow(a.rolls[target.roll].strips, 1)
			}
			r.move.reset()
			r.move.add(a, r.move.touch(a, target), int32(order), 1)
			a.apply(&r.move)
		}
	}
}

func (a *Assignment) fittest(order int, criterion Criterion) (best object, found bool) {
	l, bestFitness := a.ledger, math.Inf(-1)
	o, need := &l.Orders[order], l.Need(order)
	consider := func(roll int, f fill) {
		stock := &l.Stocks[f.stock]
		rest, kg := f.rest-stock.Pitch(o), stock.StripKg(o)
		if stock.Free(rest) < 0 || !stock.Gives(o) || l.MostStrips(stock, order, kg, f.rest, stock.Knives-f.count) <= 0 {
			return
		}
		if fitness := criterion.fitness(kg, float64(rest)*stock.KgPerUm, need-kg); fitness > bestFitness {
			best, bestFitness, found = object{roll, f.stock}, fitness, true
		}
	}
	for i := range a.rolls[:a.used] {
		consider(i, a.rolls[i].fill)
	}
	first, end := l.StocksFor(o)
	for s := end - 1; s >= first; s-- {
		if l.Left[s] > 0 {
			consider(unused, fill{s, l.Stocks[s].Room, 0})
		}
	}
	return best, found
}
