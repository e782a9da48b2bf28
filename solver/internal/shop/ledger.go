package shop

import (
	"slices"
)

// Ledger is what some pieces have given and taken.
type Ledger struct {
	*Problem
	GotKg, LossW []float64 // by order
	Left         []int     // rolls, by stock
}

// Clone returns a copy that shares only the problem.
func (l *Ledger) Clone() *Ledger {
	return &Ledger{l.Problem, slices.Clone(l.GotKg), slices.Clone(l.LossW), slices.Clone(l.Left)}
}

// After returns a new ledger with the pieces cut.
func (l *Ledger) After(pieces []Piece) *Ledger {
	after := l.Clone()
	for i := range pieces {
		after.Cut(&pieces[i], pieces[i].Times)
	}
	return after
}

// Cut books so many rolls of the piece; a negative number takes them back.
func (l *Ledger) Cut(piece *Piece, times int) {
	l.Left[piece.Stock] -= times
	for i := range piece.Runs {
		run := &piece.Runs[i]
		for _, strip := range run.Strips {
			kg := float64(times) * run.Length * l.StripsMm(strip)
			l.GotKg[strip.Order] += kg
			l.LossW[strip.Order] += kg * l.Stocks[piece.Stock].LossWKg
		}
	}
}

// StripsMm returns the strips' width together.
func (p *Problem) StripsMm(strip Strip) float64 {
	return float64(strip.Count) * p.Orders[strip.Order].Mm
}

// Need returns what the order lacks of its aim, or 0.
func (l *Ledger) Need(order int32) float64 {
	if need := l.Orders[order].Aim - l.GotKg[order]; need > SlackKg {
		return need
	}
	return 0
}

// Missing returns what the order lacks of its least weight, or 0.
func (l *Ledger) Missing(order int32) float64 {
	if missing := l.Orders[order].Least - l.GotKg[order]; missing > SlackKg {
		return missing
	}
	return 0
}

// Allowance returns what the order's cap still allows, with the slack.
func (l *Ledger) Allowance(order int32) float64 {
	return l.Orders[order].Cap - l.GotKg[order] + SlackKg
}

// Size is the work of copying the ledger.
func (l *Ledger) Size() int { return 2*len(l.Orders) + len(l.Stocks)/2 }

// ExcessW returns what an order that got this weight and loss adds to its group's excess over the limit.
func (p *Problem) ExcessW(order *Order, gotKg, lossW float64) float64 {
	if order.Group < 0 || gotKg < 1e-6 {
		return 0
	}
	return order.Kg * (lossW/gotKg - p.LossLimits[order.Group])
}

// Excesses returns each group's excess over its loss limit, in W.
func (l *Ledger) Excesses() []float64 {
	excesses := make([]float64, len(l.LossLimits))
	for o := range l.Orders {
		if order := &l.Orders[o]; order.Group >= 0 {
			excesses[order.Group] += l.ExcessW(order, l.GotKg[o], l.LossW[o])
		}
	}
	return excesses
}

// OrderCost is the search's cost of what an order got, where a missing kg of the last rank costs so much. It ignores the cap.
func (c *Costs) OrderCost(order *Order, gotKg, missing float64) float64 {
	if gotKg >= order.Aim {
		return c.OverCost(order) * (gotKg - order.Aim)
	}
	return c.ShortCost(missing)*(order.Aim-gotKg) + missing*order.Urgency*max(0, order.Least-gotKg)
}

// Stocked lists the stocks that have rolls left.
func (l *Ledger) Stocked() (stocks []int) {
	for stock, left := range l.Left {
		if left > 0 {
			stocks = append(stocks, stock)
		}
	}
	return stocks
}

// Open reports whether the order must get more.
func (l *Ledger) Open(order int32) bool {
	return l.Missing(order) > 0 || !l.ByLost && l.Need(order) > 0
}
