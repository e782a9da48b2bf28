// Package app holds the open project and everything that a planner does with it: editing with undo,
// importing, solving, booking, exporting, saving and recovery. It knows nothing of the window.
package app

import (
	"context"
	"reflect"

	"slitplan/app/crash"
	"slitplan/app/internal/memory"
	"slitplan/app/internal/operation"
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
	work     operation.Work // has no job while no project is open
	revision int
}

// New returns a workspace with no project open. Call Shutdown when done.
func New(config Config) *Workspace {
	memory.Economise()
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
func (w *Workspace) Job() *model.Job { return w.work.Job }

// Settings returns how to search.
func (w *Workspace) Settings() project.Settings { return w.work.Settings.Clone() }

// Unsaved reports whether closing the project would lose work.
func (w *Workspace) Unsaved() bool { return w.revision != w.savedRevision }

// Path returns the project's file, or "" when it has none yet.
func (w *Workspace) Path() string { return w.path }

// commit makes a change that can be undone, unless it changes nothing.
func (w *Workspace) commit(work operation.Work) {
	if work.SamePlan(w.work) && reflect.DeepEqual(work.Bare(), w.work.Bare()) {
		return
	}
	next := w.revised(work)
	w.history.record(w.state, next)
	w.enter(next)
}

// adopt commits the outcome of an operation that succeeded.
func (w *Workspace) adopt(work operation.Work, err error) error {
	if err == nil {
		w.commit(work)
	}
	return err
}

// editJob changes a shallow copy of the job: change must copy whatever slice it writes to.
func (w *Workspace) editJob(change func(job *model.Job)) {
	next := w.work
	next.Job = new(*next.Job)
	change(next.Job)
	w.commit(next)
}

func (w *Workspace) revised(work operation.Work) state {
	w.revisions++
	return state{work: work.Settled(), revision: w.revisions}
}

func (w *Workspace) enter(next state) {
	if next.work.Job != w.work.Job {
		w.findings = nil
	}
	w.state = next
	w.changed()
}

func (w *Workspace) changed() {
	if w.Unsaved() {
		w.autosaver.keep(&snapshot{w.work.Project(), w.path})
	} else {
		w.autosaver.keep(nil)
	}
	w.OnChange()
}

// replace opens another project.
func (w *Workspace) replace(work operation.Work, path string, saved bool) {
	w.abandonSearch()
	w.opened++
	w.history, w.path = history{}, path
	next := w.revised(work)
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
