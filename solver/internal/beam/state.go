package beam

import (
	"math"
	"slices"

	"slitplan/solver/internal/keep"
)

// states stores partial plans in flat slices, so that the search allocates nothing once it is warm.
type states struct {
	heads   []head
	weights []float64 // for each state: what each order needs, then each group's allowance and need
	rolls   []int32   // for each state: the rolls left of each stock
	free    []int32
}

type head struct {
	cost  float64
	bound float64 // on the cost of any plan that completes it
	guess float64 // of how far above the bound that will be
	hash  uint64
	trail int32
}

func (s *Search) weightCount() int { return len(s.orders) + 2*len(s.groups) }

func (s *Search) size() int { return 8*s.weightCount() + 4*len(s.stocks) }

func (s *Search) needs(id int32) []float64 {
	return s.weights[int(id)*s.weightCount():][:s.weightCount()]
}

func (s *Search) left(id int32) []int32 { return s.rolls[int(id)*len(s.stocks):][:len(s.stocks)] }

func (s *Search) release(id int32) { s.free = append(s.free, id) }

func (s *Search) acquire() int32 {
	if last := len(s.free) - 1; last >= 0 {
		id := s.free[last]
		s.free = s.free[:last]
		return id
	}
	s.heads = append(s.heads, head{})
	s.weights = slices.Grow(s.weights, s.weightCount())[:len(s.weights)+s.weightCount()]
	s.rolls = slices.Grow(s.rolls, len(s.stocks))[:len(s.rolls)+len(s.stocks)]
	return int32(len(s.heads) - 1)
}

// root drops all states, and returns the one without cuts.
func (s *Search) root() int32 {
	s.heads, s.weights, s.rolls, s.free = s.heads[:0], s.weights[:0], s.rolls[:0], s.free[:0]
	id := s.acquire()
	h, needs := head{trail: -1}, s.needs(id)
	for o := range s.orders {
		order := &s.orders[o]
		needs[o] = order.need
		h.bound += order.price * order.need
		h.guess += s.guess(order, order.need)
	}
	for g, group := range s.groups {
		needs[len(s.orders)+2*g], needs[len(s.orders)+2*g+1] = group.allowance, group.need
		h.bound -= group.price * group.allowance
	}
	for i, stock := range s.stocks {
		s.left(id)[i] = stock.left
		h.bound -= float64(stock.left) * stock.profit
	}
	s.heads[id] = h
	return id
}

func (s *Search) build(c keep.Candidate) int32 {
	id := s.acquire()
	parent, col, needs := &s.heads[c.Parent], &s.columns[c.Choice], s.needs(id)
	s.trail = append(s.trail, step{parent.trail, c.Choice})
	s.heads[id] = head{parent.cost + col.cost, c.Bound, c.Rank - c.Bound, parent.hash + col.hash, int32(len(s.trail) - 1)}
	copy(needs, s.needs(c.Parent))
	copy(s.left(id), s.left(c.Parent))
	s.left(id)[col.stock]--
	for _, supply := range s.supplies[col.first:col.end] {
		if g := s.orders[supply.order].group; g >= 0 {
			needed := min(supply.kg, max(needs[supply.order], 0))
			needs[len(s.orders)+2*g] -= needed * supply.excess
			needs[len(s.orders)+2*g+1] -= needed
		}
		needs[supply.order] -= supply.kg
	}
	return id
}

// lossGuessChange is what the supplies add to the cost expected from the loss limits.
func (s *Search) lossGuessChange(supplies []supply, needs []float64) (change float64) {
	for i := range supplies {
		g := s.orders[supplies[i].order].group
		if g < 0 || slices.ContainsFunc(supplies[:i], func(earlier supply) bool { return s.orders[earlier.order].group == g }) {
			continue
		}
		allowance, need := needs[len(s.orders)+2*g], needs[len(s.orders)+2*g+1]
		before := s.lossGuess(g, allowance, need)
		for _, supply := range supplies[i:] {
			if s.orders[supply.order].group == g {
				needed := min(supply.kg, max(needs[supply.order], 0))
				allowance, need = allowance-needed*supply.excess, need-needed
			}
		}
		change += s.lossGuess(g, allowance, need) - before
		if allowance < need*s.groups[g].bestExcess-1e-6 {
			return math.Inf(1)
		}
	}
	return change
}

// lossGuess grows with how much better than the limit the group's remaining steel must be,
// and with the allowance that it will probably leave unused.
func (s *Search) lossGuess(g int, allowance, need float64) float64 {
	limit := s.ledger.LossLimits[g]
	guess := lossSteepness * s.ledger.CostPerKg * allowance * allowance / (limit * limit * (need + 1e-3))
	if allowance > 0 {
		return min(guess, s.groups[g].price*allowance)
	}
	return guess
}
