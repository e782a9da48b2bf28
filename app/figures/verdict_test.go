package figures_test

import (
	"slices"
	"strings"
	"testing"

	"slitplan/app/figures"
	"slitplan/solver"
	"slitplan/solver/model"
)

// threeCoils has two small orders, and a plan that fills a whole coil with them.
func threeCoils() (*model.Job, []model.Cut) {
	job := &model.Job{
		Format: model.Format,
		Orders: []model.Order{{ID: "A", Width: model.Mm(120), WeightKg: 1500}, {ID: "B", Width: model.Mm(85), WeightKg: 1000}},
	}
	for id, kg := range []float64{9800, 10_200, 10_500} {
		job.Rolls = append(job.Rolls, model.Roll{ID: string(rune('1' + id)), Width: model.Mm(1250), WeightKg: kg})
	}
	return job, []model.Cut{{Roll: "1", Strips: []model.Strip{{Order: "A", Count: 9}, {Order: "B", Count: 2}}}}
}

func TestYieldCountsOverDeliveryOnlyUpToAStatedCap(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*model.Job)
		goodKg float64
	}{
		"no cap":  {func(*model.Job) {}, 2500},
		"own cap": {func(j *model.Job) { j.Orders[1].MaxWeightKg = 1400 }, 1500 + 1332.8},
		"filler":  {func(j *model.Job) { j.Orders[0].Optional, j.Orders[0].WeightKg = true, 9000 }, 8467.2 + 1000},
		// The tolerance makes room for whole strips, but the planner stated only 10%.
		"tolerance": {func(j *model.Job) { j.Tolerance.OverPercent, j.Orders[0].MaxWeightKg = new(10.0), 9000 }, 8467.2 + 1100},
	} {
		job, cuts := threeCoils()
		test.change(job)
		if got := work(t, job, model.NewPlan(job, cuts, "")).Totals.Yield; !near(got, test.goodKg/9800) {
			t.Errorf("%s: %v, want %v", name, got, test.goodKg/9800)
		}
	}
}

func TestAWastefulPlanIsNeverCalledBest(t *testing.T) {
	job, cuts := threeCoils()
	plan := model.NewPlan(job, cuts, "")
	plan.Status = model.Optimal
	verdict := work(t, job, plan).Verdict()
	const finding = "The plan makes 7300 kg that nobody ordered, which is 292% on top of the orders."
	if verdict.Rating != figures.OverDelivers || verdict.Findings[0].String() != finding ||
		strings.Contains(verdict.Proof.String(), "best") {
		t.Errorf("got %v", verdict)
	}
}

func TestOnlyCuresThatSuitTheJobAreNamed(t *testing.T) {
	const rewind, rests, loss, limit = "Allow rewinding", "Let rests", "Plan for", "Limit over"
	reusing := []model.Interval{{Max: model.Mm(20)}, {Min: model.Mm(100), Max: model.Unbounded}}
	few := func(cut *model.Cut) { cut.Strips[0].Count = 2 }
	for name, test := range map[string]struct {
		change    func(*model.Job, *model.Cut)
		objective model.Objective
		rating    figures.Rating
		cures     []string
	}{
		"whole rolls":    {func(*model.Job, *model.Cut) {}, "", figures.OverDelivers, []string{rewind, rests}},
		"rests are kept": {func(j *model.Job, _ *model.Cut) { j.Rules.Rest = reusing }, "", figures.OverDelivers, []string{rewind, loss}},
		"and priced": {
			func(j *model.Job, _ *model.Cut) { j.Rules.Rest = reusing }, model.LeastLost, figures.OverDelivers, []string{rewind, limit},
		},
		"scrap": {func(_ *model.Job, c *model.Cut) { few(c) }, "", figures.ScrapsHeavily, []string{rewind, rests}},
		"no knives to fill a shorter run": {
			func(j *model.Job, c *model.Cut) { few(c); j.Rules.MaxStrips, j.Orders[0].WeightKg = new(4), 1880 }, "", figures.ScrapsHeavily,
			[]string{rests},
		},
		"locked": {func(_ *model.Job, c *model.Cut) { c.Locked = true }, "", figures.OverDelivers, nil},
		"nothing but trim": {func(j *model.Job, c *model.Cut) {
			j.Rules.EdgeTrim, j.Orders[0].WeightKg, j.Orders[1].WeightKg, c.Strips[0].Count = new(model.Mm(60)), 7500, 1300, 8
		}, "", figures.ScrapsHeavily, nil},
		"well filled": {func(j *model.Job, _ *model.Cut) { j.Orders[0].WeightKg = 8400 }, "", figures.Good, nil},
	} {
		job, cuts := threeCoils()
		test.change(job, &cuts[0])
		verdict := work(t, job, model.NewPlan(job, cuts, test.objective)).Verdict()
		begins := func(cure figures.Cure, want string) bool { return strings.HasPrefix(cure.Message.String(), want) }
		if verdict.Rating != test.rating || !slices.EqualFunc(verdict.Cures, test.cures, begins) {
			t.Errorf("%s: %v with %v", name, verdict.Rating, verdict.Cures)
		}
	}
}

func TestPlanningAgainAfterACureWastesFarLess(t *testing.T) {
	job, cuts := threeCoils()
	cures := work(t, job, model.NewPlan(job, cuts, "")).Verdict().Cures
	for i, cure := range cures {
		cured := job.Clone()
		cure.Apply(cured)
		work(t, cured, model.NewPlan(cured, cuts, cure.Objective)) // the old plan stays valid
		plan, err := solver.Solve(t.Context(), cured, solver.Options{Objective: cure.Objective, Steps: 200, Threads: 1})
		if err != nil {
			t.Fatal(err)
		}
		if f := work(t, cured, plan); f.Totals.Yield < 0.9 || i == 0 && f.Verdict().Rating != figures.Good {
			t.Errorf("%v: %+v", cure.Message, f.Totals)
		}
	}
	if len(cures) == 0 {
		t.Error("no cure")
	}
}

func TestRewindingCuresACapBelowOneStrip(t *testing.T) {
	job, _ := threeCoils()
	job.Orders = []model.Order{{ID: "A", Width: model.Mm(120), WeightKg: 100, MaxWeightKg: 110}}
	plan := model.NewPlan(job, nil, "")
	plan.Unmet[0].Cause = model.CapBelowStrip
	verdict := work(t, job, plan).Verdict()
	if verdict.Rating != figures.Partial || len(verdict.Cures) != 1 {
		t.Fatalf("got %v", verdict)
	}
	verdict.Cures[0].Apply(job)
	if lost(t, job, []model.Cut{{Roll: "1", RunKg: 1050, Strips: strips("A", 1)}}).Totals.MissingKg > 0 {
		t.Error("the order is still short")
	}
}
