package solver

import (
	"fmt"
	"math"

	"slitplan/solver/model"
)

// Parameters are those of the paper. Start from DefaultParameters; List describes each.
type Parameters struct {
	Criteria          int     `json:"criteria"`
	PoolSize          int     `json:"pool_size"`
	ReserveSize       int     `json:"reserve_size"`
	RepairSteps       int     `json:"repair_steps"`
	LocalSteps        int     `json:"local_steps"`
	PerturbSteps      int     `json:"perturb_steps"`
	Lambda            float64 `json:"lambda"`
	Zeta              float64 `json:"zeta"`
	BetterTrials      int     `json:"better_trials"`
	ConstraintTrials  int     `json:"constraint_trials"`
	RandomTrials      int     `json:"random_trials"`
	StandingSteps     int     `json:"standing_steps"`
	StandingDistance  float64 `json:"standing_distance"`
	StandingRate      float64 `json:"standing_rate"`
	PotentialSteps    int     `json:"potential_steps"`
	PotentialDistance float64 `json:"potential_distance"`
	PotentialRate     float64 `json:"potential_rate"`
}

// DefaultParameters returns the tuned values.
func DefaultParameters() Parameters {
	return Parameters{
		Criteria: 3, PoolSize: 3, ReserveSize: 8,
		RepairSteps: 20, LocalSteps: 50, PerturbSteps: 3, Lambda: 0.02, Zeta: 1e-4,
		BetterTrials: 8, ConstraintTrials: 12, RandomTrials: 20,
		StandingSteps: 400, StandingDistance: 0.05, StandingRate: -1e-3,
		PotentialSteps: 25, PotentialDistance: 0.02, PotentialRate: -1e-4,
	}
}

// Parameter describes one field of Parameters, so that flags and forms need not list them again.
type Parameter struct {
	Name     string // as a flag, such as "pool-size"
	Symbol   string // in the paper
	Help     model.Message
	Min, Max float64
	whole    *int
	fraction *float64
}

// List describes the parameters. Each entry reads and writes its field of p.
func (p *Parameters) List() []Parameter {
	const most = 1_000_000
	return []Parameter{
		{"criteria", "f", model.Say("Fitness criteria that fill the pool"), 1, 3, &p.Criteria, nil},
		{"pool-size", "|P|/K", model.Say("Candidates in the main pool, for each thread"), 1, 100, &p.PoolSize, nil},
		{"reserve-size", "|R|", model.Say("Candidates in the reserve pool"), 0, 1000, &p.ReserveSize, nil},
		{"repair-steps", "N_con", model.Say("Rounds of operations in a repairing worker"), 1, most, &p.RepairSteps, nil},
		{"local-steps", "N_loc", model.Say("Operations in the local-optimisation worker"), 1, most, &p.LocalSteps, nil},
		{"perturb-steps", "N_per", model.Say("Operations in the perturbation worker"), 0, most, &p.PerturbSteps, nil},
		{"lambda", "λ", model.Say("Chance of a perturbation"), 0, 1, nil, &p.Lambda},
		{"zeta", "ζ", model.Say("Allowance for cost-free operations, as a share of the cost"), 0, 1, nil, &p.Zeta},
		{"better-trials", "N_br", model.Say("Trials of a better reply"), 1, 100, &p.BetterTrials, nil},
		{"constraint-trials", "N_con_trials", model.Say("Trials of a constraint reply"), 1, 100, &p.ConstraintTrials, nil},
		{"random-trials", "N_rand", model.Say("Trials of a random reply"), 1, 10_000, &p.RandomTrials, nil},
		{"standing-steps", "N_gs", model.Say("Steps over which good standing is judged"), 1, 100_000, &p.StandingSteps, nil},
		{"standing-distance", "D_gs", model.Say("Largest distance from the best for good standing"), 0, 100, nil, &p.StandingDistance},
		{"standing-rate", "G_gs", model.Say("Least progress a step for good standing"), -1, 1, nil, &p.StandingRate},
		{"potential-steps", "N_hp", model.Say("Steps over which high potential is judged"), 1, 100_000, &p.PotentialSteps, nil},
		{"potential-distance", "D_hp", model.Say("Largest distance from the best for high potential"), 0, 100, nil, &p.PotentialDistance},
		{"potential-rate", "G_hp", model.Say("Least progress a step for high potential"), -1, 1, nil, &p.PotentialRate},
	}
}

// Whole reports whether the parameter takes whole numbers only.
func (p Parameter) Whole() bool { return p.whole != nil }

// Get returns the parameter's value.
func (p Parameter) Get() float64 {
	if p.Whole() {
		return float64(*p.whole)
	}
	return *p.fraction
}

// Set changes the parameter's value, unless it is out of range.
func (p Parameter) Set(value float64) error {
	switch {
	case !(value >= p.Min && value <= p.Max):
		return fmt.Errorf("%s is %v: give a number from %v to %v", p.Name, value, model.Number(p.Min), model.Number(p.Max))
	case !p.Whole():
		*p.fraction = value
	case value != math.Trunc(value):
		return fmt.Errorf("%s is %v: give a whole number", p.Name, value)
	default:
		*p.whole = int(value)
	}
	return nil
}
