package project

import "slitplan/solver/model"

// History is what a project remembers beside its job and its plan.
type History struct {
	Bookings []Booking `json:"bookings,omitempty"` // the earliest first
	// Retired are the highest printed numbers that have left the plan. They are not given again while the plan lasts.
	Retired Numbers `json:"retired,omitzero"`
	// Kept is a plan that the planner set aside to compare with.
	Kept *KeptPlan `json:"kept,omitempty"`
}

// Numbers are those of a roll, a set-up and a label on the printouts.
type Numbers struct {
	Roll  int `json:"number,omitempty"`
	Setup int `json:"setup_number,omitempty"`
	Label int `json:"label_number,omitempty"`
}

// KeptPlan is a plan with the job that it was made for.
type KeptPlan struct {
	Job  model.Job  `json:"job"`
	Plan model.Plan `json:"plan"`
}

// Booking records runs that were booked on one roll, or on several equal rolls.
type Booking struct {
	Roll    string     `json:"roll"`
	Date    model.Date `json:"date,omitempty"`
	Number  int        `json:"number,omitempty"` // of the first roll on the printouts
	Times   int        `json:"times"`
	Kg      float64    `json:"weight_kg"` // slit from all its rolls
	Machine string     `json:"machine,omitempty"`

	Delivered []Delivery `json:"delivered,omitempty"`
	Returned  []Return   `json:"returned,omitempty"`
}

// Delivery is the weight that an order received, of OpenKg that were open before the booking.
type Delivery struct {
	Order  string  `json:"order"`
	Kg     float64 `json:"weight_kg"`
	OpenKg float64 `json:"open_kg"`
}

// Return is rests, or rewound or partly slit rolls, that went back to stock: Count of them, each of Kg.
type Return struct {
	ID    string      `json:"id"`
	Width model.Width `json:"width_mm"`
	Kg    float64     `json:"weight_kg"`
	Count int         `json:"count"`
}

// storable spells out the zero values of the kept plan that the reader would refuse.
func (h History) storable() *History {
	if h.Kept != nil {
		h.Kept = &KeptPlan{storable(&h.Kept.Job), storablePlan(&h.Kept.Plan)}
	}
	return &h
}
