package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/lines"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// tableScreen shows the stock, the orders, the slitters or the substitutes.
type tableScreen struct {
	*Window
	layout  page
	rows    *lines.View
	grid    *grid.Grid
	search  *parts.Entry
	summary *summary
	empty   *paint.Label
	exclude *parts.Button
	remove  *parts.Button
	further *parts.Button
	offer   *parts.Button
	job     *model.Job // on screen
	plan    *figures.Figures
	steady  bool // set during the screen's own edits, which must not move rows
}

func newTableScreen(w *Window, table model.Table) *tableScreen {
	s := &tableScreen{Window: w, rows: lines.New(table, w.l)}
	s.grid = grid.New(s.rows.Cell)
	s.grid.EditText, s.grid.OnEdit, s.grid.OnTick, s.grid.OnDelete = s.rows.Text, s.setCell, s.tick, s.clear
	s.grid.OnSort, s.grid.OnMove, s.grid.OnMenu = s.sortBy, s.moved, s.showMenu
	s.grid.OnNewRow = s.addDraft
	s.search = parts.NewSearch(w.l.T("Search"), func(text string) {
		s.rows.Search(text)
		s.showRows()
	})
	s.search.OnSubmitted = func(string) { paint.Focus(s.grid) }
	s.summary = newSummary(s)
	s.empty = paint.NewParagraph("", paint.Style{Size: 14, Color: look.Muted, Align: fyne.TextAlignCenter})

	cells := parts.Card(container.NewStack(s.grid, parts.Centred(420, s.empty)))
	s.layout = page{name: s.rows.Title(), body: parts.Column(8, s.toolbar(), parts.Grow(cells)), focus: s.grid}
	switch table {
	case model.TableStock:
		s.layout.buttons = parts.Row(8, s.offer, w.nextButton(w.l.T("Next: Orders"), ordersStep))
	case model.TableOrders:
		s.layout.buttons = parts.Row(8, w.nextButton(w.l.T("Next: Rules"), rulesStep))
	}
	if s.layout.buttons != nil {
		s.layout.body = parts.Panes(parts.Gap, parts.Grow(s.layout.body), parts.Sized(280, 0, s.summary.panel))
	}
	s.layout.body = parts.Inset(parts.Gap+4, parts.Gap, s.layout.body)
	return s
}

func (w *Window) nextButton(text string, to step) *parts.Button {
	return parts.NewButton(text, theme.NavigateNextIcon(), func() { w.goTo(to) }).Primary().IconLast()
}

func (s *tableScreen) toolbar() fyne.CanvasObject {
	s.remove = parts.NewButton(s.l.T("Delete"), theme.DeleteIcon(), s.deleteLines)
	s.exclude = parts.NewButton(s.l.T("Exclude"), theme.VisibilityOffIcon(), s.toggleExcluded)
	s.further = parts.NewButton(s.l.T("More columns"), theme.MenuDropDownIcon(), s.showFurtherColumns).IconLast()
	s.offer = parts.NewButton("", theme.MediaPlayIcon(), s.planWithRoll)
	return parts.Row(6,
		parts.NewButton(s.l.T("Import…"), theme.FolderOpenIcon(), func() { s.chooseFileToImport(s.rows.Table) }),
		parts.NewButton(s.l.T("Add"), theme.ContentAddIcon(), s.addLine), s.remove, s.exclude, s.further,
		parts.Grow(s.search))
}

func (s *tableScreen) page() page { return s.layout }

func (s *tableScreen) refresh() {
	if job, plan := s.work.Job(), s.work.Plan(); job != s.job || plan != s.plan {
		s.rows.Show(job, plan, s.steady || job == s.job)
		s.job, s.plan = job, plan
		s.summary.show(s.rows.Mark(s.work.Findings()))
	}
	s.showRows()
}

func (s *tableScreen) showRows() {
	columns := make([]grid.Column, len(s.rows.Columns))
	for i, column := range s.rows.Columns {
		columns[i] = column.Column
	}
	s.grid.Sorted, s.grid.Descending = s.rows.Sorted, s.rows.Descending
	s.grid.SetTable(columns, s.rows.Height())
	parts.SetVisible(s.rows.Height() == 0, s.empty)
	parts.SetVisible(s.rows.Has(model.FieldExcluded), s.exclude)
	parts.SetVisible(len(s.rows.Further) > 0, s.further)
	parts.SetEnabled(len(s.rows.Rows) > 0, s.remove, s.exclude)
	s.empty.SetText(s.emptyText())
	s.describeCursor()
}

func (s *tableScreen) emptyText() string {
	switch {
	case s.rows.Lines() > 0:
		return s.l.T("No line holds what you searched for.")
	case s.rows.Table == model.TableMachines:
		return s.l.T("With no slitters listed, the rules hold for every roll. Add a line for each slitter, or for each of its ranges of thickness.")
	case s.rows.Table == model.TableSubstitutes:
		return s.l.T("An order is cut only from its own grade. Add a line for each grade that may stand in for another.")
	}
	return s.l.T("Nothing here yet. Import a file, paste cells from Excel, or add a line.")
}

// moved drops the draft row once the cursor has left it.
func (s *tableScreen) moved() {
	if s.rows.Draft && s.grid.Cursor().Row < len(s.rows.Rows) {
		s.rows.Draft = false
		s.showRows()
	}
	s.describeCursor()
}

func (s *tableScreen) describeCursor() {
	s.showOffer()
	planTone, outcome := s.rows.Outcome(s.grid.Cursor().Row)
	shown, all := len(s.rows.Rows), s.rows.Lines()
	label := s.l.T("Exclude")
	if shown > 0 && s.rows.Excluded(s.grid.Cursor().Row) {
		label = s.l.T("Include")
	}
	if label != s.exclude.Text {
		s.exclude.SetText(label)
	}
	switch tone, reason := s.rows.Reason(s.grid.Cursor()); {
	case tone != look.Plain:
		s.footer.notify(tone, s.l.Text(reason), "")
	case shown < all:
		s.footer.notify(look.Plain, s.l.T("The search shows {0} of {1} lines. The plan uses the hidden ones too.", model.Number(shown), model.Number(all)), "")
	case outcome.Template != "" && s.work.Outdated():
		s.footer.hint(s.l.T("The plan is older than these lines. {0}", outcome))
	case outcome.Template != "":
		s.footer.notify(planTone, s.l.Text(outcome), "")
	default:
		s.footer.hint(s.l.T("Type in a cell to change it. Click a header to sort. Copy and paste work with Excel."))
	}
}

func (s *tableScreen) sortBy(column int) {
	s.rows.SortBy(column)
	s.showRows()
}

// reveal puts the cursor on the cell of a fault, even if the search hides it.
func (s *tableScreen) reveal(fault model.Fault) {
	if !slices.Contains(s.rows.Rows, fault.Row) {
		s.search.SetText("")
	}
	at := grid.Place{Row: slices.Index(s.rows.Rows, fault.Row), Column: s.rows.ColumnOf(fault.Field)}
	s.grid.Select(at, at)
}
