package problem

import "slices"

// Ledger is what some cuts have given and taken. What is left to do is a problem of its own.
type Ledger struct {
	*Problem
	GotKg   []float64 // by order
	LossW   []float64 // by order
	ExcessW []float64 // by group; above 0 breaks its limit
	Left    []int     // rolls, by stock
}

// Clone returns an independent ledger.
func (l *Ledger) Clone() *Ledger {
	return &Ledger{l.Problem, slices.Clone(l.GotKg), slices.Clone(l.LossW), slices.Clone(l.ExcessW), slices.Clone(l.Left)}
}

// After returns a new ledger with the cuts added.
func (l *Ledger) After(cuts []Cut) *Ledger {
	after := l.Clone()
	for _, cut := range cuts {
		after.Add(cut, cut.Times)
	}
	return after
}

// Size is the work of cloning the ledger.
func (l *Ledger) Size() int { return 200 + 4*len(l.GotKg) + 2*len(l.Left) }

// Add cuts so many more rolls in the way of the cut; a negative number takes them back.
func (l *Ledger) Add(cut Cut, times int) {
	stock := &l.Stocks[cut.Stock]
	l.Left[cut.Stock] -= times
	for _, strip := range cut.Strips {
		kg := float64(times) * float64(strip.Count) * stock.StripKg(&l.Orders[strip.Order])
		l.Give(int(strip.Order), kg, kg*stock.LossWKg)
	}
}

// Give adds weight with its loss to an order.
func (l *Ledger) Give(order int, kg, lossW float64) {
	if group := l.Orders[order].Group; group >= 0 {
		l.ExcessW[group] += l.ExcessChange(order, kg, lossW)
	}
	l.GotKg[order] += kg
	l.LossW[order] += lossW
	if l.GotKg[order] < nothingKg {
		l.GotKg[order], l.LossW[order] = 0, 0
	}
}

// nothingKg is what rounding can leave when an order's last strip is taken back.
const nothingKg = 1e-9

// Need returns the weight that the order still lacks, or 0 once it is served.
func (l *Ledger) Need(order int) float64 {
	if need := l.Orders[order].WantKg - l.GotKg[order]; need > Tolerance {
		return need
	}
	return 0
}

// LeastNeed is what a plan must still give the order at least, with the contract's tolerance.
func (l *Ledger) LeastNeed(order int) float64 { return max(0, l.Need(order)-Tolerance) }

// Open lists the orders that still lack weight.
func (l *Ledger) Open() []int {
	var open []int
	for o := range l.Orders {
		if l.Need(o) > 0 {
			open = append(open, o)
		}
	}
	return open
}

// Trimmed returns the cut without the strips that no order needs, as far as the rest stays allowed.
// Its Strips are nil when it can no longer be cut, or is of no use.
func (l *Ledger) Trimmed(cut Cut) Cut {
	stock, useful := &l.Stocks[cut.Stock], false
	var trimmed []Strip
	for i, strip := range cut.Strips {
		needed := StripsFor(l.Need(int(strip.Order)), stock.StripKg(&l.Orders[strip.Order]))
		useful = useful || needed > 0
		if needed < int(strip.Count) && trimmed == nil {
			trimmed = append(make([]Strip, 0, len(cut.Strips)), cut.Strips[:i]...)
		}
		if trimmed != nil && needed > 0 {
			trimmed = append(trimmed, Strip{strip.Order, min(strip.Count, int32(needed))})
		}
	}
	if trimmed != nil && l.Admits(cut.Stock, trimmed) {
		cut.Strips = trimmed
	}
	if !useful || l.MostTimes(cut) <= 0 {
		cut.Strips = nil
	}
	return cut
}
