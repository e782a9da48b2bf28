package method

import (
	"math/rand/v2"

	"slitplan/solver/internal/greedy"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/search"
	"slitplan/solver/internal/work"
	"slitplan/solver/pool"
)

// PaperCandidate is an assignment, with the plan that its last step reached if that may be the best.
type PaperCandidate struct {
	assignment *search.Assignment
	reached    *problem.Solution
	cost       float64
}

type paper struct {
	*Part
	settings search.Settings
	bulk     []problem.Cut // fixed beforehand
	start    *problem.Ledger
	given    []problem.Cut
}

// Paper returns the search with the paper's parts alone. The first so many criteria fill the pool in equal shares,
// and repair the demand.
func Paper(part *Part, settings search.Settings, criteria int, random *rand.Rand, meter work.Meter) pool.Search[PaperCandidate] {
	settings.Criteria = criteria
	p := &paper{Part: part, settings: settings, start: part.Start}
	// The paper places strip after strip on roll after roll. Of a job too large for that, it gets the end.
	strips := 0
	for o, reach := range part.Start.Reaches() {
		if reach.Stocks > 0 {
			strips += problem.StripsFor(part.Start.Need(o), (reach.LightestKg+reach.HeaviestKg)/2)
		}
	}
	if strips > mostStrips {
		cuts := greedy.Build(part.Start, bulkEffort, random, meter)
		part.Offer(part.Evaluate(cuts))
		p.bulk, _ = part.Window(cuts, min(mostEndRolls, problem.Rolls(cuts)*mostStrips/strips/endPart), nil, 1, nil, random)
		p.start = part.Start.After(p.bulk)
	} else if problem.Rolls(part.Best.Cuts) <= mostStrips {
		p.given = part.Best.Cuts
	}
	return p
}

func (p *paper) Init(n int) pool.Task[PaperCandidate] {
	best := p.Best
	return func(t *pool.Thread) PaperCandidate {
		if len(p.given) > 0 && n%2 == 0 {
			return p.judge(search.Load(p.start, p.given), best, t)
		}
		return p.judge(search.Init(p.start, search.Criterion(n%p.settings.Criteria), t), best, t)
	}
}

func (p *paper) Optimise(candidate PaperCandidate) pool.Task[PaperCandidate] {
	best := p.Best
	return func(t *pool.Thread) PaperCandidate {
		a, reached := candidate.assignment, (*problem.Solution)(nil)
		search.Process(a, &p.settings, t.Rand, t, func() { reached = p.judge(a, best, t).reached })
		return PaperCandidate{a, reached, p.filterCost(a)}
	}
}

// filterCost is g(X), raised while constraints are broken so that such a candidate is never the filter's best.
func (p *paper) filterCost(a *search.Assignment) float64 {
	breach := a.Breach()
	if breach == 0 {
		return a.Cost()
	}
	return brokenFactor*a.Cost() + breachPrice*p.CostPerKg*breach
}

func (p *paper) judge(a *search.Assignment, best *problem.Solution, t *pool.Thread) PaperCandidate {
	candidate := PaperCandidate{assignment: a, cost: p.filterCost(a)}
	if !best.Complete() || a.Breach() == 0 && a.Cost()+p.Cost(p.bulk) < best.Cost-problem.Noise(best.Cost) {
		candidate.reached = p.Evaluate(append(a.Salvage(), p.bulk...))
		t.Spend(2 * p.EvaluationWork(len(candidate.reached.Cuts)))
	}
	return candidate
}

func (p *paper) Review(candidate PaperCandidate) float64 {
	p.Offer(candidate.reached)
	return candidate.cost
}

func (p *paper) Copy(candidate PaperCandidate) PaperCandidate {
	return PaperCandidate{assignment: candidate.assignment.Clone(), cost: candidate.cost}
}

func (p *paper) Chore() pool.Chore { return nil }
