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

// sweepable is high for a small stock of rolls that differ, with few strips each.
func (s *step) sweepable() float64 {
	switch {
	case s.rootPrices() == nil || !s.record.Complete() || s.HasLossLimits() || s.SetupCost > 0 || s.effort < firstSweep:
		return 0
	case s.repetitive() || s.ordersARoll() > manyOrders:
		return 0
	case len(s.Orders) > sweptOrders || len(s.Stocks) > sweptStocks || problem.Rolls(s.record.Cuts) > sweptRolls:
		return 0
	}
	return 1
}
