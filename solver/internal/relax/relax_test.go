package relax

import (
	"math"
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

// By duality, a bound that meets the master's value proves both the simplex and the pricing right.
func TestTheBoundMeetsTheValueOfFeasibleUses(t *testing.T) {
	solved := 0
	for seed := range uint64(30) {
		p := testjob.Problem(seed, 0)
		r := new(Solver).Solve(p.Start, Goal{Proof: true}, testjob.Ample())
		if r.Short || p.HasLossLimits() {
			continue
		}
		solved++
		cost, got, taken := 0.0, make([]float64, len(p.Orders)), make([]float64, len(p.Stocks))
		for _, use := range r.Uses {
			cost, taken[use.Stock] = cost+use.Amount*p.RollCost(use.Stock, use.Strips), taken[use.Stock]+use.Amount
			for _, strip := range use.Strips {
				got[strip.Order] += use.Amount * float64(strip.Count) * p.Stocks[use.Stock].StripKg(&p.Orders[strip.Order])
			}
			if !p.Admits(use.Stock, use.Strips) || taken[use.Stock] > float64(p.Start.Left[use.Stock])+1e-6 {
				t.Errorf("seed %d: %+v is not allowed", seed, use)
			}
		}
		for o := range got {
			if got[o] < p.Start.Need(o)-0.01 {
				t.Errorf("seed %d: order %d gets %v of %v kg", seed, o, got[o], p.Start.Need(o))
			}
		}
		if math.Abs(cost-r.Level) > 1e-5*cost {
			t.Errorf("seed %d: the uses cost %v, the bound is %v", seed, cost, r.Level)
		}
	}
	if solved < 10 {
		t.Errorf("only %d relaxations were feasible", solved)
	}
}

func part(rolls []model.Roll, orders ...model.Order) *problem.Problem {
	return problem.Split(&model.Job{Rolls: rolls, Orders: orders}, model.LeastWeight, 0)[0]
}

func TestTheBoundRisesToAWeightThatTheStockSumsTo(t *testing.T) {
	mm := model.Mm(1000)
	p := part([]model.Roll{{Width: mm, WeightKg: 7001}, {Width: mm, WeightKg: 8003}, {Width: mm, WeightKg: 9500}},
		model.Order{Width: model.Mm(100), WeightKg: 9600})
	if r := new(Solver).Solve(p.Start, Goal{Proof: true, Sharp: true}, testjob.Ample()); r.Bound != 15004 {
		t.Errorf("got %v", r.Bound)
	}
}

func TestALightOrderCostsAWholeStrip(t *testing.T) {
	p := part([]model.Roll{{Width: model.Mm(1000), WeightKg: 1000, Count: 99}},
		model.Order{Width: model.Mm(600), WeightKg: 1}, model.Order{Width: model.Mm(700), WeightKg: 1})
	if r := new(Solver).Solve(p.Start, Goal{}, testjob.Ample()); r.Bound != 2000 {
		t.Errorf("got %v", r.Bound)
	}
}

func TestDivingPacksTriplesExactly(t *testing.T) {
	random := testjob.Rand(1)
	var orders []model.Order
	for range 12 {
		a, b := float64(380+random.IntN(110)), float64(250+random.IntN(50))
		for _, mm := range []float64{a, b, 1000 - a - b} {
			orders = append(orders, model.Order{Width: model.Mm(mm), WeightKg: mm})
		}
	}
	p := part([]model.Roll{{Width: model.Mm(1000), WeightKg: 1000, Count: 99}}, orders...)
	dive := Dive{Solver: new(Solver), Random: random, Meter: testjob.Ample(), Cutoff: 12_001, Detours: 20}
	cuts, _ := dive.From(dive.Solver.Solve(p.Start, Goal{}, testjob.Ample()))
	if solution := p.Evaluate(cuts); !solution.Complete() || solution.Cost != 12_000 {
		t.Errorf("got %+v", solution.Score)
	}
}

// A roll's profit is what makes the bound hold, so no layout may earn more.
func TestNoLayoutEarnsMoreThanItsRollsProfit(t *testing.T) {
	t.Parallel()
	for seed := range uint64(120) {
		job := testjob.Random(seed, testjob.Shape{Rolls: 5, Orders: 4, MostCount: 2, NarrowestMm: 110})
		objective := testjob.Objective(seed)
		if seed%2 == 0 {
			rests := []model.Interval{{Max: model.Mm(60)}, {Min: model.Mm(100), Max: model.Unbounded}}
			job.Rules, objective = model.Rules{Kerf: new(model.Mm(3)), Rest: rests}, model.LeastWaste
		}
		problems := problem.Split(job, objective, 0)
		var all []model.Cut
		for i := range job.Rolls {
			all = append(all, testjob.Layouts(job, &job.Rolls[i])...)
		}
		for i, cuts := range problem.Translate(job, problems, all) {
			l := problems[i].Start
			r := new(Solver).Solve(l, Goal{}, testjob.Ample())
			for _, cut := range cuts {
				stock, profit := &l.Stocks[cut.Stock], -l.RollCost(cut.Stock, cut.Strips)
				for _, strip := range cut.Strips {
					o := int(strip.Order)
					profit += r.Prices.PerKg(l, o, stock.LossWKg) * min(l.LeastNeed(o), float64(strip.Count)*stock.StripKg(&l.Orders[o]))
				}
				if l.MostTimes(cut) > 0 && len(l.Open()) > 0 && profit > max(r.Profit[cut.Stock], 0)+1e-6*(1+math.Abs(profit)) {
					t.Fatalf("seed %d: %+v earns %v, and its roll only %v", seed, cut, profit, r.Profit[cut.Stock])
				}
			}
		}
	}
}
