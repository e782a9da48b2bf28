package exact

import (
	"math/rand/v2"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// ByPairs decides the last steps of cost, where the layouts that could reach them are few. It branches on whether two
// orders of one strip each share a roll, and else on a layout. The problem must have no loss limits, and costs a granule.
func ByPairs(root *relax.Relaxation, proof *Proof, random *rand.Rand, meter work.Meter) {
	var solver relax.Solver
	l, granule, noise := root.Ledger, relax.Granule(root.Ledger), 1e-9*root.Level
	root = solver.Solve(l, relax.Goal{Hints: root.Hints(), Prices: &root.Prices}, meter)
	for proof.Bound < proof.cutoff(granule) && meter.Spend(0) {
		goal := relax.RoundUp(proof.Bound, granule)
		layouts := solver.Layouts(root, goal-root.Level+3*noise, leastLayouts, meter)
		if layouts.Within < goal-root.Level+2*noise || len(layouts.Cuts) > mostLayouts || stocksOf(layouts.Cuts) > mostStockRows {
			return
		}
		b := newBranching(l, layouts.Cuts, goal+min(granule/2, simplexNoise*goal), proof, random, meter)
		for nodes := firstNodes; b.search(nodes); nodes += nodes / 2 {
			if sawAll := b.nodes >= 0; sawAll || !meter.Spend(0) {
				return
			}
		}
		if !b.found() {
			proof.Bound = max(proof.Bound, goal+granule)
		}
	}
}

func stocksOf(layouts []problem.Cut) int {
	stocks := map[int]bool{}
	for _, cut := range layouts {
		stocks[cut.Stock] = true
	}
	return len(stocks)
}
