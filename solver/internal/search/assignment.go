// Package search is the stochastic local search of Chasparis, Rossbory and Haunschmid: an assignment of
// strips to rolls, constraints on it, six operations in three modes, and the workers that apply them.
// The paper's objects are rolls here, and its items are strips.
package search

import (
	"slices"

	"slitplan/solver/internal/problem"
)

// Assignment is a candidate: the paper's X. It may break constraints.
type Assignment struct {
	ledger *problem.Ledger
	rolls  []roll // rolls[:used] have strips; the others are blank, ready to be opened
	used   int
	cost   float64
}

type roll struct {
	fill
	strips []problem.Strip // of fixed capacity, so that moves never allocate
}

// fill sums up a roll's strips.
type fill struct {
	stock int
	rest  int64
	count int
}

// spareOrders is how many more orders a roll can take than it started with.
const spareOrders = 12

// Load returns the assignment of the cuts, which follow the ledger.
func Load(start *problem.Ledger, cuts []problem.Cut) *Assignment {
	a := &Assignment{ledger: start.After(cuts), cost: start.Cost(cuts)}
	for _, cut := range cuts {
		rest, count := start.Measure(cut.Stock, cut.Strips)
		for range cut.Times {
			strips := append(make([]problem.Strip, 0, len(cut.Strips)+spareOrders), cut.Strips...)
			a.rolls = append(a.rolls, roll{fill{cut.Stock, rest, count}, strips})
		}
	}
	a.used = len(a.rolls)
	a.addBlanks()
	return a
}

// addBlanks makes room for the rolls that the next moves may open.
func (a *Assignment) addBlanks() {
	for len(a.rolls) < a.used+a.used/8+2*mostRolls {
		a.rolls = append(a.rolls, roll{strips: make([]problem.Strip, 0, 2*spareOrders)})
	}
}

// Clone returns an independent assignment.
func (a *Assignment) Clone() *Assignment {
	c := &Assignment{a.ledger.Clone(), slices.Clone(a.rolls), a.used, a.cost}
	size := 0
	for i := range a.rolls {
		size += cap(a.rolls[i].strips)
	}
	store := make([]problem.Strip, size)
	for i := range c.rolls {
		old := a.rolls[i].strips
		c.rolls[i].strips, store = store[:copy(store, old):cap(old)], store[cap(old):]
	}
	return c
}

// Cuts returns one cut for each used roll.
func (a *Assignment) Cuts() []problem.Cut {
	cuts := make([]problem.Cut, a.used)
	for i := range cuts {
		cuts[i] = problem.Cut{Stock: a.rolls[i].stock, Times: 1, Strips: slices.Clone(a.rolls[i].strips)}
	}
	return cuts
}

// Cost returns the paper's g(X).
func (a *Assignment) Cost() float64 { return a.cost }

// costOf is the objective's share of one roll.
func (a *Assignment) costOf(f fill) float64 {
	if f.count == 0 {
		return 0
	}
	return a.ledger.Stocks[f.stock].CostWith(f.rest)
}

// apply carries out a move.
func (a *Assignment) apply(m *move) {
	a.cost += m.costChange(a)
	for i := range m.rolls[:m.rollCount] {
		change := &m.rolls[i]
		if change.roll == unused {
			change.roll = a.used
			a.used++
			a.ledger.Left[change.after.stock]--
		}
		a.rolls[change.roll].fill = change.after
	}
	for _, e := range m.edits[:m.editCount] {
		r := &a.rolls[m.rolls[e.change].roll]
		r.strips = problem.AddStrips(r.strips, e.order, e.count)
	}
	for _, change := range m.orders[:m.orderCount] {
		a.ledger.Give(change.order, change.kg, change.lossW)
	}
	for i := range m.rolls[:m.rollCount] {
		if m.rolls[i].after.count == 0 {
			a.closeEmptied(m, i)
		}
	}
}

// closeEmptied swaps an emptied roll behind the used ones, and keeps the move's later indices right.
func (a *Assignment) closeEmptied(m *move, change int) {
	at := m.rolls[change].roll
	a.ledger.Left[a.rolls[at].stock]++
	a.used--
	a.rolls[at], a.rolls[a.used] = a.rolls[a.used], a.rolls[at]
	for i := change + 1; i < m.rollCount; i++ {
		if m.rolls[i].roll == a.used {
			m.rolls[i].roll = at
		}
	}
}
