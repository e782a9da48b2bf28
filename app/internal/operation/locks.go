package operation

import (
	"slices"

	"slitplan/app/internal/cutlist"
	"slitplan/solver/model"
)

// Lock locks or frees cuts of the plan, each with all runs on its rolls. Locked cuts stay as they are in every later plan.
func (w Work) Lock(cuts []int, locked bool) (Work, error) {
	plan, changed := w.Plan.Plan.Clone(), false
	for _, i := range cutlist.Whole(plan.Cuts, cuts) {
		plan.Cuts[i].Locked, changed = locked, changed || plan.Cuts[i].Locked != locked
	}
	if !changed {
		return w, nil
	}
	return w.revised(plan, !locked)
}

// UnlockAll frees every locked roll.
func (w Work) UnlockAll() (Work, error) {
	if w.Plan == nil {
		w.Job = withLocksOf(w.Job, nil)
		return w, nil
	}
	plan := w.Plan.Plan.Clone()
	for i := range plan.Cuts {
		plan.Cuts[i].Locked = false
	}
	return w.revised(plan, true)
}

// LockFrom adds locks on the selected rolls of an earlier plan, which need not fit the job. It locks no roll twice.
// It returns that plan with those rolls marked as locked.
func (w Work) LockFrom(earlier *model.Plan, selection Selection) (Work, *model.Plan, error) {
	cuts, chosen, err := selection.split(earlier.Cuts, nil)
	if err != nil {
		return w, nil, err
	}
	free, locks := map[string]int{}, slices.Clone(w.Job.Locked)
	for _, runs := range cutlist.Pieces(cuts) {
		free[cutlist.Key(cuts, runs)] += cuts[runs[0]].Quantity()
	}
	for _, runs := range cutlist.Pieces(locks) {
		free[cutlist.Key(locks, runs)] -= locks[runs[0]].Quantity()
	}
	for _, runs := range cutlist.Pieces(cuts) {
		key, piece := cutlist.Key(cuts, runs), cutlist.LastPiece(locks)+1
		times := min(cuts[runs[0]].Quantity(), free[key])
		if times <= 0 || !slices.ContainsFunc(runs, func(i int) bool { return slices.Contains(chosen, i) }) {
			continue
		}
		free[key] -= times
		for _, i := range runs {
			cuts[i].Locked = true
			lock := cuts[i]
			if lock.Times = times; lock.Piece != 0 {
				lock.Piece = piece
			}
			locks = append(locks, lock)
		}
	}
	w.Job, earlier = new(*w.Job), new(*earlier)
	w.Job.Locked, earlier.Cuts = locks, cuts
	return w.Settled(), earlier, nil
}

func withLocksOf(job *model.Job, cuts []model.Cut) *model.Job {
	locked := *job
	locked.Locked = nil
	for _, cut := range cuts {
		if cut.Locked {
			locked.Locked = append(locked.Locked, cut)
		}
	}
	return withFormat(&locked)
}
