package main

import (
	"context"
	"fmt"
	"io"
	"time"

	"slitplan/app/internal/bench/mip"
	"slitplan/solver"
	"slitplan/solver/model"
)

type bench struct {
	time, mipTime time.Duration
	steps         int64
	threads       int
	out           io.Writer
}

// briefPart of the time shows how soon a plan is good.
const briefPart = 10

// contest is the plans of one job; nil where there is none.
type contest struct{ best, brief, rival, mip *model.Plan }

// search gives the options a part of the time.
func (b *bench) search(ctx context.Context, job *model.Job, part int64, options solver.Options) (*model.Plan, error) {
	options.Time, options.Steps, options.Threads = b.time/time.Duration(part), (b.steps+part-1)/part, b.threads
	return solver.Solve(ctx, job, options)
}

// measure takes as the rival the method paper on whole rolls, and the planted plan under shop rules.
func (b *bench) measure(ctx context.Context, e entry, objective model.Objective) (c contest, err error) {
	options := solver.Options{Objective: objective}
	if c.best, err = b.search(ctx, e.job, 1, options); err != nil {
		return c, err
	}
	if c.brief, err = b.search(ctx, e.job, briefPart, options); err != nil {
		return c, err
	}
	if options.Method = solver.MethodPaper; objective == model.LeastWeight {
		c.rival, err = b.search(ctx, e.job, 1, options)
	} else if e.planted != nil {
		c.rival = model.NewPlan(e.job, e.planted, objective)
	}
	if err == nil && b.mipTime > 0 && len(e.job.Locked) == 0 {
		c.mip, err = mip.Solve(ctx, e.job, objective, b.mipTime)
	}
	if err != nil {
		return c, err
	}
	// CBC works to tolerances of its own, so a plan of its that breaks a rule is no plan, and no fault of ours.
	if c.mip != nil && len(model.Check(e.job, c.mip)) > 0 {
		c.mip = nil
	}
	return c, check(e.job, c.best, c.brief, c.rival, c.mip)
}

func complete(plan *model.Plan) bool { return plan != nil && plan.Status != model.Partial }

// check holds each plan against the rules, and against the others' bounds.
func check(job *model.Job, plans ...*model.Plan) error {
	const slackKg = 0.01
	for _, plan := range plans {
		if plan == nil {
			continue
		}
		if err := model.Check(job, plan).Err(); err != nil {
			return err
		}
		for _, other := range plans {
			if complete(plan) && complete(other) && plan.ObjectiveBound > other.ObjectiveValue+slackKg {
				return fmt.Errorf("a bound of %v lies above a plan of %v", plan.ObjectiveBound, other.ObjectiveValue)
			}
		}
	}
	return nil
}
