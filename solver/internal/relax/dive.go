package relax

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Dive rounds a relaxation to whole rolls: it fixes the layouts that the relaxation uses most, and solves again.
type Dive struct {
	Solver *Solver
	Random *rand.Rand
	Meter  work.Meter
	// Cutoff is the cost that a plan must not exceed; 0 is none. Where the bound passes it, the dive backs up.
	Cutoff float64
	// Detours is how often it may back up.
	Detours int
	// Noise blurs the choice of layouts, in rolls.
	Noise float64
	// Pace is the share of the used layouts that each step fixes; at least one is.
	Pace float64

	tabu map[uint64]bool
}

// From returns the cuts that the dive reached. Without a cutoff they may leave orders short.
func (d *Dive) From(r *Relaxation) (cuts []problem.Cut, found bool) {
	d.tabu = map[uint64]bool{}
	return d.descend(r, d.Cutoff)
}

func (d *Dive) descend(r *Relaxation, cutoff float64) ([]problem.Cut, bool) {
	for try := 0; try < choicesTried && d.Meter.Spend(r.Ledger.Size()); try++ {
		ledger := r.Ledger.Clone()
		fixed := d.fix(r, ledger, try > 0)
		if len(fixed) == 0 {
			break
		}
		if rest, found := d.after(r, ledger, cutoff-ledger.Cost(fixed)); found {
			return append(rest, fixed...), true
		}
		if d.Detours--; d.Detours < 0 {
			break
		}
		if len(fixed) == 1 {
			key := problem.HashCut(fixed[0].Stock, fixed[0].Strips)
			d.tabu[key] = true
			defer delete(d.tabu, key)
		}
	}
	return nil, d.Cutoff == 0
}

func (d *Dive) after(parent *Relaxation, ledger *problem.Ledger, cutoff float64) ([]problem.Cut, bool) {
	if d.Cutoff == 0 {
		cutoff = 0
	} else if cutoff < 0 {
		return nil, false
	}
	if len(ledger.Open()) == 0 {
		return nil, true
	}
	if d.Cutoff > 0 && cutoff == 0 {
		return nil, false
	}
	r := d.Solver.Solve(ledger, Goal{Hints: parent.Hints(), Prices: &parent.Prices, Cutoff: cutoff, Gap: d.gap()}, d.Meter)
	if d.Cutoff > 0 && (r.Bound > cutoff || r.Short || r.Value > cutoff+d.gap()*r.Value) {
		return nil, false
	}
	return d.descend(r, cutoff)
}

// gap is fine where the dive has little to lose before it passes the cutoff.
func (d *Dive) gap() float64 {
	if d.Cutoff > 0 {
		return aimedDiveGap
	}
	return freeDiveGap
}

// fix adds the chosen layouts to the ledger and returns them.
func (d *Dive) fix(r *Relaxation, ledger *problem.Ledger, single bool) []problem.Cut {
	type choice struct {
		Use
		score float64
	}
	var choices []choice
	for _, use := range r.Uses {
		if !d.tabu[problem.HashCut(use.Stock, use.Strips)] {
			choices = append(choices, choice{use, min(use.Amount, 1+use.Amount/1000) + d.Noise*d.Random.Float64()})
		}
	}
	slices.SortFunc(choices, func(a, b choice) int { return cmp.Compare(b.score, a.score) })
	var fixed []problem.Cut
	const whole = 1 - 1e-4
	for _, c := range choices {
		if len(fixed) > 0 && (single || float64(len(fixed)) >= d.Pace*float64(len(r.Uses))) {
			break
		}
		cut := ledger.Trimmed(c.Cut)
		if cut.Strips == nil || len(fixed) > 0 && c.Amount < whole {
			continue
		}
		// The last roll of a much-used layout is left open, since the rounding needs some freedom.
		cut.Times = min(ledger.MostTimes(cut), max(1, int(math.Floor(c.Amount+1-whole))-1))
		ledger.Add(cut, cut.Times)
		fixed = append(fixed, cut)
	}
	return fixed
}
