package sweep

import (
	"math"

	"slitplan/solver/internal/keep"
	"slitplan/solver/internal/problem"
)

// unreachable is a table's cost of a need that cannot be met. It is finite, so that differences are numbers.
const unreachable = 1e30

// state is a plan for the rolls so far.
type state struct {
	rank, cost float64
	hash       uint64
}

type beam struct {
	*Sweep
	states []state
	needs  []float64 // by state and order
	at     []int     // by order: the table that the ranks hold
	trail  [][]keep.Candidate
	best   keep.Best
}

// Beam returns the cheapest plan that it finds while keeping so many partial ones: those with the most likely
// ways to be completed. It does not look at loss limits.
func (s *Sweep) Beam(width int) (cuts []problem.Cut, found bool) {
	if !s.believe(informingPasses, s.inform) {
		return nil, false
	}
	b := beam{Sweep: s, states: make([]state, 1), at: make([]int, len(s.orders)), trail: make([][]keep.Candidate, len(s.rolls))}
	for i := range s.orders {
		o := &s.orders[i]
		s.tabulateLikely(o)
		if b.needs = append(b.needs, o.need); !s.meter.Spend(3*len(o.tables)*o.cells) || o.tables[0][o.cells] == unreachable {
			return nil, false
		}
	}
	for r := range s.rolls {
		options := s.likelyOptions(&s.rolls[r])
		if len(options) == 1 && options[0] == 0 {
			continue
		}
		if b.best.Reset(width); !b.expand(&s.rolls[r], options) {
			return nil, false
		}
		b.advance(r)
	}
	return b.result()
}

func (s *Sweep) tabulateLikely(o *order) {
	o.tables = rows[float32](o.links+1, o.cells+1)
	for i, table := range o.tables {
		for c := range table {
			if table[c] = unreachable; o.likely[i][o.cells-c] > 0 {
				table[c] = float32(-s.temperature * math.Log(o.likely[i][o.cells-c]))
			}
		}
	}
}

func (s *Sweep) likelyOptions(r *roll) (options []int32) {
	costs, _ := r.charged()
	for i, cost := range costs {
		if cost < unlikely*s.temperature || i == 0 {
			options = append(options, int32(i))
		}
	}
	return options
}

// ahead is the cost expected for meeting a need from a link on.
func (o *order) ahead(at int, need float64) float64 {
	c := o.lacking(need)
	return float64(o.tables[at][c]) + o.worthOf(c)
}

func (b *beam) expand(r *roll, options []int32) bool {
	changes := make([]float64, len(r.gifts))
	for parent := range b.states {
		needs, rank := b.needs[parent*len(b.orders):], b.states[parent].rank
		for _, l := range r.links {
			o, need := &b.orders[l.order], needs[l.order]
			// An order that cannot wait for later rolls must not drown the other terms.
			without := min(o.ahead(l.at+1, need), b.hopeless())
			rank += without - o.ahead(b.at[l.order], need)
			for g := l.first; g < l.end; g++ {
				if changes[g] = unreachable; r.gifts[g].kg <= need+o.allowance-o.need {
					changes[g] = o.ahead(l.at+1, need-r.gifts[g].kg) - without
				}
			}
		}
		spent := 8*(len(r.links)+len(r.gifts)) + 2*len(options)
		for _, i := range options {
			child := rank + r.options[i].cost
			for _, g := range r.giftsOf(&r.options[i]) {
				child += changes[g]
			}
			if child < b.best.Limit && child < b.hopeless()/2 {
				b.best.Add(keep.Candidate{Rank: child, Parent: int32(parent), Choice: i})
				spent += 15
			}
		}
		if !b.meter.Spend(spent) {
			return false
		}
	}
	return true
}

func (b *beam) hopeless() float64 { return 1e7 * b.temperature }

// advance builds the states that were kept. Equal rolls lead to equal states, of which one is enough.
func (b *beam) advance(at int) {
	r, n := &b.rolls[at], len(b.orders)
	b.best.Trim()
	states, needs := make([]state, 0, len(b.best.Kept)), make([]float64, 0, n*len(b.best.Kept))
	var seen map[uint64]bool
	if at > 0 && b.rolls[at-1].stock == r.stock {
		seen = make(map[uint64]bool, len(b.best.Kept))
	}
	for _, c := range b.best.Kept {
		parent, opt := &b.states[c.Parent], &r.options[c.Choice]
		child := state{c.Rank, parent.cost + opt.cost, parent.hash + problem.Mix(uint64(r.stock)<<32|uint64(c.Choice))}
		if seen[child.hash] {
			continue
		} else if seen != nil {
			seen[child.hash] = true
		}
		needs = append(needs, b.needs[int(c.Parent)*n:][:n]...)
		for _, g := range r.giftsOf(opt) {
			needs[len(states)*n+r.gifts[g].order] -= r.gifts[g].kg
		}
		states, b.trail[at] = append(states, child), append(b.trail[at], c)
	}
	for _, l := range r.links {
		b.at[l.order] = l.at + 1
	}
	b.states, b.needs = states, needs
	b.meter.Spend(len(states) * (30 + n))
}

func (b *beam) result() (cuts []problem.Cut, found bool) {
	best := -1
	for i, s := range b.states {
		if served(b.needs[i*len(b.orders):][:len(b.orders)]) && (best < 0 || s.cost < b.states[best].cost) {
			best = i
		}
	}
	if best < 0 {
		return nil, false
	}
	chosen := make([]int32, len(b.rolls))
	for r := len(b.rolls) - 1; r >= 0; r-- {
		if b.trail[r] != nil {
			chosen[r], best = b.trail[r][best].Choice, int(b.trail[r][best].Parent)
		}
	}
	return b.cutsOf(chosen), true
}

func served(needs []float64) bool {
	for _, need := range needs {
		if need > 0 {
			return false
		}
	}
	return true
}
