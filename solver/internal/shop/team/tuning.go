package team

import "slitplan/solver/internal/work"

// The first plan.
const (
	sketchTries = 10
	sketchWork  = 400_000 // orders × orders × tries
	sketchGuess = 0.006   // of a kg, and of a roll for each open order
)

// Gaps.
const (
	// A plan this near its bound counts as proven: the bounds allow each order its gram of tolerance.
	provenWithinKg    = 0.05
	provenWithinShare = 1e-7
	// shortageShare of its weight is what a plan that leaves orders short may still gain.
	shortageShare = 0.02
	// afterProof is the work that still goes to the preferences among equal plans.
	afterProof = 15 * work.Millisecond
	// An update ends after this much work without a gain, or else after as much as it took to get there.
	updatePatience = 200 * work.Millisecond
	// A part that has not gained for long gets no less than this share of the time that its gap asks for.
	staleShare = 0.15
)

// Chores.
const (
	choreSlice = 5 * work.Millisecond
	boundShare = 0.4 // of the work of the workers
	tinyShare  = 1.5
	// mostRelaxed bounds the orders of a relaxation, whose inverse is dense.
	mostRelaxed = 600
	// tinyLostWeight lets what is lost break ties without changing the objective's optimum.
	tinyLostWeight = 1e-6
)

// Windows.
const (
	// A part with more runs than this has one walk, which all threads improve.
	manyRuns   = 30
	mostStocks = 300
	// mostRebuilt bounds the different runs of a part that is built anew as a whole.
	mostRebuilt    = 400
	widestBeam     = 300
	extraOrders    = 5
	leastGuess     = 2e-4
	mostFillers    = 60
	windowPatience = 400 * work.Millisecond
)

var (
	WindowRuns = 9.0
	BeamWidth  = 4.0
	BeamGrowth = 0.1
	Tries      = 9.0
	Theta      = 0.9
	Passes     = 3.0
	Uphill     = 0.3
	Priors     = [3]float64{1, 0.15, 0.1}
	Heat       = 0.004
	Restart    = 150
)

// The search for whole rolls.
const (
	fewestRivalled = 8 // rolls
	mostRivals     = 4
	leastRivalled  = 0.05 // of the time
	mostRivalled   = 0.8
	// It is given up if after so much work its distance from the bound is still many times that of the best plan.
	rivalPatience = 150 * work.Millisecond
	hopeless      = 0.2
)
