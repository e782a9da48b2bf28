package simplex

import (
	"math"

	"slitplan/solver/internal/work"
)

const (
	feasibility = 1e-7
	optimality  = 1e-9
	leastPivot  = 1e-9
	// rebuildAfter pivots, beyond one for each row, the inverse is built anew to shed rounding errors.
	rebuildAfter = 400
	// After so many pivots without progress, the first column that helps enters, which breaks cycles.
	stallAfter = 60
	// Pricing looks at this many columns, and at more only while none of them helps.
	pricingBatch = 200
)

// Status says how a solve ended.
type Status int

// The statuses.
const (
	Optimal Status = iota
	Infeasible
	Unfinished // out of work, unbounded, or lost in rounding
)

// Solve runs the primal simplex from the present basis. While bounds are broken, it makes the sum of the breaches least.
func (lp *LP) Solve(meter work.Meter) Status {
	lp.settleBasics()
	priced, stalled := false, 0
	for range 1000 + 30*len(lp.basis) + len(lp.columns) {
		repairing := lp.broken()
		if repairing || !priced {
			lp.price(repairing)
		}
		priced = !repairing
		entering, reduced, looked := lp.choose(repairing, stalled > stallAfter)
		switch {
		case entering < 0 && repairing:
			return Infeasible
		case entering < 0:
			meter.Spend(3 * looked)
			return Optimal
		}
		moved, touched := lp.enter(entering, reduced)
		if stalled++; moved > feasibility {
			stalled = 0
		}
		if math.IsInf(moved, 1) || !meter.Spend(3*looked+(touched+16)*len(lp.basis)/5) {
			break
		}
		if lp.pivots > rebuildAfter+len(lp.basis) {
			lp.rebuild()
			priced = false
		}
	}
	return Unfinished
}

func (lp *LP) broken() bool {
	for _, col := range lp.basis {
		if lp.columns[col].breach() != 0 {
			return true
		}
	}
	return false
}

// settleBasics gives the basic columns the values that the others leave them.
func (lp *LP) settleBasics() {
	sums := lp.duals
	clear(sums)
	for i := range lp.columns {
		if c := &lp.columns[i]; c.place < 0 && c.value != 0 {
			for _, e := range c.entries {
				sums[e.Row] += e.Value * c.value
			}
		}
	}
	clear(lp.along)
	for row, sum := range sums {
		addTimes(lp.along, lp.inverse[row], -sum)
	}
	for place, col := range lp.basis {
		lp.columns[col].value = lp.along[place]
	}
}

func (lp *LP) price(repairing bool) {
	clear(lp.duals)
	for place, col := range lp.basis {
		cost := lp.columns[col].cost
		if repairing {
			if cost = lp.columns[col].breach(); cost != 0 {
				cost = math.Copysign(1, cost)
			}
		}
		if cost != 0 {
			for row := range lp.duals {
				lp.duals[row] += cost * lp.inverse[row][place]
			}
		}
	}
}

// choose returns the column to enter with its reduced cost, or -1.
func (lp *LP) choose(repairing, first bool) (entering int, reduced float64, looked int) {
	entering = -1
	if first {
		lp.cursor = 0
	}
	for looked < len(lp.columns) && (entering < 0 || !first && looked < pricingBatch) {
		if looked++; lp.cursor >= len(lp.columns) {
			lp.cursor = 0
		}
		col, c := lp.cursor, &lp.columns[lp.cursor]
		if lp.cursor++; c.place >= 0 || c.low == c.high {
			continue
		}
		d, size := c.cost, 1.0
		if repairing {
			d = 0
		}
		for _, e := range c.entries {
			term := lp.duals[e.Row] * e.Value
			d, size = d-term, size+1e-2*math.Abs(term)
		}
		if (d < -optimality*size && c.value < c.high || d > optimality*size && c.value > c.low) && math.Abs(d) > math.Abs(reduced) {
			entering, reduced = col, d
		}
	}
	return entering, reduced, looked
}

// enter moves the column as far as the bounds allow. It returns how far, and how many rows of the inverse changed.
func (lp *LP) enter(col int, reduced float64) (step float64, touched int) {
	c, direction := &lp.columns[col], -math.Copysign(1, reduced)
	lp.express(c)
	step, end := c.high-c.value, c.high
	if direction < 0 {
		step, end = c.value-c.low, c.low
	}
	leaving, reach, bound := lp.blocker(direction)
	if leaving < 0 || reach >= step {
		leaving = -1
	} else {
		step, end = reach, c.value+direction*reach
	}
	if math.IsInf(step, 1) {
		return step, 0
	}
	for place, rate := range lp.along {
		lp.columns[lp.basis[place]].value -= direction * rate * step
	}
	if c.value = end; leaving < 0 {
		return step, 0
	}
	lp.columns[lp.basis[leaving]].value = bound
	touched = lp.pivot(col, leaving)
	for row := range lp.duals {
		lp.duals[row] += reduced * lp.inverse[row][leaving]
	}
	return step, touched
}

func (lp *LP) express(c *column) {
	clear(lp.along)
	for _, e := range c.entries {
		addTimes(lp.along, lp.inverse[e.Row], e.Value)
	}
}

// blocker returns the basic column that meets a bound first. Of those that nearly tie it takes the largest pivot.
func (lp *LP) blocker(direction float64) (leaving int, reach, bound float64) {
	limit := math.Inf(1)
	for place, rate := range lp.along {
		if math.Abs(rate) > leastPivot {
			room, _ := lp.columns[lp.basis[place]].room(-direction * rate)
			limit = min(limit, (room+feasibility/2)/math.Abs(rate))
		}
	}
	leaving, largest := -1, leastPivot
	for place, rate := range lp.along {
		if size := math.Abs(rate); size > largest && !math.IsInf(limit, 1) {
			if room, end := lp.columns[lp.basis[place]].room(-direction * rate); room <= limit*size {
				leaving, largest, reach, bound = place, size, room/size, end
			}
		}
	}
	return leaving, reach, bound
}

// room returns how far the value may move in this direction, and to which bound. A broken bound stops it as it is mended.
func (c *column) room(direction float64) (room, bound float64) {
	breach := c.breach()
	if breach*direction > 0 {
		return math.Inf(1), 0
	}
	if bound = c.low; breach > 0 || breach == 0 && direction > 0 {
		bound = c.high
	}
	return max(0, (bound-c.value)*math.Copysign(1, direction)), bound
}

// pivot puts the column that was last expressed at a place of the basis.
func (lp *LP) pivot(col, place int) (touched int) {
	for _, row := range lp.inverse {
		if row[place] != 0 {
			factor := row[place] / lp.along[place]
			addTimes(row, lp.along, -factor)
			row[place] = factor
			touched++
		}
	}
	lp.columns[lp.basis[place]].place = -1
	lp.basis[place], lp.columns[col].place = col, place
	lp.pivots++
	return touched
}

// rebuild pivots the basis in again, starting from the slacks.
func (lp *LP) rebuild() {
	var wanted []int
	stays := make([]bool, len(lp.basis))
	for row, slack := range lp.slacks {
		stays[row] = lp.columns[slack].place >= 0
	}
	for _, col := range lp.basis {
		if c := &lp.columns[col]; len(c.entries) != 1 || lp.slacks[c.entries[0].Row] != col {
			wanted, c.place = append(wanted, col), -1
		}
	}
	for row, slack := range lp.slacks {
		clear(lp.inverse[row])
		lp.inverse[row][row], lp.basis[row], lp.columns[slack].place = -1, slack, row
	}
	for _, col := range wanted {
		lp.express(&lp.columns[col])
		best, largest := -1, leastPivot
		for place, rate := range lp.along {
			if !stays[place] && math.Abs(rate) > largest {
				best, largest = place, math.Abs(rate)
			}
		}
		if best < 0 {
			lp.StartAt(col, lp.Value(col))
			continue
		}
		lp.pivot(col, best)
		stays[best] = true
	}
	lp.pivots = 0
	lp.settleBasics()
}

func addTimes(sum, vector []float64, factor float64) {
	if factor == 0 {
		return
	}
	vector = vector[:len(sum)]
	for i := range sum {
		sum[i] += factor * vector[i]
	}
}
