package figures_test

import (
	"math"
	"slices"
	"testing"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

func sample() (*model.Job, *model.Plan) {
	job := &model.Job{
		Format: model.Format,
		Rules: model.Rules{
			EdgeTrim: new(model.Mm(5)), Kerf: new(model.Mm(1)),
			Rest: []model.Interval{{Max: model.Mm(15)}, {Min: model.Mm(60), Max: model.Unbounded}},
		},
		Rolls: []model.Roll{
			{ID: "C1", Width: model.Mm(700), WeightKg: 1000, Count: 2},
			{ID: "C2", Width: model.Mm(700), WeightKg: 2100},
			{ID: "C3", Width: model.Mm(220), WeightKg: 220},
		},
		Orders: []model.Order{
			{ID: "A", Width: model.Mm(200), WeightKg: 2000, MaxCoilKg: 400},
			{ID: "B", Width: model.Mm(49.78), WeightKg: 400},
		},
	}
	layout := []model.Strip{{Order: "A", Count: 2}, {Order: "B", Count: 1}}
	cuts := []model.Cut{
		{Roll: "C1", Times: 2, Strips: layout}, {Roll: "C2", Strips: layout},
		{Roll: "C3", Strips: []model.Strip{{Order: "A", Count: 1}}},
	}
	return job, model.NewPlan(job, cuts, model.LeastWeight)
}

func work(t *testing.T, job *model.Job, plan *model.Plan) *figures.Figures {
	t.Helper()
	f, err := figures.New(job, plan)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestGeometry(t *testing.T) {
	job, plan := sample()
	f := work(t, job, plan)
	for i, want := range map[int][]model.Width{0: {5000, 205000, 406000, 456780, 695000}, 2: {5000, 205000}} {
		if got := slices.Collect(f.Cuts[i].Knives()); !slices.Equal(got, want) {
			t.Errorf("cut %d has knives at %v, want %v", i, got, want)
		}
	}
	if cut := f.Cuts[1]; cut.Rest != model.Mm(238.22) || cut.RestStart != model.Mm(456.78) || cut.Parts != 2 ||
		cut.RestCoilKg != 357.33 || cut.RestID != "C2-R1" {
		t.Errorf("got %+v", cut)
	}
	want := []figures.Setup{{First: 0, End: 2, Rolls: 3, Number: 1}, {First: 2, End: 3, Rolls: 1, Number: 2}}
	if !slices.Equal(f.Setups, want) {
		t.Errorf("got %+v", f.Setups)
	}
}

func TestMassBalances(t *testing.T) {
	job, plan := sample()
	f := work(t, job, plan)
	sums := f.Totals
	if sums.CutKg != 4320 || math.Abs(sums.ServedKg+sums.OverKg+sums.ReusableKg+sums.ScrapKg-4320) > 1e-9 ||
		math.Abs(sums.ServedKg+sums.MissingKg-2400) > 1e-9 {
		t.Errorf("got %+v", sums)
	}
	if f.Orders[0].Coils != 9 || f.Orders[0].Unmet != nil || f.Orders[1].Unmet == nil || sums.GapKnown {
		t.Errorf("got %+v", f.Orders)
	}
}

func TestIdentityFollowsTheCutsButNotTheLocks(t *testing.T) {
	job, plan := sample()
	identity := work(t, job, plan).Identity
	job.Locked, plan.Cuts[0].Locked = plan.Cuts[:1], true
	if work(t, job, plan).Identity != identity {
		t.Error("locking changed the identity")
	}
	if work(t, job, model.NewPlan(job, plan.Cuts[:2], model.LeastWeight)).Identity == identity {
		t.Error("another plan has the same identity")
	}
}

func TestAFaultyPlanHasNoFigures(t *testing.T) {
	job, plan := sample()
	plan.Cuts[0].Times = 3
	if _, err := figures.New(job, plan); err == nil {
		t.Error("a plan that cuts more rolls than there are was accepted")
	}
}
