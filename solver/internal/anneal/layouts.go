package anneal

import "math"

// layoutCounts prices set-ups. It counts rolls by their layout's hash; two layouts rarely share a bucket,
// and then only mislead the search, since every result is scored again.
type layoutCounts struct {
	price  float64
	counts []int32 // nil when set-ups are free
}

const (
	layoutBuckets = 1 << 15
	// standing is the count of a layout that is set up anyway.
	standing = 1 << 20
)

func (c *layoutCounts) init(a *annealer, standingLayouts []uint64) {
	if c.price = a.SetupCost; c.price == 0 {
		return
	}
	c.counts = make([]int32, layoutBuckets)
	for _, layout := range standingLayouts {
		c.counts[bucket(layout)] = standing
	}
	for i := range a.rolls[:a.used] {
		cost, _ := c.add(a, &a.rolls[i], 1)
		a.cost += cost
	}
}

func bucket(layout uint64) uint64 { return layout * 0x9e3779b97f4a7c15 >> 49 }

// add counts a roll in or out. It returns the change of the set-ups' cost, and a smoother guide for the search,
// by which rolls drift from rare layouts to common ones.
func (c *layoutCounts) add(a *annealer, r *roll, sign int32) (cost, guide float64) {
	if r.count == 0 {
		return 0, 0
	}
	count := &c.counts[bucket(a.Stocks[r.stock].Shape+r.hash)]
	others := min(*count, *count+sign)
	*count += sign
	if others == 0 {
		return float64(sign) * c.price, float64(sign) * c.price
	}
	return 0, float64(sign) * c.price * pull / math.Sqrt(float64(others+1)) / float64(others+1)
}
