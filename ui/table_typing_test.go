package ui

import (
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

func (p *planner) typeRow(cells ...string) {
	for _, text := range cells[:len(cells)-1] {
		p.types(text)
		p.keys(fyne.KeyTab)
	}
	p.enter(cells[len(cells)-1])
}

func TestEnterAfterTabsStartsTheNextRow(t *testing.T) {
	p := start(t, app.Config{})
	p.work.NewProject()
	p.goTo(stockStep)
	p.press("Add")
	p.keys(fyne.KeyLeft)
	p.enter("DC04")
	p.keys(fyne.KeyRight)
	p.typeRow("1250", "10000")
	p.typeRow("1000", "8000")
	p.typeRow("900", "7000", "2", "", "") // on over the ticks, in cells that are not open
	p.wantColumn(model.FieldWidth, "1250", "1000", "900")
	p.wantColumn(model.FieldWeight, "10000", "8000", "7000")
	p.wantColumn(model.FieldCount, "", "", "2")
	p.wantColumn(model.FieldMaterial, "DC04", "DC04", "DC04")
	p.doesNotSee("fault")

	table := p.table()
	if at := table.grid.Cursor(); at != cellAt(3, table.rows.ColumnOf(model.FieldWidth)) {
		t.Errorf("the cursor is at %v", at)
	}
	p.keys(fyne.KeyDelete, fyne.KeyUp, fyne.KeyDown)
	if table.grid.Cursor().Row != 2 || len(p.work.Job().Rolls) != 3 {
		t.Errorf("the row that nothing was typed into has stayed: %+v", p.work.Job().Rolls)
	}
}

func TestTabAlwaysMovesACell(t *testing.T) {
	p := startWithSmallJob(t)
	table := p.table()
	for range table.rows.Columns {
		if !table.grid.AcceptsTab() {
			t.Fatalf("Tab leaves the table at %v", table.grid.Cursor())
		}
		p.keys(fyne.KeyTab)
	}
	if at := table.grid.Cursor(); at != cellAt(1, 0) || table.grid.Editing() {
		t.Errorf("a row of Tabs ends at %v", at)
	}
}

func TestInchesAreRoundedOnScreenButEditedExactly(t *testing.T) {
	p := startWithJob(t, &model.Job{Rolls: []model.Roll{{ID: "C1", Width: model.Mm(1219), WeightKg: 1000, ThicknessMm: 0.27}}})
	preferences := p.work.Preferences()
	preferences.Locale.Units = locale.Imperial
	p.setPreferences(preferences)
	p.sees("47.992 ", "0.0106 ")
	p.wantColumn(model.FieldWidth, "47.99213")
}

func TestARareColumnShowsWhenItIsAskedForOrInUse(t *testing.T) {
	p := startWithSmallJob(t)
	p.shortcut(ctrl(fyne.Key2))
	p.doesNotSee("Also accepts")
	p.table().addColumn(model.FieldAccepts)
	p.enter("m0h0.27, M4 0,30")
	p.wantColumn(model.FieldAccepts, "M0H 0.27; M4 0,30", "")
	p.keys(fyne.KeyUp, fyne.KeyDelete)
	p.wantColumn(model.FieldAccepts, "", "")

	p.work.SetCells(model.TableOrders, []app.Cell{{Field: model.FieldMinCoil, Text: "0.1 t"}, {Field: model.FieldDue, Text: "21.12.26"}})
	p.wantColumn(model.FieldMinCoil, "100", "")
	p.wantColumn(model.FieldDue, "2026-12-21", "")
}

func TestAJobByLengthIsTypedInMetres(t *testing.T) {
	p := startWithJob(t, &model.Job{ByLength: true, Rolls: []model.Roll{{ID: "J1", Width: model.Mm(2000), WeightKg: 12_000}}})
	p.sees("Length (m)", "6,000")
	p.doesNotSee("Weight (")
	p.goToCell(0, model.FieldWidth)
	p.typeRow("2500", "")
	p.typeRow("1000", "3 km")
	p.wantColumn(model.FieldWeight, "6000", "3000")
	if rolls := p.work.Job().Rolls; rolls[0].WeightKg != 15_000 || rolls[1].WeightKg != 3000 {
		t.Errorf("the rolls are %+v", rolls)
	}
}
