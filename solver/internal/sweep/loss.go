package sweep

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
)

// lossWatch tells when a group can no longer keep its loss limit. A nil watch has no limits to keep.
type lossWatch struct {
	*Sweep
	lossW  []float64   // by order
	best   [][]float64 // by roll and order: the least loss that the later rolls offer
	excess []float64   // by group
}

func newLossWatch(s *Sweep) *lossWatch {
	l := s.ledger
	if !l.HasLossLimits() {
		return nil
	}
	w := &lossWatch{Sweep: s, best: make([][]float64, len(s.rolls)), excess: make([]float64, len(l.LossLimits))}
	for _, o := range s.orders {
		w.lossW = append(w.lossW, l.LossW[o.source])
	}
	best := slices.Repeat([]float64{math.Inf(1)}, len(s.orders))
	for r := len(s.rolls) - 1; r >= 0; r-- {
		w.best[r] = slices.Clone(best)
		for _, link := range s.rolls[r].links {
			best[link.order] = min(best[link.order], l.Stocks[s.rolls[r].stock].LossWKg)
		}
	}
	return w
}

func (w *lossWatch) book(at int, gifts []int32, sign float64) {
	r := &w.rolls[at]
	for _, g := range gifts {
		w.lossW[r.gifts[g].order] += sign * r.gifts[g].kg * w.ledger.Stocks[r.stock].LossWKg
	}
}

// take books a roll's gifts, and reports whether the limits can still be kept with the best steel to come.
func (w *lossWatch) take(at int, gifts []int32, needs []float64) bool {
	if w == nil {
		return true
	}
	w.book(at, gifts, 1)
	l := w.ledger
	copy(w.excess, l.ExcessW)
	for i := range w.orders {
		o := &w.orders[i]
		group, best := l.Orders[o.source].Group, w.best[at][i]
		if group < 0 {
			continue
		}
		kg, lossW := o.need-needs[i], w.lossW[i]-l.LossW[o.source]
		change := func(moreKg float64) float64 { return l.ExcessChange(o.source, kg+moreKg, lossW+moreKg*best) }
		if math.IsInf(best, 1) {
			w.excess[group] += l.ExcessChange(o.source, kg, lossW)
		} else {
			w.excess[group] += min(change(max(needs[i], 0)), change(min(o.allowance-kg, endlessKg)))
		}
	}
	return !slices.ContainsFunc(w.excess, func(excess float64) bool { return problem.BreaksLossLimit(excess - lossNoise) })
}

// endlessKg stands for no cap, and lossNoise for the rounding of the sums.
const endlessKg, lossNoise = 1e18, 1e-5

func (w *lossWatch) giveBack(at int, gifts []int32) {
	if w != nil {
		w.book(at, gifts, -1)
	}
}

func (w *lossWatch) work() int {
	if w == nil {
		return 0
	}
	return 15 * len(w.orders)
}
