// Package model defines a slitting job and its plan, and checks one against the other.
// Check shares no arithmetic with the search, so that a fault in one cannot hide in the other.
package model

import (
	"maps"
	"math"
	"slices"
)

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

	Prices Prices `json:"prices,omitzero"`
	// Machines are the slitters. With any, every cut names one.
	Machines []Machine `json:"machines,omitempty"`
	// Tolerance, Substitutes and Horizon are rules for all orders; Effective applies them.
	Tolerance   Tolerance    `json:"tolerance,omitzero"`
	Substitutes []Substitute `json:"substitutes,omitempty"`
	Horizon     Date         `json:"horizon,omitempty"` // orders due later are fillers
	// DensityKgM3 gives lengths and diameters where thicknesses are known; 0 is unknown.
	DensityKgM3 float64 `json:"density_kg_m3,omitempty"`
	// ByLength marks a job whose sheets gave metres only. Each of its kg stands for a square metre.
	ByLength bool `json:"by_length,omitempty"`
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
	ThicknessMm float64  `json:"thickness_mm,omitempty"` // 0 is unknown
	Machines    []string `json:"machines,omitempty"`     // the only ones that may cut it; none is all
	Received    Date     `json:"received,omitempty"`     // among equal plans, older rolls go first
	Core        Width    `json:"core_mm,omitempty"`      // inner diameter; 0 is unknown
	LengthM     float64  `json:"length_m,omitempty"`     // 0 is unknown; see Job.LengthM
	PricePerKg  float64  `json:"price_per_kg,omitempty"`
	Location    string   `json:"location,omitempty"`
	UseFirst    bool     `json:"use_first,omitempty"`
	Excluded    bool     `json:"excluded,omitempty"`
	Notes       []Note   `json:"notes,omitempty"`
	// Unread holds the text of cells that could not be read, until the planner mends them.
	Unread map[Field]string `json:"unread,omitempty"`
}

// Quantity is the number of rolls in the stock line.
func (r *Roll) Quantity() int { return max(r.Count, 1) }

// KgOf returns the weight of a band of this width over the roll's whole length.
func (r *Roll) KgOf(band Width) float64 { return r.WeightKg * float64(band) / float64(r.Width) }

// LengthM returns the roll's length as stated, or from its thickness and the job's density; 0 is unknown.
func (j *Job) LengthM(roll *Roll) float64 {
	widthM := roll.Width.Mm() / 1000
	switch {
	case roll.LengthM > 0 || widthM <= 0:
		return roll.LengthM
	case j.ByLength:
		return roll.WeightKg / widthM
	case j.DensityKgM3 > 0 && roll.ThicknessMm > 0:
		return roll.WeightKg / (j.DensityKgM3 * widthM * roll.ThicknessMm / 1000)
	}
	return 0
}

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
	MinCoilKg float64 `json:"min_coil_kg,omitempty"`
	// CoilLengthM is the length of each finished coil or reel; see Job.CoilRange. 0 is any.
	CoilLengthM float64 `json:"coil_length_m,omitempty"`
	// MinWeightKg is the weight from which the order counts as served; nil is WeightKg.
	MinWeightKg *float64 `json:"min_weight_kg,omitempty"`
	// Optional marks a filler, which need get nothing.
	Optional    bool     `json:"optional,omitempty"`
	Accepts     []string `json:"accepts,omitempty"`      // further materials that may serve it
	Machines    []string `json:"machines,omitempty"`     // the only ones that may cut it; none is all
	ThicknessMm float64  `json:"thickness_mm,omitempty"` // 0 is unknown
	Due         Date     `json:"due,omitempty"`
	Core        Width    `json:"core_mm,omitempty"` // inner diameter of its coils; 0 is unknown
	Excluded    bool     `json:"excluded,omitempty"`
	Notes       []Note   `json:"notes,omitempty"`
	// Unread holds the text of cells that could not be read, until the planner mends them.
	Unread map[Field]string `json:"unread,omitempty"`
}

// LeastKg returns the weight from which the order is served. The job's rules count only in an order of Job.Effective.
func (o *Order) LeastKg() float64 {
	switch {
	case o.Optional:
		return 0
	case o.MinWeightKg != nil:
		return *o.MinWeightKg
	}
	return o.WeightKg
}

// MostKg returns the order's cap, which may be +Inf. The job's rules count only in an order of Job.Effective.
func (o *Order) MostKg() float64 {
	switch {
	case o.MaxWeightKg > 0:
		return o.MaxWeightKg
	case o.Optional:
		return o.WeightKg
	}
	return math.Inf(1)
}

// Takes reports whether rolls of this material may serve the order.
func (o *Order) Takes(material string) bool {
	return material == o.Material || slices.Contains(o.Accepts, material)
}

// Group limits the mean core loss of its orders.
type Group struct {
	ID         string  `json:"id"`
	MaxLossWKg float64 `json:"max_loss_w_kg"`
}

// Note is a column that planning does not use, such as the customer. It is carried to the reports.
type Note struct {
	Name  string   `json:"name"`
	Value string   `json:"value"`
	Kind  NoteKind `json:"kind,omitempty"`
}

// NoteKind says how the Value of a Note is written. The empty NoteKind is text.
type NoteKind string

// The kinds of notes that are not text.
const (
	NoteNumber NoteKind = "number" // with a decimal point and no grouping
	NoteDate   NoteKind = "date"   // 2026-12-21, or 2026-12-21T06:30:00
)

// Clone returns a copy that shares nothing with the job.
func (j *Job) Clone() *Job {
	c := *j
	c.Rules, c.Groups, c.Locked = j.Rules.clone(), slices.Clone(j.Groups), cloneCuts(j.Locked)
	c.Rolls, c.Orders = slices.Clone(j.Rolls), slices.Clone(j.Orders)
	c.Prices, c.Tolerance, c.Substitutes = j.Prices.clone(), j.Tolerance.clone(), slices.Clone(j.Substitutes)
	c.Machines = slices.Clone(j.Machines)
	for i := range c.Substitutes {
		c.Substitutes[i] = c.Substitutes[i].Clone()
	}
	for i := range c.Machines {
		c.Machines[i] = c.Machines[i].Clone()
	}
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
	c.Machines = slices.Clone(r.Machines)
	return c
}

// Clone returns a copy that shares nothing with the order.
func (o *Order) Clone() Order {
	c := *o
	c.Notes, c.Unread = slices.Clone(o.Notes), maps.Clone(o.Unread)
	c.MinWeightKg, c.Accepts, c.Machines = clonePointer(o.MinWeightKg), slices.Clone(o.Accepts), slices.Clone(o.Machines)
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
