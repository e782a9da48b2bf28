package bound

import (
	"math"
	"slices"

	"slitplan/solver/internal/shop"
)

// class is rolls of one kind and of about one length.
type class struct {
	kind          *shop.Kind
	lengths       shop.Span
	rate          float64 // the least of its stocks
	length, slots float64 // in all: the length to run, and the number of runs
	// The rows that hold length and slots join the programme once they are broken; -1 until then.
	lengthRow, slotRow     int32
	lengthPrice, slotPrice float64
	leastReduced           float64 // in the present pass, for a unit of length
}

// cell is the runs of one setting whose length lies in a band and whose orders are among those that one part length suits.
type cell struct {
	setting *shop.Setting
	band    shop.Span
	orders  []int32
	// A cell of whole runs belongs to one class; another may be cut from all the kind's classes that are long enough.
	whole      bool
	first, end int
}

// divide sorts the stocks into classes, and the possible runs into cells.
func (r *Relaxation) divide(stocks []int) {
	r.classes, r.cells = r.classes[:0], r.cells[:0]
	for len(stocks) > 0 {
		kind, count := r.Stocks[stocks[0]].Kind, 0
		for count < len(stocks) && r.Stocks[stocks[count]].Kind == kind {
			count++
		}
		first := len(r.classes)
		shortest := r.addClasses(stocks[:count])
		for s := range kind.Settings {
			r.addCells(&kind.Settings[s], first, shortest)
		}
		stocks = stocks[count:]
	}
}

// addClasses returns the shortest run that is less than its roll, or +Inf.
func (r *Relaxation) addClasses(stocks []int) (shortest float64) {
	shortest = math.Inf(1)
	for i, s := range stocks {
		stock, count := &r.Stocks[s], float64(r.Left[s])
		if i == 0 || stock.Length > r.classes[len(r.classes)-1].lengths.Min*r.goal.ClassRatio {
			r.classes = append(r.classes, class{
				kind: stock.Kind, lengths: shop.Span{Min: stock.Length}, rate: math.Inf(1), lengthRow: -1, slotRow: -1,
			})
		}
		c := &r.classes[len(r.classes)-1]
		c.lengths.Max, c.rate = stock.Length, min(c.rate, stock.Rate)
		c.length, c.slots = c.length+count*stock.Length, c.slots+count*float64(stock.Kind.MaxRuns)
		if stock.Shortest() < stock.Length {
			shortest = min(shortest, stock.Shortest())
		}
	}
	return shortest
}

func (r *Relaxation) addCells(s *shop.Setting, first int, shortest float64) {
	var orders []int32
	for _, o := range s.Orders {
		if s.Fits(&r.Orders[o]) && r.Allowance(o) >= r.Orders[o].LightestKg && r.offered[o] {
			orders = append(orders, o)
		}
	}
	add := func(c cell) {
		for _, c.orders = range partSets(s.Kind, orders, c.band) {
			r.cells = append(r.cells, c)
		}
	}
	for c := first; c < len(r.classes); c++ {
		add(cell{setting: s, band: r.classes[c].lengths, whole: true, first: c, end: c + 1})
	}
	longest := r.classes[len(r.classes)-1].lengths.Max - s.Kind.LeastRemainder() + 2*s.Kind.Slack
	for low := shortest; low <= longest; {
		high := max(low*r.goal.BandRatio, longest/widestBands)
		add(cell{setting: s, band: shop.Span{Min: low, Max: min(high, longest)}, first: first, end: len(r.classes)})
		low = high
	}
}

// partSets returns sets of the orders such that all orders of any run in the band are in one of them.
func partSets(kind *shop.Kind, orders []int32, band shop.Span) (sets [][]int32) {
	highestMin, lowestMax := 0.0, math.Inf(1)
	for _, o := range orders {
		highestMin, lowestMax = max(highestMin, kind.Parts[o].Min), min(lowestMax, kind.Parts[o].Max)
	}
	// A run has no more parts than its heaviest coil needs, so no part is shorter than this.
	shortest := max(band.Min/float64(kind.MaxParts), min(band.Min, lowestMax/2))
	if highestMin <= shortest && band.Min <= lowestMax*float64(kind.MaxParts) && len(orders) > 0 {
		return [][]int32{orders}
	}
	var parts []shop.Span
	if most := min(float64(kind.MaxParts), math.Ceil(band.Max/lowestMax)); most <= mostPartSets {
		for k := 1.0; k <= max(most, 1); k++ {
			parts = append(parts, shop.Span{Min: band.Min / k, Max: band.Max / k})
		}
	} else {
		top := max(min(highestMin, band.Max), shortest)
		low, ratio := min(max(shortest, lowestMax), top), math.Pow(top/min(max(shortest, lowestMax), top), 1.0/mostPartSets)
		for range mostPartSets {
			parts, low = append(parts, shop.Span{Min: low, Max: low * ratio * (1 + 1e-9)}), low*ratio
		}
	}
	for _, part := range parts {
		set := slices.DeleteFunc(slices.Clone(orders), func(o int32) bool {
			return kind.Parts[o].Min > part.Max || kind.Parts[o].Max < part.Min
		})
		if len(set) > 0 && !slices.ContainsFunc(sets, func(other []int32) bool { return includes(other, set) }) {
			sets = append(slices.DeleteFunc(sets, func(other []int32) bool { return includes(set, other) }), set)
		}
	}
	return sets
}

// includes compares two ascending lists.
func includes(all, some []int32) bool {
	for _, o := range all {
		if len(some) > 0 && some[0] == o {
			some = some[1:]
		}
	}
	return len(some) == 0
}

// terms returns what a unit of length of the cell costs on a class, its layout aside, and how many runs that is at least.
// Every run pays for a stop, and a roll that may have several earns one back as it is used up.
func (r *Relaxation) terms(c *cell, from *class) (cost, runs float64, possible bool) {
	kind, longest := c.setting.Kind, c.band.Max
	if !c.whole {
		remainder := kind.MinRewind
		if kind.MaxRuns > 1 {
			remainder, cost = kind.LeastRemainder(), -r.StopCost()/from.lengths.Min
		}
		if longest = min(longest, from.lengths.Max-remainder+2*kind.Slack); longest < c.band.Min {
			return 0, 0, false
		}
		cost += r.StopCost() / longest
	}
	if kind.MaxRuns == 1 {
		cost += r.RollKg / longest
	} else {
		cost += r.RollKg / from.lengths.Max
	}
	return cost + from.rate*kind.Mm, 1 / longest, true
}
