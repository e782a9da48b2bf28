package method

import (
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/sweep"
	"slitplan/solver/internal/work"
)

// sweep builds a whole plan roll by roll, with a beam that grows with the search.
func (s *step) sweep() {
	spare := s.Cost(s.record.Cuts) - s.root.Level
	layouts := s.relax.Layouts(s.root, spare*sweptShare, sweptLayouts/len(s.Orders), s.thread).Cuts
	width := min(s.spread(narrowestSweep+sweepAMillisecond*float64(s.effort)/work.Millisecond, usualSpread), widestSweep)
	if swept := sweep.New(s.root, layouts, s.spread(spare, usualSpread), s.thread); swept != nil {
		if cuts, found := swept.Beam(int(width)); found {
			s.moveTo(nil, cuts, s.uphill())
		}
	}
}

func (s *step) sweepable() float64 {
	ready := s.rootPrices() != nil && s.record.Complete() && s.effort >= firstSweep
	if ready && !s.HasLossLimits() && s.SetupCost == 0 && suitsSweep(s.Problem, s.record) {
		return 1
	}
	return 0
}

// suitsSweep reports whether few orders are cut from a small stock of rolls that differ, with few orders on each.
func suitsSweep(p *problem.Problem, plan *problem.Solution) bool {
	small := len(p.Orders) <= sweptOrders && len(p.Stocks) <= sweptStocks && problem.Rolls(plan.Cuts) <= sweptRolls
	return small && !repetitive(p, plan) && ordersARoll(plan) <= manyOrders
}
