package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app"
	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// planScreen shows the plan: its figures, its rolls, and beside them the orders or one roll's details.
type planScreen struct {
	*Window
	layout  page
	plan    *figures.Figures // on screen
	drawing drawing.Rolls

	verdict               *parts.Banner
	again, better, book   *parts.Button
	cuts                  *paint.List
	fulfilment            *fulfilment
	details               *details
	ordersTab, detailsTab *parts.Tab
}

const sideWidth = 330

func newPlanScreen(w *Window) *planScreen {
	const tabHeight = 36
	s := &planScreen{Window: w, plan: w.work.Plan()}
	s.again = parts.NewButton(w.l.T("Plan again"), theme.ViewRefreshIcon(), w.solve)
	s.better = parts.NewButton(w.l.T("Keep improving"), theme.MediaPlayIcon(), w.improve)
	s.verdict = parts.NewBanner(look.Plain, "", s.better, s.again)
	s.cuts = paint.NewList(s.cutHeight, s.drawCut)
	s.cuts.OnSelect = func(row int) {
		s.details.refresh()
		s.showSide(row != paint.None)
	}
	s.cuts.OnOpen = func(int) { s.editLayout() }
	s.fulfilment, s.details = newFulfilment(s), newDetails(s)
	s.ordersTab = parts.NewTab(w.l.T("Orders"), tabHeight, func() { s.showSide(false) })
	s.detailsTab = parts.NewTab(w.l.T("Selected roll"), tabHeight, func() { s.showSide(true) })

	rolls := parts.Card(parts.Column(0, paint.NewSurface(fyne.NewSize(0, tabHeight), s.drawCutsHeader), parts.Rule(), parts.Grow(s.cuts)))
	side := parts.Card(parts.Column(0, parts.Row(0, s.ordersTab, s.detailsTab), parts.Rule(),
		parts.Grow(s.fulfilment.list, s.details.panel)))
	body := parts.Column(8, s.verdict.Container, paint.NewSurface(fyne.NewSize(0, headlineHeight), s.drawHeadline),
		parts.Grow(parts.Panes(8, parts.Grow(rolls), parts.Sized(sideWidth, 0, side))))
	s.layout = page{name: w.l.T("Plan"), body: parts.Inset(parts.Gap+4, 8, body), buttons: s.buttons(), focus: s.cuts}
	s.show(s.plan)
	s.showSide(false)
	return s
}

func (s *planScreen) buttons() fyne.CanvasObject {
	export := func(output app.Output) func() { return func() { s.export(output) } }
	s.book = parts.NewButton(s.l.T("Book…"), theme.ConfirmIcon(), s.showBooking)
	return parts.Row(6, s.book,
		parts.NewButton(s.l.T("Labels…"), theme.ListIcon(), export(app.LabelsPDF)),
		parts.NewButton(s.l.T("Excel…"), theme.GridIcon(), export(app.ReportWorkbook)),
		parts.NewButton(s.l.T("Print…"), theme.DocumentPrintIcon(), s.print),
		parts.NewButton(s.l.T("Save PDF…"), theme.DocumentIcon(), export(app.PlanPDF)).Primary())
}

func (s *planScreen) page() page { return s.layout }

func (s *planScreen) refresh() {
	if plan := s.work.Plan(); plan != s.plan {
		s.show(plan)
	}
	outdated := s.work.Outdated()
	s.verdict.Set(s.judge())
	parts.SetVisible(!outdated && s.plan.Plan.Status != model.Optimal, s.better)
	parts.SetEnabled(!outdated && len(s.plan.Cuts) > 0, s.book)
	if s.again.Plain(); outdated {
		s.again.Primary()
	}
	s.details.refresh()
	s.footer.hint(s.l.T("Click a roll for its knife positions, or an order to find its strips."))
}

// show keeps the selected roll where the new plan cuts the same one in the same place.
func (s *planScreen) show(plan *figures.Figures) {
	row := s.cuts.Selected()
	kept := row != paint.None && row < len(plan.Cuts) && plan.Cuts[row].Roll.ID == s.plan.Cuts[row].Roll.ID
	s.plan, s.drawing = plan, drawing.Rolls{Locale: s.l, Swatches: look.Swatches(plan.Job.Orders)}
	for i := range plan.Cuts {
		s.drawing.Full = max(s.drawing.Full, plan.Cuts[i].Roll.Width)
	}
	s.cuts.SetCount(len(plan.Cuts))
	s.fulfilment.show()
	if !kept {
		s.cuts.Select(paint.None)
		s.cuts.Reveal(0)
	}
}

func (s *planScreen) judge() (look.Tone, string) {
	plan, totals := s.plan.Plan, s.plan.Totals
	switch short := len(plan.Unmet); {
	case s.work.Outdated():
		return look.Caution, s.l.T("This plan is out of date: the stock, the orders or the rules have changed since it was made.")
	case short > 0:
		return look.Bad, s.plural(short,
			model.Say("Partial plan: 1 order goes short by {0}. The list of orders says why.", model.Kg(totals.MissingKg)),
			model.Say("Partial plan: {0} orders go short by {1} in all. The list of orders says why.", model.Number(short),
				model.Kg(totals.MissingKg)))
	case plan.Status == model.Optimal && len(s.plan.Job.Locked) > 0:
		return look.Good, s.l.T("Every order is served. With the locked rolls, this plan is proven best.")
	case plan.Status == model.Optimal:
		return look.Good, s.l.T("Every order is served. This plan is proven best.")
	case totals.GapKnown:
		return look.Good, s.l.T("Every order is served.") + " " + s.gap(plan.Objective, totals.Gap, totals.GapShare)
	}
	return look.Good, s.l.T("Every order is served.")
}

func (s *planScreen) showSide(details bool) {
	s.ordersTab.Active, s.detailsTab.Active = !details, details
	s.ordersTab.Refresh()
	s.detailsTab.Refresh()
	parts.SetVisible(!details, s.fulfilment.list)
	parts.SetVisible(details, s.details.panel)
	s.details.panel.Refresh()
}

// highlight makes an order's strips stand out, and scrolls to the first; "" highlights none.
func (s *planScreen) highlight(order string) {
	s.drawing.Highlight = order
	s.cuts.Reveal(slices.IndexFunc(s.plan.Cuts, func(cut figures.Cut) bool {
		return slices.ContainsFunc(cut.Runs, func(run figures.Run) bool { return run.Order.ID == order })
	}))
}

// withSelectedCut says so when no roll is selected.
func (s *planScreen) withSelectedCut(act func(cut int)) {
	if row := s.cuts.Selected(); row != paint.None {
		act(row)
	} else {
		s.footer.notify(look.Plain, s.l.T("Select a roll first."), "")
	}
}

func (s *planScreen) toggleLock() {
	s.withSelectedCut(func(cut int) {
		s.failed(s.l.T("The plan could not be changed"), s.work.Lock(cut, !s.plan.Cuts[cut].Locked))
	})
}

func (s *planScreen) editLayout() {
	if s.work.Outdated() {
		s.footer.notify(look.Caution, s.l.T("The plan is out of date. Plan again before you edit a layout."), "")
		return
	}
	s.withSelectedCut(func(cut int) { showLayoutEditor(s, cut) })
}
