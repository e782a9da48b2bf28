// Package method plugs initialisers and workers into the pool: the paper's own, or the strongest known.
package method

import (
	"math"
	"math/rand/v2"

	"slitplan/solver/internal/greedy"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/search"
	"slitplan/solver/internal/work"
)

// Part is what is known of one independent problem. Its best solution is kept apart from the pool.
type Part struct {
	*problem.Problem
	Best *problem.Solution
	// Bound is proven for the cost of any complete solution, without set-ups. It is +Inf when there is none.
	Bound float64
	// WeightBound is the same for the weight.
	WeightBound float64
	// Settled means that no solution is better than Best in what is missing, or else in cost.
	Settled bool

	granule  float64 // of the costs
	credits  bool    // costs depend on layouts
	byWeight bool    // cost and weight are the same
}

// NewPart starts from the empty solution, and from bounds that need no search.
func NewPart(p *problem.Problem, meter work.Meter) *Part {
	part := &Part{
		Problem: p, Best: p.Evaluate(nil), Bound: relax.QuickBound(p.Start, meter),
		byWeight: true, credits: p.Credits(), granule: relax.Granule(p.Start),
	}
	for s := range p.Stocks {
		part.byWeight = part.byWeight && p.Stocks[s].Cost == p.Stocks[s].Kg && p.Stocks[s].Credit == 0
	}
	if part.WeightBound = part.Bound; !part.byWeight {
		part.WeightBound = relax.QuickBound(p.ByWeight().Start, meter)
	}
	return part
}

// Offer keeps the solution if it is the best so far and keeps the constraints.
func (p *Part) Offer(solution *problem.Solution) {
	if solution != nil && solution.Better(&p.Best.Score) && (!solution.Valid() || search.Keeps(p.Start, solution.Cuts)) {
		p.Best = solution
	}
}

// Sketch offers a greedy solution, so that there is a plan however early the search is stopped.
func (p *Part) Sketch(random *rand.Rand, meter work.Meter) {
	effort := min(fullEffort, 1+mostLayoutsTried/(len(p.Orders)+len(p.Stocks)))
	p.Offer(p.Evaluate(greedy.Build(p.Start, effort, random, meter)))
}

func (p *Part) raise(bound float64) {
	if p.Bound = max(p.Bound, bound); p.byWeight {
		p.WeightBound = p.Bound
	}
}

// Proven reports whether Best cannot be beaten, the preferences among equal plans aside.
func (p *Part) Proven() bool { return p.Gap() == 0 }

// Gap is the cost that the search may still save; a shortage counts as dear.
func (p *Part) Gap() float64 {
	best := p.Best
	switch {
	case p.Settled || len(p.Stocks) == 0:
		return 0
	case !best.Complete() && math.IsInf(p.Bound, 1):
		return best.Cost/shortagePart + p.CostPerKg
	case !best.Complete():
		return max(best.Cost, p.Bound) + p.CostPerKg*(best.MissingKg+1)
	}
	least := p.Bound
	if len(p.LockedLayouts) == 0 && best.Layouts > 0 {
		least += p.SetupCost
	}
	// The bound allows each order its gram of tolerance, which no plan needs to be held against.
	if gap := best.Cost - least; gap > problem.Noise(best.Cost)+p.toleranceWorth() {
		return gap
	}
	return 0
}

// coarse reports whether a step of cost is large for a roll of the plan.
func coarse(step float64, plan *problem.Solution) bool {
	return coarseSteps*step*float64(problem.Rolls(plan.Cuts)) > plan.Cost
}

// nearlyProven reports whether only a few steps of cost lie between the bound and the best plan.
func (p *Part) nearlyProven() bool {
	return p.Best.Complete() && p.Best.Cost-p.Bound < fewSteps*p.granule
}

func (p *Part) toleranceWorth() float64 {
	if !p.credits {
		return 0
	}
	return 2*problem.Tolerance*float64(len(p.Orders)) + 1e-7*p.Best.Cost
}

// settle takes the result of looking at every plan.
func (p *Part) settle(best *problem.Solution, finished bool) {
	if p.Offer(best); finished && !best.Better(&p.Best.Score) {
		p.Settled = true
	}
}
