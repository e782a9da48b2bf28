package relax

import "math"

func (m *master) row(r int) []float64 { return m.inverse[r*m.rows : (r+1)*m.rows] }

// enter brings a column into the basis, and returns the work that took.
func (m *master) enter(entering int) (spent int) {
	col := &m.columns[entering]
	reduced := m.reducedCost(col)
	m.transform(col)
	m.rateKeys(col)
	row, leavingSet, step := m.ratioTest()
	spent = 100 + m.rows*(10+2*len(col.entries))
	m.pivots++
	if row < 0 && leavingSet == noSet {
		// Nothing is unbounded here, so rounding has spoiled the inverse.
		return spent + m.refactor()
	}
	addScaled(m.value, -step, m.direction)
	for _, s := range m.touched {
		m.sets[s].keyValue += step * m.sets[s].rate
	}
	col.basic = true
	if row < 0 {
		if row = m.demoteKey(leavingSet); row < 0 {
			s := &m.sets[leavingSet]
			m.columns[s.key].basic, s.key, s.keyValue = false, int32(entering), step
			return spent
		}
	}
	m.columns[m.basis[row]].basic, m.basis[row], m.value[row] = false, int32(entering), step
	spent += m.eliminate(row)
	addScaled(m.dual, reduced, m.row(row))
	return spent
}

// transform sets direction to the column, less its set's key, in terms of the basis.
func (m *master) transform(col *column) {
	var key []entry
	if col.set != noSet {
		key = m.columns[m.sets[col.set].key].entries
	}
	for r := range m.direction {
		row, sum := m.row(r), 0.0
		for _, e := range col.entries {
			sum += row[e.row] * e.value
		}
		for _, e := range key {
			sum -= row[e.row] * e.value
		}
		if math.Abs(sum) < 1e-12 {
			sum = 0
		}
		m.direction[r] = sum
	}
}

// rateKeys finds how fast each key changes as the column enters.
func (m *master) rateKeys(col *column) {
	for _, s := range m.touched {
		if int(s) < len(m.sets) {
			m.sets[s].rate, m.sets[s].touched = 0, false
		}
	}
	m.touched = m.touched[:0]
	m.rateKey(col.set, -1)
	for r, d := range m.direction {
		if d != 0 {
			m.rateKey(m.columns[m.basis[r]].set, d)
		}
	}
}

func (m *master) rateKey(id int32, rate float64) {
	if id == noSet {
		return
	}
	s := &m.sets[id]
	if s.rate += rate; !s.touched {
		s.touched, m.touched = true, append(m.touched, id)
	}
}

// ratioTest is Harris's: among the variables that reach zero about first, it takes the largest pivot.
func (m *master) ratioTest() (row int, leavingSet int32, step float64) {
	limit := math.Inf(1)
	for r, d := range m.direction {
		if d > pivotTolerance {
			limit = min(limit, (max(m.value[r], 0)+valueTolerance)/d)
		}
	}
	for _, id := range m.touched {
		if s := &m.sets[id]; -s.rate > pivotTolerance {
			limit = min(limit, (max(s.keyValue, 0)+valueTolerance)/-s.rate)
		}
	}
	row, leavingSet = -1, noSet
	size := pivotTolerance
	for r, d := range m.direction {
		if d > size && m.value[r] <= limit*d {
			row, size, step = r, d, max(m.value[r], 0)/d
		}
	}
	for _, id := range m.touched {
		if s := &m.sets[id]; -s.rate > size && s.keyValue <= limit*-s.rate {
			row, leavingSet, size, step = -1, id, -s.rate, max(s.keyValue, 0)/-s.rate
		}
	}
	return row, leavingSet, step
}

// demoteKey lets a basic column of the set take over as key, and returns the row in which the old key then
// stands. It returns -1 when the set has no column in the working basis.
func (m *master) demoteKey(id int32) int {
	row := -1
	for r, c := range m.basis {
		switch {
		case m.columns[c].set != id:
		case row < 0:
			row = r
		default:
			addScaled(m.row(row), 1, m.row(r))
		}
	}
	if row < 0 {
		return -1
	}
	for i, factor := range m.row(row) {
		m.row(row)[i] = -factor
	}
	s := &m.sets[id]
	m.direction[row] = -s.rate
	s.key, m.basis[row] = m.basis[row], s.key
	s.keyValue = m.value[row]
	return row
}

// eliminate updates the inverse for direction entering at a row, and returns the work that took.
func (m *master) eliminate(at int) (spent int) {
	pivot, scale := m.row(at), 1/m.direction[at]
	m.nonzero = m.nonzero[:0]
	for i, factor := range pivot {
		if math.Abs(factor) < 1e-13 {
			pivot[i] = 0
		} else {
			pivot[i], m.nonzero = factor*scale, append(m.nonzero, int32(i))
		}
	}
	for r, d := range m.direction {
		if d == 0 || r == at {
			continue
		}
		if row := m.row(r); 2*len(m.nonzero) > m.rows {
			addScaled(row, -d, pivot)
			spent += m.rows / 3
		} else {
			for _, i := range m.nonzero {
				row[i] -= d * pivot[i]
			}
			spent += len(m.nonzero) * 2 / 3
		}
	}
	return spent + 3*m.rows
}

func addScaled(to []float64, scale float64, from []float64) {
	from = from[:len(to)]
	i := 0
	for ; i+4 <= len(to); i += 4 {
		t, f := to[i:i+4:i+4], from[i:i+4:i+4]
		t[0] += scale * f[0]
		t[1] += scale * f[1]
		t[2] += scale * f[2]
		t[3] += scale * f[3]
	}
	for ; i < len(to); i++ {
		to[i] += scale * from[i]
	}
}
