package problem

const (
	// urgencyStep is the most that a rank outweighs the next; urgencySpread keeps all ranks in a range that floats can add up.
	urgencyStep, urgencySpread = 100.0, 1e6
	// penaltyPerKg is how many kg of roll a missing kg, or a watt too many, adds to Score.Penalised.
	penaltyPerKg = 100
)

// A window scores each cut from 0 to 1 by the orders that it shares.
const (
	mostCompared  = 1500 // cuts, for each roll that is freed
	loosestChance = 2    // the most that chance adds to the score
	repeatPenalty = 0.1  // for each roll of the cut that is freed already
)
