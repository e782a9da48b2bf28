// Package greedy builds a valid plan quickly, one layout after another.
package greedy

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

const (
	secondEffort  = 8  // times the effort, where the first sample has no layout
	narrowestPart = 4  // one in so many stocks of a sample are the narrowest
	nodesATry     = 60 // of the search on one stock
	countsTried   = 4  // of one order's strips, from the most that is needed downwards
)

// Build returns cuts that serve what the ledger leaves open, as far as it gets: urgent and wide orders first.
// effort is the number of stocks that it compares for each layout.
func Build(start *problem.Ledger, effort int, random *rand.Rand, meter work.Meter) []problem.Cut {
	b := builder{ledger: start.Clone(), random: random, orders: newSkips(len(start.Orders)), stocks: newSkips(len(start.Stocks))}
	for o := range start.Orders {
		b.orders.dropIf(o, start.Need(o) == 0)
	}
	for s, left := range start.Left {
		b.stocks.dropIf(s, left == 0)
	}
	open := start.Open()
	slices.SortStableFunc(open, func(x, y int) int { return cmp.Compare(start.Orders[x].Rank, start.Orders[y].Rank) })
	var cuts []problem.Cut
	for _, o := range open {
		for b.ledger.Need(o) > 0 && meter.Spend(100+30*b.nodes) {
			b.nodes = 0
			if !b.choose(o, effort) && !b.choose(o, secondEffort*effort) {
				break
			}
			cuts = append(cuts, b.take())
		}
	}
	return cuts
}

type builder struct {
	ledger         *problem.Ledger
	random         *rand.Rand
	orders, stocks skips // those that are open; those that are left
	nodes          int
	layout
	best      problem.Cut
	bestYield float64
}

// choose finds the best layout with a strip of the order on a sample of the stocks, and reports whether there is one.
func (b *builder) choose(order, effort int) bool {
	first, end := b.ledger.StocksFor(&b.ledger.Orders[order])
	first, b.bestYield = b.stocks.next(first), 0
	for try, s := 0, first; try < effort && s < end; try++ {
		b.fill(s, order)
		// The narrowest stocks are tried in turn, because they often fit exactly and suit nothing wider.
		if s = b.stocks.next(s + 1); end-first > effort && (try > effort/narrowestPart || s >= end) {
			if s = b.stocks.next(first + b.random.IntN(end-first)); s >= end {
				s = first
			}
		}
	}
	return b.bestYield > 0
}

// take cuts the best layout as often as no order gets more than it needs.
func (b *builder) take() problem.Cut {
	l, cut := b.ledger, problem.Cut{Stock: b.best.Stock, Strips: slices.Clone(b.best.Strips)}
	cut.Times = l.MostTimes(cut)
	for _, strip := range cut.Strips {
		if need := l.Need(int(strip.Order)); need > 0 {
			kg := float64(strip.Count) * l.Stocks[cut.Stock].StripKg(&l.Orders[strip.Order])
			cut.Times = min(cut.Times, max(1, problem.StripsWithin(need, kg)))
		}
	}
	for cut.Times > 1 && !l.SparesLossLimits(cut) {
		cut.Times /= 2
	}
	l.Add(cut, cut.Times)
	b.stocks.dropIf(cut.Stock, l.Left[cut.Stock] == 0)
	for _, strip := range cut.Strips {
		b.orders.dropIf(int(strip.Order), l.Need(int(strip.Order)) == 0)
	}
	return cut
}

// skips finds the next index that has not been dropped, in nearly constant time.
type skips []int32

func newSkips(n int) skips {
	s := make(skips, n+1)
	for i := range s {
		s[i] = int32(i)
	}
	return s
}

func (s skips) dropIf(i int, drop bool) {
	if drop && int(s[i]) == i {
		s[i]++
	}
}

func (s skips) next(i int) int {
	for int(s[i]) != i {
		s[i] = s[s[i]]
		i = int(s[i])
	}
	return i
}
