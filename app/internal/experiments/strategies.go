package main

import "slitplan/solver"

// experiment compares strategies that differ from the defaults in one respect.
type experiment struct {
	title      string
	strategies []strategy
}

type strategy struct {
	name   string
	change func(*solver.Parameters)
	time   int64 // as a multiple of the steps; 0 is 1
}

var experiments = []experiment{
	{"Initialisers", []strategy{
		{name: "one", change: func(p *solver.Parameters) { p.Criteria = 1 }},
		{name: "three", change: func(p *solver.Parameters) { p.Criteria = 3 }},
	}},
	{"Perturbation", []strategy{
		{name: "λ = 0", change: func(p *solver.Parameters) { p.Lambda = 0 }},
		{name: "λ = 0.1", change: func(p *solver.Parameters) { p.Lambda = 0.1 }},
		{name: "λ = 0.5", change: func(p *solver.Parameters) { p.Lambda = 0.5 }},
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
		{name: "ζ = 0.000001", change: func(p *solver.Parameters) { p.Zeta = 1e-6 }},
		{name: "ζ = 0.001", change: func(p *solver.Parameters) { p.Zeta = 1e-3 }},
	}},
}
