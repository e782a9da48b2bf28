package model

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// Tolerance is how far a delivery may lie from its order's weight. An order's own limits beat it, and fillers have none.
type Tolerance struct {
	OverPercent  *float64 `json:"over_percent,omitempty"` // nil is no limit
	UnderPercent float64  `json:"under_percent,omitempty"`
	// Strict keeps OverPercent even for an order that no strips fit within it. Else such an order gets room for its smallest strips.
	Strict bool `json:"strict,omitempty"`
}

func (t Tolerance) clone() Tolerance {
	t.OverPercent = clonePointer(t.OverPercent)
	return t
}

// StatedCapKg returns the cap that the planner gave the order, itself or by the tolerance, without room for small strips; 0 is none.
func (j *Job) StatedCapKg(order *Order) float64 {
	if order.MaxWeightKg > 0 || j.Tolerance.OverPercent == nil || order.Optional {
		return order.MaxWeightKg
	}
	return j.Tolerance.above(order.WeightKg)
}

func (t Tolerance) above(kg float64) float64 {
	return max(kg, toMilligram(kg*(1+*t.OverPercent/100)))
}

func (t Tolerance) apply(order *Order, strips *stripTable) {
	if order.MinWeightKg == nil && t.UnderPercent > 0 {
		order.MinWeightKg = new(min(order.WeightKg, toMilligram(order.WeightKg*(1-t.UnderPercent/100))))
	}
	if order.MaxWeightKg > 0 || t.OverPercent == nil {
		return
	}
	order.MaxWeightKg = t.above(order.WeightKg)
	if t.Strict {
		return
	}
	if s, found := strips.of(order); found && math.Ceil((order.LeastKg()-ToleranceKg)/s.heaviest)*s.lightest > order.MaxWeightKg {
		// One light leftover cannot serve every small order, so the room is that of a usual roll.
		order.MaxWeightKg = t.above(math.Ceil(order.LeastKg()/s.usual) * s.usual)
	}
}

// stripWeights describes the strips that the suitable rolls can give.
type stripWeights struct {
	lightest, heaviest float64
	usual              float64 // the lightest that half of the rolls can give
}

// stripTable holds, for each material and machine, the rolls' stripWeights for a micrometre of strip.
type stripTable struct {
	job   *Job
	rolls map[string]map[string][]rollStrips // widest first
}

// rollStrips covers one roll and all wider ones, but for usual, which covers the narrower too.
type rollStrips struct {
	widest Width
	stripWeights
}

func (t *stripTable) of(order *Order) (weights stripWeights, found bool) {
	if t.rolls == nil {
		t.fill()
	}
	weights = stripWeights{lightest: math.Inf(1), usual: math.Inf(1)}
	for _, material := range append([]string{order.Material}, order.Accepts...) {
		for machine, rolls := range t.rolls[material] {
			fitting := sort.Search(len(rolls), func(i int) bool { return rolls[i].widest < order.Width })
			if fitting > 0 && t.job.MayCut(machine, order) {
				r := rolls[fitting-1]
				weights = stripWeights{min(weights.lightest, r.lightest), max(weights.heaviest, r.heaviest), min(weights.usual, r.usual)}
				found = true
			}
		}
	}
	width := float64(order.Width)
	lightest := max(weights.lightest*width, order.MinCoilKg)
	return stripWeights{lightest, weights.heaviest * width, max(weights.usual*width, lightest)}, found && width > 0
}

func (t *stripTable) fill() {
	t.rolls = map[string]map[string][]rollStrips{}
	for i := range t.job.Rolls {
		roll := &t.job.Rolls[i]
		if roll.Excluded || roll.Width <= 0 || !(roll.WeightKg > 0) {
			continue
		}
		if t.rolls[roll.Material] == nil {
			t.rolls[roll.Material] = map[string][]rollStrips{}
		}
		for _, machine := range t.job.MachinesFor(roll) {
			rules, _ := t.job.RulesOn(roll, machine)
			width := float64(roll.Width)
			own := stripWeights{lightest: rules.ShortestRunKg(roll.WeightKg) / width, heaviest: roll.WeightKg / width}
			t.rolls[roll.Material][machine] = append(t.rolls[roll.Material][machine], rollStrips{roll.Width - 2*rules.EdgeTrim, own})
		}
	}
	for _, byMachine := range t.rolls {
		for _, rolls := range byMachine {
			accumulate(rolls)
		}
	}
}

func accumulate(rolls []rollStrips) {
	slices.SortFunc(rolls, func(a, b rollStrips) int { return cmp.Compare(a.lightest, b.lightest) })
	usual := rolls[len(rolls)/2].lightest
	slices.SortFunc(rolls, func(a, b rollStrips) int { return cmp.Compare(b.widest, a.widest) })
	for i := range rolls {
		before := rolls[max(i-1, 0)]
		rolls[i].stripWeights = stripWeights{min(rolls[i].lightest, before.lightest), max(rolls[i].heaviest, before.heaviest), usual}
	}
}
