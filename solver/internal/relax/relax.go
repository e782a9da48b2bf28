// Package relax solves the linear relaxation of a problem by column generation. It gives the lower bound,
// prices for the orders, the layouts that are cheap at those prices, and plans by diving.
//
// A layout's supply to an order counts only up to what the order needs, which tightens the bound
// where orders are light.
package relax

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// MostRows is the number of open orders up to which the relaxation is worth solving.
const MostRows = 1200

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
		known: map[uint64]bool{}, setOf: map[int]int32{}, granule: Granule(l), nodes: 2000,
		result: &Relaxation{Ledger: l, Level: math.Inf(-1), Value: math.Inf(1), Profit: make([]float64, len(l.Stocks))},
		profit: make([]float64, len(l.Stocks)),
	}
	meter.Spend(l.Size() + 60*len(l.Stocks) + len(g.target)*len(g.target)/8)
	s.pricer.ledger, s.pricer.meter, s.pricer.listing, s.pricer.hasty = l, meter, false, s.Hasty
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

// generate prices at a mix of the master's duals and the best prices so far, which steadies the duals.
func (g *generation) generate() {
	const steadying, mostNodes = 0.7, 1 << 18
	trial, duals := g.result.Prices.clone(), newPrices(g.result.Ledger.Problem)
	for share := 1.0; ; {
		solved := g.master.optimise(g.meter)
		g.result.Value = g.master.objective() * g.costScale
		if !solved || g.reached() {
			return
		}
		g.readDuals(&g.master, duals)
		trial.mix(share, g.result.Prices, duals)
		exact, finished := g.price(trial)
		if !finished || g.reached() {
			return
		}
		added := 0
		for _, offer := range g.offers {
			if g.add(offer, true) {
				added++
			}
		}
		switch {
		case added > 0:
			share = steadying
			g.purge()
		case share > 0:
			share = max(0, share-steadying/2)
		case !exact && g.goal.Proof && g.nodes < mostNodes:
			g.nodes *= 16
		default:
			return
		}
	}
}

func (g *generation) reached() bool {
	r := g.result
	return math.IsInf(r.Bound, 1) && g.goal.Cutoff > 0 || g.goal.Cutoff > 0 && r.Bound > g.goal.Cutoff ||
		r.Value-r.Level <= max(g.goal.Gap, 1e-7)*r.Value
}

// price collects good layouts in offers, and takes the bound that these prices give.
func (g *generation) price(prices Prices) (exact, finished bool) {
	l, p := g.result.Ledger, &g.pricer
	g.offers, exact = g.offers[:0], true
	stocks := 0
	for c := range g.classes {
		for _, s := range g.classes[c].stocks {
			g.profit[s] = math.Inf(-1)
		}
		stocks += len(g.classes[c].stocks)
	}
	variants := min(len(g.rows)/(2*max(stocks, 1)), 24)
	for c := range g.classes {
		class := &g.classes[c]
		if !p.prepare(class, prices, cellsFor(class, g.nodes)) {
			return false, false
		}
		for _, s := range class.stocks {
			stock, first := &l.Stocks[s], len(g.offers)
			p.found = func(strips []problem.Strip, _ float64) {
				if len(g.offers) > first+variants {
					g.offers = g.offers[:len(g.offers)-1]
				}
				g.offers = append(g.offers, problem.Cut{Stock: s, Strips: slices.Clone(strips)})
			}
			cost := p.choose(stock)
			floor := cost
			if g.goal.Sharp && stocks <= fewStocks && !class.keepsRest {
				floor = 0
			}
			bound, complete, spent := p.best(floor/stock.KgPerUm, g.nodes, variants)
			g.profit[s], exact = max(g.profit[s], bound*stock.KgPerUm-cost), exact && complete
			if !g.meter.Spend(spent) {
				return false, false
			}
		}
	}
	g.takeBound(prices)
	return exact, true
}

// fewStocks is the number up to which the worth of unprofitable stocks is found too; it sharpens the rounding.
const fewStocks = 100

// cellsFor spends more on a table that serves many stocks, or deep searches.
func cellsFor(c *class, nodes int) int { return min(1100+100*len(c.stocks)+nodes/16, 16000) }

func (g *generation) takeBound(prices Prices) {
	r, l := g.result, g.result.Ledger
	worth := g.worthOfTargets(prices)
	level := worth
	for s, left := range l.Left {
		level -= float64(left) * max(0, g.profit[s])
	}
	if level > r.Level {
		r.Level, r.Worth, r.Prices = level, worth, prices.clone()
		copy(r.Profit, g.profit)
	}
	bound := RoundUp(level-1e-10*math.Abs(worth), g.granule)
	if g.goal.Proof || g.goal.Cutoff > 0 && len(l.Stocks) <= fewStocks {
		bound = max(bound, cheapestCover(l, g.profit, worth, g.granule, max(bound, r.Bound), g.meter))
	}
	if bound > r.Bound {
		if r.Bound = bound; g.goal.OnBound != nil {
			g.goal.OnBound(bound)
		}
	}
}

// add makes a layout a column, unless it is one already or, with improving, would not lower the cost.
func (g *generation) add(cut problem.Cut, improving bool) bool {
	key := problem.HashCut(cut.Stock, cut.Strips)
	if g.known[key] {
		return false
	}
	m := &g.master
	col := g.column(cut)
	set, known := g.setOf[cut.Stock]
	if col.set = noSet; known {
		col.set = set
	}
	if improving && m.reducedCost(&col) >= -costTolerance {
		return false
	}
	if !known {
		col.set = m.addSet(float64(g.result.Ledger.Left[cut.Stock]))
		g.setOf[cut.Stock] = col.set
	}
	cut.Times = 0
	col.layout, g.layouts, g.known[key] = int32(len(g.layouts)), append(g.layouts, cut), true
	m.columns = append(m.columns, col)
	return true
}

// purge drops the dearer half of the columns when there are too many to scan.
func (g *generation) purge() {
	m := &g.master
	if len(m.columns) < 2000+20*m.rows+3*len(m.sets) {
		return
	}
	costs := make([]float64, len(m.columns))
	for c := range costs {
		costs[c] = m.reducedCost(&m.columns[c])
	}
	slices.Sort(costs)
	limit := max(costs[len(costs)/2], 1e-6)
	m.drop(func(c *column) bool {
		if m.reducedCost(c) <= limit {
			return false
		}
		cut := &g.layouts[c.layout]
		delete(g.known, problem.HashCut(cut.Stock, cut.Strips))
		cut.Strips = nil
		return true
	})
	g.meter.Spend(200 * len(costs))
}

func (g *generation) collect() {
	r, m := g.result, &g.master
	m.each(func(c *column, amount float64) {
		switch {
		case amount < 1e-6:
		case c.layout >= 0:
			r.Uses = append(r.Uses, Use{g.layouts[c.layout], amount})
		case c.cost > 0:
			r.Short = true
		}
	})
	slices.SortStableFunc(r.Uses, func(a, b Use) int { return cmp.Compare(b.Amount, a.Amount) })
	var spare []Use
	for c := range m.columns {
		if col := &m.columns[c]; col.layout >= 0 {
			spare = append(spare, Use{g.layouts[col.layout], m.reducedCost(col)})
		}
	}
	slices.SortFunc(spare, func(a, b Use) int { return cmp.Compare(a.Amount, b.Amount) })
	for _, use := range spare[:min(len(spare), 2*len(r.Uses)+3*m.rows)] {
		use.Times = spareTimes
		r.Spare = append(r.Spare, use.Cut)
	}
	g.meter.Spend(150 * len(spare))
}

// spareTimes marks a hint that is not worth a pivot of its own.
const spareTimes = -1
