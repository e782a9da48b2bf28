package main

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"slitplan/app/locale"
	"slitplan/solver"
	"slitplan/solver/model"
)

// setupPrices are the synthetic jobs of the table on set-ups, by the start of their name, with the kg that a set-up costs.
var setupPrices = map[string][]float64{"core-m-": {0, 50, 500}, "paper-m-": {0, 1000, 10_000}}

// print writes each row as soon as it is measured.
func (b *bench) print(ctx context.Context, groups []group) error {
	for _, g := range groups {
		shop := func(e entry) bool { return e.job.NeededFormat() > model.Format }
		whole := func(e entry) bool { return !shop(e) }
		if err := b.printWeights(ctx, g.title, slices.DeleteFunc(slices.Clone(g.entries), shop)); err != nil {
			return err
		}
		if err := b.printLosses(ctx, g.title, slices.DeleteFunc(slices.Clone(g.entries), whole)); err != nil {
			return err
		}
	}
	return b.printSetups(ctx, groups[0].entries)
}

func (b *bench) printWeights(ctx context.Context, title string, entries []entry) error {
	if len(entries) == 0 {
		return nil
	}
	b.head(title+" on whole rolls: kg cut", "`best`, "+b.effort(1), "`best`, "+b.effort(briefPart), "`paper`, "+b.effort(1),
		"CBC, "+seconds(b.mipTime), "Bound", "Proven gap")
	var gaps []float64
	for _, e := range entries {
		c, err := b.measure(ctx, e, model.LeastWeight)
		if err != nil {
			return fmt.Errorf("%s: %w", e.name, err)
		}
		if complete(c.best) && c.best.ObjectiveBound > 0 {
			gaps = append(gaps, c.best.ObjectiveValue/c.best.ObjectiveBound-1)
		}
		b.row(e.name, c.cells(c.best.ObjectiveBound)...)
	}
	b.mean("The proven gap", gaps)
	return nil
}

func (b *bench) printLosses(ctx context.Context, title string, entries []entry) error {
	if len(entries) == 0 {
		return nil
	}
	b.head(title+" with shop rules: kg lost", "Ordered", "`best`, "+b.effort(1), "`best`, "+b.effort(briefPart), "Planted",
		"CBC, "+seconds(b.mipTime), "Bound", "Gap, of the ordered kg")
	var shares []float64
	for _, e := range entries {
		c, err := b.measure(ctx, e, model.LeastLost)
		if err != nil {
			return fmt.Errorf("%s: %w", e.name, err)
		}
		ordered := orderedKg(e.job)
		if complete(c.best) && ordered > 0 {
			shares = append(shares, c.best.ObjectiveValue/ordered)
		}
		b.row(e.name, append([]string{kg(ordered)}, c.cells(ordered)...)...)
	}
	b.mean("The loss, as a share of the ordered kg,", shares)
	return nil
}

func (b *bench) printSetups(ctx context.Context, entries []entry) error {
	headed := false
	for _, e := range entries {
		for _, price := range setupPrices[strings.TrimRight(e.name, "0123456789")] {
			if !headed {
				b.head("Weight against set-ups", "`--setup-kg`", "Weight (kg)", "Set-ups")
				headed = true
			}
			plan, err := b.search(ctx, e.job, 1, solver.Options{SetupKg: price})
			if err != nil {
				return fmt.Errorf("%s: %w", e.name, err)
			}
			setups, rolls := map[string]bool{}, e.job.Index().Rolls
			for _, cut := range plan.Cuts {
				setups[e.job.SetupKey(rolls[cut.Roll], &cut)] = true
			}
			b.row(e.name, fmt.Sprint(price), value(plan), fmt.Sprint(len(setups)))
		}
	}
	return nil
}

func (c contest) cells(gapOfKg float64) []string {
	return []string{value(c.best), value(c.brief), value(c.rival), value(c.mip), kg(c.best.ObjectiveBound), gap(c.best, gapOfKg)}
}

func orderedKg(job *model.Job) (kg float64) {
	for i := range job.Orders {
		if order := &job.Orders[i]; !order.Excluded && !job.IsFiller(order) {
			kg += order.WeightKg
		}
	}
	return kg
}

func (b *bench) head(title string, columns ...string) {
	fmt.Fprintf(b.out, "\n### %s\n\n| Job | %s |\n|---|%s\n", title, strings.Join(columns, " | "), strings.Repeat("---:|", len(columns)))
}

func (b *bench) row(job string, cells ...string) {
	fmt.Fprintf(b.out, "| `%s` | %s |\n", job, strings.Join(cells, " | "))
}

func (b *bench) mean(what string, shares []float64) {
	if len(shares) == 0 {
		return
	}
	sum := 0.0
	for _, share := range shares {
		sum += share
	}
	fmt.Fprintf(b.out, "\n%s is %s on average, and at most %s.\n", what, percent(sum/float64(len(shares))), percent(slices.Max(shares)))
}

func (b *bench) effort(part int64) string {
	if b.steps > 0 {
		return fmt.Sprint(b.steps/part, " steps")
	}
	return seconds(b.time / time.Duration(part))
}

func seconds(d time.Duration) string { return fmt.Sprint(d.Seconds(), " s") }

func kg(value float64) string { return locale.Locale{}.Number(value, 0) }

func percent(share float64) string { return fmt.Sprintf("%.2f%%", 100*share) }

func value(plan *model.Plan) string {
	switch {
	case plan == nil:
		return "no plan"
	case plan.Status == model.Partial:
		return "partial"
	}
	return kg(plan.ObjectiveValue)
}

// gap gives the plan's distance from its bound as a share of a weight.
func gap(plan *model.Plan, ofKg float64) string {
	if plan.Status != model.Feasible || ofKg == 0 {
		return string(plan.Status)
	}
	return percent((plan.ObjectiveValue - plan.ObjectiveBound) / ofKg)
}
