package search

import (
	"math/rand/v2"

	"slitplan/solver/internal/work"
)

// Process is one processing step: the repairing workers, then local optimisation and perturbation.
// It calls optimised before the perturbation, which may spoil the assignment.
func Process(a *Assignment, settings *Settings, random *rand.Rand, meter work.Meter, optimised func()) {
	a.addBlanks()
	r := &reply{a: a, settings: settings, random: random, meter: meter}
	meter.Spend(3*a.ledger.Size() + 20*a.used)
	if demand.breach(a) > 0 {
		// No operation can give an order its first strip.
		r.serve(Criterion(random.IntN(settings.Criteria)))
	}
	for _, c := range constraints {
		r.repair(c)
	}
	r.optimise()
	optimised()
	r.perturb()
}

// repair is the worker of one constraint.
func (r *reply) repair(c constraint) {
	for range r.settings.RepairSteps {
		for _, op := range operations {
			if r.badRoll(c) == unused || !r.goOn() {
				return
			}
			r.mend(op, c)
		}
	}
}

// optimise is the local-optimisation worker.
func (r *reply) optimise() {
	for i := 0; i < r.settings.LocalSteps && r.goOn(); i++ {
		r.better(operations[r.random.IntN(len(operations))])
	}
}

// perturb is the perturbation worker.
func (r *reply) perturb() {
	if r.random.Float64() >= r.settings.Lambda {
		return
	}
	for i := 0; i < r.settings.PerturbSteps && r.goOn(); i++ {
		r.atRandom(operations[r.random.IntN(len(operations))])
	}
}
