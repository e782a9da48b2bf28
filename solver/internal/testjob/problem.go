package testjob

import (
	"math/rand/v2"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

// Medium jobs have plans of some dozens of rolls.
var Medium = Shape{Rolls: 40, Orders: 12, MostCount: 2, NarrowestMm: 50}

// Problem returns the first part of a random medium job. The seed also chooses the objective.
func Problem(seed uint64, setupKg float64) *problem.Problem {
	return problem.Split(Random(seed, Medium), Objective(seed), setupKg)[0]
}

// Objective goes through the objectives.
func Objective(seed uint64) model.Objective {
	return [...]model.Objective{model.LeastWeight, model.LeastWaste, model.FewestRolls, model.LeastCost}[seed%4]
}

// Rand returns a seeded source.
func Rand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 2)) }

// Ample returns a meter that a test should not use up.
func Ample() work.Meter { return work.Limit(nil, 100_000*work.Millisecond) }
