package pack

// An order's ways.
const (
	mostListed            = 18_000 // up to which all are looked at; beyond it they are sampled
	leastWays, waysAState = 100, 2 // kept
	drawsAWay             = 20     // when sampling
	mostAdded             = 20     // that are made to fit the last states
	negligible            = 12     // the loss beyond which a way is too unlikely to count
)

// Newton's method for the prices.
const (
	mostRounds, converged = 30, 0.05
	firstKnifePrice       = 2
	strideShrink          = 3   // after a step that did not help
	steepestFall          = 0.8 // of a price in one step
)

// The search.
const (
	// An order's earliness is the logarithm of its width, less waysDelay times that of its ways, plus up to blur.
	waysDelay, blur = 0.3, 0.3
	// So many complete states are laid out on their rolls.
	leastTries, statesATry = 10, 8
	sharingNodes           = 20_000 // for the rolls of one bin
	mendingWork            = 2000   // to rule out that further strips mend a rest
)

// The depth-first search.
const (
	// For each unit of effort it looks at so many of an order's ways, keeps so many, and may do so much work.
	walkedAnEffort, waysAnEffort, workAnEffort = 1000, 50, 100_000
	mostWays                                   = 50_000
	fillerCells                                = 1024 // across a bin
	meteredEvery                               = 1000 // units of work
)
