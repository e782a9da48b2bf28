package booking

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver"
	"slitplan/solver/model"
)

// shop has rolls on which a millimetre weighs a kilogram.
func shop() *model.Job {
	return &model.Job{
		Format: model.Format,
		Rules:  model.Rules{Rest: []model.Interval{{Min: 0, Max: model.Mm(20)}, {Min: model.Mm(100), Max: model.Unbounded}}},
		Rolls: []model.Roll{
			{
				ID: "C1", Width: model.Mm(1000), WeightKg: 1000, Count: 3, Material: "M",
				LossWKg: 0.8, PricePerKg: 2, LengthM: 500, Location: "Bay 3",
			},
			{ID: "C2", Width: model.Mm(610), WeightKg: 610, Material: "M", LossWKg: 1.2},
		},
		Orders: []model.Order{{ID: "A", Width: model.Mm(300), WeightKg: 1200, MaxWeightKg: 2000, Material: "M"}},
	}
}

func cut(roll string, times, strips int) model.Cut {
	return model.Cut{Roll: roll, Times: times, Strips: []model.Strip{{Order: "A", Count: strips}}}
}

func book(t *testing.T, job *model.Job, plan *model.Plan, picks ...Pick) *Result {
	t.Helper()
	jobBefore, planBefore := job.Clone(), plan.Clone()
	result, err := Book(job, plan, picks)
	if err != nil {
		t.Fatal(err)
	}
	equal(t, jobBefore, job)
	equal(t, planBefore, plan)
	return result
}

func equal[T any](t *testing.T, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestWholePlan(t *testing.T) {
	job := shop()
	job.Orders[0].MaxCoilKg = 150
	plan := model.NewPlan(job, []model.Cut{cut("C1", 2, 2), cut("C2", 1, 2)}, "")
	result := book(t, job, plan, All(plan)...)
	left := job.Rolls[0]
	left.Count = 0
	rest := model.Roll{ID: "C1-R1", Width: model.Mm(400), WeightKg: 200, Count: 4, Material: "M", LossWKg: 0.8, PricePerKg: 2, LengthM: 250}
	equal(t, []model.Roll{left, rest}, result.Job.Rolls)
	balance := Balance{Rolls: 3, Runs: 3, Rests: 4, OrdersDone: 1, CutKg: 2610, ServedKg: 1200, OverKg: 600, ReusableKg: 800, ScrapKg: 10}
	equal(t, balance, result.Balance)
	if result.Plan != nil || len(result.Job.Orders) > 0 {
		t.Errorf("%v and %v remain", result.Plan, result.Job.Orders)
	}
}

func TestRollByRollEndsAsAllAtOnce(t *testing.T) {
	job := shop()
	plan := model.NewPlan(job, []model.Cut{cut("C1", 3, 2)}, "")
	first := book(t, job, plan, Pick{0, 1})
	equal(t, []model.Order{{ID: "A", Width: model.Mm(300), WeightKg: 600, MaxWeightKg: 1400, Material: "M"}}, first.Job.Orders)

	second := book(t, first.Job, first.Plan, Pick{0, 1})
	equal(t, []model.Order{{ID: "A", Width: model.Mm(300), WeightKg: 0.001, MaxWeightKg: 800, Material: "M"}}, second.Job.Orders)
	if !strings.Contains(fmt.Sprint(second.Notes), "Order A is complete") {
		t.Errorf("the notes are %v", second.Notes)
	}

	replanned, err := solver.Solve(t.Context(), second.Job, solver.Options{Steps: 100, Threads: 1})
	if err != nil || len(replanned.Cuts) > 0 {
		t.Errorf("a roll is planned for the complete order: %v, %v", replanned, err)
	}

	third := book(t, second.Job, second.Plan, Pick{0, 1})
	equal(t, book(t, job, plan, All(plan)...).Job, third.Job)
	equal(t, 1, first.Balance.OrdersDone+second.Balance.OrdersDone+third.Balance.OrdersDone)
}

func TestARestNeverJoinsADifferentRoll(t *testing.T) {
	job := shop()
	first := book(t, job, model.NewPlan(job, []model.Cut{cut("C1", 2, 2)}, ""), Pick{0, 1})
	first.Job.Rolls[2].WeightKg = 390
	second := book(t, first.Job, first.Plan, Pick{0, 1})
	if rest := second.Job.Rolls[3]; rest.ID != "C1-R1-2" || rest.WeightKg != 400 || len(second.Notes) != 1 {
		t.Errorf("got %+v with notes %v", rest, second.Notes)
	}
}

func TestOnlyBookedLocksAreReleased(t *testing.T) {
	job, locked := shop(), cut("C1", 2, 1)
	locked.Locked = true
	job.Locked = []model.Cut{locked}
	plan := model.NewPlan(job, []model.Cut{locked, cut("C1", 1, 1), cut("C2", 1, 2)}, "")
	equal(t, 2, book(t, job, plan, Pick{1, 1}).Job.Locked[0].Times)
	equal(t, 1, book(t, job, plan, Pick{0, 1}).Job.Locked[0].Times)
	equal(t, 0, len(book(t, job, plan, Pick{0, 2}).Job.Locked))
	plan.Cuts[0].Locked = false // as in a plan from another program
	equal(t, 1, book(t, job, plan, Pick{0, 2}).Job.Locked[0].Times)
}

func TestLossLimitOfAPartlyDeliveredGroup(t *testing.T) {
	job := shop()
	job.Groups, job.Orders[0].Group = []model.Group{{ID: "T", MaxLossWKg: 1.05}}, "T"
	blend := model.NewPlan(job, []model.Cut{cut("C1", 1, 2), cut("C2", 1, 2)}, "")
	good := model.NewPlan(job, []model.Cut{cut("C1", 2, 2)}, "")
	for name, test := range map[string]struct {
		plan *model.Plan
		cut  int
		want float64
	}{
		"poor steel first tightens it":            {blend, 1, 0.9},
		"good steel first admits the planned mix": {blend, 0, 1.2},
		"it is not loosened without need":         {good, 0, 1.05},
	} {
		result := book(t, job, test.plan, Pick{test.cut, 1})
		if got := result.Job.Groups[0].MaxLossWKg; got != test.want || result.Plan == nil || (len(result.Notes) > 0) != (got != 1.05) {
			t.Errorf("%s: the limit is %v, want %v; notes %v", name, got, test.want, result.Notes)
		}
	}
	equal(t, 0, len(book(t, job, blend, All(blend)...).Job.Groups))
}

func TestUnmetOrdersKeepTheirReason(t *testing.T) {
	job := shop()
	plan := model.NewPlan(job, []model.Cut{cut("C1", 2, 1)}, "")
	plan.Unmet[0] = model.NewUnmet("A", 600, model.NotFound, 0)
	equal(t, plan.Unmet, book(t, job, plan, Pick{0, 1}).Plan.Unmet)
}

func TestRefusals(t *testing.T) {
	job := shop()
	plan := model.NewPlan(job, []model.Cut{cut("C1", 2, 2)}, "")
	for want, picks := range map[string][]Pick{
		"nothing to book": nil, "no cut 2": {{1, 1}}, "no cut 0": {{-1, 1}}, "booked 0 times": {{0, 0}}, "booked 3 times": {{0, 2}, {0, 1}},
	} {
		if _, err := Book(job, plan, picks); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", picks, err, want)
		}
	}
	job.Rolls[0].Count = 1
	if _, err := Book(job, plan, All(plan)); err == nil {
		t.Error("a plan that the stock no longer covers was booked")
	}
}
