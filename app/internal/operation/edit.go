package operation

import (
	"reflect"
	"slices"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

// edit is how a job differs from the one that a plan was made for, as far as the search could tell.
// What was proven of the plan holds as long as no better plan has become possible.
type edit struct {
	plan *figures.Figures
	job  *model.Job // effective
	// rules is set when something has changed that bears on every roll.
	rules bool
	// eased holds the materials of new and changed rolls, and of changed and dropped orders.
	eased     map[string]bool
	newOrders bool
}

func editBetween(plan *figures.Figures, job *model.Job) edit {
	e := edit{plan: plan, job: job.Effective(), eased: map[string]bool{}}
	before := plan.Job.Effective()
	reels := slices.ContainsFunc(job.Orders, func(order model.Order) bool { return order.CoilLengthM > 0 })
	e.rules = !reflect.DeepEqual(bindingRules(before, reels), bindingRules(e.job, reels))
	was, priced := before.Index(), plan.Plan.Objective == model.LeastCost
	for i := range job.Rolls {
		roll, old := &job.Rolls[i], was.Rolls[job.Rolls[i].ID]
		if !roll.Excluded && (old == nil || !reflect.DeepEqual(bindingRoll(*old, reels, priced), bindingRoll(*roll, reels, priced))) {
			e.eased[roll.Material] = true
		}
	}
	for i := range e.job.Orders {
		order := &e.job.Orders[i]
		switch old := was.Orders[order.ID]; {
		case old == nil || old.Excluded:
			e.newOrders = e.newOrders || !order.Excluded
		case reflect.DeepEqual(bindingOrder(*old), bindingOrder(*order)):
			delete(was.Orders, order.ID)
		default:
			e.eased[order.Material] = true
		}
	}
	for _, old := range was.Orders {
		for _, material := range append([]string{old.Material}, old.Accepts...) {
			e.eased[material] = e.eased[material] || !old.Excluded
		}
	}
	return e
}

// The binding functions clear the fields that only break ties or get printed.

func bindingRules(job *model.Job, reels bool) model.Job {
	rules := *job
	rules.Format, rules.Name, rules.Rolls, rules.Orders, rules.Locked = 0, "", nil, nil, nil
	if !reels {
		rules.DensityKgM3 = 0
	}
	return rules
}

func bindingRoll(roll model.Roll, reels, priced bool) model.Roll {
	roll.Location, roll.Notes, roll.UseFirst, roll.Received, roll.Core = "", nil, false, "", 0
	if !reels {
		roll.LengthM = 0
	}
	if !priced {
		roll.PricePerKg = 0
	}
	return roll
}

func bindingOrder(order model.Order) model.Order {
	order.Notes, order.Due, order.Core, order.ThicknessMm = nil, "", 0, 0
	return order
}

func (e edit) eases(order *model.Order) bool {
	return e.rules || e.eased[order.Material] || slices.ContainsFunc(order.Accepts, func(material string) bool { return e.eased[material] })
}

// keepsProof reports whether the plan's bounds still hold.
func (e edit) keepsProof(needsLocks bool) bool {
	if e.newOrders || needsLocks && !reflect.DeepEqual(e.job.Locked, e.plan.Job.Locked) {
		return false
	}
	for i := range e.plan.Orders {
		if e.eases(e.plan.Orders[i].Order) {
			return false
		}
	}
	return !slices.ContainsFunc(e.job.Orders, func(order model.Order) bool { return !order.Excluded && e.eases(&order) })
}

// reasons returns the plan's unmet lines whose reasons still hold.
func (e edit) reasons() []model.Unmet {
	orders := e.job.Index().Orders
	return slices.DeleteFunc(slices.Clone(e.plan.Plan.Unmet), func(line model.Unmet) bool {
		return orders[line.Order] == nil || e.eases(orders[line.Order])
	})
}
