// Package bound solves a relaxation of a plan by column generation, which gives a proven bound and prices for the workers.
//
// A column is a layout for each unit of length, in a band of run lengths. The band's short end decides what its strips
// may weigh and how much of them is over-delivery in any case; its long end, which share of a stop it bears.
// Loss limits and set-ups are left out.
package bound

import (
	"math"
	"sort"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/fill"
	"slitplan/solver/internal/simplex"
	"slitplan/solver/internal/work"
)

const (
	// widestBands is the ratio between the longest run and the end of the first band.
	widestBands  = 60
	mostPartSets = 8
	// worthwhile is the saving for each kg below which a column is not added.
	worthwhile = 2e-6
)

// Goal says how exactly to solve.
type Goal struct {
	// BandRatio is the ratio of a band's ends, above 1. ClassRatio is that of a class's longest and shortest roll, from 1.
	BandRatio, ClassRatio float64
	// Nodes lists the effort of pricing one cell; each is used until it finds nothing more.
	Nodes []int
	// Passes bounds the passes over all cells; 0 is no limit.
	Passes float64
	// Known is the cost of a plan, or +Inf. The bound holds for the plans that cost no more.
	Known float64
	// Seeds are runs whose layouts are worth trying.
	Seeds []shop.Run
	// Offered marks the orders that may get strips; nil is all. The bound holds for plans that keep to them.
	Offered []bool
	// OnBound, if set, is called with each higher bound.
	OnBound func(float64)
}

// Use is a layout that the relaxation runs.
type Use struct {
	shop.Run           // with the length of all its runs together
	Band     shop.Span // the length of one run
	Whole    bool      // each run is a whole roll
}

// Relaxation is the solved relaxation. The zero Relaxation is ready; it serves one goroutine, and each Solve overwrites it.
type Relaxation struct {
	*shop.Ledger
	// Bound is proven for the search's cost of any plan that serves every order, with the cost of what all orders get.
	Bound float64
	// Level is the relaxation's cost with the columns found.
	Level float64
	// Prices holds what a needed kg of each order is worth.
	Prices []float64

	goal    Goal
	offered []bool
	classes []class
	cells   []cell
	lp      simplex.LP
	rows    []int32 // by order, or -1
	columns []column
	fill    fill.Search
	offers  []fill.Offer
	entries []simplex.Entry
	cursor  int
}

type column struct {
	shop.Layout
	number, cell, class int
	runs                float64 // for a unit of length
}

// Solve relaxes what the ledger leaves open, with these stocks to cut from.
func (r *Relaxation) Solve(l *shop.Ledger, stocks []int, goal Goal, meter work.Meter) {
	r.Ledger, r.goal, r.Bound, r.cursor, r.columns = l, goal, 0, 0, r.columns[:0]
	r.Prices, r.offered = make([]float64, len(l.Orders)), goal.Offered
	if r.offered == nil {
		r.offered = make([]bool, len(l.Orders))
		for o := range r.offered {
			r.offered[o] = true
		}
	}
	r.divide(stocks)
	r.addOrders()
	r.addSeeds()
	if !meter.Spend(20*len(stocks) + 3*len(r.cells)*(10+len(r.goal.Seeds)) + 100*len(r.columns) + r.lp.Rows()*r.lp.Rows()/2) {
		return
	}
	cellsLeft := math.MaxInt
	if goal.Passes > 0 {
		cellsLeft = int(goal.Passes * float64(len(r.cells)))
	}
	for stage := 0; r.solveMaster(meter) && stage < len(goal.Nodes) && cellsLeft > 0; {
		added, priced, exact := r.price(goal.Nodes[stage], meter)
		if cellsLeft -= priced; priced == len(r.cells) {
			r.raise(r.lagrangian())
		}
		if added == 0 {
			if stage++; exact || priced < len(r.cells) {
				return
			}
		}
	}
}

func (r *Relaxation) raise(bound float64) {
	if bound > r.Bound {
		if r.Bound = bound; r.goal.OnBound != nil {
			r.goal.OnBound(bound)
		}
	}
}

// Uses lists the layouts that the relaxation runs.
func (r *Relaxation) Uses(uses []Use) []Use {
	uses = uses[:0]
	for i := range r.columns {
		col := &r.columns[i]
		if length := r.lp.Value(col.number) / col.Setting.Kind.Mm; length > 1e-6*r.cells[col.cell].band.Min {
			uses = append(uses, Use{shop.Run{Layout: col.Layout, Length: length}, r.cells[col.cell].band, r.cells[col.cell].whole})
		}
	}
	return uses
}

// Charge returns what the relaxation pays for each run, and each unit of length, on a stock, because such rolls are scarce.
func (r *Relaxation) Charge(stock int) (perRun, perLength float64) {
	s := &r.Stocks[stock]
	i := sort.Search(len(r.classes), func(i int) bool {
		c := &r.classes[i]
		return c.kind.First > s.Kind.First || c.kind == s.Kind && c.lengths.Max >= s.Length
	})
	if i == len(r.classes) || r.classes[i].kind != s.Kind {
		return 0, 0
	}
	return r.classes[i].slotPrice, r.classes[i].lengthPrice
}
