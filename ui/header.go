package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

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
	h.bar = parts.Bar(parts.Column(0, parts.Inset(parts.Gap, 0, parts.Row(4, row, parts.Grow(), h.undo, h.redo, h.store)), parts.Rule()))
	return h
}

func (h *header) refresh() {
	if parts.SetVisible(h.editing(), h.bar); !h.editing() {
		return
	}
	for s, tab := range h.tabs {
		tab.Active, tab.Note, tab.Tone = step(s) == h.step, "", look.Plain
	}
	h.tabs[stockStep].Note = h.count(len(h.work.Job().Rolls))
	h.tabs[ordersStep].Note = h.count(len(h.work.Job().Orders))
	findings := h.work.Findings()
	if short := len(findings.Unservable); short > 0 {
		h.mark(ordersStep, look.Caution, h.l.T("{0} short", model.Number(short)))
	}
	faults := map[step]int{}
	for _, fault := range findings.Faults {
		faults[stepOf(fault.Table)]++
	}
	for s, count := range faults {
		h.mark(s, look.Bad, h.plural(count, model.Say("1 fault"), model.Say("{0} faults", model.Number(count))))
	}
	h.markPlan()
	parts.SetEnabled(h.work.CanUndo(), h.undo)
	parts.SetEnabled(h.work.CanRedo(), h.redo)
}

func (h *header) markPlan() {
	switch plan := h.work.Plan(); {
	case h.work.Search() != nil:
		h.mark(planStep, look.Plain, h.l.T("solving…"))
	case plan == nil:
	case h.work.Outdated():
		h.mark(planStep, look.Caution, h.l.T("out of date"))
	case plan.Plan.Status == model.Partial:
		h.mark(planStep, look.Bad, h.l.T("partial"))
	default:
		h.mark(planStep, look.Good, h.l.T("ready"))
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
	case model.TableLocked, model.TablePlan:
		return planStep
	}
	return rulesStep
}
