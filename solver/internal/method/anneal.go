package method

import (
	"slitplan/solver/internal/anneal"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// anneal runs the annealer on the solution, or on a window of a large one. Runs get longer as the search goes on.
func (s *step) anneal() {
	const mostRolls = 120
	kept, freed, ledger := s.window(mostRolls, 0.5)
	schedule := anneal.Schedule{
		Seed: s.thread.Rand.Uint64(), Work: min(work.Millisecond*(4+len(freed)/2)+s.effort/20, 2000*work.Millisecond),
		Hot: s.spread(0.04, 2), Cold: 0.008,
		Rationing: !s.now.Complete() && (s.infeasible() || s.thread.Rand.IntN(3) == 0),
	}
	if s.SetupCost == 0 && s.now.Complete() && s.thread.Rand.Float64() < 0.6 {
		schedule.Ceiling = s.Cost(freed) * (1 - 1e-5)
	}
	if schedule.Rationing {
		schedule.Cold = s.spread(schedule.Cold/20, 20)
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
		s.moveTo(kept, problem.Join(cuts), 1.5*s.uphill())
	}
}
