package bound

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/fill"
	"slitplan/solver/internal/work"
)

// price goes on through the cells until it has enough new columns or has seen all. exact means that no search was cut short.
func (r *Relaxation) price(nodes int, meter work.Meter) (added, priced int, exact bool) {
	for i := range r.classes {
		r.classes[i].leastReduced = 0
	}
	stride := 1
	for _, prime := range [...]int{7, 11, 13, 17, 19, 23} {
		if len(r.cells)%prime != 0 {
			stride = prime
		}
	}
	exact = true
	for enough := 8 + r.lp.Rows()/4; priced < len(r.cells) && added < enough; priced++ {
		r.cursor = (r.cursor + stride) % len(r.cells)
		c := &r.cells[r.cursor]
		class, cost := r.cheapestClass(c)
		if math.IsInf(cost, 1) {
			continue
		}
		// What is not gained by a strip or a rest is scrap.
		cost += r.LostWeight * c.setting.Kind.Mm
		task := fill.Task{Setting: c.setting, Offers: r.offer(c), Floor: cost + worthwhile*c.setting.Kind.Mm, Nodes: nodes}
		result := r.best(task)
		if result.Strips != nil {
			layout, _ := r.Combine(c.setting, slices.Clone(result.Strips))
			r.addColumn(r.cursor, class, layout)
			added++
		}
		exact = exact && result.Ceiling <= result.Gain+worthwhile*c.setting.Kind.Mm
		r.noteCeiling(c, result.Ceiling-r.LostWeight*c.setting.Kind.Mm)
		if !meter.Spend(result.Work + 5*len(c.orders) + 6*(c.end-c.first)) {
			return 0, 0, false
		}
	}
	return added, priced, exact
}

// best does not search where even the best ratio of gain to room, over all the room, gains too little.
func (r *Relaxation) best(task fill.Task) fill.Result {
	s, ratio := task.Setting, 0.0
	for _, offer := range task.Offers {
		ratio = max(ratio, offer.Gain/float64(r.Orders[offer.Order].Width+s.Kerf))
	}
	if s.ReuseFrom <= s.Room {
		ratio = max(ratio, r.RestCredit()/1000)
	}
	if ceiling := ratio * float64(s.Room); ceiling <= task.Floor {
		return fill.Result{Gain: task.Floor, Ceiling: ceiling}
	}
	return r.fill.Best(r.Problem, task)
}

func (r *Relaxation) offer(c *cell) []fill.Offer {
	r.offers = r.offers[:0]
	for _, o := range c.orders {
		order, saves := &r.Orders[o], r.LostWeight*c.setting.Saves[o]
		r.offers = fill.Offers(r.offers, o, order.Mm, c.band.Min, r.counted(o), r.Allowance(o), saves+r.Prices[o], saves-r.OverCost(order))
	}
	return r.offers
}

// cheapestClass returns the class on which a unit of the cell's length costs least at the present prices, and that cost.
func (r *Relaxation) cheapestClass(c *cell) (best int, least float64) {
	least = math.Inf(1)
	for i := c.first; i < c.end; i++ {
		if cost := r.costOn(c, &r.classes[i]); cost < least {
			best, least = i, cost
		}
	}
	return best, least
}

func (r *Relaxation) costOn(c *cell, from *class) float64 {
	cost, runs, possible := r.terms(c, from)
	if !possible {
		return math.Inf(1)
	}
	return cost + from.lengthPrice + from.slotPrice*runs
}

func (r *Relaxation) noteCeiling(c *cell, gain float64) {
	for i := c.first; i < c.end; i++ {
		from := &r.classes[i]
		from.leastReduced = min(from.leastReduced, r.costOn(c, from)-gain)
	}
}

// lagrangian is the bound at the present prices, after a pass over all cells. It holds whatever the prices are.
func (r *Relaxation) lagrangian() (bound float64) {
	wantedKg := 0.0
	for o := range int32(len(r.Orders)) {
		order, got := &r.Orders[o], r.GotKg[o]
		fewest, least := order.Aim, math.Inf(1)
		if r.ByLost {
			fewest = order.Least
		}
		for _, kg := range [...]float64{fewest, order.Aim, order.Cap} {
			if kg = max(kg, got); !math.IsInf(kg, 1) {
				least = min(least, r.OrderCost(order, kg, 0)+r.Prices[o]*(kg-got))
			}
		}
		bound += least - 2*shop.SlackKg*(math.Abs(r.Prices[o])+r.OverCost(order))
		if wantedKg += r.Need(o); order.Filler {
			wantedKg += r.Allowance(o)
		}
	}
	classes := slices.SortedFunc(slices.Values(r.classes), func(a, b class) int {
		return cmp.Compare(a.leastReduced/a.kind.Mm, b.leastReduced/b.kind.Mm)
	})
	leftKg := r.mostKg(wantedKg)
	for _, c := range classes {
		kg := min(leftKg, c.length*c.kind.Mm)
		bound, leftKg = bound+kg*c.leastReduced/c.kind.Mm-c.lengthPrice*c.length-c.slotPrice*c.slots, leftKg-kg
	}
	return bound
}

// mostKg is the most that a plan can run without costing more than the known one.
func (r *Relaxation) mostKg(wantedKg float64) float64 {
	rate := math.Inf(1)
	for i := range r.classes {
		rate = min(rate, r.classes[i].rate)
	}
	if rate > r.RestRebate {
		return r.goal.Known / (rate - r.RestRebate)
	}
	if price := r.LostWeight * min(1, r.Costs.Prices.Over, r.Costs.Prices.Rest); price > 0 {
		return wantedKg + r.goal.Known/price
	}
	return math.Inf(1)
}

// Quick returns a bound that needs no search: each order bears the least trim and the least over-delivery that it can.
func Quick(l *shop.Ledger) (bound float64) {
	for o, reach := range l.Reaches() {
		order, got := &l.Orders[o], l.GotKg[o]
		cost := func(kg float64) float64 {
			if kg <= 0 {
				return l.OrderCost(order, got, 0)
			}
			kg = max(kg, reach.LightestKg)
			return l.OrderCost(order, got+kg, 0) + reach.LeastCost*max(0, kg-2*shop.SlackKg)
		}
		switch {
		case reach.HeaviestKg == 0:
			bound += l.OverCost(order) * max(0, got-order.Aim)
		case l.ByLost:
			bound += min(cost(l.Missing(int32(o))), cost(l.Need(int32(o))))
		default:
			bound += cost(l.Need(int32(o)))
		}
	}
	return bound
}
