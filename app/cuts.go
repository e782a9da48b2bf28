package app

import (
	"slitplan/app/figures"
	"slitplan/solver/model"
)

// Lock locks or frees a cut of the plan, with all runs on its rolls. Locked cuts stay as they are in every later plan.
func (w *Workspace) Lock(cut int, locked bool) error { return w.LockCuts([]int{cut}, locked) }

// LockCuts is Lock for several cuts, as one change.
func (w *Workspace) LockCuts(cuts []int, locked bool) error {
	return w.adopt(w.work.Lock(cuts, locked))
}

// UnlockAll frees every locked roll.
func (w *Workspace) UnlockAll() error { return w.adopt(w.work.UnlockAll()) }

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
	return Review(w.work.ReviewCut(cut, draft))
}

// ReplaceCut puts a draft without faults into the plan, locked with the other runs on its rolls.
func (w *Workspace) ReplaceCut(cut int, draft model.Cut) error {
	return w.adopt(w.work.ReplaceCut(cut, draft))
}

// LockDraft locks a Lockable draft in the place of a cut. The plan is then out of date, until the next Solve.
func (w *Workspace) LockDraft(cut int, draft model.Cut) { w.commit(w.work.LockDraft(cut, draft)) }
