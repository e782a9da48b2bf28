// Package relax solves the linear relaxation of a problem by column generation. It gives the lower bound,
// prices for the orders, the layouts that are cheap at those prices, and plans by diving.
//
// A layout's supply to an order counts only up to what the order needs, which tightens the bound
// where orders are light.
package relax

import (
	"math"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Relaxation is a solved, or partly solved, relaxation of what a ledger leaves open.
type Relaxation struct {
	Ledger *problem.Ledger
	// Bound is proven for any complete plan, however early the solver stopped. It is +Inf when there is none.
	Bound float64
	// Value is the cost of Uses, and of the shortfall if Short.
	Value float64
	Short bool
	Uses  []Use // the most used first
	// Prices are those that gave the best bound, which was Level before rounding up.
	Prices Prices
	Level  float64
	// Worth is what the layouts of any complete plan are worth at those prices.
	Worth float64
	// Profit bounds what one roll of each stock can earn at those prices.
	Profit []float64
	Spare  []problem.Cut // further layouts that were nearly used
}

// Use is a layout with its fractional number of rolls.
type Use struct {
	problem.Cut
	Amount float64
}

// Hints returns the layouts from which to solve a similar relaxation.
func (r *Relaxation) Hints() []problem.Cut {
	hints := make([]problem.Cut, 0, len(r.Uses)+len(r.Spare))
	for _, use := range r.Uses {
		hints = append(hints, use.Cut)
	}
	return append(hints, r.Spare...)
}

// Goal says how far to solve.
type Goal struct {
	Hints  []problem.Cut // to start from
	Prices *Prices       // to start from
	Cutoff float64       // stop once the bound is above it; 0 is none
	Gap    float64       // stop once the bound is within this share of the value
	// Proof makes the bound valid with locked strips in loss groups, and searches for layouts without limit.
	Proof bool
	// Sharp finds the Profit of unprofitable stocks too, if they are few.
	Sharp   bool
	OnBound func(float64)
}

// Solver holds the memory that solves share. The zero Solver is ready; it serves one goroutine.
type Solver struct {
	// Hasty fills rolls with only the narrowest of the orders that are served already. Its bounds are then no proof.
	Hasty bool

	master master
	pricer pricer
	lister lister
}

type generation struct {
	*Solver
	rowMap
	goal    Goal
	meter   work.Meter
	result  *Relaxation
	classes []class
	layouts []problem.Cut
	known   map[uint64]bool
	setOf   map[int]int32
	granule float64
	nodes   int // for the layouts of one stock
	offers  []problem.Cut
	profit  []float64
}

// Solve relaxes what the ledger leaves open.
func (s *Solver) Solve(l *problem.Ledger, goal Goal, meter work.Meter) *Relaxation {
	g := &generation{
		Solver: s, rowMap: newRowMap(l, goal.Proof), goal: goal, meter: meter, classes: classify(l),
		known: map[uint64]bool{}, setOf: map[int]int32{}, granule: Granule(l), nodes: firstNodes,
		result: &Relaxation{Ledger: l, Level: math.Inf(-1), Value: math.Inf(1), Profit: make([]float64, len(l.Stocks))},
		profit: make([]float64, len(l.Stocks)),
	}
	meter.Spend(l.Size() + 60*len(l.Stocks) + len(g.target)*len(g.target)/8)
	s.pricer.ledger, s.pricer.meter, s.pricer.listing, s.pricer.hasty = l, meter, false, s.Hasty
	s.pricer.surplus, s.pricer.sequence = false, nil
	s.master.reset(g.target, g.shortfallCost)
	g.result.Prices = g.firstPrices()
	g.warmUp()
	g.generate()
	g.collect()
	return g.result
}

func (g *generation) firstPrices() Prices {
	l, prices := g.result.Ledger, newPrices(g.result.Ledger.Problem)
	for _, r := range g.rows {
		switch {
		case g.goal.Prices != nil:
			r.price(prices)[r.index] = r.price(*g.goal.Prices)[r.index]
		case r.kind == needRow:
			prices.Kg[r.index] = l.CostPerKg
		}
	}
	return prices
}

// warmUp pivots in the hints, which costs far less than letting the simplex find them among all columns.
func (g *generation) warmUp() {
	m := &g.master
	for _, hint := range g.goal.Hints {
		hint = g.result.Ledger.Trimmed(hint)
		if hint.Strips == nil || !g.add(hint, false) {
			continue
		}
		spent := 300
		if last := len(m.columns) - 1; hint.Times != spareTimes && m.reducedCost(&m.columns[last]) < -costTolerance {
			spent += m.enter(last)
		}
		if !g.meter.Spend(spent) {
			return
		}
	}
}
