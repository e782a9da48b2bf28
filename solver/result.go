package solver

import (
	"fmt"
	"math"
	"time"

	"slitplan/solver/internal/method"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/sequence"
	"slitplan/solver/model"
)

// standing sums up the parts and the locked cuts.
type standing struct {
	weightKg, missingKg, value float64
	bound, weightBound         float64
	proven, found              bool
}

func (r *run) standing() standing {
	value := r.locked.Value(r.options.Objective)
	s := standing{weightKg: r.locked.WeightKg, weightBound: r.locked.WeightKg, value: value, bound: value, proven: true, found: true}
	for _, part := range r.parts {
		s.add(part)
	}
	return s
}

func (s *standing) add(part *method.Part) {
	best, weightKg := part.Best, 0.0
	for _, cut := range best.Cuts {
		weightKg += float64(cut.Times) * part.Stocks[cut.Stock].Kg
	}
	for o := range part.Orders {
		s.missingKg += part.Orders[o].Kg - part.Orders[o].WantKg
	}
	value := best.Cost - part.SetupCost*float64(best.Layouts)
	s.weightKg, s.missingKg, s.value = s.weightKg+weightKg, s.missingKg+best.MissingKg, s.value+value
	s.proven, s.found = s.proven && part.Proven(), s.found && (len(best.Cuts) > 0 || best.Complete() || part.Proven() || math.IsInf(part.Bound, 1))
	if !best.Complete() {
		// The bounds hold for plans that serve every order, so they say nothing of this one.
		return
	}
	if part.Proven() && part.SetupCost == 0 {
		s.bound += value
	} else {
		s.bound += min(part.Bound, value)
	}
	s.weightBound += min(part.WeightBound, weightKg)
}

func (r *run) report() {
	if r.options.OnProgress == nil {
		return
	}
	s := r.standing()
	r.options.OnProgress(Progress{
		Elapsed: time.Since(r.started), Steps: r.work / workPerStep, Found: s.found,
		WeightKg: s.weightKg, MissingKg: s.missingKg, Value: s.value, Bound: s.bound,
	})
}

// plan puts the parts' best solutions together, and checks the result.
func (r *run) plan() (*model.Plan, error) {
	var cuts []model.Cut
	for _, cut := range r.job.Locked {
		cut.Locked = true
		cuts = append(cuts, cut)
	}
	lossBroken := false
	for _, part := range r.parts {
		cuts = append(cuts, part.JobCuts(r.job, part.Best.Cuts)...)
		lossBroken = lossBroken || part.Best.ExcessW > 0
	}
	plan := model.NewPlan(r.job, sequence.Arrange(r.job, cuts), r.options.Objective)
	r.addBounds(plan)
	r.addReasons(plan)
	faults := model.Check(r.job, plan)
	switch {
	case len(faults) == 0:
		return plan, nil
	case lossBroken:
		for i := range faults {
			faults[i].Message = model.Say("{0} The locked cuts cause this, and no way to make up for them was found. Unlock some.", faults[i].Message)
		}
		return nil, faults
	}
	return nil, fmt.Errorf("the solver made a plan that breaks a rule, and withheld it:\n%s", faults.Error())
}

func (r *run) addBounds(plan *model.Plan) {
	s := r.standing()
	roundDown := func(bound, value float64) float64 {
		if bound >= value-problem.Noise(value)-1e-6 {
			return value
		}
		return math.Floor(bound*1000+1e-6) / 1000
	}
	plan.ObjectiveBound, plan.LowerBoundKg = roundDown(s.bound, plan.ObjectiveValue), roundDown(s.weightBound, plan.WeightKg)
	if plan.Objective == model.LeastWeight {
		plan.LowerBoundKg = plan.ObjectiveBound
	}
	if s.proven && plan.Status != model.Partial {
		plan.Status = model.Optimal
	}
}
