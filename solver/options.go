package solver

import (
	"time"

	"slitplan/solver/model"
)

// Method chooses the parts that run in the pool.
type Method string

// The methods. The empty Method is MethodBest.
const (
	MethodBest  Method = "best"
	MethodPaper Method = "paper" // the parts of Chasparis, Rossbory and Haunschmid alone
)

// DefaultTime is how long a search runs when the options give neither Time nor Steps.
const DefaultTime = 10 * time.Second

// Options steer a search. The zero Options are the defaults.
type Options struct {
	// Time is the most that the search may take. Steps replaces it.
	Time time.Duration
	// Steps is a budget of work for each thread, in place of the clock. The same job, Seed, Threads and Steps
	// give the same plan. A step is about a millisecond's work.
	Steps int64
	// Threads is the paper's parallel degree K; 0 is one for each core.
	Threads   int
	Seed      uint64
	Method    Method
	Objective model.Objective
	// SetupKg is the price of one set-up in kg.
	SetupKg float64
	// Start is a plan to continue from. If it passes Check for the job, the result is never worse.
	Start *model.Plan
	// Parameters are the paper's; nil is DefaultParameters.
	Parameters *Parameters
	// OnProgress is called about ten times a second, by one goroutine at a time. It must return quickly.
	OnProgress func(Progress)
}

// Progress is the state of a running search.
type Progress struct {
	Elapsed time.Duration
	Steps   int64
	// Found is false until there is a first plan.
	Found bool
	// The best plan so far, and the proven bound. Value and Bound are in the objective's unit.
	WeightKg, MissingKg float64
	Value, Bound        float64
}

// PanicError reports a fault inside the search. Solve returns it together with the best plan found before, if any.
type PanicError struct {
	Value string
	Stack []byte
}

func (e *PanicError) Error() string { return "internal error in the solver: " + e.Value }
