package ui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/solver/model"
)

func (p *planner) column(field model.Field) (texts []string) {
	view := p.table().rows
	for row := range view.Rows {
		texts = append(texts, view.Text(cellAt(row, view.ColumnOf(field))))
	}
	return texts
}

func (p *planner) wantColumn(field model.Field, want ...string) {
	p.t.Helper()
	if got := p.column(field); !slices.Equal(got, want) {
		p.t.Fatalf("the %s column is %q, not %q", field, got, want)
	}
}

func TestCellsAreEditedInPlaceFromTheKeyboardAndUndone(t *testing.T) {
	p := startWithSmallJob(t)
	p.keys(fyne.KeyRight, fyne.KeyRight)
	p.types("1250.5")
	p.keys(fyne.KeyTab)
	p.enter("4200")
	p.types("1")
	p.keys(fyne.KeyEscape)
	p.wantColumn(model.FieldWidth, "1250.5", "600")
	p.wantColumn(model.FieldWeight, "4200", "600")
	p.sees("4,800 kg")

	p.shortcut(ctrl(fyne.Key3))
	p.shortcut(&fyne.ShortcutUndo{})
	p.wantColumn(model.FieldWeight, "1000", "600") // and the stock is on screen again
	p.shortcut(&fyne.ShortcutRedo{})
	p.wantColumn(model.FieldWeight, "4200", "600")
}

func TestACommandFirstTakesWhatIsBeingTyped(t *testing.T) {
	p := startWithSmallJob(t)
	p.goToCell(0, model.FieldWidth)
	p.types("990")
	p.press("Next: Orders")
	p.goToCell(0, model.FieldWidth)
	p.types("300")
	p.shortcut(ctrl(fyne.KeyS))
	if job := p.work.Job(); job.Rolls[0].Width != model.Mm(990) || job.Orders[0].Width != model.Mm(300) || p.work.Unsaved() {
		t.Errorf("the job is %+v", job)
	}
}

func TestTypingGoesOnAfterAVisitToAnotherProgram(t *testing.T) {
	p := startWithSmallJob(t)
	p.goToCell(0, model.FieldWidth)
	p.types("990")
	editor := p.window.Canvas().Focused()
	editor.FocusLost()
	editor.FocusGained()
	p.keys(fyne.KeyDown)
	p.enter("590")
	p.wantColumn(model.FieldWidth, "990", "590")
}

func TestAFaultyCellIsMarkedWithItsReasonAndLeadsThePlannerBack(t *testing.T) {
	p := startWithSmallJob(t)
	p.goToCell(1, model.FieldWeight)
	p.enter("heavy")
	p.sees("1 fault", "Needs your attention", `Roll C2: "heavy"`)
	p.shortcut(ctrl(fyne.Key4))
	p.press("Solve")
	p.sees("Correct this before you solve", `"heavy"`)
	p.press("Show me")
	p.enter("650")
	p.doesNotSee("fault")
	p.wantColumn(model.FieldWeight, "1000", "650")
}

func TestOrdersThatNoStockCanServeShowBeforeSolving(t *testing.T) {
	p := startWithSmallJob(t)
	p.press("Next: Orders")
	p.goToCell(1, model.FieldWidth)
	p.enter("1100")
	p.sees("1 short", "Order Leg: The strip is wider than any roll")
	p.press("Exclude")
	p.doesNotSee("1 short")
	p.sees("1 order · 930 kg", "Include")
	p.press("Include")
	p.goToCell(1, model.FieldWidth)
	p.enter("190")
	p.goToCell(1, model.FieldWeight)
	p.enter("900")
	p.sees("the orders of its material weigh 1,830 kg, but the stock holds only 1,600 kg")
}

func TestSortingAndSearchingEditTheRightLine(t *testing.T) {
	p := startWithSmallJob(t)
	p.shortcut(ctrl(fyne.KeyT))
	p.wantColumn(model.FieldID, "C2", "C10")
	p.click("Width (mm)")
	p.goToCell(0, model.FieldWidth)
	p.enter("2000")
	p.wantColumn(model.FieldWidth, "2000", "1000") // the line stays where it is being edited
	p.click("Width (mm)")
	p.wantColumn(model.FieldID, "C2", "C10")

	p.shortcut(ctrl(fyne.KeyF))
	p.enter("m0h c10")
	p.sees("The search shows 1 of 2 lines")
	p.shortcut(ctrl(fyne.KeyD))
	if rolls := p.work.Job().Rolls; len(rolls) != 1 || rolls[0].ID != "C2" || rolls[0].Width != model.Mm(2000) {
		t.Errorf("the stock is %+v", rolls)
	}
}

func TestCopyAndPasteSpeakExcel(t *testing.T) {
	p := startWithSmallJob(t)
	clipboard := p.program.Clipboard()
	p.goToCell(0, model.FieldWidth)
	p.table().grid.Select(p.table().grid.Cursor(), cellAt(1, 3))
	if p.shortcut(&fyne.ShortcutCopy{}); clipboard.Content() != "1000\t1000\r\n600\t600\r\n" {
		t.Errorf("copied %q", clipboard.Content())
	}

	clipboard.SetContent("700\t2,100.5\r\n800\t2400\r\n")
	p.goToCell(1, model.FieldWidth)
	p.shortcut(&fyne.ShortcutPaste{})
	p.wantColumn(model.FieldWeight, "1000", "2100.5", "2400")
	p.goToCell(0, model.FieldRest)
	p.shortcut(&fyne.ShortcutPaste{})
	p.sees("Nothing was pasted")
	p.shortcut(&fyne.ShortcutUndo{})
	p.wantColumn(model.FieldWeight, "1000", "600")

	clipboard.SetContent("Coil\tWeight kg\tWidth mm\r\nN1\t5000\t1250\r\n")
	p.shortcut(&fyne.ShortcutPaste{})
	p.choose("Replace the project's lines", "Add to the project's lines")
	p.press("Import")
	p.wantColumn(model.FieldWidth, "1000", "600", "1250")
}

func TestAJobIsTypedFromNothing(t *testing.T) {
	p := start(t, app.Config{})
	p.press("Start empty")
	p.sees("Nothing here yet")
	for _, line := range [][2]string{{"500", "1000"}, {"250", "980"}} {
		p.press("Add")
		p.types(line[0])
		p.keys(fyne.KeyTab)
		p.enter(line[1])
		p.shortcut(ctrl(fyne.Key2))
	}
	p.keys(fyne.KeyF5)
	p.awaitPlan()
	p.sees("Every order is served. Proven best", "1,000 kg")
}
