package sweep

import (
	"math"
	"slices"
)

// A plan is taken to be as likely as exp(−cost ÷ temperature). Each roll tells its orders how likely its gifts are,
// each order tells its rolls how well those fit with the other rolls' gifts, and they agree on prices.
//
// An order's likely[i][c] is the weight of the ways in which its links before i give c cells or, after a pass
// backwards, of those in which the links from i on complete c cells. Only cells beyond the need cost anything here.

// believe passes over the rolls to and fro.
func (s *Sweep) believe() {
	excess := make([][]float64, len(s.orders))
	for i := range s.orders {
		o := &s.orders[i]
		o.likely, excess[i] = rows[float64](o.links+1, o.cells+1), make([]float64, o.cells+1)
	}
	cooling := math.Pow(s.care.cooling, 1/float64(s.care.passes))
	for pass := range s.care.passes {
		backwards := pass%2 == 0
		s.temperature *= cooling
		for i := range s.orders {
			s.orders[i].startPass(backwards)
			for c := range excess[i] {
				excess[i][c] = likelihood(s.orders[i].worthOf(c) / s.temperature)
			}
		}
		for r := range s.rolls {
			if backwards {
				r = len(s.rolls) - 1 - r
			}
			if !s.meter.Spend(s.visit(&s.rolls[r], excess, pass > 0, backwards)) {
				return
			}
		}
	}
}

func rows[T int32 | float32 | float64](count, length int) [][]T {
	return slices.Collect(slices.Chunk(make([]T, count*length), length))
}

func (o *order) startPass(backwards bool) {
	row, at := o.likely[0], 0
	if backwards {
		row, at = o.likely[o.links], o.cells
	}
	clear(row)
	row[at] = 1
}

// visit renews the prices of a roll's gifts, carries its orders' rows past it, and returns the work that took.
func (s *Sweep) visit(r *roll, excess [][]float64, listen, backwards bool) (spent int) {
	fits := make([]float64, len(r.gifts))
	for _, l := range r.links {
		if o := &s.orders[l.order]; listen {
			s.judge(r.gifts[l.first:l.end], fits[l.first:], o.likely[l.at], o.likely[l.at+1], excess[l.order])
		}
	}
	s.haggle(r, fits)
	for _, l := range r.links {
		o := &s.orders[l.order]
		from, to := o.likely[l.at], o.likely[l.at+1]
		if backwards {
			from, to = to, from
		}
		copy(to, from)
		for _, g := range r.gifts[l.first:l.end] {
			carry(to, from, excess[l.order], g.cells, math.Exp(-g.price/s.temperature), backwards)
		}
		normalise(to)
		spent += (l.end - l.first + 2) * (30 + o.cells/2)
	}
	return spent + 20*len(r.options)
}

// judge sets what each gift costs its order more than nothing does.
func (s *Sweep) judge(gifts []gift, fits, before, after, excess []float64) {
	weightWith := func(cells int) (sum float64) {
		last := len(after) - 1
		for c, weight := range after[cells:] {
			sum += weight * before[c]
		}
		return sum + after[last]*overshoot(before, excess, cells)
	}
	nothing := weightWith(0)
	for i := range gifts {
		fits[i] = s.costOf(weightWith(gifts[i].cells), nothing)
	}
}

// overshoot is the weight of the sums that so many more cells take beyond the need.
func overshoot(row, excess []float64, cells int) (sum float64) {
	for over, weight := range row[len(row)-cells:] {
		sum += weight * excess[over+1]
	}
	return sum
}

// haggle moves each gift to a price at which both find it equally likely.
func (s *Sweep) haggle(r *roll, fits []float64) {
	for range hagglingRounds {
		for i, cost := range s.giftCosts(r) {
			g := &r.gifts[i]
			g.price += damping * ((cost-fits[i])/2 - g.price)
		}
	}
}

// giftCosts returns what each gift costs its roll more than giving that order nothing.
func (s *Sweep) giftCosts(r *roll) []float64 {
	costs, _ := r.charged()
	weights, total := make([]float64, len(r.gifts)), 0.0
	for i := range r.options {
		weight := likelihood(costs[i] / s.temperature)
		total += weight
		for _, g := range r.giftsOf(&r.options[i]) {
			weights[g] += weight
		}
	}
	for _, l := range r.links {
		nothing := total
		for _, weight := range weights[l.first:l.end] {
			nothing -= weight
		}
		for g := l.first; g < l.end; g++ {
			// What the order has said itself is taken out again.
			weights[g] = s.costOf(weights[g]*math.Exp(-r.gifts[g].price/s.temperature), max(nothing, 1e-15*total))
		}
	}
	return weights
}

// charged returns each option's net cost, with what its gifts cost the roll, above the least.
func (r *roll) charged() (costs []float64, least float64) {
	costs = make([]float64, len(r.options))
	for i := range r.options {
		costs[i] = r.options[i].net
		for _, g := range r.giftsOf(&r.options[i]) {
			costs[i] -= r.gifts[g].price
		}
		least = min(least, costs[i])
	}
	for i := range costs {
		costs[i] -= least
	}
	return costs, least
}

// costOf turns the odds of two weights into a cost, within limits.
func (s *Sweep) costOf(weight, against float64) float64 {
	floor := max(weight, against, 1e-280) * longestOdds
	return s.temperature * math.Log(max(against, floor)/max(weight, floor))
}

// carry adds to a row the ways that take a gift of so many cells.
func carry(to, from, excess []float64, cells int, weight float64, backwards bool) {
	last := len(to) - 1
	if !backwards {
		for c, x := range from[:len(to)-cells] {
			to[c+cells] += weight * x
		}
		to[last] += weight * overshoot(from, excess, cells)
		return
	}
	for c, x := range from[cells:] {
		to[c] += weight * x
	}
	for over := range cells {
		to[len(to)-cells+over] += weight * from[last] * excess[over+1]
	}
}

// tiny weights count as none, since products of them would be slow.
const tiny = 1e-100

func likelihood(degrees float64) float64 {
	if degrees > 200 {
		return 0
	}
	return math.Exp(-degrees)
}

func normalise(row []float64) {
	top := 1e-300
	for _, x := range row {
		if x > top {
			top = x
		}
	}
	scale := 1 / top
	for c, x := range row {
		if row[c] = x * scale; row[c] < tiny {
			row[c] = 0
		}
	}
}
