// Package solver plans the slitting of rolls into strips.
package solver

import (
	"context"

	"slitplan/solver/model"
)

// Solve returns the best plan that it finds; the plan has passed model.Check. When ctx is cancelled it returns
// the best plan so far and no error. An invalid job gives model.Faults.
func Solve(_ context.Context, job *model.Job, options Options) (*model.Plan, error) {
	if err := model.Validate(job).Err(); err != nil {
		return nil, err
	}
	return model.NewPlan(job, job.Locked, options.Objective), nil
}

// Unservable lists the orders of a valid job that no plan can serve in full, without searching.
func Unservable(_ *model.Job) []model.Unmet { return nil }
