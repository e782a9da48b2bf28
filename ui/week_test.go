package ui

import (
	"os"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/solver/model"
)

func (p *planner) wantRolls(want ...string) {
	p.t.Helper()
	var got []string
	for _, cut := range p.planShown().rows {
		got = append(got, p.work.Plan().Cuts[cut].Roll.ID)
	}
	if !slices.Equal(got, want) {
		p.t.Fatalf("the list shows %v, not %v", got, want)
	}
}

func TestARushOrderIsServedByAnUpdateAndCompared(t *testing.T) {
	job := smallJob()
	job.Rolls = append(job.Rolls, model.Roll{ID: "X1", Width: model.Mm(500), WeightKg: 500, Material: "M5"})
	p := startWith(t, &project.Project{Job: job, Plan: smallPlan(job), Settings: quickSearch}, app.Config{})
	p.shortcut(ctrl(fyne.Key1))
	p.goToCell(2, model.FieldLocation)
	p.enter("Hall 2")
	p.sees("ready")

	p.shortcut(ctrl(fyne.Key2))
	p.goToCell(1, model.FieldID)
	p.press("Add")
	for field, text := range map[model.Field]string{model.FieldMaterial: "M5", model.FieldWidth: "250", model.FieldWeight: "500"} {
		p.goToCell(2, field)
		p.enter(text)
	}
	p.sees("needs an update")
	p.press("Update the plan")
	p.awaitPlan()
	p.sees("Every order is served.")
	p.wantRolls("C10", "C2", "X1")
	if selected := p.planShown().selectedCuts(); !slices.Equal(selected, []int{2}) {
		t.Errorf("the cuts %v are selected", selected)
	}
	p.press("Compare…")
	p.sees("Cut alike in both plans: 2 rolls.", "newly cut X1", "Rolls 2 3 +1")
}

func TestAKeptPlanIsComparedWithALaterOne(t *testing.T) {
	p := startWithSmallPlan(t)
	p.pick("Keep this plan to compare")
	leg := p.planShown().drawing.Swatches["Leg"]
	p.keys(fyne.KeyHome)
	p.press("Book…")
	p.press("Book")
	p.press("Close")
	if p.planShown().drawing.Swatches["Leg"] != leg {
		t.Error("an order changed its colour when the one before it was completed")
	}
	p.pick("Compare…")
	p.sees("no longer cut C10")
}

func TestRollsAreFoundSelectedLockedAndMoved(t *testing.T) {
	p := startWithShopPlan(t)
	p.shortcut(ctrl(fyne.KeyF))
	p.types("acme")
	p.wantRolls("C1")
	p.planShown().filter.search.SetText("")
	p.choose("Any date", "by 2027-01-08")
	p.wantRolls("C1")
	p.choose("by 2027-01-08", "Any date")
	p.choose("All slitters", "Light")
	p.window.Canvas().Focus(p.planShown().cuts)
	p.shortcut(&fyne.ShortcutSelectAll{})
	p.sees("Selected: 2 rolls")
	p.press("Lock")
	if locked := p.work.Job().Locked; len(locked) != 2 {
		t.Errorf("locked are %+v", locked)
	}
	p.choose("Light", "All slitters")
	p.shortcut(alt(fyne.KeyUp))
	p.wantRolls("C2", "C3", "C1", "C1")
	p.click("C2")
	p.keys(fyne.KeyHome)
	p.shortcut(alt(fyne.KeyDown))
	p.wantRolls("C3", "C2", "C1", "C1")
	p.planShown().cuts.OnMove(4) // as a drag to the end does
	p.wantRolls("C3", "C1", "C1", "C2")
}

func TestASelectionOrOneSlittersPartIsPrinted(t *testing.T) {
	p := startWithShopPlan(t)
	size := func(keys fyne.Shortcut, scope string) int {
		p.shortcut(keys)
		p.click(scope)
		p.press("Continue")
		data, err := os.ReadFile(p.awaitViewer())
		if err != nil || !strings.HasPrefix(string(data), "%PDF") {
			t.Fatalf("%s gives %.10q: %v", scope, data, err)
		}
		return len(data)
	}
	p.click("C3")
	if one, all := size(ctrlShift(fyne.KeyP), "The selection: 1 roll"), size(ctrlShift(fyne.KeyP), "The whole plan: 3 rolls"); one >= all {
		t.Errorf("one roll's labels take %d bytes, and all take %d", one, all)
	}
	size(ctrl(fyne.KeyP), "Slitter Light: 2 rolls")
}

func TestNextWeeksStockShowsWhatChangesAndWarnsOfABookedRoll(t *testing.T) {
	p := startWithSmallPlan(t)
	p.click("C10")
	p.press("Book…")
	p.press("Book")
	p.press("Close")
	p.drop(p.write("stock.csv", "Roll;Material;Width (mm);Weight (kg)\nC10;M0H 0.27;1000;1000\nC2;M0H 0.27;600;650\nC7;M0H 0.27;900;900\n"))
	p.sees("2 new, 1 changed, 1 gone", "C2 has changed", "C7 is new", "The sheets disagree with what you have booked.")
	p.choose("Follow the sheets", "Keep what I booked")
	p.press("Import")
	if ids := slices.Sorted(slices.Values(p.column(model.FieldID))); !slices.Equal(ids, []string{"C10-R1", "C2", "C7"}) {
		t.Errorf("the stock is %v", ids)
	}
}
