package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"slitplan/app"
	"slitplan/app/importer"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// steadily makes an edit that leaves the rows where they are.
func (s *tableScreen) steadily(edit func()) {
	s.steady = true
	defer func() { s.steady = false }()
	edit()
}

func (s *tableScreen) setCells(cells []app.Cell) {
	if len(cells) > 0 {
		s.steadily(func() { s.work.SetCells(s.rows.Table, cells) })
	}
}

func (s *tableScreen) setCell(at grid.Place, text string) {
	s.setCells(s.rows.Type(at, text))
}

func (s *tableScreen) selectedLines() []int {
	first, last := s.grid.Selection()
	return s.rows.Rows[first.Row:min(last.Row+1, len(s.rows.Rows))]
}

func (s *tableScreen) tick(at grid.Place) {
	field, ticked := s.rows.Columns[at.Column].Field, !s.rows.Cell(at).Ticked
	s.steadily(func() { s.work.Tick(s.rows.Table, s.selectedLines(), field, ticked) })
}

func (s *tableScreen) toggleExcluded() {
	if len(s.rows.Rows) > 0 && s.rows.Has(model.FieldExcluded) {
		s.tick(grid.Place{Row: s.grid.Cursor().Row, Column: s.rows.ColumnOf(model.FieldExcluded)})
	}
}

func (s *tableScreen) addLine() {
	s.steadily(func() { s.work.AddLine(s.rows.Table) })
	at := grid.Place{Row: len(s.rows.Rows) - 1, Column: s.rows.ColumnOf(model.FieldWidth)}
	s.grid.Select(at, at)
	paint.Focus(s.grid)
}

// addDraft shows a row that becomes a line only once it is typed into, so that a last Enter leaves no faulty line behind.
func (s *tableScreen) addDraft() {
	s.rows.Draft = true
	s.showRows()
}

func (s *tableScreen) deleteLines() {
	first, _ := s.grid.Selection()
	doomed := s.selectedLines()
	if count := len(doomed); count > 0 {
		s.work.DeleteLines(s.rows.Table, doomed)
		s.grid.Select(first, first)
		s.footer.notify(look.Plain, s.plural(count, model.Say("1 line deleted. Undo brings it back."),
			model.Say("{0} lines deleted. Undo brings them back.", model.Number(count))), "")
	}
}

// clear empties the selected cells, or deletes the lines when they are selected whole.
func (s *tableScreen) clear() {
	if first, last := s.grid.Selection(); last.Column-first.Column+1 == len(s.rows.Columns) {
		s.deleteLines()
	} else {
		last.Row = min(last.Row, len(s.rows.Rows)-1)
		s.setCells(s.rows.Fill(first, last, ""))
	}
}

func (s *tableScreen) copy() { s.program.Clipboard().SetContent(s.rows.Copy(s.grid.Selection())) }

func (s *tableScreen) cut() {
	s.copy()
	s.clear()
}

// paste imports cells that come with their headers. Others land at the selection, which a single cell fills.
func (s *tableScreen) paste() {
	text := s.program.Clipboard().Content()
	copied := importer.SplitCells(text)
	first, last := s.grid.Selection()
	switch {
	case len(copied) == 0:
	case s.rows.HasHeaders(copied):
		sheets := s.work.NewImport(true)
		sheets.AddText(text, s.rows.Table)
		s.showImport(sheets)
	case len(copied) == 1 && len(copied[0]) == 1 && len(s.rows.Rows) > 0:
		s.setCells(s.rows.Fill(first, last, copied[0][0]))
	default:
		cells, fits := s.rows.Paste(first, copied)
		if !fits {
			s.footer.notify(look.Bad, s.l.T("Nothing was pasted: the cells reach past the last column. Start further left, or copy the headers too."), "")
			return
		}
		s.setCells(cells)
		s.grid.Select(grid.Place{Row: first.Row + len(copied) - 1, Column: first.Column + len(copied[0]) - 1}, first)
	}
}

// showFurtherColumns offers the columns that no line uses yet.
func (s *tableScreen) showFurtherColumns() {
	menu := fyne.NewMenu("")
	for _, column := range s.rows.Further {
		menu.Items = append(menu.Items, fyne.NewMenuItem(column.Title, func() { s.addColumn(column.Field) }))
	}
	widget.ShowPopUpMenuAtRelativePosition(menu, s.window.Canvas(), fyne.NewPos(0, s.further.Size().Height), s.further)
}

func (s *tableScreen) addColumn(field model.Field) {
	s.rows.Add(field)
	s.showRows()
	at := grid.Place{Row: s.grid.Cursor().Row, Column: s.rows.ColumnOf(field)}
	s.grid.Select(at, at)
	paint.Focus(s.grid)
}

func (s *tableScreen) showMenu(at fyne.Position) {
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("",
		fyne.NewMenuItem(s.l.T("Cut"), s.cut), fyne.NewMenuItem(s.l.T("Copy"), s.copy), fyne.NewMenuItem(s.l.T("Paste"), s.paste),
		fyne.NewMenuItemSeparator(),
		fyne.NewMenuItem(s.l.T("Add line"), s.addLine), fyne.NewMenuItem(s.l.T("Delete lines"), s.deleteLines),
		fyne.NewMenuItem(s.l.T("Exclude or include lines"), s.toggleExcluded),
	), s.window.Canvas(), at)
}
