package recut

// The sequence of the orders, which goes by the logarithm of their width.
const (
	blur       = 0.6
	smallFirst = 0.5 // the most that a short need counts beside the width
)

// New layouts.
const (
	nodes        = 100
	mostOffered  = 200 // orders
	mostPooled   = 6   // layouts for each try
	patience     = 5   // rounds of tries, each twice as long, before an order is given up
	seededShare  = 0.4 // of the tries take the setting of a seed
	stopShare    = 0.5 // of them stop early
	matchedShare = 0.5 // of the others take a roll whose length suits the lead
	fewerShare   = 0.4 // of them give the lead fewer strips than it could take
)

// The beam.
const (
	mostPlans = 3
	mostBegun = 12 // rolls that a state keeps for further runs
	// A kind with no more places than this has each rated.
	fewPlaces = 6
	// openAllowance, in charges for an open order, is how far an open state may rank behind the served ones.
	openAllowance = 0.3
	// repeatShare of the rolls that a run's orders could take are cut alike.
	repeatShare = 0.8
)

// Guesses.
const (
	missingCost = 30 // for a kg
	trapCost    = 3  // charges for an open order, for one that stays short
	// Each search draws the price of a kg that is 100% over its loss limit from this range.
	leastLossRate, mostLossRate = 0.1, 10.0
)
