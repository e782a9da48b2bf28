// Package walk anneals a plan. Every run keeps its rules at all times, but orders may fall short or pass their caps,
// and groups their loss limits, at prices that rise while they do.
package walk

import (
	"math"
	"slices"

	"slitplan/solver/internal/dice"
	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/work"
)

// Walk is a plan on its way. It serves one goroutine at a time.
type Walk struct {
	*shop.Problem
	dice.Dice
	pieces      []shop.Piece // of one roll each
	pieceCosts  []float64
	left        []int
	orders      []account
	groups      []group
	layouts     map[uint64]int // the runs with each layout, where set-ups have a price
	lacking     []int32        // orders that were well below their aim after the last sweep
	temperature float64
	limit       float64 // the most that the move at hand may add to the cost
	spent       int
	draft

	best     []shop.Piece
	bestCost float64
}

// account is an order's weight, with a cost that is convex in it.
type account struct {
	got, cost, change, mm            float64
	least, aim, most                 float64
	missingRate, shortRate, overRate float64
	capRate, pressure                float64
	width                            int64
	touched                          bool
	lossW, lossChange, excessW       float64
}

func (a *account) costAt(kg float64) float64 {
	switch {
	case kg > a.most:
		return a.overRate*(kg-a.aim) + a.capRate*(kg-a.most)
	case kg >= a.aim:
		return a.overRate * (kg - a.aim)
	case kg >= a.least:
		return a.shortRate * (a.aim - kg)
	}
	return a.shortRate*(a.aim-kg) + a.missingRate*(a.least-kg)
}

type group struct{ excessW, change, rate float64 }

// New starts a walk from pieces that follow the ledger.
func New(base *shop.Ledger, pieces []shop.Piece, seed uint64) *Walk {
	now := base.After(pieces)
	w := &Walk{Problem: base.Problem, Dice: dice.Dice{State: seed}, left: now.Left, bestCost: math.Inf(1)}
	if w.SetupKg > 0 {
		w.layouts = map[uint64]int{}
	}
	for _, piece := range pieces {
		times := piece.Times
		piece.Times = 1
		for range times {
			w.pieces, w.pieceCosts = append(w.pieces, piece), append(w.pieceCosts, w.costOf(&piece))
			w.countLayouts(&piece, 1)
		}
	}
	for g, excess := range now.Excesses() {
		w.groups = append(w.groups, group{excessW: excess, rate: firstLossRate / w.LossLimits[g]})
	}
	w.orders = make([]account, len(w.Orders))
	for o := range w.Orders {
		order := &w.Orders[o]
		w.orders[o] = account{
			got: now.GotKg[o], mm: order.Mm, width: order.Width, least: order.Least, aim: order.Aim, most: order.Cap,
			overRate: w.OverCost(order), capRate: firstRate, pressure: firstRate,
			lossW: now.LossW[o], excessW: w.ExcessW(order, now.GotKg[o], now.LossW[o]),
		}
	}
	w.review()
	return w
}

// Sweep tries some moves for each roll at this temperature, and then adjusts the prices.
func (w *Walk) Sweep(temperature float64, meter work.Meter) bool {
	w.temperature, w.spent = temperature, 0
	for range movesARoll * (len(w.pieces) + 2) {
		w.limit = -temperature * math.Log(1-w.Share())
		w.spent += 25
		w.move()
		w.discard()
	}
	w.review()
	return meter.Spend(w.spent + 8*len(w.orders))
}

// review raises the prices of what is broken by more than the heat explains, lowers the others, and keeps the best state.
func (w *Walk) review() {
	kept, cost, thermal := true, float64(len(w.layouts))*w.SetupKg, max(shop.SlackKg, thermalKg*w.temperature)
	w.lacking = w.lacking[:0]
	for o := range w.orders {
		a, wanted := &w.orders[o], w.orders[o].least
		if !w.ByLost {
			wanted = a.aim
		}
		kept = kept && wanted-a.got <= shop.SlackKg && a.got-a.most <= shop.SlackKg
		a.pressure = adjust(a.pressure, wanted-a.got > thermal, firstRate, mostMissingRate)
		a.capRate = adjust(a.capRate, a.got-a.most > thermal, firstRate, mostBreachRate)
		a.missingRate, a.shortRate = a.pressure*w.Orders[o].Urgency, w.ShortCost(mostMissingRate)
		if !w.ByLost {
			a.shortRate = min(a.shortRate, 1+a.pressure)
		}
		if a.cost = a.costAt(a.got); a.cost > w.temperature && a.got < a.aim {
			w.lacking = append(w.lacking, int32(o))
		}
		cost += a.cost
	}
	for g := range w.groups {
		group := &w.groups[g]
		kept = kept && group.excessW <= shop.SlackKg
		group.rate = adjust(group.rate, group.excessW > shop.SlackKg, leastLossRate/w.LossLimits[g], mostBreachRate)
	}
	for _, pieceCost := range w.pieceCosts {
		cost += pieceCost
	}
	if kept && cost < w.bestCost {
		w.best, w.bestCost = append(w.best[:0], w.pieces...), cost
	}
}

func adjust(rate float64, broken bool, least, most float64) float64 {
	if broken {
		return min(rate*rise, most)
	}
	return max(rate*fall, least)
}

// Pieces returns the present state, which may break caps and loss limits.
func (w *Walk) Pieces() []shop.Piece { return slices.Clone(w.pieces) }

// Best returns the best state after a sweep that broke nothing, and whether there was one.
func (w *Walk) Best() ([]shop.Piece, bool) { return slices.Clone(w.best), !math.IsInf(w.bestCost, 1) }

// costOf is +Inf for a piece that breaks a rule. No shop moves a roll to another slitter lightly, so that costs extra.
func (w *Walk) costOf(piece *shop.Piece) float64 {
	cost, allowed := w.RollCost(piece)
	if !allowed {
		return math.Inf(1)
	}
	for r := 1; r < len(piece.Runs); r++ {
		if piece.Runs[r].Setting != piece.Runs[0].Setting {
			cost += changeShare * w.Stocks[piece.Stock].Kg
		}
	}
	return cost
}

func (w *Walk) countLayouts(piece *shop.Piece, sign int) {
	if w.layouts == nil {
		return
	}
	for r := range piece.Runs {
		if hash := piece.Runs[r].Hash(); !w.LockedLayouts[hash] {
			if w.layouts[hash] += sign; w.layouts[hash] == 0 {
				delete(w.layouts, hash)
			}
		}
	}
}
