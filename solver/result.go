package solver

import (
	"fmt"
	"math"
	"time"

	"slitplan/solver/internal/problem"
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
	if prices := r.job.Prices.InForce(); r.options.Objective == model.LeastLost {
		value -= prices.Over*r.locked.OverKg + prices.Short*r.locked.ShortKg // the parts count what their orders get
	}
	s := standing{weightKg: r.locked.WeightKg, weightBound: r.locked.WeightKg, value: value, bound: value, proven: true, found: true}
	r.planner.addTo(&s)
	return s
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
	cuts, lossBroken := r.planner.cuts()
	plan := model.NewPlan(r.job, cuts, r.options.Objective)
	plan.Ended = r.ended
	r.addBounds(plan)
	r.addReasons(plan)
	faults := model.Check(r.job, plan)
	switch {
	case len(faults) == 0:
		return plan, nil
	case lossBroken:
		for i := range faults {
			faults[i].Message = model.Say("{0} The locked cuts cause this, and no way to make up for them was found. Unlock some.",
				faults[i].Message)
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
	if s.proven && plan.Status != model.Partial {
		plan.Status = model.Optimal
		if r.options.SetupKg == 0 {
			plan.ObjectiveBound = plan.ObjectiveValue
		}
	}
	if plan.Objective == model.LeastWeight {
		plan.LowerBoundKg = plan.ObjectiveBound
	}
}
