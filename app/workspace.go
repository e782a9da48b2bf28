// Package app holds the open project and everything that a planner does with it: editing with undo,
// importing, solving, booking, exporting, saving and recovery. It knows nothing of the window.
package app

import (
	"context"
	"math"
	"reflect"

	"slitplan/app/crash"
	"slitplan/app/figures"
	"slitplan/app/project"
	"slitplan/solver"
	"slitplan/solver/model"
)

// Config is what a Workspace needs from its program.
type Config struct {
	// Folder holds the preferences and the autosaved work.
	Folder string
	// SystemLocale is the user's language and region, such as "de-AT".
	SystemLocale string
	// Dispatch runs a function, later, on the goroutine that uses the Workspace.
	Dispatch func(func())
	// Solve is solver.Solve unless it is set.
	Solve func(context.Context, *model.Job, solver.Options) (*model.Plan, error)
}

// Workspace is the open project. One goroutine uses it; slow work runs on others and reports through Config.Dispatch.
// The jobs and plans that it hands out never change, and must not be changed.
type Workspace struct {
	// OnChange is called after every change of the project, and when a search starts or ends.
	OnChange func()
	// OnProgress is called when a running search has news.
	OnProgress func()
	// OnAutosaveError is called when autosaving starts to fail.
	OnAutosaveError func(error)

	config      Config
	preferences Preferences
	state
	history       history
	revisions     int
	savedRevision int
	opened        int // counts the projects, so that late results for an earlier one are dropped
	path          string
	findings      *Findings
	search        *Search
	searches      uint64
	autosaver     *autosaver
}

// state is all that undo restores.
type state struct {
	job      *model.Job // nil while no project is open
	settings project.Settings
	plan     *figures.Figures // with the job that it was made for
	planGoal goal
	// boundNeedsLocks is set when the plan's lower bound was proven with rolls locked.
	boundNeedsLocks bool
	outdated        bool
	revision        int
}

// goal is the part of the settings that decides which plan is best.
type goal struct {
	objective model.Objective
	setupKg   float64
}

// unknownGoal equals no goal.
var unknownGoal = goal{setupKg: math.NaN()}

func goalOf(settings project.Settings) goal {
	if settings.Objective == model.LeastWeight {
		settings.Objective = ""
	}
	return goal{settings.Objective, settings.SetupKg}
}

// New returns a workspace with no project open. Call Shutdown when done.
func New(config Config) *Workspace {
	if config.Solve == nil {
		config.Solve = solver.Solve
	}
	w := &Workspace{config: config, OnChange: func() {}, OnProgress: func() {}, OnAutosaveError: func(error) {}}
	w.preferences = loadPreferences(config)
	w.autosaver = startAutosaver(config.Folder, func(err error) { config.Dispatch(func() { w.OnAutosaveError(err) }) })
	return w
}

// Shutdown stops the search and drops the autosaved work: the planner has saved it or given it up.
func (w *Workspace) Shutdown() {
	w.abandonSearch()
	w.autosaver.stop()
}

// Job returns the stock, orders and rules, or nil while no project is open.
func (w *Workspace) Job() *model.Job { return w.job }

// Settings returns how to search.
func (w *Workspace) Settings() project.Settings { return w.settings.Clone() }

// Plan returns the plan, or nil. It has passed the check for the job that it was made for.
func (w *Workspace) Plan() *figures.Figures { return w.plan }

// Outdated reports whether the input has changed since the plan was made.
func (w *Workspace) Outdated() bool { return w.outdated }

// Unsaved reports whether closing the project would lose work.
func (w *Workspace) Unsaved() bool { return w.revision != w.savedRevision }

// Path returns the project's file, or "" when it has none yet.
func (w *Workspace) Path() string { return w.path }

// commit makes a change that can be undone.
func (w *Workspace) commit(next state) {
	w.history.record(w.state, next)
	w.enter(w.revised(next))
}

func (w *Workspace) revised(next state) state {
	w.revisions++
	next.revision = w.revisions
	next.outdated = next.plan != nil && (next.planGoal != goalOf(next.settings) || !reflect.DeepEqual(next.job, next.plan.Job))
	return next
}

func (w *Workspace) enter(next state) {
	if next.job != w.job {
		w.findings = nil
	}
	w.state = next
	w.changed()
}

func (w *Workspace) changed() {
	if w.Unsaved() {
		w.autosaver.keep(&snapshot{w.asProject(), w.path})
	} else {
		w.autosaver.keep(nil)
	}
	w.OnChange()
}

// replace opens another project.
func (w *Workspace) replace(next state, path string, saved bool) {
	w.abandonSearch()
	w.opened++
	w.history, w.path, next = history{}, path, w.revised(next)
	if saved {
		w.savedRevision = next.revision
	}
	w.enter(next)
}

// inBackground runs a task on another goroutine, and then done on the workspace's own. A panic becomes an error.
func (w *Workspace) inBackground(task func() error, done func(error)) {
	go func() {
		err := crash.Guard(task)
		w.config.Dispatch(func() { done(err) })
	}()
}
