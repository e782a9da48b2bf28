package sweep

// The size up to which a sweep is worth its tables.
const (
	mostRolls, mostOptions = 500, 150_000
	coarsest               = 4 // times the cells that the temperature asks for
)

// Care is how much work goes into the prices and tables.
type Care struct {
	passes                      int     // odd, so that the last goes backwards
	warmth, cooling             float64 // the first temperature, as a share of what each order may cost beyond the relaxation
	cellsADegree                float64
	mostCells, mostCellsOverall float64 // for one order's need; for all orders and links
	sumCells                    int     // for all rolls
}

// Thorough takes about ten times as long as Quick, and then saves a long search far more than that.
var (
	Quick    = Care{passes: 11, warmth: 0.4, cooling: 1, cellsADegree: 4, mostCells: 4000, mostCellsOverall: 2e6, sumCells: 150_000}
	Thorough = Care{passes: 41, warmth: 0.7, cooling: 0.25, cellsADegree: 14, mostCells: 16_000, mostCellsOverall: 4e6, sumCells: 1_500_000}
)

// Haggling.
const (
	hagglingRounds = 2
	damping        = 0.5 // the share of its way that a price moves at once
	longestOdds    = 1e-13
)
