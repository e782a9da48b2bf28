package method

import (
	"slitplan/solver/internal/anneal"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// anneal runs the annealer on the solution, or on a window of a large one. Runs get longer as the search goes on.
func (s *step) anneal() {
	kept, freed, ledger := s.window(annealedRolls, windowLooseness)
	schedule := anneal.Schedule{
		Seed: s.thread.Rand.Uint64(),
		Work: min(leastAnneal+work.Millisecond*(len(freed)/cutsAMillisecond)+s.effort/annealPart, longestAnneal),
		Hot:  s.spread(hot, usualSpread), Cold: cold,
		Rationing: !s.now.Complete() && (s.infeasible() || s.thread.Rand.IntN(rationingOneIn) == 0),
	}
	if s.SetupCost == 0 && s.now.Complete() && s.thread.Rand.Float64() < ceilingChance {
		schedule.Ceiling = s.Cost(freed) * (1 - anneal.CeilingStep)
	}
	if schedule.Rationing {
		schedule.Cold = s.spread(schedule.Cold/rationingChill, rationingChill)
	}
	if s.SetupCost > 0 {
		for layout := range s.LockedLayouts {
			schedule.Standing = append(schedule.Standing, layout)
		}
		for _, cut := range kept {
			schedule.Standing = append(schedule.Standing, s.Layout(cut))
		}
	}
	if cuts, found := anneal.Run(ledger, freed, schedule, s.thread); found {
		s.moveTo(kept, problem.Join(cuts), annealUphill*s.uphill())
	}
}
