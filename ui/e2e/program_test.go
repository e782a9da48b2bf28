//go:build linux

package e2e_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"slitplan/app/project"
	"slitplan/assets"
)

func TestFromAWorkbookThroughACrashToThePDF(t *testing.T) {
	d := newDesktop(t)
	workbook, pdf := filepath.Join(d.home, "Woche 51 März.xlsx"), filepath.Join(d.home, "plan.pdf")
	if err := os.WriteFile(workbook, assets.Sample, 0o600); err != nil {
		t.Fatal(err)
	}

	first := d.launch(workbook)
	d.awaitTitle("Shop profile")
	d.keys("Return")
	d.awaitTitle("Import")
	d.keys("Return")
	d.awaitTitle("Stock")
	d.keys("ctrl+2")
	d.awaitTitle("Orders")
	const typedID = "typed-by-hand"
	d.enter(typedID)
	d.await("the autosave", func() bool {
		saved, _ := filepath.Glob(filepath.Join(d.home, ".config", "Slitplan", "recovery", "*"+project.Extension))
		if len(saved) != 1 {
			return false
		}
		work, _, err := project.Load(saved[0])
		return err == nil && work.Job.Orders[0].ID == typedID
	})
	if err := first.Process.Kill(); err != nil {
		t.Fatal(err)
	}
	d.await("the window to go", func() bool { return !strings.Contains(d.title(), "Slitplan") })

	second := d.launch()
	d.awaitTitle("Recover your work?")
	d.keys("Return")
	d.awaitTitle("Stock")
	d.keys("ctrl+r")
	d.awaitTitle("– Plan –")
	d.keys("ctrl+e")
	d.await("a dialog", func() bool { return !strings.Contains(d.title(), "– Plan –") })
	if strings.Contains(d.title(), "Which rolls?") {
		d.keys("Return")
	}
	d.awaitTitle("Save the cutting plan")
	d.enter("plan")
	d.await("the PDF", func() bool { return exists(pdf) })
	text, err := exec.Command("pdftotext", pdf, "-").Output()
	if err != nil || !strings.Contains(string(text), typedID) || !strings.Contains(string(text), "Cutting plan") {
		t.Errorf("the PDF (%v) lacks its title or the order typed before the crash:\n%.2000s", err, text)
	}

	d.awaitTitle("– Plan –")
	d.keys("ctrl+q")
	d.awaitTitle("Save your work?")
	d.keys("Tab", "Tab", "Return") // Don't save
	d.await("the program to end", func() bool { return !strings.Contains(d.title(), "Slitplan") })
	if err := second.Wait(); err != nil {
		t.Error(err)
	}
	if left, _ := os.ReadDir(filepath.Join(d.home, ".config", "Slitplan", "recovery")); len(left) > 0 {
		t.Errorf("a proper end left %v", left)
	}
}
