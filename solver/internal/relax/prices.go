package relax

import (
	"slices"

	"slitplan/solver/internal/problem"
)

// Prices are the relaxation's duals. Any prices that are not negative give a valid bound.
type Prices struct {
	Kg   []float64 // by order: what a kg that it still needs is worth
	Cap  []float64 // by order: what a kg costs because of its cap
	Loss []float64 // by group: what a watt over its limit costs
}

func newPrices(p *problem.Problem) Prices {
	return Prices{make([]float64, len(p.Orders)), make([]float64, len(p.Orders)), make([]float64, len(p.LossLimits))}
}

func (p Prices) clone() Prices {
	return Prices{slices.Clone(p.Kg), slices.Clone(p.Cap), slices.Clone(p.Loss)}
}

// mix sets p to share × a + (1 − share) × b.
func (p Prices) mix(share float64, a, b Prices) {
	for _, field := range [...][3][]float64{{p.Kg, a.Kg, b.Kg}, {p.Cap, a.Cap, b.Cap}, {p.Loss, a.Loss, b.Loss}} {
		for i := range field[0] {
			field[0][i] = share*field[1][i] + (1-share)*field[2][i]
		}
	}
}

// PerKg returns the worth to an order of a needed kg with this loss.
func (p Prices) PerKg(l *problem.Ledger, order int, lossWKg float64) float64 {
	if group := l.Orders[order].Group; group >= 0 {
		return max(0, p.Kg[order]-p.Loss[group]*(lossWKg-l.LossLimits[group]))
	}
	return p.Kg[order]
}

// leastNeed is what a plan must give the order at least, with the contract's tolerance.
func leastNeed(l *problem.Ledger, order int) float64 { return max(0, l.Need(order)-problem.Tolerance) }

// lossAllowances returns by how many watts each group's further strips may lie above its limit.
// An order's strips are counted as if it got no more than it needs. That relaxes the nonlinear rule,
// but only while no open order of the group has strips already; exact reports that.
func lossAllowances(l *problem.Ledger) (allowances []float64, exact []bool) {
	allowances, exact = make([]float64, len(l.LossLimits)), make([]bool, len(l.LossLimits))
	worstLoss := 0.0
	for s := 0; s < len(l.Stocks) && len(allowances) > 0; s++ {
		worstLoss = max(worstLoss, l.Stocks[s].LossWKg)
	}
	for group := range allowances {
		allowances[group], exact[group] = problem.Tolerance, true
	}
	for o, got := range l.GotKg {
		order := &l.Orders[o]
		if group := order.Group; group >= 0 {
			allowances[group] += problem.Tolerance * max(worstLoss, l.LossLimits[group])
			allowances[group] -= (l.LossW[o] - got*l.LossLimits[group]) * order.Kg / max(order.Kg, got)
			exact[group] = exact[group] && got == 0 && l.Need(o) > 0
		}
	}
	return allowances, exact
}

// LossAllowances returns by how many watts each group's further strips may lie above its limit, about.
func LossAllowances(l *problem.Ledger) []float64 {
	allowances, _ := lossAllowances(l)
	return allowances
}
