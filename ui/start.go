package ui

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"slitplan/app"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// startScreen is shown while no project is open.
type startScreen struct {
	*Window
	layout page
	recent *paint.List
	none   fyne.CanvasObject
}

func newStartScreen(w *Window) *startScreen {
	s := &startScreen{Window: w, none: parts.Inset(16, 6, parts.Column(0, parts.Hint(w.l.T("Projects that you save will appear here."))))}
	s.recent = paint.NewList(func(int, float32) float32 { return 46 }, s.drawRecent)
	s.recent.OnOpen = func(row int) { w.openFiles(w.work.Preferences().Recent[row:row+1], false) }
	s.recent.OpensOnClick = true
	open := parts.NewButton(w.l.T("Open a workbook or a project…"), theme.FolderOpenIcon(), w.chooseFileToOpen).Primary()
	recent := parts.Card(parts.Column(0, parts.Inset(16, 12, parts.Heading(w.l.T("Recent projects"))), parts.Grow(s.recent, s.none)))
	sheet := parts.Column(20, parts.Grow(), s.masthead(), parts.Panes(16, parts.Grow(s.ways(open)), parts.Sized(330, 0, recent)),
		parts.Grow(), parts.Grow())
	s.layout = page{body: container.NewVScroll(parts.Inset(16, 0, parts.Centred(900, sheet))), focus: open}
	return s
}

func (s *startScreen) page() page { return s.layout }

func (s *startScreen) refresh() {
	count := len(s.work.Preferences().Recent)
	s.recent.SetCount(count)
	parts.SetVisible(count == 0, s.none)
}

func (s *startScreen) masthead() fyne.CanvasObject {
	words := parts.Column(0,
		paint.NewLine("Slitplan", paint.Style{Size: 28, Bold: true}),
		paint.NewParagraph(s.l.T("From your stock and orders to a cutting plan that wastes the least."),
			paint.Style{Size: look.Heading, Color: look.Muted}))
	return parts.Row(16, parts.Sized(60, 60, widget.NewIcon(s.program.Icon())), parts.Grow(words))
}

func (s *startScreen) ways(open *parts.Button) fyne.CanvasObject {
	centred := paint.Style{Align: fyne.TextAlignCenter, Color: look.Muted}
	target := paint.NewSurface(fyne.Size{}, func(p *paint.Painter, box paint.Box) { p.Shape(box, theme.Color(look.InfoWash), 6) })
	drop := container.NewStack(target, parts.Inset(24, 26, parts.Column(12,
		parts.Row(0, parts.Grow(), parts.Sized(0, 40, open), parts.Grow()),
		paint.NewParagraph(s.l.T("Or drop the file here, or paste cells from Excel. Your own sheets will do: one workbook with stock and orders, or two files."), centred))))
	way := func(text string, icon fyne.Resource, hint string, pressed func()) fyne.CanvasObject {
		button := parts.NewButton(text, icon, pressed)
		button.Alignment = widget.ButtonAlignLeading
		return parts.Row(12, parts.Sized(200, 0, button), parts.Grow(parts.Hint(hint)))
	}
	return parts.Card(parts.Inset(16, 16, parts.Column(12, drop,
		way(s.l.T("Open the sample"), theme.MediaPlayIcon(), s.l.T("A week in a transformer plant, ready to solve."), s.openSample),
		way(s.l.T("Save a template…"), theme.DownloadIcon(), s.l.T("A workbook to fill in, with an example and notes."),
			func() { s.export(app.Template) }),
		way(s.l.T("Start empty"), theme.ContentAddIcon(), s.l.T("Type the rolls and orders yourself."), s.newProject))))
}

func (s *startScreen) drawRecent(p *paint.Painter, row int, box paint.Box) {
	path := s.work.Preferences().Recent[row]
	p.Fill(box.Row(box.Y, 1), theme.ColorNameSeparator)
	box = box.Inset(16, 5)
	p.Text(box.Row(box.Y, 20), filepath.Base(path), paint.Style{Bold: true, Color: theme.ColorNamePrimary})
	p.Text(box.Row(box.Y+19, 17), filepath.Dir(path), paint.Faint)
}
