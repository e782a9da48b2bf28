// Package model defines a slitting job and its plan, and checks one against the other.
// Check shares no arithmetic with the search, so that a fault in one cannot hide in the other.
package model

import (
	"maps"
	"slices"
)

// Format is the version of the job and plan JSON.
const Format = 1

// Job is the stock, the orders and the rules to plan by.
type Job struct {
	Format int     `json:"format"`
	Name   string  `json:"name,omitempty"`
	Rules  Rules   `json:"rules,omitzero"`
	Rolls  []Roll  `json:"rolls"`
	Orders []Order `json:"orders"`
	Groups []Group `json:"groups,omitempty"`
	// Locked cuts appear in every plan as they are; the solver plans the remainder.
	Locked []Cut `json:"locked,omitempty"`
}

// Roll is a stock line: one roll, or several equal ones.
type Roll struct {
	ID       string  `json:"id"`
	Width    Width   `json:"width_mm"`
	WeightKg float64 `json:"weight_kg"`       // of one roll
	Count    int     `json:"count,omitempty"` // 0 means 1; see Quantity
	Material string  `json:"material,omitempty"`
	LossWKg  float64 `json:"loss_w_kg,omitempty"`
	Rules
	LengthM    float64 `json:"length_m,omitempty"` // for the printouts; 0 is unknown
	PricePerKg float64 `json:"price_per_kg,omitempty"`
	Location   string  `json:"location,omitempty"`
	UseFirst   bool    `json:"use_first,omitempty"`
	Excluded   bool    `json:"excluded,omitempty"`
	Notes      []Note  `json:"notes,omitempty"`
	// Unread holds the text of cells that could not be read, until the planner mends them.
	Unread map[Field]string `json:"unread,omitempty"`
}

// Quantity is the number of rolls in the stock line.
func (r *Roll) Quantity() int { return max(r.Count, 1) }

// KgOf returns the weight of a band of this width over the roll's whole length.
func (r *Roll) KgOf(band Width) float64 { return r.WeightKg * float64(band) / float64(r.Width) }

// Order asks for a weight of strips of one width.
type Order struct {
	ID          string  `json:"id"`
	Width       Width   `json:"width_mm"`
	WeightKg    float64 `json:"weight_kg"`
	MaxWeightKg float64 `json:"max_weight_kg,omitempty"` // 0 is no cap
	Material    string  `json:"material,omitempty"`
	Group       string  `json:"group,omitempty"`
	// Priority decides who goes short: 1 is served first, then 2, and 0 (none) last.
	Priority int `json:"priority,omitempty"`
	// MaxCoilKg limits one finished strip coil; a heavier strip is parted. 0 is no limit.
	MaxCoilKg float64 `json:"max_coil_kg,omitempty"`
	Excluded  bool    `json:"excluded,omitempty"`
	Notes     []Note  `json:"notes,omitempty"`
	// Unread holds the text of cells that could not be read, until the planner mends them.
	Unread map[Field]string `json:"unread,omitempty"`
}

// Group limits the mean core loss of its orders.
type Group struct {
	ID         string  `json:"id"`
	MaxLossWKg float64 `json:"max_loss_w_kg"`
}

// Note is a column that planning does not use, such as the customer. It is carried to the reports.
type Note struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// Clone returns a copy that shares nothing with the job.
func (j *Job) Clone() *Job {
	c := *j
	c.Rules, c.Groups, c.Locked = j.Rules.clone(), slices.Clone(j.Groups), cloneCuts(j.Locked)
	c.Rolls, c.Orders = slices.Clone(j.Rolls), slices.Clone(j.Orders)
	for i := range c.Rolls {
		c.Rolls[i] = c.Rolls[i].Clone()
	}
	for i := range c.Orders {
		c.Orders[i] = c.Orders[i].Clone()
	}
	return &c
}

// Clone returns a copy that shares nothing with the roll.
func (r *Roll) Clone() Roll {
	c := *r
	c.Rules, c.Notes, c.Unread = r.clone(), slices.Clone(r.Notes), maps.Clone(r.Unread)
	return c
}

// Clone returns a copy that shares nothing with the order.
func (o *Order) Clone() Order {
	c := *o
	c.Notes, c.Unread = slices.Clone(o.Notes), maps.Clone(o.Unread)
	return c
}

// Index finds a job's rolls and orders by id. It points into the job.
type Index struct {
	Rolls  map[string]*Roll
	Orders map[string]*Order
}

// Index returns the job's rolls and orders by id.
func (j *Job) Index() Index {
	index := Index{make(map[string]*Roll, len(j.Rolls)), make(map[string]*Order, len(j.Orders))}
	for i := range j.Rolls {
		index.Rolls[j.Rolls[i].ID] = &j.Rolls[i]
	}
	for i := range j.Orders {
		index.Orders[j.Orders[i].ID] = &j.Orders[i]
	}
	return index
}
