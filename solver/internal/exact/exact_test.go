package exact

import (
	"math"
	"math/rand/v2"
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

// solved is a problem with its optimum, found by looking at every plan.
type solved struct {
	*problem.Problem
	seed    uint64
	optimum float64 // +Inf without a complete plan
}

func eachSolved(t *testing.T, check func(s solved)) {
	t.Helper()
	t.Parallel()
	for seed := range uint64(seeds) {
		job := testjob.Random(seed, testjob.Shape{Rolls: 4, Orders: 3, MostCount: 2, NarrowestMm: 110})
		if layouts := testjob.Layouts(job, &job.Rolls[0]); seed%5 == 0 && len(layouts) > 0 {
			job.Locked = layouts[len(layouts)/2:][:1]
		}
		if len(model.Validate(job)) > 0 {
			continue
		}
		for _, p := range problem.Split(job, testjob.Objective(seed), 0) {
			if best, sure := Exhaust(p, p.Evaluate(nil), testjob.Ample()); sure && len(p.Start.Open()) > 0 {
				s := solved{p, seed, math.Inf(1)}
				if best.Complete() {
					s.optimum = best.Cost
				}
				check(s)
			}
		}
	}
}

const seeds = 120

// costing stands for a complete plan that the searches are to beat.
func costing(cost float64) *problem.Solution {
	return &problem.Solution{Score: problem.Score{Cost: cost}}
}

func TestBoundsAreValidWheneverTheyAreInterrupted(t *testing.T) {
	tight := 0
	eachSolved(t, func(s solved) {
		check := func(bound float64) {
			if bound > s.optimum+1e-6 {
				t.Errorf("seed %d: the bound %v is above the optimum %v", s.seed, bound, s.optimum)
			}
		}
		check(relax.QuickBound(s.Start, testjob.Ample()))
		check(new(relax.Solver).Solve(s.Start, relax.Goal{Proof: true}, work.Limit(nil, 500+int(s.seed)*40)).Bound)
		goal := relax.Goal{Proof: true, Sharp: true, OnBound: check}
		if r := new(relax.Solver).Solve(s.Start, goal, testjob.Ample()); r.Bound == s.optimum {
			tight++
		}
	})
	if tight < seeds/3 {
		t.Errorf("only %d bounds meet the optimum", tight)
	}
}

func prove(t *testing.T, suits func(*problem.Problem) bool, search func(*relax.Relaxation, *Proof, *rand.Rand, work.Meter)) {
	t.Helper()
	tried, proven := 0, 0
	eachSolved(t, func(s solved) {
		root := new(relax.Solver).Solve(s.Start, relax.Goal{Sharp: true}, testjob.Ample())
		if !suits(s.Problem) || root.Short || math.IsInf(root.Bound, 1) {
			return
		}
		proof := &Proof{Bound: root.Bound, Best: s.Evaluate(nil)}
		search(root, proof, testjob.Rand(1), work.Limit(nil, 10*work.Millisecond))
		if tried++; proof.Bound > s.optimum+1e-6 {
			t.Errorf("seed %d: the bound %v is above the optimum %v", s.seed, proof.Bound, s.optimum)
		} else if proof.Bound >= s.optimum-1e-6 && (proof.Best.Complete() || math.IsInf(s.optimum, 1)) {
			proven++
		}
	})
	if proven < tried*7/10 || tried < seeds/6 {
		t.Errorf("%d of %d optima were proven", proven, tried)
	}
}

func TestByLayoutsProvesTheOptimum(t *testing.T) {
	prove(t, func(p *problem.Problem) bool { return !p.HasLossLimits() }, ByLayouts)
}

func TestByRollsProvesTheOptimumAndIsValidWheneverInterrupted(t *testing.T) {
	tried := 0
	eachSolved(t, func(s solved) {
		if math.IsInf(s.optimum, 1) || s.HasLossLimits() && len(s.LockedLayouts) > 0 {
			return
		}
		tried++
		root := new(relax.Solver).Solve(s.Start, relax.Goal{Sharp: true}, testjob.Ample())
		dearer := costing(relax.RoundUp(1.2*s.optimum, relax.Granule(s.Start)))
		search := func(meter work.Meter) *Proof {
			proof := &Proof{Bound: root.Bound, Best: dearer}
			if ByRolls(root, proof, nil, meter); proof.Bound > s.optimum+1e-6 {
				t.Errorf("seed %d: the bound %v is above the optimum %v", s.seed, proof.Bound, s.optimum)
			}
			return proof
		}
		search(work.Limit(nil, 1000<<(s.seed%12)))
		if proof := search(testjob.Ample()); math.Abs(proof.Best.Cost-s.optimum) > 1e-6 || proof.Bound < s.optimum-1e-6 {
			t.Errorf("seed %d: got %v over the bound %v, want %v", s.seed, proof.Best.Cost, proof.Bound, s.optimum)
		}
	})
	if tried < seeds/6 {
		t.Errorf("only %d problems were tried", tried)
	}
}

func TestByBranchesProvesTheOptimumAndIsValidWheneverInterrupted(t *testing.T) {
	tried, proven := 0, 0
	eachSolved(t, func(s solved) {
		if math.IsInf(s.optimum, 1) || s.HasLossLimits() {
			return
		}
		root := new(relax.Solver).Solve(s.Start, relax.Goal{Sharp: true}, testjob.Ample())
		var proof *Proof
		for _, meter := range []work.Meter{work.Limit(nil, 1000<<(s.seed%8)), testjob.Ample()} {
			proof = &Proof{Bound: root.Bound, Best: costing(relax.RoundUp(1.2*s.optimum, relax.Granule(s.Start)))}
			if ByBranches(root, proof, testjob.Rand(1), meter); proof.Bound > s.optimum+1e-6 {
				t.Errorf("seed %d: the bound %v is above the optimum %v", s.seed, proof.Bound, s.optimum)
			}
		}
		if tried++; proof.Best.Cost < proof.Bound+1e-6 {
			proven++
		}
	})
	if proven < tried || tried < seeds/8 {
		t.Errorf("%d of %d optima were proven", proven, tried)
	}
}

// Each roll is drawn as three strips that fill it, and each strip is an order.
func TestByBranchesFindsAPlanWithNoRest(t *testing.T) {
	t.Parallel()
	const rolls = 8
	for seed := range uint64(6) {
		random, job := testjob.Rand(seed), &model.Job{Rolls: []model.Roll{{Width: model.Mm(200), WeightKg: 200, Count: 2 * rolls}}}
		for range rolls {
			a, b := float64(52+random.IntN(22)), float64(52+random.IntN(22))
			for _, mm := range []float64{a, b, 200 - a - b} {
				job.Orders = append(job.Orders, model.Order{Width: model.Mm(mm), WeightKg: mm})
			}
		}
		p := problem.Split(job, model.LeastWeight, 0)[0]
		root := new(relax.Solver).Solve(p.Start, relax.Goal{Sharp: true}, testjob.Ample())
		proof := &Proof{Bound: root.Bound, Best: costing(200 * (rolls + 1))}
		if ByBranches(root, proof, random, testjob.Ample()); problem.Rolls(proof.Best.Cuts) != rolls || proof.Bound != 200*rolls {
			t.Errorf("seed %d: got %+v over the bound %v, want %d rolls", seed, proof.Best.Score, proof.Bound, rolls)
		}
	}
}

func TestBySetsProvesTheOptimum(t *testing.T) {
	prove(t, func(p *problem.Problem) bool {
		return !p.Credits() && (!p.HasLossLimits() || len(p.LockedLayouts) == 0)
	}, BySets)
}

// Rolls of two widths make long ladders.
func TestBySetsMissesNoLighterSet(t *testing.T) {
	t.Parallel()
	const ladders = 8
	proven := 0
	for seed := range uint64(ladders) {
		random, job := testjob.Rand(seed), &model.Job{}
		for range 9 {
			mm, kg := 500+130*random.IntN(2), 900+random.IntN(150)
			job.Rolls = append(job.Rolls, model.Roll{Width: model.Mm(float64(mm)), WeightKg: float64(kg)})
		}
		for range 4 {
			mm, kg := 110+random.IntN(200), 300+random.IntN(900)
			job.Orders = append(job.Orders, model.Order{Width: model.Mm(float64(mm)), WeightKg: float64(kg)})
		}
		p := problem.Split(job, model.LeastWeight, 0)[0]
		root := new(relax.Solver).Solve(p.Start, relax.Goal{Sharp: true}, testjob.Ample())
		bySets, byRolls := &Proof{Bound: root.Bound, Best: p.Evaluate(nil)}, &Proof{Bound: root.Bound, Best: p.Evaluate(nil)}
		BySets(root, bySets, random, work.Limit(nil, 100*work.Millisecond))
		ByRolls(root, byRolls, random, work.Limit(nil, 100*work.Millisecond))
		if bySets.Best.Complete() && bySets.Best.Cost < byRolls.Bound || byRolls.Best.Complete() && byRolls.Best.Cost < bySets.Bound {
			t.Errorf("seed %d: by sets %v to %v, by rolls %v to %v", seed, bySets.Bound, bySets.Best.Cost, byRolls.Bound, byRolls.Best.Cost)
		} else if bySets.Bound == byRolls.Best.Cost {
			proven++
		}
	}
	if proven < ladders*3/4 {
		t.Errorf("the two searches agree on only %d of %d optima", proven, ladders)
	}
}

func TestByBranchesAgreesWithByRollsOnFewStockLines(t *testing.T) {
	t.Parallel()
	for seed := range uint64(6) {
		random, job := testjob.Rand(seed), &model.Job{}
		for range 3 {
			mm := float64(800 + 100*random.IntN(5))
			job.Rolls = append(job.Rolls, model.Roll{Width: model.Mm(mm), WeightKg: 3*mm + float64(random.IntN(2000)), Count: 6})
		}
		for range 4 {
			mm, kg := float64(200+random.IntN(300)), float64(3000+random.IntN(6000))
			job.Orders = append(job.Orders, model.Order{Width: model.Mm(mm), WeightKg: kg, MaxWeightKg: kg + 1500*float64(1+seed%2*9)})
		}
		p := problem.Split(job, model.LeastWeight, 0)[0]
		root := new(relax.Solver).Solve(p.Start, relax.Goal{Sharp: true}, testjob.Ample())
		byBranches := &Proof{Bound: root.Bound, Best: costing(2 * root.Bound)}
		byRolls := new(*byBranches)
		ByBranches(root, byBranches, random, work.Limit(nil, 50*work.Millisecond))
		ByRolls(root, byRolls, random, testjob.Ample())
		if byBranches.Bound != byRolls.Bound || byBranches.Best.Cost != byRolls.Bound {
			t.Errorf("seed %d: got %v over the bound %v, want %v", seed, byBranches.Best.Cost, byBranches.Bound, byRolls.Bound)
		}
	}
}
