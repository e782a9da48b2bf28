package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"slitplan/app"
	"slitplan/app/importer"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// importScreen shows what was read from the sheets, before it enters the project.
type importScreen struct {
	*Window
	sheets  *app.Import
	layout  page
	content *fyne.Container
	accept  *parts.Button
	filled  *importer.Result
}

const widestPreview = 1400

// showImport reads the sheets and shows the result.
func (w *Window) showImport(sheets *app.Import) {
	done := w.dialogs.Wait(w.l.T("Reading…"))
	sheets.Read(func(err error) {
		if done(); w.failed(w.l.T("The file could not be read"), err) {
			return
		}
		if w.importing == nil || w.importing.sheets != sheets {
			w.importing = newImportScreen(w, sheets)
		}
		w.shop = nil
		w.refresh()
	})
}

func newImportScreen(w *Window, sheets *app.Import) *importScreen {
	s := &importScreen{Window: w, sheets: sheets, content: parts.Column(parts.Gap)}
	s.accept = parts.NewButton(w.l.T("Import"), theme.ConfirmIcon(), s.finish).Primary()
	buttons := parts.Row(8,
		parts.NewButton(w.l.T("Undo my choices"), nil, func() { sheets.StartOver(); s.read() }).Flat(),
		parts.NewButton(w.l.T("Cancel"), nil, s.cancel), s.accept)
	body := container.NewVScroll(parts.Inset(16, 12, parts.Centred(widestPreview, s.content)))
	s.layout = page{name: w.l.T("Import"), body: body, buttons: buttons}
	return s
}

func (s *importScreen) page() page { return s.layout }

func (s *importScreen) read() { s.showImport(s.sheets) }

func (s *importScreen) lacksTable() bool {
	return !s.sheets.Found(model.TableStock) || !s.sheets.Found(model.TableOrders)
}

func (s *importScreen) refresh() {
	result := s.sheets.Result
	if result != s.filled {
		s.filled = result
		s.window.Canvas().Unfocus()
		s.fill(result)
	}
	parts.SetEnabled(s.sheets.Ready(), s.accept)
	switch {
	case len(result.Questions) > 0:
		s.footer.notify(look.Caution, s.l.T("Answer the question above to go on."), "")
	case !s.sheets.Ready():
		s.footer.notify(look.Bad, s.l.T("No line could be read. Correct the columns, or choose another file."), "")
	case len(result.Problems) > 0:
		s.footer.hint(s.l.T("The good lines are imported. Faulty cells stay visible in the tables, where you can correct them."))
	case len(result.Understood) > 0:
		s.footer.notify(look.Plain, s.inShort(), "")
	default:
		s.footer.hint(s.l.T("Your corrections are remembered for sheets with the same headers."))
	}
}

func (s *importScreen) fill(result *importer.Result) {
	s.content.Objects = []fyne.CanvasObject{parts.Column(0,
		paint.NewLine(s.l.T("Check the import"), paint.Style{Size: look.Large, Bold: true}),
		parts.Hint(s.l.T("This is how your columns were understood. Correct any that is wrong, and look at the units.")))}
	add := func(object fyne.CanvasObject) { s.content.Objects = append(s.content.Objects, object) }
	for _, question := range result.Questions {
		add(s.question(question))
	}
	if len(result.Problems)+len(result.Warnings) > 0 {
		add(s.problems(result))
	}
	if s.sheets.IntoProject && s.sheets.Ready() {
		s.content.Objects = append(s.content.Objects, s.changes()...)
	}
	for pair := range slices.Chunk(s.tablesShown(), 2) {
		cards := parts.Panes(parts.Gap)
		for _, table := range pair {
			cards.Add(parts.Grow(parts.Column(0, s.tableCard(table))))
		}
		add(cards)
	}
	if len(result.Questions) == 0 && len(result.Understood)+len(result.LeftOut) > 0 {
		add(s.understood(result))
	}
}

// tablesShown lists the stock and the orders, found or not, and then the other tables that were found.
func (s *importScreen) tablesShown() []model.Table {
	tables := []model.Table{model.TableStock, model.TableOrders}
	for _, preview := range s.sheets.Result.Tables {
		if !slices.Contains(tables, preview.Table) {
			tables = append(tables, preview.Table)
		}
	}
	if s.sheets.IntoProject && len(tables) > 2 && !s.sheets.Found(model.TableStock) && !s.sheets.Found(model.TableOrders) {
		return tables[2:]
	}
	return tables
}

func (s *importScreen) question(question importer.Question) fyne.CanvasObject {
	const mostAcross, buttonMargin = 820, 24
	answers, across := parts.Row(8), float32(0)
	for _, answer := range question.Answers {
		label := paint.Style{Bold: true}.Shorten(s.l.Text(answer.Label), mostAcross-2*buttonMargin)
		across += paint.Style{Bold: true}.Width(label) + buttonMargin
		answers.Add(parts.NewButton(label, nil, func() {
			s.sheets.Options.Answer(answer)
			s.read()
		}))
	}
	if across > mostAcross {
		stacked := parts.Column(6)
		for _, button := range answers.Objects {
			stacked.Add(parts.Row(0, button))
		}
		answers = stacked
	}
	asked := parts.NewBanner(look.Caution, s.l.Text(question.Placed()))
	return parts.Card(parts.Inset(6, 6, parts.Column(0, asked.Container, parts.Inset(parts.Gap, 8, answers))))
}

func (s *importScreen) problems(result *importer.Result) fyne.CanvasObject {
	messages := append(s.placed(look.Bad, result.Problems), s.placed(look.Caution, result.Warnings)...)
	title := s.l.T("Please note")
	if count := len(result.Problems); count > 0 {
		title = s.plural(count, model.Say("1 fault"), model.Say("{0} faults", model.Number(count)))
	}
	return titledCard(title, parts.Sized(0, s.listHeight(messages, 1, 130), parts.NewMessageList(messages)))
}

func (s *importScreen) placed(tone look.Tone, problems []importer.Problem) []parts.Message {
	messages := make([]parts.Message, len(problems))
	for i, problem := range problems {
		messages[i] = parts.Message{Tone: tone, Text: s.l.Text(problem.Placed())}
	}
	return messages
}

// listHeight is what the messages need in one of so many cards side by side.
func (s *importScreen) listHeight(messages []parts.Message, across, tallest float32) float32 {
	const narrowest = 860
	width := max(narrowest, min(s.window.Canvas().Size().Width, widestPreview)-40)
	return parts.NewMessageList(messages).Height(width/across-10*(across-1), tallest)
}

func titledCard(title string, list fyne.CanvasObject) fyne.CanvasObject {
	return parts.Card(parts.Inset(4, 10, parts.Column(2, parts.Inset(12, 0, parts.Heading(title)), parts.Grow(list))))
}

func (s *importScreen) typedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyEscape:
		s.cancel()
	case fyne.KeyReturn, fyne.KeyEnter:
		s.accept.Tapped(nil)
	}
}

func (s *importScreen) cancel() {
	s.importing = nil
	s.Window.refresh()
}

func (s *importScreen) finish() {
	if s.sheets.IntoProject {
		s.importing, s.step = nil, stepOf(s.sheets.Result.Tables[0].Table)
		s.sheets.Accept()
		s.Window.refresh()
		return
	}
	s.ifWorkIsSafe(func() {
		s.sheets.Accept()
		s.projectOpened()
	})
}
