package ui

import (
	"context"
	"os"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/solver"
	"slitplan/solver/model"
	"slitplan/ui/internal/parts"
)

func TestTheWindowWorksWhileSolvingAndStopKeepsTheBestPlan(t *testing.T) {
	p := startWith(t, &project.Project{Job: smallJob()}, app.Config{Solve: solveUntilStopped})
	p.shortcut(ctrl(fyne.KeyR))
	p.sees("Looking for a first plan")
	p.until(func() bool { return len(p.work.Search().Trail) == 2 })
	const gap = "At most 0.63% (10 kg) above the best possible."
	p.sees("Best plan so far: 1,600 kg", gap, "3 of 10 s", "No plan can be below this")
	p.shortcut(ctrl(fyne.Key1))
	p.sees("C10", "solving…")
	p.shortcut(ctrl(fyne.Key4))
	p.press("Stop and keep the best plan")
	p.awaitPlan()
	p.sees(gap, "Keep improving", "Cut in all 1,600 kg", "Back to stock 290 kg", "Set-ups 2")
}

func TestAPanicInTheSolverEndsInAMessageWithThePlanKept(t *testing.T) {
	p := startWith(t, &project.Project{Job: smallJob()},
		app.Config{Solve: func(_ context.Context, job *model.Job, _ solver.Options) (*model.Plan, error) {
			return smallPlan(job), &solver.PanicError{Value: "index out of range"}
		}})
	p.shortcut(ctrl(fyne.KeyR))
	p.awaitPlan()
	p.sees("The search ended with an error", "index out of range", "crash.log")
	p.keys(fyne.KeyEscape)
	p.sees("Every order is served.")
}

func TestARollShowsItsKnivesAndAnOrderItsStrips(t *testing.T) {
	p := startWithSmallPlan(t)
	p.click("380 kg planned of 380 kg")
	if order := p.screens.plan.drawing.Highlight; order != "Leg" {
		t.Errorf("%q is highlighted", order)
	}
	p.click("C10")
	p.sees("3 × 310 mm · Yoke", "310 620 930", "Back to stock as C10-R1", "70 kg")
	p.keys(fyne.KeyDown)
	p.sees("190 380")
}

func TestAPartialPlanPutsItsUnmetOrdersFirstWithTheReason(t *testing.T) {
	job := smallJob()
	job.Orders = append(job.Orders, model.Order{ID: "Odd", Width: model.Mm(50), WeightKg: 75, Material: "M5"})
	p := startWith(t, &project.Project{Job: job}, app.Config{})
	p.shortcut(ctrl(fyne.KeyR))
	p.awaitPlan()
	p.sees("Unmet orders: 1 of 3.", "What to buy", "Buy M5 for 75 kg", "75 kg missing", "No roll of this material is available.")
	if first := p.screens.plan.fulfilment.lines[1].order.ID; first != "Odd" {
		t.Errorf("the first order is %s", first)
	}
}

func TestAnEditedLayoutNamesEveryBrokenRuleAndSurvivesPlanningAgain(t *testing.T) {
	p := startWithSmallPlan(t)
	p.keys(fyne.KeyEnd, fyne.KeyReturn)
	count := find(p, "count", func(e *parts.Entry) bool { return e.Text == "2" })
	count.SetText("5")
	p.sees("5 strips are too many", "350 mm too wide")
	count.SetText("3")
	p.sees("a rest of 30 mm is not allowed")
	if !p.button("Apply and lock").Disabled() || !p.button("Lock and update the others").Disabled() {
		t.Error("a faulty layout can be applied")
	}
	count.SetText("1")
	p.choose("", "310 mm · Yoke")
	p.sees("This layout keeps every rule.", "Order Leg would go short by 190 kg.")
	p.press("Apply and lock")
	p.sees("The plan does not yet cover 1 order.", "Unlock")

	p.press("Update the plan")
	p.awaitPlan()
	p.sees("Every order is served.")
	want := []model.Strip{{Order: "Leg", Count: 1}, {Order: "Yoke", Count: 1}}
	if !slices.ContainsFunc(p.work.Plan().Plan.Cuts,
		func(cut model.Cut) bool { return cut.Locked && cut.Roll == "C2" && slices.Equal(cut.Strips, want) }) {
		t.Errorf("the new plan is %+v", p.work.Plan().Plan)
	}
}

func TestALockThatNoLongerFitsCanBeFreed(t *testing.T) {
	p := startWithSmallPlan(t)
	p.keys(fyne.KeyDown)
	p.shortcut(ctrl(fyne.KeyL))
	p.shortcut(ctrl(fyne.Key1))
	p.press("Delete")
	p.shortcut(ctrl(fyne.KeyR))
	p.sees("Locked roll C10: it is not in the stock.")
	p.press("Unlock all rolls")
	if obstacles := p.work.Obstacles(); len(obstacles) > 0 {
		t.Error(obstacles)
	}
}

func TestABrokenCutIsMarkedAndNeitherBookedNorExportedUnnoticed(t *testing.T) {
	p := startWithSmallPlan(t)
	p.click("C2")
	p.press("Exclude")
	p.keys(fyne.KeyEscape)
	p.sees("Your changes affect 1 roll, marked below.")
	for _, way := range []string{"Save PDF…", "Excel…", "Labels…", "Print…"} {
		p.press(way)
		p.sees("The plan is out of date", "Use the old plan")
		p.keys(fyne.KeyEscape)
	}
	p.press("Book…")
	p.sees("1 roll · 1,000 kg")
	p.doesNotSee("C2")
	p.keys(fyne.KeyEscape)
	p.click("C10")
	p.press("Print…")
	p.keys(fyne.KeyReturn)
	p.awaitViewer()
}

func TestSomeRollsAreBookedAndTheNewStockImportsAgain(t *testing.T) {
	p := startWithSmallPlan(t)
	p.press("Book…")
	p.sees("2 rolls · 1,600 kg")
	p.click("2. C2")
	p.keys(fyne.KeyHome, fyne.KeyReturn)
	p.sees("1 roll · 1,000 kg")
	p.press("Book")
	p.sees("Taken from stock: 1 roll, 1,000 kg", "Back in stock: 1 roll, 70 kg")
	p.press("Export the new stock…")
	p.enter("next")
	p.sees("Rolls 1", "Saved next.xlsx")

	p.openFiles([]string{p.path("next.xlsx")}, false)
	p.settle()
	p.press("Import")
	p.press("Don't save")
	p.wantColumn(model.FieldID, "C2", "C10-R1")
}

func TestPrintOpensThePDFInTheViewer(t *testing.T) {
	p := startWithSmallPlan(t)
	p.shortcut(ctrl(fyne.KeyP))
	if data, err := os.ReadFile(p.awaitViewer()); err != nil || string(data[:4]) != "%PDF" {
		t.Errorf("the viewer got %.10q: %v", data, err)
	}
	p.openInViewer = func(string) error { return os.ErrNotExist }
	p.shortcut(ctrl(fyne.KeyP))
	p.until(p.dialogs.Blocking)
	p.sees("No program opened")
	p.press("OK")
	p.doesNotSee("Print from there")
}
