package exact

import "slitplan/solver/internal/work"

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

// ByRolls.
const (
	sweptLayouts            = 60_000
	firstReach, reachGrowth = 2e-3, 3               // of the layouts: a share of the bound, and then times its distance from the relaxation
	proofChill              = 0.25                  // of that reach, is what the prices expect a plan to cost beyond the relaxation
	quickSearch             = 60 * work.Millisecond // after which the prices are found anew with more care
	// The cutoff rises by a part of the layouts' reach, and then so that each search is about searchGrowth times the last.
	firstSteps, searchGrowth = 16, 2.5
)

// ByOrders.
const (
	firstOrdersReach, sharedLayouts = 1e-3, 200_000
	mostWayNodes                    = 400_000 // for one order
)

// ByBranches.
const (
	firstStep, stepGrowth = 2e-3, 2 // of the cutoff above the bound; the first is a share of the bound
	simplexNoise          = 1e-6    // of a cost
)

// BySets.
const (
	firstBand, setsABand    = 1e-4, 300 // the band of costs, a share of the bound, doubles while it has fewer sets
	setsAWideBand           = 18_000
	mostUndecided           = 50_000
	firstEffort, mostEffort = 8, 1 << 17
	widestPacking           = 1 << 13 // up to which a beam search is tried too
	poolingPart             = 2       // of the ways that a set may have, for its pools
	latePenalty             = 20      // how much less effort the dearest set gets than the cheapest
)
