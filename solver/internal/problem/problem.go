// Package problem is a job in the form that the search works on: split into independent parts,
// with indices for ids, equal rolls joined, and the rules resolved.
package problem

import (
	"math"

	"slitplan/solver/model"
)

// Tolerance is the contract's gram, with room for rounding. It lies just inside what model.Check accepts.
const Tolerance = model.ToleranceKg + 1e-8

// Problem is one independent part of a job: a material, or the materials that loss groups join.
// Widths are in micrometres. It never changes once built.
type Problem struct {
	Orders    []Order // by material, widest first
	Stocks    []Stock // by material, narrowest first
	Materials []Material
	// LossLimits holds each group's limit in W/kg.
	LossLimits []float64
	// Start is the state after the locked cuts, and LockedLayouts holds their layouts.
	Start         *Ledger
	LockedLayouts map[uint64]bool
	Ranks         int
	// CostPerKg is about what a kg of roll costs; it gives prices and temperatures their scale.
	CostPerKg float64
	SetupCost float64
}

// Material is a range of orders and the range of stocks that can serve them.
type Material struct{ FirstOrder, EndOrder, FirstStock, EndStock int }

// Order is an order of the job.
type Order struct {
	Source int // in the job's orders
	Width  int64
	Kg     float64 // ordered, and its weight in the group's loss
	// WantKg is what the search must reach: Kg, or less when no roll can give a strip.
	WantKg   float64
	CapKg    float64
	Material int
	Group    int // -1 for none
	Rank     int // 0 is served first
	// Urgency weighs a missing kg against those of other ranks; the last rank has 1.
	Urgency float64
}

// Stock is all the rolls that are alike in every way that matters to a plan.
type Stock struct {
	Sources []Source
	Width   int64
	// Room is the width inside the trim, plus one kerf: each strip takes its width plus Kerf of it.
	Room, Kerf int64
	Knives     int
	Rests      []Range // ascending and apart
	ReuseFrom  int64   // the narrowest rest that returns to stock
	Kg         float64
	KgPerUm    float64
	LossWKg    float64
	Cost       float64
	Credit     float64 // taken off Cost for each micrometre of reusable rest
	Material   int
	Shape      uint64 // equal for stocks that can share a set-up
	UseFirst   bool
}

// Source is the free rolls of one stock line of the job.
type Source struct{ Roll, Count int }

// Range is a closed range of widths.
type Range struct{ Min, Max int64 }

// Fill is the most room that strips can take.
func (s *Stock) Fill() int64 { return s.Room - s.Rests[0].Min }

// CostWith returns the cost of one roll that is cut down to this rest.
func (s *Stock) CostWith(rest int64) float64 {
	if rest >= s.ReuseFrom {
		return s.Cost - s.Credit*float64(rest)
	}
	return s.Cost
}

// StripKg returns the weight of one strip of the order.
func (s *Stock) StripKg(order *Order) float64 { return s.KgPerUm * float64(order.Width) }

// StripsFor returns the fewest strips of the given weight that serve a need.
func StripsFor(needKg, stripKg float64) int {
	return int(min(max(math.Ceil((needKg-Tolerance)/stripKg), 0), math.MaxInt32))
}

// GCD returns the greatest step of which both are multiples.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Credits reports whether a roll's cost depends on its layout.
func (p *Problem) Credits() bool {
	for s := range p.Stocks {
		if p.Stocks[s].Credit > 0 {
			return true
		}
	}
	return false
}

// WithoutSetups returns the same problem with set-ups for free.
func (p *Problem) WithoutSetups() *Problem {
	c := *p
	c.SetupCost, c.Start = 0, p.Start.Clone()
	c.Start.Problem = &c
	return &c
}

// ByWeight returns the same problem with the least weight as its objective.
func (p *Problem) ByWeight() *Problem {
	c := p.WithoutSetups()
	c.CostPerKg, c.Stocks = 1, append([]Stock(nil), p.Stocks...)
	for s := range c.Stocks {
		c.Stocks[s].Cost, c.Stocks[s].Credit = c.Stocks[s].Kg, 0
	}
	return c
}

// Surcharged returns the same problem with a set-up charged for every roll.
func (p *Problem) Surcharged() *Problem {
	c := p.WithoutSetups()
	c.Stocks = append([]Stock(nil), p.Stocks...)
	for s := range c.Stocks {
		c.Stocks[s].Cost += p.SetupCost
	}
	return c
}
