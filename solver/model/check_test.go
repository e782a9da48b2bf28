package model_test

import (
	"math"
	"strings"
	"testing"

	"slitplan/solver/model"
)

func sampleJob() *model.Job {
	return &model.Job{
		Format: model.Format,
		Rules: model.Rules{
			EdgeTrim: new(model.Mm(5)), Kerf: new(model.Mm(1)), MaxStrips: new(4),
			Rest: []model.Interval{{Max: model.Mm(15)}, {Min: model.Mm(60), Max: model.Unbounded}},
		},
		Rolls: []model.Roll{
			{ID: "C1", Width: model.Mm(1000), WeightKg: 4000, Count: 2, LossWKg: 0.9, PricePerKg: 2},
			{ID: "C2", Width: model.Mm(500), WeightKg: 1000, LossWKg: 1.3},
		},
		Orders: []model.Order{
			{ID: "A", Width: model.Mm(200), WeightKg: 1500, MaxWeightKg: 2000, Group: "T"},
			{ID: "B", Width: model.Mm(49.78), WeightKg: 100, Group: "T"},
		},
		Groups: []model.Group{{ID: "T", MaxLossWKg: 1}},
	}
}

func sampleCuts() []model.Cut {
	return []model.Cut{{Roll: "C1", Strips: []model.Strip{{Order: "A", Count: 2}, {Order: "B", Count: 1}}}}
}

func TestCheckNamesEachBrokenRule(t *testing.T) {
	type job = *model.Job
	type plan = *model.Plan
	for want, spoil := range map[string]func(job, plan){
		"":                                    func(job, plan) {},
		"Roll C1: a rest of 38.22 mm":         func(j job, _ plan) { j.Rolls[0].Width = model.Mm(500) },
		"the strips are 0.001 mm too wide":    func(j job, _ plan) { j.Rolls[0].Width = model.Mm(461.779) },
		"3 strips are too many":               func(j job, _ plan) { j.Rolls[0].MaxStrips = new(2) },
		"3 rolls are cut, but the stock":      func(_ job, p plan) { p.Cuts[0].Times = 3 },
		"differs from":                        func(j job, _ plan) { j.Orders[1].Material = "x" },
		"over its cap":                        func(j job, _ plan) { j.Orders[0].MaxWeightKg = 1599.998 },
		"0.002 kg are missing":                func(j job, _ plan) { j.Orders[0].WeightKg = 1600.002 },
		"Group T: its loss of 0.9":            func(j job, _ plan) { j.Groups[0].MaxLossWKg = 0.89 },
		"it is not in the stock":              func(_ job, p plan) { p.Cuts[0].Roll = "X" },
		"there is no order X":                 func(_ job, p plan) { p.Cuts[0].Strips[0].Order = "X" },
		"strip counts must be positive":       func(_ job, p plan) { p.Cuts[0].Strips[0].Count = math.MaxInt },
		"it has no strip":                     func(_ job, p plan) { p.Cuts[0].Strips = nil },
		"it is excluded":                      func(j job, _ plan) { j.Rolls[0].Excluded = true },
		"order B is excluded":                 func(j job, _ plan) { j.Orders[1].Excluded = true },
		"part the roll into 3 lengths":        func(j job, _ plan) { j.Orders[0].MaxCoilKg = 300 },
		"as it was locked":                    func(j job, _ plan) { j.Locked = append(sampleCuts(), sampleCuts()...) },
		"but its rolls weigh 4000 kg":         func(_ job, p plan) { p.WeightKg = math.NaN() },
		"The status is \"partial\"":           func(_ job, p plan) { p.Status = model.Partial },
		"is above the plan's own weight":      func(_ job, p plan) { p.LowerBoundKg = 4001 },
		"0 kg are missing, but the plan says": func(_ job, p plan) { p.Unmet = []model.Unmet{{Order: "A", MissingKg: 5}} },
	} {
		j := sampleJob()
		p := model.NewPlan(j, sampleCuts(), "")
		spoil(j, p)
		if got := model.Check(j, p).Error(); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("want %q, got %q", want, got)
		}
	}
}

func TestAGramIsTolerated(t *testing.T) {
	job := sampleJob()
	job.Orders[0].WeightKg, job.Orders[1].MaxWeightKg = 1600.001, 199.119
	if plan := model.NewPlan(job, sampleCuts(), ""); plan.Status != model.Feasible || len(model.Check(job, plan)) > 0 {
		t.Errorf("got %s, %v", plan.Status, model.Check(job, plan))
	}
}

func TestGroupLossWeighsOrdersByWhatTheyOrdered(t *testing.T) {
	job := sampleJob()
	cuts := append(sampleCuts(), model.Cut{Roll: "C2", Strips: []model.Strip{{Order: "B", Count: 2}}})
	// B gets equal weights at 0.9 and 1.3.
	if got, want := job.Tally(cuts).GroupLosses(job)["T"].LossWKg, (1500*0.9+100*1.1)/1600; math.Abs(got-want) > 1e-12 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestNewPlanWorksOutValuesAndRestIDs(t *testing.T) {
	job := sampleJob()
	for objective, want := range map[model.Objective]float64{
		model.LeastWeight: 4000, model.LeastWaste: 1847.12, model.FewestRolls: 1, model.LeastCost: 8000,
	} {
		if got := model.NewPlan(job, sampleCuts(), objective).ObjectiveValue; got != want {
			t.Errorf("%s: got %v, want %v", objective, got, want)
		}
	}
	job.Rolls[1].ID = "C1-R1"
	cuts := append(sampleCuts(), model.Cut{Roll: "C1-R1", Strips: []model.Strip{{Order: "B", Count: 1}}})
	if plan := model.NewPlan(job, cuts, ""); plan.Cuts[0].RestID != "C1-R2" || plan.Cuts[1].RestID != "C1-R1.1" {
		t.Errorf("got %+v", plan.Cuts)
	}
}
