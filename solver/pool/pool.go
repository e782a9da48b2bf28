// Package pool is the parallel pool pattern for stochastic local search, after Chasparis, Rossbory and
// Haunschmid: K goroutines optimise the candidates of a main pool, a filter drops those that fall behind,
// and a bounded reserve restarts them from promising earlier states.
//
// There is no barrier between rounds. A goroutine holds the one lock only to hand in a candidate and take the next.
package pool

import (
	"container/heap"
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"
	"time"
)

// Search is one independent problem, whose candidates have type C. The pool calls its methods one at a time;
// the Tasks and Chores that they return run in parallel, so they must not touch what the methods change.
type Search[C any] interface {
	// Init returns the task that builds the n-th fresh candidate.
	Init(n int) Task[C]
	// Optimise returns the task that passes the candidate through the workers once.
	Optimise(candidate C) Task[C]
	// Review receives every result of a task, and returns its cost. It is the place to keep the best.
	Review(candidate C) float64
	// Copy returns a candidate that a task may change without changing the original.
	Copy(candidate C) C
	// Chore returns work that is due and needs no candidate, such as a bound, or nil.
	Chore() Chore
	// Gap is how much can still be gained. Searches get time in proportion to it, and end at 0.
	Gap() float64
}

// Task is one processing step. It should return soon after Thread.Spend reports false.
type Task[C any] func(*Thread) C

// Chore is work beside the candidates. The pool calls the function that it returns like a method of the Search.
type Chore func(*Thread) (finish func())

// Config sets up a run.
type Config struct {
	Threads int // the parallel degree K; at least 1
	Seed    uint64
	// Budget is the work that each thread may spend; 0 is no limit. A run with a budget is repeatable.
	Budget int64
	// Size and ReserveSize bound each search's main and reserve pool.
	Size, ReserveSize int
	// Standing keeps a candidate in the main pool; Potential puts a copy of it into the reserve.
	Standing, Potential Threshold
	// Reseed replaces a dropped candidate by a fresh one when the reserve is empty.
	Reseed bool
	// Renew counts a restarted candidate's steps without a gain from its restart. Else it inherits its path's count,
	// and the pool empties soon after the last gain.
	Renew bool
	// Report, if set, is called ten times a second, and never during a method of a Search.
	Report func(Result)
}

// Stop says why a run ended.
type Stop int

// The reasons to stop.
const (
	Running   Stop = iota
	Closed         // every search closed its gap
	Emptied        // no search has a candidate left
	Spent          // the budget is used up
	Cancelled      // the context ended; Result.TimeUp says how
)

// Result describes a run.
type Result struct {
	Stop     Stop
	Work     int64 // spent by all threads
	Restarts int   // from the reserve
	TimeUp   bool  // it was Cancelled by the context's deadline, rather than by a caller
}

// PanicError is a panic of a task or a search.
type PanicError struct {
	Value string
	Stack []byte
}

func (e *PanicError) Error() string { return "panic in the pool: " + e.Value }

// Run works on the searches until all are closed or empty, the budget is spent, or ctx ends.
// Its only error is a *PanicError.
func Run[C any](ctx context.Context, searches []Search[C], config Config) (Result, error) {
	r := newRun(searches, config)
	if ctx.Err() != nil {
		r.halt(Cancelled)
	}
	defer context.AfterFunc(ctx, func() { r.halt(Cancelled) })()
	var workers sync.WaitGroup
	for _, thread := range r.threads {
		workers.Go(func() { r.work(thread) })
	}
	done := make(chan struct{})
	go func() { workers.Wait(); close(done) }()
	ticker := time.NewTicker(100 * time.Millisecond)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			r.report()
		case <-done:
			r.halt(Spent)
			result := r.result()
			result.TimeUp = result.Stop == Cancelled && errors.Is(ctx.Err(), context.DeadlineExceeded)
			return result, r.failure
		}
	}
}

type run[C any] struct {
	config Config
	*team
	mutex        sync.Mutex
	waiting      queue[C]
	open, active int // searches with a gap; those that also have candidates or can get some
	restarts     int
	failure      error
}

func newRun[C any](searches []Search[C], config Config) *run[C] {
	config.Threads, config.Size = max(config.Threads, 1), max(config.Size, 1)
	r := &run[C]{config: config, team: newTeam(config)}
	for i, search := range searches {
		if gap := search.Gap(); gap > 0 {
			heap.Push(&r.waiting, newPopulation(search, i, gap, config.Size))
		}
	}
	r.open, r.active = len(r.waiting), len(r.waiting)
	r.haltWhenDone()
	return r
}

func (r *run[C]) work(thread *Thread) {
	defer thread.retire()
	defer r.catch()
	var finish func()
	for {
		task := r.exchange(thread, finish)
		if task == nil {
			return
		}
		finish = task()
		thread.Spend(1)
	}
}

// exchange hands in the last piece of work and returns the next, or nil at the end.
func (r *run[C]) exchange(thread *Thread, finish func()) func() func() {
	thread.awaitTurn()
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if finish != nil && r.failure == nil {
		finish()
	}
	if thread.abandon = nil; !thread.Spend(0) {
		return nil
	}
	for len(r.waiting) > 0 {
		p := r.waiting[0]
		if task := r.dispatch(p, thread); task != nil {
			return task
		}
		heap.Pop(&r.waiting)
	}
	return func() func() { thread.idle(); return nil }
}

// dispatch takes the population's next piece of work, or returns nil while all of it is under way.
func (r *run[C]) dispatch(p *population[C], thread *Thread) func() func() {
	chore := p.next(r)
	if chore == nil {
		return nil
	}
	if r.config.Budget == 0 {
		thread.abandon = &p.closed
	}
	// The last turn's length is charged in advance, so that the other threads turn to other searches.
	started, advance := thread.Spent(), p.lastTurn
	p.spent += advance
	heap.Fix(&r.waiting, p.position)
	return func() func() {
		finish := chore(thread)
		return func() {
			if !p.closed.Load() {
				finish()
				p.lastTurn = thread.Spent() - started
				p.spent += p.lastTurn - advance
				r.requeue(p)
			}
		}
	}
}

func (r *run[C]) requeue(p *population[C]) {
	if p.position >= 0 {
		heap.Remove(&r.waiting, p.position)
	}
	p.gap = p.search.Gap()
	if p.gap > 0 && p.size > 0 {
		heap.Push(&r.waiting, p)
		return
	}
	p.closed.Store(true)
	p.ready, p.reserve = nil, nil
	r.active--
	if p.gap <= 0 {
		r.open--
	}
	r.haltWhenDone()
}

func (r *run[C]) haltWhenDone() {
	if r.open == 0 {
		r.halt(Closed)
	} else if r.active == 0 {
		r.halt(Emptied)
	}
}

func (r *run[C]) catch() {
	if value := recover(); value != nil {
		r.halt(Cancelled)
		r.mutex.Lock()
		defer r.mutex.Unlock()
		if r.failure == nil {
			r.failure = &PanicError{fmt.Sprint(value), debug.Stack()}
		}
	}
}

func (r *run[C]) report() {
	defer r.catch()
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.config.Report != nil && r.failure == nil {
		r.config.Report(r.result())
	}
}

func (r *run[C]) result() Result {
	result := Result{Stop: Stop(r.stop.Load()), Restarts: r.restarts}
	for _, thread := range r.threads {
		result.Work += thread.Spent()
	}
	return result
}
