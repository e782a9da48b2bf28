package method

import (
	"math"
	"math/rand/v2"

	"slitplan/solver/internal/branch"
	"slitplan/solver/internal/exact"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// newChores lists the work on the bound, each piece with the problems that it suits.
func (s *Strongest) newChores() chores {
	relaxable := len(s.Start.Open()) <= relax.MostRows
	solved := func() bool { return s.root != nil }
	provable := func() bool { return solved() && s.rootValid() && !s.root.Short && !math.IsInf(s.Bound, 1) }
	sweepable := func() bool { return provable() && s.Best.Complete() && !repetitive(s.Problem, s.Best) }
	byRolls := &chore{share: rollsShare, proves: true, trial: true, start: s.prover(exact.ByRolls), ready: sweepable}
	byOrders := func() bool { return sweepable() && len(s.Orders)*len(s.Stocks) <= mostPairings }
	byLayouts := func() bool { return provable() && (byRolls.done || !sweepable()) && !s.HasLossLimits() }
	branchable := func() bool {
		return provable() && s.Best.Complete() && !s.HasLossLimits() && len(s.Orders) <= branchedOrders
	}
	lastSteps := func(effort int64) bool {
		return branchable() && s.nearlyProven() && repetitive(s.Problem, s.Best) && s.chores.searched > effort
	}
	byBranches := func() bool { return branchable() && branch.Suits(s.Problem) || lastSteps(youth) }
	// Pairs have good luck and bad, so a second thread tries them too.
	byPairsToo := func() bool { return !branch.Suits(s.Problem) && lastSteps(2*youth) }
	bySets := func() bool { return provable() && !s.credits && s.fewRolls() && (byRolls.done || !s.HasLossLimits()) }
	// A large relaxation takes so long that the workers must not wait for it.
	share := min(rootShare, math.Pow(evenRootOrders/float64(len(s.Orders)), 2))
	root := &chore{share: share, start: s.relaxRoot, ready: func() bool { return relaxable }}
	return chores{root: root, list: []*chore{
		{share: exhaustShare, start: s.exhaust, ready: func() bool { return exact.MayBeTiny(s.Problem) }},
		root,
		{share: proveRootShare, start: s.proveRoot, ready: solved},
		{share: ordersShare, start: s.prover(exact.ByOrders), ready: byOrders},
		byRolls,
		{share: layoutsShare, proves: true, start: s.prover(exact.ByLayouts), ready: byLayouts},
		{share: branchesShare, proves: true, start: s.prover(exact.ByBranches), ready: byBranches},
		{share: branchesShare, start: s.prover(exact.ByBranches), ready: byPairsToo},
		{share: setsShare, proves: true, start: s.prover(exact.BySets), ready: bySets},
		{share: weightShare, start: s.boundWeight, ready: func() bool { return relaxable && !s.byWeight }},
	}}
}

// relaxRoot solves the whole part's relaxation well enough for its prices.
func (s *Strongest) relaxRoot() (compute func(work.Meter), exchange func()) {
	var root *relax.Relaxation
	bound := 0.0
	goal := relax.Goal{Hints: s.Best.Cuts, Gap: rootGap, Sharp: true}
	if s.rootValid() {
		goal.OnBound = func(b float64) { bound = b }
	}
	return func(meter work.Meter) { root = new(relax.Solver).Solve(s.Start, goal, meter) },
		func() { s.root = root; s.raise(bound) }
}

// proveRoot solves it to the end, with the caps, and rounds its bound up to whole rolls.
func (s *Strongest) proveRoot() (compute func(work.Meter), exchange func()) {
	bound := 0.0
	goal := relax.Goal{Hints: s.root.Hints(), Prices: &s.root.Prices, Proof: true, Sharp: true, OnBound: func(b float64) { bound = b }}
	return func(meter work.Meter) { new(relax.Solver).Solve(s.Start, goal, meter) }, func() { s.raise(bound) }
}

// boundWeight gives the bound on weight when the objective is another.
func (s *Strongest) boundWeight() (compute func(work.Meter), exchange func()) {
	bound := 0.0
	goal := relax.Goal{Hints: s.Best.Cuts, Gap: weightGap, Proof: true, OnBound: func(b float64) { bound = b }}
	ledger := s.ByWeight().Start
	return func(meter work.Meter) { new(relax.Solver).Solve(ledger, goal, meter) },
		func() { s.WeightBound = max(s.WeightBound, bound) }
}

// rootValid is false where the root's loss rows are only a guide; see relax.Goal.Proof.
func (s *Strongest) rootValid() bool { return len(s.LockedLayouts) == 0 || !s.HasLossLimits() }

func (s *Strongest) fewRolls() bool {
	return s.Best.Complete() && problem.Rolls(s.Best.Cuts) <= mostSetRolls
}

// prover runs an exact search. It knows nothing of set-ups, so it sees the problem and the best plan without their price.
func (s *Strongest) prover(search func(*relax.Relaxation, *exact.Proof, *rand.Rand, work.Meter)) func() (func(work.Meter), func()) {
	return func() (compute func(work.Meter), exchange func()) {
		root, plain := *s.root, s.WithoutSetups()
		root.Ledger = plain.Start
		proof, told := &exact.Proof{Bound: s.Bound, Best: plain.Evaluate(s.Best.Cuts)}, s.Best
		random := rand.New(rand.NewPCG(uint64(s.chores.searched), 0))
		heard := proof.Best
		return func(meter work.Meter) { search(&root, proof, random, meter) }, func() {
			if proof.Best != heard {
				s.Offer(s.Evaluate(proof.Best.Cuts))
			}
			if s.raise(proof.Bound); s.Best != told {
				if best := plain.Evaluate(s.Best.Cuts); best.Better(&proof.Best.Score) {
					proof.Best = best
				}
			}
			told, heard = s.Best, proof.Best
		}
	}
}

// exhaust looks at every plan of a tiny part.
func (s *Strongest) exhaust() (compute func(work.Meter), exchange func()) {
	best, finished := s.Best, false
	return func(meter work.Meter) { best, finished = exact.Exhaust(s.Problem, best, meter) }, func() { s.settle(best, finished) }
}

// suitsSweep reports whether few orders are cut from a small stock of rolls that differ, with few orders on each.
func suitsSweep(p *problem.Problem, plan *problem.Solution) bool {
	small := len(p.Orders) <= sweptOrders && len(p.Stocks) <= sweptStocks && problem.Rolls(plan.Cuts) <= sweptRolls
	return small && !repetitive(p, plan) && ordersARoll(plan) <= manyOrders
}
