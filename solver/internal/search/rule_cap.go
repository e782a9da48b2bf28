package search

import "slitplan/solver/internal/problem"

// An order receives at most its cap.
var _ = register(&orderRule{func(order *problem.Order, gotKg float64) float64 {
	return beyondTolerance(gotKg - order.CapKg)
}})
