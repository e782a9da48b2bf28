package keep

import (
	"slices"
	"testing"

	"slitplan/solver/internal/testjob"
)

func TestTheLeastRanksAreKept(t *testing.T) {
	var best Best
	for width := 1; width < 40; width++ {
		best.Reset(width)
		for _, rank := range testjob.Rand(uint64(width)).Perm(100) {
			best.Add(Candidate{Rank: float64(rank)})
		}
		best.Trim()
		tooHigh := func(c Candidate) bool { return c.Rank >= float64(width) }
		if len(best.Kept) != width || slices.ContainsFunc(best.Kept, tooHigh) || best.Limit != float64(width) {
			t.Errorf("width %d: kept %v below %v", width, best.Kept, best.Limit)
		}
	}
}
