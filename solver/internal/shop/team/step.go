package team

import (
	"math"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/salvage"
	"slitplan/solver/internal/work"
	"slitplan/solver/pool"
)

// step is one turn of a worker.
type step struct {
	*shop.Problem
	*tools
	thread *pool.Thread
	bound  float64
	effort int64          // the work that the part has had
	record *shop.Solution // the part's best
	now    *shop.Solution
	best   *shop.Solution
	fresh  bool // the walk starts with whatever the worker makes
}

// window is rolls that are planned again.
type window struct {
	*shop.Ledger // after the kept pieces
	kept, freed  []shop.Piece
}

// spread draws a number within a factor of the middle.
func (s *step) spread(middle, factor float64) float64 {
	return middle * math.Pow(factor, 2*s.thread.Rand.Float64()-1)
}

// sparseness is 1 where runs serve many orders each, and up to mostSparseness where they serve few. Such plans have few
// ways to meet an order, so they need larger windows and wider beams, and must keep from leaving small needs.
func (s *step) sparseness() float64 {
	sampled, orders := s.record.Pieces[:min(len(s.record.Pieces), mostSampled)], 0
	for i := range sampled {
		orders += len(sampled[i].Runs[0].Strips)
	}
	return min(max(denseOrders*float64(len(sampled))/float64(orders+1), 1), mostSparseness)
}

// window frees about so many related runs. While orders go short, it often starts with one of those.
func (s *step) window(runs float64, alike bool) window {
	frame := shop.Frame{Runs: int(1.5 + runs), Looseness: s.thread.Rand.Float64() / 2, Alike: alike}
	seed := s.shortOrder(s.now.Pieces)
	var kept, freed []shop.Piece
	if s.Earlier == nil {
		kept, freed = s.Window(s.now.Pieces, frame, seed, s.thread.Rand)
	} else {
		earlier, added := s.Earlier.Divide(s.now.Pieces)
		kept, freed = s.Window(added, frame, seed, s.thread.Rand)
		if !s.now.Complete() && !s.Earlier.Fixed {
			frame.Runs, frame.Alike = int(s.thread.Rand.ExpFloat64()*earlierRuns), false
			earlier, added = s.Window(earlier, frame, seed, s.thread.Rand)
			freed = append(freed, added...)
		}
		kept = append(kept, earlier...)
	}
	s.thread.Spend(shop.WindowWork(len(kept), len(freed)) + s.EvaluationWork(len(kept)))
	return window{s.Start.After(kept), kept, freed}
}

// shortOrder draws an order that the pieces leave open, or -1.
func (s *step) shortOrder(pieces []shop.Piece) int32 {
	if s.now.Complete() && s.Earlier == nil || s.thread.Rand.IntN(3) == 0 {
		return -1
	}
	l, chosen, seen := s.Start.After(pieces), int32(-1), 0
	for o := range int32(len(s.Orders)) {
		if l.Open(o) {
			if seen++; s.thread.Rand.IntN(seen) == 0 {
				chosen = o
			}
		}
	}
	return chosen
}

// choose moves the walk to the best of the plans for the window that is valid and not the present one, if it is good enough.
func (s *step) choose(w window, plans [][]shop.Piece) {
	var next *shop.Solution
	for _, pieces := range plans {
		if len(pieces) <= mostRebuilt {
			pieces = s.lengths.Best(w.Ledger, pieces, work.Limit(s.thread, windowPatience))
		}
		if pieces = slices.Concat(w.kept, salvage.Of(w.Ledger, pieces)); repetitive(s.now) {
			pieces = shop.Join(pieces)
		}
		solution := s.Evaluate(pieces)
		s.thread.Spend(2 * s.EvaluationWork(len(solution.Pieces)))
		if solution.Better(&s.best.Score) {
			s.best = solution
		}
		same := math.Abs(solution.Penalised-s.now.Penalised) < shop.Noise(0) && solution != s.best
		if !solution.Broken && solution.ExcessW <= s.now.ExcessW && !same && (next == nil || solution.Penalised < next.Penalised) {
			next = solution
		}
	}
	if next != nil && (s.fresh || next == s.best || next.Penalised < s.now.Penalised+s.uphill() && next.Disturbed <= s.now.Disturbed) {
		s.now = next
	}
}

// uphill draws how much worse a step may be, so that the walk leaves local optima.
func (s *step) uphill() float64 {
	gap := s.record.WeightKg * shortageShare
	if s.record.Complete() {
		gap = max(0, s.record.Cost-s.bound)
	}
	return uphillShare * s.thread.Rand.ExpFloat64() * gap / float64(1+shop.Rolls(s.record.Pieces)+s.record.Runs-len(s.record.Pieces))
}
