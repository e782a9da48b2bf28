package method

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/pool"
)

// step is what a worker gets: a view of the search that nothing changes meanwhile.
type step struct {
	*problem.Problem
	*tools
	thread     *pool.Thread
	root       *relax.Relaxation
	surcharged *problem.Problem
	bound      float64
	// nextStep is the step of cost to the next better plan when few such steps are left; else 0.
	nextStep float64
	record   *problem.Solution // the best known
	now      *problem.Solution
	best     *problem.Solution
	fresh    bool // the walk starts anew, however bad its first plan
	effort   int  // grows with the time that the search has had
}

// window frees about so many rolls of the current solution, around a short order if there is one.
func (s *step) window(size int, looseness float64) (kept, freed []problem.Cut, ledger *problem.Ledger) {
	var seeds []int
	if !s.now.Complete() {
		if open := s.Start.After(s.now.Cuts).Open(); len(open) > 0 {
			seeds = append(seeds, open[s.thread.Rand.IntN(len(open))])
		}
	}
	kept, freed = s.Window(s.now.Cuts, size, seeds, looseness, s.wastefulness(), s.thread.Rand)
	s.thread.Spend(problem.WindowWork(len(s.now.Cuts), size) + s.Start.Size())
	return kept, freed, s.Start.After(kept)
}

// wastefulness rates the current cuts from 0 up, by what they cost beyond the worth of the strips that are needed.
func (s *step) wastefulness() []float64 {
	ledger, prices := s.Start.After(s.now.Cuts), s.rootPrices()
	rates, mean := make([]float64, len(s.now.Cuts)), 1e-9
	for i, cut := range s.now.Cuts {
		rates[i] = s.RollCost(cut.Stock, cut.Strips)
		if prices != nil {
			rates[i] += max(0, s.root.Profit[cut.Stock])
		}
		for _, strip := range cut.Strips {
			order, price := &s.Orders[strip.Order], s.CostPerKg
			if prices != nil {
				price = prices.Kg[strip.Order]
			}
			rates[i] -= price * float64(strip.Count) * s.Stocks[cut.Stock].StripKg(order) * min(1, order.Kg/ledger.GotKg[strip.Order])
		}
		rates[i] = max(0, rates[i])
		mean += rates[i] / float64(len(rates))
	}
	strength := wasteAppeal * s.thread.Rand.Float64()
	for i := range rates {
		rates[i] = strength * rates[i] / (rates[i] + halfAppeal*mean)
	}
	s.thread.Spend(s.EvaluationWork(len(rates)) / 2)
	return rates
}

// moveTo walks to the joined cuts if they are no worse than the current solution plus the allowance.
func (s *step) moveTo(kept, cuts []problem.Cut, allowance float64) {
	next := s.Evaluate(slices.Concat(kept, cuts))
	s.thread.Spend(s.EvaluationWork(len(next.Cuts)))
	raised := s.now.Score
	if raised.Cost += allowance; next.CompareValue(&raised) <= 0 {
		s.now = next
	}
	if next.Better(&s.best.Score) {
		s.best = next
	}
}

// spread draws a number between a value over a factor and the value times the factor.
func (s *step) spread(value, factor float64) float64 {
	return value * math.Pow(factor, 2*s.thread.Rand.Float64()-1)
}
