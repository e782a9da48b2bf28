// Package operation is what a planner does with a project: import, lock, exclude, search, book and export.
// The window and the command line both work through it. Nothing here changes a job or a plan that it is given.
package operation

import (
	"reflect"

	"slitplan/app/figures"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// Work is a project between two operations. Each operation returns the next Work, so an earlier one can be kept for undo.
type Work struct {
	Job      *model.Job
	Settings project.Settings
	// Plan has passed the check for its own Job, which is the one that it was made for. It is nil before the first search.
	Plan *figures.Figures

	planGoal goal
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
	if settings.Objective == model.LeastWeight {
		settings.Objective = ""
	}
	return goal{settings.Objective, settings.SetupKg}
}

// Refusal is an error that is worded for the planner.
type Refusal struct{ model.Message }

func (r Refusal) Error() string { return r.String() }

// Open returns the work in a project. A plan that does not fit its job is left out, and the error says why.
func Open(file *project.Project) (Work, error) {
	w := Work{Job: file.Job, Settings: file.Settings}
	if file.Plan == nil {
		return w, nil
	}
	planned := w
	if file.PlannedJob != nil {
		planned.Job = file.PlannedJob
	}
	if err := model.Validate(planned.Job).Err(); err != nil {
		return w, err
	}
	planned, err := planned.WithPlan(file.Plan)
	if err != nil {
		return w, err
	}
	if reflect.DeepEqual(file.PlannedJob, file.Job) {
		planned.planGoal = unknownGoal
	}
	return w.WithPlanOf(planned), nil
}

// Project returns the work as it is saved.
func (w Work) Project() *project.Project {
	file := &project.Project{Job: w.Job, Settings: w.Settings}
	if w.Plan != nil {
		file.Plan = w.Plan.Plan
	}
	if w.Outdated() {
		file.PlannedJob = w.Plan.Job
	}
	return file
}

// WithPlan checks a plan that was made for the work's valid job and its settings, and adopts it.
func (w Work) WithPlan(plan *model.Plan) (Work, error) {
	measured, err := figures.New(w.Job, plan)
	if err != nil {
		return w, err
	}
	w.Plan, w.planGoal, w.boundNeedsLocks = measured, goalOf(w.Settings), len(w.Job.Locked) > 0
	return w, nil
}

// WithPlanOf adopts the plan of other work, such as that from which a search set out before the latest edits.
func (w Work) WithPlanOf(other Work) Work {
	w.Plan, w.planGoal, w.boundNeedsLocks = other.Plan, other.planGoal, other.boundNeedsLocks
	return w
}

// Outdated reports whether the input has changed since the plan was made.
func (w Work) Outdated() bool {
	return w.Plan != nil && (w.planGoal != goalOf(w.Settings) || !reflect.DeepEqual(w.Job, w.Plan.Job))
}

// Rename names the job. The plan stays up to date.
func (w Work) Rename(name string) (_ Work, err error) {
	w.Job = new(*w.Job)
	w.Job.Name = name
	if w.Plan != nil {
		planned := new(*w.Plan.Job)
		planned.Name = name
		w.Plan, err = figures.New(planned, w.Plan.Plan)
	}
	return w, err
}
