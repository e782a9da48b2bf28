package ui

import (
	"context"
	"testing"
	"time"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/solver"
	"slitplan/solver/model"
)

// smallJob needs both of its rolls, and weighs 1 kg a millimetre.
func smallJob() *model.Job {
	const steel = "M0H 0.27"
	return &model.Job{
		Format: model.Format, Name: "week",
		Rules: model.Rules{MaxStrips: new(4), Rest: []model.Interval{{Max: model.Mm(15)}, {Min: model.Mm(60), Max: model.Unbounded}}},
		Rolls: []model.Roll{
			{ID: "C10", Width: model.Mm(1000), WeightKg: 1000, Material: steel},
			{ID: "C2", Width: model.Mm(600), WeightKg: 600, Material: steel},
		},
		Orders: []model.Order{
			{ID: "Yoke", Width: model.Mm(310), WeightKg: 930, Material: steel},
			{ID: "Leg", Width: model.Mm(190), WeightKg: 380, Material: steel},
		},
	}
}

func smallPlan(job *model.Job) *model.Plan {
	plan := model.NewPlan(job, []model.Cut{
		{Roll: "C10", Strips: []model.Strip{{Order: "Yoke", Count: 3}}}, {Roll: "C2", Strips: []model.Strip{{Order: "Leg", Count: 2}}},
	}, "")
	plan.LowerBoundKg = 1590
	return plan
}

func startWithSmallJob(t *testing.T) *planner {
	return startWith(t, &project.Project{Job: smallJob()}, app.Config{})
}

func startWithSmallPlan(t *testing.T) *planner {
	return startWith(t, &project.Project{Job: smallJob(), Plan: smallPlan(smallJob())}, app.Config{})
}

// solveUntilStopped reports two improvements, and then waits.
func solveUntilStopped(ctx context.Context, job *model.Job, options solver.Options) (*model.Plan, error) {
	options.OnProgress(solver.Progress{Elapsed: time.Second, Found: true, Value: 1700, Bound: 1500})
	options.OnProgress(solver.Progress{Elapsed: 3 * time.Second, Found: true, Value: 1600, Bound: 1590})
	<-ctx.Done()
	return smallPlan(job), nil
}

// quickSearch ends a search after a little work, whatever the clock says.
var quickSearch = project.Settings{Steps: 200, Threads: 1}

// shopProject has two slitters, a roll with two runs and a rewind, a filler and a substitution. A metre of each roll weighs 8 kg.
func shopProject() *project.Project {
	roll := func(id, material string, kg float64) model.Roll {
		return model.Roll{ID: id, Material: material, Width: model.Mm(1000), WeightKg: kg, LengthM: kg / 8}
	}
	job := &model.Job{
		Format: model.FormatShop, Name: "week",
		Rules:    model.Rules{MaxRuns: new(2), MinRunKg: new(500.0), MinRewindKg: new(1000.0)},
		Machines: []model.Machine{{ID: "Heavy"}, {ID: "Light", MaxRollKg: 5000}},
		Rolls:    []model.Roll{roll("C1", "DC01", 8000), roll("C2", "DC04", 2000), roll("C3", "DC01", 4000)},
		Orders: []model.Order{
			{
				ID: "522", Material: "DC01", Width: model.Mm(250), WeightKg: 2000, MaxCoilKg: 300, Due: "2027-01-08",
				Notes: []model.Note{{Name: "Customer", Value: "Acme"}},
			},
			{ID: "Band", Material: "DC01", Width: model.Mm(200), WeightKg: 6400, Due: "2027-01-15"},
			{ID: "Rim", Material: "DC01", Width: model.Mm(500), WeightKg: 2000, Accepts: []string{"DC04"}},
			{ID: "Stock", Material: "DC01", Width: model.Mm(100), WeightKg: 900, Optional: true},
		},
	}
	strips := func(order string, count int) []model.Strip { return []model.Strip{{Order: order, Count: count}} }
	plan := model.NewPlan(job, []model.Cut{
		{Roll: "C1", Machine: "Heavy", Piece: 1, RunKg: 2000, Strips: strips("522", 4)},
		{Roll: "C1", Machine: "Heavy", Piece: 1, RunKg: 3000, Strips: append(strips("Band", 4), strips("Stock", 2)...)},
		{Roll: "C2", Machine: "Light", Strips: strips("Rim", 2)},
		{Roll: "C3", Machine: "Light", Strips: strips("Band", 5)},
	}, model.LeastLost)
	settings := quickSearch
	settings.Objective = model.LeastLost
	return &project.Project{Job: job, Plan: plan, Settings: settings}
}

func startWithShopPlan(t *testing.T) *planner { return startWith(t, shopProject(), app.Config{}) }
