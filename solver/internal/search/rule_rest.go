package search

import "slitplan/solver/internal/problem"

// A roll's rest is of an allowed width. This rule's repairing worker is the paper's rest-width worker.
var _ = register(&rollRule{func(stock *problem.Stock, f fill) bool { return stock.Allows(f.rest) }})
