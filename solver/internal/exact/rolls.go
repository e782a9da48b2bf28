package exact

import (
	"math"
	"math/rand/v2"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/sweep"
	"slitplan/solver/internal/work"
)

// ByRolls sweeps the rolls for all plans up to a cost, which rises until it reaches the best plan or the layouts
// become too many.
func ByRolls(root *relax.Relaxation, proof *Proof, _ *rand.Rand, meter work.Meter) {
	var solver relax.Solver
	granule, noise := relax.Granule(root.Ledger), 1e-9*root.Level
	care, patience := sweep.Quick, quickSearch
	for meter.Spend(0) {
		margin := max(root.Level*firstReach, (proof.Bound-root.Level)*reachGrowth)
		margin = min(margin, max(proof.cutoff(granule)-root.Level, 0)+3*noise)
		layouts := solver.Layouts(root, margin, max(leastLayouts, sweptLayouts/len(root.Ledger.Open())), meter)
		reach := root.Level + layouts.Within - noise
		if reach <= proof.Bound {
			return
		}
		s := sweep.New(root, layouts.Cuts, layouts.Within*proofChill, care, meter)
		if s == nil {
			return
		}
		switch open, slow := deepen(s.Prover(reach+2*noise), root, proof, reach, patience); {
		case slow:
			care, patience = sweep.Thorough, math.MaxInt
		case !open || layouts.Within < margin-noise:
			return
		}
	}
}

// deepen searches to ever higher costs, up to the reach of the layouts. It reports whether a gap is left beyond that,
// or else whether it gave up because a search took more work than its patience.
func deepen(prover *sweep.Prover, root *relax.Relaxation, proof *Proof, reach float64, patience int) (open, slow bool) {
	l, granule, noise := root.Ledger, relax.Granule(root.Ledger), 1e-9*root.Level
	offer := func(cuts []problem.Cut) float64 {
		proof.offer(l.Evaluate(cuts))
		return proof.cutoff(granule) + noise
	}
	cutoff, step, before := max(proof.Bound, prover.Floor), (reach-root.Level)/firstSteps, 0
	for {
		cutoff = min(cutoff+step, reach, proof.cutoff(granule))
		spent, finished := prover.Search(cutoff+noise, patience, offer)
		switch {
		case !finished:
			return false, spent >= patience
		case cutoff >= proof.cutoff(granule):
			proof.closeIn()
			return false, false
		}
		if proof.Bound = max(proof.Bound, relax.RoundUp(cutoff+problem.Noise(cutoff), granule)); cutoff >= reach {
			return true, false
		}
		if spent > work.Millisecond {
			step *= min(max(math.Log(searchGrowth)/math.Log(float64(spent)/float64(before+1)+0.01), 0.5), 2)
		}
		before = spent
	}
}
