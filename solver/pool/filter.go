package pool

import "slices"

// Threshold holds the three parameters of good standing or of high potential.
// A candidate passes either test during its first Steps processing steps.
type Threshold struct {
	Steps    int     // N*: the recent past that is judged
	Distance float64 // D*: the most that the cost may lie above the best, as a share of it
	Rate     float64 // G*: the share of its cost that the candidate must have shed per step
}

// memory is what the filter knows of a candidate's past.
type memory struct {
	costs                      []float64 // the recent ones, oldest first
	least                      float64
	steps                      int
	sinceBetter, sinceReserved int
}

func (m *memory) record(cost float64, longest int) {
	if m.costs = append(m.costs, cost); len(m.costs) > longest+1 {
		m.costs = m.costs[1:]
	}
	m.sinceBetter++
	m.sinceReserved++
	if m.steps == 0 || cost < m.least {
		m.least, m.sinceBetter = cost, 0
	}
	m.steps++
}

func (m *memory) clone() memory {
	c := *m
	c.costs = slices.Clone(m.costs)
	return c
}

func (m *memory) goodStanding(best float64, t Threshold) bool {
	return m.steps <= t.Steps || m.sinceBetter < t.Steps && m.closeAndGaining(best, t)
}

func (m *memory) highPotential(best float64, t Threshold) bool {
	return m.steps <= t.Steps || m.sinceReserved > t.Steps && m.closeAndGaining(best, t)
}

// closeAndGaining multiplies where the paper divides, because a cost may be 0. The gain is negative after a perturbation.
func (m *memory) closeAndGaining(best float64, t Threshold) bool {
	now, then := m.costs[len(m.costs)-1], m.costs[len(m.costs)-1-t.Steps]
	return now-best < t.Distance*best && then-now > t.Rate*float64(t.Steps)*then
}
