package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"slitplan/app"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
)

func (s *planScreen) selectedCuts() (cuts []int) {
	for _, row := range s.cuts.Selection() {
		cuts = append(cuts, s.rows[row])
	}
	return cuts
}

// selectCuts leaves the list where it is when the selection is as wanted already.
func (s *planScreen) selectCuts(wanted func(cut int) bool) {
	var rows []int
	for row, cut := range s.rows {
		if wanted(cut) {
			rows = append(rows, row)
		}
	}
	if !slices.Equal(rows, s.cuts.Selection()) {
		s.cuts.SetSelection(rows)
	}
}

func (w *Window) allCuts() []int {
	cuts := make([]int, len(w.work.Plan().Cuts))
	for i := range cuts {
		cuts[i] = i
	}
	return cuts
}

// rollsOf words how many rolls the cuts lie on.
func (w *Window) rollsOf(cuts []int) model.Text {
	plan, pieces, rolls := w.work.Plan(), map[int]bool{}, 0
	for _, i := range cuts {
		if cut := &plan.Cuts[i]; !pieces[cut.Piece] {
			pieces[cut.Piece], rolls = true, rolls+cut.Times
		}
	}
	return model.Text(w.rolls(rolls))
}

// selectChanges selects the rolls that an update has changed or added, so that just those can be printed.
func (w *Window) selectChanges() {
	plan, before := w.planShown(), w.work.PreviousPlan()
	if plan == nil || before == nil {
		return
	}
	changed := map[int]bool{}
	for _, roll := range w.work.Compare(before).Rolls {
		for _, cut := range roll.After {
			changed[cut] = true
		}
	}
	if plan.selectCuts(func(cut int) bool { return changed[cut] }); len(plan.selectedCuts()) > 0 {
		w.footer.notify(look.Plain, w.l.T("The new and changed rolls are selected, ready to print."), "")
	}
}

// withSelection says so when no roll is selected.
func (s *planScreen) withSelection(act func(cuts []int)) {
	if cuts := s.selectedCuts(); len(cuts) > 0 {
		act(cuts)
	} else {
		s.footer.notify(look.Plain, s.l.T("Select a roll first."), "")
	}
}

func (s *planScreen) allLocked(cuts []int) bool {
	return !slices.ContainsFunc(cuts, func(cut int) bool { return !s.plan.Cuts[cut].Locked })
}

func (s *planScreen) toggleLock() {
	s.withSelection(func(cuts []int) { s.planRefused(s.work.LockCuts(cuts, !s.allLocked(cuts))) })
}

func (w *Window) planRefused(err error) bool {
	return w.failed(w.l.T("The plan could not be changed"), err)
}

func (s *planScreen) editLayout() {
	if s.work.Outdated() {
		s.footer.notify(look.Caution, s.l.T("Update the plan before you edit a layout."), "")
		return
	}
	s.withSelection(func([]int) { showLayoutEditor(s, s.rows[s.cuts.Selected()]) })
}

func (s *planScreen) excludeRolls() {
	s.withSelection(func(cuts []int) {
		ids := map[string]bool{}
		for _, cut := range cuts {
			ids[s.plan.Cuts[cut].Roll.ID] = true
		}
		var lines []int
		for line := range s.work.Job().Rolls {
			if ids[s.work.Job().Rolls[line].ID] {
				lines = append(lines, line)
			}
		}
		s.work.Tick(model.TableStock, lines, model.FieldExcluded, true)
		s.footer.notify(look.Plain, s.l.T("Excluded in the stock. Update the plan to do without."), "")
	})
}

// dropSelection moves the selected rolls in front of a row, or behind the last.
func (s *planScreen) dropSelection(row int) {
	if row < len(s.rows) {
		s.moveSelection(s.rows[row])
	} else {
		s.moveSelection(s.rows[row-1] + 1)
	}
}

func (s *planScreen) moveSelection(before int) {
	s.withSelection(func(cuts []int) {
		if moved, err := s.work.MoveCuts(cuts, before); !s.planRefused(err) {
			s.selectCuts(func(cut int) bool { return slices.Contains(moved, cut) })
		}
	})
}

// shiftSelection moves the selected rolls past the next roll on screen, and all its runs: up with -1, and down with 1.
func (s *planScreen) shiftSelection(direction int) {
	s.withSelection(func(cuts []int) {
		moving := map[int]bool{}
		for _, cut := range cuts {
			moving[s.plan.Cuts[cut].Piece] = true
		}
		rows := s.cuts.Selection()
		row := rows[0]
		if direction > 0 {
			row = rows[len(rows)-1]
		}
		for ; row >= 0 && row < len(s.rows); row += direction {
			piece := s.plan.Cuts[s.rows[row]].Piece
			if runs := s.plan.Pieces[piece].Runs; !moving[piece] && direction < 0 {
				s.moveSelection(runs[0])
				return
			} else if !moving[piece] {
				s.moveSelection(runs[len(runs)-1] + 1)
				return
			}
		}
	})
}

func (s *planScreen) showMenu(at fyne.Position) {
	l, line := s.l, fyne.NewMenuItemSeparator
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("",
		fyne.NewMenuItem(l.T("Lock or unlock"), s.toggleLock), fyne.NewMenuItem(l.T("Edit the layout…"), s.editLayout),
		line(),
		fyne.NewMenuItem(l.T("Cut first"), func() { s.moveSelection(0) }),
		fyne.NewMenuItem(l.T("Cut last"), func() { s.moveSelection(len(s.plan.Cuts)) }),
		line(),
		fyne.NewMenuItem(l.T("Book…"), s.showBooking),
		fyne.NewMenuItem(l.T("Print…"), func() { s.print(app.PlanPDF) }),
		fyne.NewMenuItem(l.T("Print labels…"), func() { s.print(app.LabelsPDF) }),
	), s.window.Canvas(), at)
}
