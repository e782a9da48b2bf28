package solver

import (
	"cmp"
	"context"
	"time"

	"slitplan/solver/internal/method"
	"slitplan/solver/internal/search"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
	"slitplan/solver/pool"
)

// workPerStep is the unit of Options.Steps.
const workPerStep = work.Millisecond / 20

func (r *run) runPaper(ctx context.Context, parts []*method.Part) error {
	p := r.options.Parameters
	settings := search.Settings{
		RepairSteps: p.RepairSteps, LocalSteps: p.LocalSteps, PerturbSteps: p.PerturbSteps, Lambda: p.Lambda, Zeta: p.Zeta,
		BetterTrials: p.BetterTrials, ConstraintTrials: p.ConstraintTrials, RandomTrials: p.RandomTrials,
	}
	meter := &graceMeter{ctx: ctx}
	var searches []pool.Search[method.PaperCandidate]
	for _, part := range parts {
		searches = append(searches, method.Paper(part, settings, p.Criteria, r.random, meter))
	}
	return runPool(ctx, r, searches, 1, pool.Config{
		Size: p.PoolSize * r.options.Threads, ReserveSize: p.ReserveSize, Renew: true,
		Standing:  pool.Threshold{Steps: p.StandingSteps, Distance: p.StandingDistance, Rate: p.StandingRate},
		Potential: pool.Threshold{Steps: p.PotentialSteps, Distance: p.PotentialDistance, Rate: p.PotentialRate},
	})
}

// poolForBest has thresholds of its own, because a step of the method "best" is hundreds of times the work of the paper's.
func (r *run) poolForBest() pool.Config {
	return pool.Config{
		Size: r.options.Threads, ReserveSize: 4, Reseed: true,
		Standing:  pool.Threshold{Steps: 200, Distance: 0.02, Rate: -1},
		Potential: pool.Threshold{Steps: 20, Distance: 0.002, Rate: 0},
	}
}

// runPool runs the searches for a share of the time, or of the steps, that is left.
func runPool[C any](ctx context.Context, r *run, searches []pool.Search[C], share float64, config pool.Config) error {
	config.Threads, config.Seed = r.options.Threads, r.random.Uint64()
	if r.options.Steps > 0 {
		config.Budget = max(1, int64(share*float64(r.options.Steps*workPerStep-r.work/int64(r.options.Threads))))
	} else {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(share*float64(time.Until(r.deadline))))
		defer cancel()
	}
	before := r.work
	config.Report = func(state pool.Result) {
		r.work = before + state.Work
		r.report()
	}
	result, err := pool.Run(ctx, searches, config)
	r.work, r.ended = before+result.Work, cmp.Or(r.ended, endingOf(result))
	return err
}

func endingOf(result pool.Result) model.Ending {
	switch {
	case result.Stop == pool.Closed:
		return model.EndedByProof
	case result.Stop == pool.Emptied:
		return model.EndedByEmptyPool
	case result.Stop == pool.Spent:
		return model.EndedBySteps
	case result.TimeUp:
		return model.EndedByTime
	}
	return model.EndedByStop
}
