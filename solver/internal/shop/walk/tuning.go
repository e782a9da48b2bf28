package walk

const (
	movesARoll       = 40 // in a sweep
	partnersCompared = 2  // on average, beyond the first
	// changeShare of its weight is charged for a roll that changes its slitter between two runs.
	changeShare = 0.05
)

// The prices of a kg that is missing or over a cap, and of a W over a loss limit for each W/kg of that limit.
const (
	firstRate       = 0.5
	mostMissingRate = 300
	mostBreachRate  = 1e9
	firstLossRate   = 1
	leastLossRate   = 0.02
	rise, fall      = 1.1, 0.97 // with each sweep
	// thermalKg, for each unit of temperature, is the breach that does not raise a price.
	thermalKg = 3
)
