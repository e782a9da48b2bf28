// Package simplex solves small linear programmes that grow and change between solves: it keeps its basis
// when columns or rows are added and when bounds move. The inverse is dense, so rows should number in the hundreds.
package simplex

import (
	"math"
	"slices"
)

// Entry is a column's coefficient in one row.
type Entry struct {
	Row   int32
	Value float64
}

// Term is a row's coefficient for one column.
type Term struct {
	Column int
	Value  float64
}

// LP makes the cost of its columns least, with each column and each row's sum between its bounds. The zero LP is empty.
type LP struct {
	columns []column    // the caller's, and one slack for each row, which holds the row's sum
	slacks  []int       // by row
	basis   []int       // the column at each place
	inverse [][]float64 // by row of the programme, then by place
	duals   []float64
	along   []float64 // the entering column, by place
	arena   []Entry
	cursor  int // where pricing goes on
	pivots  int // since the inverse was built
}

type column struct {
	entries         []Entry
	cost, low, high float64
	value           float64
	place           int // in the basis, or -1
}

// Reset empties the programme, and keeps its memory.
func (lp *LP) Reset() {
	*lp = LP{
		columns: lp.columns[:0], slacks: lp.slacks[:0], basis: lp.basis[:0], inverse: lp.inverse[:0],
		duals: lp.duals[:0], along: lp.along[:0], arena: lp.arena[:0],
	}
}

// AddColumn adds a column, which starts at its finite lower bound, and returns its number.
func (lp *LP) AddColumn(cost, low, high float64, entries ...Entry) int {
	first := len(lp.arena)
	lp.arena = append(lp.arena, entries...)
	lp.columns = append(lp.columns, column{slices.Clip(lp.arena[first:]), cost, low, high, low, -1})
	return len(lp.columns) - 1
}

// AddRow adds a row with terms for columns that are there already, and returns its number.
func (lp *LP) AddRow(low, high float64, terms ...Term) int32 {
	row := int32(len(lp.slacks))
	slack := lp.AddColumn(0, low, high, Entry{row, -1})
	lp.columns[slack].place, lp.columns[slack].value = int(row), 0
	lp.slacks, lp.basis = append(lp.slacks, slack), append(lp.basis, slack)
	lp.duals, lp.along = append(lp.duals, 0), append(lp.along, 0)
	for r := range lp.inverse {
		sum := 0.0
		for _, term := range terms {
			if place := lp.columns[term.Column].place; place >= 0 {
				sum += term.Value * lp.inverse[r][place]
			}
		}
		lp.inverse[r] = append(lp.inverse[r], sum)
	}
	lp.inverse = slices.Grow(lp.inverse, 1)[:row+1]
	last := slices.Grow(lp.inverse[row][:0], int(row)+1)[:row+1]
	clear(last)
	last[row], lp.inverse[row] = -1, last
	for _, term := range terms {
		c := &lp.columns[term.Column]
		c.entries = append(c.entries, Entry{row, term.Value})
	}
	return row
}

// SetBounds moves a column's bounds.
func (lp *LP) SetBounds(col int, low, high float64) {
	c := &lp.columns[col]
	if c.low, c.high = low, high; c.place < 0 {
		c.value = min(max(c.value, low), high)
	}
}

// SetCost changes a column's cost.
func (lp *LP) SetCost(col int, cost float64) { lp.columns[col].cost = cost }

// SetRowBounds moves a row's bounds.
func (lp *LP) SetRowBounds(row int32, low, high float64) { lp.SetBounds(lp.slacks[row], low, high) }

// StartAt gives a new column a first value within its bounds. It keeps that value unless another is better.
func (lp *LP) StartAt(col int, value float64) {
	c := &lp.columns[col]
	c.value = min(max(value, c.low), c.high)
}

// Rows returns the number of rows.
func (lp *LP) Rows() int { return len(lp.slacks) }

// Value returns a column's value.
func (lp *LP) Value(col int) float64 { return lp.columns[col].value }

// Sum returns a row's sum.
func (lp *LP) Sum(row int32) float64 { return lp.Value(lp.slacks[row]) }

// Dual returns what one more unit of the row's sum would cost after a solve that ended Optimal,
// or would add to the breaches after one that ended Infeasible.
func (lp *LP) Dual(row int32) float64 { return lp.duals[row] }

// Cost returns the cost of the present values.
func (lp *LP) Cost() (cost float64) {
	for i := range lp.columns {
		cost += lp.columns[i].cost * lp.columns[i].value
	}
	return cost
}

// breach is how far the value lies above its upper bound or, negative, below its lower.
func (c *column) breach() float64 {
	slack := feasibility * (1 + 1e-3*math.Abs(c.value))
	switch {
	case c.value > c.high+slack:
		return c.value - c.high
	case c.value < c.low-slack:
		return c.value - c.low
	}
	return 0
}
