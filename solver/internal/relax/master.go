package relax

import (
	"math"

	"slitplan/solver/internal/work"
)

// master is a primal simplex for: least cost of columns, such that each row sums to at least its target and the
// columns of each set sum to its count. Sets are generalised upper bounds: each has a key column outside the
// working basis, so ten thousand stock lines add nothing to the size of the inverse.
type master struct {
	rows    int
	target  []float64
	columns []column
	sets    []set

	basis   []int32
	value   []float64 // of the basis
	inverse []float64 // rows × rows
	dual    []float64

	direction []float64
	nonzero   []int32
	touched   []int32
	cursor    int
	pivots    int
}

type column struct {
	set     int32 // noSet for a row's own columns
	basic   bool
	cost    float64
	entries []entry
	layout  int32 // the caller's, or -1
}

type entry struct {
	row   int32
	value float64
}

type set struct {
	count, keyValue float64
	key             int32
	rate            float64 // of keyValue during a ratio test
	keyCost         float64 // the key's cost less its rows' duals
	keyCostAt       int     // the pivot for which keyCost holds
	touched         bool
}

const (
	noSet          = -1
	costTolerance  = 1e-9
	pivotTolerance = 1e-7
	valueTolerance = 1e-9
)

// reset starts from the basis in which each row is met by its own column: a shortfall, at a price, or a surplus.
func (m *master) reset(target, shortfallCost []float64) {
	n := len(target)
	m.rows, m.target, m.columns, m.sets, m.cursor = n, target, m.columns[:0], m.sets[:0], 0
	m.basis, m.value, m.dual, m.direction = zeroed(m.basis, n), zeroed(m.value, n), zeroed(m.dual, n), zeroed(m.direction, n)
	own := make([]entry, 2*n)
	for row := range n {
		own[2*row], own[2*row+1] = entry{int32(row), 1}, entry{int32(row), -1}
		m.columns = append(m.columns,
			column{set: noSet, cost: shortfallCost[row], entries: own[2*row : 2*row+1], layout: -1},
			column{set: noSet, entries: own[2*row+1 : 2*row+2], layout: -1})
	}
	m.startOver()
}

func (m *master) startOver() {
	m.pivots++
	m.inverse = zeroed(m.inverse, m.rows*m.rows)
	for c := range m.columns {
		col := &m.columns[c]
		if col.basic = col.set != noSet && col.layout < 0; col.basic {
			m.sets[col.set].key, m.sets[col.set].keyValue = int32(c), m.sets[col.set].count
		}
	}
	for row, target := range m.target {
		c, sign := 2*row, 1.0
		if target <= 0 {
			c, sign = 2*row+1, -1
		}
		m.columns[c].basic, m.basis[row], m.value[row] = true, int32(c), sign*target
		m.inverse[row*m.rows+row], m.dual[row] = sign, m.columns[c].cost
	}
}

func zeroed[T int32 | float64](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	clear(s[:n])
	return s[:n]
}

// addSet adds a set whose key is its slack.
func (m *master) addSet(count float64) int32 {
	id := int32(len(m.sets))
	m.sets = append(m.sets, set{count: count, keyValue: count, key: int32(len(m.columns))})
	m.columns = append(m.columns, column{set: id, basic: true, layout: -1})
	return id
}

func (m *master) netCost(c *column) float64 {
	cost := c.cost
	for _, e := range c.entries {
		cost -= m.dual[e.row] * e.value
	}
	return cost
}

func (m *master) reducedCost(c *column) float64 {
	if c.set == noSet {
		return m.netCost(c)
	}
	s := &m.sets[c.set]
	if s.keyCostAt != m.pivots {
		s.keyCost, s.keyCostAt = m.netCost(&m.columns[s.key]), m.pivots
	}
	return m.netCost(c) - s.keyCost
}

// optimise pivots until no column improves, and reports whether it got there.
func (m *master) optimise(meter work.Meter) bool {
	for range 200 * (m.rows + len(m.sets) + 10) {
		entering, scanned := m.chooseEntering()
		if entering < 0 {
			return meter.Spend(8 * scanned)
		}
		spent := m.enter(entering)
		if m.pivots%refactorEvery == 0 {
			spent += m.refactor()
		}
		if !meter.Spend(8*scanned + spent) {
			return false
		}
	}
	return false
}

// chooseEntering takes the best column of the next stretch that has an improving one.
func (m *master) chooseEntering() (entering, scanned int) {
	stretch, best := max(100, m.rows*m.rows/24), -costTolerance
	for entering = -1; scanned < len(m.columns) && (entering < 0 || scanned < stretch); scanned++ {
		if m.cursor++; m.cursor >= len(m.columns) {
			m.cursor = 0
		}
		if c := &m.columns[m.cursor]; !c.basic {
			if cost := m.reducedCost(c); cost < best {
				entering, best = m.cursor, cost
			}
		}
	}
	return entering, scanned
}

// each calls visit for every column in use, with its amount.
func (m *master) each(visit func(c *column, amount float64)) {
	for row, c := range m.basis {
		visit(&m.columns[c], m.value[row])
	}
	for s := range m.sets {
		visit(&m.columns[m.sets[s].key], m.sets[s].keyValue)
	}
}

func (m *master) objective() float64 {
	sum := 0.0
	m.each(func(c *column, amount float64) { sum += c.cost * amount })
	return sum
}

// drop removes the columns outside the basis that unwanted picks.
func (m *master) drop(unwanted func(c *column) bool) {
	moved, kept := make([]int32, len(m.columns)), make([]column, 0, len(m.columns))
	for c := range m.columns {
		moved[c] = int32(len(kept))
		if col := &m.columns[c]; col.basic || col.layout < 0 || !unwanted(col) {
			kept = append(kept, *col)
		}
	}
	m.columns = kept
	for row, c := range m.basis {
		m.basis[row] = moved[c]
	}
	for s := range m.sets {
		m.sets[s].key = moved[m.sets[s].key]
	}
}

// refactor rebuilds the inverse, values and duals, to shed the rounding that pivots pile up. It returns its work.
func (m *master) refactor() (spent int) {
	n, basis := m.rows, append([]int32(nil), m.basis...)
	clear(m.inverse)
	for row := range n {
		m.inverse[row*n+row], m.basis[row] = 1, -1
	}
	for _, c := range basis {
		m.transform(&m.columns[c])
		best, size := -1, pivotTolerance/100
		for row, d := range m.direction {
			if m.basis[row] < 0 && math.Abs(d) > size {
				best, size = row, math.Abs(d)
			}
		}
		if best < 0 {
			m.startOver()
			return spent
		}
		m.basis[best] = c
		spent += m.eliminate(best)
	}
	m.recompute()
	return spent + 2*n*n
}

func (m *master) recompute() {
	m.pivots++
	open := append([]float64(nil), m.target...)
	for s := range m.sets {
		m.sets[s].keyValue = m.sets[s].count
		for _, e := range m.columns[m.sets[s].key].entries {
			open[e.row] -= m.sets[s].count * e.value
		}
	}
	clear(m.dual)
	for row, c := range m.basis {
		col, value := &m.columns[c], 0.0
		for i, factor := range m.row(row) {
			value += factor * open[i]
		}
		m.value[row] = max(value, 0)
		cost := col.cost
		if col.set != noSet {
			cost -= m.columns[m.sets[col.set].key].cost
			m.sets[col.set].keyValue -= m.value[row]
		}
		addScaled(m.dual, cost, m.row(row))
	}
}
