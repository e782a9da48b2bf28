package beam_test

import (
	"math"
	"testing"

	"slitplan/solver/internal/beam"
	"slitplan/solver/internal/exact"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
)

// listed is a small problem with all its layouts, and its best plan by trying every one.
type listed struct {
	*relax.Relaxation
	layouts []problem.Cut
	best    *problem.Solution
}

func (l listed) search(settings beam.Settings, meter work.Meter) beam.Result {
	settings.Random = testjob.Rand(1)
	return new(beam.Search).Run(l.Relaxation, l.layouts, settings, meter)
}

func eachListed(t *testing.T, check func(seed uint64, l listed)) {
	t.Helper()
	for seed, checked := uint64(0), 0; checked < 25; seed++ {
		job := testjob.Random(seed, testjob.Shape{Rolls: 4, Orders: 3, MostCount: 1, NarrowestMm: 110})
		p := problem.Split(job, testjob.Objective(seed), 0)[0]
		best, sure := exact.Exhaust(p, p.Evaluate(nil), testjob.Ample())
		if !sure || !best.Complete() || len(best.Cuts) == 0 || p.HasLossLimits() {
			continue
		}
		var solver relax.Solver
		root := solver.Solve(p.Start, relax.Goal{}, testjob.Ample())
		check(seed, listed{root, solver.Layouts(root, 100*best.Cost, 10_000, testjob.Ample()).Cuts, best})
		checked++
	}
}

func TestAWideBeamFindsTheOptimumAndNothingBelowIt(t *testing.T) {
	eachListed(t, func(seed uint64, l listed) {
		result := l.search(beam.Settings{Width: 5000, Cutoff: 1.05 * l.best.Cost}, testjob.Ample())
		if got := l.Ledger.Evaluate(result.Cuts); !result.Exhaustive || !got.Complete() || math.Abs(got.Cost-l.best.Cost) > 1e-6 {
			t.Errorf("seed %d: got %+v, want the cost %v", seed, got.Score, l.best.Cost)
		}
		if result = l.search(beam.Settings{Width: 500, Cutoff: l.best.Cost - 0.01}, testjob.Ample()); result.Found || !result.Exhaustive {
			t.Errorf("seed %d: below the optimum, got %+v", seed, result)
		}
	})
}

func TestASearchThatIsCutShortClaimsNothingFalse(t *testing.T) {
	eachListed(t, func(seed uint64, l listed) {
		for _, meter := range []work.Meter{testjob.Ample(), work.Limit(nil, 1500+100*int(seed%20))} {
			result := l.search(beam.Settings{Width: 1, Cutoff: 2 * l.best.Cost}, meter)
			got := l.Ledger.Evaluate(result.Cuts)
			if result.Found != got.Complete() || result.Exhaustive && math.Abs(got.Cost-l.best.Cost) > 1e-6 {
				t.Errorf("seed %d: got %+v; the optimum is %v", seed, result, l.best.Cost)
			}
		}
	})
}

func TestTheAvoidedPlanDoesNotComeBack(t *testing.T) {
	eachListed(t, func(seed uint64, l listed) {
		settings := beam.Settings{Width: 500, Cutoff: 2 * l.best.Cost}
		settings.Avoid = l.search(settings, testjob.Ample()).Cuts
		if rest, all := problem.Without(l.search(settings, testjob.Ample()).Cuts, settings.Avoid); all && len(rest) == 0 {
			t.Errorf("seed %d: got %v again", seed, settings.Avoid)
		}
	})
}
