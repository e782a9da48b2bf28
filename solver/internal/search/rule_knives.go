package search

import "slitplan/solver/internal/problem"

// A roll has no more strips than there are knives for.
var _ = register(&rollRule{func(stock *problem.Stock, f fill) bool { return f.count <= stock.Knives }})
