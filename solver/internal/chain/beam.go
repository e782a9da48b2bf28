package chain

import (
	"cmp"
	"math/bits"
	"slices"

	"slitplan/solver/internal/keep"
	"slitplan/solver/internal/problem"
)

// state is a partial plan.
type state struct {
	rank, cost  float64
	hash        uint64 // of what is left to do, rolls aside
	lossHash    uint64
	trail       int32
	needs       []float64
	allowancesW []float64
	left        []uint8
}

type step struct{ before, column int32 }

// sighting is the best rank that a hash has had.
type sighting struct {
	hash uint64
	rank float64
}

type beam struct {
	width, stage int
	levelsAKg    float64  // of a need, in a hash
	ahead        []*table // by order: for the layouts after this stage, or those of its own
	open, closed keep.Best
	seen         []sighting
	trail        []step
	free         []*state

	// Of the state at hand.
	costs    []float64 // by order
	outlooks []outlook // by group
	risks    []float64
}

// Result is a plan, or the start of one.
type Result struct {
	Cuts     []problem.Cut // by stage
	Stages   []int         // of the cuts
	Complete bool
}

// Run returns the cheapest plan that it finds with about so much work, or else the best of those that got furthest.
// The beam is no wider than so many bytes of partial plans. Each Run needs a Prepare of its own.
func (s *Search) Run(budget, mostBytes int) Result {
	states, pace := []*state{s.start()}, newPace(s.meter, budget)
	s.meter = pace
	defer s.release()
	for s.stage = 0; s.stage < s.stages; s.stage++ {
		for o := s.stage; o < s.stages; o++ {
			s.ahead[o] = s.orders[o].tables[min(s.stage+1, o)]
		}
		s.widen(min(pace.width(s.stages-s.stage, s.width), mostBytes/states[0].size()))
		best := slices.MinFunc(states, byRank).trail
		if states = s.serve(states); len(states) == 0 {
			return s.resultOf(best, false)
		}
	}
	slices.SortStableFunc(states, func(a, b *state) int { return cmp.Compare(a.cost, b.cost) })
	for _, st := range states[:min(len(states), mostChecked)] {
		if result := s.resultOf(st.trail, true); s.ledger.After(result.Cuts).KeepsLossLimits() {
			return result
		}
		s.meter.Spend(s.ledger.EvaluationWork(s.stages))
	}
	return s.resultOf(states[0].trail, false)
}

// release lets go of the tables and states, which no later search reuses.
func (s *Search) release() {
	clear(s.orders)
	s.ahead, s.free = nil, nil
}

func byRank(a, b *state) int { return cmp.Compare(a.rank, b.rank) }

func (s *Search) start() *state {
	root := &state{trail: -1}
	for o := range s.orders {
		root.needs = append(root.needs, s.orders[o].need)
	}
	for _, g := range s.groups {
		root.allowancesW = append(root.allowancesW, g.allowanceW)
	}
	for _, st := range s.stocks {
		root.left = append(root.left, uint8(st.left))
	}
	s.width, s.seen, s.trail = 0, s.seen[:0], s.trail[:0]
	s.levelsAKg = s.ledger.CostPerKg / s.temperature / sameNeed
	s.ahead, s.costs = make([]*table, len(s.orders)), make([]float64, len(s.orders))
	s.outlooks, s.risks = make([]outlook, len(s.groups)), make([]float64, len(s.groups))
	return root
}

func (s *Search) widen(width int) {
	s.width = max(width, 1)
	if slots := 1 << bits.Len(uint(slotsAState*s.width)); slots > len(s.seen) {
		s.seen = slices.Grow(s.seen[:0], slots)[:slots]
		clear(s.seen)
		s.meter.Spend(slots / 2)
	}
}

func (st *state) size() int { return 150 + 8*len(st.needs) + 8*len(st.allowancesW) + len(st.left) }

// serve returns the best states in which the stage's order is met, or none if the work runs out.
func (s *Search) serve(states []*state) (served []*state) {
	var current, next []*state
	for _, st := range states {
		if s.rank(st); st.needs[s.stage] <= 0 {
			served = append(served, st)
		} else {
			current = append(current, st)
		}
	}
	s.meter.Spend(len(states) * (4*(s.stages-s.stage) + len(s.scarce)/2 + 30*len(s.groups)))
	for s.closed.Reset(s.width); len(current) > 0; current, next = next, current[:0] {
		s.open.Reset(s.width)
		slices.SortFunc(current, byRank)
		for i, st := range current {
			if !s.meter.Spend(s.expand(int32(i), st)) {
				return nil
			}
		}
		served, s.closed.Kept = s.buildAll(served, &s.closed, current), s.closed.Kept[:0]
		if len(served) > s.width {
			slices.SortFunc(served, byRank)
			served, s.free = served[:s.width], append(s.free, served[s.width:]...)
			s.closed.Limit = min(s.closed.Limit, served[s.width-1].rank)
		}
		next = s.buildAll(next, &s.open, current)
		s.free = append(s.free, current...)
	}
	return served
}

// rank judges a state by the tables of the stage that begins. The charges of earlier stages only steered, and are dropped.
func (s *Search) rank(st *state) {
	st.rank, st.hash = st.cost, problem.Mix(uint64(s.stage))+st.lossHash
	for o := s.stage; o < s.stages; o++ {
		st.rank, st.hash = st.rank+s.ahead[o].cost(st.needs[o]), st.hash+s.hashNeed(int32(o), st.needs[o])
	}
	for _, r := range s.scarce {
		st.rank -= float64(s.stocks[r].worth[s.stage+1]) * float64(st.left[r])
	}
	for g := range s.groups {
		st.rank -= s.groups[g].price * st.allowancesW[g]
	}
	st.rank += s.lookAtLosses(st)
}

func (s *Search) buildAll(states []*state, chosen *keep.Best, parents []*state) []*state {
	chosen.Trim()
	for _, c := range chosen.Kept {
		if c.Rank <= s.closed.Limit {
			states = append(states, s.build(parents[c.Parent], c))
		}
	}
	s.meter.Spend(len(chosen.Kept) * (110 + parents[0].size()/24))
	return states
}

func (s *Search) build(parent *state, c keep.Candidate) *state {
	if len(s.free) == 0 {
		s.free = append(s.free, new(state))
	}
	st, col := s.free[len(s.free)-1], &s.columns[c.Choice]
	s.free = s.free[:len(s.free)-1]
	*st = state{
		rank: c.Rank, cost: parent.cost + col.cost, trail: int32(len(s.trail)),
		hash: s.hashAfter(parent, col), lossHash: parent.lossHash, needs: append(st.needs[:0], parent.needs...),
		allowancesW: append(st.allowancesW[:0], parent.allowancesW...), left: append(st.left[:0], parent.left...),
	}
	st.left[col.stock]--
	for _, id := range s.giftsOf(col) {
		g := &s.gifts[id]
		if st.needs[g.order] -= g.kg; g.excessW != 0 {
			st.allowancesW[s.orders[g.order].group] -= g.excessW
			st.lossHash += problem.Mix(uint64(id))
		}
	}
	s.trail = append(s.trail, step{parent.trail, c.Choice})
	return st
}

func (s *Search) resultOf(trail int32, complete bool) Result {
	result := Result{Complete: complete}
	for at := trail; at >= 0; at = s.trail[at].before {
		col := &s.columns[s.trail[at].column]
		cut := s.layouts[col.layout]
		result.Cuts = append(result.Cuts, problem.Cut{Stock: cut.Stock, Times: 1, Strips: slices.Clone(cut.Strips)})
		result.Stages = append(result.Stages, int(s.leadOf(col).order))
	}
	slices.Reverse(result.Cuts)
	slices.Reverse(result.Stages)
	return result
}
