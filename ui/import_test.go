package ui

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"github.com/xuri/excelize/v2"

	"slitplan/app"
	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/solver/model"
)

const ordersCSV = "Order;Width (mm);Weight (kg)\nA1;200;800\n"

func (p *planner) drop(paths ...string) {
	var files []fyne.URI
	for _, path := range paths {
		files = append(files, storage.NewFileURI(path))
	}
	p.dropped(fyne.Position{}, files)
	p.settle()
}

// answer presses an answer of the first question.
func (p *planner) answer(index int) {
	p.t.Helper()
	p.press(p.l.Text(p.importing.sheets.Result.Questions[0].Answers[index].Label))
}

func TestTheTemplateLeadsToAPrintedPlanByTheNextButtons(t *testing.T) {
	p := start(t, app.Config{})
	p.press("Save a template…")
	p.keys(fyne.KeyReturn)
	p.press("Open a workbook or a project…")
	p.click("Slitplan template.xlsx")
	for _, next := range []string{"Open", "Import", "Next: Orders", "Next: Rules"} {
		p.press(next)
	}
	p.fill("Time to search", "0.5")
	p.press("Solve")
	p.awaitPlan()
	p.press("Save PDF…")
	p.enter("plan")
	p.wantFile("plan.pdf", "%PDF")
}

func TestProblemsAreListedByCellAndBadLinesStayVisible(t *testing.T) {
	p := start(t, app.Config{})
	p.drop(p.write("stock.csv", "Roll;Width (mm);Weight (kg)\nC1;1000;4200\nC2;wide;3000\nC3;900;-5\n"))
	p.sees("2 faults", "B3", "C4", "This table was not found")
	p.press("Add a file…")
	p.enter(p.write("orders.csv", ordersCSV))
	p.doesNotSee("This table was not found")
	p.sees("What was understood", "0.8 t")
	p.keys(fyne.KeyReturn)
	p.wantColumn(model.FieldWidth, "1000", "wide", "900")
	p.sees("2 faults", "Orders 1")
}

func TestACorrectedMappingIsRememberedForTheSameHeaders(t *testing.T) {
	p := start(t, app.Config{})
	stock, orders := p.write("stock.csv", "Roll;Width;Weight (kg);Zz\nC1;100;4200;4100\n"), p.write("orders.csv", ordersCSV)
	p.drop(stock, orders)
	p.sees("Zz", "4100")
	p.choose("(only carried along)", "Weight")
	p.choose("mm", "cm")
	p.press("Import")

	next := start(t, p.config)
	next.drop(stock, orders)
	next.press("Import")
	for _, job := range []*model.Job{p.work.Job(), next.work.Job()} {
		if roll := job.Rolls[0]; roll.Width != model.Mm(1000) || roll.WeightKg != 4100 {
			t.Errorf("the roll is %+v", roll)
		}
	}
}

func TestHiddenRowsAreAQuestionThatMustBeAnswered(t *testing.T) {
	p := start(t, app.Config{})
	book := excelize.NewFile()
	for cell, row := range map[string][]string{"A1": {"Roll", "Width (mm)", "Weight (kg)"}, "A2": {"C1", "1000", "900"},
		"A3": {"C2", "800", "700"}} {
		if err := book.SetSheetRow("Sheet1", cell, &row); err != nil {
			t.Fatal(err)
		}
	}
	if book.SetRowVisible("Sheet1", 3, false) != nil || book.SaveAs(p.path("stock.xlsx")) != nil {
		t.Fatal("the workbook could not be made")
	}
	p.drop(p.path("stock.xlsx"), p.write("orders.csv", ordersCSV))
	rolls := map[int]bool{}
	for answer := range 2 {
		p.sees("hidden", "Answer the question above")
		if !p.button("Import").Disabled() {
			t.Fatal("the import can be accepted with a question open")
		}
		p.answer(answer)
		rolls[len(p.importing.sheets.Result.Job.Rolls)] = true
		p.press("Undo my choices")
	}
	if !rolls[1] || !rolls[2] {
		t.Errorf("the answers gave these numbers of rolls: %v", rolls)
	}
}

func TestPastedCellsStartAProject(t *testing.T) {
	p := start(t, app.Config{})
	p.program.Clipboard().SetContent("Roll\tWidth (mm)\tWeight (kg)\nC1\t1000\t4200\n")
	p.shortcut(&fyne.ShortcutPaste{})
	p.program.Clipboard().SetContent(ordersCSV)
	p.press("Paste")
	p.press("Import")
	p.sees("Stock 1", "Orders 1", "4,200")
}

func TestCarriedDatesAndNumbersAreShownAsSuch(t *testing.T) {
	job := smallJob()
	job.Rolls[0].Notes = []model.Note{
		{Name: "Tested", Value: "2026-12-01", Kind: model.NoteDate}, {Name: "Hardness", Value: "61.5", Kind: model.NoteNumber},
	}
	p := startWith(t, &project.Project{Job: job, Plan: smallPlan(job)}, app.Config{})
	p.prefer(locale.German, app.Light, fyne.NewSize(1366, 900))
	p.click("C10")
	p.sees("01.12.2026 Tested", "61,5 Hardness")
}
