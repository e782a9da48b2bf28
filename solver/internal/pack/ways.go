package pack

import (
	"cmp"
	"math"
	"slices"
)

// way is one way to serve an order: so many strips from each bin, none of which could be spared.
type way struct {
	counts [MostBins]int32
	kg     float64
	loss   float64 // its price above the order's cheapest way
}

// countWays bounds the work of listing an order's ways.
func (p *Packer) countWays(o *order) float64 {
	strips, bins := 0.0, 0.0
	for b := range p.bins {
		if o.most[b] > 0 {
			strips, bins = max(strips, math.Ceil(o.need/o.stripKg[b])), bins+1
		}
	}
	count, box := 1.0, 1.0
	for i := 1.0; i < bins; i++ {
		count *= (strips + i) / i
	}
	for b := range p.bins[:len(p.bins)-1] {
		box *= float64(o.most[b] + 1)
	}
	return min(count, box)
}

// walker visits an order's ways up to a weight.
type walker struct {
	*order
	bins   int
	way    way
	mostKg float64
	nodes  int
	visit  func(*walker) // nil only lowers mostKg to the lightest way
}

func (w *walker) walk(b int, kg, lightest float64) {
	w.nodes++
	strip := w.stripKg[b]
	if closing := math.Ceil((w.need - kg) / strip); closing <= float64(w.most[b]) {
		if total := kg + closing*strip; total <= w.mostKg && total-lightest < w.need {
			w.way.counts[b], w.way.kg = int32(closing), total
			if w.visit == nil {
				w.mostKg = total
			} else {
				w.visit(w)
			}
		}
	}
	for count := int32(0); b+1 < w.bins && count <= w.most[b] && kg < w.need; count++ {
		w.way.counts[b] = count
		w.walk(b+1, kg, lightest)
		kg, lightest = kg+strip, min(lightest, strip)
	}
	w.way.counts[b] = 0
}

// findLeast sets leastKg, and returns the work that took.
func (p *Packer) findLeast(o *order, walked float64) (spent int) {
	if o.leastKg, o.listable = o.need, p.countWays(o) <= walked; !o.listable {
		return 0
	}
	w := walker{order: o, bins: len(p.bins), mostKg: o.allowance}
	if w.walk(0, 0, math.Inf(1)); w.way.kg == 0 {
		w.mostKg = math.Inf(1)
	}
	o.leastKg = w.mostKg
	return 4 * w.nodes
}

// listWays keeps about the wanted number of each order's lightest ways. It reports whether each has one.
func (p *Packer) listWays(slack float64, wanted int) bool {
	p.ways = p.ways[:0]
	ends := make([]int, len(p.orders)+1)
	for i := range p.orders {
		o, first := &p.orders[i], len(p.ways)
		w := walker{order: o, bins: len(p.bins), mostKg: min(o.allowance, o.leastKg+slack)}
		w.visit = func(w *walker) {
			if p.ways, w.nodes = append(p.ways, w.way), w.nodes+4; len(p.ways) >= first+2*wanted {
				slices.SortFunc(p.ways[first:], func(a, b way) int { return cmp.Compare(a.kg, b.kg) })
				p.ways, p.complete, w.nodes = p.ways[:first+wanted], false, w.nodes+40*wanted
				w.mostKg = p.ways[first+wanted-1].kg
			}
		}
		if o.listable {
			w.walk(0, 0, math.Inf(1))
		} else {
			p.sample(&w, drawsAWay*wanted)
		}
		if ends[i+1] = len(p.ways); !p.meter.Spend(4*w.nodes) || len(p.ways) == first {
			return false
		}
	}
	for i := range p.orders {
		p.orders[i].ways = p.ways[ends[i]:ends[i+1]]
	}
	return true
}

// sample draws ways by moving a few strips from one bin to another, and closing with a third.
func (p *Packer) sample(w *walker, draws int) {
	p.complete = false
	counts, seen, kg := &w.way.counts, map[[MostBins]int32]bool{}, 0.0
	set := func(b int, count float64) {
		count = min(max(count, 0), float64(w.most[b]))
		kg, counts[b] = kg+(count-float64(counts[b]))*w.stripKg[b], int32(count)
	}
	for range draws {
		from, to := p.random.IntN(w.bins), p.random.IntN(w.bins)
		set(from, float64(counts[from])-float64(p.random.IntN(2+int(counts[from])/2)))
		set(to, float64(counts[to])+math.Ceil((w.need-kg)/w.stripKg[to]))
		if w.nodes += 10; kg >= w.need && kg <= w.mostKg && !seen[*counts] {
			seen[*counts], w.way.kg = true, kg
			w.visit(w)
		}
	}
}

// addLastWays gives the last order a way that is made to fit each state, since those listed may not.
func (p *Packer) addLastWays(o *order, states []state) {
	added := 0
	o.ways = slices.Clone(o.ways)
	for s := range states {
		var w way
		for b, left := 0, &states[s].left; b < len(p.bins); b++ {
			w.counts[b] = min(o.most[b], int32(left.room[b]/o.pitch[b]), left.knives[b])
			w.kg += float64(w.counts[b]) * o.stripKg[b]
		}
		for b := 0; b < len(p.bins) && w.kg >= o.need; b++ {
			spared := min(float64(w.counts[b]), math.Floor((w.kg-o.need)/o.stripKg[b]))
			w.counts[b], w.kg = w.counts[b]-int32(spared), w.kg-spared*o.stripKg[b]
		}
		if w.kg >= o.need && w.kg <= o.allowance && added < mostAdded {
			o.ways, added = slices.Insert(o.ways, 0, w), added+1
		}
	}
	p.meter.Spend(10 * len(states) * len(p.bins))
}
