package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/parts"
)

// header shows the four steps and how each stands.
type header struct {
	*Window
	bar               *fyne.Container
	tabs              [planStep + 1]*parts.Tab
	undo, redo, store *parts.Button
	rulesBar          *fyne.Container
	rulesTabs         map[step]*parts.Tab
}

func newHeader(w *Window) *header {
	const height = 44
	h := &header{Window: w}
	row := parts.Row(0)
	for s, title := range []string{w.l.T("Stock"), w.l.T("Orders"), w.l.T("Rules"), w.l.T("Plan")} {
		h.tabs[s] = parts.NewTab(title, height, func() { w.goTo(step(s)) })
		h.tabs[s].Step = s + 1
		row.Add(h.tabs[s])
	}
	h.undo = parts.NewButton("", theme.ContentUndoIcon(), w.undo).Flat()
	h.redo = parts.NewButton("", theme.ContentRedoIcon(), w.redo).Flat()
	h.store = parts.NewButton(w.l.T("Save"), theme.DocumentSaveIcon(), func() { w.save(nil) }).Flat()
	steps := parts.Inset(parts.Gap, 0, parts.Row(4, row, parts.Grow(), h.undo, h.redo, h.store))
	h.addRulesBar()
	h.bar = parts.Bar(parts.Column(0, steps, parts.Rule(), h.rulesBar))
	return h
}

// addRulesBar adds the second row, which leads to the tables that belong to the rules.
func (h *header) addRulesBar() {
	const height = 36
	tabs := parts.Row(0)
	h.rulesTabs = map[step]*parts.Tab{}
	for i, title := range []string{h.l.T("General"), h.l.T("Slitters"), h.l.T("Substitutes")} {
		to := []step{rulesStep, machinesStep, substitutesStep}[i]
		h.rulesTabs[to] = parts.NewTab(title, height, func() { h.goTo(to) })
		tabs.Add(h.rulesTabs[to])
	}
	row := parts.Row(4, tabs, parts.Grow(),
		parts.NewButton(h.l.T("Keep for new projects"), theme.HomeIcon(), h.keepRulesForShop).Flat(),
		parts.NewButton(h.l.T("Shop profile…"), theme.SettingsIcon(), h.editShop).Flat())
	h.rulesBar = parts.Column(0, parts.Inset(parts.Gap, 0, row), parts.Rule())
}

func (h *header) refreshRulesBar() {
	parts.SetVisible(h.step.main() == rulesStep, h.rulesBar)
	lines := map[step]int{machinesStep: len(h.work.Job().Machines), substitutesStep: len(h.work.Job().Substitutes)}
	for s, tab := range h.rulesTabs {
		if tab.Active, tab.Note, tab.Tone = s == h.step, "", look.Plain; lines[s] > 0 {
			tab.Note = h.count(lines[s])
		}
	}
	for _, fault := range h.work.Findings().Faults {
		if tab := h.rulesTabs[stepOf(fault.Table)]; tab != nil {
			tab.Tone = look.Bad
		}
	}
}

func (h *header) refresh() {
	if parts.SetVisible(h.editing(), h.bar); !h.editing() {
		return
	}
	for s, tab := range h.tabs {
		tab.Active, tab.Note, tab.Tone = step(s) == h.step.main(), "", look.Plain
	}
	h.tabs[stockStep].Note = h.count(len(h.work.Job().Rolls))
	h.tabs[ordersStep].Note = h.count(len(h.work.Job().Orders))
	findings := h.work.Findings()
	if short := len(findings.Unservable); short > 0 {
		h.mark(ordersStep, look.Caution, h.l.T("{0} short", model.Number(short)))
	}
	faults := map[step]int{}
	for _, fault := range findings.Faults {
		faults[stepOf(fault.Table).main()]++
	}
	for s, count := range faults {
		h.mark(s, look.Bad, h.plural(count, model.Say("1 fault"), model.Say("{0} faults", model.Number(count))))
	}
	h.markPlan()
	h.refreshRulesBar()
	parts.SetEnabled(h.work.CanUndo(), h.undo)
	parts.SetEnabled(h.work.CanRedo(), h.redo)
}

func (h *header) markPlan() {
	switch plan := h.work.Plan(); {
	case h.work.Search() != nil:
		h.mark(planStep, look.Plain, h.l.T("solving…"))
	case plan == nil:
	case h.planLags():
		h.mark(planStep, look.Caution, h.l.T("needs an update"))
	default:
		rating := plan.Verdict().Rating
		h.mark(planStep, toneOf(rating), map[figures.Rating]string{
			figures.Good: h.l.T("ready"), figures.Partial: h.l.T("partial"),
			figures.OverDelivers: h.l.T("over-delivers"), figures.ScrapsHeavily: h.l.T("much scrap"),
		}[rating])
	}
}

func (h *header) mark(s step, tone look.Tone, note string) {
	h.tabs[s].Tone, h.tabs[s].Note = tone, note
}

func stepOf(table model.Table) step {
	switch table {
	case model.TableStock:
		return stockStep
	case model.TableOrders:
		return ordersStep
	case model.TableMachines:
		return machinesStep
	case model.TableSubstitutes:
		return substitutesStep
	case model.TableLocked, model.TablePlan, model.TableCuts:
		return planStep
	}
	return rulesStep
}
