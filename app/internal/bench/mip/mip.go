// Package mip plans a job with the MIP solver CBC, as a yardstick that shares nothing with the search.
//
// It generates layouts under the prices of a linear relaxation for up to half of the time, and then solves an integer
// model over them. It is a fair first model, not the best one: its layouts are drawn rather than priced exactly,
// it keeps a loss limit for each order alone, and it divides only the rolls that have a stock line to themselves.
package mip

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"slitplan/solver/model"
)

// Command is the program of Debian's package coinor-cbc.
const Command = "cbc"

// missingPrice for each kg lets the model have a solution before it has the layouts for a plan.
const missingPrice = 100

var endless = math.Inf(1)

type planner struct {
	job      *model.Job
	lost     bool // the objective; else weight
	prices   model.PriceList
	settings []setting
	runs     []*run
	known    map[string]bool
	random   *rand.Rand
}

// Solve returns the plan of least weight, or of least loss, that CBC finds in about that time. It may be partial, or nil.
func Solve(ctx context.Context, job *model.Job, objective model.Objective, limit time.Duration) (*model.Plan, error) {
	if len(job.Locked) > 0 || objective != model.LeastWeight && objective != model.LeastLost {
		return nil, errors.New("the integer model knows no locked cuts, and only the objectives weight and lost")
	}
	started := time.Now()
	p := &planner{
		job: job.Effective(), lost: objective == model.LeastLost, prices: job.Prices.InForce(),
		known: map[string]bool{}, random: rand.New(rand.NewPCG(1, 1)),
	}
	p.listSettings()
	if err := p.generate(ctx, started.Add(limit/2)); err != nil {
		return nil, err
	}
	m, amounts := p.integerModel()
	found, err := m.solve(ctx, started.Add(limit), "solve")
	if found == nil {
		return nil, err
	}
	return model.NewPlan(job, p.cuts(amounts, found.values), objective), nil
}

// Both models start with a row for each order's weight, one for its loss, and one for each stock line.
func (p *planner) lossRow(order int) int { return len(p.job.Orders) + order }
func (p *planner) stockRow(roll int) int { return 2*len(p.job.Orders) + roll }

func (p *planner) sharedRows() *program {
	m := &program{}
	for o := range p.job.Orders {
		order := &p.job.Orders[o]
		m.addRow("=", order.WeightKg)
		short, over := variable{most: order.WeightKg - order.LeastKg()}, variable{most: order.MostKg() - order.WeightKg}
		switch {
		case order.Excluded:
			short.most = order.WeightKg
		case order.Optional:
		case p.lost:
			short.cost, over.cost = p.prices.Short, p.prices.Over
		default:
			short.most = 0
		}
		m.addVariable(short, 1, term{o, 1})
		m.addVariable(over, -1, term{o, 1})
		m.addVariable(variable{cost: missingPrice, most: endless}, 1, term{o, 1})
	}
	for range p.job.Orders {
		m.addRow("<=", 0)
	}
	for r := range p.job.Rolls {
		m.addRow("<=", p.job.Rolls[r].WeightKg*float64(p.job.Rolls[r].Quantity()))
	}
	return m
}

// generate adds layouts until none of those drawn would lower the relaxation.
func (p *planner) generate(ctx context.Context, deadline time.Time) error {
	const mostIdleRounds = 5
	m := p.sharedRows()
	duals := slices.Concat(slices.Repeat([]float64{missingPrice}, len(p.job.Orders)), make([]float64, len(m.rows)))
	for idle := 0; idle < mostIdleRounds; idle++ {
		added := p.drawRuns(duals)
		for _, r := range added {
			m.addVariable(variable{cost: r.cost, most: endless}, 1, r.column...)
		}
		if p.runs = append(p.runs, added...); time.Now().After(deadline) {
			break
		}
		if len(added) > 0 {
			relaxed, err := m.solve(ctx, deadline, "initialSolve")
			if relaxed == nil {
				return err
			}
			duals, idle = relaxed.duals, -1
		}
	}
	return nil
}

// amount is a run's variables: how often it is cut and, if its length is free, the kg of all those times.
type amount struct{ times, kg int }

func (p *planner) integerModel() (*program, []amount) {
	m, amounts := p.sharedRows(), make([]amount, len(p.runs))
	type tally struct{ times, kg []term }
	divided := make([]tally, len(p.job.Rolls))
	for i, r := range p.runs {
		a, roll := &amounts[i], &p.job.Rolls[r.roll]
		if !r.divisible {
			whole := variable{cost: r.cost * roll.WeightKg, most: float64(roll.Quantity()), whole: true}
			a.times = m.addVariable(whole, roll.WeightKg, r.column...)
			continue
		}
		a.times = m.addVariable(variable{cost: p.stopPrice(), most: float64(r.rules.MaxRuns), whole: true}, 0)
		a.kg = m.addVariable(variable{cost: r.cost, most: roll.WeightKg}, 1, r.column...)
		m.addRow(">=", 0, term{a.kg, 1}, term{a.times, -r.leastKg})
		m.addRow("<=", 0, term{a.kg, 1}, term{a.times, -r.mostKg})
		t := &divided[r.roll]
		t.times, t.kg = append(t.times, term{a.times, 1}), append(t.kg, term{a.kg, 1})
	}
	for r, t := range divided {
		if t.times != nil {
			p.divide(m, &p.job.Rolls[r], t.times, t.kg)
		}
	}
	return m, amounts
}

func (p *planner) stopPrice() float64 {
	if p.lost {
		return p.prices.StopKg
	}
	return 0
}

// divide lets the runs use up the roll, which saves the last one's stop, or else leave enough to rewind.
func (p *planner) divide(m *program, roll *model.Roll, times, kg []term) {
	rules := p.job.RulesFor(roll)
	usedUp := m.addVariable(variable{cost: -p.stopPrice(), most: 1, whole: true}, 0)
	rewindKg := min(rules.MinRewindKg, roll.WeightKg)
	m.addRow("<=", float64(rules.MaxRuns), times...)
	m.addRow(">=", 0, slices.Concat(kg, []term{{usedUp, -roll.WeightKg}})...)
	m.addRow("<=", roll.WeightKg-rewindKg, slices.Concat(kg, []term{{usedUp, -rewindKg}})...)
}

func (p *planner) cuts(amounts []amount, values []float64) (cuts []model.Cut) {
	for i, r := range p.runs {
		cut, times := r.cut, int(math.Round(values[amounts[i].times]))
		switch {
		case times == 0:
		case r.divisible:
			cut.Piece, cut.RunKg = 1, values[amounts[i].kg]/float64(times)
			cuts = append(cuts, slices.Repeat([]model.Cut{cut}, times)...)
		default:
			cut.Times = times
			cuts = append(cuts, cut)
		}
	}
	return cuts
}
