package exact

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// tiny is a problem whose plans are few enough to look at all of them.
type tiny struct {
	*problem.Problem
	layouts []problem.Cut // by stock
	most    []int         // rolls worth cutting, by stock
	nodes   int
}

// MayBeTiny is a quick test of whether Exhaust is worth calling.
func MayBeTiny(p *problem.Problem) bool {
	return len(p.Stocks) <= mostLines && len(p.Orders) <= mostLines
}

// Exhaust looks at every plan of a tiny problem, which settles every rule and preference. It returns the best
// solution, and whether that is sure: the problem may not be tiny, or the work may run out.
func Exhaust(p *problem.Problem, best *problem.Solution, meter work.Meter) (*problem.Solution, bool) {
	t := newTiny(p, meter)
	if t == nil {
		return best, false
	}
	s := tinySearch{tiny: t, ledger: p.Start.Clone(), best: best, meter: meter, missing: make([]float64, p.Ranks)}
	finished := s.search(0, 0)
	return s.best, finished
}

func newTiny(p *problem.Problem, meter work.Meter) *tiny {
	t, plans := &tiny{Problem: p, nodes: mostNodes}, 1.0
	defer func() { meter.Spend(30 * (mostNodes - t.nodes)) }()
	for s := range p.Stocks {
		stock, before := &p.Stocks[s], len(t.layouts)
		t.most = append(t.most, t.worthCutting(s))
		if t.most[s] > 0 {
			t.list(s, nil, p.Materials[stock.Material].FirstOrder, stock.Room, 0)
		}
		for i := 1; i <= len(t.layouts)-before; i++ {
			plans *= float64(t.most[s]+i) / float64(i)
		}
		if t.nodes <= 0 || plans > mostPlans {
			return nil
		}
	}
	return t
}

// worthCutting is the rolls of a stock beyond which one could be left out. Under a loss limit, any may help.
func (t *tiny) worthCutting(s int) int {
	rolls := 0
	for o := range t.Orders {
		rolls += problem.StripsFor(t.Start.Need(o), t.Stocks[s].StripKg(&t.Orders[o]))
	}
	if t.HasLossLimits() {
		rolls = math.MaxInt
	}
	return min(rolls, t.Start.Left[s])
}

func (t *tiny) list(s int, strips []problem.Strip, first int, rest int64, count int) {
	stock := &t.Stocks[s]
	if cut := (problem.Cut{Stock: s, Times: 1, Strips: strips}); count > 0 && t.Start.MostTimes(cut) == 0 {
		return
	} else if count > 0 && stock.Allows(rest) {
		t.layouts = append(t.layouts, cut)
	}
	for o := first; o < t.Materials[stock.Material].EndOrder && count < stock.Knives && t.nodes > 0; o++ {
		if left := rest - stock.Pitch(&t.Orders[o]); left >= 0 {
			t.nodes--
			t.list(s, problem.AddStrips(slices.Clone(strips), int32(o), 1), o, left, count+1)
		}
	}
}

type tinySearch struct {
	*tiny
	ledger  *problem.Ledger
	cuts    []problem.Cut
	missing []float64
	best    *problem.Solution
	meter   work.Meter
}

func (s *tinySearch) search(first int, cost float64) bool {
	if s.best.Complete() && cost > s.best.Cost+problem.Noise(cost) {
		return true
	}
	if s.promising(cost) {
		if solution := s.Evaluate(s.cuts); solution.Better(&s.best.Score) {
			s.best = solution
		}
		s.meter.Spend(s.EvaluationWork(len(s.cuts)))
	}
	for i := first; i < len(s.layouts); i++ {
		cut := s.layouts[i]
		most := min(s.ledger.MostTimes(cut), s.most[cut.Stock]-(s.Start.Left[cut.Stock]-s.ledger.Left[cut.Stock]))
		for cut.Times = 1; cut.Times <= most; cut.Times++ {
			s.ledger.Add(cut, cut.Times)
			s.cuts = append(s.cuts, cut)
			if !s.meter.Spend(40) || !s.search(i+1, cost+float64(cut.Times)*s.RollCost(cut.Stock, cut.Strips)) {
				return false
			}
			s.cuts = s.cuts[:len(s.cuts)-1]
			s.ledger.Add(cut, -cut.Times)
		}
	}
	return true
}

// promising is a quick test that spares most evaluations.
func (s *tinySearch) promising(cost float64) bool {
	if !s.ledger.KeepsLossLimits() {
		return false
	}
	clear(s.missing)
	for o := range s.Orders {
		s.missing[s.Orders[o].Rank] += s.ledger.Need(o)
	}
	score := problem.Score{Shortfall: problem.Shortfall{ByRank: s.missing}, Cost: cost}
	return score.CompareValue(&s.best.Score) <= 0
}
