package method

import (
	"math"
	"slices"

	"slitplan/solver/internal/chain"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
)

// chainAll plans everything anew, order by order.
func (s *step) chainAll() {
	temperature := s.warmthFor(s.root, s.record.Cuts)
	// While the best plan is poor it says little, and a larger stock allows a colder search.
	if s.thread.Rand.Float64() < coldChance {
		orderCost := s.root.Level / float64(len(s.Orders))
		temperature = min(temperature, s.spread(coldest+coldAStock/float64(len(s.Stocks)), usualSpread)*orderCost)
	}
	s.chain(nil, s.now.Cuts, s.root, temperature)
}

// chainWindow does that for a window.
func (s *step) chainWindow() {
	size := leastChained * math.Pow(min(windowShare*s.rolls(), mostWindow)/leastChained, s.thread.Rand.Float64())
	kept, freed, ledger := s.window(int(size), s.spread(windowLooseness, usualSpread))
	s.narrow(ledger, freed)
	if r := s.relaxed(ledger, freed, s.Cost(freed)); r != nil {
		s.chain(kept, freed, r, s.warmthFor(r, freed))
	}
}

// chain replaces the freed cuts. The last orders have the fewest ways to be met, so it then keeps the cuts
// for the first ones, and plans the others again with layouts and tables of their own.
func (s *step) chain(kept, freed []problem.Cut, r *relax.Relaxation, temperature float64) {
	rolls := float64(problem.Rolls(freed))
	budget := min(chainARoll*rolls+float64(min(int64(s.effort), s.thread.Spent()))/chainPart*math.Sqrt(rolls/s.rolls()), longestChain)
	allowance := s.uphill()
	for ; temperature > 0; budget *= budgetKept {
		result := s.link(r, temperature, int(budget))
		if result.Complete {
			s.moveTo(kept, result.Cuts, allowance)
		}
		stages := float64(len(r.Ledger.Open()))
		head, _ := slices.BinarySearch(result.Stages, int(math.Ceil(stages*s.spread(headShare, headSpread))))
		if stages < fewestStages || head == 0 || result.Complete && head == len(result.Cuts) {
			return
		}
		kept, freed, allowance = slices.Concat(kept, result.Cuts[:head]), result.Cuts[head:], 0
		if r = s.relaxed(r.Ledger.After(result.Cuts[:head]), freed, s.now.Cost-s.Cost(kept)); r == nil {
			return
		}
		warmer := temperature * mostWarming
		if temperature = warmer; result.Complete {
			temperature = min(s.warmthFor(r, freed), warmer)
		}
	}
}

func (s *step) rolls() float64 { return float64(problem.Rolls(s.record.Cuts)) }

// relaxed returns nil unless what the ledger leaves open may cost less than the cutoff.
func (s *step) relaxed(ledger *problem.Ledger, hints []problem.Cut, cutoff float64) *relax.Relaxation {
	if cutoff <= 0 || len(ledger.Open()) == 0 {
		return nil
	}
	r := s.relax.Solve(ledger, relax.Goal{Hints: hints, Prices: s.rootPrices(), Cutoff: cutoff, Gap: chainGap}, s.thread)
	if r.Bound >= cutoff || r.Short || !s.thread.Spend(0) {
		return nil
	}
	return r
}

// warmthFor draws a temperature at which a chain may well beat the cuts.
func (s *step) warmthFor(r *relax.Relaxation, cuts []problem.Cut) float64 {
	open := float64(len(r.Ledger.Open()))
	return s.spread(warmth+warmthOfFew/open, usualSpread) * (r.Ledger.Cost(cuts) - r.Level) / open
}

// link runs one chain for about so much work.
func (s *step) link(r *relax.Relaxation, temperature float64, budget int) chain.Result {
	open, room := len(r.Ledger.Open()), s.room/(1+float64(len(s.Stocks))/crowdingStocks)
	sequence := chain.Sequence(r, mostCharge*s.thread.Rand.Float64()*temperature, s.thread.Rand)
	wanted := min(max(min(budget/workALayout, int(room*mostLinked))/open, leastLed), mostLed)
	layouts := s.relax.LayoutsLedBy(sequence, r, r.Level/float64(open)/orderPart, wanted, s.thread).Cuts
	for _, use := range r.Uses {
		layouts = append(layouts, use.Cut)
	}
	if !s.chains.Prepare(r, layouts, sequence, temperature, s.thread) {
		return chain.Result{}
	}
	return s.chains.Run(budget, int(room*beamBytes))
}

// chainable is high once the quicker workers have given it a plan to beat, unless many rolls are alike.
func (s *step) chainable() float64 {
	switch {
	case s.rootPrices() == nil || !s.now.Complete() || s.repetitive() || s.SetupCost > 0 || len(s.Stocks) > mostChainedStocks:
		return 0
	case float64(s.effort) < firstChain+chainARoll*s.rolls():
		return 0
	case coarse(s.nextStep, s.record):
		return coarseChainShare
	}
	return 1
}

func (s *step) allChainable() float64 {
	if s.rolls() > mostChained {
		return 0
	}
	return chainAllShare * s.chainable()
}

func (s *step) windowChainable() float64 {
	if windowShare*s.rolls() < leastChained {
		return 0
	}
	return chainWindowShare * s.chainable()
}
