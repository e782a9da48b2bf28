// Package solver plans the slitting of rolls into strips.
package solver

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"time"

	"slitplan/solver/internal/work"
	"slitplan/solver/model"
	"slitplan/solver/pool"
)

// Solve returns the best plan that it finds; the plan has passed model.Check. When ctx is cancelled it returns
// the best plan so far and no error. An invalid job gives model.Faults, and a fault in the search a *PanicError.
func Solve(ctx context.Context, job *model.Job, options Options) (plan *model.Plan, err error) {
	defer catch(&err)
	started := time.Now()
	if options, err = options.completed(); err != nil {
		return nil, err
	}
	if err := append(model.Validate(job), missingPrices(job, options.Objective)...).Err(); err != nil {
		return nil, err
	}
	r := newRun(job.Effective(), options)
	r.started = started
	failure := r.search(ctx)
	if plan, err = r.plan(); err != nil || failure != nil {
		return plan, errors.Join(failure, err)
	}
	r.addBindingRules(ctx, plan)
	r.report()
	return plan, nil
}

// run is the state of one call of Solve.
type run struct {
	job      *model.Job // with the rules for all orders written into them
	options  Options
	started  time.Time
	deadline time.Time // of the search
	random   *rand.Rand
	planner  planner
	locked   model.Tally
	work     int64
	ended    model.Ending
}

// planner is the search for one kind of job.
type planner interface {
	// prepare gives every part a first solution.
	prepare(work.Meter)
	// search leaves the parts with their best solutions, even when it fails.
	search(context.Context) error
	// addTo adds the parts to the standing of the locked cuts.
	addTo(*standing)
	// cuts returns the whole plan in cutting order, and whether it breaks a loss limit.
	cuts() (cuts []model.Cut, lossBroken bool)
	// settled marks, by their indices in the job, the orders of parts that are proven not to be servable in full.
	settled() map[int]bool
}

func newRun(job *model.Job, options Options) *run {
	r := &run{job: job, options: options, started: time.Now(), locked: job.Tally(job.Locked)}
	r.random = rand.New(rand.NewPCG(options.Seed, 0))
	if r.planner = (&wholeRolls{run: r}); job.NeededFormat() > model.Format || options.Objective == model.LeastLost || options.updates() {
		r.planner = &shopRules{run: r}
	}
	return r
}

func catch(err *error) {
	if value := recover(); value != nil {
		*err = &PanicError{fmt.Sprint(value), debug.Stack()}
	}
}

func (r *run) search(ctx context.Context) (err error) {
	defer catch(&err)
	if r.options.Steps == 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, r.started.Add(r.options.Time))
		defer cancel()
	}
	// The first plan may run a moment past a stop, so that an early stop still has one.
	r.planner.prepare(&graceMeter{ctx: ctx, grace: 500 * time.Millisecond})
	// Putting the plan together takes about as long again, which counts for a very large job.
	r.deadline = r.started.Add(r.options.Time - time.Since(r.started))
	r.report()
	err = r.planner.search(ctx)
	if failure, panicked := errors.AsType[*pool.PanicError](err); panicked {
		return &PanicError{failure.Value, failure.Stack}
	}
	return err
}

// tidyWork bounds what is done to a plan after the search.
const tidyWork = 60 * work.Millisecond

// startCuts returns the cuts of the start plan if they are still valid for the job.
func (r *run) startCuts() []model.Cut {
	if r.options.Start == nil {
		return nil
	}
	unlocked := *r.job
	unlocked.Locked = nil
	start := model.NewPlan(&unlocked, r.options.Start.Cuts, r.options.Objective)
	if len(model.Check(&unlocked, start)) > 0 {
		return nil
	}
	return start.Cuts
}

func (r *run) lockedCuts() []model.Cut {
	cuts := slices.Clone(r.job.Locked)
	for i := range cuts {
		cuts[i].Locked = true
	}
	return cuts
}

// graceMeter runs out a moment after its context has ended.
type graceMeter struct {
	ctx      context.Context
	grace    time.Duration
	deadline time.Time
}

func (m *graceMeter) Spend(int) bool {
	if m.ctx.Err() == nil {
		return true
	}
	if m.deadline.IsZero() {
		m.deadline = time.Now().Add(m.grace)
	}
	return time.Now().Before(m.deadline)
}
