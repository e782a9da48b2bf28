package shop

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/model"
)

const (
	// tieWeight is what a kg lost counts for the search beside a kg of another objective.
	tieWeight = 1e-4
	// rollsTieWeight is larger, because a count of rolls gives the search no slope of its own.
	rollsTieWeight = 0.05
)

// Split turns a valid job, as Job.Effective gives it, into its independent problems. setupKg is the price of a set-up.
func Split(job *model.Job, objective model.Objective, setupKg float64) []*Problem {
	locked, limits := job.Tally(job.Locked), map[string]float64{}
	for _, group := range job.Groups {
		limits[group.ID] = group.MaxLossWKg
	}
	var problems []*Problem
	for _, materials := range problem.JoinMaterials(job) {
		b := builder{Problem: &Problem{LockedLayouts: map[uint64]bool{}}, job: job, locked: locked}
		b.Costs = Costs{Prices: job.Prices.InForce(), SetupKg: setupKg}
		b.addOrders(materials, limits)
		b.addStocks(materials)
		b.price(objective)
		b.start()
		problems = append(problems, b.Problem)
	}
	for i, pieces := range Translate(job, problems, job.Locked) {
		for _, piece := range pieces {
			for _, run := range piece.Runs {
				problems[i].LockedLayouts[run.Hash()] = true
			}
		}
	}
	return problems
}

type builder struct {
	*Problem
	job    *model.Job
	locked model.Tally
	reels  bool
}

func (b *builder) addOrders(materials []*problem.Lines, limits map[string]float64) {
	var sources, priorities []int
	for _, material := range materials {
		sources = append(sources, material.Orders...)
	}
	slices.SortFunc(sources, func(x, y int) int { return cmp.Or(cmp.Compare(b.job.Orders[x].Width, b.job.Orders[y].Width), x-y) })
	for _, source := range sources {
		priorities = append(priorities, b.job.Orders[source].Priority)
	}
	ranking, groups := problem.NewRanking(priorities), map[string]int{}
	b.Ranks = len(ranking)
	for _, source := range sources {
		o := &b.job.Orders[source]
		order := Order{
			Source: source, Width: int64(o.Width), Mm: o.Width.Mm(), Least: o.LeastKg(), Cap: o.MostKg(),
			Filler: o.Optional, Kg: o.WeightKg, Reel: o.CoilLengthM, Group: -1,
		}
		if !o.Optional {
			order.Aim = o.WeightKg
		}
		order.Rank, order.Urgency = ranking.Of(o.Priority)
		if o.Group != "" {
			if _, known := groups[o.Group]; !known {
				groups[o.Group], b.LossLimits = len(b.LossLimits), append(b.LossLimits, limits[o.Group])
			}
			order.Group = groups[o.Group]
		}
		b.Orders, b.reels = append(b.Orders, order), b.reels || order.Reel > 0
	}
}

// price is the one place that knows the objectives: the workers see only Costs and each stock's Rate.
func (b *builder) price(objective model.Objective) {
	kg, money := 0.0, 0.0
	for s := range b.Stocks {
		kg, money = kg+b.Stocks[s].Kg, money+b.Stocks[s].Kg*b.Stocks[s].Rate
	}
	b.PerKg, b.LostWeight = 1, tieWeight
	rate := func(*Stock) float64 { return 1 }
	switch {
	case objective == model.LeastLost:
		b.ByLost, b.LostWeight, rate = true, 1, func(*Stock) float64 { return 0 }
	case objective == model.LeastWaste:
		b.RestRebate = 1
	case objective == model.FewestRolls && kg > 0:
		b.RollKg, b.LostWeight, rate = kg/float64(len(b.Stocks)), rollsTieWeight, func(*Stock) float64 { return 0 }
		b.PerKg = 1 / b.RollKg
	case objective == model.LeastCost && money > 0:
		b.PerKg, rate = money/kg, func(s *Stock) float64 { return s.Rate * kg / money }
	}
	for s := range b.Stocks {
		b.Stocks[s].Rate = rate(&b.Stocks[s])
	}
}

func (b *builder) start() {
	b.Start = &Ledger{b.Problem, make([]float64, len(b.Orders)), make([]float64, len(b.Orders)), make([]int, len(b.Stocks))}
	for s := range b.Stocks {
		for _, source := range b.Stocks[s].Sources {
			b.Start.Left[s] += source.Count
		}
	}
	for o := range int32(len(b.Orders)) {
		order := &b.Orders[o]
		id := b.job.Orders[order.Source].ID
		b.Start.GotKg[o], b.Start.LossW[o] = b.locked.MadeKg[id], b.locked.LossW[id]
		// Locked cuts may use the whole of the check's tolerance.
		order.Cap = max(order.Cap, b.Start.GotKg[o])
		if order.Least-b.Start.GotKg[o] <= problem.Tolerance {
			order.Least = min(order.Least, b.Start.GotKg[o])
		}
	}
	for o, reach := range b.Start.Reaches() {
		order := &b.Orders[o]
		if order.LightestKg = reach.LightestKg; math.IsInf(reach.LightestKg, 1) || reach.LightestKg > b.Start.Allowance(int32(o)) {
			order.Hopeless, order.Least, order.Aim = true, min(order.Least, b.Start.GotKg[o]), min(order.Aim, b.Start.GotKg[o])
		}
	}
}
