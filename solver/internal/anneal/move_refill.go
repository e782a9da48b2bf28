package anneal

import (
	"math"

	"slitplan/solver/internal/problem"
)

// takeOff removes up to so many draws of strips.
func (a *annealer) takeOff(r *roll, draws int) {
	for ; draws > 0 && r.count > 0; draws-- {
		strip := a.draw(r)
		a.put(r, strip.Order, -strip.Count)
	}
}

// draw picks mostly one strip of the roll, and sometimes several of one order.
func (a *annealer) draw(r *roll) problem.Strip {
	strip := r.strips[a.Below(len(r.strips))]
	if strip.Count == 1 || a.Below(severalOneIn) > 0 {
		return problem.Strip{Order: strip.Order, Count: 1}
	}
	return problem.Strip{Order: strip.Order, Count: 1 + int32(a.Below(int(strip.Count)))}
}

// refill takes strips off the roll and fills it up again.
func (a *annealer) refill(r *roll, draws int) bool {
	a.takeOff(r, draws)
	if draws > 0 && a.Below(unfilledOneIn) == 0 {
		return true
	}
	return a.fill(r, min(a.Few(), draws))
}

// fill adds strips of some orders drawn at random, then one that leaves little rest.
func (a *annealer) fill(r *roll, drawn int) bool {
	stock := &a.Stocks[r.stock]
	for added := 0; ; added++ {
		first, end := a.OrdersFor(stock, r.rest)
		if first == end || r.count >= stock.Knives {
			return added > 0
		}
		if added >= drawn {
			o := min(first+a.Few(), end-1)
			a.put(r, int32(o), 1)
			return true
		}
		o := a.needyOrder(first, end)
		a.put(r, int32(o), a.countFor(r, o))
	}
}

// needyOrder prefers an order that is short.
func (a *annealer) needyOrder(first, end int) int {
	o := first + a.Below(end-first)
	for tries := needyTries; tries > 0 && a.short > 0 && a.GotKg[o]+a.orders[o].changeKg >= a.orders[o].wantKg; tries-- {
		o = first + a.Below(end-first)
	}
	return o
}

// countFor is mostly 1, and sometimes as many strips as the order lacks.
func (a *annealer) countFor(r *roll, o int) int32 {
	order, stock := &a.orders[o], &a.Stocks[r.stock]
	lackKg := order.wantKg - a.GotKg[o] - order.changeKg
	if lackKg <= 0 || a.Below(2) == 0 {
		return 1
	}
	fitting := stock.Fitting(&a.Orders[o], r.rest, stock.Knives-r.count)
	return int32(min(float64(fitting), math.Ceil(lackKg/(stock.KgPerUm*float64(order.width)))))
}
