package problem

import "slices"

// HasLossLimits reports whether any order is in a group.
func (p *Problem) HasLossLimits() bool { return len(p.LossLimits) > 0 }

// LossAbove returns by how many W/kg steel with this loss lies above the group's limit.
func (p *Problem) LossAbove(group int, lossWKg float64) float64 { return lossWKg - p.LossLimits[group] }

// BreaksLossLimit reports whether a group with this excess breaks its limit.
func BreaksLossLimit(excessW float64) bool { return excessW > Tolerance }

// KeepsLossLimits reports whether every group is within its limit.
func (l *Ledger) KeepsLossLimits() bool { return !slices.ContainsFunc(l.ExcessW, BreaksLossLimit) }

// ExcessChange returns what Give would add to the excess of the order's group, which it must have.
func (l *Ledger) ExcessChange(order int, kg, lossW float64) float64 {
	o, got, loss := &l.Orders[order], l.GotKg[order], l.LossW[order]
	return l.excess(o, got+kg, loss+lossW) - l.excess(o, got, loss)
}

func (l *Ledger) excess(o *Order, gotKg, lossW float64) float64 {
	if gotKg < nothingKg {
		return 0
	}
	return o.Kg * l.LossAbove(o.Group, lossW/gotKg)
}

// SparesLossLimits reports whether the cut would leave each group within its limit, or at least nearer to it.
func (l *Ledger) SparesLossLimits(cut Cut) bool {
	stock := &l.Stocks[cut.Stock]
	for _, strip := range cut.Strips {
		group, change := l.Orders[strip.Order].Group, 0.0
		if group < 0 {
			continue
		}
		for _, other := range cut.Strips {
			if o := &l.Orders[other.Order]; o.Group == group {
				kg := float64(cut.Times) * float64(other.Count) * stock.StripKg(o)
				change += l.ExcessChange(int(other.Order), kg, kg*stock.LossWKg)
			}
		}
		if change > 0 && BreaksLossLimit(l.ExcessW[group]+change) {
			return false
		}
	}
	return true
}

// SpoilsGroup reports whether the order's group breaks its limit, and the stock's steel is above that limit.
func (l *Ledger) SpoilsGroup(stock *Stock, order *Order) bool {
	return order.Group >= 0 && BreaksLossLimit(l.ExcessW[order.Group]) && l.LossAbove(order.Group, stock.LossWKg) > 0
}

// LossAllowances returns by how many watts each group's further strips may lie above its limit.
// An order's strips are counted as if it got no more than it needs. That relaxes the nonlinear rule,
// but only while no open order of the group has strips already; exact reports that.
func (l *Ledger) LossAllowances() (allowances []float64, exact []bool) {
	allowances, exact = make([]float64, len(l.LossLimits)), make([]bool, len(l.LossLimits))
	worstLoss := 0.0
	for s := 0; s < len(l.Stocks) && len(allowances) > 0; s++ {
		worstLoss = max(worstLoss, l.Stocks[s].LossWKg)
	}
	for group := range allowances {
		allowances[group], exact[group] = Tolerance, true
	}
	for o, got := range l.GotKg {
		order := &l.Orders[o]
		if group := order.Group; group >= 0 {
			allowances[group] += Tolerance * max(worstLoss, l.LossLimits[group])
			allowances[group] -= (l.LossW[o] - got*l.LossLimits[group]) * order.Kg / max(order.Kg, got)
			exact[group] = exact[group] && got == 0 && l.Need(o) > 0
		}
	}
	return allowances, exact
}
