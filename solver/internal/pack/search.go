package pack

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
)

// state is a packing of the first orders.
type state struct {
	left load
	choice
}

// choice is a state that has not been built yet.
type choice struct {
	slack, rank float64
	hash        uint64 // of what is left
	parent, way int32
}

// search is a beam search, which keeps the states with the most ways to be completed.
func (p *Packer) search(width int) [][]problem.Strip {
	p.sequence()
	p.lookAhead()
	for len(p.levels) <= len(p.orders) {
		p.levels = append(p.levels, nil)
	}
	p.levels[0] = append(p.levels[0][:0], state{p.capacity, choice{slack: p.prices.slack}})
	for i := range p.orders {
		if i == len(p.orders)-1 && !p.complete {
			p.addLastWays(&p.orders[i], p.levels[i])
		}
		if !p.expand(i, width) {
			return nil
		}
	}
	tries := leastTries + width/statesATry
	for at := 0; at < len(p.levels[len(p.orders)]) && tries > 0 && p.meter.Spend(50*len(p.bins)); at++ {
		if !p.restsMendable(&p.levels[len(p.orders)][at].left) {
			continue
		}
		// Other counts that leave the same room might succeed where these fail, so nothing is refuted any more.
		p.complete, tries = false, tries-1
		if layouts := p.layOut(p.waysOf(at)); layouts != nil {
			return layouts
		}
	}
	return nil
}

// waysOf returns each order's way in a state of the last level.
func (p *Packer) waysOf(at int) []int32 {
	ways := make([]int32, len(p.orders))
	for i := len(ways); i > 0; i-- {
		ways[i-1], at = p.levels[i][at].way, int(p.levels[i][at].parent)
	}
	return ways
}

// sequence leaves for last the orders that can fill small gaps: the narrow ones, and those with many ways.
func (p *Packer) sequence() {
	for i := range p.orders {
		o := &p.orders[i]
		width := float64(p.ledger.Orders[o.index].Width)
		o.earliness = math.Log(width) - waysDelay*math.Log(float64(len(o.ways))) + blur*p.random.Float64()
		if len(o.ways) == 1 {
			o.earliness = math.Inf(1)
		}
	}
	slices.SortFunc(p.orders, func(a, b order) int { return cmp.Compare(b.earliness, a.earliness) })
}

// lookAhead sets ahead[i] to what the orders after the i-th are likely to take.
func (p *Packer) lookAhead() {
	n := len(p.prices.limits)
	p.ahead = slices.Grow(p.ahead[:0], len(p.orders))[:len(p.orders)]
	var sum moments
	sum.addUnused(&p.prices.of, n)
	for i := len(p.orders) - 1; i >= 0; i-- {
		p.ahead[i] = sum
		p.ahead[i].factor(n)
		p.addMoments(&sum, &p.orders[i])
	}
	p.meter.Spend(len(p.orders)*(200+n*n*n/4) + 10*len(p.ways))
}

// expand fills the next level, and reports whether it has a state.
func (p *Packer) expand(i, width int) bool {
	o, n := &p.orders[i], len(p.prices.limits)
	p.whitenWays(o, &p.ahead[i])
	p.choices, p.limit = p.choices[:0], math.Inf(1)
	for parent := range p.levels[i] {
		from := &p.levels[i][parent]
		spare, spent := p.spare(&from.left, &p.ahead[i]), 20+n*n/2
		for w := range o.ways {
			slack := from.slack - o.ways[w].loss
			if slack < 0 || -slack >= p.limit {
				break
			}
			rank := -2 * slack
			for l, taken := range p.white[w*n : (w+1)*n] {
				rank += (spare[l] - taken) * (spare[l] - taken)
			}
			if spent += 2 + n/2; rank/2 < p.limit && p.fits(&from.left, o, &o.ways[w]) {
				p.choices = append(p.choices, choice{slack, rank / 2, from.hash + p.hash(o, &o.ways[w]), int32(parent), int32(w)})
				if spent += 80; len(p.choices) > 2*width {
					p.trim(width)
				}
			}
		}
		if !p.meter.Spend(spent) {
			return false
		}
	}
	p.trim(width)
	next := p.levels[i+1][:0]
	for _, c := range p.choices {
		s := state{p.levels[i][c.parent].left, c}
		s.left.take(o, &o.ways[c.way], len(p.bins), 1)
		next = append(next, s)
	}
	p.levels[i+1] = next
	return len(next) > 0
}

func (p *Packer) whitenWays(o *order, ahead *moments) {
	n, each := len(p.prices.limits), p.perStrip(o)
	p.white = p.white[:0]
	for w := range o.ways {
		var taken vector
		for l, limit := range p.prices.limits {
			taken[l] = each[l] * float64(o.ways[w].counts[limit.bin])
		}
		white := ahead.whiten(&taken, n)
		p.white = append(p.white, white[:n]...)
	}
	p.meter.Spend(len(o.ways) * (10 + n*n/3))
}

// spare returns what a state has left beyond what the later orders are likely to take, whitened.
func (p *Packer) spare(left *load, ahead *moments) vector {
	var spare vector
	for l, limit := range p.prices.limits {
		amount := float64(left.room[limit.bin])
		if limit.knives {
			amount = float64(left.knives[limit.bin])
		}
		spare[l] = amount*limit.share + limit.margin - ahead.mean[l]
	}
	return ahead.whiten(&spare, len(p.prices.limits))
}

func (p *Packer) fits(left *load, o *order, w *way) bool {
	for b := range p.bins {
		if int64(w.counts[b])*o.pitch[b] > left.room[b] || w.counts[b] > left.knives[b] {
			return false
		}
	}
	return true
}

func (p *Packer) hash(o *order, w *way) (hash uint64) {
	for l, limit := range p.prices.limits {
		amount := uint64(w.counts[limit.bin])
		if !limit.knives {
			amount *= uint64(o.pitch[limit.bin])
		}
		hash += amount * problem.Mix(uint64(l))
	}
	return hash
}

// trim keeps the best choices that differ. Equal states rank alike, so they end up next to each other.
func (p *Packer) trim(width int) {
	slices.SortFunc(p.choices, func(a, b choice) int { return cmp.Compare(a.rank, b.rank) })
	p.choices = slices.CompactFunc(p.choices, func(a, b choice) bool { return a.hash == b.hash })
	if len(p.choices) > width {
		p.choices, p.limit, p.complete = p.choices[:width], p.choices[width].rank, false
	}
}
