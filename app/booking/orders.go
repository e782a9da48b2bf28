package booking

import (
	"math"

	"slitplan/solver/model"
)

// Open weights are kept to the milligram and loss limits to five decimals.
const stepsPerKg, stepsPerWKg = 1e6, 1e5

// roundDown and roundUp take the noise of a subtraction for no reason to move a step.
func roundDown(value, steps float64) float64 { return math.Floor(value*steps+0.01) / steps }
func roundUp(value, steps float64) float64   { return math.Ceil(value*steps-0.01) / steps }

// owedKg is 0 for a complete order that is still listed.
func owedKg(order *model.Order) float64 {
	if order.Excluded || order.WeightKg <= model.ToleranceKg {
		return 0
	}
	return order.WeightKg
}

// reduceOrders lowers weights and caps by what was delivered, and drops the orders that are complete.
// A complete order that an open cut still names stays, with the least weight that needs no strip.
func (r *Result) reduceOrders(delivered model.Tally, open []model.Cut) {
	named := map[string]bool{}
	for _, cut := range open {
		for _, strip := range cut.Strips {
			named[strip.Order] = true
		}
	}
	kept := r.Job.Orders[:0]
	for _, order := range r.Job.Orders {
		made, complete := delivered.MadeKg[order.ID], !order.Excluded && delivered.MissingKg(&order) == 0

		if made > 0 {
			r.Balance.ServedKg += min(made, owedKg(&order))
			r.Balance.OverKg += max(0, made-owedKg(&order))
			if complete && owedKg(&order) > 0 {
				r.Balance.OrdersDone++
				if named[order.ID] {
					r.Notes = append(r.Notes, model.Say("Order {0} is complete. It stays listed with {1}, because open cuts still hold strips for it.",
						model.Text(order.ID), model.Kg(model.ToleranceKg)))
				}
			}
			order.WeightKg = max(roundDown(order.WeightKg-made, stepsPerKg), model.ToleranceKg)
			if order.MaxWeightKg > 0 {
				order.MaxWeightKg = max(roundUp(order.MaxWeightKg-made, stepsPerKg), order.WeightKg)
			}
		}
		if !complete || named[order.ID] {
			kept = append(kept, order)
		}
	}
	r.Job.Orders = kept
}

// carryLossLimits gives each partly delivered group the limit for its remainder. Steel delivered above
// the limit lowers it, so that the group as a whole still keeps it. It rises only as far as the open cuts
// need, which is safe because they complete a plan that kept the limit. A delivered group is dropped.
func (r *Result) carryLossLimits(before *model.Job, delivered model.Tally, open []model.Cut) {
	type account struct {
		deliveredKg, deliveredW, openKg float64
		listed                          bool
	}
	accounts := map[string]*account{}
	for _, group := range before.Groups {
		accounts[group.ID] = &account{}
	}
	for _, order := range before.Orders {
		if a, made := accounts[order.Group], delivered.MadeKg[order.ID]; a != nil && made > 0 {
			counted := min(made, order.WeightKg)
			a.deliveredKg += counted
			a.deliveredW += counted * delivered.LossW[order.ID] / made
		}
	}
	for _, order := range r.Job.Orders {
		if a := accounts[order.Group]; a != nil {
			a.listed, a.openKg = true, a.openKg+owedKg(&order)
		}
	}
	planned := r.Job.Tally(open).GroupLosses(r.Job)
	kept := r.Job.Groups[:0]
	for _, group := range r.Job.Groups {
		a, limit := accounts[group.ID], group.MaxLossWKg
		if a.deliveredKg > 0 && !a.listed {
			continue
		}
		if excessW := a.deliveredW - limit*a.deliveredKg; excessW > model.ToleranceKg && a.openKg > 0 {
			limit = max(roundDown(limit-excessW/a.openKg, stepsPerWKg), 1/stepsPerWKg)
		}
		if needed := planned[group.ID].LossWKg; a.deliveredKg > 0 && needed > limit+1e-12 {
			limit = math.Ceil(needed*stepsPerWKg) / stepsPerWKg
		}
		if limit != group.MaxLossWKg {
			r.Notes = append(r.Notes, model.Say("Group {0} is partly delivered. The limit for what remains is {1} W/kg instead of {2} W/kg, to allow for the steel already cut.",
				model.Text(group.ID), model.Number(limit), model.Number(group.MaxLossWKg)))
		}
		kept = append(kept, model.Group{ID: group.ID, MaxLossWKg: limit})
	}
	r.Job.Groups = kept
}
