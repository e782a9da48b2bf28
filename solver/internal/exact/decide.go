package exact

import (
	"math"

	"slitplan/solver/internal/pack"
	"slitplan/solver/internal/problem"
)

// due is low for a set that holds the bound back, has had little effort, and is of few kinds of rolls,
// which makes it far easier to pack.
func (s *sets) due(set *rollSet) float64 {
	if set.effort > mostEffort || set.bins == nil {
		return math.Inf(1)
	}
	lateness := max(0, set.band.from-s.Bound) / (max(0, s.from-s.Bound) + problem.Noise(s.Bound))
	return float64(set.effort) * (1 + latePenalty*lateness) * float64(int(1)<<(2*len(set.bins)))
}

// tryDue tries to pack the sets that are most due, and reports whether there were any.
func (s *sets) tryDue() bool {
	least := math.Inf(1)
	for i := range s.undecided {
		least = min(least, s.due(s.undecided[i]))
	}
	for i := 0; i < len(s.undecided) && !math.IsInf(least, 1); i++ {
		if set := s.undecided[i]; s.due(set) < 2*least && set.cost <= s.cutoff(s.granule) && s.meter.Spend(0) {
			s.try(set)
		}
	}
	return !math.IsInf(least, 1)
}

func (s *sets) try(set *rollSet) {
	before := s.spent
	outcome := s.decide(set)
	if set.effort > firstEffort {
		s.spent -= 2 * (s.spent - before)
	}
	if set.refuted, set.effort = outcome == pack.Refuted, widening*set.effort; !set.refuted {
		s.bringUpLighter(set)
	}
}

// decide tries the quickest refutations first.
func (s *sets) decide(set *rollSet) pack.Outcome {
	l := s.root.Ledger
	var layouts [][]problem.Strip
	outcome := pack.Undecided
	if set.effort == firstEffort {
		layouts, outcome = s.packer.Pack(l, s.open, set.bins, set.effort, s.random, s.meter)
	}
	if outcome == pack.Undecided {
		if pools := s.pooled(set.bins, set.effort); pools != nil {
			if _, easier := s.packer.Exhaust(l, s.open, pools, set.effort, s.random, s.meter); easier == pack.Refuted {
				return easier
			}
		}
		layouts, outcome = s.packer.Exhaust(l, s.open, set.bins, set.effort, s.random, s.meter)
	}
	if outcome == pack.Undecided && set.effort > firstEffort && set.effort <= widestPacking {
		layouts, outcome = s.packer.Pack(l, s.open, set.bins, set.effort, s.random, s.meter)
	}
	if outcome == pack.Packed {
		s.offer(l.Evaluate(pack.Cuts(set.bins, layouts)))
	}
	return outcome
}
