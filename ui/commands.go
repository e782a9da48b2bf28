package ui

import (
	"slices"

	"slitplan/app"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

func (w *Window) canSolve() bool      { return w.editing() && w.work.Search() == nil }
func (w *Window) hasPlan() bool       { return w.canSolve() && w.work.Plan() != nil }
func (w *Window) planIsCurrent() bool { return w.hasPlan() && !w.work.Outdated() }

// table returns the stock or the orders, if either is on screen.
func (w *Window) table() *tableScreen {
	table, _ := w.shown.(*tableScreen)
	return table
}

// planShown returns the plan's screen, if it is on screen.
func (w *Window) planShown() *planScreen {
	plan, _ := w.shown.(*planScreen)
	return plan
}

func (w *Window) selectAll() {
	if plan := w.planShown(); plan != nil {
		plan.cuts.SelectAll()
	} else {
		w.table().grid.SelectAll()
	}
}

func (w *Window) focusSearch() {
	if plan := w.planShown(); plan != nil {
		paint.Focus(plan.filter.search)
	} else {
		paint.Focus(w.table().search)
	}
}

func (w *Window) undo() { w.travel(w.work.Undo) }
func (w *Window) redo() { w.travel(w.work.Redo) }

// travel shows the step that an undo or a redo changes, so that nothing changes out of sight.
func (w *Window) travel(move func() []model.Table) {
	if w.screens.rules != nil {
		w.screens.rules.dropRefused()
	}
	onScreen := func(table model.Table) bool { return stepOf(table) == w.step }
	if changed := move(); len(changed) > 0 && !slices.ContainsFunc(changed, onScreen) {
		w.goTo(stepOf(changed[0]))
	}
}

// paste imports the clipboard where no table is on screen.
func (w *Window) paste() {
	if table := w.table(); table != nil {
		table.paste()
	} else if !w.editing() && w.shop == nil {
		sheets := w.importToJoin(true)
		sheets.AddText(w.program.Clipboard().Content(), "")
		w.showImport(sheets)
	}
}

func (w *Window) improve() { w.startSearch(w.work.Improve) }

// solve plans afresh, so the last plan's filter and selection go.
func (w *Window) solve() {
	w.startSearch(func(done func(error)) {
		w.screens.plan = nil
		w.work.Solve(done)
	})
}

// update is the usual way to a plan: it mends the one there is, or else solves.
func (w *Window) update() {
	if w.work.Plan() == nil {
		w.solve()
		return
	}
	w.startSearch(func(done func(error)) {
		w.work.Update(func(updated app.Updated, err error) {
			if err == nil {
				w.news = &updateNews{w.work.Plan(), updated.Messages()}
				w.refresh()
				w.selectChanges()
			}
			done(err)
		})
	})
}

func (w *Window) startSearch(start func(done func(error))) {
	if w.screens.rules != nil && w.screens.rules.refused() {
		w.goTo(rulesStep)
		w.footer.notify(look.Bad, w.l.T("Correct the entry marked in red before you solve."), "")
		return
	}
	if obstacles := w.work.Obstacles(); len(obstacles) > 0 {
		w.showObstacles(obstacles)
		return
	}
	w.step = planStep
	start(func(err error) { w.failed(w.l.T("The search ended with an error"), err) })
}

func (w *Window) showObstacles(obstacles model.Faults) {
	dialog := dialogs.Messages(w.l.T("Correct this before you solve"), w.worded(look.Bad, app.Explain(obstacles)))
	if first := obstacles[0]; first.Table == model.TableLocked {
		dialog.Button(w.l.T("Unlock all rolls"), w.unlockAll)
	} else {
		dialog.Button(w.l.T("Show me"), func() {
			w.goTo(stepOf(first.Table))
			if table := w.table(); table != nil && first.Row >= 0 {
				table.reveal(first)
			}
		})
	}
	dialog.Button(w.l.T("Cancel"), nil)
	w.dialogs.Show(dialog)
}

func (w *Window) unlockAll() { w.planRefused(w.work.UnlockAll()) }
