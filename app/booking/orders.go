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

// reduceOrders lowers the orders by what was delivered, and drops those that are complete.
// A complete order that an open cut still names stays, but needs no further strip.
func (r *Result) reduceOrders(before *model.Job, delivered model.Tally, open []model.Cut) {
	named := map[string]bool{}
	for _, cut := range open {
		for _, strip := range cut.Strips {
			named[strip.Order] = true
		}
	}
	ruled := before.Effective()
	kept := r.Job.Orders[:0]
	for i, order := range r.Job.Orders {
		made := delivered.MadeKg[order.ID]
		if made > 0 {
			r.deliver(&order, &ruled.Orders[i], made)
		}
		withinTolerance := made > 0 && !ruled.Orders[i].Optional && delivered.MissingKg(&ruled.Orders[i]) == 0
		switch complete := !order.Excluded && (owedKg(&order) == 0 || withinTolerance); {
		case complete && !named[order.ID]:
			if r.Balance.ShortKg += owedKg(&order); owedKg(&before.Orders[i]) > 0 {
				r.Balance.OrdersDone++
			}
			continue
		case complete && owedKg(&order) == 0 && owedKg(&before.Orders[i]) > 0:
			r.Balance.OrdersDone++
			r.Notes = append(r.Notes, model.Say("Order {0} is complete. It stays listed with {1}, because open cuts still hold strips for it.",
				model.Text(order.ID), model.Kg(model.ToleranceKg)))
		}
		kept = append(kept, order)
	}
	r.Job.Orders = kept
	r.keepRoom(ruled, open)
}

// deliver gives the order limits of its own, since a tolerance in % of the remainder would not be the one that was agreed.
func (r *Result) deliver(order, ruled *model.Order, madeKg float64) {
	if ruled.Optional {
		r.Balance.FillerKg += madeKg
	} else {
		r.Balance.ServedKg += min(madeKg, owedKg(order))
		r.Balance.OverKg += max(0, madeKg-owedKg(order))
		if leftKg := owedKg(order) - madeKg; leftKg > 0 && leftKg <= model.ToleranceKg {
			r.Balance.ShortKg += leftKg
		}
	}
	order.WeightKg = max(roundDown(order.WeightKg-madeKg, stepsPerKg), model.ToleranceKg)
	if ruled.MaxWeightKg > 0 {
		order.MaxWeightKg = max(roundUp(ruled.MaxWeightKg-madeKg, stepsPerKg), order.WeightKg)
	}
	if ruled.MinWeightKg != nil {
		order.MinWeightKg = new(min(max(0, roundDown(*ruled.MinWeightKg-madeKg, stepsPerKg)), order.WeightKg))
	}
}

// keepRoom fixes the cap of a small order that its open cuts would now exceed: its room follows from the stock, which has changed.
func (r *Result) keepRoom(before *model.Job, open []model.Cut) {
	if r.Job.Tolerance.OverPercent == nil {
		return
	}
	earlier, now := before.Index(), r.Job.Effective()
	planned := now.Tally(open)
	for i := range r.Job.Orders {
		if order := &r.Job.Orders[i]; order.MaxWeightKg == 0 && planned.MadeKg[order.ID] > now.Orders[i].MostKg()+model.ToleranceKg {
			order.MaxWeightKg = earlier.Orders[order.ID].MaxWeightKg
		}
	}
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
