package exact

import (
	"math"
	"math/rand/v2"

	"slitplan/solver/internal/branch"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// ByBranches runs a branch and bound over all plans up to a cost, which rises until it reaches the best plan or
// the layouts become too many. The problem must have no loss limits.
func ByBranches(root *relax.Relaxation, proof *Proof, random *rand.Rand, meter work.Meter) {
	var solver relax.Solver
	l, granule, noise := root.Ledger, relax.Granule(root.Ledger), 1e-9*root.Level
	root = solver.Solve(l, relax.Goal{Hints: root.Hints(), Prices: &root.Prices}, meter)
	// beaten is the highest cost that beats the best plan.
	beaten := func() float64 { return relax.RoundUp(proof.cutoff(granule), granule) - granule }
	for step := 0.0; proof.Bound < proof.cutoff(granule) && meter.Spend(0); step = max(stepGrowth*step, firstStep*root.Level) {
		goal := min(relax.RoundUp(max(proof.Bound, root.Level), granule)+roundDown(step, granule), beaten())
		layouts := solver.Layouts(root, goal-root.Level+3*noise, max(leastLayouts, mostLayouts/len(l.Open())), meter)
		if layouts.Within < goal-root.Level+2*noise || len(layouts.Cuts) > mostLayouts {
			return
		}
		tree := branch.New(l, layouts.Cuts, random, meter)
		cutoff := func() float64 { return min(goal, beaten()) + min(granule/2, simplexNoise*goal) }
		if tree == nil || !tree.Search(cutoff, proof.offer) {
			return
		}
		if goal >= beaten() {
			proof.closeIn()
			return
		}
		proof.Bound = max(proof.Bound, goal+granule)
	}
}

func roundDown(cost, granule float64) float64 {
	if granule == 0 {
		return cost
	}
	return math.Floor(cost/granule) * granule
}
