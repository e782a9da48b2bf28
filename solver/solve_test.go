package solver_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

var methods = []solver.Method{solver.MethodBest, solver.MethodPaper}

// plain is a job with ample stock and no rules, whose optimum takes long to prove.
func plain(seed uint64) *model.Job {
	job := testjob.Random(seed, testjob.Shape{Rolls: 90, Orders: 25, MostCount: 1, NarrowestMm: 50})
	job.Rules, job.Groups = model.Rules{}, nil
	for i, roll := range job.Rolls {
		job.Rolls[i] = model.Roll{ID: roll.ID, Width: roll.Width + model.Mm(float64(i%7)), WeightKg: roll.WeightKg + float64(i)}
	}
	for i, order := range job.Orders {
		job.Orders[i] = model.Order{ID: order.ID, Width: order.Width, WeightKg: order.WeightKg}
	}
	return job
}

func TestEveryPlanIsValidAndNoBoundIsAboveAnotherPlan(t *testing.T) {
	t.Parallel()
	for seed := range uint64(12) {
		job, objective := testjob.Random(seed, testjob.Medium), testjob.Objective(seed)
		var plans []*model.Plan
		for _, method := range methods {
			plans = append(plans, solve(t, job,
				solver.Options{Steps: 500, Threads: 2, Method: method, Objective: objective, SetupKg: float64(seed % 3 * 20)}))
		}
		for i, plan := range plans {
			if other := plans[1-i]; plan.Status != model.Partial && other.Status != model.Partial &&
				(plan.ObjectiveBound > other.ObjectiveValue+1e-6 || plan.LowerBoundKg > other.WeightKg+1e-6) {
				t.Errorf("seed %d: %s claims %v and %v kg, but a plan has %v and %v kg", seed, methods[i], plan.ObjectiveBound,
					plan.LowerBoundKg, other.ObjectiveValue, other.WeightKg)
			}
		}
	}
}

func TestStepsMakeRunsRepeatable(t *testing.T) {
	t.Parallel()
	for _, method := range methods {
		for _, job := range []*model.Job{plain(1), testjob.Random(3, testjob.Medium)} {
			options := solver.Options{Steps: 800, Threads: 3, Seed: 7, Method: method}
			if diff := cmp.Diff(solve(t, job, options), solve(t, job, options)); diff != "" {
				t.Errorf("%s gave two plans:\n%s", method, diff)
			}
		}
	}
}

func TestBestIsNearItsBoundAndBeatsThePaper(t *testing.T) {
	t.Parallel()
	best := solve(t, plain(2), solver.Options{Steps: 4000, Threads: 1})
	paper := solve(t, plain(2), solver.Options{Steps: 4000, Threads: 1, Method: solver.MethodPaper})
	if best.WeightKg > 1.03*best.LowerBoundKg || best.WeightKg >= paper.WeightKg || paper.Status == model.Partial {
		t.Errorf("best has %v kg over a bound of %v; the paper %v kg, %s", best.WeightKg, best.LowerBoundKg, paper.WeightKg, paper.Status)
	}
}

func TestContinuingNeverGivesAWorsePlan(t *testing.T) {
	t.Parallel()
	job := plain(3)
	start := solve(t, job, solver.Options{Steps: 2000, Threads: 1})
	for _, method := range methods {
		job.Locked = start.Cuts[:2]
		plan := solve(t, job, solver.Options{Steps: 20, Threads: 1, Method: method, Start: start, Seed: 9})
		if testjob.Rate(job, plan.Cuts, model.LeastWeight, 0).Compare(testjob.Rate(job, start.Cuts, model.LeastWeight, 0), 7) > 0 {
			t.Errorf("%s went from %v kg to a worse plan of %v kg", method, start.WeightKg, plan.WeightKg)
		}
	}
}

func TestAStartThatNoLongerFitsIsIgnored(t *testing.T) {
	job := parse(t, `"rolls": [{mm: 500, kg: 500}], "orders": [{mm: 200, kg: 400}]`)
	start := &model.Plan{Cuts: []model.Cut{{Roll: "gone", Strips: []model.Strip{{Order: "A", Count: 9}}}}}
	if plan := solve(t, job, solver.Options{Steps: 200, Start: start}); plan.WeightKg != 500 {
		t.Errorf("got %v kg", plan.WeightKg)
	}
}

func TestLockedCutsKeepTheirPlaces(t *testing.T) {
	job := parse(t, `"rolls": [{mm: 500, kg: 500, "count": 3}], "orders": [{mm: 200, kg: 800}, {mm: 100, kg: 200}]`)
	strips := []model.Strip{{Order: "A", Count: 1}, {Order: "B", Count: 1}, {Order: "A", Count: 1}}
	job.Locked = []model.Cut{{Roll: "R1", Strips: strips}}
	plan := solve(t, job, brief)
	if want := []model.Cut{{Roll: "R1", Times: 1, Strips: strips, Locked: true},
		{Roll: "R1", Times: 1, Strips: strips}}; !cmp.Equal(plan.Cuts, want) {
		t.Errorf("got %+v, want the locked layout twice", plan.Cuts)
	}
}

func TestLocksThatBreakALossLimitAreNamed(t *testing.T) {
	job := parse(t, `"groups": [{"id": "T", "max_loss_w_kg": 1}], "rolls": [{mm: 500, kg: 500, "loss_w_kg": 2}], `+
		`"orders": [{mm: 500, kg: 500, "group": "T"}]`)
	job.Locked = []model.Cut{{Roll: "R1", Strips: []model.Strip{{Order: "A", Count: 1}}}}
	if _, err := solver.Solve(t.Context(), job, brief); err == nil || !strings.Contains(err.Error(), "Group T") ||
		!strings.Contains(err.Error(), "Unlock") {
		t.Errorf("got %v", err)
	}
}

func TestASetupPriceTradesSteelForSetups(t *testing.T) {
	t.Parallel()
	job := &model.Job{Format: 1, Rolls: []model.Roll{{ID: "J", Width: model.Mm(3000), WeightKg: 3000, Count: 500}}}
	for i := range 9 {
		mm := float64(410 + 83*i)
		job.Orders = append(job.Orders, model.Order{ID: fmt.Sprint(i), Width: model.Mm(mm), WeightKg: mm * float64(11+7*i%17)})
	}
	rate := func(setupKg float64) testjob.Merit {
		return testjob.Rate(job, solve(t, job, solver.Options{Steps: 3000, Threads: 1, SetupKg: setupKg}).Cuts, model.LeastWeight, 0)
	}
	if free, dear := rate(0), rate(9000); dear.Layouts >= free.Layouts || dear.Value < free.Value {
		t.Errorf("for free %+v, at a price %+v", free, dear)
	}
}

func TestStoppingKeepsTheBestPlanAndProgressAgrees(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	var last solver.Progress
	plan, err := solver.Solve(ctx, plain(4), solver.Options{Time: time.Hour, OnProgress: func(p solver.Progress) {
		if last = p; p.Found {
			stop()
		}
	}})
	stop()
	if err != nil || plan.Status == model.Partial || last.WeightKg != plan.WeightKg || last.Bound <= 0 || last.Bound > last.Value {
		t.Errorf("got %v, %+v", err, last)
	}
}

func TestNotFoundIsNotCalledImpossible(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	plan, err := solver.Solve(ctx, plain(4), solver.Options{Method: solver.MethodPaper})
	if err != nil || len(plan.Unmet) == 0 {
		t.Fatalf("got %v, %+v", err, plan)
	}
	for _, line := range plan.Unmet {
		if line.Cause != model.NotFound || !strings.Contains(line.Reason, "may still exist") {
			t.Errorf("got %+v", line)
		}
	}
}

func TestAPanicKeepsTheBestPlan(t *testing.T) {
	calls := 0
	plan, err := solver.Solve(t.Context(), plain(4), solver.Options{Time: time.Hour, OnProgress: func(solver.Progress) {
		if calls++; calls >= 2 {
			panic("boom")
		}
	}})
	if failure, ok := errors.AsType[*solver.PanicError](err); !ok || failure.Value != "boom" || len(failure.Stack) == 0 ||
		plan == nil || plan.Status == model.Partial {
		t.Errorf("got %v with plan %v", err, plan != nil)
	}
}

func TestBadOptionsAreRefusedByName(t *testing.T) {
	for want, options := range map[string]solver.Options{
		"time": {Time: -1}, "threads": {Threads: -1}, "steps": {Steps: -1}, "method": {Method: "x"}, "objective": {Objective: "x"},
		"set-up": {SetupKg: -1}, "criteria": {Parameters: &solver.Parameters{}}, "no price": {Objective: model.LeastCost},
	} {
		if _, err := solver.Solve(t.Context(), plain(1), options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", want, err)
		}
	}
}

func ExampleSolve() {
	job := &model.Job{
		Format: model.Format,
		Rolls:  []model.Roll{{ID: "C1", Width: model.Mm(1000), WeightKg: 4200}, {ID: "C2", Width: model.Mm(610), WeightKg: 1830}},
		Orders: []model.Order{{ID: "A1", Width: model.Mm(200), WeightKg: 1700}},
	}
	plan, err := solver.Solve(context.Background(), job, solver.Options{Time: time.Second})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(plan.Status, plan.WeightKg, plan.Cuts[0].Roll, plan.Cuts[0].Strips)
	// Output: optimal 1830 C2 [{A1 3}]
}

func TestAHiddenPlanOfFewLayoutsIsMatched(t *testing.T) {
	t.Parallel()
	job := &model.Job{Format: 1, Rolls: []model.Roll{{ID: "jumbo", Width: model.Mm(4000), WeightKg: 4000, Count: 100}}}
	strips := map[float64]float64{}
	for times, layout := range map[float64][]float64{17: {1100, 1300, 1600}, 11: {900, 1500, 1600}, 7: {1200, 1300, 1500},
		5: {900, 900, 1000, 1200}} {
		for _, mm := range layout {
			strips[mm] += times
		}
	}
	for _, mm := range slices.Sorted(maps.Keys(strips)) {
		job.Orders = append(job.Orders, model.Order{ID: fmt.Sprint(mm), Width: model.Mm(mm), WeightKg: mm * strips[mm]})
	}
	if plan := solve(t, job, solver.Options{Steps: 6000, Threads: 1}); plan.WeightKg != 40*4000 || plan.Status != model.Optimal ||
		len(plan.Cuts) > 4 {
		t.Errorf("got %v kg in %d layouts, %s", plan.WeightKg, len(plan.Cuts), plan.Status)
	}
}
