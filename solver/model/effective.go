package model

import "slices"

// Effective returns the job with its Tolerance, Substitutes and Horizon written into the orders, as least weights,
// caps, accepted materials and fillers. The result shares all else with the job, must not be changed, and is never saved.
// Validate, Check, NewPlan, Tally and the solver call it themselves.
func (j *Job) Effective() *Job {
	if j.Tolerance == (Tolerance{}) && len(j.Substitutes) == 0 && j.Horizon == "" {
		return j
	}
	effective := *j
	effective.Tolerance, effective.Substitutes, effective.Horizon = Tolerance{}, nil, ""
	effective.Orders = slices.Clone(j.Orders)
	standIns, strips := newStandIns(j), stripTable{job: j}
	for i := range effective.Orders {
		order := &effective.Orders[i]
		if order.Excluded {
			continue
		}
		order.Optional = j.IsFiller(order)
		if more := standIns.of(order); len(more) > 0 {
			order.Accepts = slices.Compact(slices.Sorted(slices.Values(slices.Concat(order.Accepts, more))))
		}
		if !order.Optional {
			j.Tolerance.apply(order, &strips)
		}
	}
	return &effective
}

// IsFiller reports whether the order is optional, by itself or because it is due after the horizon.
func (j *Job) IsFiller(order *Order) bool {
	return order.Optional || j.Horizon != "" && order.Due > j.Horizon
}
