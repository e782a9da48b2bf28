package chain

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/relax"
)

// Sequence takes the wide orders first, roughly, since the narrow ones can fill rolls until the end. Those so narrow
// that the knives would run out go in between, and those that are served last.
//
// A layout is charged for orders that come long after its lead, at this cost for each factor of e in the distance.
// That leaves the last orders enough rolls of their own.
func Sequence(r *relax.Relaxation, charge float64, random *rand.Rand) *relax.Sequence {
	l := r.Ledger
	narrow, rolls := 0.0, 1e-9
	for _, use := range r.Uses {
		stock := &l.Stocks[use.Stock]
		narrow, rolls = narrow+use.Amount*narrowKnives*float64(stock.Room)/float64(stock.Knives), rolls+use.Amount
	}
	narrow /= rolls
	orders, keys := make([]int, len(l.Orders)), make([]float64, len(l.Orders))
	for o := range orders {
		width := float64(l.Orders[o].Width)
		if width < narrow {
			width = narrow * (1 + narrowSpread*random.Float64())
		}
		if orders[o], keys[o] = o, math.Log(width)+blur*random.Float64(); l.Need(o) == 0 {
			keys[o] = math.Inf(-1)
		}
	}
	slices.SortStableFunc(orders, func(a, b int) int { return cmp.Compare(keys[b], keys[a]) })
	seq := &relax.Sequence{Place: make([]int, len(orders)), Charges: make([]float64, len(orders))}
	for place, o := range orders {
		seq.Place[o], seq.Charges[place] = place, charge*math.Log1p(float64(place)/nearPlaces)
	}
	return seq
}
