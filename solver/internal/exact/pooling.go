package exact

import (
	"math"
	"slices"

	"slitplan/solver/internal/pack"
)

// pooled returns an easier set, in which rolls of one kind and about one weight all count as the heaviest of them, or nil.
// A heavy order has too many ways to take its strips from rolls that all differ, but few to take them from such pools.
func (s *sets) pooled(bins []pack.Bin, effort int) []pack.Bin {
	if s.ladder.rungs == 0 {
		return nil
	}
	for bins = s.poolNearest(bins); bins != nil && !s.packer.Walks(s.root.Ledger, s.open, bins, effort/poolingPart, s.meter); {
		bins = s.poolNearest(bins)
	}
	return bins
}

// poolNearest joins the two bins for which that adds the least weight. It returns nil if no two can be joined.
func (s *sets) poolNearest(bins []pack.Bin) []pack.Bin {
	stocks := s.root.Ledger.Stocks
	from, to, least := none, none, math.Inf(1)
	for i, light := range bins {
		for j, heavy := range bins {
			addedKg := float64(light.Rolls) * (stocks[heavy.Stock].Kg - stocks[light.Stock].Kg)
			if i != j && addedKg < least && stocks[heavy.Stock].Outdoes(&stocks[light.Stock]) {
				from, to, least = i, j, addedKg
			}
		}
	}
	if s.meter.Spend(10 * len(bins) * len(bins)); from == none {
		return nil
	}
	bins = slices.Clone(bins)
	bins[to].Rolls += bins[from].Rolls
	return slices.Delete(bins, from, from+1)
}
