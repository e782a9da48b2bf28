package problem

import (
	"cmp"
	"math"
	"slices"
)

// Ranking is the priorities that occur, the most urgent first.
type Ranking []int

// NewRanking ranks the priorities, of which 0 comes last.
func NewRanking(priorities []int) Ranking {
	ranking := make(Ranking, len(priorities))
	for i, priority := range priorities {
		ranking[i] = cmp.Or(priority, math.MaxInt)
	}
	slices.Sort(ranking)
	return slices.Compact(ranking)
}

// Of returns a priority's rank, and its urgency. Urgencies are spread over a range that floats can still add up.
func (r Ranking) Of(priority int) (rank int, urgency float64) {
	rank, _ = slices.BinarySearch(r, cmp.Or(priority, math.MaxInt))
	step := min(urgencyStep, math.Pow(urgencySpread, 1/float64(len(r))))
	return rank, math.Pow(step, float64(len(r)-1-rank))
}
