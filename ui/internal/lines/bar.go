package lines

import (
	"math"
	"slices"

	"slitplan/solver"
	"slitplan/solver/model"
)

// Bar is what keeps a roll out of every plan. The zero Bar is nothing.
type Bar struct {
	// Label fits into a cell; Reason names the cure too.
	Label, Reason model.Message
	// Rule is the roll's own field that would lift the bar, if there is one.
	Rule model.Field
}

// takers returns the orders that rolls of a material may serve.
func (v *View) takers(material string) []*model.Order {
	if v.byMaterial == nil {
		v.byMaterial = map[string][]*model.Order{}
		orders := v.job.Effective().Orders
		for i := range orders {
			order := &orders[i]
			for _, taken := range append([]string{order.Material}, order.Accepts...) {
				if !order.Excluded && order.Width > 0 {
					v.byMaterial[taken] = append(v.byMaterial[taken], order)
				}
			}
		}
	}
	return v.byMaterial[material]
}

// findBar lets the orders that could take a roll drop out, rule by rule. The rule that drops the last one bars the roll.
func findBar(job *model.Job, orders []*model.Order, roll model.Roll) Bar {
	machines, orders := job.MachinesFor(&roll), slices.Clone(orders)
	rules := make([]model.RollRules, len(machines))
	for i, machine := range machines {
		rules[i], _ = job.RulesOn(&roll, machine)
	}
	noneLeft := func(suits func(order *model.Order, rules model.RollRules) bool) bool {
		orders = slices.DeleteFunc(orders, func(order *model.Order) bool {
			for i, machine := range machines {
				if job.MayCut(machine, order) && suits(order, rules[i]) {
					return false
				}
			}
			return true
		})
		return len(orders) == 0
	}
	switch {
	case roll.Excluded:
		return Bar{Reason: model.Say("The plan leaves this roll out, because it is excluded."), Rule: model.FieldExcluded}
	case roll.Width <= 0 || !(roll.WeightKg > 0):
		return Bar{Reason: model.Say("The plan cannot use a roll without a width and a weight."), Label: model.Say("Incomplete")}
	case len(orders) == 0:
		return Bar{Label: model.Say("No order"), Reason: model.Say("No order takes this roll's material. Add an order, or a substitute.")}
	case noneLeft(func(order *model.Order, rules model.RollRules) bool { return order.Width >= rules.MinStrip }):
		return Bar{Label: model.Say("No slitter"), Reason: model.Say("No slitter may cut both this roll and an order of its material. Check the slitters.")}
	case noneLeft(func(order *model.Order, rules model.RollRules) bool {
		return rules.RestOf(roll.Width, order.Width, 1) >= 0
	}):
		return Bar{Label: model.Say("Too narrow"), Reason: model.Say("After its trim, this roll is narrower than every order of its material.")}
	case noneLeft(func(order *model.Order, rules model.RollRules) bool {
		return roll.KgOf(order.Width)*rules.ShortestRunKg(roll.WeightKg)/roll.WeightKg <= order.MostKg()+model.ToleranceKg
	}):
		return Bar{Label: model.Say("Too heavy"), Reason: model.Say("One strip of this roll is more than any order may get. Allow more over-delivery, or shorter runs.")}
	case noneLeft(func(order *model.Order, rules model.RollRules) bool { return givesCoils(job, &roll, order, rules) }):
		return Bar{Label: model.Say("Coil limits"), Reason: model.Say("This roll gives no order coils within its limits. Widen the limits of the coils.")}
	case leavesForbiddenRests(job, orders, roll):
		return Bar{model.Say("Rest not allowed"), model.Say("Every layout on this roll leaves a rest that is not allowed."), model.FieldRest}
	}
	return Bar{}
}

// givesCoils reports whether some run of the roll can be parted into coils that the order takes.
func givesCoils(job *model.Job, roll *model.Roll, order *model.Order, rules model.RollRules) bool {
	leastKg, mostKg := job.CoilRange(roll, order)
	longest := roll.KgOf(order.Width)
	shortest := longest * rules.ShortestRunKg(roll.WeightKg) / roll.WeightKg
	parts := max(1, math.Ceil(shortest/(mostKg+model.ToleranceKg)))
	return leastKg <= mostKg && parts*(leastKg-model.ToleranceKg) <= longest && (rules.MaxParts == 0 || parts <= float64(rules.MaxParts))
}

// leavesForbiddenRests asks the solver about the widths alone, with this roll as the only stock.
func leavesForbiddenRests(job *model.Job, orders []*model.Order, roll model.Roll) bool {
	for _, machine := range job.MachinesFor(&roll) {
		rules, _ := job.RulesOn(&roll, machine)
		alone := &model.Job{Format: model.Format, Rolls: []model.Roll{{ID: roll.ID, Width: roll.Width, WeightKg: roll.WeightKg}},
			Rules: model.Rules{EdgeTrim: &rules.EdgeTrim, Kerf: &rules.Kerf, MaxStrips: &rules.MaxStrips, Rest: rules.Rest}}
		seen := map[model.Width]bool{}
		for _, order := range orders {
			switch rest := rules.RestOf(roll.Width, order.Width, 1); {
			case rest < 0 || seen[order.Width] || !job.MayCut(machine, order):
			case rules.Allows(rest):
				return false
			default:
				seen[order.Width] = true
				alone.Orders = append(alone.Orders, model.Order{ID: order.ID, Width: order.Width, WeightKg: model.MinRollKg * 2})
			}
		}
		if len(model.Validate(alone)) > 0 {
			return false
		}
		barred := slices.DeleteFunc(solver.Unservable(alone), func(unmet model.Unmet) bool { return unmet.Cause != model.NoLayout })
		if len(barred) < len(alone.Orders) {
			return false
		}
	}
	return true
}
