package problem

import (
	"cmp"
	"math"
	"slices"
)

// Strip is a number of strips for one order.
type Strip struct{ Order, Count int32 }

// Cut gives a layout to some rolls of a stock. Its Strips name each order once, and are never changed.
type Cut struct {
	Stock, Times int
	Strips       []Strip
}

// Measure returns the rest that the strips leave on the stock, and their number.
func (p *Problem) Measure(stock int, strips []Strip) (rest int64, count int) {
	s := &p.Stocks[stock]
	rest = s.Room
	for _, strip := range strips {
		rest -= int64(strip.Count) * s.Pitch(&p.Orders[strip.Order])
		count += int(strip.Count)
	}
	return rest, count
}

// RollCost returns the cost of one roll with this layout.
func (p *Problem) RollCost(stock int, strips []Strip) float64 {
	s := &p.Stocks[stock]
	if s.Credit == 0 {
		return s.Cost
	}
	rest, _ := p.Measure(stock, strips)
	return s.CostWith(rest)
}

// Cost returns the cost of the cuts without their set-ups.
func (p *Problem) Cost(cuts []Cut) float64 {
	cost := 0.0
	for _, cut := range cuts {
		cost += float64(cut.Times) * p.RollCost(cut.Stock, cut.Strips)
	}
	return cost
}

// Layout returns a hash that is equal for cuts that share a set-up.
func (p *Problem) Layout(cut Cut) uint64 { return p.Stocks[cut.Stock].Shape + HashStrips(cut.Strips) }

// HashStrips is a sum over the strips, so that it ignores their sequence and can be updated strip by strip.
func HashStrips(strips []Strip) uint64 {
	var hash uint64
	for _, strip := range strips {
		hash += uint64(strip.Count) * HashOrder(strip.Order)
	}
	return hash
}

// HashOrder is what one strip of the order adds to a hash.
func HashOrder(order int32) uint64 { return Mix(uint64(order)) }

// HashCut is equal for the same layout on the same stock.
func HashCut(stock int, strips []Strip) uint64 { return Mix(Mix(^uint64(stock)) + HashStrips(strips)) }

// HashSteel is equal for stocks whose strips do the same for their orders.
func (s *Stock) HashSteel() uint64 {
	return Mix(math.Float64bits(s.KgPerUm) + Mix(math.Float64bits(s.LossWKg)))
}

// Mix scrambles a number (the SplitMix64 finaliser).
func Mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Join returns the cuts of all lists, with equal ones joined and empty ones left out.
func Join(lists ...[]Cut) []Cut {
	var joined []Cut
	at := map[uint64]int{}
	for _, cuts := range lists {
		for _, cut := range cuts {
			if cut.Times == 0 || len(cut.Strips) == 0 {
				continue
			}
			key := HashCut(cut.Stock, cut.Strips)
			if i, known := at[key]; known {
				joined[i].Times += cut.Times
			} else {
				at[key], joined = len(joined), append(joined, cut)
			}
		}
	}
	return joined
}

// Rolls counts the rolls of the cuts.
func Rolls(cuts []Cut) int {
	rolls := 0
	for _, cut := range cuts {
		rolls += cut.Times
	}
	return rolls
}

// AddStrips changes an order's count in a layout that is still being built. It allocates only beyond its capacity.
func AddStrips(strips []Strip, order, count int32) []Strip {
	for i := range strips {
		if strips[i].Order == order {
			if strips[i].Count += count; strips[i].Count == 0 {
				strips[i] = strips[len(strips)-1]
				return strips[:len(strips)-1]
			}
			return strips
		}
	}
	if count == 0 {
		return strips
	}
	return append(strips, Strip{order, count})
}

// Sorted returns a copy of the strips, widest first.
func Sorted(strips []Strip) []Strip {
	return slices.SortedFunc(slices.Values(strips), func(a, b Strip) int { return cmp.Compare(a.Order, b.Order) })
}
