package sweep_test

import (
	"math"
	"testing"

	"slitplan/solver/internal/exact"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/sweep"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

// eachSwept gives a sweep of all layouts of small problems, with the least cost by trying every plan.
func eachSwept(t *testing.T, lossLimit bool, check func(seed uint64, p *problem.Problem, s *sweep.Sweep, optimum float64)) {
	t.Helper()
	for seed, checked := uint64(0), 0; checked < cases; seed++ {
		job := testjob.Random(seed, testjob.Shape{Rolls: 4, Orders: 3, MostCount: 2, NarrowestMm: 110})
		if (len(job.Groups) > 0) != lossLimit || len(model.Validate(job)) > 0 {
			continue
		}
		p := problem.Split(job, testjob.Objective(seed), 0)[0]
		best, sure := exact.Exhaust(p, p.Evaluate(nil), testjob.Ample())
		if !sure || !best.Complete() || len(best.Cuts) == 0 || p.HasLossLimits() != lossLimit {
			continue
		}
		var solver relax.Solver
		root := solver.Solve(p.Start, relax.Goal{}, testjob.Ample())
		spare := best.Cost*1.05 - root.Level
		layouts := solver.Layouts(root, spare, 10_000, testjob.Ample()).Cuts
		care := [...]sweep.Care{sweep.Quick, sweep.Thorough}[checked%2]
		check(seed, p, sweep.New(root, layouts, spare, care, testjob.Ample()), best.Cost)
		checked++
	}
}

const cases = 20

func TestTheProverOffersTheOptimumAndNothingBelowIt(t *testing.T) {
	for _, lossLimit := range []bool{false, true} {
		eachSwept(t, lossLimit, func(seed uint64, p *problem.Problem, s *sweep.Sweep, optimum float64) {
			prover, offered := s.Prover(2*optimum), 0
			_, finished := prover.Search(optimum+1e-6, math.MaxInt, func(cuts []problem.Cut) float64 {
				if got := p.Evaluate(cuts); !got.Complete() || math.Abs(got.Cost-optimum) > 1e-6 {
					t.Errorf("seed %d: offered %+v; the optimum is %v", seed, got.Score, optimum)
				}
				offered++
				return math.Inf(1)
			})
			if !finished || offered == 0 || prover.Floor > optimum+1e-6 {
				t.Errorf("seed %d: %d plans over a floor of %v; the optimum is %v", seed, offered, prover.Floor, optimum)
			}
		})
	}
}
