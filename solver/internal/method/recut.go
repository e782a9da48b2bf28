package method

import (
	"math"

	"slitplan/solver/internal/beam"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// recut plans a window of rolls again: it prices the window by its own relaxation, lists the cheap layouts,
// and picks from them by beam search.
func (s *step) recut() {
	size := s.spread(windowRolls, windowSpread) * min(1, windowOrders/ordersARoll(s.record))
	kept, freed, ledger := s.window(max(2, int(size)), s.spread(windowLooseness, usualSpread))
	s.narrow(ledger, freed)
	if s.surcharged != nil && !s.repetitive() {
		ledger.Problem = s.surcharged
	}
	open := len(ledger.Open())
	if open == 0 {
		s.moveTo(kept, nil, 0)
		return
	}
	allowance := s.uphill()
	cutoff := ledger.Cost(freed) + allowance + problem.Noise(s.now.Cost)
	if !s.now.Complete() {
		cutoff = math.MaxFloat64
	}
	// A window that is slow to price must not hold up the other materials while the search is young.
	meter := work.Limit(s.thread, min(int(s.listable()*s.listable()*firstRecut*work.Millisecond)+s.effort/recutPart, longestRecut))
	r := s.relax.Solve(ledger, relax.Goal{Hints: freed, Prices: s.rootPrices(), Cutoff: cutoff, Gap: windowGap}, meter)
	if r.Bound > cutoff || r.Short {
		return
	}
	if result := s.pick(r, cutoff, freed, s.beamWidth(), meter); result.Found {
		s.moveTo(kept, result.Cuts, allowance)
	}
}

// pick lists the cheap layouts of a relaxation and searches them.
func (s *step) pick(r *relax.Relaxation, cutoff float64, avoid []problem.Cut, width float64, meter work.Meter) beam.Result {
	open := float64(len(r.Ledger.Open()))
	perOrder := r.Level / open
	within := min(cutoff-r.Level, max(perOrder/orderPart, r.Level/levelPart))
	layouts := s.relax.Layouts(r, within, int(leastListed+listedARoot*math.Sqrt(width)), meter).Cuts
	for _, use := range r.Uses {
		layouts = append(layouts, use.Cut)
	}
	closing := s.spread(closingShare, usualSpread) * perOrder
	settings := beam.Settings{Width: int(width), Cutoff: cutoff, Closing: closing, Avoid: avoid, Random: s.thread.Rand}
	return s.beam.Run(r, layouts, settings, meter)
}

// beamWidth grows with the work that each layout has had, so that a short search is quick and a long one thorough.
func (s *step) beamWidth() float64 {
	width := narrowestBeam + beamAMillisecond*float64(s.effort)/work.Millisecond/float64(1+len(s.record.Cuts))
	return min(s.spread(width, usualSpread), widestBeam)
}

// uphill draws how much worse a step may be, so that the walk leaves local optima.
func (s *step) uphill() float64 {
	if !s.record.Complete() || s.infeasible() {
		return 0
	}
	return uphillShare * s.thread.Rand.ExpFloat64() * max(0, s.record.Cost-s.bound) / float64(len(s.Orders))
}

func (s *step) rootPrices() *relax.Prices {
	if s.root == nil || s.root.Short {
		return nil
	}
	return &s.root.Prices
}

// narrow hides stocks at random, and short orders that the window has no rolls for, so that its work
// does not grow with the job.
func (s *step) narrow(ledger *problem.Ledger, freed []problem.Cut) {
	if hidden := 1 - (leastStocks+stocksAState*s.beamWidth())/float64(len(s.Stocks)); hidden > 0 {
		own := map[int]bool{}
		for _, cut := range freed {
			own[cut.Stock] = true
		}
		for stock := range ledger.Left {
			if s.thread.Rand.Float64() < hidden && !own[stock] {
				ledger.Left[stock] = 0
			}
		}
	}
	if s.now.Complete() {
		return
	}
	// A window can make up for few short orders, if any. Without them it still frees steel for the other workers.
	before := ledger.After(freed)
	short := before.Open()
	s.thread.Rand.Shuffle(len(short), func(i, j int) { short[i], short[j] = short[j], short[i] })
	for _, o := range short[min(len(short), [...]int{0, 1, mostShort}[s.thread.Rand.IntN(3)]):] {
		ledger.GotKg[o] += before.Need(o)
	}
}
