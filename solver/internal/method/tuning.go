package method

import (
	"slitplan/solver/internal/pack"
	"slitplan/solver/internal/work"
)

// A name that ends in Part is a divisor. Workers draw most values between the value over a spread and the value times it.
const usualSpread = 2

// What kind of problem a part is.
const (
	manyCuts     = 80  // make it large
	manyOrders   = 3.3 // on a roll make too many good layouts to list
	rollsAStock  = 4   // make a plan repetitive
	coarseSteps  = 20  // of cost in a roll, or fewer, make costs coarse
	fewSteps     = 3.5 // of cost from the bound leave a plan nearly proven
	shortagePart = 10  // of its cost is the gap of a part that cannot be served
)

// The first plan compares up to fullEffort stocks for each layout.
const mostLayoutsTried, fullEffort = 100_000, 24

// youth is the workers' effort on a part before which a lack of gains says little.
const youth = 300 * work.Millisecond

// A part's claim on time, in times its gap and what it has closed since its work was less by markGrowth or its square.
const stuckClaim, closingClaim, mostClaim, markGrowth = 0.4, 2, 10, 1.5

// The rota. A worker that suits the problem has a share of 1.
const (
	shortRecutShare, crowdedRecutShare = 0.1, 0.5
	mergeShare, repetitiveMergeShare   = 0.3, 4
	chainAllShare, chainWindowShare    = 6, 3
	coarseChainShare                   = 0.1 // of those, where only a whole roll can be saved
	annealShare, diveShare             = 0.1, 0.02

	boost           = 3   // times its own share goes to the most successful worker on top
	fade            = 3   // how fast gains are forgotten, relative to the search's age
	largestGainPart = 100 // of the cost
)

// Chores. Their shares are work for each unit of the workers'.
const (
	slice, headStart                          = 8 * work.Millisecond, 6 * work.Millisecond
	exhaustShare, proveRootShare, weightShare = 4, 0.2, 0.3
	rootShare, evenRootOrders                 = 2, 300       // with so many orders the relaxation's share has fallen to 1
	ordersShare, mostPairings                 = 0.2, 200_000 // of an order and a stock
	branchesShare, branchedOrders             = 2, 300
	rollsShare, layoutsShare, setsShare       = 1.5, 0.5, 1
	// A prover keeps idleProver of its share, or proverCredit times the share of the gap that it has closed.
	idleProver, proverCredit             = 0.06, 1.5
	trialProver, rollsTrial              = 0.4, 120 * work.Millisecond
	sweptOrders, sweptStocks, sweptRolls = 16, 150, 60 // up to which there is a trial; the last are those of the plan
	// With up to provableRolls, its share grows to staleProver times itself while the workers gain nothing,
	// and the more of that the more the provers have closed.
	provableRolls, staleProver  = 15, 4
	unprovenShare, closedCredit = 0.04, 6
	rootGap, weightGap          = 2e-5, 1e-5
	mostSetRolls                = pack.MostBins + 2
)

// Windows.
const (
	windowLooseness = 0.5
	// A cut's appeal rises to wasteAppeal, and is half of it at halfAppeal times the mean waste.
	wasteAppeal, halfAppeal = 2.5, 4
	// uphillShare of an order's part of the gap is how far a step goes uphill on average.
	uphillShare = 1.3
)

// Recut.
const (
	// A window has fewer rolls where they hold more than windowOrders orders each.
	windowRolls, windowSpread, windowOrders = 19, 2.3, 2.5
	// A turn may take firstRecut milliseconds and a part of the effort so far.
	firstRecut, recutPart, longestRecut = 60, 2, 1500 * work.Millisecond
	// The stocks that a window sees grow with its beam, and so do the layouts listed for each order.
	leastStocks, stocksAState = 300, 15
	leastListed, listedARoot  = 40, 16
	// Layouts are listed up to a reduced cost of a part of an order's cost, or of the window's.
	orderPart, levelPart = 10, 50
	// The beam grows with the milliseconds spent on each cut.
	narrowestBeam, beamAMillisecond, widestBeam = 10, 3, 3000
	// closingShare of an order's cost is about what meeting it with whole strips wastes.
	closingShare = 0.002
	windowGap    = 3e-4 // to which its relaxation is solved
	mostShort    = 20   // orders that a window tries to make up for
)

// Chain.
const (
	firstChain  = 40 * work.Millisecond // of effort, and as much as its first link takes
	mostChained = 1500                  // rolls, for planning everything
	// With more stocks, the memory leaves too few layouts for each.
	mostChainedStocks = 30_000
	// A window has from leastChained rolls to a share of the plan.
	leastChained, windowShare, mostWindow = 15, 0.7, 400
	chainGap                              = 2e-5 // to which its relaxation is solved
	// The first link may take chainARoll for each roll and a part of the effort so far, and each further one a share of the last.
	chainARoll, chainPart, longestChain, budgetKept = 0.4 * work.Millisecond, 12, 2000 * work.Millisecond, 0.5
	// It lists so many layouts for each order, and in all. Beyond roomyThreads, the threads share that many times the memory.
	workALayout, leastLed, mostLed, mostLinked = 400, 100, 6000, 160_000
	beamBytes, roomyThreads                    = 6 << 20, 4
	crowdingStocks                             = 4000 // take half of that memory themselves
	// The temperature is a share of what each order costs beyond the relaxation. Few orders need a larger one.
	warmth, warmthOfFew, mostWarming = 0.2, 3, 1.6
	// For everything it is mostly held below a share of an order's cost, which shrinks as the stock grows.
	coldChance, coldest, coldAStock = 0.8, 1.5e-4, 0.2
	mostCharge                      = 1.5 // degrees
	// The next link keeps the cuts of about a share of the stages.
	headShare, headSpread, fewestStages = 0.4, 1.4, 10
)

// Anneal.
const (
	annealedRolls = 120
	// A run grows with its cuts, and by a part of the effort so far.
	leastAnneal, longestAnneal   = 4 * work.Millisecond, 2000 * work.Millisecond
	cutsAMillisecond, annealPart = 2, 20
	hot, cold                    = 0.04, 0.008
	// A plan that goes short is rationed now and then, and ends colder by about rationingChill.
	rationingOneIn, rationingChill = 3, 20
	ceilingChance                  = 0.6
	annealUphill                   = 1.5 // times the usual step uphill
)

// Dive.
const (
	divePace, aimedDivePace = 0.1, 0.05
	diveNoise, diveSpread   = 0.1, 5
	// A last coarse step of cost that is still open after so much effort is mostly found by a dive.
	lateDive, lateDiveShare = 1000 * work.Millisecond, 5
	diveDetours             = 10
)

// Polish.
const (
	patienceASetup, mostPatience = 100 * work.Millisecond, 700 * work.Millisecond
	// fewSetups can be merged so quickly that a walk which is stuck had better start again.
	fewSetups, stuckAfter = 25, 250 * work.Millisecond
	evaluationsATurn      = 30
	// Now and then a set-up is annealed at a price: a step of cost, or a roll, divided by these.
	nudgeOfStep, nudgeOfRoll  = 4, 25
	nudgedOneIn, nudgedEffort = 40, 30 * work.Millisecond
)

// The paper's method.
const (
	// Of a job with more strips, all is cut greedily but an end with a part of that number.
	mostStrips, endPart, mostEndRolls, bulkEffort = 20_000, 10, 200, 4
	// A candidate that breaks a constraint counts so many times its cost, and so many kg of roll for each unit of breach.
	brokenFactor, breachPrice = 2, 10
)
