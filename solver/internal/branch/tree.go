package branch

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/simplex"
)

// Search offers plans until none is left within the cutoff, which may fall meanwhile. It reports whether it got that far.
func (t *Tree) Search(cutoff func() float64, offer func(*problem.Solution)) (finished bool) {
	t.cutoff, t.offer, t.wholeWithin = cutoff, offer, nearlyWhole
	nodes := firstNodes
	if t.counted {
		nodes = math.MaxInt
	}
	// A bad choice near the root can hide a plan for long, so the search starts again now and then.
	for ; ; nodes += nodes / 2 {
		t.nodes, t.doubt = nodes, false
		if t.branch(); t.nodes >= 0 || !t.meter.Spend(0) {
			return !t.doubt
		}
	}
}

func (t *Tree) branch() {
	if t.nodes--; t.nodes < 0 || !t.meter.Spend(14*len(t.choices)+len(t.rows)*len(t.rows)/3) {
		t.doubt = true
		return
	}
	if status := t.lp.Solve(t.meter); status != simplex.Optimal {
		t.doubt = t.doubt || status != simplex.Infeasible || t.bound(0) <= 1e-10
		return
	}
	if bound := t.bound(1) / t.scale; bound <= t.cutoff() {
		t.split(bound)
	}
}

// split searches both sides of something that is not whole, or else offers the plan.
func (t *Tree) split(bound float64) {
	open := func() bool { return bound <= t.cutoff() }
	if at, sum := t.unsureCount(); at >= 0 {
		r := &t.rows[at]
		r.sides += 2
		ended := t.bothSides(&r.span, sum, math.Round(sum) > sum, open, func(s span) { t.lp.SetRowBounds(at, s.low, s.high) })
		r.ended += ended
	} else if pair, found := t.unsurePair(); found {
		t.togetherAndApart(pair, open)
	} else if c := t.unsureChoice(); c != nil {
		t.bothSides(&c.span, t.lp.Value(c.column), true, open, func(s span) { t.lp.SetBounds(c.column, s.low, s.high) })
	} else {
		t.finish(bound)
	}
}

// finish offers the rounded plan. If the rounding has spoilt it, even specks are branched on.
func (t *Tree) finish(bound float64) {
	plan := t.ledger.Evaluate(t.cuts())
	switch t.offer(plan); {
	case bound > t.cutoff() || plan.Complete() && plan.Cost <= bound*(1+sameCost):
	case t.wholeWithin == nearlyWhole:
		t.wholeWithin = exactlyWhole
		t.split(bound)
		t.wholeWithin = nearlyWhole
	default:
		t.doubt = true
	}
}

// bothSides returns how many of them ended at their first node.
func (t *Tree) bothSides(s *span, value float64, upFirst bool, open func() bool, set func(span)) (ended float64) {
	whole := *s
	sides := [2]span{{whole.low, math.Floor(value)}, {math.Floor(value) + 1, whole.high}}
	if upFirst {
		sides[0], sides[1] = sides[1], sides[0]
	}
	for _, side := range sides {
		if *s = side; open() {
			set(side)
			before := t.nodes
			if t.branch(); t.nodes == before-1 {
				ended++
			}
		}
	}
	*s = whole
	set(whole)
	return ended
}

// fractionOf is what a value has beyond a whole number, or 0.
func (t *Tree) fractionOf(value float64) float64 {
	if _, fraction := math.Modf(value + t.wholeWithin); fraction > 2*t.wholeWithin {
		return fraction
	}
	return 0
}

func (t *Tree) fraction(c *choice) float64 {
	if c.bans > 0 {
		return 0
	}
	return t.fractionOf(t.lp.Value(c.column))
}

// unsureCount returns an urgent row whose branches have often ended at once, or -1.
func (t *Tree) unsureCount() (at int32, sum float64) {
	at = -1
	most := 0.0
	for i := range int32(len(t.rows)) {
		if r := &t.rows[i]; r.urgency > most && t.fractionOf(t.lp.Sum(i)) > 0 {
			if score := r.urgency * math.Pow((r.ended+2)/(r.sides+2), trustInEndings); score > most {
				at, sum, most = i, t.lp.Sum(i), score
			}
		}
	}
	return at, sum
}

func (t *Tree) unsureChoice() (best *choice) {
	most := 0.0
	for i := range t.choices {
		if fraction := t.fraction(&t.choices[i]); fraction > 0 {
			if fraction += blur * t.random.Float64(); fraction > most {
				best, most = &t.choices[i], fraction
			}
		}
	}
	return best
}

func (t *Tree) cuts() (cuts []problem.Cut) {
	for i := range t.choices {
		c := &t.choices[i]
		if times := int(math.Round(t.lp.Value(c.column))); times > 0 {
			cuts = append(cuts, problem.Cut{Stock: c.Stock, Times: times, Strips: slices.Clone(c.Strips)})
		}
	}
	return cuts
}
