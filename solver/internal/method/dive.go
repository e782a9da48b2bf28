package method

import (
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
)

// dive rounds the relaxation. Where costs come in large steps it aims straight at the next lower one.
func (s *step) dive() {
	d := relax.Dive{Solver: &s.relax, Random: s.thread.Rand, Meter: s.thread, Pace: divePace, Noise: s.spread(diveNoise, diveSpread)}
	if s.nextStep > 0 {
		d.Cutoff, d.Detours = s.Cost(s.record.Cuts)-s.nextStep+problem.Noise(s.record.Cost), diveDetours
		d.Pace = aimedDivePace
	}
	if cuts, found := d.From(s.root); found {
		if s.fresh {
			s.now = s.Evaluate(nil)
		}
		s.moveTo(nil, cuts, 0)
	}
}
