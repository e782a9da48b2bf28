// Package solver plans the slitting of rolls into strips.
package solver

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"time"

	"slitplan/solver/internal/method"
	"slitplan/solver/internal/problem"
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
	r := &run{job: job, options: options, started: started, random: rand.New(rand.NewPCG(options.Seed, 0))}
	failure := r.search(ctx)
	if plan, err = r.plan(); err != nil || failure != nil {
		return plan, errors.Join(failure, err)
	}
	r.report()
	return plan, nil
}

// run is the state of one call of Solve.
type run struct {
	job      *model.Job
	options  Options
	started  time.Time
	deadline time.Time // of the search
	random   *rand.Rand
	parts    []*method.Part
	locked   model.Tally
	work     int64
}

func catch(err *error) {
	if value := recover(); value != nil {
		*err = &PanicError{fmt.Sprint(value), debug.Stack()}
	}
}

// search leaves the parts with their best solutions, even when it fails.
func (r *run) search(ctx context.Context) (err error) {
	defer catch(&err)
	if r.options.Steps == 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, r.started.Add(r.options.Time))
		defer cancel()
	}
	r.prepare(ctx)
	// Putting the plan together takes about as long again, which counts for a very large job.
	r.deadline = r.started.Add(r.options.Time - time.Since(r.started))
	r.report()
	if r.options.Method == MethodPaper {
		err = r.runPaper(ctx)
	} else {
		err = r.runBest(ctx)
	}
	if failure, panicked := errors.AsType[*pool.PanicError](err); panicked {
		return &PanicError{failure.Value, failure.Stack}
	}
	meter := work.Limit(nil, tidyWork)
	for _, part := range r.parts {
		part.Tidy(meter)
	}
	return err
}

const tidyWork = 60 * work.Millisecond

// prepare gives every part a first solution. That may run a moment past a stop, so that an early stop still has a plan.
func (r *run) prepare(ctx context.Context) {
	meter := &graceMeter{ctx: ctx, grace: 500 * time.Millisecond}
	r.locked = r.job.Tally(r.job.Locked)
	problems := problem.Split(r.job, r.options.Objective, r.options.SetupKg)
	parts := make([]*method.Part, len(problems))
	for i, p := range problems {
		parts[i] = method.NewPart(p, meter)
	}
	r.parts = parts
	r.adoptStart(problems)
	for _, part := range parts {
		if r.options.Method != MethodPaper {
			part.Sketch(r.random, meter)
		}
	}
}

// adoptStart offers the start plan's cuts, less the locked ones, if they are still valid for the job.
func (r *run) adoptStart(problems []*problem.Problem) {
	if r.options.Start == nil {
		return
	}
	unlocked := *r.job
	unlocked.Locked = nil
	start := model.NewPlan(&unlocked, r.options.Start.Cuts, r.options.Objective)
	if len(model.Check(&unlocked, start)) > 0 {
		return
	}
	locked := problem.Translate(r.job, problems, r.job.Locked)
	for i, cuts := range problem.Translate(r.job, problems, start.Cuts) {
		free, _ := problem.Without(cuts, locked[i])
		r.parts[i].Offer(problems[i].Evaluate(free))
	}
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
