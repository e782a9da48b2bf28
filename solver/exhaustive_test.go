package solver_test

import (
	"testing"

	"slitplan/solver"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

const mostPlans = 3000

// agree solves tiny jobs, and compares them with brute force in every criterion.
func agree(t *testing.T, objective model.Objective, setupKg float64, prepare func(job *model.Job, seed uint64)) {
	t.Helper()
	t.Parallel()
	compared, partial := 0, 0
	for seed := uint64(0); compared < 30; seed++ {
		job := testjob.Random(seed, testjob.Tiny)
		prepare(job, seed)
		if len(model.Validate(job)) > 0 {
			continue
		}
		want, found := testjob.Best(job, objective, setupKg, mostPlans)
		if !found {
			continue
		}
		compared++
		plan := solve(t, job, solver.Options{Objective: objective, SetupKg: setupKg, Steps: 40000, Threads: 1})
		if got := testjob.Rate(job, plan.Cuts, objective, setupKg); got.Compare(want, 7) != 0 {
			t.Errorf("seed %d: got %+v, want %+v", seed, got, want)
		}
		if plan.Status == model.Partial {
			partial++
		} else if plan.Status != model.Optimal {
			t.Errorf("seed %d: a tiny job is %s, not optimal", seed, plan.Status)
		}
		if lightest, _ := testjob.Best(job, model.LeastWeight, 0, mostPlans); plan.Status != model.Partial &&
			plan.LowerBoundKg > lightest.Value+1e-6 {
			t.Errorf("seed %d: the bound on weight is %v, but a plan weighs %v", seed, plan.LowerBoundKg, lightest.Value)
		}
	}
	if partial == 0 || partial == compared {
		t.Errorf("%d of %d plans are partial; the jobs should be mixed", partial, compared)
	}
}

func asItIs(*model.Job, uint64) {}

func TestTinyJobsAgreeWithBruteForce(t *testing.T) {
	for _, objective := range []model.Objective{model.LeastWeight, model.LeastWaste, model.FewestRolls, model.LeastCost} {
		t.Run(string(objective), func(t *testing.T) { agree(t, objective, 0, asItIs) })
	}
	t.Run("set-up price", func(t *testing.T) { agree(t, model.LeastWeight, 300, asItIs) })
	t.Run("priorities", func(t *testing.T) {
		agree(t, model.LeastWeight, 0, func(job *model.Job, seed uint64) {
			for i := range job.Orders {
				job.Orders[i].Priority = (i + int(seed)) % 3
			}
		})
	})
	t.Run("locks and exclusions", func(t *testing.T) {
		agree(t, model.LeastWeight, 0, func(job *model.Job, seed uint64) {
			if layouts := testjob.Layouts(job, &job.Rolls[0]); len(layouts) > 0 {
				job.Locked = []model.Cut{layouts[int(seed)%len(layouts)]}
			}
			job.Rolls[1].Excluded = seed%3 == 0
		})
	})
}
