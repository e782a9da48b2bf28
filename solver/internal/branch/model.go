// Package branch is a branch and bound over listed layouts, which suits a stock of few kinds of rolls.
// It decides how many rolls each stock gives, then how many strips each order gets in all and from each, then which
// orders of one strip share a roll, and last how often each layout is cut. It does not look at loss limits.
package branch

import (
	"math"
	"math/rand/v2"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/simplex"
	"slitplan/solver/internal/work"
)

// Tree is the linear programme at the node in hand.
type Tree struct {
	ledger  *problem.Ledger
	random  *rand.Rand
	meter   work.Meter
	lp      simplex.LP
	scale   float64 // of costs, so that an order costs about 1
	rows    []row
	choices []choice
	holding [][]int // by order: the choices with its strips, if any one of them meets it
	counted bool    // rolls and strips are branched on
	duals   []float64

	cutoff      func() float64
	offer       func(*problem.Solution)
	wholeWithin float64
	nodes       int  // left
	doubt       bool // a part of the tree was left unseen
}

type span struct{ low, high float64 }

type row struct {
	span
	urgency      float64 // of making its sum a whole number; 0 for a sum of kg
	sides, ended float64 // that were branched to; those that ended at once
}

// choice is a layout.
type choice struct {
	problem.Cut
	span
	entries []simplex.Entry
	column  int
	cost    float64
	bans    int
}

// Suits reports whether the strips of each order from each stock are few enough counts to branch on.
// Otherwise a tree is of use only where very little cost is left to decide.
func Suits(p *problem.Problem) bool {
	return len(p.Stocks) <= mostStocks && len(p.Orders)*(len(p.Stocks)+1) <= mostCounts
}

type rowKind int

const (
	needRow rowKind = iota
	capRow
	rollsRow
	stripsRow
	allStripsRow
)

type rowKey struct {
	kind         rowKind
	order, stock int
}

// New returns nil if the programme would have too many rows.
func New(l *problem.Ledger, layouts []problem.Cut, random *rand.Rand, meter work.Meter) *Tree {
	t := &Tree{ledger: l, random: random, meter: meter, holding: make([][]int, len(l.Orders)), counted: Suits(l.Problem)}
	rowOf, several, cost := map[rowKey]int32{}, make([]bool, len(l.Orders)), 1e-9
	for _, o := range l.Open() {
		t.rowFor(rowKey{kind: needRow, order: o}, rowOf)
		cost += l.Need(o) * l.CostPerKg
	}
	t.scale = float64(len(t.rows)) / cost
	for i, cut := range layouts {
		if len(t.rows) > mostRows {
			return nil
		}
		stock := &l.Stocks[cut.Stock]
		c := choice{Cut: cut, span: span{0, float64(l.Left[cut.Stock])}, entries: t.entriesOf(cut, rowOf)}
		c.cost = l.RollCost(cut.Stock, cut.Strips) * t.scale
		c.column = t.lp.AddColumn(c.cost, c.low, c.high, c.entries...)
		t.choices = append(t.choices, c)
		for _, strip := range cut.Strips {
			o := int(strip.Order)
			// Where a rest may call for a further strip, an order can be on two rolls although one meets it.
			several[o] = several[o] || !stock.AllowsAnyRest() || float64(strip.Count)*stock.StripKg(&l.Orders[o]) < l.LeastNeed(o)
			t.holding[o] = append(t.holding[o], i)
		}
	}
	for o := range several {
		if several[o] {
			t.holding[o] = nil
		}
	}
	t.duals = make([]float64, len(t.rows))
	meter.Spend(200*len(layouts) + len(t.rows)*len(t.rows))
	return t
}

func (t *Tree) entriesOf(cut problem.Cut, rowOf map[rowKey]int32) (entries []simplex.Entry) {
	l := t.ledger
	put := func(kind rowKind, order, stock int, value float64) {
		entries = append(entries, simplex.Entry{Row: t.rowFor(rowKey{kind, order, stock}, rowOf), Value: value})
	}
	put(rollsRow, 0, cut.Stock, 1)
	for _, strip := range cut.Strips {
		o := int(strip.Order)
		kg := float64(strip.Count) * l.Stocks[cut.Stock].StripKg(&l.Orders[o])
		if l.Need(o) > 0 {
			put(needRow, o, 0, min(1, kg/l.LeastNeed(o)))
		}
		if l.Orders[o].Capped() {
			put(capRow, o, 0, kg/(l.Allowance(o)+problem.Tolerance))
		}
		if t.counted {
			put(stripsRow, o, cut.Stock, float64(strip.Count))
			put(allStripsRow, o, 0, float64(strip.Count))
		}
	}
	return entries
}

func (t *Tree) rowFor(key rowKey, rowOf map[rowKey]int32) int32 {
	if at, known := rowOf[key]; known {
		return at
	}
	l, r := t.ledger, row{span: span{0, math.Inf(1)}}
	switch key.kind {
	case needRow:
		r.low = 1 - 1e-9*t.random.Float64() // uneven specks keep the simplex from stalling on ties
	case capRow:
		r.high = 1
	case rollsRow:
		if r.high = float64(l.Left[key.stock]); t.counted {
			r.urgency = rollsUrgency * l.Stocks[key.stock].Kg
		}
	case stripsRow:
		r.urgency = stripUrgency(&l.Stocks[key.stock], &l.Orders[key.order])
	case allStripsRow:
		r.urgency = allStripsUrgency * stripUrgency(&l.Stocks[len(l.Stocks)-1], &l.Orders[key.order])
	}
	rowOf[key], t.rows = t.lp.AddRow(r.low, r.high), append(t.rows, r)
	return rowOf[key]
}

// stripUrgency puts heavy strips first, and wide ones even more so, as they have the fewest layouts.
func stripUrgency(stock *problem.Stock, order *problem.Order) float64 {
	share := float64(order.Width) / float64(stock.Width)
	return stock.StripKg(order) * share * share
}

// bound is Lagrangian: it holds at any duals, so the simplex's rounding errors cannot refute a plan.
// With costs weighed by 0, it is above 0 only if no plan keeps the rows.
func (t *Tree) bound(costWeight float64) (bound float64) {
	for i, r := range t.rows {
		switch dual := t.lp.Dual(int32(i)); {
		case dual > 0:
			t.duals[i], bound = dual, bound+dual*r.low
		case math.IsInf(r.high, 1):
			t.duals[i] = 0
		default:
			t.duals[i], bound = dual, bound+dual*r.high
		}
	}
	for i := range t.choices {
		c := &t.choices[i]
		reduced := costWeight * c.cost
		for _, e := range c.entries {
			reduced -= t.duals[e.Row] * e.Value
		}
		switch {
		case c.bans > 0 && c.low > 0:
			return math.Inf(1)
		case reduced > 0:
			bound += reduced * c.low
		case c.bans == 0:
			bound += reduced * c.high
		}
	}
	return bound
}
