package app

import (
	"cmp"
	"context"
	"runtime"
	"time"

	"slitplan/app/internal/operation"
	"slitplan/solver"
	"slitplan/solver/model"
)

// Search is a running search.
type Search struct {
	Objective model.Objective
	Latest    solver.Progress
	// Trail holds the reports at which the best plan or the bound moved.
	Trail    []solver.Progress
	Stopping bool
	// Time is how long the search may take; 0 when a budget of steps ends it.
	Time   time.Duration
	steps  int64 // of all threads
	cancel context.CancelFunc
}

// Share is how much of its time or steps the search has used, from 0 to 1.
func (s *Search) Share() float64 {
	if s.Time == 0 {
		return min(1, float64(s.Latest.Steps)/float64(s.steps))
	}
	return min(1, s.Latest.Elapsed.Seconds()/s.Time.Seconds())
}

func (s *Search) note(news solver.Progress) {
	if old := s.Latest; news.Found != old.Found || news.Value != old.Value || news.Bound != old.Bound || news.MissingKg != old.MissingKg {
		s.Trail = append(s.Trail, news)
	}
	s.Latest = news
}

// Search returns the running search, or nil.
func (w *Workspace) Search() *Search { return w.search }

// Solve plans the job afresh around its locked rolls, in the background. Whatever the error given to done,
// the best plan found is kept. While a search runs, Solve does nothing.
func (w *Workspace) Solve(done func(error)) { w.startSearch(nil, done) }

// Improve is Solve, but goes on from an up-to-date plan and never ends with a worse one.
func (w *Workspace) Improve(done func(error)) {
	if w.work.Plan == nil || w.outdated {
		w.Solve(done)
		return
	}
	w.startSearch(w.work.Plan.Plan, done)
}

// Stop ends the search early. Its best plan is kept.
func (w *Workspace) Stop() {
	if w.search != nil {
		w.search.Stopping = true
		w.search.cancel()
		w.OnProgress()
	}
}

func (w *Workspace) abandonSearch() {
	if w.search != nil {
		w.search.cancel()
		w.search = nil
	}
}

func (w *Workspace) startSearch(start *model.Plan, done func(error)) {
	if w.search != nil {
		return
	}
	if err := w.Obstacles().Err(); err != nil {
		done(err)
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	work, options := w.work, w.work.Settings.Options()
	threads := cmp.Or(options.Threads, runtime.GOMAXPROCS(0))
	search := &Search{Objective: options.Objective, steps: options.Steps * int64(threads), cancel: cancel}
	if options.Steps == 0 {
		search.Time = cmp.Or(options.Time, solver.DefaultTime)
	}
	if start != nil {
		// With the same seed the search would only retrace its steps.
		w.searches++
		options.Start, options.Seed = start.Clone(), options.Seed+w.searches
	}
	options.OnProgress = func(news solver.Progress) {
		w.config.Dispatch(func() {
			search.note(news)
			w.OnProgress()
		})
	}
	w.search = search
	w.OnChange()
	var found operation.Work
	w.inBackground(func() (err error) {
		found, err = work.Search(ctx, w.config.Solve, options)
		return err
	}, func(err error) {
		if w.search == search {
			w.endSearch(found)
			done(err)
		}
	})
}

func (w *Workspace) endSearch(found operation.Work) {
	w.abandonSearch()
	if found.Plan == nil {
		w.OnChange()
		return
	}
	w.commit(w.work.WithPlanOf(found))
}
