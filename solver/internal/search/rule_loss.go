package search

import (
	"slices"

	"slitplan/solver/internal/problem"
)

// lossLimit keeps each group's mean loss within its limit.
type lossLimit struct{}

var _ = register(lossLimit{})

func (lossLimit) breach(a *Assignment) float64 {
	sum := 0.0
	for _, excess := range a.ledger.ExcessW {
		sum += beyondTolerance(excess)
	}
	return sum
}

func (lossLimit) change(a *Assignment, m *move) float64 {
	l, sum := a.ledger, 0.0
	changes := m.orders[:m.orderCount]
	for i, change := range changes {
		group := l.Orders[change.order].Group
		if group < 0 {
			continue
		}
		// Each order adds its change to the excess that the move's earlier orders left.
		excess := l.ExcessW[group]
		for _, earlier := range changes[:i] {
			if l.Orders[earlier.order].Group == group {
				excess += l.ExcessChange(earlier.order, earlier.kg, earlier.lossW)
			}
		}
		sum += beyondTolerance(excess+l.ExcessChange(change.order, change.kg, change.lossW)) - beyondTolerance(excess)
	}
	return sum
}

func (lossLimit) blames(a *Assignment, r *roll) bool {
	l := a.ledger
	return slices.ContainsFunc(r.strips, func(s problem.Strip) bool { return l.SpoilsGroup(&l.Stocks[r.stock], &l.Orders[s.Order]) })
}
