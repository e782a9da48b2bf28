package relax

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
)

// generate prices at a mix of the master's duals and the best prices so far, which steadies the duals.
func (g *generation) generate() {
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
			g.nodes *= nodeGrowth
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
	variants := min(len(g.rows)/(2*max(stocks, 1)), mostVariants)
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

// cellsFor spends more on a table that serves many stocks, or deep searches.
func cellsFor(c *class, nodes int) int {
	return min(leastCells+cellsAStock*len(c.stocks)+nodes/nodesACell, mostTableCells)
}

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
