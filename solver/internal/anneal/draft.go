package anneal

import (
	"math"

	"slitplan/solver/internal/problem"
)

// draft is a move in the making: new versions of up to three rolls, and what they change for the orders.
type draft struct {
	sides                        [3]side
	sideCount                    int
	touchedOrders, touchedGroups []int32
	spoiled                      bool
}

type side struct {
	roll
	at int // in annealer.rolls, or fresh
}

const fresh = -1

// edit adds a used roll to the draft.
func (a *annealer) edit(at int) *roll {
	s := &a.sides[a.sideCount]
	a.sideCount++
	s.at = at
	s.set(&a.rolls[at])
	return &s.roll
}

// open adds a roll from the stock to the draft.
func (a *annealer) open(stock int) *roll {
	s := &a.sides[a.sideCount]
	a.sideCount++
	s.at, s.stock, s.rest, s.count, s.hash, s.strips = fresh, stock, a.Stocks[stock].Room, 0, 0, s.strips[:0]
	return &s.roll
}

// put adds strips to a roll of the draft, or takes them off.
func (a *annealer) put(r *roll, o, count int32) {
	if count > 0 && len(r.strips) == cap(r.strips) {
		a.spoiled = true
		return
	}
	stock := &a.Stocks[r.stock]
	r.strips = problem.AddStrips(r.strips, o, count)
	r.rest -= int64(count) * (a.orders[o].width + stock.Kerf)
	r.count += int(count)
	r.hash += uint64(count) * problem.HashOrder(o)
	a.give(o, count, stock.KgPerUm, stock.KgPerUm*stock.LossWKg)
}

func (a *annealer) give(o, count int32, kgPerUm, wattsPerUm float64) {
	order := &a.orders[o]
	if !order.touched {
		order.touched, a.touchedOrders = true, append(a.touchedOrders, o)
	}
	width := float64(int64(count) * order.width)
	order.changeKg += width * kgPerUm
	order.changeW += width * wattsPerUm
}

// carry puts a draft roll's strips on another stock of the same material.
func (a *annealer) carry(r *roll, to int) {
	was, now := &a.Stocks[r.stock], &a.Stocks[to]
	r.stock, r.rest = to, r.rest+now.Room-was.Room-int64(r.count)*(now.Kerf-was.Kerf)
	for _, strip := range r.strips {
		a.give(strip.Order, strip.Count, now.KgPerUm-was.KgPerUm, now.KgPerUm*now.LossWKg-was.KgPerUm*was.LossWKg)
	}
}

func (a *annealer) allowed(r *roll) bool {
	stock := &a.Stocks[r.stock]
	return r.count == 0 || stock.Keeps(r.rest, r.count)
}

func (a *annealer) costOf(r *roll) float64 {
	if r.count == 0 {
		return 0
	}
	return a.Stocks[r.stock].CostWith(r.rest)
}

// decide applies the draft if it is allowed and the temperature lets it, and clears it.
func (a *annealer) decide(complete bool) {
	if complete && !a.spoiled && a.sidesAllowed() {
		cost := a.costChange()
		guide := a.guideFor(cost) + a.priceChange()
		if a.layouts.counts != nil {
			setups, smooth := a.countLayouts(1)
			cost, guide = cost+setups, guide+smooth
		}
		a.work += 30 + 6*len(a.touchedOrders)
		if (guide <= 0 || guide < hopeless*a.temperature && guide < -a.temperature*math.Log(a.Share())) && a.takeRolls() {
			a.apply(cost)
		} else if a.layouts.counts != nil {
			a.countLayouts(-1)
		}
	}
	for _, o := range a.touchedOrders {
		order := &a.orders[o]
		order.touched, order.changeKg, order.changeW = false, 0, 0
	}
	for _, g := range a.touchedGroups {
		a.groups[g].touched, a.groups[g].changeW = false, 0
	}
	a.sideCount, a.spoiled, a.touchedOrders, a.touchedGroups = 0, false, a.touchedOrders[:0], a.touchedGroups[:0]
}

func (a *annealer) sidesAllowed() bool {
	for i := range a.sides[:a.sideCount] {
		if !a.allowed(&a.sides[i].roll) {
			return false
		}
	}
	return true
}

func (a *annealer) costChange() float64 {
	change := 0.0
	for i := range a.sides[:a.sideCount] {
		s := &a.sides[i]
		if change += a.costOf(&s.roll); s.at != fresh {
			change -= a.costOf(&a.rolls[s.at])
		}
	}
	return change
}

// guideFor is what a change of cost weighs. With a ceiling, cost is a limit like the others.
func (a *annealer) guideFor(change float64) float64 {
	if a.ceiling == 0 {
		return change
	}
	return a.costPrice * (a.overCeiling(a.cost+change) - a.overCeiling(a.cost))
}

func (a *annealer) overCeiling(cost float64) float64 {
	if cost <= a.ceiling {
		return 0
	}
	return cost - a.ceiling + entryShare*a.stripCost
}

func (o *order) penalty(gotKg float64) float64 {
	if gotKg < o.wantKg {
		return o.shortPrice * (o.wantKg - gotKg + o.entry)
	}
	if gotKg > o.capKg {
		return o.capPrice * (gotKg - o.capKg)
	}
	return 0
}

func (a *annealer) priceChange() float64 {
	change := 0.0
	for _, o := range a.touchedOrders {
		order, got := &a.orders[o], a.GotKg[o]
		change += order.penalty(got+order.changeKg) - order.penalty(got)
	}
	if len(a.groups) == 0 {
		return change
	}
	for _, o := range a.touchedOrders {
		if g := a.Orders[o].Group; g >= 0 {
			if !a.groups[g].touched {
				a.groups[g].touched, a.touchedGroups = true, append(a.touchedGroups, int32(g))
			}
			a.groups[g].changeW += a.ExcessChange(int(o), a.orders[o].changeKg, a.orders[o].changeW)
		}
	}
	for _, g := range a.touchedGroups {
		change += a.groups[g].price * (max(0, a.ExcessW[g]+a.groups[g].changeW) - max(0, a.ExcessW[g]))
	}
	return change
}

func (a *annealer) countLayouts(sign int32) (cost, guide float64) {
	for i := range a.sides[:a.sideCount] {
		s := &a.sides[i]
		c, g := a.layouts.add(a, &s.roll, sign)
		cost, guide = cost+c, guide+g
		if s.at != fresh {
			c, g = a.layouts.add(a, &a.rolls[s.at], -sign)
			cost, guide = cost+c, guide+g
		}
	}
	return cost, guide
}

// takeRolls books the draft's rolls out of the stock, unless it has too few.
func (a *annealer) takeRolls() bool {
	a.bookRolls(1)
	enough := a.used+a.sideCount <= len(a.rolls)
	for i := range a.sides[:a.sideCount] {
		enough = enough && a.Left[a.sides[i].stock] >= 0
	}
	if !enough {
		a.bookRolls(-1)
	}
	return enough
}

func (a *annealer) bookRolls(sign int) {
	for i := range a.sides[:a.sideCount] {
		s := &a.sides[i]
		if s.count > 0 {
			a.Left[s.stock] -= sign
		}
		if s.at != fresh {
			a.Left[a.rolls[s.at].stock] += sign
		}
	}
}

func (a *annealer) apply(costChange float64) {
	a.cost += costChange
	a.work += 60
	a.countBrokenGroups(-1)
	for _, o := range a.touchedOrders {
		a.count(int(o), -1)
		a.Give(int(o), a.orders[o].changeKg, a.orders[o].changeW)
		a.count(int(o), 1)
	}
	a.countBrokenGroups(1)
	emptied := false
	for i := range a.sides[:a.sideCount] {
		s := &a.sides[i]
		if s.at == fresh {
			s.at = a.used
			a.used++
		}
		a.rolls[s.at].set(&s.roll)
		emptied = emptied || s.count == 0
	}
	for i := a.used - 1; emptied && i >= 0; i-- {
		if a.rolls[i].count == 0 {
			a.used--
			a.rolls[i], a.rolls[a.used] = a.rolls[a.used], a.rolls[i]
		}
	}
	a.keepIfBest()
}

func (a *annealer) countBrokenGroups(sign int) {
	for _, g := range a.touchedGroups {
		if problem.BreaksLossLimit(a.ExcessW[g]) {
			a.broken += sign
		}
	}
}
