package solver_test

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

var (
	briefLost  = solver.Options{Steps: 1500, Threads: 1, Objective: model.LeastLost}
	mediumShop = testjob.Shape{Rolls: 24, Orders: 10, MostCount: 2, NarrowestMm: 50}
)

func TestTinyShopJobsAreNoWorseThanBruteForce(t *testing.T) {
	t.Parallel()
	compared, proven, rewound := 0, 0, 0
	for seed := uint64(0); compared < 40; seed++ {
		job, objective := testjob.RandomShop(seed, testjob.TinyShop), testjob.ShopObjective(seed)
		want, found := testjob.BestOnGrid(job, objective, 1500)
		if !found {
			continue
		}
		compared++
		plan := solve(t, job, solver.Options{Objective: objective, Steps: 1500, Threads: 1})
		if got := testjob.RateShop(job, plan.Cuts, objective); want.Beats(got) {
			t.Errorf("seed %d, %s: got %v, but brute force has %v", seed, objective, got, want)
		}
		if plan.Status == model.Optimal {
			proven++
		}
		if job.Tally(plan.Cuts).RewoundKg > 0 {
			rewound++
		}
	}
	if proven < compared/4 || rewound < compared/4 {
		t.Errorf("of %d plans, %d are proven and %d rewind", compared, proven, rewound)
	}
}

func TestShopPlansAreValidAndNoBoundIsAboveAnotherPlan(t *testing.T) {
	t.Parallel()
	for seed := range uint64(10) {
		job := testjob.RandomShop(seed, mediumShop)
		options := solver.Options{Steps: 300, Threads: 2, Objective: testjob.ShopObjective(seed), SetupKg: float64(seed % 3 * 20)}
		best := solve(t, job, options)
		options.Method = solver.MethodPaper
		paper := solve(t, job, options)
		if slices.ContainsFunc(paper.Cuts, func(cut model.Cut) bool { return cut.RunKg != 0 }) {
			t.Errorf("seed %d: the method paper cut part of a roll", seed)
		}
		served := func(plan *model.Plan) bool {
			return plan.Status != model.Partial && job.Tally(plan.Cuts).ShortKg < 0.01
		}
		if served(paper) && (best.ObjectiveBound > paper.ObjectiveValue+1e-3 || best.LowerBoundKg > paper.WeightKg+1e-3) {
			t.Errorf("seed %d: the bounds %v and %v kg are above a plan", seed, best.ObjectiveBound, best.LowerBoundKg)
		}
	}
}

func TestStepsMakeShopRunsRepeatable(t *testing.T) {
	t.Parallel()
	job, options := testjob.RandomShop(4, mediumShop), solver.Options{Steps: 600, Threads: 3, Seed: 7, Objective: model.LeastLost}
	if diff := cmp.Diff(solve(t, job, options), solve(t, job, options)); diff != "" {
		t.Error(diff)
	}
}

func TestEachShopRuleShapesThePlan(t *testing.T) {
	t.Parallel()
	const rewinds, coil = `"rules": {"min_rewind_kg": 500, "min_run_kg": 400}, `, `"rolls": [{mm: 1000, kg: 5000}], `
	for name, c := range map[string]struct {
		job    string
		lostKg float64
	}{
		"a small order stops early":      {rewinds + coil + `"orders": [{mm: 250, kg: 1200}]`, 50},
		"the shortest run over-delivers": {rewinds + coil + `"orders": [{mm: 250, kg: 100}]`, 50 + 0.5*300},
		"too little would be left":       {rewinds + coil + `"orders": [{mm: 250, kg: 4700}]`, 0.5 * 300},
		"a tolerance spares a second roll": {`"rolls": [{mm: 500, kg: 900, "count": 2}], ` +
			`"orders": [{mm: 250, kg: 1000, "min_weight_kg": 900}]`, 30},
		"a filler takes the scrap's place": {coil + `"orders": [{mm: 400, kg: 4000}, {mm: 200, kg: 2000, "optional": true}]`, 100},
		"two runs share a roll": {
			`"rules": {"max_runs": 2}, ` + coil + `"orders": [{mm: 1000, kg: 2000}, {mm: 500, kg: 3000}]`, 50,
		},
		"coil weights set the run's length": {
			rewinds + coil + `"orders": [{mm: 500, kg: 1500, "min_coil_kg": 400, "max_coil_kg": 450}]`, 50 + 0.5*100,
		},
		"a substitute has its price": {
			`"rolls": [{mm: 500, kg: 1000, "material": "b"}], "orders": [{mm: 250, kg: 1000, "material": "a", "accepts": ["b"]}]`, 50,
		},
		"the slitter with less trim is chosen": {
			`"machines": [{"id": "X", "edge_trim_mm": 20}, {"id": "Y", "edge_trim_mm": 5}], ` +
				coil + `"orders": [{mm: 495, kg: 4950}]`, 50,
		},
		"reels of two lengths take two runs": {
			`"rules": {"max_runs": 2}, "rolls": [{mm: 1000, kg: 2005, "length_m": 2005}], ` +
				`"orders": [{mm: 500, kg: 1000, "coil_length_m": 1000}, {mm: 500, kg: 1005, "coil_length_m": 1005}]`, 50,
		},
	} {
		if plan := solve(t, parse(t, c.job), briefLost); plan.Status != model.Optimal || math.Abs(plan.ObjectiveValue-c.lostKg) > 0.01 {
			t.Errorf("%s: %s with %v kg lost, want %v: %+v", name, plan.Status, plan.ObjectiveValue, c.lostKg, plan.Cuts)
		}
	}
}

func TestOtherObjectivesServeTheFullWeightAndThenLoseLeast(t *testing.T) {
	job := parse(t, `"rolls": [{mm: 1000, kg: 900, "count": 2}], `+
		`"orders": [{mm: 400, kg: 1000, "min_weight_kg": 700}, {mm: 200, kg: 900, "optional": true}]`)
	tally := job.Tally(solve(t, job, solver.Options{Steps: 1500, Threads: 1}).Cuts)
	if tally.WeightKg != 1800 || tally.MadeKg["A"] != 1080 || tally.MadeKg["B"] != 720 {
		t.Errorf("got %+v", tally)
	}
}

func TestLocksPrioritiesLossLimitsAndSetupsWorkWithRuns(t *testing.T) {
	t.Parallel()
	const rules = `"rules": {"min_rewind_kg": 100, "max_runs": 2}, `
	job := parse(t, rules+`"rolls": [{mm: 1000, kg: 3000, "count": 2}], "orders": [{mm: 500, kg: 1500}, {mm: 250, kg: 1000}]`)
	job.Locked = []model.Cut{
		{Roll: "R1", Piece: 1, RunKg: 600, Strips: []model.Strip{{Order: "A", Count: 2}}},
		{Roll: "R1", Piece: 1, RunKg: 400, Strips: []model.Strip{{Order: "B", Count: 4}}},
	}
	if plan := solve(t, job, briefLost); plan.Status != model.Optimal || plan.WeightKg != 2500 || !plan.Cuts[0].Locked ||
		!plan.Cuts[1].Locked {
		t.Errorf("locks: got %+v", plan)
	}
	job = parse(t, rules+`"rolls": [{mm: 1000, kg: 1000}], "orders": [{mm: 1000, kg: 900}, {mm: 1000, kg: 300, "priority": 1}]`)
	if unmet := solve(t, job, briefLost).Unmet; len(unmet) != 1 || unmet[0].Order != "A" || unmet[0].MissingKg != 200 {
		t.Errorf("priorities: got %+v", unmet)
	}
	job = parse(t, rules+`"groups": [{"id": "T", "max_loss_w_kg": 1}], "orders": [{mm: 500, kg: 1000, "group": "T"}], `+
		`"rolls": [{mm: 500, kg: 3000, "loss_w_kg": 1.1}, {mm: 510, kg: 3000, "loss_w_kg": 0.9}, {mm: 500, kg: 500, "loss_w_kg": 0.9}]`)
	if plan := solve(t, job, briefLost); plan.Status == model.Partial || plan.ObjectiveValue > 50.01 {
		t.Errorf("loss limit: got %+v", plan)
	}
	job = parse(t, rules+`"rolls": [{mm: 1000, kg: 9000}], "orders": [{mm: 500, kg: 1000}, {mm: 500, kg: 1400}]`)
	priced := briefLost
	priced.SetupKg = 1000
	if free, dear := solve(t, job, briefLost), solve(t, job, priced); len(free.Cuts) != 2 || len(dear.Cuts) != 1 {
		t.Errorf("set-ups: got %+v for free and %+v at a price", free.Cuts, dear.Cuts)
	}
}

func TestOlderRollsGoFirstAmongEqualPlans(t *testing.T) {
	const rolls = `"rolls": [{mm: 500, kg: 1000, "received": "2026-05-01"}, ` +
		`{mm: 500, kg: 1000, "received": "2025-02-01"}, {mm: 500, kg: 1000}], `
	for _, rules := range []string{"", `"rules": {"min_rewind_kg": 100}, `} {
		if cuts := solve(t, parse(t, rules+rolls+`"orders": [{mm: 250, kg: 600}]`), brief).Cuts; len(cuts) != 1 || cuts[0].Roll != "R2" {
			t.Errorf("%s: got %+v", rules, cuts)
		}
	}
}

func TestTheReasonNamesTheRuleThatBinds(t *testing.T) {
	t.Parallel()
	const coil = `"rolls": [{mm: 1000, kg: 5000}], `
	for _, c := range []struct {
		job    string
		cause  model.Cause
		figure float64
		rule   model.Field
	}{
		{`"rolls": [{mm: 1000, kg: 6600}, {mm: 1000, kg: 7070}], ` +
			`"orders": [{mm: 100, kg: 1000, "max_weight_kg": 1100}]`, model.CapBetweenStrips, 1320, ""},
		{coil + `"orders": [{mm: 100, kg: 1000, "min_coil_kg": 600}]`, model.CoilTooLight, 500, ""},
		{`"rules": {"max_parts": 2}, ` + coil + `"orders": [{mm: 100, kg: 1000, "max_coil_kg": 200}]`, model.CoilTooHeavy, 250, ""},
		{coil + `"orders": [{mm: 100, kg: 1000, "min_coil_kg": 300, "max_coil_kg": 400}]`, model.CoilOutOfStep, 0, ""},
		{`"rules": {"min_rewind_kg": 1}, ` + coil + `"orders": [{mm: 100, kg: 100, "max_weight_kg": 110, "min_coil_kg": 200}]`,
			model.CapBelowCoil, 200, ""},
		{`"machines": [{"id": "X", "max_roll_kg": 4000}], ` + coil + `"orders": [{mm: 100, kg: 100}]`, model.NoMachine, 0, ""},
		{`"machines": [{"id": "X", "edge_trim_mm": 5}], ` + coil + `"orders": [{mm: 995, kg: 100}]`, model.TooWide, 990, ""},
		{`"rules": {"max_strips": 2}, ` + coil + `"orders": [{mm: 100, kg: 500}, {mm: 110, kg: 500}, {mm: 120, kg: 400}]`,
			model.Conflict, 0, model.FieldMaxStrips},
		{`"rules": {"rest_mm": [[0, 10]]}, ` + coil + `"orders": [{mm: 500, kg: 500}, {mm: 333, kg: 400}]`, model.Conflict, 0,
			model.FieldRest},
		{`"rules": {"max_strips": 2}, ` + coil + `"orders": [{mm: 100, kg: 2000}]`, model.StockShort, 1000, model.FieldMaxStrips},
		{`"rules": {"max_strips": 9}, ` + coil + `"orders": [{mm: 600, kg: 500}, {mm: 600, kg: 400}]`, model.Conflict, 0, ""},
	} {
		unmet := solve(t, parse(t, c.job), brief).Unmet
		if len(unmet) != 1 || unmet[0].Cause != c.cause || unmet[0].Figure != c.figure || unmet[0].Rule != c.rule {
			t.Errorf("%s: got %+v", c.job, unmet)
		} else if reason := unmet[0].Reason; strings.Contains(reason, "rest") != (c.rule == model.FieldRest) ||
			strings.Contains(reason, "Search longer") {
			t.Errorf("%s: the advice is %q", c.job, reason)
		}
	}
}

func TestThePapersMethodSaysWhenWholeRollsBind(t *testing.T) {
	job := parse(t, `"rules": {"min_rewind_kg": 100}, "rolls": [{mm: 1000, kg: 5000}], `+
		`"orders": [{mm: 500, kg: 900, "max_weight_kg": 950}]`)
	unmet := solve(t, job, solver.Options{Steps: 100, Threads: 1, Method: solver.MethodPaper}).Unmet
	if len(unmet) != 1 || unmet[0].Rule != model.FieldMethod {
		t.Errorf("got %+v", unmet)
	}
}

func TestThePlanSaysWhyTheSearchEnded(t *testing.T) {
	t.Parallel()
	tiny := parse(t, `"rolls": [{mm: 500, kg: 500}], "orders": [{mm: 250, kg: 500}]`)
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for want, run := range map[model.Ending]func() (*model.Plan, error){
		model.EndedByProof: func() (*model.Plan, error) { return solver.Solve(t.Context(), tiny, briefLost) },
		model.EndedBySteps: func() (*model.Plan, error) { return solver.Solve(t.Context(), plain(1), solver.Options{Steps: 10}) },
		model.EndedByTime: func() (*model.Plan, error) {
			return solver.Solve(t.Context(), plain(1), solver.Options{Time: time.Nanosecond})
		},
		model.EndedByStop: func() (*model.Plan, error) { return solver.Solve(stopped, plain(1), solver.Options{}) },
	} {
		if plan, err := run(); err != nil || plan.Ended != want {
			t.Errorf("want %s, got %+v, %v", want, plan, err)
		}
	}
}
