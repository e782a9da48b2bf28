package ui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/app/version"
	"slitplan/solver/model"
)

func (p *planner) write(name, content string) string {
	p.t.Helper()
	if err := os.MkdirAll(filepath.Dir(p.path(name)), 0o700); err != nil {
		p.t.Fatal(err)
	}
	if err := os.WriteFile(p.path(name), []byte(content), 0o600); err != nil {
		p.t.Fatal(err)
	}
	return p.path(name)
}

func (p *planner) wantFile(name, start string) {
	p.t.Helper()
	if data, err := os.ReadFile(p.path(name)); err != nil || !strings.HasPrefix(string(data), start) {
		p.t.Fatalf("%s starts with %.10q, not %q (%v)", name, data, start, err)
	}
}

func TestSavingAsksBeforeOverwritingAddsTheExtensionAndRemembersTheFolder(t *testing.T) {
	p := startWithSmallPlan(t)
	p.write("plans/v1.2.pdf", "old")
	p.press("Save PDF…")
	p.sees("week - cutting plan.pdf")
	p.enter("plans")
	p.enter("v1.2")
	p.sees("v1.2.pdf already exists.")
	p.press("Cancel")
	p.wantFile("plans/v1.2.pdf", "old")
	p.press("Save")
	p.press("Replace")
	p.wantFile("plans/v1.2.pdf", "%PDF")

	p.press("Excel…")
	p.keys(fyne.KeyReturn)
	p.wantFile("plans/week - report.xlsx", "PK")
	p.press("Labels…")
	p.keys(fyne.KeyReturn)
	p.wantFile("plans/week - labels.pdf", "%PDF")
	p.press("Open it")
	if path := p.awaitViewer(); path != p.path("plans/week - labels.pdf") {
		t.Errorf("the viewer got %s", path)
	}
}

func TestAFailedSaveIsToldAndTheProjectStaysOpen(t *testing.T) {
	p := startWithSmallJob(t)
	p.write("week.slitplan", `{"format": 99}`)
	p.press("Delete")
	p.shortcut(ctrl(fyne.KeyW))
	p.press("Save")
	p.sees("The file could not be saved")
	p.press("OK")
	p.wantFile("week.slitplan", `{"format": 99}`)
	p.wantColumn(model.FieldID, "C2")
}

func TestUnsavedWorkIsAskedAboutAndReopensFromTheRecentProjects(t *testing.T) {
	p := startWithSmallJob(t)
	p.press("Delete")
	if title := p.window.Title(); title != "week* – Stock – Slitplan" {
		t.Errorf("the title is %q", title)
	}
	for _, leave := range []string{"Quit", "New project", "Open the sample", "Close project"} {
		p.pick(leave)
		p.sees("Save your work?")
		p.shortcut(ctrl(fyne.KeyD)) // no shortcut works under a dialog
		p.keys(fyne.KeyEscape)
	}
	p.pick("Close project")
	p.keys(fyne.KeyReturn)
	p.click("week.slitplan")
	p.wantColumn(model.FieldID, "C2")
}

func TestWorkLeftByACrashIsOffered(t *testing.T) {
	p := start(t, app.Config{})
	left := p.write(".config/recovery/dead.slitplan", "")
	if err := project.Save(left, &project.Project{Job: smallJob(), Plan: smallPlan(smallJob())}); err != nil {
		t.Fatal(err)
	}
	p.Start(nil)
	p.press("Ask me next time")
	p.Start(nil)
	p.press("Recover")
	p.sees("Every order is served.")
	if !p.work.Unsaved() {
		t.Error("the recovered work counts as saved")
	}
}

func TestAFileThatCannotBeReadIsNamed(t *testing.T) {
	p := start(t, app.Config{})
	for _, path := range []string{p.path("gone.slitplan"), p.write("broken.xlsx", "PK\x03\x04 cut off")} {
		p.openFiles([]string{path}, false)
		p.settle()
		p.sees("The file could not be", filepath.Base(path))
		p.press("OK")
	}
}

func TestLanguageAndUnitsChangeAtOnce(t *testing.T) {
	p := startWithSmallPlan(t)
	p.pick("About Slitplan")
	p.sees("Version " + version.Number)
	p.press("OK")
	p.shortcut(ctrl(fyne.KeyComma))
	p.choose("English", "Deutsch")
	p.choose("mm, kg", "in, lb")
	p.choose("As the system does", "Dark")
	p.press("OK")
	p.sees("Alle Aufträge sind gedeckt.", "3.527 lb", "12,205 in")
	p.shortcut(ctrl(fyne.Key1))
	p.goToCell(0, model.FieldPrice)
	p.enter("0,45359237")
	if p.sees("je lb"); p.work.Job().Rolls[0].PricePerKg != 1 {
		t.Errorf("the price is %v a kilogram", p.work.Job().Rolls[0].PricePerKg)
	}
	if stored := start(t, p.config).work.Preferences(); stored.Theme != app.Dark {
		t.Errorf("the next start has %+v", stored)
	}
}
