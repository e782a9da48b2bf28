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

// planScreen shows the plan: its figures, its runs, and beside them the orders, an overview or the selection.
type planScreen struct {
	*Window
	layout   page
	plan     *figures.Figures // on screen
	affected app.Affected
	rows     []int // the cut of each row of the list
	drawing  drawing.Rolls

	verdict    *verdict
	filter     *planFilter
	cuts       *paint.List
	fulfilment *fulfilment
	overview   *overview
	details    *details
	book       *parts.Button
	tabs       [selectionSide + 1]*parts.Tab
	sides      [selectionSide + 1]fyne.CanvasObject
	resting    side // is shown while nothing is selected
}

// side is one of the panels beside the list.
type side int

const (
	ordersSide side = iota
	overviewSide
	selectionSide
)

const sideWidth = 330

func newPlanScreen(w *Window) *planScreen {
	s := &planScreen{Window: w, plan: w.work.Plan()}
	s.cuts = paint.NewList(s.cutHeight, s.drawCut)
	s.cuts.Multiple = true
	s.cuts.OnSelect, s.cuts.OnOpen, s.cuts.OnMove, s.cuts.OnMenu = s.selected, func(int) { s.editLayout() }, s.dropSelection, s.showMenu
	s.verdict, s.filter = newVerdict(s), newPlanFilter(s)
	rolls := parts.Card(parts.Column(0, s.filter.bar, parts.Rule(), parts.Grow(s.cuts, s.filter.nothing)))
	body := parts.Column(8, s.verdict.banner.Container, paint.NewSurface(fyne.NewSize(0, headlineHeight), s.drawHeadline),
		parts.Grow(parts.Panes(8, parts.Grow(rolls), parts.Sized(sideWidth, 0, s.sidePanel()))))
	s.layout = page{name: w.l.T("Plan"), body: parts.Inset(parts.Gap+4, 8, body), buttons: s.buttons(), focus: s.cuts}
	s.show(s.plan)
	s.showSide(ordersSide)
	return s
}

func (s *planScreen) sidePanel() fyne.CanvasObject {
	const tabHeight = 40
	s.fulfilment, s.overview, s.details = newFulfilment(s), newOverview(s), newDetails(s)
	s.sides = [...]fyne.CanvasObject{s.fulfilment.list, s.overview.facts.List, s.details.panel}
	tabs := parts.Row(0)
	for i, title := range []string{s.l.T("Orders"), s.l.T("Overview"), s.l.T("Selection")} {
		s.tabs[i] = parts.NewTab(title, tabHeight, func() { s.showSide(side(i)) })
		tabs.Add(s.tabs[i])
	}
	return parts.Card(parts.Column(0, tabs, parts.Rule(), parts.Grow(s.sides[:]...)))
}

func (s *planScreen) buttons() fyne.CanvasObject {
	export := func(output app.Output) func() { return func() { s.export(output) } }
	s.book = parts.NewButton(s.l.T("Book…"), theme.ConfirmIcon(), s.showBooking)
	return parts.Row(6, s.book,
		parts.NewButton(s.l.T("Labels…"), theme.ListIcon(), export(app.LabelsPDF)),
		parts.NewButton(s.l.T("Excel…"), theme.GridIcon(), export(app.ReportWorkbook)),
		parts.NewButton(s.l.T("Print…"), theme.DocumentPrintIcon(), func() { s.print(app.PlanPDF) }),
		parts.NewButton(s.l.T("Save PDF…"), theme.DocumentIcon(), export(app.PlanPDF)).Primary())
}

func (s *planScreen) page() page { return s.layout }

func (s *planScreen) refresh() {
	s.affected = s.work.Affected()
	s.show(s.work.Plan())
	s.verdict.refresh()
	parts.SetEnabled(len(s.plan.Cuts) > len(s.affected.Cuts), s.book)
}

// show keeps the selected runs where the new plan has them too.
func (s *planScreen) show(plan *figures.Figures) {
	type run struct {
		roll         string
		number, step int
	}
	runOf := func(cut *figures.Cut) run { return run{cut.Roll.ID, cut.Number, cut.Step} }
	selected := map[run]bool{}
	for _, cut := range s.selectedCuts() {
		selected[runOf(&s.plan.Cuts[cut])] = true
	}
	s.plan, s.drawing.Locale, s.drawing.Swatches = plan, s.l, s.palette.Swatches(plan.Job.Orders)
	s.drawing.Full = widestRoll(plan)
	s.rows = s.filter.cutsShown()
	s.cuts.SetCount(len(s.rows))
	s.selectCuts(func(cut int) bool { return selected[runOf(&plan.Cuts[cut])] })
	s.fulfilment.show()
	s.overview.refresh()
	s.details.refresh()
	s.showHint()
}

func widestRoll(plan *figures.Figures) (widest model.Width) {
	for i := range plan.Cuts {
		widest = max(widest, plan.Cuts[i].Roll.Width)
	}
	return widest
}

func (s *planScreen) showHint() {
	if len(s.rows) < len(s.plan.Cuts) {
		s.footer.notify(look.Plain, s.l.T("Shown: {0} of {1}.", s.rollsOf(s.rows), s.rollsOf(s.allCuts())), "")
	} else {
		s.footer.hint(s.l.T("Click a roll for its knives, tick several to work on them, or drag them to change the order."))
	}
}

func (s *planScreen) selected(row int) {
	s.details.refresh()
	if row == paint.None {
		s.showSide(s.resting)
	} else {
		s.showSide(selectionSide)
	}
}

func (s *planScreen) showSide(shown side) {
	if shown != selectionSide {
		s.resting = shown
	}
	for i, tab := range s.tabs {
		tab.Active = side(i) == shown
		tab.Refresh()
		parts.SetVisible(tab.Active, s.sides[i])
	}
	s.sides[shown].Refresh()
}

// highlight makes an order's strips stand out, and scrolls to the first; "" highlights none.
func (s *planScreen) highlight(order string) {
	s.drawing.Highlight = order
	s.cuts.Reveal(slices.IndexFunc(s.rows, func(cut int) bool {
		return slices.ContainsFunc(s.plan.Cuts[cut].Runs, func(run figures.Run) bool { return run.Order.ID == order })
	}))
}
