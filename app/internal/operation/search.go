package operation

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"slitplan/app/crash"
	"slitplan/app/figures"
	"slitplan/app/project"
	"slitplan/solver"
	"slitplan/solver/model"
)

// Solver is solver.Solve, or a test's stand-in.
type Solver func(context.Context, *model.Job, solver.Options) (*model.Plan, error)

// Search plans the job around its locked rolls, which keep the numbers that they have in the earlier plan, if there is one.
// The work that it returns has no plan if none was found. After a fault in the solver there may be both a plan and an error.
func (w Work) Search(ctx context.Context, solve Solver, options solver.Options, earlier *model.Plan) (Work, error) {
	plan, failure := w.found(ctx, solve, options)
	if plan == nil {
		return Work{}, failure
	}
	var printed []model.Cut
	goesOn := options.Start != nil && w.History.Retired != project.Numbers{}
	if earlier != nil {
		printed = earlier.Cuts
	}
	if !goesOn && len(w.Job.Locked) == 0 {
		w.History.Retired = project.Numbers{}
	}
	shares := match(printed, plan.Plan.Cuts, goesOn)
	w, err := w.adopted(plan, cutsOf(printed, plan.Plan.Cuts, shares))
	return w, cmp.Or(failure, err)
}

// found logs a fault in the solver, and returns only a plan that has passed the check.
func (w Work) found(ctx context.Context, solve Solver, options solver.Options) (*figures.Figures, error) {
	var plan *model.Plan
	failure := crash.Guard(func() (err error) {
		plan, err = solve(ctx, w.Job, options)
		return err
	})
	if plan == nil {
		return nil, cmp.Or(failure, errors.New("the search ended without a plan"))
	}
	measured, err := figures.New(w.Job, plan)
	return measured, cmp.Or(failure, err)
}

// adopted takes a plan that a search found, with its cuts as they are to be printed.
func (w Work) adopted(found *figures.Figures, cuts []model.Cut) (_ Work, err error) {
	plan := *found.Plan
	plan.Cuts = model.NewPlan(w.Job, cuts, plan.Objective).Cuts
	for i := range cuts {
		plan.Cuts[i].Parts = cuts[i].Parts
	}
	measured, numbered := found, slices.ContainsFunc(cuts, func(cut model.Cut) bool { return cut.Number > 0 })
	if numbered || !slices.EqualFunc(plan.Cuts, found.Plan.Cuts, sameCut) {
		measured, err = figures.New(w.Job, &plan)
	}
	if err == nil && (numbered || w.History.Retired != project.Numbers{}) {
		plan := plan
		plan.Cuts = numberFresh(measured, w.History.Retired)
		measured, err = figures.New(w.Job, &plan)
	}
	if err != nil {
		return Work{}, err
	}
	w.Previous, w.made = w.Plan, origin{measured, goalOf(w.Settings), len(w.Job.Locked) > 0}
	return w.Settled(), nil
}

func sameCut(a, b model.Cut) bool {
	return a.Identity() == b.Identity() && a.Times == b.Times && a.Number == b.Number && a.RestID == b.RestID && a.RewindID == b.RewindID
}
