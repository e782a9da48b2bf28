package team

import (
	"math"

	"slitplan/solver/internal/shop/bound"
	"slitplan/solver/internal/work"
)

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

// Walks.
const (
	// A part with more runs than this has one walk, which all threads improve.
	manyRuns = 30
	// A smaller walk starts afresh after so many steps without a gain.
	staleSteps, staleStepsARun = 150, 10
	// uphillShare of a run's part of the gap is how far a step goes uphill on average.
	uphillShare = 0.4
	// mostBoost is how many times its prior a worker can earn by its gains.
	mostBoost = 6
	// A plan is repetitive where it has more rolls than this for each layout.
	repeats = 3
)

// priors share the work among the workers, before their gains count.
var priors = [...]float64{recutting: 1, rebuilding: 0.13, annealing: 0.06}

// Windows. Each step draws its numbers around these.
const (
	windowRuns  = 8
	earlierRuns = 1.5 // of an earlier plan, while an update leaves orders short
	mostStocks  = 300
	// mostRebuilt bounds the different pieces of a part that is built anew as a whole.
	mostRebuilt    = 400
	extraOrders    = 5 // that are served already, but may take more
	mostFillers    = 60
	windowPatience = 400 * work.Millisecond

	// The beam widens with each millisecond of work that a run of the plan has had. Its tries go by the root of its width.
	firstWidth, widthAMs, widestBeam = 4, 0.1, 300
	triesByWidth                     = 9
	// guessShare of what a window costs above its relaxation is guessed for a new plan of it, and at least leastGuess of its weight.
	guessShare, leastGuess = 0.9, 2e-4

	// An order's charge grows by about awkwardness times itself as its need gets small, of which it usually bears awkwardShare.
	awkwardness, awkwardShare = 1.7, 0.15
	// Runs with fewer orders than denseOrders, on average over mostSampled of them, are sparse.
	denseOrders, mostSampled, mostSparseness = 3.8, 50, 2.2

	annealedRuns, sweeps = 20, 120
	heatShare, cooling   = 0.004, 30 // of a run's weight; the ratio of the first temperature to the last
)

// windowGoal is coarse, because a window needs prices and no bound.
var windowGoal = bound.Goal{BandRatio: 1.6, ClassRatio: 1.5, Nodes: []int{60}, Passes: 10, Known: math.Inf(1)}

// The search for whole rolls.
const (
	fewestRivalled     = 8 // rolls
	mostRivals         = 4
	leastRivalled      = 0.05 // of the time
	repetitiveRivalled = 0.5
	mostRivalled       = 0.4
	// It is given up if after so much work its distance from the bound is still many times that of the best plan.
	rivalPatience = 150 * work.Millisecond
	hopeless      = 0.2
)
