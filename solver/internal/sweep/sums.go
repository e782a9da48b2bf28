package sweep

import (
	"math"
	"slices"
)

// sums tells which costs the rolls from each level on can add up to. Few heavy rolls leave wide gaps between those.
// A nil sums allows any cost.
type sums struct {
	cellsACost float64
	blur       int       // cells by which a sum may be too low, since each roll's cost is rounded down
	next       [][]int32 // by level and cell: the first sum from that cell on
}

// newSums covers plans up to a cost. It returns nil where a roll's cost depends on its layout.
func newSums(s *Sweep, most float64) *sums {
	if s.ledger.Credits() {
		return nil
	}
	cells := s.care.sumCells / (len(s.rolls) + 1)
	t := &sums{cellsACost: float64(cells-1) / most, next: rows[int32](len(s.rolls)+1, cells)}
	cheapest := math.Inf(1)
	for cell := 1; cell < cells; cell++ {
		t.next[len(s.rolls)][cell] = math.MaxInt32
	}
	for r, roll := range slices.Backward(s.rolls) {
		cost := s.ledger.Stocks[roll.stock].Cost
		cheapest = min(cheapest, cost)
		size, without := int(min(cost, 2*most)*t.cellsACost), t.next[r+1]
		for cell := range t.next[r] {
			t.next[r][cell] = int32(min(int(without[cell]), int(without[max(cell-size, 0)])+size))
		}
	}
	t.blur = 1 + int(min(most/cheapest, float64(len(s.rolls))))
	s.meter.Spend(s.care.sumCells)
	return t
}

// reach reports whether the rolls from a level on may cost between low and high together.
func (t *sums) reach(level int, low, high float64) bool {
	if t == nil {
		return true
	}
	cell := max(int(low*t.cellsACost)-t.blur, 0)
	return cell >= len(t.next[level]) || float64(t.next[level][cell]) <= high*t.cellsACost
}
