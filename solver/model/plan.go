package model

import (
	"cmp"
	"slices"
)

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
	LeastLost   Objective = "lost" // kg of scrap, plus the other losses at the job's Prices
)

// Ending says why a search ended.
type Ending string

// The endings.
const (
	EndedByProof     Ending = "proof"
	EndedByTime      Ending = "time"
	EndedBySteps     Ending = "steps"
	EndedByEmptyPool Ending = "empty_pool" // the filter dropped every candidate
	EndedByNoGain    Ending = "no_gain"    // an update, or the method paper on whole rolls, found nothing more to gain
	EndedByStop      Ending = "stop"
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
	Ended          Ending    `json:"ended,omitempty"` // empty for a plan that no search made
}

// Cut is a run: one layout over a length of some rolls of a stock line.
type Cut struct {
	Roll   string  `json:"roll"`
	Times  int     `json:"times"`  // 0 means 1; see Quantity
	Strips []Strip `json:"strips"` // from the reference edge
	// Parts is the number of equal lengths that the run is parted into; 0 means 1.
	Parts int `json:"parts,omitempty"`
	// RestID is the stock id that a reusable rest will get.
	RestID string `json:"rest_id,omitempty"`
	Locked bool   `json:"locked,omitempty"`

	// RunKg is the weight of the run's length at the roll's full width; 0 is the whole roll. See Kg.
	RunKg float64 `json:"run_kg,omitempty"`
	// Piece, from 1, is equal for cuts of one stock line that are runs on the same rolls. With 0 the cut has rolls of its own.
	Piece   int    `json:"piece,omitempty"`
	Machine string `json:"machine,omitempty"`
	// RewindID, on the last run of a roll, is the stock id that the rewound remainder will get.
	RewindID string `json:"rewind_id,omitempty"`
	// Number and SetupNumber are those printed for the cut's first roll and for its set-up. With 0 they follow from its place.
	Number      int `json:"number,omitempty"`
	SetupNumber int `json:"setup_number,omitempty"`
	// LabelNumber is likewise that of its first label. The barcodes hold it.
	LabelNumber int `json:"label_number,omitempty"`
}

// Kg returns the weight of the run on one of its rolls.
func (c *Cut) Kg(roll *Roll) float64 { return cmp.Or(c.RunKg, roll.WeightKg) }

// KgOf returns the weight of a band of this width over the run's length.
func (c *Cut) KgOf(roll *Roll, band Width) float64 {
	return c.Kg(roll) * float64(band) / float64(roll.Width)
}

// Quantity is the number of rolls that get the layout.
func (c *Cut) Quantity() int { return max(c.Times, 1) }

// Strip is some neighbouring strips for one order.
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
