// Package operation is what a planner does with a project: import, lock, exclude, search, update, book and export.
// The window and the command line both work through it. Nothing here changes a job or a plan that it is given.
package operation

import (
	"cmp"
	"reflect"

	"slitplan/app/figures"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// Work is a project between two operations. Each operation returns the next Work, so an earlier one can be kept for undo.
// After a change of the Job or the Settings, call Settled.
type Work struct {
	Job      *model.Job
	Settings project.Settings
	History  project.History // but for its kept plan
	// Previous is the plan before the last search, and Kept one that the planner set aside. Either may be nil.
	Previous, Kept *figures.Figures

	made origin
	standing
}

// origin is the plan as the last operation on it left it, with its job of that time.
type origin struct {
	*figures.Figures // nil before the first search
	goal             goal
	// boundNeedsLocks is set when the plan's lower bound was proven with rolls locked.
	boundNeedsLocks bool
}

// goal is the part of the settings that decides which plan is best.
type goal struct {
	objective model.Objective
	setupKg   float64
}

// unknownGoal equals no goal.
var unknownGoal = goal{setupKg: -1}

func goalOf(settings project.Settings) goal {
	return goal{cmp.Or(settings.Objective, model.LeastWeight), settings.SetupKg}
}

// Refusal is an error that is worded for the planner.
type Refusal struct{ model.Message }

func (r Refusal) Error() string { return r.String() }

// Open returns the work in a project. A plan that does not fit its job is left out, and the error says why.
func Open(file *project.Project) (Work, error) {
	w := Work{Job: file.Job, Settings: file.Settings}.Settled()
	if file.History != nil {
		w.History = *file.History
	}
	if kept := w.History.Kept; kept != nil {
		w.Kept, _ = measure(&kept.Job, &kept.Plan) // a comparison is not worth a message
		w.History.Kept = nil
	}
	if file.Plan == nil {
		return w, nil
	}
	measured, err := measure(withFormat(cmp.Or(file.PlannedJob, w.Job)), file.Plan)
	if err != nil {
		return w, err
	}
	w.made = origin{measured, goalOf(w.Settings), len(measured.Job.Locked) > 0}
	if reflect.DeepEqual(file.PlannedJob, file.Job) {
		w.made.goal = unknownGoal // the first release says so that the settings have changed
	}
	return w.Settled(), nil
}

func measure(job *model.Job, plan *model.Plan) (*figures.Figures, error) {
	if err := model.Validate(job).Err(); err != nil {
		return nil, err
	}
	return figures.New(job, plan)
}

// withFormat makes a job equal to itself after saving and opening.
func withFormat(job *model.Job) *model.Job {
	if format := job.NeededFormat(); format != job.Format {
		job = new(*job)
		job.Format = format
	}
	return job
}

// Project returns the work as it is saved.
func (w Work) Project() *project.Project {
	file := &project.Project{Job: w.Job, Settings: w.Settings}
	if w.Plan != nil {
		if file.Plan = w.Plan.Plan; !reflect.DeepEqual(w.Plan.Job, w.Job) {
			file.PlannedJob = w.Plan.Job
		}
	}
	if w.Kept != nil {
		w.History.Kept = &project.KeptPlan{Job: *w.Kept.Job, Plan: *w.Kept.Plan}
	}
	if !reflect.ValueOf(w.History).IsZero() {
		file.History = &w.History
	}
	return file
}

// Bare drops what Settled works out again, so that work which is only kept for undo takes little memory.
func (w Work) Bare() Work {
	w.standing = standing{}
	return w
}

// SamePlan reports whether no operation on the plan lies between the two.
func (w Work) SamePlan(other Work) bool { return w.made.Figures == other.made.Figures }

// WithPlanOf adopts the plan of other work, such as that from which a search set out before the latest edits.
func (w Work) WithPlanOf(other Work) Work {
	w.made, w.Previous, w.History.Retired = other.made, other.Previous, other.History.Retired
	return w.Settled()
}

// revised adopts a change of the Plan that was made by hand, and takes the job's locks from it.
// A bound that was proven with rolls locked no longer holds once one of them is freed.
func (w Work) revised(plan *model.Plan, freesLock bool) (Work, error) {
	if freesLock && w.made.boundNeedsLocks {
		withdrawProof(plan)
	}
	measured, err := figures.New(withLocksOf(w.Plan.Job, plan.Cuts), plan)
	if err != nil {
		return w, err
	}
	w.Job = withLocksOf(w.Job, plan.Cuts)
	return w.remade(measured), nil
}

// remade takes a plan that was derived from the Plan for the new origin.
func (w Work) remade(plan *figures.Figures) Work {
	if w.made.Figures = plan; !w.Outdated {
		w.made.goal = goalOf(w.Settings)
	}
	return w.Settled()
}

func withdrawProof(plan *model.Plan) {
	plan.LowerBoundKg, plan.ObjectiveBound, plan.Ended = 0, 0, ""
	if plan.Status == model.Optimal {
		plan.Status = model.Feasible
	}
}
