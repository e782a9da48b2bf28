package search

import (
	"math"
	"slices"
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

var settings = Settings{
	Criteria: Criteria, RepairSteps: 20, LocalSteps: 30, PerturbSteps: 3, Lambda: 0.5, Zeta: 1e-6,
	BetterTrials: 4, ConstraintTrials: 8, RandomTrials: 20,
}

func newReply(a *Assignment, seed uint64) *reply {
	return &reply{a: a, settings: &settings, random: testjob.Rand(seed), meter: testjob.Ample()}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*(1+math.Abs(b)) }

func sameFill(x, y roll) bool { return x.fill == y.fill && x.rest >= 0 }

func breaches(a *Assignment) (each []float64) {
	for _, c := range constraints {
		each = append(each, c.breach(a))
	}
	return each
}

func TestIncrementalStateEqualsARecomputation(t *testing.T) {
	taken := map[[2]int]int{}
	for seed := range uint64(80) {
		p := testjob.Problem(seed, 0)
		a := Init(p.Start, Criterion(seed%Criteria), testjob.Ample())
		for o := 0; o < len(p.Orders) && seed%2 == 0; o++ {
			p.Orders[o].WantKg /= 2 // so that there are strips to spare
		}
		r := newReply(a, seed)
		for range 80 {
			op, replyMode := r.random.IntN(len(operations)), r.random.IntN(3)
			before, cost := breaches(a), a.cost
			mending := constraints[r.random.IntN(len(constraints))]
			mend := func(op operation) bool { return r.mend(op, mending) }
			if ![...]func(operation) bool{r.better, mend, r.atRandom}[replyMode](operations[op]) {
				continue
			}
			taken[[2]int{op, replyMode}]++
			fresh := Load(p.Start, a.Cuts())
			if !near(a.cost, fresh.cost) || !slices.EqualFunc(a.ledger.GotKg, fresh.ledger.GotKg, near) ||
				!slices.Equal(a.ledger.Left, fresh.ledger.Left) || !slices.EqualFunc(a.ledger.ExcessW, fresh.ledger.ExcessW, near) ||
				!slices.EqualFunc(a.rolls[:a.used], fresh.rolls[:fresh.used], sameFill) {
				t.Fatalf("seed %d: operation %d in mode %d left a wrong state", seed, op, replyMode)
			}
			for c, breach := range breaches(fresh) {
				if breach > before[c] && !near(breach, before[c]) {
					t.Fatalf("seed %d: operation %d in mode %d raised breach %d from %v to %v", seed, op, replyMode, c, before[c], breach)
				}
			}
			if mode(replyMode) == betterMode && a.cost > cost*(1+settings.Zeta) {
				t.Fatalf("seed %d: a better reply raised the cost from %v to %v", seed, cost, a.cost)
			}
		}
	}
	if len(taken) != 3*len(operations) {
		t.Errorf("not every operation was taken in every mode: %v", taken)
	}
}

func rolls(rest []model.Interval, widths ...float64) *model.Job {
	job := &model.Job{Format: 1, Rules: model.Rules{Rest: rest}}
	for i, mm := range widths {
		job.Rolls = append(job.Rolls, model.Roll{ID: string(rune('1' + i)), Width: model.Mm(mm), WeightKg: mm})
	}
	return job
}

func withOrders(job *model.Job, widths ...float64) *problem.Problem {
	for i, mm := range widths {
		job.Orders = append(job.Orders, model.Order{ID: string(rune('A' + i)), Width: model.Mm(mm), WeightKg: mm})
	}
	return problem.Split(job, model.LeastWeight, 0)[0]
}

func cut(stock int, orders ...int32) problem.Cut {
	c := problem.Cut{Stock: stock, Times: 1}
	for _, o := range orders {
		c.Strips = problem.AddStrips(c.Strips, o, 1)
	}
	return c
}

func TestEachOperationFindsItsBetterReply(t *testing.T) {
	light := rolls(nil, 100, 101, 500)
	light.Rolls[0].WeightKg, light.Rolls[1].WeightKg = 50, 51
	heavy := rolls(nil, 200, 300)
	heavy.Rolls[0].WeightKg = 100
	for name, c := range map[string]struct {
		op   operation
		p    *problem.Problem
		cuts []problem.Cut
		cost float64
	}{
		"move":           {moveItem, withOrders(rolls(nil, 100, 500), 100), []problem.Cut{cut(1, 0)}, 100},
		"split":          {splitItem, withOrders(light, 100), []problem.Cut{cut(2, 0)}, 101},
		"remove object":  {removeObject, withOrders(rolls(nil, 100, 150, 500), 150, 100), []problem.Cut{cut(2, 0, 1)}, 250},
		"reverse remove": {reverseRemoveObject, withOrders(rolls(nil, 200, 210, 250), 150, 100), []problem.Cut{cut(0, 0), cut(1, 1)}, 250},
		"remove item":    {removeItem, withOrders(heavy, 100), []problem.Cut{cut(0, 0), cut(1, 0)}, 300},
	} {
		r := newReply(Load(c.p.Start, c.cuts), 1)
		for range 200 {
			r.better(c.op)
		}
		if r.a.cost != c.cost || r.a.Breach() > 0 {
			t.Errorf("%s: got cost %v and breach %v, want %v", name, r.a.cost, r.a.Breach(), c.cost)
		}
	}
}

func TestSwappingMendsForbiddenRests(t *testing.T) {
	p := withOrders(rolls([]model.Interval{{}, {Min: model.Mm(60), Max: model.Unbounded}}, 300, 400), 300, 280)
	r := newReply(Load(p.Start, []problem.Cut{cut(0, 1), cut(1, 0)}), 1)
	for _, c := range constraints {
		for range 20 {
			r.mend(swapItems, c)
		}
	}
	if r.a.Breach() > 0 {
		t.Errorf("the rest of 20 mm is still there: %v", r.a.Cuts())
	}
}

func TestInitFollowsItsCriterionAndFitsExactly(t *testing.T) {
	job := rolls(nil, 100, 110, 120)
	job.Rolls[0].WeightKg, job.Rolls[2].WeightKg = 900, 2400
	p := withOrders(job, 100)
	for criterion, stock := range map[Criterion]int{leastRest: 0, leastRestAndNeed: 1, heaviestStrip: 2} {
		if cuts := Init(p.Start, criterion, testjob.Ample()).Cuts(); len(cuts) != 1 || cuts[0].Stock != stock {
			t.Errorf("criterion %d: got %v, want stock %d", criterion, cuts, stock)
		}
	}
}

func TestTheDemandIsRepairedByTheChosenCriteriaOnly(t *testing.T) {
	job := rolls(nil, 100, 110, 120)
	job.Rolls[0].WeightKg, job.Rolls[2].WeightKg = 900, 2400
	p := withOrders(job, 100)
	for criteria := 1; criteria <= Criteria; criteria++ {
		stocks := map[int]bool{}
		for seed := range uint64(30) {
			a := Load(p.Start, nil)
			Process(a, &Settings{Criteria: criteria}, testjob.Rand(seed), testjob.Ample(), func() {})
			stocks[a.rolls[0].stock] = true
		}
		if len(stocks) != criteria || !stocks[0] {
			t.Errorf("%d criteria chose the stocks %v", criteria, stocks)
		}
	}
}

func TestANewRuleNeedsNoOtherChange(t *testing.T) {
	defer func(registered []constraint) { constraints = registered }(constraints)
	p := withOrders(rolls(nil, 110, 120, 200), 100, 90)
	register(&rollRule{func(_ *problem.Stock, f fill) bool { return f.count == 1 }})
	both := []problem.Cut{cut(2, 0, 1)}
	a, random := Load(p.Start, both), testjob.Rand(1)
	for range 20 {
		Process(a, &settings, random, testjob.Ample(), func() {})
	}
	if a.used != 2 || a.Breach() > 0 || Keeps(p.Start, both) {
		t.Errorf("got %v under the rule of one strip a roll", a.Cuts())
	}
}

func TestSalvageIsValid(t *testing.T) {
	for seed := range uint64(30) {
		p := testjob.Problem(seed, 0)
		if solution := p.Evaluate(Init(p.Start, leastRest, testjob.Ample()).Salvage()); !solution.Valid() {
			t.Errorf("seed %d: %+v", seed, solution.Score)
		}
	}
}

func TestOperationsDoNotAllocate(t *testing.T) {
	r := newReply(Init(testjob.Problem(4, 0).Start, leastRest, testjob.Ample()), 1)
	if allocations := testing.AllocsPerRun(10, func() { r.repair(constraints[4]); r.optimise(); r.perturb() }); allocations > 0 {
		t.Errorf("%v allocations a step", allocations)
	}
}
