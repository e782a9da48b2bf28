package exact

// A problem is tiny up to so many stocks or orders, nodes to list its layouts, and plans.
const mostLines, mostNodes, mostPlans = 20, 5000, 300_000

// widening is the factor by which a search that decided nothing grows.
const widening = 4

// ByLayouts.
const (
	firstMargin, marginGrowth = 5e-4, 1.4    // the first is a share of the bound
	mostLayouts, leastLayouts = 20_000, 1000 // for all orders; for one
	firstBeam, widestBeam     = 200, 20_000
)

// BySets.
const (
	firstBand, setsABand = 1e-4, 300 // the band of costs, a share of the bound, doubles while it has fewer sets
	mostUndecided        = 50_000
	firstWidth, widest   = 8, 1 << 13
	latePenalty          = 20 // how much less effort the dearest set gets than the cheapest
)
