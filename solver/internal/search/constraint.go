package search

import (
	"slices"

	"slitplan/solver/internal/problem"
)

// constraint is a rule of the job. Operations and workers know the rules only through this interface,
// so a new rule is one file that calls register; it gets its repairing worker with that.
type constraint interface {
	// breach measures how far the assignment breaks the rule; 0 keeps it.
	breach(a *Assignment) float64
	// change returns what the move would add to the breach.
	change(a *Assignment, m *move) float64
	// blames reports whether a used roll is one of the paper's bad objects.
	blames(a *Assignment, r *roll) bool
}

var constraints []constraint

func register[C constraint](c C) C {
	constraints = append(constraints, c)
	return c
}

// noise is the change of a breach that rounding can cause.
const noise = 1e-9

// rollRule is a constraint that each used roll keeps or breaks by itself.
type rollRule struct {
	keeps func(stock *problem.Stock, f fill) bool
}

func (r *rollRule) broken(a *Assignment, f fill) float64 {
	if f.count == 0 || r.keeps(&a.ledger.Stocks[f.stock], f) {
		return 0
	}
	return 1
}

func (r *rollRule) breach(a *Assignment) float64 {
	sum := 0.0
	for i := range a.rolls[:a.used] {
		sum += r.broken(a, a.rolls[i].fill)
	}
	return sum
}

func (r *rollRule) change(a *Assignment, m *move) float64 {
	sum := 0.0
	for i := range m.rolls[:m.rollCount] {
		sum += r.broken(a, m.rolls[i].after) - r.broken(a, m.rolls[i].before)
	}
	return sum
}

func (r *rollRule) blames(a *Assignment, used *roll) bool { return r.broken(a, used.fill) > 0 }

// orderRule is a constraint on the weight that each order receives.
type orderRule struct {
	broken func(order *problem.Order, gotKg float64) float64
}

func (r *orderRule) breach(a *Assignment) float64 {
	sum := 0.0
	for o, got := range a.ledger.GotKg {
		sum += r.broken(&a.ledger.Orders[o], got)
	}
	return sum
}

func (r *orderRule) change(a *Assignment, m *move) float64 {
	sum := 0.0
	for _, change := range m.orders[:m.orderCount] {
		order, got := &a.ledger.Orders[change.order], a.ledger.GotKg[change.order]
		sum += r.broken(order, got+change.kg) - r.broken(order, got)
	}
	return sum
}

func (r *orderRule) blames(a *Assignment, used *roll) bool {
	return slices.ContainsFunc(used.strips, func(s problem.Strip) bool {
		return r.broken(&a.ledger.Orders[s.Order], a.ledger.GotKg[s.Order]) > 0
	})
}

func beyondTolerance(excess float64) float64 {
	if excess > problem.Tolerance {
		return excess
	}
	return 0
}

// Breach sums up how far the assignment breaks the constraints.
func (a *Assignment) Breach() float64 {
	sum := 0.0
	for _, c := range constraints {
		sum += c.breach(a)
	}
	return sum
}

// Keeps reports whether cuts that were found by other means keep every constraint but the demand.
func Keeps(start *problem.Ledger, cuts []problem.Cut) bool {
	a := &Assignment{ledger: start.After(cuts), rolls: make([]roll, len(cuts)), used: len(cuts)}
	for i, cut := range cuts {
		rest, count := start.Measure(cut.Stock, cut.Strips)
		a.rolls[i] = roll{fill{cut.Stock, rest, count}, cut.Strips}
	}
	return a.brokenRule() == nil
}

func (a *Assignment) brokenRule() constraint {
	for _, c := range constraints {
		if c != demand && c.breach(a) > 0 {
			return c
		}
	}
	return nil
}

// Salvage returns the cuts that remain when bad rolls are dropped until only the demand is broken.
func (a *Assignment) Salvage() []problem.Cut {
	if a.brokenRule() == nil {
		return a.Cuts()
	}
	rest := &Assignment{ledger: a.ledger.Clone(), rolls: slices.Clone(a.rolls[:a.used]), used: a.used}
	for before := -1; rest.used != before; {
		before = rest.used
		for i, c := rest.used-1, rest.brokenRule(); c != nil && i >= 0; i-- {
			if r := &rest.rolls[i]; c.blames(rest, r) {
				rest.ledger.Add(problem.Cut{Stock: r.stock, Strips: r.strips}, -1)
				rest.used--
				*r = rest.rolls[rest.used]
			}
		}
	}
	return rest.Cuts()
}
