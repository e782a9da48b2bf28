package operation

import (
	"cmp"
	"context"
	"math"
	"time"

	"slitplan/app/figures"
	"slitplan/app/internal/cutlist"
	"slitplan/solver"
	"slitplan/solver/model"
)

// Updated says what an update did; see app.Updated.
type Updated struct {
	Kept, Dropped, Added int
	Afresh               *figures.Figures
	AfreshChanges        int
	SavedMissingKg       float64
	Saved                float64
}

// Messages words the outcome.
func (u Updated) Messages() []model.Message {
	if u.Kept+u.Dropped+u.Added == 0 {
		return nil
	}
	messages := []model.Message{model.Say("Rolls that stay as they were: {0}. Dropped or changed: {1}. Newly planned: {2}.",
		model.Number(u.Kept), model.Number(u.Dropped), model.Number(u.Added))}
	if u.Afresh == nil {
		return messages
	}
	changes, saved := model.Number(u.AfreshChanges), model.Say("{0}", model.Kg(u.Saved))
	switch u.Afresh.Plan.Objective {
	case model.FewestRolls:
		saved = model.Say("rolls: {0}", model.Number(u.Saved))
	case model.LeastCost:
		saved = model.Say("cost: {0}", model.Number(math.Floor(u.Saved*100)/100))
	}
	switch {
	case u.SavedMissingKg > 0:
		return append(messages, model.Say("Planning afresh would serve {0} more. Rolls that it would change: {1}.",
			model.Kg(u.SavedMissingKg), changes))
	case u.Saved > 0:
		return append(messages, model.Say("Planning afresh would save at least {0}. Rolls that it would change: {1}.", saved, changes))
	case u.Afresh.Plan.Status == model.Optimal:
		return append(messages, model.Say("Planning afresh would save nothing."))
	}
	return append(messages, model.Say("A short search afresh found nothing to save."))
}

// How an update divides the time or the steps of a whole search.
const (
	leastUpdate, leastAfresh = 0.08, 0.04 // of solver.DefaultTime
	mostUpdate               = 0.65       // of the search's own
	effortPerShare           = 2          // a change to a tenth of the orders gets a fifth
)

// UpdateOptions returns the options of an update's two searches. They share the effort of one, and take less for a small change.
func (w Work) UpdateOptions(options solver.Options, earlier *model.Plan) (update, afresh solver.Options) {
	job := withLocksOf(w.Job, nil)
	carried := cutlist.Plan(job, earlier.Cuts, options.Objective, earlier.Unmet)
	changes := len(model.Check(job, carried))
	for _, line := range carried.Unmet {
		if line.Cause == model.NotPlanned {
			changes++
		}
	}
	whole, scale := cmp.Or(options.Time, solver.DefaultTime), 1.0
	if options.Steps == 0 {
		scale = solver.DefaultTime.Seconds() / whole.Seconds()
	}
	first := min(mostUpdate, max(leastUpdate*scale, effortPerShare*float64(changes)/float64(max(len(job.Orders), 1))))
	part := func(share float64) solver.Options {
		part := options
		if part.Time = time.Duration(share * float64(whole)); options.Steps > 0 {
			part.Steps = max(1, int64(share*float64(options.Steps)))
		}
		return part
	}
	update, afresh = part(first), part(min(1-first, max(leastAfresh*scale, first/2)))
	update.Start, update.Update, afresh.OnProgress = earlier, true, nil
	return update, afresh
}

// Update serves the changes since the earlier plan, and disturbs as few of its rolls as it can. Those that stay keep their strips,
// numbers and order. A second, short search then finds what planning afresh would save. The errors are those of Search.
func (w Work) Update(ctx context.Context, solve Solver, update, afresh solver.Options) (_ Work, outcome Updated, err error) {
	printed := update.Start.Cuts
	update.Start = update.Start.Clone()
	plan, failure := w.found(ctx, solve, update)
	if plan == nil {
		return Work{}, outcome, failure
	}
	shares := match(printed, plan.Plan.Cuts, true)
	for _, s := range shares {
		if s.printed != nil {
			outcome.Kept += s.times
		}
	}
	outcome.Dropped, outcome.Added = cutlist.Rolls(printed)-outcome.Kept, plan.Totals.Rolls-outcome.Kept
	w.History.Retired = higher(w.lastNumbers(), highest(printed))
	if w, err = w.adopted(plan, cutsOf(printed, plan.Plan.Cuts, shares)); err != nil || failure != nil {
		return w, outcome, cmp.Or(failure, err)
	}
	if afresh.Start = plan.Plan.Clone(); ctx.Err() == nil {
		outcome.Afresh, failure = w.found(ctx, solve, afresh)
	}
	if other := outcome.Afresh; other != nil {
		outcome.AfreshChanges = figures.Compare(plan, other).Changed
		outcome.SavedMissingKg = noticeable(plan.Totals.MissingKg - other.Totals.MissingKg)
		outcome.Saved = noticeable(plan.Plan.ObjectiveValue - other.Plan.ObjectiveValue)
	}
	return w, outcome, failure
}

func noticeable(gain float64) float64 {
	const least = 0.05
	if gain < least {
		return 0
	}
	return gain
}
