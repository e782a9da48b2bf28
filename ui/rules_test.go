package ui

import (
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/solver/model"
)

func (p *planner) set(label, text string) {
	p.t.Helper()
	p.fill(label, text)
	p.keys(fyne.KeyReturn)
}

func TestRulesReachTheJobAndTheRestsAreSaidInWords(t *testing.T) {
	p := startWithSmallJob(t)
	p.shortcut(ctrl(fyne.Key3))
	p.set("Edge trim", "2.5")
	p.set("Scrap up to", "20")
	p.sees("A rest of up to 20 mm is scrap. A rest between 20 mm and 60 mm is not allowed.", "0-20; 60+")
	p.set("Scrap up to", "")
	p.sees("A rest of up to 60 mm is scrap. A rest of 60 mm or more goes back to stock.")
	p.set("Over-delivery", "10 %")
	p.set("Price of a set-up", "40")
	p.set("Time to search", "3")
	p.choose("Least weight cut", "Fewest rolls")
	job, settings := p.work.Job(), p.work.Settings()
	if *job.Rules.EdgeTrim != model.Mm(2.5) || job.StatedCapKg(&job.Orders[1]) != 418 || settings.SetupKg != 40 || settings.Seconds != 3 ||
		settings.Objective != model.FewestRolls {
		t.Errorf("the job is %+v with %+v", job, settings)
	}
}

func TestARefusedRuleKeepsThePlannerFromSolvingWithTheOldOne(t *testing.T) {
	p := startWithSmallJob(t)
	p.shortcut(ctrl(fyne.Key3))
	p.fill("Kerf", "thin")
	p.press("Solve")
	p.sees(`"thin"`, "Correct the entry marked in red")
	p.fill("Kerf", "1")
	p.press("Solve")
	p.awaitPlan()
	if kerf := p.work.Plan().Cuts[0].Rules.Kerf; kerf != model.Millimetre {
		t.Errorf("the plan has a kerf of %v", kerf)
	}
}

func TestAGroupNamedInTheOrdersGetsItsLimitInTheRules(t *testing.T) {
	p := startWithSmallJob(t)
	p.shortcut(ctrl(fyne.Key2))
	p.goToCell(0, model.FieldGroup)
	p.enter("T1")
	p.sees("1 fault")
	p.press("Next: Rules")
	p.click("T1")
	p.keys(fyne.KeyEnd)
	p.enter("0.95")
	if groups := p.work.Job().Groups; len(groups) != 1 || groups[0] != (model.Group{ID: "T1", MaxLossWKg: 0.95}) ||
		len(p.work.Obstacles()) > 0 {
		t.Errorf("the groups are %v", groups)
	}
}

func TestTheTabKeyScrollsToTheFieldItReaches(t *testing.T) {
	p := startWithSmallJob(t)
	p.window.Resize(fyne.NewSize(944, 440))
	p.shortcut(ctrl(fyne.Key3))
	for advanced := p.button("Advanced"); p.window.Canvas().Focused() != advanced; {
		p.window.Canvas().FocusNext()
	}
	if bottom := p.program.Driver().AbsolutePositionForObject(p.button("Advanced")).Y; bottom > p.footer.bar.Position().Y {
		t.Errorf("the button lies at %v, below the screen", bottom)
	}
}

func TestAdvancedSettingsAreCheckedAndReset(t *testing.T) {
	p := startWithSmallJob(t)
	p.shortcut(ctrl(fyne.Key3))
	p.doesNotSee("Threads")
	p.press("Advanced")
	p.set("Threads", "3")
	p.set("λ", "0.25")
	if settings := p.work.Settings(); settings.Threads != 3 || settings.Parameters.Lambda != 0.25 {
		t.Errorf("the settings are %+v", settings)
	}
	p.set("λ", "2")
	p.sees("Enter a number from 0 to 1.")
	p.press("Reset to defaults")
	p.doesNotSee("Enter a number")
	if settings := p.work.Settings(); settings.Threads != 0 || settings.Parameters != nil {
		t.Errorf("after the reset the settings are %+v", settings)
	}
}
