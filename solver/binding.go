package solver

import (
	"context"
	"slices"
	"sync"

	"slitplan/solver/internal/problem"
	"slitplan/solver/model"
)

const (
	// trialSteps is the work of one trial without a rule: a few hundredths of a second.
	trialSteps = 700
	// mostTrialLines bounds the rolls and orders of the materials that are tried.
	mostTrialLines = 3000
	// A rule binds an order if a trial without it makes up this share of what the order lacks.
	bindingShare = 0.5
)

// lifts take one rule off a copy of a job, and report whether it was set.
var lifts = []struct {
	rule model.Field
	lift func(*model.Job) bool
}{
	{model.FieldMaxWeight, onOrders(func(o *model.Order) bool { return !o.Optional && unset(&o.MaxWeightKg) })},
	{model.FieldMinCoil, onOrders(func(o *model.Order) bool { return unset(&o.MinCoilKg) })},
	{model.FieldMaxParts, onRules(func(r *model.Rules) bool { return unset(&r.MaxParts) })},
	{model.FieldMaxLoss, onOrders(func(o *model.Order) bool { return unset(&o.Group) })},
	{model.FieldRest, liftRests},
	{model.FieldMaxStrips, liftKnives},
	{model.FieldMinRun, onRules(func(r *model.Rules) bool { return unset(&r.MinRunKg) })},
	{model.FieldMinRewind, onRules(func(r *model.Rules) bool { return r.MinRewindKg != nil && unset(r.MinRewindKg) })},
	{model.FieldMaxRuns, onRules(func(r *model.Rules) bool {
		if r.MaxRuns != nil {
			*r.MaxRuns = min(2**r.MaxRuns+1, model.MaxRunsARoll)
		}
		return r.MaxRuns != nil
	})},
}

func unset[T comparable](value *T) (wasSet bool) {
	var zero T
	wasSet, *value = *value != zero, zero
	return wasSet
}

func onOrders(lift func(*model.Order) bool) func(*model.Job) bool {
	return func(job *model.Job) (wasSet bool) {
		for i := range job.Orders {
			wasSet = lift(&job.Orders[i]) || wasSet
		}
		return wasSet
	}
}

func onRules(lift func(*model.Rules) bool) func(*model.Job) bool {
	return func(job *model.Job) bool {
		wasSet := lift(&job.Rules)
		for i := range job.Rolls {
			wasSet = lift(&job.Rolls[i].Rules) || wasSet
		}
		return wasSet
	}
}

func liftRests(job *model.Job) bool {
	lift := func(rests *[]model.Interval) bool {
		joined, _ := problem.JoinRests(*rests)
		*rests = nil
		return slices.ContainsFunc(joined, func(r problem.Range) bool { return r.Min > 0 || r.Max < int64(model.MaxWidth) })
	}
	wasSet := onRules(func(r *model.Rules) bool { return lift(&r.Rest) })(job)
	for i := range job.Machines {
		wasSet = lift(&job.Machines[i].Rest) || wasSet
	}
	return wasSet
}

func liftKnives(job *model.Job) bool {
	wasSet := onRules(func(r *model.Rules) bool { return r.MaxStrips != nil && unset(r.MaxStrips) })(job)
	for i := range job.Machines {
		wasSet = job.Machines[i].MaxStrips != nil && unset(job.Machines[i].MaxStrips) || wasSet
	}
	return wasSet
}

// addBindingRules names, for an unmet order that lacks stock or has no proven cause, the first rule without which
// a short trial serves most of what it lacks. A trial with all rules tells that from mere luck.
func (r *run) addBindingRules(ctx context.Context, plan *model.Plan) {
	open := map[string]*model.Unmet{}
	for i := range plan.Unmet {
		if line := &plan.Unmet[i]; slices.Contains([]model.Cause{model.NotFound, model.Conflict, model.StockShort}, line.Cause) {
			open[line.Order] = line
		}
	}
	if len(open) == 0 {
		return
	}
	job, cuts := r.partWith(open, plan)
	if len(job.Rolls)+len(job.Orders) > mostTrialLines {
		return
	}
	name := func(rule model.Field, before, after shortage) {
		for order, line := range open {
			gained := before.byOrder[order] - after.byOrder[order]
			// Shortage that only moves to another order does not count.
			if after.byOrder != nil && min(gained, before.kg-after.kg) >= bindingShare*line.MissingKg {
				*line = line.Binding(rule)
				delete(open, order)
			}
		}
	}
	control := sync.OnceValue(func() shortage { return afterTrial(ctx, job, cuts) })
	if r.options.Method == MethodPaper && job.NeededFormat() > model.Format && ctx.Err() == nil {
		name(model.FieldMethod, shortageOf(job, cuts), control())
	}
	for _, candidate := range lifts {
		if len(open) == 0 || ctx.Err() != nil {
			return
		}
		if lifted := job.Clone(); candidate.lift(lifted) {
			name(candidate.rule, control(), afterTrial(ctx, lifted, cuts))
		}
	}
}

// partWith returns the job and the plan's cuts for the materials of these orders alone.
func (r *run) partWith(orders map[string]*model.Unmet, plan *model.Plan) (*model.Job, []model.Cut) {
	job := *r.job
	job.Rolls, job.Orders = nil, nil
	for _, materials := range problem.JoinMaterials(r.job) {
		if !slices.ContainsFunc(materials, func(m *problem.Lines) bool {
			return slices.ContainsFunc(m.Orders, func(o int) bool { return orders[r.job.Orders[o].ID] != nil })
		}) {
			continue
		}
		for _, material := range materials {
			for _, i := range material.Rolls {
				job.Rolls = append(job.Rolls, r.job.Rolls[i])
			}
			for _, i := range material.Orders {
				job.Orders = append(job.Orders, r.job.Orders[i])
			}
		}
	}
	rolls := job.Index().Rolls
	foreign := func(cut model.Cut) bool { return rolls[cut.Roll] == nil }
	job.Locked = slices.DeleteFunc(slices.Clone(job.Locked), foreign)
	return &job, slices.DeleteFunc(slices.Clone(plan.Cuts), foreign)
}

// shortage is what the orders lack.
type shortage struct {
	kg      float64
	byOrder map[string]float64
}

func shortageOf(job *model.Job, cuts []model.Cut) shortage {
	tally, s := job.Tally(cuts), shortage{byOrder: map[string]float64{}}
	for i := range job.Orders {
		kg := tally.MissingKg(&job.Orders[i])
		s.kg, s.byOrder[job.Orders[i].ID] = s.kg+kg, kg
	}
	return s
}

// afterTrial returns the shortage after a short search from these cuts; the zero shortage if that failed.
func afterTrial(ctx context.Context, job *model.Job, cuts []model.Cut) shortage {
	options, _ := Options{Steps: trialSteps, Threads: 1, Objective: model.LeastLost, Start: &model.Plan{Cuts: cuts}}.completed()
	trial := newRun(job, options)
	if trial.search(ctx) != nil {
		return shortage{}
	}
	found, _ := trial.planner.cuts()
	return shortageOf(job, found)
}
