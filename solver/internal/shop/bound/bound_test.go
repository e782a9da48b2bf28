package bound_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"slitplan/solver/internal/shop/bound"
	"slitplan/solver/internal/shop/tiny"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
)

func TestNoBoundIsAboveTheOptimumWheneverItIsInterrupted(t *testing.T) {
	var r bound.Relaxation
	compared, stronger := 0, 0
	for seed := uint64(0); compared < 50; seed++ {
		random := rand.New(rand.NewPCG(seed, 5))
		p := testjob.ShopProblems(seed, testjob.Shape{Rolls: 3, Orders: 3, MostCount: 1, NarrowestMm: 120}, testjob.ShopObjective(seed))[0]
		p = p.WithLostWeight(0)
		exact := tiny.Search{Model: tiny.New(p), Cutoff: math.Inf(1)}
		if !exact.Run(work.Limit(nil, 5*work.Millisecond)) {
			continue
		}
		optimum := p.Evaluate(exact.Found)
		if optimum.ByRank != nil || optimum.ShortKg > 0 || len(exact.Found) == 0 {
			continue
		}
		compared++
		quick := bound.Quick(p.Start)
		for _, units := range []int{random.IntN(20_000), random.IntN(100_000), math.MaxInt} {
			goal := bound.Goal{BandRatio: 1.05 + random.Float64(), ClassRatio: 1 + random.Float64(), Nodes: []int{2, 1000},
				Known: optimum.Value + 1}
			if r.Solve(p.Start, p.Start.Stocked(), goal, work.Limit(nil, units)); max(r.Bound, quick) > optimum.Value+0.01 {
				t.Errorf("seed %d, %d units: the bounds %v and %v are above %v", seed, units, r.Bound, quick, optimum.Value)
			}
		}
		if r.Bound > quick+1 {
			stronger++
		}
	}
	if stronger < compared/2 {
		t.Errorf("the relaxation beats the quick bound on only %d of %d problems", stronger, compared)
	}
}
