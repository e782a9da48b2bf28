package solver

import (
	"cmp"
	"fmt"
	"runtime"
	"slices"
	"time"

	"slitplan/solver/model"
)

// Method chooses the parts that run in the pool.
type Method string

// The methods. The empty Method is MethodBest.
const (
	MethodBest  Method = "best"
	MethodPaper Method = "paper" // the parts of Chasparis, Rossbory and Haunschmid alone, on whole rolls
)

// DefaultTime is how long a search runs when the options give neither Time nor Steps.
const DefaultTime = 10 * time.Second

// Options steer a search. The zero Options are the defaults.
type Options struct {
	// Time is the most that the search may take. Steps replaces it.
	Time time.Duration
	// Steps is a budget of work for each thread, in place of the clock. The same job, Seed, Threads and Steps
	// give the same plan. 20,000 steps are about a second's work.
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
	// Update keeps the cuts of Start that are still valid, and serves what has changed while disturbing few rolls.
	// It ends as soon as it stops gaining, and always uses MethodBest.
	Update bool
	// Parameters are the paper's; nil is DefaultParameters.
	Parameters *Parameters
	// OnProgress is called about ten times a second, by one goroutine at a time. It must return quickly.
	OnProgress func(Progress)
}

func (o Options) updates() bool { return o.Update && o.Start != nil }

var objectives = []model.Objective{model.LeastWeight, model.LeastWaste, model.FewestRolls, model.LeastCost, model.LeastLost}

// completed checks the options, and fills in their defaults.
func (o Options) completed() (Options, error) {
	const mostThreads, mostSteps = 256, 1e13
	o.Time, o.Threads = cmp.Or(o.Time, DefaultTime), cmp.Or(o.Threads, runtime.GOMAXPROCS(0))
	o.Method, o.Objective = cmp.Or(o.Method, MethodBest), cmp.Or(o.Objective, model.LeastWeight)
	switch {
	case o.Time < 0:
		return o, fmt.Errorf("the time is %v: give a positive time", o.Time)
	case o.Steps < 0 || o.Steps > mostSteps:
		return o, fmt.Errorf("the number of steps is %d: give a number from 1 to %.0f", o.Steps, mostSteps)
	case o.Threads < 0 || o.Threads > mostThreads:
		return o, fmt.Errorf("the number of threads is %d: give a number from 1 to %d", o.Threads, mostThreads)
	case o.Method != MethodBest && o.Method != MethodPaper:
		return o, fmt.Errorf("the method is %q: choose best or paper", o.Method)
	case !slices.Contains(objectives, o.Objective):
		return o, fmt.Errorf("the objective is %q: choose weight, waste, rolls, cost or lost", o.Objective)
	case !(o.SetupKg >= 0 && o.SetupKg <= model.MaxRollKg):
		return o, fmt.Errorf("the price of a set-up is %v kg: give a number from 0 to %.0f", o.SetupKg, model.MaxRollKg)
	}
	o.Parameters = new(*cmp.Or(o.Parameters, new(DefaultParameters())))
	for _, parameter := range o.Parameters.List() {
		if err := parameter.Set(parameter.Get()); err != nil {
			return o, err
		}
	}
	return o, nil
}

// missingPrices lists the rolls that the objective "cost" would take for free.
func missingPrices(job *model.Job, objective model.Objective) (faults model.Faults) {
	if objective != model.LeastCost {
		return nil
	}
	job, ordered := job.Effective(), map[string]bool{}
	for i := range job.Orders {
		for _, material := range append([]string{job.Orders[i].Material}, job.Orders[i].Accepts...) {
			ordered[material] = ordered[material] || !job.Orders[i].Excluded
		}
	}
	for i := range job.Rolls {
		if roll := &job.Rolls[i]; roll.PricePerKg == 0 && !roll.Excluded && ordered[roll.Material] {
			faults = append(faults, model.Fault{
				Table: model.TableStock, Row: i, ID: roll.ID, Field: model.FieldPrice,
				Message: model.Say("it has no price. Enter one, exclude the roll, or choose another objective than cost."),
			})
		}
	}
	return faults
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
