// Package beam picks whole layouts from a list so that each order is met almost exactly.
//
// A plan costs the relaxation's bound, plus the reduced costs of its layouts, plus the worth of what it
// over-delivers, plus the profit of the good rolls that it leaves unused. The search serves one order after
// another, and keeps the partial plans for which that sum is least.
package beam

import (
	"cmp"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/keep"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// Settings describe one search.
type Settings struct {
	Width  int     // partial plans kept
	Cutoff float64 // the most that a plan may cost
	// Closing is the cost expected for each order that is still to be met.
	Closing float64
	// Avoid is a plan that is not wanted back.
	Avoid  []problem.Cut
	Random *rand.Rand
	// Proving gives up as soon as the search cannot be exhaustive.
	Proving bool
}

// Result is the outcome of a search.
type Result struct {
	Cuts  []problem.Cut
	Found bool
	// Exhaustive means that no choice from the layouts is cheaper than Cuts or, without Found, within the cutoff.
	Exhaustive bool
}

// Search holds the memory that searches share. The zero Search is ready; it serves one goroutine.
type Search struct {
	catalogue
	states
	settings      Settings
	meter         work.Meter
	ledger        *problem.Ledger
	options       []option
	lapses        []lapse
	open, closed  keep.Best
	seen          []uint64
	current, next []int32
	served        []int32
	trail         []step
	cutShort      bool
}

type step struct{ before, column int32 }

// Run searches the layouts for the cheapest plan that serves what the relaxation's ledger leaves open.
func (s *Search) Run(r *relax.Relaxation, layouts []problem.Cut, settings Settings, meter work.Meter) Result {
	s.settings, s.meter, s.ledger, s.cutShort, s.trail = settings, meter, r.Ledger, false, s.trail[:0]
	s.load(r, layouts)
	s.settings.Width = min(settings.Width, 1+bytesALevel/(1+s.size()))
	slots := 1 << bits.Len(uint(max(leastSlots, slotsAState*s.settings.Width)))
	s.seen = slices.Grow(s.seen[:0], slots)[:slots]
	clear(s.seen)
	if !meter.Spend(r.Ledger.Size() + 40*len(s.supplies) + len(s.seen)) {
		return Result{}
	}
	s.current = append(s.current[:0], s.root())
	for _, o := range s.sequence() {
		if !s.serve(o) {
			return Result{}
		}
		if len(s.current) == 0 {
			break
		}
	}
	return s.result(layouts)
}

// sequence takes wide orders and those with few layouts first, roughly. The others are needed to fill rolls until the end.
func (s *Search) sequence() []int {
	var sequence []int
	keys := make([]float64, len(s.orders))
	for o := range s.orders {
		if order := &s.orders[o]; !order.closed {
			width := float64(s.ledger.Orders[order.source].Width)
			keys[o] = math.Log(width/float64(len(order.columns)+1)) + blur*s.settings.Random.Float64()
			sequence = append(sequence, o)
		}
	}
	slices.SortFunc(sequence, func(a, b int) int { return cmp.Compare(keys[b], keys[a]) })
	return sequence
}

// serve replaces the current states by the best in which the order is met. It returns false when out of work.
func (s *Search) serve(o int) bool {
	least := math.Inf(1)
	s.served, s.next = s.served[:0], s.next[:0]
	for _, id := range s.current {
		if least = min(least, s.heads[id].bound); s.needs(id)[o] <= 0 {
			s.served = append(s.served, id)
		} else {
			s.next = append(s.next, id)
		}
	}
	s.options = s.catalogue.options(s.options, o, s.settings.Cutoff-least)
	spent := 80 * len(s.options)
	s.closed.Reset(s.settings.Width)
	for s.current, s.next = s.next, s.current; len(s.current) > 0; s.current, s.next = s.next, s.current {
		s.open.Reset(s.settings.Width)
		for _, id := range s.current {
			if !s.meter.Spend(spent+s.expand(id, o)) || s.settings.Proving && !math.IsInf(min(s.open.Limit, s.closed.Limit), 1) {
				return false
			}
			spent = 0
		}
		spent += s.advance()
	}
	lapses, closing := s.close(s.lapses, o)
	s.lapses, s.current = lapses, s.current[:0]
	for _, id := range s.served {
		head, left := &s.heads[id], s.left(id)
		for _, l := range lapses {
			head.bound += l.loss * float64(left[l.stock])
		}
		if head.bound <= s.settings.Cutoff {
			s.current = append(s.current, id)
		} else {
			s.release(id)
		}
	}
	slices.SortFunc(s.current, s.compare)
	return s.meter.Spend(spent + closing + len(s.served)*(60+len(lapses)))
}

func (s *Search) compare(a, b int32) int {
	return cmp.Compare(s.heads[a].bound+s.heads[a].guess, s.heads[b].bound+s.heads[b].guess)
}

// advance builds the states that the selections kept, and returns the work that took.
func (s *Search) advance() int {
	s.open.Trim()
	s.closed.Trim()
	s.next = s.next[:0]
	for _, c := range s.closed.Kept {
		s.served = append(s.served, s.build(c))
	}
	built := len(s.closed.Kept)
	s.closed.Kept = s.closed.Kept[:0]
	if len(s.served) > s.settings.Width {
		slices.SortFunc(s.served, s.compare)
		for _, id := range s.served[s.settings.Width:] {
			s.release(id)
		}
		s.served = s.served[:s.settings.Width]
		last := &s.heads[s.served[len(s.served)-1]]
		s.closed.Limit = min(s.closed.Limit, last.bound+last.guess)
	}
	slices.SortFunc(s.open.Kept, func(a, b keep.Candidate) int { return cmp.Compare(a.Rank, b.Rank) })
	for _, c := range s.open.Kept {
		if c.Rank < s.closed.Limit+s.settings.Closing {
			s.next = append(s.next, s.build(c))
		}
	}
	for _, id := range s.current {
		s.release(id)
	}
	s.cutShort = s.cutShort || !math.IsInf(s.open.Limit, 1) || !math.IsInf(s.closed.Limit, 1)
	return (built + len(s.next)) * (150 + s.size()/8)
}

func (s *Search) result(layouts []problem.Cut) Result {
	slices.SortFunc(s.current, func(a, b int32) int { return cmp.Compare(s.heads[a].cost, s.heads[b].cost) })
	exhaustive := !s.cutShort && len(s.groups) == 0
	avoided := hashPlan(s.settings.Avoid)
	for _, id := range s.current {
		if s.heads[id].cost > s.settings.Cutoff {
			break
		}
		var cuts []problem.Cut
		for at := s.heads[id].trail; at >= 0; at = s.trail[at].before {
			cut := layouts[s.trail[at].column]
			cuts = append(cuts, problem.Cut{Stock: cut.Stock, Times: 1, Strips: slices.Clone(cut.Strips)})
		}
		s.meter.Spend(100 * len(cuts))
		if hashPlan(cuts) != avoided && (len(s.groups) == 0 || s.ledger.After(cuts).KeepsLossLimits()) {
			return Result{cuts, true, exhaustive}
		}
		exhaustive = false
	}
	return Result{Exhaustive: exhaustive}
}

func hashPlan(cuts []problem.Cut) (hash uint64) {
	for _, cut := range cuts {
		hash += uint64(cut.Times) * problem.HashCut(cut.Stock, cut.Strips)
	}
	return hash
}
