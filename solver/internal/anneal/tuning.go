package anneal

const workPerMove = 90

// CeilingStep is the share of its cost by which a ceiling lies below the plan to beat.
const CeilingStep = 1e-5

// spareOrders is how many more orders a roll can take than the fullest had at the start.
const spareOrders = 16

// Prices, in kg of roll for each kg or watt.
const (
	// They change after a batch of moves. A broken rule's rises by priceRise; they decay
	// at the rate that keeps about shortAtOnce orders short.
	movesARoll, leastBatch = 10, 200
	priceRise, shortAtOnce = 1.07, 3

	firstShortPrice                                = 2
	leastShortPrice, leastCapPrice, leastLossPrice = 1, 0.05, 0.02
	dearest                                        = 1e9
	rationPrice                                    = 200 // of a missing kg while rationing
	// entryShare of a strip is added to every shortage, so that the last gram counts too.
	entryShare = 0.05
	// pull, as a share of a set-up's price, draws rolls to common layouts.
	pull = 0.3
	// hopeless moves go uphill by so many times the temperature.
	hopeless = 16
)

// Moves.
const (
	// A number below 100 chooses the move; from swapUpTo on it is a rare one.
	refillUpTo, exchangeUpTo, changeUpTo, swapUpTo = 25, 65, 85, 90
	// A partner is the most alike of up to so many rolls.
	rollsADraw, mostPartners = 6, 16
	// The range of stocks to draw from is halved towards the narrowest.
	narrowestSpan, stopHalvingOneIn = 4, 4

	mostListed    = 10 // strips that an exchange may take back from
	severalOneIn  = 4  // draws take several strips of one order
	unfilledOneIn = 8  // refills only take strips off
	copyOneIn     = 4  // strips of a split roll go on both
	needyTries    = 3  // to draw an order that is short
	reach         = 8  // how far away a stock of the same width is looked for
)
