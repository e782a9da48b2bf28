package main

import (
	"context"
	"fmt"
	"io"
	"math"
	"strings"

	"slitplan/solver"
	"slitplan/solver/model"
)

type bench struct {
	jobs    []*model.Job
	steps   int64
	seeds   int
	degrees []int
	known   map[trial]outcome // the baseline recurs in every experiment
}

type trial struct {
	parameters solver.Parameters
	steps      int64
	degree     int
}

type outcome struct {
	efficiency, spread float64 // the mean over the seeds, and their standard deviation
	emptied            int     // runs that ended early, with an empty pool
	partial            int     // plans that left orders unmet
}

type result struct {
	experiment
	outcomes [][]outcome // by strategy and degree
}

func (b *bench) runAll(ctx context.Context, only string, out io.Writer) (results []result, err error) {
	b.known = map[trial]outcome{}
	var header strings.Builder
	for _, degree := range b.degrees {
		fmt.Fprintf(&header, " K = %d |", degree)
	}
	rule := strings.Repeat("---:|", len(b.degrees))
	if _, err := fmt.Fprintf(out, "| Experiment | Strategy |%s\n|---|---|%s\n", &header, rule); err != nil {
		return nil, err
	}
	for _, e := range experiments {
		if !strings.Contains(e.title, only) {
			continue
		}
		r := result{experiment: e}
		for _, s := range e.strategies {
			outcomes, err := b.runStrategy(ctx, s)
			if err != nil {
				return nil, err
			}
			r.outcomes = append(r.outcomes, outcomes)
			if _, err := fmt.Fprintf(out, "| %s | %s |%s\n", e.title, s.name, cells(outcomes)); err != nil {
				return nil, err
			}
		}
		results = append(results, r)
	}
	return results, nil
}

func cells(outcomes []outcome) string {
	var text strings.Builder
	for _, o := range outcomes {
		fmt.Fprintf(&text, " %.4f ± %.4f", o.efficiency, o.spread)
		if o.emptied > 0 {
			fmt.Fprintf(&text, " (%d emptied)", o.emptied)
		}
		if o.partial > 0 {
			fmt.Fprintf(&text, " (%d partial)", o.partial)
		}
		text.WriteString(" |")
	}
	return text.String()
}

func (b *bench) runStrategy(ctx context.Context, s strategy) (outcomes []outcome, err error) {
	for _, degree := range b.degrees {
		t := trial{baseline(), b.steps * max(s.time, 1), degree}
		s.change(&t.parameters)
		if _, known := b.known[t]; !known {
			if b.known[t], err = b.runTrial(ctx, t); err != nil {
				return nil, err
			}
		}
		outcomes = append(outcomes, b.known[t])
	}
	return outcomes, nil
}

func (b *bench) runTrial(ctx context.Context, t trial) (o outcome, err error) {
	var bySeed []float64
	for seed := range b.seeds {
		var cutKg, servedKg []float64
		for _, job := range b.jobs {
			plan, err := solver.Solve(ctx, job, solver.Options{
				Method: solver.MethodPaper, Steps: t.steps, Threads: t.degree, Seed: uint64(seed), Parameters: &t.parameters,
			})
			if err != nil {
				return o, err
			}
			if plan.Status == model.Partial {
				o.partial++
			}
			if plan.Ended == model.EndedByEmptyPool {
				o.emptied++
			}
			cutKg, servedKg = append(cutKg, plan.WeightKg), append(servedKg, served(job, plan))
		}
		bySeed = append(bySeed, efficiency(cutKg, servedKg))
	}
	o.efficiency, o.spread = meanAndDeviation(bySeed)
	return o, nil
}

func meanAndDeviation(values []float64) (mean, deviation float64) {
	n, squares := float64(len(values)), 0.0
	for _, value := range values {
		mean += value / n
	}
	for _, value := range values {
		squares += (value - mean) * (value - mean)
	}
	return mean, math.Sqrt(squares / max(n-1, 1))
}

// served leaves out what is missing, or a partial plan would look efficient.
func served(job *model.Job, plan *model.Plan) (kg float64) {
	for _, order := range job.Orders {
		if !order.Excluded {
			kg += order.WeightKg
		}
	}
	for _, line := range plan.Unmet {
		kg -= line.MissingKg
	}
	return kg
}

// efficiency is the paper's metric: each job's ratio of roll weight to ordered weight, weighted by its roll weight.
func efficiency(cutKg, orderedKg []float64) float64 {
	weighted, total := 0.0, 0.0
	for i, kg := range cutKg {
		if kg > 0 {
			weighted, total = weighted+kg*kg/orderedKg[i], total+kg
		}
	}
	return weighted / total
}
