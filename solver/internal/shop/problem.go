// Package shop is a job with shop rules in the search's terms: runs of free length, coil weights, tolerances, fillers,
// machines and substitutes. The packages below it hold the workers, and ask it what may share a run and how long that may be.
//
// A run's length is measured in kg for each millimetre of width, so that a strip weighs length × width on any roll.
package shop

import (
	"math"

	"slitplan/solver/internal/problem"
	"slitplan/solver/model"
)

// SlackKg is how far the search lets a weight lie outside its limits. It is just inside what model.Check accepts.
const SlackKg = 0.8 * model.ToleranceKg

// Strip is some strips of one order.
type Strip = problem.Strip

// Problem is one independent part of a job: the materials that substitutes and loss groups join. It never changes once built.
type Problem struct {
	Orders     []Order // narrowest first
	Kinds      []Kind  // by material, narrowest first
	Stocks     []Stock // by kind, shortest first
	Menus      []*Menu
	LossLimits []float64
	// Start is the state after the locked cuts, and LockedLayouts holds their layouts.
	Start         *Ledger
	LockedLayouts map[uint64]bool
	Ranks         int
	// Earlier, if set, is a plan that an update is to disturb little.
	Earlier *Earlier
	Costs
}

// Costs state the objective in kg. The search makes their sum least, with LostWeight on what is lost.
type Costs struct {
	Prices model.PriceList
	// ByLost means that what is lost is the objective. Else it only breaks ties, and an order's full weight is served where it can be.
	ByLost     bool
	LostWeight float64
	RestRebate float64 // for a kg of reusable rest
	RollKg     float64 // for each roll
	SetupKg    float64
	PerKg      float64 // the objective's own units
}

// Order is an order of the job.
type Order struct {
	Source int // in the job's orders
	Width  int64
	Mm     float64
	// The order is served from Least on, aims at Aim, and gets at most Cap. A filler has Least and Aim 0.
	Least, Aim, Cap float64
	// Hopeless marks an order that no roll can give a strip. Its Least and Aim are no more than it has.
	Hopeless bool
	Filler   bool
	Kg       float64 // ordered, and its weight in the group's loss
	Reel     float64 // orders with two different ones never share a run; 0 is none
	Group    int     // -1 for none
	Rank     int     // 0 is served first
	Urgency  float64 // weighs a missing kg against those of other ranks; the last rank has 1
	// Part holds the lengths that one of its coils may have on any roll.
	Part Span
	// LightestKg is at most its lightest possible strip.
	LightestKg float64
}

// Kind is the rolls that take the same layouts under the same rules, whatever their weight.
type Kind struct {
	Width      int64
	Mm         float64
	Material   int
	Settings   []Setting
	First, End int // of its stocks
	MaxRuns    int
	MaxParts   int     // math.MaxInt32 for no limit
	MinRun     float64 // a length, unless the run is the whole roll
	MinRewind  float64 // a length; +Inf without rewinding
	Slack      float64 // the length of SlackKg
	// Parts holds, for each order, the lengths that one of its coils may have.
	Parts []Span
}

// Setting is a kind of roll on one machine.
type Setting struct {
	Kind    *Kind
	Machine string
	// Room is the width inside the trim, plus one kerf: each strip takes its width plus Kerf of it.
	Room, Kerf int64
	Knives     int
	Rests      []problem.Range // ascending and apart
	ReuseFrom  int64           // the narrowest rest that returns to stock
	Shape      uint64          // equal for settings that can share a set-up
	*Menu
}

// Menu is the orders that one material can serve on one machine.
type Menu struct {
	Orders []int32 // narrowest first
	// Saves holds, for each order of the problem, how much less a kg of it loses than a kg of scrap; NaN if it is not on the menu.
	Saves    []float64
	Material int
	Settings []*Setting // that have this menu, those with the most room first
}

// Serves reports whether the order is on the menu.
func (m *Menu) Serves(order int32) bool { return !math.IsNaN(m.Saves[order]) }

// Stock is all the rolls that are alike in every way that matters to a plan.
type Stock struct {
	Kind     *Kind
	Sources  []problem.Source
	Kg       float64
	Length   float64
	Rate     float64 // the cost of a kg that is run
	LossWKg  float64
	UseFirst bool
	Age      int // higher for a roll that was received earlier; 0 is unknown
}

// Allows reports whether this rest may remain.
func (s *Setting) Allows(rest int64) bool {
	for _, r := range s.Rests {
		if rest <= r.Max {
			return rest >= r.Min
		}
	}
	return false
}

// Widest returns the widest strip that has room.
func (s *Setting) Widest() int64 { return s.Room - s.Rests[0].Min - s.Kerf }

// Fits reports whether one strip of the order has room.
func (s *Setting) Fits(order *Order) bool { return order.Width <= s.Widest() }

// MostStrips returns how many strips of the order have room and knives.
func (s *Setting) MostStrips(order *Order) int32 {
	return int32(min(int64(s.Knives), max(0, s.Room-s.Rests[0].Min)/(order.Width+s.Kerf)))
}

// Shortest returns the shortest run that a roll of the stock can have.
func (s *Stock) Shortest() float64 {
	if s.Kind.MinRun+s.Kind.LeastRemainder() > s.Length+2*s.Kind.Slack {
		return s.Length
	}
	return min(s.Kind.MinRun, s.Length)
}

// LeastRemainder is the least length that a run can leave of a roll, if it leaves any.
func (k *Kind) LeastRemainder() float64 {
	if k.MaxRuns > 1 {
		return min(k.MinRewind, k.MinRun)
	}
	return k.MinRewind
}

// WithLostWeight returns the same problem with another weight on what is lost, unless that is the objective.
func (p *Problem) WithLostWeight(weight float64) *Problem {
	if p.ByLost {
		return p
	}
	c := *p
	c.LostWeight, c.Start = weight, p.Start.Clone()
	c.Start.Problem = &c
	return &c
}

// StopCost is the search's cost of one stop.
func (c *Costs) StopCost() float64 { return c.LostWeight * c.Prices.StopKg }

// OverCost is the search's cost of a kg of over-delivery to the order.
func (c *Costs) OverCost(order *Order) float64 {
	if order.Filler {
		return 0
	}
	return c.LostWeight * c.Prices.Over
}

// ShortCost is the search's cost of a kg below an order's aim, down to its least weight, where a missing kg costs so much.
func (c *Costs) ShortCost(missing float64) float64 {
	const shareOfMissing = 0.05
	if c.ByLost {
		return c.Prices.Short
	}
	return 1 + shareOfMissing*missing
}

// RestCredit is how much less a kg of reusable rest costs the search than a kg of scrap.
func (c *Costs) RestCredit() float64 { return c.LostWeight*(1-c.Prices.Rest) + c.RestRebate }
