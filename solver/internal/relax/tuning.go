package relax

// MostRows is the number of open orders up to which the relaxation is worth solving.
const MostRows = 1200

// mostCapRows limits the rows spent on caps. Without them a cap still limits each layout.
const mostCapRows = 150

// The master.
const (
	refactorEvery = 1500 // pivots
	// Columns are purged beyond this number.
	columnsKept, columnsARow, columnsASet = 2000, 20, 3
	// So many nearly used layouts are kept as hints.
	sparesAUse, sparesARow = 2, 3
	// A shortfall costs so many of the dearest rolls, and so many times its weight, times an urgency up to the last.
	shortfallRolls, shortfallPerKg, mostUrgency = 20, 500, 1e4
)

// Pricing.
const (
	steadying = 0.7 // the share of the best prices so far in the next ones
	// The nodes for one stock's layouts grow while a proof needs them.
	firstNodes, nodeGrowth, mostNodes = 2000, 16, 1 << 18
	mostVariants                      = 24    // further layouts that one stock offers in a round
	countsTried                       = 64    // of one order's strips, when following a table
	narrowFillers                     = 3     // served orders with which a hasty solver fills rolls
	nodesALayout, thoroughListing     = 60, 4 // when listing; times that for a proof, which needs them all
	// fewStocks is the number up to which the worth of unprofitable stocks is found too; it sharpens the rounding.
	fewStocks = 100
)

// Tables.
const (
	// The stocks of a class differ by at most these factors.
	weightRatio, lossRatio = 1.3, 1.1
	// The cells across a roll's width.
	leastCells, cellsAStock, nodesACell, mostTableCells = 1100, 100, 16, 16000
	largestTable                                        = 1 << 20 // cells for all orders
)

// Rounding to whole rolls.
const (
	coverNodes, mostCoverStocks = 20_000, 400
	choicesTried                = 3 // at one depth of a dive
	// A dive solves to within these shares, with and without a cutoff.
	aimedDiveGap, freeDiveGap = 1e-6, 2e-4
)
