package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/parts"
)

// scope is a part of the plan that can be printed. Nil cuts stand for the whole.
type scope struct {
	name string
	cuts []int
}

// scopes lists the selection, what the filter shows, the whole plan and each slitter's part, leaving out any that repeats another.
func (w *Window) scopes() (scopes []scope) {
	all := w.allCuts()
	add := func(name string, cuts []int) {
		known := func(other scope) bool { return slices.Equal(other.cuts, cuts) }
		if len(cuts) > 0 && len(cuts) < len(all) && !slices.ContainsFunc(scopes, known) {
			scopes = append(scopes, scope{w.l.T("{0}: {1}", model.Text(name), w.rollsOf(cuts)), cuts})
		}
	}
	if plan := w.planShown(); plan != nil {
		add(w.l.T("The selection"), plan.selectedCuts())
		add(w.l.T("What the list shows"), plan.rows)
	}
	scopes = append(scopes, scope{name: w.l.T("{0}: {1}", model.Say("The whole plan"), w.rollsOf(all))})
	for _, machine := range w.work.Plan().Machines {
		add(w.l.T("Slitter {0}", model.Text(machine.ID)), machine.Cuts)
	}
	return scopes
}

// chooseCuts asks which rolls are meant, unless only the whole plan can be.
func (w *Window) chooseCuts(then func(cuts []int)) {
	scopes := w.scopes()
	chosen := func(s scope) { w.ifCutsAreWanted(s.cuts, func() { then(s.cuts) }) }
	if len(scopes) == 1 {
		chosen(scopes[0])
		return
	}
	names := make([]string, len(scopes))
	for i, s := range scopes {
		names[i] = s.name
	}
	options := parts.NewOptions(names)
	dialog := &dialogs.Dialog{Title: w.l.T("Which rolls?"), Body: options.Frame, Size: fyne.NewSize(440, 0), Focus: options.List}
	dialog.Button(w.l.T("Continue"), func() { chosen(scopes[options.Chosen()]) })
	dialog.Button(w.l.T("Cancel"), nil)
	w.dialogs.Show(dialog)
}

// ifCutsAreWanted lets no cut that a change has broken leave the program unnoticed. Nil stands for the whole plan.
func (w *Window) ifCutsAreWanted(cuts []int, then func()) {
	affected := w.work.Affected().Cuts
	broken := func(cut int) bool { _, found := affected[cut]; return found }
	if !w.work.Outdated() || cuts != nil && !slices.ContainsFunc(cuts, broken) {
		then()
		return
	}
	question := dialogs.Question(w.l.T("The plan is out of date"),
		w.l.T("The stock, the orders or the rules have changed since this plan was made. It shows none of those changes."))
	question.Button(w.l.T("Update the plan"), w.update)
	question.Button(w.l.T("Use the old plan"), then)
	question.Button(w.l.T("Cancel"), nil)
	w.dialogs.Show(question)
}
