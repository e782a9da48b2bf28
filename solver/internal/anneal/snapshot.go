package anneal

import (
	"slices"

	"slitplan/solver/internal/problem"
)

// snapshot is the best valid state so far.
type snapshot struct {
	rolls         []roll
	used          int
	cost, missing float64
	found         bool
}

func (a *annealer) keepIfBest() {
	missing, b := a.missing, &a.best
	if a.short == 0 {
		missing = 0
	}
	margin := problem.Noise(missing) * 10
	if a.broken > 0 || b.found && (missing > b.missing+margin || missing >= b.missing-margin && a.cost >= b.cost-problem.Noise(b.cost)) {
		return
	}
	b.used, b.cost, b.missing, b.found = a.used, a.cost, missing, true
	for i := range a.rolls[:a.used] {
		b.rolls[i].set(&a.rolls[i])
	}
	a.work += 10 * a.used
}

func (s *snapshot) cuts() []problem.Cut {
	cuts := make([]problem.Cut, s.used)
	for i := range cuts {
		cuts[i] = problem.Cut{Stock: s.rolls[i].stock, Times: 1, Strips: slices.Clone(s.rolls[i].strips)}
	}
	return cuts
}
