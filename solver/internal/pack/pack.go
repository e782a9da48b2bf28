// Package pack decides whether given rolls can serve the open orders. It goes order by order, choosing how many
// strips each takes from each kind of roll. That suits few heavy rolls with many strips, where the relaxation
// is weak because it may take part of a strip.
package pack

import (
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Bin is some rolls that each get a layout of their own under the rules of a stock.
type Bin struct {
	Stock, Rolls int
	// KgPerUm is the stock's, or the sum over a bundle of rolls that are to share one layout.
	KgPerUm float64
}

// MostBins is the most bins that a Packer takes.
const MostBins = 12

// Outcome is what a Packer found out.
type Outcome int

// The outcomes.
const (
	Undecided Outcome = iota
	Packed
	Refuted
)

// Packer holds the memory that its searches share. The zero Packer is ready; it serves one goroutine.
type Packer struct {
	ledger   *problem.Ledger
	bins     []Bin
	capacity load
	orders   []order
	ways     []way
	prices   prices
	random   *rand.Rand
	meter    work.Meter
	complete bool // nothing has been left out so far

	levels  [][]state
	ahead   []moments
	white   []float64 // the ways of the order at hand, whitened
	choices []choice
	limit   float64 // the rank from which choices are of no interest
}

// load is room and knives, by bin.
type load struct {
	room   [MostBins]int64
	knives [MostBins]int32
}

// take deducts an order's way; -1 times gives it back.
func (left *load) take(o *order, w *way, bins int, times int32) {
	for b, count := range w.counts[:bins] {
		left.room[b] -= int64(times*count) * o.pitch[b]
		left.knives[b] -= times * count
	}
}

// order is an open order as the bins see it.
type order struct {
	index           int
	need, allowance float64
	stripKg         [MostBins]float64
	pitch           [MostBins]int64
	most            [MostBins]int32
	leastKg         float64 // that it can be served with
	earliness       float64
	listable        bool
	ways            []way
}

// slack returns the weight that the bins have to spare when each order gets the least that serves it.
// They cannot serve the orders if it is negative. It looks at all the ways of an order if they are at most so many.
func (p *Packer) slack(l *problem.Ledger, open []int, bins []Bin, walked float64, meter work.Meter) float64 {
	p.ledger, p.bins, p.meter, p.orders = l, bins, meter, p.orders[:0]
	slack := 0.0
	for b, bin := range bins {
		stock := &l.Stocks[bin.Stock]
		p.capacity.room[b] = int64(bin.Rolls) * max(stock.Fill(), 0)
		p.capacity.knives[b] = int32(min(bin.Rolls*stock.Knives, math.MaxInt32))
		slack += float64(bin.Rolls) * float64(max(stock.Widest(), 0)) * bin.KgPerUm
	}
	for _, o := range open {
		slack -= l.Need(o) - problem.Tolerance
	}
	spent := 50
	for _, o := range open {
		if slack < 0 {
			break
		}
		p.orders = append(p.orders, p.newOrder(o))
		last := &p.orders[len(p.orders)-1]
		spent += 20*len(bins) + p.findLeast(last, walked)
		slack -= last.leastKg - last.need
	}
	meter.Spend(spent)
	return slack + 1e-6
}

func (p *Packer) newOrder(o int) order {
	l, from := p.ledger, &p.ledger.Orders[o]
	made := order{index: o, need: l.Need(o) - problem.Tolerance, allowance: l.Allowance(o) + problem.Tolerance}
	for b, bin := range p.bins {
		stock := &l.Stocks[bin.Stock]
		made.stripKg[b], made.pitch[b] = bin.KgPerUm*float64(from.Width), stock.Pitch(from)
		if stock.Gives(from) {
			fitting := int64(bin.Rolls) * int64(stock.Fitting(from, stock.Room, stock.Knives))
			made.most[b] = int32(min(fitting, int64(problem.StripsFor(l.Need(o), made.stripKg[b]))))
		}
	}
	return made
}

// Pack returns a layout for each roll of each bin in turn; one may be empty. Width is the effort:
// the number of partial packings that it keeps. It does not look at loss limits.
func (p *Packer) Pack(
	l *problem.Ledger, open []int, bins []Bin, width int, random *rand.Rand, meter work.Meter,
) ([][]problem.Strip, Outcome) {
	p.random, p.complete = random, true
	slack := p.slack(l, open, bins, mostListed, meter)
	if slack < 0 {
		return nil, Refuted
	}
	var layouts [][]problem.Strip
	if p.listWays(slack, leastWays+waysAState*width) && p.findPrices(slack) {
		layouts = p.search(width)
	}
	if layouts != nil {
		return layouts, Packed
	}
	return nil, p.unpacked()
}

// unpacked is the outcome of a search that found no packing.
func (p *Packer) unpacked() Outcome {
	if p.complete && p.meter.Spend(0) {
		return Refuted
	}
	return Undecided
}

// Bins returns a bin for each stock among the rolls, which are stock indices; or nil if they are too many.
func Bins(p *problem.Problem, rolls []int) []Bin {
	var bins []Bin
	for _, stock := range rolls {
		if at := slices.IndexFunc(bins, func(b Bin) bool { return b.Stock == stock }); at >= 0 {
			bins[at].Rolls++
		} else if bins = append(bins, Bin{stock, 1, p.Stocks[stock].KgPerUm}); len(bins) > MostBins {
			return nil
		}
	}
	return bins
}

// Cuts turns the result of Pack on plain bins into cuts.
func Cuts(bins []Bin, layouts [][]problem.Strip) []problem.Cut {
	var cuts []problem.Cut
	for _, bin := range bins {
		for range bin.Rolls {
			cuts = append(cuts, problem.Cut{Stock: bin.Stock, Times: 1, Strips: layouts[len(cuts)]})
		}
	}
	return problem.Join(cuts)
}
