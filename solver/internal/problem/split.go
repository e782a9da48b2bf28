package problem

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/model"
)

// Split turns a valid job into its independent problems. setupKg is the price of a set-up.
func Split(job *model.Job, objective model.Objective, setupKg float64) []*Problem {
	b := builder{job: job, objective: objective, locked: job.Tally(job.Locked), limits: map[string]float64{}}
	for _, group := range job.Groups {
		b.limits[group.ID] = group.MaxLossWKg
	}
	var problems []*Problem
	for _, materials := range JoinMaterials(job) {
		p := b.problem(materials)
		p.SetupCost = setupKg * p.CostPerKg
		problems = append(problems, p)
	}
	for i, cuts := range Translate(job, problems, job.Locked) {
		for _, cut := range cuts {
			problems[i].LockedLayouts[problems[i].Layout(cut)] = true
		}
	}
	return problems
}

type builder struct {
	job       *model.Job
	objective model.Objective
	locked    model.Tally
	limits    map[string]float64
}

func (b *builder) problem(materials []*Lines) *Problem {
	p := &Problem{LockedLayouts: map[uint64]bool{}}
	groups := map[string]int{}
	for _, material := range materials {
		m := Material{FirstOrder: len(p.Orders), FirstStock: len(p.Stocks)}
		b.addOrders(p, material.Orders, groups)
		b.addStocks(p, material.Rolls)
		m.EndOrder, m.EndStock = len(p.Orders), len(p.Stocks)
		p.Materials = append(p.Materials, m)
	}
	b.rank(p)
	b.start(p)
	return p
}

func (b *builder) addOrders(p *Problem, sources []int, groups map[string]int) {
	slices.SortFunc(sources, func(x, y int) int { return cmp.Or(cmp.Compare(b.job.Orders[y].Width, b.job.Orders[x].Width), x-y) })
	p.Orders = slices.Grow(p.Orders, len(sources))
	for _, source := range sources {
		o := &b.job.Orders[source]
		order := Order{
			Source: source, Width: int64(o.Width), Kg: o.WeightKg, WantKg: o.WeightKg,
			CapKg: cmp.Or(o.MaxWeightKg, math.Inf(1)), Material: len(p.Materials), Group: -1,
		}
		if o.Group != "" {
			if _, known := groups[o.Group]; !known {
				groups[o.Group], p.LossLimits = len(p.LossLimits), append(p.LossLimits, b.limits[o.Group])
			}
			order.Group = groups[o.Group]
		}
		p.Orders = append(p.Orders, order)
	}
}

func (b *builder) rank(p *Problem) {
	priorities := make([]int, len(p.Orders))
	for o := range p.Orders {
		priorities[o] = b.job.Orders[p.Orders[o].Source].Priority
	}
	ranking := NewRanking(priorities)
	p.Ranks = len(ranking)
	for o := range p.Orders {
		p.Orders[o].Rank, p.Orders[o].Urgency = ranking.Of(priorities[o])
	}
}

func (b *builder) start(p *Problem) {
	p.Start = &Ledger{
		Problem: p, GotKg: make([]float64, len(p.Orders)), LossW: make([]float64, len(p.Orders)),
		ExcessW: make([]float64, len(p.LossLimits)), Left: make([]int, len(p.Stocks)),
	}
	cost, kg := 0.0, 0.0
	for s := range p.Stocks {
		for _, source := range p.Stocks[s].Sources {
			p.Start.Left[s] += source.Count
		}
		cost, kg = cost+p.Stocks[s].Cost, kg+p.Stocks[s].Kg
	}
	if p.CostPerKg = 1; cost > 0 {
		p.CostPerKg = cost / kg
	}
	for o := range p.Orders {
		id := b.job.Orders[p.Orders[o].Source].ID
		p.Start.Give(o, b.locked.MadeKg[id], b.locked.LossW[id])
	}
	for o, reach := range p.Start.Reaches() {
		if reach.LightestKg > p.Start.Allowance(o)+Tolerance || reach.Stocks == 0 {
			p.Orders[o].WantKg = min(p.Orders[o].Kg, p.Start.GotKg[o])
		}
	}
}
