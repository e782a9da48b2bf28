package ui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/app/shop"
	"slitplan/solver/model"
	"slitplan/ui/internal/parts"
)

func (p *planner) tab(title string) {
	p.t.Helper()
	find(p, title, func(tab *parts.Tab) bool { return tab.Title == title }).Tapped(nil)
}

func TestTheFirstStartAsksForTheShopOnceAndThenOpensTheFile(t *testing.T) {
	p := start(t, app.Config{})
	p.Start([]string{p.write("stock.csv", "Roll;Width (mm);Weight (kg)\nC1;1000;4200\n"), p.write("orders.csv", ordersCSV)})
	p.sees("Which kind of shop is this?", "only our suggestions")
	p.press(p.l.Text(shop.ServiceCentre.Name()))
	p.fill("Edge trim", "wide")
	p.press("Use these values")
	p.sees("Correct the entry marked in red")
	p.fill("Edge trim", "7")
	p.press("Use these values")
	p.press("Import")
	if job := p.work.Job(); *job.Rules.EdgeTrim != model.Mm(7) || job.Rules.MinRewindKg == nil ||
		p.work.Settings().Objective != model.LeastLost {
		t.Errorf("the project has %+v and %+v", job.Rules, p.work.Settings())
	}
	next := start(t, p.config)
	next.Start(nil)
	next.sees("Open the sample")
}

func TestAProfileGoesFromAProjectThroughAFileToAColleague(t *testing.T) {
	p := startWithShopPlan(t)
	p.shortcut(ctrl(fyne.Key3))
	p.set("Too much delivered", "0.8")
	p.press("Keep for new projects")
	p.press("Shop profile…")
	p.press("Save to a file…")
	p.enter("ours")

	colleague := startWithSmallJob(t)
	colleague.pick("Shop profile…")
	colleague.press("Load a file…")
	colleague.enter(p.path("ours" + project.ProfileExtension))
	colleague.doesNotSee("our suggestions")
	colleague.press("Use these values")
	colleague.press("Use them here")
	if job := colleague.work.Job(); len(job.Machines) != 2 || job.Prices.InForce().Over != 0.8 {
		t.Errorf("the colleague's job has %+v and %+v", job.Machines, job.Prices.InForce())
	}
}

func TestShopRulesSlittersAndSubstitutesReachTheJob(t *testing.T) {
	p := startWithSmallJob(t)
	p.shortcut(ctrl(fyne.Key3))
	for label, text := range map[string]string{
		"Rewind from": "200", "Runs on one roll": "2", "Shortest run": "100", "Parts of one run": "3", "Density": "7650",
		"Under-delivery": "4", "Plan orders due by": "2027-01-15", "Each stop": "20",
	} {
		p.set(label, text)
	}
	p.choose("Allow one strip", "Leave them unmet")
	p.choose("Least weight cut", "Least loss")
	p.tab("Slitters")
	p.press("Add")
	p.goToCell(0, model.FieldMaxStrips)
	p.enter("9")
	p.tab("Substitutes")
	p.press("Add")
	p.goToCell(0, model.FieldGrade)
	p.enter("M0H")
	job := p.work.Job()
	rules := job.RulesFor(&job.Rolls[0])
	got := []float64{
		rules.MinRewindKg, float64(rules.MaxRuns), rules.MinRunKg, float64(rules.MaxParts), job.DensityKgM3,
		job.Tolerance.UnderPercent, job.Prices.InForce().StopKg, float64(*job.Machines[0].MaxStrips),
	}
	if !slices.Equal(got, []float64{200, 2, 100, 3, 7650, 4, 20, 9}) || job.Horizon != "2027-01-15" || !job.Tolerance.Strict ||
		job.Substitutes[0].Grade != "M0H" || p.work.Settings().Objective != model.LeastLost {
		t.Errorf("the job is %+v", job)
	}
}

func TestARollShowsItsRunsAndMarksFillersAndSubstitutes(t *testing.T) {
	p := startWithShopPlan(t)
	p.sees("Run 1: 2,000 kg · 250 m", "Rewind 3,000 kg · 375 m", "#522, Acme", "Stock (filler)", "Rim (substitute)", "due 2027-01-08")
	p.click("C1")
	p.sees("2 lengths, each", "250\u00a0kg", "C1-R1", "Heavy Slitter")
	p.tab("Overview")
	p.sees("What the plan loses", "2 × 50 kg")
	p.click("2 rolls · set-ups: 2")
	p.sees("Shown: 2 rolls of 3 rolls.")
	p.doesNotSee("C1")
}

func TestTheLayoutEditorSetsARunsLengthAndItsSlitter(t *testing.T) {
	p := startWithShopPlan(t)
	p.keys(fyne.KeyEnd, fyne.KeyReturn)
	p.fill("Length of the run", "9000")
	p.sees("A run lies between nothing and the whole roll")
	p.fill("Length of the run", "3900")
	if !p.button("Apply and lock").Disabled() {
		t.Error("a rewind of 100 kg can be applied")
	}
	p.fill("kg", "250") // the entry for metres follows that unit
	p.sees("This layout keeps every rule.", "Rewind 2,000 kg")
	p.choose("Light", "Heavy")
	p.press("Apply and lock")
	if cut := p.work.Plan().Plan.Cuts[3]; cut.RunKg != 2000 || cut.Machine != "Heavy" || !cut.Locked {
		t.Errorf("the cut is %+v", cut)
	}
}

func TestOneRunIsBookedAloneAndRecorded(t *testing.T) {
	p := startWithShopPlan(t)
	p.click("C1")
	p.press("Book…")
	p.sees("1 roll · 2,000 kg")
	p.press("Book")
	p.press("Close")
	if cuts := p.work.Plan().Cuts; len(cuts) != 3 || cuts[0].RunKg != 3000 || cuts[2].Number != 3 {
		t.Errorf("the plan has %+v", cuts)
	}
	p.pick("Record of bookings…")
	p.sees("1. C1", "#522 (2,000 kg)")
	p.types("no such roll")
	p.doesNotSee("#522")
}

func TestAJobByLengthIsShownInMetres(t *testing.T) {
	job := smallJob()
	job.ByLength, job.Format = true, model.FormatShop
	p := startWith(t, &project.Project{Job: job, Plan: smallPlan(job)}, app.Config{})
	p.sees("600 mm · 1,000\u00a0m", "3,000 m planned of 3,000 m")
	p.doesNotSee("kg")
	p.pick("Open the sample")
	p.sees("kg")
}

func TestHeavyOverDeliveryIsNotGreenAndOneClickCuresIt(t *testing.T) {
	job := &model.Job{
		Format: model.Format, Rolls: []model.Roll{{ID: "C1", Width: model.Mm(1200), WeightKg: 10_000}},
		Orders: []model.Order{{ID: "A", Width: model.Mm(120), WeightKg: 2000}},
	}
	plan := model.NewPlan(job, []model.Cut{{Roll: "C1", Strips: []model.Strip{{Order: "A", Count: 10}}}}, "")
	p := startWith(t, &project.Project{Job: job, Plan: plan, Settings: quickSearch}, app.Config{})
	p.sees("over-delivers", "8,000 kg that nobody ordered")
	p.press("Apply and plan afresh")
	p.awaitPlan()
	p.sees("ready", "Every order is served.")
}

func TestASheetOfSlittersIsImportedIntoTheirTable(t *testing.T) {
	p := startWithSmallJob(t)
	p.pick("Import slitters…")
	p.enter(p.write("slitters.csv", "Slitter;Thickness;Max. strips;Edge trim (mm)\nLight;0.8<T≤2.0;12;4\nLight;2.0<T≤3.2;8;6\n"))
	p.sees("Slitters 2 lines")
	p.doesNotSee("This table stays")
	p.press("Import")
	p.wantColumn(model.FieldMaxStrips, "12", "8")
	if job := p.work.Job(); len(job.Rolls) != 2 || *job.Machines[1].MinThicknessMm != 2 {
		t.Errorf("the job is %+v", job)
	}
}
