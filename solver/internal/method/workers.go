package method

import (
	"math"

	"slitplan/solver/internal/problem"
)

var workers = []worker{
	{run: (*step).recut, suits: (*step).listable},
	{run: (*step).anneal, suits: (*step).annealable},
	{run: (*step).merge, suits: (*step).mergeable},
	{run: (*step).chainAll, suits: (*step).allChainable},
	{run: (*step).chainWindow, suits: (*step).windowChainable},
	{run: (*step).dive, suits: (*step).divable, builds: true},
}

// ordersARoll is the mean number of different orders in a layout.
func ordersARoll(plan *problem.Solution) float64 {
	orders := 0
	for _, cut := range plan.Cuts {
		orders += len(cut.Strips)
	}
	return float64(orders) / float64(max(1, len(plan.Cuts)))
}

func (s *step) infeasible() bool { return math.IsInf(s.bound, 1) }

// listable is high where rolls hold few strips, so that all good layouts can be listed.
func (s *step) listable() float64 {
	switch {
	case s.infeasible():
		return shortRecutShare
	case ordersARoll(s.record) > manyOrders:
		return crowdedRecutShare
	}
	return 1
}

func (s *step) mergeable() float64 {
	switch {
	case s.SetupCost == 0:
		return 0
	case s.repetitive():
		return repetitiveMergeShare
	}
	return mergeShare
}

// repetitive reports whether the plan has many rolls alike.
func repetitive(p *problem.Problem, plan *problem.Solution) bool {
	return problem.Rolls(plan.Cuts) > rollsAStock*len(p.Stocks)
}

func (s *step) repetitive() bool { return repetitive(s.Problem, s.record) }

func (s *step) annealable() float64 {
	if s.infeasible() || ordersARoll(s.record) > manyOrders || s.SetupCost > 0 || !s.record.Complete() {
		return 1
	}
	return annealShare
}

// divable is high where many rolls are alike, so that the relaxation rounds well.
func (s *step) divable() float64 {
	switch {
	case s.root == nil:
		return 0
	case s.repetitive() && coarse(s.nextStep, s.record) && s.effort > lateDive:
		return lateDiveShare
	case s.repetitive() || s.infeasible() || s.nextStep > 0:
		return 1
	}
	return diveShare
}
