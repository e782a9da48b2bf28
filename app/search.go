package app

import (
	"cmp"
	"context"
	"runtime"
	"time"

	"slitplan/app/figures"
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
func (w *Workspace) Solve(done func(error)) { w.searchAfresh(w.work.Settings.Options(), done) }

// Improve is Solve, but goes on from a plan that is not Outdated and never ends with a worse one.
func (w *Workspace) Improve(done func(error)) {
	options := w.work.Settings.Options()
	if w.work.Plan != nil && !w.work.Outdated {
		// With the same seed the search would only retrace its steps.
		w.searches++
		options.Start, options.Seed = w.work.Plan.Plan.Clone(), options.Seed+w.searches
	}
	w.searchAfresh(options, done)
}

func (w *Workspace) searchAfresh(options solver.Options, done func(error)) {
	work := w.work
	w.startSearch(options, func(ctx context.Context, options solver.Options) (operation.Work, error) {
		return work.Search(ctx, w.config.Solve, options, work.Earlier())
	}, done)
}

// Updated says what an update did.
type Updated struct {
	// Kept and Dropped count the earlier plan's rolls, and Added the new plan's others. A changed roll is both dropped and added.
	Kept, Dropped, Added int
	// Afresh is the best plan of a short search that was free to change every roll that is not locked; nil if there was none.
	Afresh *figures.Figures
	// AfreshChanges counts the rolls that it cuts otherwise. It misses SavedMissingKg less, and is Saved better in the objective's unit.
	AfreshChanges         int
	SavedMissingKg, Saved float64
}

// Messages words the outcome. There is none for a first plan.
func (u Updated) Messages() []model.Message { return operation.Updated(u).Messages() }

// Update is Solve, but serves what has changed and disturbs as few of the plan's rolls as it can.
// Those that stay keep their numbers and their order. Without a plan it makes the first.
func (w *Workspace) Update(done func(Updated, error)) {
	if w.work.Plan == nil || len(w.Obstacles()) > 0 {
		w.Solve(func(err error) { done(Updated{}, err) })
		return
	}
	var outcome operation.Updated
	work := w.work
	update, afresh := work.UpdateOptions(work.Settings.Options(), work.Earlier())
	w.startSearch(update, func(ctx context.Context, update solver.Options) (found operation.Work, err error) {
		found, outcome, err = work.Update(ctx, w.config.Solve, update, afresh)
		return found, err
	}, func(err error) { done(Updated(outcome), err) })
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

type finder func(context.Context, solver.Options) (operation.Work, error)

func (w *Workspace) startSearch(options solver.Options, find finder, done func(error)) {
	if w.search != nil {
		return
	}
	if err := w.Obstacles().Err(); err != nil {
		done(err)
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	threads := cmp.Or(options.Threads, runtime.GOMAXPROCS(0))
	search := &Search{Objective: options.Objective, steps: options.Steps * int64(threads), cancel: cancel}
	if options.Steps == 0 {
		search.Time = cmp.Or(options.Time, solver.DefaultTime)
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
		found, err = find(ctx, options)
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
