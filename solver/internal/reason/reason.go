// Package reason finds out why orders cannot be served. It states only what it has proven.
package reason

import (
	"math"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

// Reason is a cause with its figure; see model.Cause.
type Reason struct {
	Cause  model.Cause
	Figure float64
	// LeastMissingKg is what the order lacks in every plan. It is 0 when other orders could go short instead.
	LeastMissingKg float64
}

// Find returns the proven reasons, by the order's index in the job.
func Find(p *problem.Problem, meter work.Meter) map[int]Reason {
	f := finder{Ledger: p.Start, reaches: p.Start.Reaches(), meter: meter}
	short, groups := f.shortages(), f.groupsAtBest()
	reasons := map[int]Reason{}
	for o := range p.Orders {
		order, reach := &p.Orders[o], f.reaches[o]
		if order.Kg-p.Start.GotKg[o] <= problem.Tolerance {
			continue
		}
		if reason, proven := f.alone(o); proven {
			reasons[order.Source] = reason
		} else if excess := f.leastExcess(o); excess > 0 && groups[order.Group].all > problem.Tolerance {
			reason = Reason{Cause: model.LossOutOfReach, Figure: reach.LeastLossWKg}
			if excess+groups[order.Group].helpful > problem.Tolerance {
				reason.LeastMissingKg = p.Start.Need(o)
			}
			reasons[order.Source] = reason
		} else if short[o] > problem.Tolerance {
			reasons[order.Source] = Reason{Cause: model.StockShort, Figure: short[o]}
		}
	}
	return reasons
}

type finder struct {
	*problem.Ledger
	reaches []problem.Reach
	meter   work.Meter
}

// alone looks for what stops the order even if it has the stock to itself.
func (f *finder) alone(o int) (Reason, bool) {
	order, reach := &f.Orders[o], f.reaches[o]
	need := order.Kg - f.GotKg[o]
	switch {
	case reach.Stocks == 0:
		m := f.Materials[order.Material]
		for s := m.EndStock - 1; s >= m.FirstStock; s-- {
			if f.Left[s] > 0 {
				return Reason{model.TooWide, model.Width(max(f.Stocks[s].Widest(), 0)).Mm(), need}, true
			}
		}
		return Reason{model.NoMaterial, 0, need}, true
	case reach.LightestKg > f.Allowance(o)+problem.Tolerance:
		return Reason{model.CapBelowStrip, reach.LightestKg, need}, true
	case f.hasNoLayout(o):
		return Reason{model.NoLayout, 0, need}, true
	}
	if short := need - f.mostKg(o, need); short > problem.Tolerance {
		return Reason{model.StockShort, short, short}, true
	}
	return Reason{}, false
}

// mostKg bounds what the stock can give the order. It stops counting at enough.
func (f *finder) mostKg(o int, enough float64) float64 {
	order, kg := &f.Orders[o], 0.0
	for s, first := f.Materials[order.Material].EndStock-1, f.FirstStockFor(order.Material, order.Width); s >= first && kg < enough; s-- {
		if !f.meter.Spend(10) {
			return f.reaches[o].UsableKg
		}
		stock := &f.Stocks[s]
		kg += float64(f.Left[s]) * float64(min(stock.Fill()/(order.Width+stock.Kerf), int64(stock.Knives))) * stock.StripKg(order)
	}
	return kg
}

// shortages returns, for each order, the most by which it and other wide orders outweigh the rolls that they fit on.
func (f *finder) shortages() []float64 {
	short := make([]float64, len(f.Orders))
	for _, m := range f.Materials {
		need := 0.0
		for o := m.FirstOrder; o < m.EndOrder; o++ {
			need += f.Need(o)
			short[o] = need - f.reaches[o].UsableKg
		}
		for o := m.EndOrder - 2; o >= m.FirstOrder; o-- {
			short[o] = max(short[o], short[o+1])
		}
	}
	return short
}

// leastExcess returns what the order adds to its group's excess when it gets its best steel.
func (f *finder) leastExcess(o int) float64 {
	order, loss := &f.Orders[o], f.reaches[o].LeastLossWKg
	if f.GotKg[o] > 0 {
		loss = min(loss, f.LossW[o]/f.GotKg[o])
	}
	if order.Group < 0 || order.WantKg == 0 || math.IsInf(loss, 1) {
		return 0
	}
	return order.Kg * (loss - f.LossLimits[order.Group])
}

// groupExcess is the sum of leastExcess over all of a group's orders, and over those below the limit.
type groupExcess struct{ all, helpful float64 }

func (f *finder) groupsAtBest() []groupExcess {
	groups := make([]groupExcess, len(f.LossLimits))
	for o := range f.Orders {
		if group := f.Orders[o].Group; group >= 0 {
			groups[group].all += f.leastExcess(o)
			groups[group].helpful += min(0, f.leastExcess(o))
		}
	}
	return groups
}

// hasNoLayout reports whether a complete search finds no allowed layout with a strip of the order.
func (f *finder) hasNoLayout(o int) bool {
	order := &f.Orders[o]
	for s, first := f.Materials[order.Material].EndStock-1, f.FirstStockFor(order.Material, order.Width); s >= first; s-- {
		stock := &f.Stocks[s]
		if f.Left[s] > 0 && f.MayComplete(stock, stock.Room-order.Width-stock.Kerf, stock.Knives-1, f.meter) {
			return false
		}
	}
	return true
}
