package chain

import (
	"math"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
)

// A group's excess over its loss limit is taken as linear in the gifts, and what is still to come of it as normal.
// The finished plans are held against the true rule.

type group struct {
	allowanceW        float64
	firstPrice, price float64 // of a watt: the relaxation's, which is in the columns' weights, and the present one
}

func newGroups(l *problem.Ledger, prices relax.Prices) []group {
	allowances, _ := l.LossAllowances()
	groups := make([]group, len(allowances))
	for g := range groups {
		groups[g] = group{allowances[g], prices.Loss[g], prices.Loss[g]}
	}
	return groups
}

func (s *Search) lossCost(g *gift) float64 {
	if g.excessW == 0 {
		return 0
	}
	return s.groups[s.orders[g.order].group].price * g.excessW
}

func (s *Search) lossFactor(g *gift) float64 {
	if g.excessW == 0 {
		return 1
	}
	in := &s.groups[s.orders[g.order].group]
	return likelihood(max((in.price-in.firstPrice)*g.excessW/s.temperature, -mostDegrees))
}

// steel sums gifts to one order by their chances.
type steel struct{ kg, kgKg, excessW, excessKg, excessExcess float64 }

func (t *steel) add(g *gift, chance, need float64) {
	kg := min(g.kg, need)
	t.kg, t.kgKg = t.kg+chance*kg, t.kgKg+chance*kg*kg
	t.excessW, t.excessKg = t.excessW+chance*g.excessW, t.excessKg+chance*g.excessW*kg
	t.excessExcess += chance * g.excessW * g.excessW
}

// outlook is the mean and the variance of an excess that is still to come.
type outlook struct{ mean, variance float64 }

func (t *steel) perKg() outlook {
	if t.kg == 0 {
		return outlook{}
	}
	mean := t.excessW / t.kg
	return outlook{mean, max(t.excessExcess-2*mean*t.excessKg+mean*mean*t.kgKg, 0) / t.kg}
}

func (o *outlook) add(perKg outlook, kg float64) {
	o.mean, o.variance = o.mean+perKg.mean*kg, o.variance+perKg.variance*kg
}

// room is by how many deviations the excess would stay below the allowance if it had no price.
func (o outlook) room(allowanceW, perWatt float64) (deviations, deviation float64) {
	variance := max(o.variance, 0) + leastVariance
	deviation = math.Sqrt(variance)
	return (allowanceW - o.mean - perWatt*variance) / deviation, deviation
}

// priceLosses moves each price a stride towards that which shifts the excess as much as the limit does.
func (s *Search) priceLosses(stride float64) {
	if len(s.groups) == 0 {
		return
	}
	steels, outlooks := make([]steel, len(s.orders)), make([]outlook, len(s.groups))
	for i := range s.gifts {
		g := &s.gifts[i]
		steels[g.order].add(g, g.chance, s.orders[g.order].need)
	}
	for o := range s.stages {
		if to := &s.orders[o]; to.group >= 0 {
			outlooks[to.group].add(steels[o].perKg(), to.need)
		}
	}
	for i := range s.groups {
		g := &s.groups[i]
		room, deviation := outlooks[i].room(g.allowanceW, g.price/s.temperature)
		room = max(room, -g.price/s.temperature*deviation-longestShift)
		hazard := math.Exp(-room*room/2-logNormal(room)) / math.Sqrt(2*math.Pi)
		g.price += stride * (s.temperature*hazard/deviation - g.price)
	}
}

// risk is what a group's limit costs a partial plan beyond the price of its watts.
func (s *Search) risk(group int, allowanceW float64, ahead outlook) float64 {
	perWatt := s.groups[group].price / s.temperature
	room, deviation := ahead.room(allowanceW, perWatt)
	return s.temperature * (perWatt*(allowanceW-ahead.mean-perWatt*deviation*deviation/2) - logNormal(room))
}

// logNormal is the logarithm of the standard normal distribution function.
func logNormal(z float64) float64 {
	switch {
	case z > 5:
		return 0
	case z < -25:
		return -z*z/2 - math.Log(-z*math.Sqrt(2*math.Pi))
	}
	return math.Log(math.Erfc(-z/math.Sqrt2) / 2)
}

// lookAtLosses sets the outlooks and risks of the state, and returns the sum of the risks.
func (s *Search) lookAtLosses(st *state) (sum float64) {
	if len(s.groups) == 0 {
		return 0
	}
	clear(s.outlooks)
	for o := s.stage; o < s.stages; o++ {
		if group := s.orders[o].group; group >= 0 && st.needs[o] > 0 {
			s.outlooks[group].add(s.ahead[o].loss, st.needs[o])
		}
	}
	for g := range s.groups {
		s.risks[g] = s.risk(g, st.allowancesW[g], s.outlooks[g])
		sum += s.risks[g]
	}
	return sum
}

// riskChange is what the gifts add to the risks of the state that was last looked at.
func (s *Search) riskChange(st *state, gifts []int32) (change float64) {
nextGift:
	for i, first := range gifts {
		group := s.orders[s.gifts[first].order].group
		if group < 0 {
			continue
		}
		allowanceW, ahead := st.allowancesW[group], s.outlooks[group]
		for j, id := range gifts {
			g := &s.gifts[id]
			if s.orders[g.order].group != group {
				continue
			} else if j < i {
				continue nextGift
			}
			if allowanceW -= g.excessW; st.needs[g.order] > 0 {
				ahead.add(s.ahead[g.order].loss, -min(g.kg, st.needs[g.order]))
			}
		}
		change += s.risk(group, allowanceW, ahead) - s.risks[group]
	}
	return change
}
