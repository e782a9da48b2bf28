package main

import "slitplan/solver"

// experiment compares strategies that differ from the baseline in one respect.
type experiment struct {
	title      string
	strategies []strategy
}

type strategy struct {
	name   string
	change func(*solver.Parameters)
	time   int64 // as a multiple of the steps; 0 is 1
}

// baseline fixes what the experiments vary, so that their results hold when the defaults are set from them.
func baseline() solver.Parameters {
	p := solver.DefaultParameters()
	p.Criteria, p.Lambda, p.Zeta = 3, 0.02, 1e-4
	p.PotentialDistance, p.ReserveSize, p.StandingDistance = 0.02, 8, 0.05
	// A run here has about a thirtieth of the default time, so the filter judges after fewer steps, at steeper rates.
	p.StandingSteps, p.PotentialSteps, p.StandingRate, p.PotentialRate = 20, 2, -0.02, -0.001
	return p
}

var experiments = []experiment{
	{"Initialisers", []strategy{
		{name: "one", change: func(p *solver.Parameters) { p.Criteria = 1 }},
		{name: "three", change: func(p *solver.Parameters) { p.Criteria = 3 }},
	}},
	{"Perturbation", []strategy{
		{name: "λ = 0", change: func(p *solver.Parameters) { p.Lambda = 0 }},
		{name: "λ = 0.02", change: func(p *solver.Parameters) { p.Lambda = 0.02 }},
		{name: "λ = 0.1", change: func(p *solver.Parameters) { p.Lambda = 0.1 }},
	}},
	{"Time", []strategy{
		{name: "1 ×", change: func(*solver.Parameters) {}},
		{name: "3 ×", change: func(*solver.Parameters) {}, time: 3},
	}},
	{"High potential", []strategy{
		{name: "D = 0.02, reserve 8", change: func(p *solver.Parameters) { p.PotentialDistance, p.ReserveSize = 0.02, 8 }},
		{name: "D = 0.1, reserve 8", change: func(p *solver.Parameters) { p.PotentialDistance, p.ReserveSize = 0.1, 8 }},
		{name: "D = 0.1, reserve 64", change: func(p *solver.Parameters) { p.PotentialDistance, p.ReserveSize = 0.1, 64 }},
	}},
	{"Good standing", []strategy{
		{name: "D = 0.01", change: func(p *solver.Parameters) { p.StandingDistance = 0.01 }},
		{name: "D = 0.05", change: func(p *solver.Parameters) { p.StandingDistance = 0.05 }},
		{name: "D = 0.5", change: func(p *solver.Parameters) { p.StandingDistance = 0.5 }},
	}},
	{"Cost-free operations", []strategy{
		{name: "ζ = 0", change: func(p *solver.Parameters) { p.Zeta = 0 }},
		{name: "ζ = 0.0001", change: func(p *solver.Parameters) { p.Zeta = 1e-4 }},
		{name: "ζ = 0.01", change: func(p *solver.Parameters) { p.Zeta = 1e-2 }},
	}},
}
