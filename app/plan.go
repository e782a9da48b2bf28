package app

import (
	"slitplan/app/figures"
	"slitplan/app/internal/operation"
	"slitplan/solver/model"
)

// Plan returns the plan, or nil. It has passed the check for its own job: the present one, or while Outdated an earlier one.
func (w *Workspace) Plan() *figures.Figures { return w.work.Plan }

// Outdated reports whether an edit has broken a cut of the plan, or added a lock that the plan lacks.
// Any other edit leaves the plan fit to print and to book, though orders may go short; see Affected.
func (w *Workspace) Outdated() bool { return w.work.Outdated }

// Affected is what edits have done to the plan. It must not be changed.
type Affected struct {
	// Cuts holds the broken cuts by their index, each with the rule that its roll breaks.
	Cuts map[int]model.Message
	// Orders holds, by id, the orders that get too much, or that lack weight until the plan is updated.
	Orders map[string]model.Message
	// Reprint lists the cuts that still hold, but with other widths or weights than were planned.
	Reprint []int
}

// Affected returns the rolls and the orders to mark.
func (w *Workspace) Affected() Affected { return Affected(w.work.Affected) }

// Filter narrows a plan down. A field that is empty lets every cut pass.
type Filter struct {
	// Text must be a width of the cut, or part of its roll, material, location, slitter, orders or customers.
	// Where no cut has it whole, each of its words must.
	Text              string
	Material, Machine string
	// DueBy passes the cuts with an order that is due on this day or before.
	DueBy model.Date
}

// FindCuts returns the indices of the plan's cuts that pass the filter.
func (w *Workspace) FindCuts(filter Filter) []int {
	return w.work.Find(operation.Filter(filter), w.Locale())
}

// MoveCuts puts cuts, each with all runs on its rolls, before the cut with this index, or with len(Plan().Cuts) at the end.
// They keep their printed numbers. It returns their new indices.
func (w *Workspace) MoveCuts(cuts []int, before int) (moved []int, err error) {
	next, moved, err := w.work.Move(cuts, before)
	return moved, w.adopt(next, err)
}

// Renumber numbers the rolls, the set-ups and the labels from 1 again, in cutting order. What was printed no longer matches.
func (w *Workspace) Renumber() error { return w.adopt(w.work.Renumber()) }

// PreviousPlan returns the plan before the last search or update, or nil. It is not saved.
func (w *Workspace) PreviousPlan() *figures.Figures { return w.work.Previous }

// KeptPlan returns the plan that KeepPlan set aside, or nil. It is saved with the project.
func (w *Workspace) KeptPlan() *figures.Figures { return w.work.Kept }

// KeepPlan sets the plan aside to compare later ones with, in place of the one that was kept before.
func (w *Workspace) KeepPlan() {
	next := w.work
	next.Kept = next.Plan
	w.commit(next)
}

// Compare sets the plan beside an earlier one.
func (w *Workspace) Compare(earlier *figures.Figures) figures.Comparison {
	return figures.Compare(earlier, w.work.Plan)
}
