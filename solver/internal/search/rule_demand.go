package search

import "slitplan/solver/internal/problem"

// demand is the paper's job-admissibility. It is the one rule that a partial plan may break.
var demand = register(&orderRule{func(order *problem.Order, gotKg float64) float64 {
	return order.Urgency * beyondTolerance(order.WantKg-gotKg)
}})
