package model

import "slices"

// Status says how good a plan is known to be.
type Status string

// The statuses of a plan.
const (
	Optimal  Status = "optimal"  // proven best for its objective
	Feasible Status = "feasible" // serves every order
	Partial  Status = "partial"  // leaves orders unmet
)

// Objective is what a plan makes least. The empty Objective is LeastWeight.
type Objective string

// The objectives.
const (
	LeastWeight Objective = "weight" // kg of the rolls cut
	LeastWaste  Objective = "waste"  // kg cut, less the reusable rests
	FewestRolls Objective = "rolls"
	LeastCost   Objective = "cost" // weight times price of the rolls cut
)

// Plan says how to slit which rolls.
type Plan struct {
	Format       int     `json:"format"`
	Status       Status  `json:"status"`
	WeightKg     float64 `json:"weight_kg"`
	LowerBoundKg float64 `json:"lower_bound_kg"` // on weight, whatever the objective
	// ObjectiveValue and ObjectiveBound are in the objective's unit, without the price of set-ups.
	Objective      Objective `json:"objective,omitempty"`
	ObjectiveValue float64   `json:"objective_value,omitempty"`
	ObjectiveBound float64   `json:"objective_bound,omitempty"`
	Cuts           []Cut     `json:"cuts"` // in cutting order
	Unmet          []Unmet   `json:"unmet"`
}

// Cut gives one layout to some rolls of a stock line.
type Cut struct {
	Roll   string  `json:"roll"`
	Times  int     `json:"times"`  // 0 means 1; see Quantity
	Strips []Strip `json:"strips"` // from the reference edge
	// Parts is the number of equal lengths that each roll is parted into; 0 means 1.
	Parts int `json:"parts,omitempty"`
	// RestID is the stock id that a reusable rest will get.
	RestID string `json:"rest_id,omitempty"`
	Locked bool   `json:"locked,omitempty"`
}

// Quantity is the number of rolls that get the layout.
func (c *Cut) Quantity() int { return max(c.Times, 1) }

// Strip is a run of neighbouring strips for one order.
type Strip struct {
	Order string `json:"order"`
	Count int    `json:"count"`
}

// Clone returns a copy that shares nothing with the plan.
func (p *Plan) Clone() *Plan {
	c := *p
	c.Cuts, c.Unmet = cloneCuts(p.Cuts), slices.Clone(p.Unmet)
	return &c
}

func cloneCuts(cuts []Cut) []Cut {
	cuts = slices.Clone(cuts)
	for i := range cuts {
		cuts[i].Strips = slices.Clone(cuts[i].Strips)
	}
	return cuts
}
