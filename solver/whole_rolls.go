package solver

import (
	"context"
	"math"

	"slitplan/solver/internal/method"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/sequence"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
	"slitplan/solver/pool"
)

// polishShare of the time is kept for the set-ups of a plan that has not been proven best before.
const polishShare = 0.1

// wholeRolls plans a job of format 1.
type wholeRolls struct {
	*run
	parts []*method.Part
}

func (r *wholeRolls) prepare(meter work.Meter) {
	problems := problem.Split(r.job, r.options.Objective, r.options.SetupKg)
	parts := make([]*method.Part, len(problems))
	for i, p := range problems {
		parts[i] = method.NewPart(p, meter)
	}
	r.parts = parts
	if start := r.startCuts(); start != nil {
		locked := problem.Translate(r.job, problems, r.job.Locked)
		for i, cuts := range problem.Translate(r.job, problems, start) {
			free, _ := problem.Without(cuts, locked[i])
			parts[i].Offer(problems[i].Evaluate(free))
		}
	}
	for _, part := range parts {
		if r.options.Method != MethodPaper {
			part.Sketch(r.random, meter)
		}
	}
}

func (r *wholeRolls) search(ctx context.Context) (err error) {
	if r.options.Method == MethodPaper {
		err = r.runPaper(ctx, r.parts)
	} else {
		err = r.runBest(ctx)
	}
	if err != nil {
		return err
	}
	meter := work.Limit(nil, tidyWork)
	for _, part := range r.parts {
		part.Tidy(meter)
	}
	return nil
}

func (r *wholeRolls) runBest(ctx context.Context) error {
	toolbox := method.Toolbox{Threads: r.options.Threads}
	var searches []pool.Search[method.Candidate]
	for _, part := range r.parts {
		strongest := method.Best(part, &toolbox)
		defer strongest.End()
		searches = append(searches, strongest)
	}
	err := runPool(ctx, r.run, searches, 1-polishShare, r.poolForBest())
	if err != nil || ctx.Err() != nil {
		return err
	}
	searches = searches[:0]
	for _, part := range r.parts {
		searches = append(searches, method.Polish(part, &toolbox))
	}
	return runPool(ctx, r.run, searches, 1, pool.Config{Size: r.options.Threads, Standing: pool.Threshold{Steps: 1}, Reseed: true})
}

func (r *wholeRolls) addTo(s *standing) {
	for _, part := range r.parts {
		s.addWholeRolls(part)
	}
}

func (s *standing) addWholeRolls(part *method.Part) {
	best, weightKg := part.Best, 0.0
	for _, cut := range best.Cuts {
		weightKg += float64(cut.Times) * part.Stocks[cut.Stock].Kg
	}
	for o := range part.Orders {
		s.missingKg += part.Orders[o].Kg - part.Orders[o].WantKg
	}
	value := best.Cost - part.SetupCost*float64(best.Layouts)
	s.weightKg, s.missingKg, s.value = s.weightKg+weightKg, s.missingKg+best.MissingKg, s.value+value
	s.proven = s.proven && part.Proven()
	s.found = s.found && (len(best.Cuts) > 0 || best.Complete() || part.Proven() || math.IsInf(part.Bound, 1))
	if !best.Complete() {
		// The bounds hold for plans that serve every order, so they say nothing of this one.
		return
	}
	if part.Proven() && part.SetupCost == 0 {
		s.bound += value
	} else {
		s.bound += min(part.Bound, value)
	}
	s.weightBound += min(part.WeightBound, weightKg)
}

func (r *wholeRolls) cuts() (cuts []model.Cut, lossBroken bool) {
	cuts = r.lockedCuts()
	for _, part := range r.parts {
		cuts = append(cuts, part.JobCuts(r.job, part.Best.Cuts)...)
		lossBroken = lossBroken || part.Best.ExcessW > 0
	}
	return sequence.Arrange(r.job, cuts), lossBroken
}

func (r *wholeRolls) settled() map[int]bool {
	settled := map[int]bool{}
	for _, part := range r.parts {
		for o := range part.Orders {
			settled[part.Orders[o].Source] = part.Settled || math.IsInf(part.Bound, 1)
		}
	}
	return settled
}
