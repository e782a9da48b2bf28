package model

// Unmet is an order that a partial plan leaves short.
type Unmet struct {
	Order     string  `json:"order"`
	MissingKg float64 `json:"missing_kg"`
	Reason    string  `json:"reason"` // Message, in English
	Cause     Cause   `json:"cause,omitempty"`
	// Figure is the number that the cause speaks of; see each Cause.
	Figure float64 `json:"figure,omitempty"`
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
)

// NewUnmet returns the line with its reason worded.
func NewUnmet(order string, missingKg float64, cause Cause, figure float64) Unmet {
	line := Unmet{Order: order, MissingKg: missingKg, Cause: cause, Figure: figure}
	line.Reason = line.Message().String()
	return line
}

// Message words the cause and its cure.
func (u Unmet) Message() Message {
	switch u.Cause {
	case NoMaterial:
		return Say("No roll of this material is available. Add stock, or check how the material is spelled.")
	case TooWide:
		return Say("The strip is wider than any roll: the stock gives at most {0} after trim. Add a wider roll.", Mm(u.Figure))
	case StockShort:
		return Say("Stock is short by at least {0} for the orders that need these rolls. Add stock, or set priorities.", Kg(u.Figure))
	case CapBelowStrip:
		return Say("The cap is below one strip: the lightest possible strip weighs {0}. Raise the order's maximum weight.", Kg(u.Figure))
	case LossOutOfReach:
		return Say("The group's loss limit is out of reach: the best roll for this order has {0} W/kg. Add better steel, or raise the limit.", Number(u.Figure))
	case NoLayout:
		return Say("Every layout with this strip leaves a rest that is not allowed. Allow more rest widths, or add an order to fill the roll.")
	case Conflict:
		return Say("The stock cannot serve all orders together under these rules. Add stock, raise caps or allow more rest widths.")
	case NotFound:
		return Say("No plan that serves it was found in the time given; one may still exist. Search longer, or add stock.")
	case NotPlanned:
		return Say("The cuts as they stand do not serve it. Plan again to cover it.")
	}
	return Say("{0}", Text(u.Reason))
}
