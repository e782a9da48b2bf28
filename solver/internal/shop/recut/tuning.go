package recut

var (
	Blur    = 0.6
	Small   = 0.5
	Fewer   = 0.3
	Nodes   = 100
	Liked   = 0.5
	Partial = 0.5
	Matched = 0.5
	Noise   = 0.0
)

const (
	fewPlaces     = 6
	mostPlans     = 3
	mostPooled    = 6
	patience      = 5
	missingCost   = 30
	trapCost      = 3
	leastLossRate = 0.1
	mostLossRate  = 10.0
	mostBegun     = 12
	repeatShare   = 0.8
	mostOffered   = 200
)
