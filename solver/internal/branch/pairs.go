package branch

import (
	"math"
	"slices"
)

// pair is two orders that need one roll each.
type pair [2]int32

// unsurePair returns two orders that share a roll more often than not, but not always.
func (t *Tree) unsurePair() (best pair, found bool) {
	var pairs []pair
	shared := map[pair]float64{}
	for i := range t.choices {
		c := &t.choices[i]
		fraction := t.fraction(c)
		for first := 0; first < len(c.Strips) && fraction > 0; first++ {
			for _, second := range c.Strips[first+1:] {
				if p := (pair{c.Strips[first].Order, second.Order}); t.holding[p[0]] != nil && t.holding[p[1]] != nil {
					pairs, shared[p] = append(pairs, p), shared[p]+fraction
				}
			}
		}
	}
	least := math.Inf(1)
	for _, p := range pairs {
		distance := math.Abs(shared[p]-likelyPair) + blur*t.random.Float64()
		if distance < least && shared[p] < surePair && len(t.usable(p, false)) > 0 {
			best, least, found = p, distance, true
		}
	}
	t.meter.Spend(40 * len(pairs))
	return best, found
}

// usable returns the choices that are not banned yet and hold both orders, or else just one of them.
func (t *Tree) usable(p pair, both bool) (choices []*choice) {
	for side, o := range p {
		for _, i := range t.holding[o] {
			_, holdsOther := slices.BinarySearch(t.holding[p[1-side]], i)
			if c := &t.choices[i]; c.bans == 0 && holdsOther == both {
				choices = append(choices, c)
			}
		}
	}
	return choices
}

func (t *Tree) togetherAndApart(p pair, open func() bool) {
	for _, both := range [...]bool{false, true} {
		if open() {
			banned := t.usable(p, both)
			t.ban(banned, 1)
			t.branch()
			t.ban(banned, -1)
		}
	}
}

// ban works by a price, which keeps the simplex's basis feasible.
func (t *Tree) ban(choices []*choice, change int) {
	for _, c := range choices {
		c.bans += change
		t.lp.SetCost(c.column, c.cost+bannedCost*float64(c.bans))
	}
}
