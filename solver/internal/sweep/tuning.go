package sweep

// The size up to which a sweep is worth its tables.
const (
	mostRolls, mostOptions = 500, 150_000
	mostCells              = 4000      // for one order's need
	mostTableCells         = 2_000_000 // for all orders and links
	coarsest               = 4         // times the cells that the temperature asks for
)

// Belief propagation.
const (
	warmth                                          = 0.4 // the temperature, as a share of what each order may cost beyond the relaxation
	cellsADegree                                    = 4
	informingPasses, hagglingPasses, hagglingRounds = 13, 11, 2
	damping                                         = 0.4 // the share of its way that a message moves at once
	longestOdds                                     = 1e-13
	unlikely                                        = 12 // degrees above a roll's best option, from which the beam leaves one out
)
