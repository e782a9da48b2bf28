package operation

import (
	"slitplan/app/booking"
	"slitplan/app/figures"
	"slitplan/solver/model"
)

// Lock locks or frees a cut of the plan. Locked cuts stay as they are in every later plan.
func (w Work) Lock(cut int, locked bool) (Work, error) {
	plan := w.Plan.Plan.Clone()
	plan.Cuts[cut].Locked = locked
	return w.revised(plan, !locked)
}

// UnlockAll frees every locked roll.
func (w Work) UnlockAll() (Work, error) {
	if w.Plan == nil {
		w.Job = withLocksOf(w.Job, &model.Plan{})
		return w, nil
	}
	plan := w.Plan.Plan.Clone()
	for i := range plan.Cuts {
		plan.Cuts[i].Locked = false
	}
	return w.revised(plan, true)
}

// LockFrom adds locks on the picked rolls of an earlier plan, which need not fit the job. It locks no roll twice.
func (w Work) LockFrom(earlier *model.Plan, picks []booking.Pick) Work {
	free := map[string]int{}
	for _, cut := range earlier.Cuts {
		free[cut.Identity()] += cut.Quantity()
	}
	for _, lock := range w.Job.Locked {
		free[lock.Identity()] -= lock.Quantity()
	}
	w.Job = w.Job.Clone()
	for _, pick := range picks {
		lock := earlier.Cuts[pick.Cut]
		if lock.Times, lock.Locked = min(pick.Times, free[lock.Identity()]), true; lock.Times > 0 {
			free[lock.Identity()] -= lock.Times
			w.Job.Locked = append(w.Job.Locked, lock)
		}
	}
	return w
}

// revised adopts a plan changed by hand, and takes the job's locks from it.
// A bound that was proven with rolls locked no longer holds once one of them is freed.
func (w Work) revised(plan *model.Plan, freesLock bool) (_ Work, err error) {
	if freesLock && w.boundNeedsLocks {
		plan.LowerBoundKg, plan.ObjectiveBound = 0, 0
		if plan.Status == model.Optimal {
			plan.Status = model.Feasible
		}
	}
	w.Job = withLocksOf(w.Job, plan)
	w.Plan, err = figures.New(withLocksOf(w.Plan.Job, plan), plan)
	return w, err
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
