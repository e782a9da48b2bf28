package chain_test

import (
	"math"
	"slices"
	"testing"

	"slitplan/solver/internal/chain"
	"slitplan/solver/internal/exact"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

func rootOf(p *problem.Problem) *relax.Relaxation {
	return new(relax.Solver).Solve(p.Start, relax.Goal{Gap: 1e-5}, testjob.Ample())
}

// run searches the layouts up to a reduced cost, at a temperature for each order.
func run(s *chain.Search, root *relax.Relaxation, within, temperature float64, meter work.Meter) chain.Result {
	sequence := chain.Sequence(root, temperature/2, testjob.Rand(1))
	layouts := (&relax.Solver{Hasty: true}).LayoutsLedBy(sequence, root, within, 200, testjob.Ample()).Cuts
	if !s.Prepare(root, layouts, sequence, temperature, meter) {
		return chain.Result{}
	}
	return s.Run(4*work.Millisecond, 1<<20)
}

func TestItFindsTheOptimumOfSmallProblems(t *testing.T) {
	t.Parallel()
	var s chain.Search
	tried, found := 0, 0
	for seed := range uint64(150) {
		job := testjob.Random(seed, testjob.Shape{Rolls: 4, Orders: 3, MostCount: 2, NarrowestMm: 110})
		p := problem.Split(job, testjob.Objective(seed), 0)[0]
		best, sure := exact.Exhaust(p, p.Evaluate(nil), testjob.Ample())
		if !sure || !best.Complete() || len(best.Cuts) == 0 {
			continue
		}
		root := rootOf(p)
		spare := 1.05*best.Cost - root.Level
		tried++
		if got := p.Evaluate(run(&s, root, spare, spare/4, testjob.Ample()).Cuts); got.Complete() && got.Cost < best.Cost+1e-6 {
			found++
		}
	}
	if tried < 30 || found < tried*9/10 {
		t.Errorf("%d of %d optima were found", found, tried)
	}
}

func TestAResultKeepsTheRulesAtAnyTemperatureAndWheneverItIsInterrupted(t *testing.T) {
	t.Parallel()
	var s chain.Search
	complete := 0
	for seed := range uint64(60) {
		p := testjob.Problem(seed, 0)
		root := rootOf(p)
		if root.Short || len(p.Start.Open()) == 0 {
			continue
		}
		temperature := root.Level * [...]float64{1e-3, 1e-12, 1e-2, 10, 1e-4}[seed%5]
		result := run(&s, root, root.Level/20, temperature, work.Limit(nil, work.Millisecond<<(seed%7)))
		got := p.Evaluate(result.Cuts)
		if got.Broken || result.Complete && !got.Complete() || len(result.Stages) != len(result.Cuts) || !slices.IsSorted(result.Stages) {
			t.Errorf("seed %d: got %+v, which scores %+v", seed, result, got.Score)
		}
		if result.Complete {
			complete++
		}
	}
	if complete < 10 {
		t.Errorf("only %d plans were complete", complete)
	}
}

// store has many leftovers that all differ. With a loss limit, only the better third of them would keep it alone.
func store(lossLimit bool) *problem.Problem {
	random, job := testjob.Rand(3), &model.Job{}
	for range 150 {
		mm := float64(100 + 5*random.IntN(120))
		roll := model.Roll{Width: model.Mm(mm), WeightKg: math.Round(mm * (1 + 3*random.Float64())), LossWKg: 0.8 + 0.6*random.Float64()}
		job.Rolls = append(job.Rolls, roll)
	}
	for i := range 10 {
		mm := float64(90 + 35*i)
		job.Orders = append(job.Orders, model.Order{Width: model.Mm(mm), WeightKg: math.Round(mm * (5 + 5*random.Float64()))})
		if lossLimit {
			job.Groups, job.Orders[i].Group = []model.Group{{ID: "G", MaxLossWKg: 1}}, "G"
		}
	}
	return problem.Split(job, model.LeastWeight, 0)[0]
}

func TestItMeetsEachOrderAlmostExactly(t *testing.T) {
	t.Parallel()
	for _, lossLimit := range []bool{false, true} {
		p := store(lossLimit)
		root := rootOf(p)
		got := p.Evaluate(run(new(chain.Search), root, root.Level/100, root.Level/4000, testjob.Ample()).Cuts)
		if !got.Complete() || got.Cost > 1.01*root.Level {
			t.Errorf("loss limit %v: got %+v over a relaxation of %v", lossLimit, got.Score, root.Level)
		}
	}
}
