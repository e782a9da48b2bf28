package app

import (
	"math"
	"slices"

	"slitplan/app/booking"
	"slitplan/app/figures"
	"slitplan/solver/model"
)

// Lock locks or frees a cut of the plan. Locked cuts stay as they are in every later plan.
func (w *Workspace) Lock(cut int, locked bool) error {
	plan := w.plan.Plan.Clone()
	plan.Cuts[cut].Locked = locked
	return w.revisePlan(plan, !locked)
}

// UnlockAll frees every locked roll.
func (w *Workspace) UnlockAll() error {
	if w.plan == nil {
		w.editJob(func(job *model.Job) { job.Locked = nil })
		return nil
	}
	plan := w.plan.Plan.Clone()
	for i := range plan.Cuts {
		plan.Cuts[i].Locked = false
	}
	return w.revisePlan(plan, true)
}

// revisePlan adopts a plan changed by hand, and takes the job's locks from it.
// A bound that was proven with rolls locked no longer holds once one of them is freed.
func (w *Workspace) revisePlan(plan *model.Plan, freesLock bool) (err error) {
	if freesLock && w.boundNeedsLocks {
		plan.LowerBoundKg, plan.ObjectiveBound = 0, 0
		if plan.Status == model.Optimal {
			plan.Status = model.Feasible
		}
	}
	next := w.state
	next.job = withLocksOf(w.job, plan)
	if next.plan, err = figures.New(withLocksOf(w.plan.Job, plan), plan); err != nil {
		return err
	}
	w.commit(next)
	return nil
}

func withLocksOf(job *model.Job, plan *model.Plan) *model.Job {
	locked := *job
	locked.Locked = nil
	for _, cut := range plan.Cuts {
		if cut.Locked {
			locked.Locked = append(locked.Locked, cut)
		}
	}
	return &locked
}

// Review is the verdict on a layout edited by hand.
type Review struct {
	Cut figures.Cut
	// Faults names every rule that the plan would break.
	Faults model.Faults
	// Short lists the orders that would lack more than they do now.
	Short []model.Unmet
	// Lockable is set when the faults, if any, could be mended by planning the other rolls again.
	Lockable bool
}

// ReviewCut checks the plan with one of its cuts replaced by the draft, and changes nothing.
func (w *Workspace) ReviewCut(cut int, draft model.Cut) Review {
	if refused := miscounted(draft); refused != nil {
		return Review{Cut: w.plan.Cuts[cut], Faults: refused}
	}
	plan, short := w.planWith(cut, draft)
	job := withLocksOf(w.plan.Job, plan)
	return Review{
		Cut: figures.Measure(job, job.Index(), plan.Cuts[cut]), Short: short,
		Faults: model.Check(withLocksOf(job, &model.Plan{}), plan), Lockable: len(model.Validate(job)) == 0,
	}
}

// miscounted refuses counts that the draft could not even be measured with.
func miscounted(draft model.Cut) model.Faults {
	bad := func(count int) bool { return count < 1 || count > model.MaxStripsARoll }
	if draft.Times >= 0 && draft.Times <= model.MaxCount && !slices.ContainsFunc(draft.Strips, func(strip model.Strip) bool { return bad(strip.Count) }) {
		return nil
	}
	return model.Faults{{Table: model.TablePlan, Row: -1, Message: model.Say("Enter a whole number from {0} to {1}.", model.Number(1), model.Number(model.MaxStripsARoll))}}
}

// ReplaceCut puts a draft without faults into the plan, locked.
func (w *Workspace) ReplaceCut(cut int, draft model.Cut) error {
	plan, _ := w.planWith(cut, draft)
	return w.revisePlan(plan, w.plan.Cuts[cut].Locked)
}

// LockDraft locks a Lockable draft in the place of a cut. The plan is then out of date, until the next Solve.
func (w *Workspace) LockDraft(cut int, draft model.Cut) {
	plan, _ := w.planWith(cut, draft)
	w.editJob(func(job *model.Job) { job.Locked = withLocksOf(job, plan).Locked })
}

func (w *Workspace) planWith(cut int, draft model.Cut) (plan *model.Plan, short []model.Unmet) {
	old := w.plan.Plan
	cuts := slices.Clone(old.Cuts)
	cuts[cut], cuts[cut].Locked = draft, true
	plan = model.NewPlan(w.plan.Job, cuts, old.Objective)
	if old.Status != model.Partial {
		plan.LowerBoundKg, plan.ObjectiveBound = min(old.LowerBoundKg, plan.WeightKg), min(old.ObjectiveBound, plan.ObjectiveValue)
	}
	before := map[string]model.Unmet{}
	for _, line := range old.Unmet {
		before[line.Order] = line
	}
	for i, line := range plan.Unmet {
		if was := before[line.Order]; math.Abs(was.MissingKg-line.MissingKg) <= model.ToleranceKg && was.Order != "" {
			plan.Unmet[i] = was
		} else if line.MissingKg > was.MissingKg {
			short = append(short, line)
		}
	}
	return plan, short
}

// Book takes the picked rolls out of stock, adds their rests and reduces the orders. The other cuts stay planned.
func (w *Workspace) Book(picks []booking.Pick) (*booking.Result, error) {
	if w.outdated {
		return nil, refusal{model.Say("The plan is out of date, so it cannot be booked. Undo the changes, or plan again.")}
	}
	result, err := booking.Book(w.job, w.plan.Plan, picks)
	if err != nil {
		return nil, err
	}
	next := w.state
	next.job, next.plan = result.Job, nil
	if result.Plan != nil {
		if next.plan, err = figures.New(result.Job, result.Plan); err != nil {
			return nil, err
		}
	}
	w.commit(next)
	return result, nil
}
