package operation

import (
	"cmp"
	"context"
	"errors"

	"slitplan/app/crash"
	"slitplan/solver"
	"slitplan/solver/model"
)

// Solver is solver.Solve, or a test's stand-in.
type Solver func(context.Context, *model.Job, solver.Options) (*model.Plan, error)

// Search plans the job around its locked rolls. The work that it returns has no plan if none was found.
// After a fault in the solver, which is logged, there may be both a plan and an error.
func (w Work) Search(ctx context.Context, solve Solver, options solver.Options) (Work, error) {
	var plan *model.Plan
	failure := crash.Guard(func() (err error) {
		plan, err = solve(ctx, w.Job, options)
		return err
	})
	if w.Plan = nil; plan == nil {
		return w, cmp.Or(failure, errors.New("the search ended without a plan"))
	}
	w, err := w.WithPlan(plan)
	return w, cmp.Or(failure, err)
}
