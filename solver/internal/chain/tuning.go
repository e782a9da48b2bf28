package chain

import "math"

// Limits that keep products of weights within what a float64 holds.
const (
	faintest, heaviest = 1e-100, 1e100
	mostDegrees        = 60
	widestFit          = 1e30
)

const (
	mostAlike  = math.MaxUint8 // rolls of one stock
	mostShared = 64            // strips up to which equal gifts are stored once
)

// Belief.
const (
	bands                   = 48 // of an order's need
	leastPasses, mostPasses = 8, 25
	settled                 = 0.02 // the misfit at which the passes end
	longestStride           = 0.6
	largestChange           = 1e4  // of a fit, before the stride
	leastBeyond             = 0.05 // the weight of one more band of over-delivery
	leastUncut, rarelyCut   = 1e-12, 0.05
	leastVariance           = 1 // of a group's excess, in W²
	longestShift            = 3 // of that excess in one pass, in deviations
)

// Tables.
const (
	leastCells, mostCells = 64, 8192
	cellsOverall          = 5_000_000 // about, for all orders and stages
	tableWork             = 300_000   // cells times the sizes of gifts
	steepCells            = 12
)

// The beam.
const (
	optimism    = 3   // degrees by which a gift may fit better than is usual for its size
	sameNeed    = 0.5 // degrees within which two needs count as equal
	slotsAState = 8
	// The width starts from a guess at a state's work in one stage, and then follows the work of the last stages.
	firstWorkAState, paceKept = 8000, 0.7
	narrowest, widening       = 10, 2
	mostChecked               = 200 // finished plans, against the loss limits
)

// The sequence.
const (
	blur = 0.5 // of the logarithm of an order's width
	// An order is narrow below narrowKnives times a roll's width for each knife, and then counts as up to narrowSpread more.
	narrowKnives, narrowSpread = 1.25, 2
	nearPlaces                 = 3
)
