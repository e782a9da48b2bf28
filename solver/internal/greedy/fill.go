package greedy

import "slitplan/solver/internal/problem"

// layout is the state of a short depth-first search for one stock.
type layout struct {
	stock     int
	strips    []problem.Strip
	fillers   bool // strips that no order needs may make the rest allowed
	found     bool
	nodeLimit int
}

// fill offers layouts of the stock that have a strip of the order.
func (b *builder) fill(stock, order int) {
	s := &b.ledger.Stocks[stock]
	b.stock, b.found = stock, false
	for _, fillers := range [...]bool{false, true} {
		if !b.found && (!fillers || !s.AllowsAnyRest()) {
			b.fillers, b.strips, b.nodeLimit = fillers, b.strips[:0], b.nodes+nodesATry
			b.place(order, 0, s.Room, s.Knives, 0)
		}
	}
}

// place tries the counts of one order, each followed by orders from next on.
func (b *builder) place(order, next int, rest int64, knives int, usefulKg float64) {
	l, s := b.ledger, &b.ledger.Stocks[b.stock]
	pitch, kg, need := s.Pitch(&l.Orders[order]), s.StripKg(&l.Orders[order]), l.Need(order)
	most := l.MostStrips(s, order, kg, rest, knives)
	if !b.fillers {
		most = min(most, problem.StripsFor(need, kg))
	}
	b.nodes++
	for count := most; count > 0 && (count > most-countsTried || b.fillers) && b.nodes < b.nodeLimit; count-- {
		b.nodes++
		b.strips = append(b.strips, problem.Strip{Order: int32(order), Count: int32(count)})
		b.extend(next, rest-int64(count)*pitch, knives-count, usefulKg+min(need, float64(count)*kg))
		b.strips = b.strips[:len(b.strips)-1]
	}
}

func (b *builder) extend(next int, rest int64, knives int, usefulKg float64) {
	l, s := b.ledger, &b.ledger.Stocks[b.stock]
	if s.Allows(rest) && l.SparesLossLimits(problem.Cut{Stock: b.stock, Times: 1, Strips: b.strips}) {
		b.found = true
		if yield := usefulKg / s.CostWith(rest); yield > b.bestYield {
			b.bestYield, b.best.Stock, b.best.Strips = yield, b.stock, append(b.best.Strips[:0], b.strips...)
		}
	}
	first, end := l.OrdersFor(s, rest)
	for o := max(next, first); knives > 0 && b.nodes < b.nodeLimit; o++ {
		if !b.fillers && o < end {
			o = b.orders.next(o)
		}
		if o >= end {
			return
		}
		if o != int(b.strips[0].Order) {
			b.place(o, o+1, rest, knives, usefulKg)
		}
	}
}
