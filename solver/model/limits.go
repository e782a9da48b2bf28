package model

// The limits of a job. Validate refuses what lies beyond them.
const (
	MaxLines       = 200_000 // in each table
	MaxCount       = 10_000_000
	MinWidth       = Millimetre / 100
	MaxWidth       = 1_000_000 * Millimetre
	MaxRollKg      = 1e7
	MaxOrderKg     = 1e10
	MinRollKg      = 0.001
	MaxStripsARoll = 1_000_000 // also where the rules set no limit
	MaxIntervals   = 32
	MaxTextBytes   = 1000 // of an id or a material
	MaxLossWKg     = 1e4
	MaxPricePerKg  = 1e9
	MaxPriority    = 1_000_000
	MaxLengthM     = 1e9
	MinCoilKg      = 0.1
	MaxRunsARoll   = 100
	MaxShopLines   = 1000 // of machines, of substitutes, and in a list of materials or machines
	MaxThicknessMm = 1000
	MaxLostPrice   = 1e6
	MaxOverPercent = 1e6
	MaxDensityKgM3 = 30_000
)

// ToleranceKg is how far an order's weight may lie outside its range: one gram.
const ToleranceKg = 0.001
