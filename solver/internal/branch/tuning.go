package branch

// The size of the programme.
const mostStocks, mostCounts, mostRows = 8, 160, 500

// Branching.
const (
	rollsUrgency, allStripsUrgency = 1e4, 10    // against the strips from one stock
	trustInEndings                 = 6          // the power of the share of a row's branches that ended at once
	firstNodes                     = 100        // after which a search without counts starts again, with half as many more
	likelyPair, surePair           = 0.7, 0.999 // shares of a roll that two orders have in common: the best to branch on, and the most
	blur                           = 0.2
	bannedCost                     = 1e3
)

// What an order's gram of tolerance, and what the simplex's rounding, may do to a whole number.
const nearlyWhole, exactlyWhole = 1e-4, 2e-7

// sameCost is the share by which a plan may exceed its node's bound through rounding.
const sameCost = 1e-7
