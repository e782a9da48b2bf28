package bound

import (
	"math"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/lengths"
	"slitplan/solver/internal/simplex"
	"slitplan/solver/internal/work"
)

func (r *Relaxation) addOrders() {
	r.lp.Reset()
	r.rows = r.rows[:0]
	for o := range int32(len(r.Orders)) {
		order, row := &r.Orders[o], int32(-1)
		if r.offered[o] && (r.Need(o) > 0 || !math.IsInf(order.Cap, 1) && r.Allowance(o) >= order.LightestKg) {
			// A small order may need a whole run of its own.
			const missingCost, runsWorth = 5, 30
			row = lengths.AddOrder(&r.lp, r.Ledger, o, missingCost+runsWorth*min(order.LightestKg/(r.Need(o)+1), 1e3), math.Inf(1))
		}
		r.rows = append(r.rows, row)
	}
}

// addSeeds adds each seed to the cells that it suits and whose band holds its length, or lies next to it.
func (r *Relaxation) addSeeds() {
	for i := range r.cells {
		c := &r.cells[i]
		for s := range r.goal.Seeds {
			seed := &r.goal.Seeds[s]
			if seed.Setting != c.setting || seed.Length < c.band.Min || seed.Length > c.band.Max*r.goal.BandRatio ||
				!r.suits(c, seed.Strips) {
				continue
			}
			if class, cost := r.cheapestClass(c); !math.IsInf(cost, 1) {
				r.addColumn(i, class, seed.Layout)
			}
		}
	}
}

func (r *Relaxation) suits(c *cell, strips []shop.Strip) bool {
	return !slices.ContainsFunc(strips, func(strip shop.Strip) bool {
		_, listed := slices.BinarySearch(c.orders, strip.Order)
		return !listed || r.StripsMm(strip)*c.band.Min > r.Allowance(strip.Order)
	})
}

// counted is the weight of the order that one run may supply to its row; the rest is over-delivery.
func (r *Relaxation) counted(o int32) float64 {
	if r.Orders[o].Filler {
		return math.Inf(1)
	}
	return r.Need(o)
}

// addColumn adds a column whose unit is a kg of run.
func (r *Relaxation) addColumn(cellIndex, classIndex int, layout shop.Layout) {
	c, from, mm := &r.cells[cellIndex], &r.classes[classIndex], layout.Setting.Kind.Mm
	cost, runs, _ := r.terms(c, from)
	cost += r.LengthCost(&layout, 0)
	r.entries = r.entries[:0]
	for _, strip := range layout.Strips {
		counted := min(r.StripsMm(strip), r.counted(strip.Order)/c.band.Min)
		cost += r.OverCost(&r.Orders[strip.Order]) * (r.StripsMm(strip) - counted)
		if row := r.rows[strip.Order]; row >= 0 && counted > 0 {
			r.entries = append(r.entries, simplex.Entry{Row: row, Value: counted / mm})
		}
	}
	if from.lengthRow >= 0 {
		r.entries = append(r.entries, simplex.Entry{Row: from.lengthRow, Value: 1})
	}
	if from.slotRow >= 0 {
		r.entries = append(r.entries, simplex.Entry{Row: from.slotRow, Value: runs * from.lengths.Max})
	}
	r.columns = append(r.columns, column{layout, r.lp.AddColumn(cost/mm, 0, math.Inf(1), r.entries...), cellIndex, classIndex, runs})
}

// solveMaster adds the rows of the classes that are overdrawn, until none is. It reports whether the prices are the optimum's.
func (r *Relaxation) solveMaster(meter work.Meter) bool {
	for {
		if r.lp.Solve(meter) != simplex.Optimal {
			return false
		}
		if meter.Spend(2*len(r.columns) + 4*len(r.classes)); !r.limitClasses() {
			break
		}
	}
	for o, row := range r.rows {
		if row >= 0 {
			r.Prices[o] = max(r.lp.Dual(row), -r.OverCost(&r.Orders[o]))
		}
	}
	for i := range r.classes {
		c := &r.classes[i]
		if c.lengthRow >= 0 {
			c.lengthPrice = max(0, -r.lp.Dual(c.lengthRow)) * c.kind.Mm
		}
		if c.slotRow >= 0 {
			c.slotPrice = max(0, -r.lp.Dual(c.slotRow)) * c.kind.Mm * c.lengths.Max
		}
	}
	r.Level = r.lp.Cost()
	return true
}

func (r *Relaxation) limitClasses() (added bool) {
	const overdrawn = 1 + 1e-6
	length, slots := make([]float64, len(r.classes)), make([]float64, len(r.classes))
	for i := range r.columns {
		col := &r.columns[i]
		run := r.lp.Value(col.number) / col.Setting.Kind.Mm
		length[col.class], slots[col.class] = length[col.class]+run, slots[col.class]+run*col.runs
	}
	for i := range r.classes {
		switch c := &r.classes[i]; {
		case c.slotRow < 0 && slots[i] > overdrawn*c.slots && (c.kind.MaxRuns == 1 || length[i] <= overdrawn*c.length):
			weight := func(col *column) float64 { return col.runs * c.lengths.Max }
			c.slotRow, added = r.limit(i, c.slots*c.lengths.Max*c.kind.Mm, weight), true
		case c.lengthRow < 0 && length[i] > overdrawn*c.length:
			c.lengthRow, added = r.limit(i, c.length*c.kind.Mm, func(*column) float64 { return 1 }), true
		}
	}
	return added
}

func (r *Relaxation) limit(class int, most float64, weight func(*column) float64) (row int32) {
	var terms []simplex.Term
	for i := range r.columns {
		if col := &r.columns[i]; col.class == class {
			terms = append(terms, simplex.Term{Column: col.number, Value: weight(col)})
		}
	}
	return r.lp.AddRow(math.Inf(-1), most, terms...)
}
