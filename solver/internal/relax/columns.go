package relax

import (
	"cmp"
	"slices"

	"slitplan/solver/internal/problem"
)

// add makes a layout a column, unless it is one already or, with improving, would not lower the cost.
func (g *generation) add(cut problem.Cut, improving bool) bool {
	key := problem.HashCut(cut.Stock, cut.Strips)
	if g.known[key] {
		return false
	}
	m := &g.master
	col := g.column(cut)
	set, known := g.setOf[cut.Stock]
	if col.set = noSet; known {
		col.set = set
	}
	if improving && m.reducedCost(&col) >= -costTolerance {
		return false
	}
	if !known {
		col.set = m.addSet(float64(g.result.Ledger.Left[cut.Stock]))
		g.setOf[cut.Stock] = col.set
	}
	cut.Times = 0
	col.layout, g.layouts, g.known[key] = int32(len(g.layouts)), append(g.layouts, cut), true
	m.columns = append(m.columns, col)
	return true
}

// purge drops the dearer half of the columns when there are too many to scan.
func (g *generation) purge() {
	m := &g.master
	if len(m.columns) < columnsKept+columnsARow*m.rows+columnsASet*len(m.sets) {
		return
	}
	costs := make([]float64, len(m.columns))
	for c := range costs {
		costs[c] = m.reducedCost(&m.columns[c])
	}
	slices.Sort(costs)
	limit := max(costs[len(costs)/2], 1e-6)
	m.drop(func(c *column) bool {
		if m.reducedCost(c) <= limit {
			return false
		}
		cut := &g.layouts[c.layout]
		delete(g.known, problem.HashCut(cut.Stock, cut.Strips))
		cut.Strips = nil
		return true
	})
	g.meter.Spend(200 * len(costs))
}

func (g *generation) collect() {
	r, m := g.result, &g.master
	m.each(func(c *column, amount float64) {
		switch {
		case amount < 1e-6:
		case c.layout >= 0:
			r.Uses = append(r.Uses, Use{g.layouts[c.layout], amount})
		case c.cost > 0:
			r.Short = true
		}
	})
	slices.SortStableFunc(r.Uses, func(a, b Use) int { return cmp.Compare(b.Amount, a.Amount) })
	var spare []Use
	for c := range m.columns {
		if col := &m.columns[c]; col.layout >= 0 {
			spare = append(spare, Use{g.layouts[col.layout], m.reducedCost(col)})
		}
	}
	slices.SortFunc(spare, func(a, b Use) int { return cmp.Compare(a.Amount, b.Amount) })
	for _, use := range spare[:min(len(spare), sparesAUse*len(r.Uses)+sparesARow*m.rows)] {
		use.Times = spareTimes
		r.Spare = append(r.Spare, use.Cut)
	}
	g.meter.Spend(150 * len(spare))
}

// spareTimes marks a hint that is not worth a pivot of its own.
const spareTimes = -1
