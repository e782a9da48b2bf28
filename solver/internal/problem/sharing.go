package problem

import (
	"math"
	"slices"

	"slitplan/solver/internal/work"
)

// This file and loss.go say which strips may share a roll. The workers ask; they do not know the rules.

// Gives reports whether strips of the order may come from the stock at all.
func (s *Stock) Gives(order *Order) bool { return s.Material == order.Material }

// GivesSameOrders reports whether strips may pass between rolls of the two stocks, if they fit.
func (s *Stock) GivesSameOrders(other *Stock) bool { return s.Material == other.Material }

// SharesSetup reports whether one layout can serve both stocks with no knife moved.
func (s *Stock) SharesSetup(other *Stock) bool {
	return s.Shape == other.Shape && s.GivesSameOrders(other)
}

// Outdoes reports whether the stock takes every layout that the other takes, and gives strips at least as heavy.
func (s *Stock) Outdoes(other *Stock) bool {
	return s.SharesSetup(other) && s.Knives >= other.Knives && slices.Equal(s.Rests, other.Rests) && s.KgPerUm >= other.KgPerUm
}

// OrdersFor returns the range of orders of which a strip may join a roll with this rest, widest first.
func (p *Problem) OrdersFor(s *Stock, rest int64) (first, end int) {
	return p.FirstOrderWithin(s.Material, s.Free(rest)-s.Kerf), p.Materials[s.Material].EndOrder
}

// StocksFor returns the range of stocks that can give a strip of the order, narrowest first.
func (p *Problem) StocksFor(order *Order) (first, end int) {
	return p.FirstStockFor(order.Material, order.Width), p.Materials[order.Material].EndStock
}

// FirstStockFor returns the first stock of the material that can give a strip this wide; all after it can too.
func (p *Problem) FirstStockFor(material int, width int64) int {
	low, high := p.Materials[material].FirstStock, p.Materials[material].EndStock
	for low < high {
		if middle := (low + high) / 2; p.Stocks[middle].Widest() < width {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// FirstOrderWithin returns the first order of the material that is at most this wide; all after it are too.
func (p *Problem) FirstOrderWithin(material int, width int64) int {
	low, high := p.Materials[material].FirstOrder, p.Materials[material].EndOrder
	for low < high {
		if middle := (low + high) / 2; p.Orders[middle].Width > width {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// Pitch returns the room that one strip of the order takes.
func (s *Stock) Pitch(order *Order) int64 { return order.Width + s.Kerf }

// Free returns the room that further strips may take of this rest.
func (s *Stock) Free(rest int64) int64 { return rest - s.Rests[0].Min }

// Fitting returns how many strips of the order fit into a rest, with so many knives left.
func (s *Stock) Fitting(order *Order, rest int64, knives int) int {
	return min(int(max(s.Free(rest), 0)/s.Pitch(order)), knives)
}

// MostStrips returns how many strips of the order, of this weight each, may join a roll: by room, knives and cap.
func (l *Ledger) MostStrips(s *Stock, order int, stripKg float64, rest int64, knives int) int {
	return min(s.Fitting(&l.Orders[order], rest, knives), StripsWithin(l.Allowance(order), stripKg))
}

// Allows reports whether this rest may remain.
func (s *Stock) Allows(rest int64) bool {
	for _, r := range s.Rests {
		if rest <= r.Max {
			return rest >= r.Min
		}
	}
	return false
}

// AllowsAnyRest reports whether a layout stays valid when strips are taken off it.
func (s *Stock) AllowsAnyRest() bool { return s.Rests[0].Max >= s.Room && s.Rests[0].Min == 0 }

// Keeps reports whether a roll may be cut into so many strips and this rest.
func (s *Stock) Keeps(rest int64, count int) bool { return count <= s.Knives && s.Allows(rest) }

// Admits reports whether the layout keeps the rules of the stock. Every plan is held against it.
func (p *Problem) Admits(stock int, strips []Strip) bool {
	s := &p.Stocks[stock]
	rest, count := p.Measure(stock, strips)
	foreign := func(strip Strip) bool { return !s.Gives(&p.Orders[strip.Order]) }
	return count > 0 && s.Keeps(rest, count) && !slices.ContainsFunc(strips, foreign)
}

// MayComplete reports whether up to so many further strips can make a rest allowed, caps aside.
// It also returns true when it runs out of work.
func (p *Problem) MayComplete(stock *Stock, rest int64, knives int, meter work.Meter) bool {
	var complete func(next int, rest int64, knives int) bool
	complete = func(next int, rest int64, knives int) bool {
		if stock.Allows(rest) || !meter.Spend(20) {
			return true
		}
		first, end := p.OrdersFor(stock, rest)
		for o := max(next, first); o < end && knives > 0; o++ {
			if complete(o, rest-stock.Pitch(&p.Orders[o]), knives-1) {
				return true
			}
		}
		return false
	}
	return complete(0, rest, knives)
}

// Capped reports whether the order can get too much.
func (o *Order) Capped() bool { return !math.IsInf(o.CapKg, 1) }

// Allowance returns the weight that the order may still get under its cap.
func (l *Ledger) Allowance(order int) float64 { return l.Orders[order].CapKg - l.GotKg[order] }

// OverCap reports whether the order has got too much.
func (l *Ledger) OverCap(order int) bool { return l.Allowance(order) < -Tolerance }

// StripsWithin returns the most strips of the given weight that stay within an allowance.
func StripsWithin(allowedKg, stripKg float64) int {
	return int(min(max((allowedKg+Tolerance)/stripKg, 0), math.MaxInt32))
}

// MostTimes returns how many more rolls can be cut like this within stock and caps.
func (l *Ledger) MostTimes(cut Cut) int {
	times := l.Left[cut.Stock]
	for _, strip := range cut.Strips {
		kg := float64(strip.Count) * l.Stocks[cut.Stock].StripKg(&l.Orders[strip.Order])
		times = min(times, StripsWithin(l.Allowance(int(strip.Order)), kg))
	}
	return times
}

// KeepsLimits reports whether the orders of these strips are within their caps, and every group within its loss limit.
func (l *Ledger) KeepsLimits(strips []Strip) bool {
	return l.KeepsLossLimits() && !slices.ContainsFunc(strips, func(s Strip) bool { return l.OverCap(int(s.Order)) })
}
