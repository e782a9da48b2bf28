package model_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"slitplan/solver/model"
)

func shopJob() *model.Job {
	return &model.Job{
		Format: model.FormatShop,
		Rules: model.Rules{
			Rest:    []model.Interval{{Max: model.Mm(40)}, {Min: model.Mm(250), Max: model.Unbounded}},
			MaxRuns: new(2), MinRunKg: new(1500.0), MinRewindKg: new(2500.0), MaxParts: new(3),
		},
		Machines: []model.Machine{
			{ID: "Light", MaxThicknessMm: new(1.0), MaxStrips: new(20)},
			{ID: "Light", MinThicknessMm: new(1.0), MaxThicknessMm: new(2.0), MaxStrips: new(6), EdgeTrim: new(model.Mm(5)),
				MinStrip: model.Mm(50)},
			{ID: "Small", MaxRollKg: 5000},
		},
		Rolls: []model.Roll{{ID: "C1", Width: model.Mm(1000), WeightKg: 10_000, Material: "DC04 1.5", ThicknessMm: 1.5}},
		Orders: []model.Order{
			{
				ID: "A", Width: model.Mm(200), WeightKg: 2500, MinWeightKg: new(2300.0), MinCoilKg: 150, MaxCoilKg: 250,
				Material: "DC01 1.5", Accepts: []string{"DC04 1.5"},
			},
			{ID: "B", Width: model.Mm(300), WeightKg: 1000, Material: "DC04 1.5"},
			{ID: "S", Width: model.Mm(180), WeightKg: 900, Optional: true, Material: "DC04 1.5"},
		},
	}
}

func twoRuns() []model.Cut {
	return []model.Cut{
		{Roll: "C1", Piece: 1, Machine: "Light", RunKg: 3000, Strips: []model.Strip{{Order: "A", Count: 4}, {Order: "S", Count: 1}}},
		{Roll: "C1", Piece: 1, Machine: "Light", RunKg: 2000, Strips: []model.Strip{{Order: "B", Count: 2}}},
	}
}

func TestRunsAddUpToWhatIsLost(t *testing.T) {
	job := shopJob()
	plan, tally := model.NewPlan(job, twoRuns(), model.LeastLost), job.Tally(twoRuns())
	if faults := append(model.Validate(job), model.Check(job, plan)...); len(faults) > 0 {
		t.Fatal(faults)
	}
	const scrap, over, short, rest, filler, substitute, stops = 60 + 20, 200, 100, 780, 540, 2400, 2
	want := scrap + 0.5*over + 0.3*short + 0.2*rest + 0.1*filler + 0.05*substitute + 50*stops
	if math.Abs(plan.ObjectiveValue-want) > 1e-6 || plan.WeightKg != 5000 || tally.RewoundKg != 5000 || tally.Rolls != 1 {
		t.Errorf("lost %v, want %v; tally %+v", plan.ObjectiveValue, want, tally)
	}
	first, last := plan.Cuts[0], plan.Cuts[1]
	if plan.Format != model.FormatShop || first.Parts != 3 || first.RewindID != "" || last.RestID != "C1-R1" || last.RewindID != "C1-R2" {
		t.Errorf("got %+v", plan)
	}
}

func TestCheckNamesEachBrokenShopRule(t *testing.T) {
	for want, spoil := range map[string]func(*model.Job, []model.Cut){
		"a run of 1400 kg is too short":  func(_ *model.Job, c []model.Cut) { c[1].RunKg = 1400 },
		"the least rewind is 2500 kg":    func(_ *model.Job, c []model.Cut) { c[1].RunKg = 5000 },
		"1000 kg more than it weighs":    func(_ *model.Job, c []model.Cut) { c[1].RunKg = 8000 },
		"rewinding is not allowed":       func(j *model.Job, _ []model.Cut) { j.Rules.MinRewindKg = nil },
		"2 runs are too many":            func(j *model.Job, _ []model.Cut) { j.Rolls[0].MaxRuns = new(1) },
		"2 rolls are cut":                func(_ *model.Job, c []model.Cut) { c[1].Piece = 2 },
		"the same number of rolls":       func(_ *model.Job, c []model.Cut) { c[1].Times = 2 },
		"4 parts are too many":           func(_ *model.Job, c []model.Cut) { c[0].RunKg = 3800 },
		"must weigh at least 220 kg":     func(j *model.Job, _ []model.Cut) { j.Orders[0].MinCoilKg = 220 },
		"over its cap of 500 kg":         func(j *model.Job, _ []model.Cut) { j.Orders[2].WeightKg = 500 },
		"over its cap of 1100 kg":        func(j *model.Job, _ []model.Cut) { j.Tolerance.OverPercent = new(10.0) },
		"differs from \"DC01 1.5\"":      func(j *model.Job, _ []model.Cut) { j.Orders[0].Accepts = nil },
		"slitter Small does not take it": func(_ *model.Job, c []model.Cut) { c[0].Machine = "Small" },
		"slitter Light does not take it": func(j *model.Job, _ []model.Cut) { j.Rolls[0].ThicknessMm = 0 },
		"names no slitter":               func(_ *model.Job, c []model.Cut) { c[0].Machine = "" },
		"must not be cut on slitter":     func(j *model.Job, _ []model.Cut) { j.Orders[1].Machines = []string{"Small"} },
		"too narrow for the slitter":     func(j *model.Job, _ []model.Cut) { j.Machines[1].MinStrip = model.Mm(190) },
		"the knives allow 4": func(j *model.Job, _ []model.Cut) {
			j.Machines[1].MaxStrips, j.Rolls[0].MaxStrips = new(4),
				new(9)
		},
		"different coil lengths": func(j *model.Job, _ []model.Cut) {
			j.Orders[0].CoilLengthM, j.Orders[2].CoilLengthM = 1000,
				1005
		},
		"must weigh at least 240 kg": func(j *model.Job, _ []model.Cut) { j.Rolls[0].LengthM, j.Orders[0].CoilLengthM = 1000, 120 },
	} {
		job, cuts := shopJob(), twoRuns()
		spoil(job, cuts)
		if got := model.Check(job, model.NewPlan(job, cuts, model.LeastLost)).Error(); !strings.Contains(got, want) {
			t.Errorf("want %q, got %q", want, got)
		}
	}
}

func TestToleranceLeavesRoomOnlyWhereNoStripFits(t *testing.T) {
	for _, c := range []struct {
		name            string
		orderKg, wantKg float64
		rewinds, strict bool
	}{
		{"a usual order", 1000, 1100, true, false},
		{"a few kg", 5, 165, true, false},
		{"a few kg, strictly", 5, 5.5, true, true},
		{"one whole strip", 950, 1045, false, false},
		{"between one whole strip and two", 1200, 2200, false, false},
	} {
		job := &model.Job{
			Tolerance: model.Tolerance{OverPercent: new(10.0), UnderPercent: 5, Strict: c.strict},
			Rolls:     []model.Roll{{ID: "C1", Width: model.Mm(1000), WeightKg: 10_000}},
			Orders:    []model.Order{{ID: "A", Width: model.Mm(100), WeightKg: c.orderKg}, {ID: "Own", WeightKg: 100, MaxWeightKg: 101}},
		}
		if c.rewinds {
			job.Rules = model.Rules{MinRunKg: new(1500.0), MinRewindKg: new(2000.0)}
		}
		orders := job.Effective().Orders
		if orders[0].MostKg() != c.wantKg || orders[0].LeastKg() != 0.95*c.orderKg || orders[1].MostKg() != 101 {
			t.Errorf("%s: got %v to %v kg, want up to %v", c.name, orders[0].LeastKg(), orders[0].MostKg(), c.wantKg)
		}
		if job.Orders[0].MaxWeightKg != 0 || job.Orders[0].MinWeightKg != nil {
			t.Errorf("%s: the job's own order was changed", c.name)
		}
	}
}

func TestSubstitutesKeepTheRestOfTheNameAndTheThickness(t *testing.T) {
	job := &model.Job{Orders: []model.Order{{ID: "A", Material: "Mill DC01 1.5"}}}
	for _, material := range []string{"Mill DC04 1.5", "Mill DC04 1.55", "Mill DC04 2", "Other DC04 1.5", "Mill DC01 1.45", "Mill DC04"} {
		job.Rolls = append(job.Rolls, model.Roll{ID: material, Material: material})
	}
	for want, substitute := range map[string]model.Substitute{
		"Mill DC04 1.5":                {Grade: "dc01", StandIn: "DC04"},
		"Mill DC04 1.5,Mill DC04 1.55": {Grade: "DC01", StandIn: "DC04", ThicknessToleranceMm: 0.05},
		"Mill DC01 1.45":               {ThicknessToleranceMm: 0.05},
		"Mill DC04 2":                  {Grade: "Mill DC01 1.5", StandIn: "Mill DC04 2"},
		"":                             {Grade: "DC04", StandIn: "DC01", ThicknessToleranceMm: 0.05},
	} {
		job.Substitutes = []model.Substitute{substitute}
		if got := strings.Join(job.Effective().Orders[0].Accepts, ","); got != want {
			t.Errorf("%+v: got %q, want %q", substitute, got, want)
		}
	}
}

func TestOrdersDueAfterTheHorizonAreFillers(t *testing.T) {
	job := &model.Job{Horizon: "2027-01-10", Orders: []model.Order{
		{ID: "A", WeightKg: 1, Due: "2027-01-10"}, {ID: "B", WeightKg: 1, Due: "2027-01-11"}, {ID: "C", WeightKg: 1},
	}}
	var unmet []string
	for _, line := range model.NewPlan(job, nil, "").Unmet {
		unmet = append(unmet, line.Order)
	}
	if !slices.Equal(unmet, []string{"A", "C"}) || job.Tally(nil).MissingKg(&job.Orders[1]) != 0 {
		t.Errorf("unmet: %v", unmet)
	}
}

func TestOnlyRulesThatBindNeedTheNewFormat(t *testing.T) {
	plain := &model.Job{Rolls: []model.Roll{{ThicknessMm: 1, Received: "2026-01-01"}}, Orders: []model.Order{{Due: "2026-02-01"}}}
	if plain.NeededFormat() != model.Format || shopJob().NeededFormat() != model.FormatShop {
		t.Errorf("got %d and %d", plain.NeededFormat(), shopJob().NeededFormat())
	}
}

func TestAWeightJustOutOfRangeIsNotShownAsAllowed(t *testing.T) {
	job := &model.Job{Format: model.Format, Rolls: []model.Roll{{ID: "C1", Width: model.Mm(100), WeightKg: 0.0009}}}
	if got := model.Validate(job).Error(); !strings.Contains(got, "is 0.0009 kg") {
		t.Errorf("got %q", got)
	}
}
