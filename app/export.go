package app

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"
	"unicode"

	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/app/report"
	"slitplan/solver/model"
)

// Output is a kind of file that can be exported.
type Output int

// The outputs. The first three need a plan.
const (
	PlanPDF        = Output(operation.PlanPDF)
	LabelsPDF      = Output(operation.LabelsPDF)
	ReportWorkbook = Output(operation.ReportWorkbook)
	JobWorkbook    = Output(operation.JobWorkbook) // the stock, orders and rules, fit to be imported again
	Template       = Output(operation.Template)
)

// NeedsPlan reports whether the output shows the plan.
func (o Output) NeedsPlan() bool { return o <= ReportWorkbook }

// Extension ends the output's file name.
func (o Output) Extension() string {
	if o <= LabelsPDF {
		return ".pdf"
	}
	return ".xlsx"
}

// FileName suggests a name for an output, with its extension.
func (w *Workspace) FileName(output Output) string {
	title := model.Text(w.Title())
	name := [...]model.Message{
		PlanPDF:        model.Say("{0} - cutting plan", title),
		LabelsPDF:      model.Say("{0} - labels", title),
		ReportWorkbook: model.Say("{0} - report", title),
		JobWorkbook:    model.Say("{0} - stock and orders", title),
		Template:       model.Say("Slitplan template"),
	}[output]
	return safeFileName(w.Locale().Text(name)) + output.Extension()
}

// ProjectFileName suggests a name for the project's file.
func (w *Workspace) ProjectFileName() string { return safeFileName(w.Title()) + project.Extension }

func safeFileName(name string) string {
	const mostLetters = 60
	letters := []rune(strings.Map(func(char rune) rune {
		if unicode.IsControl(char) || strings.ContainsRune(`<>:"/\|?*`, char) {
			return '-'
		}
		return char
	}, strings.ReplaceAll(name, ": ", " - ")))
	if len(letters) > mostLetters {
		letters = append(letters[:mostLetters/2], letters[len(letters)-mostLetters/2:]...)
	}
	return strings.Trim(string(letters), ". ")
}

// Export writes an output in the background. On an error, a panic too, the old file is untouched.
func (w *Workspace) Export(output Output, path string, done func(warnings []model.Message, err error)) {
	w.ExportCuts(output, nil, path, done)
}

// ExportCuts is Export for some cuts of the plan with the other runs on their rolls, or with nil for all.
// Only PlanPDF and LabelsPDF can be limited so.
func (w *Workspace) ExportCuts(output Output, cuts []int, path string, done func(warnings []model.Message, err error)) {
	w.write(path, w.content(output, cuts), func(warnings []model.Message, err error) {
		if err == nil {
			w.updatePreferences(func(p *Preferences) { p.setFolderOf(path) })
		}
		done(warnings, err)
	})
}

// ExportForPrinting writes the cutting plan to a temporary file for the system's viewer.
func (w *Workspace) ExportForPrinting(done func(path string, warnings []model.Message, err error)) {
	w.ExportCutsForPrinting(PlanPDF, nil, done)
}

// ExportCutsForPrinting is ExportCuts to a temporary file. Each call has a folder of its own, because a viewer may hold the last file open.
func (w *Workspace) ExportCutsForPrinting(output Output, cuts []int, done func(path string, warnings []model.Message, err error)) {
	folder, err := os.MkdirTemp("", "slitplan-print-")
	if err != nil {
		done("", nil, err)
		return
	}
	name := "plan-"
	if output == LabelsPDF {
		name = "labels-"
	}
	path := filepath.Join(folder, name+w.work.Plan.Identity+output.Extension())
	w.write(path, w.content(output, cuts), func(warnings []model.Message, err error) { done(path, warnings, err) })
}

func (w *Workspace) write(path string, content operation.Content, done func([]model.Message, error)) {
	var warnings []model.Message
	w.inBackground(func() (err error) {
		warnings, err = content.WriteFile(path)
		return err
	}, func(err error) { done(warnings, err) })
}

func (w *Workspace) content(output Output, cuts []int) operation.Content {
	work, options := w.work, report.Options{Locale: w.Locale(), Paper: w.preferences.Paper, Date: time.Now()}
	switch {
	case output == Template:
		if work.Job = nil; w.Profile() != nil {
			work.Job = w.Profile().Job()
		}
	case cuts != nil && output <= LabelsPDF:
		var err error
		if work, options, err = work.Only(cuts, options); err != nil {
			return func(io.Writer) ([]model.Message, error) { return nil, err }
		}
	}
	return work.Content(operation.Output(output), options)
}
