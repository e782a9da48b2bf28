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
