package pool

import (
	"math/rand/v2"
	"runtime"
	"sync/atomic"
	"time"
)

// Thread is what a task knows of the goroutine that runs it.
type Thread struct {
	// Rand is the thread's own seeded source.
	Rand *rand.Rand

	team    *team
	id      int
	source  rand.PCG
	abandon *atomic.Bool // set when the search at hand has ended
	clock   atomic.Int64
	retired atomic.Bool
	_       [128]byte // keeps the next thread's clock off this cache line
}

type team struct {
	threads []*Thread
	budget  int64
	stop    atomic.Int32
}

func newTeam(config Config) *team {
	t := &team{budget: config.Budget}
	for id := range config.Threads {
		thread := &Thread{team: t, id: id, source: *rand.NewPCG(config.Seed, uint64(id))}
		thread.Rand = rand.New(&thread.source)
		t.threads = append(t.threads, thread)
	}
	return t
}

func (t *team) halt(why Stop) { t.stop.CompareAndSwap(int32(Running), int32(why)) }

// Spend records work, and reports whether the task should go on. A unit should be a few nanoseconds,
// but counted rather than timed, so that runs can be repeated.
func (t *Thread) Spend(units int) bool {
	clock := t.clock.Add(int64(units))
	return (t.team.budget == 0 || clock < t.team.budget) &&
		t.team.stop.Load() == int32(Running) && (t.abandon == nil || !t.abandon.Load())
}

// Spent returns the thread's work so far.
func (t *Thread) Spent() int64 { return t.clock.Load() }

// awaitTurn makes a run with a budget repeatable: threads reach the pool in the order of their work
// clocks, whatever the order in real time. A run by the wall clock never waits.
func (t *Thread) awaitTurn() {
	if t.team.budget == 0 {
		return
	}
	const spins = 200
	for _, other := range t.team.threads {
		for tries := 0; other.precedes(t) && t.team.stop.Load() == int32(Running); tries++ {
			if tries < spins {
				runtime.Gosched()
			} else {
				time.Sleep(50 * time.Microsecond)
			}
		}
	}
}

func (t *Thread) precedes(other *Thread) bool {
	mine, theirs := t.Spent(), other.Spent()
	return !t.retired.Load() && (mine < theirs || mine == theirs && t.id < other.id)
}

func (t *Thread) retire() { t.retired.Store(true) }

// idle passes a moment when every candidate is with another thread.
func (t *Thread) idle() {
	const moment = 500 * time.Microsecond
	t.Spend(int(moment))
	if t.team.budget == 0 {
		time.Sleep(moment)
	}
}
