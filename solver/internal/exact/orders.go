package exact

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// ByOrders raises the bound by what it costs each order alone to be met with whole strips: its over-delivery, and the
// reduced costs of its layouts. The orders share those costs out among them, so that their amounts add up.
// That suits a large stock, in which a few wide orders have few good rolls.
func ByOrders(root *relax.Relaxation, proof *Proof, _ *rand.Rand, meter work.Meter) {
	var solver relax.Solver
	l := root.Ledger
	for margin := root.Level * firstOrdersReach; meter.Spend(0); margin *= reachGrowth {
		layouts := solver.Layouts(root, margin, max(leastLayouts, sharedLayouts/len(l.Open())), meter)
		if layouts.Within <= 0 {
			return
		}
		s := newSharing(root, layouts, meter)
		sum := s.shareOut()
		// A layout that is not listed costs more than Within, which must pay for all its orders.
		paid := min(1, layouts.Within/s.mostOnARoll())
		if bound := root.Level + paid*sum - 1e-9*root.Level; meter.Spend(0) {
			proof.Bound = max(proof.Bound, relax.RoundUp(bound, relax.Granule(l)))
		}
		if paid == 1 && !s.capped || layouts.Within < margin*(1-1e-6) || root.Level+margin > proof.cutoff(0) {
			return
		}
	}
}

type sharing struct {
	ledger   *problem.Ledger
	meter    work.Meter
	within   float64
	unshared []float64 // of each layout's reduced cost
	claims   []claim   // by order
	capped   bool      // an order may cost more than the layouts reach
}

// claim is an order's part of the bound.
type claim struct {
	width        int64
	need, amount float64
	price        float64 // the least that a kg is worth to it
	gifts        []gift
}

// gift is a number of strips from one stock to one order.
type gift struct {
	stock    int
	kg, cost float64 // kg counts only up to the need
	layouts  []int32
}

func newSharing(root *relax.Relaxation, layouts relax.Layouts, meter work.Meter) *sharing {
	l := root.Ledger
	s := &sharing{ledger: l, meter: meter, within: layouts.Within, claims: make([]claim, len(l.Orders))}
	for o := range s.claims {
		s.claims[o] = claim{width: l.Orders[o].Width, need: l.LeastNeed(o), price: math.Inf(1)}
		for stock := range l.Stocks {
			s.claims[o].price = min(s.claims[o].price, root.Prices.PerKg(l, o, l.Stocks[stock].LossWKg))
		}
	}
	type key struct {
		stock int
		problem.Strip
	}
	giftAt := map[key]int{}
	for i, cut := range layouts.Cuts {
		stock, reduced := &l.Stocks[cut.Stock], l.RollCost(cut.Stock, cut.Strips)+max(0, root.Profit[cut.Stock])
		for _, strip := range cut.Strips {
			to := &s.claims[strip.Order]
			kg := min(to.need, float64(strip.Count)*stock.StripKg(&l.Orders[strip.Order]))
			reduced -= kg * root.Prices.PerKg(l, int(strip.Order), stock.LossWKg)
			at, known := giftAt[key{cut.Stock, strip}]
			if !known {
				at, giftAt[key{cut.Stock, strip}] = len(to.gifts), len(to.gifts)
				to.gifts = append(to.gifts, gift{stock: cut.Stock, kg: kg})
			}
			to.gifts[at].layouts = append(to.gifts[at].layouts, int32(i))
		}
		s.unshared = append(s.unshared, max(reduced, 0))
		meter.Spend(25 * len(cut.Strips))
	}
	meter.Spend(len(l.Orders) * len(l.Stocks))
	return s
}

// shareOut lets the orders claim one after another, the dearest first, and returns the sum.
func (s *sharing) shareOut() (sum float64) {
	for o := range s.claims {
		s.claims[o].amount = s.cheapest(&s.claims[o])
	}
	slices.SortStableFunc(s.claims, func(a, b claim) int { return cmp.Compare(b.amount, a.amount) })
	for o := 0; o < len(s.claims) && s.claims[o].amount > 0; o++ {
		c := &s.claims[o]
		c.amount = s.cheapest(c)
		for _, g := range c.gifts {
			for _, layout := range g.layouts {
				s.unshared[layout] -= min(g.cost, c.amount)
			}
		}
		sum, s.capped = sum+c.amount, s.capped || c.amount >= s.within
	}
	return sum
}

// mostOnARoll bounds the sum of the amounts of the orders in any one layout.
func (s *sharing) mostOnARoll() (most float64) {
	room := 0.0
	for i := range s.ledger.Stocks {
		room = max(room, float64(s.ledger.Stocks[i].Widest()))
	}
	claims := slices.Clone(s.claims)
	slices.SortFunc(claims, func(a, b claim) int { return cmp.Compare(b.amount*float64(a.width), a.amount*float64(b.width)) })
	for _, c := range claims {
		width := min(room, float64(c.width))
		most, room = most+c.amount*width/float64(c.width), room-width
	}
	return most
}

// cheapest returns the least that the order costs at what is left of the reduced costs, or 0 if it has too many ways.
func (s *sharing) cheapest(c *claim) float64 {
	if c.need == 0 {
		return 0
	}
	spent := 0
	for i := range c.gifts {
		g := &c.gifts[i]
		g.cost, spent = s.within, spent+60+len(g.layouts)
		for _, layout := range g.layouts {
			g.cost = min(g.cost, s.unshared[layout])
		}
	}
	slices.SortStableFunc(c.gifts, func(a, b gift) int { return cmp.Compare(a.cost, b.cost) })
	w := wayFinder{claim: c, left: slices.Clone(s.ledger.Left), least: s.within, nodes: mostWayNodes}
	w.extend(0, c.need, 0)
	if !s.meter.Spend(spent+2*(mostWayNodes-w.nodes)) || w.nodes <= 0 {
		return 0
	}
	return w.least
}

// wayFinder goes through the sets of gifts that meet a need.
type wayFinder struct {
	*claim
	left  []int
	least float64
	nodes int
}

func (w *wayFinder) extend(first int, need, cost float64) {
	for i := first; i < len(w.gifts) && cost+w.gifts[i].cost < w.least && w.nodes > 0; i++ {
		w.nodes--
		switch g := &w.gifts[i]; {
		case w.left[g.stock] <= 0:
		case g.kg >= need-problem.Noise(w.need):
			w.least = min(w.least, cost+g.cost+w.price*max(g.kg-need, 0))
		default:
			w.left[g.stock]--
			w.extend(i, need-g.kg, cost+g.cost)
			w.left[g.stock]++
		}
	}
}
