package walk

var (
	FirstRate  = 0.5
	MovesARoll = 40
	Thermal    = 3.0
	Rise       = 1.1
	Fall       = 0.97
	Weights    = []int{40, 4, 14, 6, 4, 6, 8, 6, 4, 2, 2, 2, 2, 1}
	Near       = 2
)

const (
	mostMissingRate = 300
	mostBreachRate  = 1e9
	firstLossRate   = 1
	leastLossRate   = 0.02
	changeShare     = 0.05
)
