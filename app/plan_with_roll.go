package app

import (
	"context"
	"slices"
	"time"

	"slitplan/app/internal/operation"
	"slitplan/solver"
	"slitplan/solver/model"
)

// LockInRoll finds the cuts with which one roll of a stock line serves the most, and locks them, so that the next plan has them.
func (w *Workspace) LockInRoll(id string, done func(error)) {
	const searchTime = 500 * time.Millisecond
	job, options := w.Job(), solver.Options{Time: searchTime, Objective: w.Settings().Objective}
	var cuts []model.Cut
	w.inBackground(func() error {
		plan, err := w.config.Solve(context.Background(), withOnlyRoll(job, id), options)
		if err == nil {
			cuts = slices.DeleteFunc(plan.Cuts, func(cut model.Cut) bool { return cut.Roll != id })
		}
		return err
	}, func(err error) {
		switch {
		case err != nil:
		case w.Job() != job:
			err = operation.Refusal{Message: model.Say("The project has changed in the meantime. Try again.")}
		case len(cuts) == 0:
			err = operation.Refusal{Message: model.Say("No cut of roll {0} was found that keeps the rules. Loosen the limits of its orders.", model.Text(id))}
		default:
			w.editJob(func(job *model.Job) { job.Locked = slices.Concat(job.Locked, cuts) })
		}
		done(err)
	})
}

// withOnlyRoll leaves a job no other stock than one roll, and what is locked already.
func withOnlyRoll(job *model.Job, id string) *model.Job {
	only, locked := *job.Effective(), map[string]int{id: 1}
	for _, piece := range job.Index().Pieces(job.Locked) {
		locked[piece.Roll.ID] += piece.Times
	}
	only.Rolls = nil
	for _, roll := range job.Rolls {
		if roll.Count = locked[roll.ID]; roll.Count > 0 {
			only.Rolls = append(only.Rolls, roll)
		}
	}
	return &only
}
