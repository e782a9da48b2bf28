package model

// Unmet is an order that a partial plan leaves short.
type Unmet struct {
	Order     string  `json:"order"`
	MissingKg float64 `json:"missing_kg"`
	Reason    string  `json:"reason"` // Message, in English
	Cause     Cause   `json:"cause,omitempty"`
	// Figure is the number that the cause speaks of; see each Cause.
	Figure float64 `json:"figure,omitempty"`
	// Rule, with Conflict, NotFound or StockShort, is a rule that binds: a trial without it served more of the order.
	Rule Field `json:"rule,omitempty"`
}

// Cause says why an order goes short.
type Cause string

// The causes. All but NotFound and NotPlanned are proven.
const (
	NoMaterial     Cause = "no_material"
	TooWide        Cause = "too_wide"          // Figure: mm of the widest strip that the stock gives
	StockShort     Cause = "stock_short"       // Figure: kg that the suitable stock lacks at least
	CapBelowStrip  Cause = "cap_below_strip"   // Figure: kg of the lightest possible strip
	LossOutOfReach Cause = "loss_out_of_reach" // Figure: W/kg of the best suitable roll
	NoLayout       Cause = "no_layout"         // every layout with this strip leaves a forbidden rest
	Conflict       Cause = "conflict"          // the orders cannot all be served together
	NotFound       Cause = "not_found"         // the search ended first
	NotPlanned     Cause = "not_planned"       // the cuts were changed by hand

	NoMachine        Cause = "no_machine"         // no machine may cut the strip from a suitable roll
	CapBetweenStrips Cause = "cap_between_strips" // Figure: kg of the fewest strips that serve the order, which is over its cap
	CapBelowCoil     Cause = "cap_below_coil"     // Figure: kg of the fewest coils that serve the order, which is over its cap
	CoilTooLight     Cause = "coil_too_light"     // Figure: kg of the heaviest possible coil
	CoilTooHeavy     Cause = "coil_too_heavy"     // Figure: kg of the lightest possible coil, with the most parts
	CoilOutOfStep    Cause = "coil_out_of_step"   // no allowed run divides into coils within the order's limits
)

// NewUnmet returns the line with its reason worded.
func NewUnmet(order string, missingKg float64, cause Cause, figure float64) Unmet {
	line := Unmet{Order: order, MissingKg: missingKg, Cause: cause, Figure: figure}
	line.Reason = line.Message().String()
	return line
}

// Binding returns the line with the rule that binds, and its reason worded anew.
func (u Unmet) Binding(rule Field) Unmet {
	u.Rule = rule
	u.Reason = u.Message().String()
	return u
}

// Message words the cause and its cure.
func (u Unmet) Message() Message {
	if message, known := bindingRules[u.Rule]; known {
		return message
	}
	kg := Kg(u.Figure)
	switch u.Cause {
	case NoMaterial:
		return Say("No roll of this material is available. Add stock, or check how the material is spelled.")
	case TooWide:
		return Say("The strip is wider than any roll: the stock gives at most {0} after trim. Add a wider roll.", Mm(u.Figure))
	case StockShort:
		return Say("The suitable stock does not reach for all orders, and this one lacks {0}. Add stock, or set priorities.",
			Kg(u.MissingKg))
	case CapBelowStrip:
		return Say("The cap is below one strip: the lightest possible strip weighs {0}. Raise the order's maximum weight.", kg)
	case LossOutOfReach:
		return Say("The group's loss limit is out of reach: the best roll for this order has {0} W/kg. Add better steel, or raise the limit.",
			Number(u.Figure))
	case NoLayout:
		return Say("Every layout with this strip leaves a rest that is not allowed. Allow more rest widths, or add an order to fill the roll.")
	case Conflict:
		return Say("The stock cannot serve all orders together under these rules. Add stock, or set priorities.")
	case NotFound:
		return Say("No plan that serves it was found in the time given; one may still exist. Search longer, or add stock.")
	case NotPlanned:
		return Say("The cuts as they stand do not serve it. Update the plan to cover it.")
	case NoMachine:
		return Say("No slitter may cut this strip from a suitable roll. Check the slitters' limits, the rolls' thickness, and the slitters that the order names.")
	case CapBetweenStrips:
		return Say("Whole strips miss the order's range: the fewest that serve it weigh {0}. Raise its maximum weight to that, or allow shorter runs with rewinding.", kg)
	case CapBelowCoil:
		return Say("The cap is below the least coil weight: the fewest coils that serve the order weigh {0}. Raise its maximum weight, or lower its least coil weight.", kg)
	case CoilTooLight:
		return Say("The least coil weight is out of reach: the heaviest possible coil weighs {0}. Lower the limit, or add a heavier roll.", kg)
	case CoilTooHeavy:
		return Say("Even with the most parts a coil weighs {0}, which is over the order's limit. Allow more parts, or raise the limit.", kg)
	case CoilOutOfStep:
		return Say("No allowed run divides into coils within the order's limits. Widen its coil limits, or allow shorter runs with rewinding.")
	}
	return Say("{0}", Text(u.Reason))
}

var bindingRules = map[Field]Message{
	FieldMethod:    Say("The paper's method plans whole rolls only: a trial with the best method served more of it. Choose that method."),
	FieldMaxWeight: Say("The limits on over-delivery bind: a trial without them served more of it. Allow more over-delivery."),
	FieldRest:      Say("The allowed rests bind: a trial with any rest served more of it. Allow more rest widths, or add fillers."),
	FieldMaxStrips: Say("The number of knives binds: a trial without that limit served more of it. Allow more strips, or add stock."),
	FieldMinCoil:   Say("The least coil weights bind: a trial without them served more of it. Lower them, or add heavier rolls."),
	FieldMaxParts:  Say("The number of parts binds: a trial without that limit served more of it. Allow more parts."),
	FieldMinRun:    Say("The shortest run binds: a trial without that limit served more of it. Allow shorter runs."),
	FieldMinRewind: Say("The least rewind binds: a trial without that limit served more of it. Allow lighter rewinds."),
	FieldMaxRuns:   Say("The number of runs on a roll binds: a trial with more runs served more of it. Allow more runs."),
	FieldMaxLoss:   Say("The loss limits bind: a trial without them served more of it. Add better steel, or raise the limit."),
}
