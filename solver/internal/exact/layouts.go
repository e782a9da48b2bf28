// Package exact holds the searches that raise the bound, and can prove a plan best: over everything for a tiny problem,
// over the cheap layouts where those can be listed, and over sets of rolls where a plan has few of them.
package exact

import (
	"math/rand/v2"

	"slitplan/solver/internal/beam"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// ByLayouts searches all plans whose layouts have a small reduced cost, with a margin that grows until it reaches
// the best plan or the search no longer fits. The problem must have no loss limits.
func ByLayouts(root *relax.Relaxation, proof *Proof, random *rand.Rand, meter work.Meter) {
	var solver relax.Solver
	var search beam.Search
	l, granule := root.Ledger, relax.Granule(root.Ledger)
	open := len(l.Open())
	margin, width := max(root.Level*firstMargin, proof.Bound-root.Level), firstBeam
	for meter.Spend(0) {
		cutoff := min(root.Level+margin, proof.cutoff(granule))
		final := cutoff < root.Level+margin
		noise := 1e-9 * root.Level
		layouts := solver.Layouts(root, cutoff-root.Level+3*noise, max(leastLayouts, mostLayouts/open), meter)
		if layouts.Within < cutoff-root.Level+2*noise {
			return
		}
		result := search.Run(root, layouts.Cuts, beam.Settings{Width: width, Cutoff: cutoff + noise, Random: random, Proving: true}, meter)
		if result.Found {
			proof.offer(l.Evaluate(result.Cuts))
		}
		switch {
		case !result.Exhaustive && width < widestBeam:
			width *= widening
			continue
		case !result.Exhaustive || cutoff > 100*root.Level:
			return
		case result.Found && proof.Best.Complete(), final:
			proof.closeIn()
			return
		}
		proof.Bound = max(proof.Bound, relax.RoundUp(cutoff+problem.Noise(cutoff), granule))
		margin *= marginGrowth
	}
}
