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
		return max(0, p.Kg[order]-p.Loss[group]*l.LossAbove(group, lossWKg))
	}
	return p.Kg[order]
}
