package exact

import (
	"slices"

	"slitplan/solver/internal/pack"
	"slitplan/solver/internal/problem"
)

// Without caps and loss limits, a heavier roll of the same kind can do whatever a lighter one can. So of the sets in a band
// of costs, only those are taken up in which no roll can be the next heavier one. Each stands for the lighter sets that lead
// to it, and brings them up only if it is not refuted at once.

// band is a range of costs, without its upper end.
type band struct{ from, to float64 }

const none = -1

// ladder links each stock to the next heavier and the next lighter of its kind.
type ladder struct {
	up, down []int
	rungs    int
}

func newLadder(l *problem.Ledger) ladder {
	d := ladder{slices.Repeat([]int{none}, len(l.Stocks)), slices.Repeat([]int{none}, len(l.Stocks)), 0}
	if l.HasLossLimits() || slices.ContainsFunc(l.Orders, func(o problem.Order) bool { return o.Capped() }) {
		return d
	}
	last := map[uint64]int{}
	for s := range l.Stocks {
		stock := &l.Stocks[s]
		if l.Left[s] == 0 {
			continue
		}
		if before, known := last[stock.Shape]; known && stock.Outdoes(&l.Stocks[before]) && stock.Cost >= l.Stocks[before].Cost {
			d.up[before], d.down[s], d.rungs = s, before, d.rungs+1
		}
		last[stock.Shape] = s
	}
	return d
}

// raisable returns the stock by whose next heavier one a set leads to another in the band, or none.
func (s *sets) raisable(rolls []int, cost float64, in band) int {
	l, first := s.root.Ledger, none
	for _, stock := range rolls {
		up := s.ladder.up[stock]
		if up != none && (first == none || stock < first) && cost+l.Stocks[up].Cost-l.Stocks[stock].Cost < in.to && s.spare(rolls, up) {
			first = stock
		}
	}
	return first
}

func (s *sets) spare(rolls []int, stock int) bool {
	left := s.root.Ledger.Left[stock]
	for _, taken := range rolls {
		if taken == stock {
			left--
		}
	}
	return left > 0
}

func (s *sets) takeUp(rolls []int, cost float64, in band) {
	set := &rollSet{rolls: slices.Clone(rolls), bins: pack.Bins(s.root.Ledger.Problem, rolls), cost: cost, effort: firstEffort, band: in}
	s.undecided = append(s.undecided, set)
	s.overflowed = s.overflowed || len(s.undecided) > mostUndecided || !s.meter.Spend(150)
	if set.bins == nil {
		s.bringUpLighter(set)
	}
}

// bringUpLighter takes up the sets that lead straight to this one, which then stands for itself alone.
func (s *sets) bringUpLighter(set *rollSet) {
	l, rolls, in := s.root.Ledger, set.rolls, set.band
	set.rolls, set.band.from = nil, set.cost
	for i, stock := range rolls {
		down := s.ladder.down[stock]
		if down == none || s.overflowed || slices.Index(rolls, stock) < i || !s.spare(rolls, down) {
			continue
		}
		rolls[i] = down
		cost := set.cost + l.Stocks[down].Cost - l.Stocks[stock].Cost
		if cost >= in.from && s.raisable(rolls, cost, in) == down {
			s.takeUp(rolls, cost, in)
		}
		rolls[i] = stock
	}
}
