package operation

import (
	"io"

	"slitplan/app/crash"
	"slitplan/app/internal/cutlist"
	"slitplan/app/internal/jobbook"
	"slitplan/app/project"
	"slitplan/app/report"
	"slitplan/solver/model"
)

// Output is a kind of file that is made of the work.
type Output int

// The outputs.
const (
	PlanPDF Output = iota
	LabelsPDF
	ReportWorkbook
	JobWorkbook // the stock, orders and rules, fit to be imported again
	Template    // with the job's rules, if there is a job
	PlanJSON
	JobJSON
)

// Content writes an output.
type Content func(io.Writer) (warnings []model.Message, err error)

// Only returns the work and the options with which to print some cuts of the plan, and the other runs on their rolls.
// Cuts that no edit has broken can be printed even from a plan that is out of date.
func (w Work) Only(cuts []int, options report.Options) (Work, report.Options, error) {
	places, err := w.inSound(cutlist.Whole(w.Plan.Plan.Cuts, cuts))
	if err == nil && len(places) == 0 {
		err = Refusal{model.Say("There is nothing to print. Choose some rolls.")}
	}
	w.Plan, options.Only = w.sound, &report.Selection{Cuts: places}
	return w, options, err
}

// Content returns the writer of an output.
func (w Work) Content(output Output, options report.Options) Content {
	return func(file io.Writer) ([]model.Message, error) {
		switch output {
		case PlanPDF:
			return report.PDF(file, w.Plan, options)
		case LabelsPDF:
			return report.Labels(file, w.Plan, options)
		case ReportWorkbook:
			return report.Workbook(file, w.Plan, options)
		case JobWorkbook:
			return nil, jobbook.Write(file, w.Job)
		case PlanJSON:
			return nil, project.WritePlan(file, w.Plan.Plan)
		case JobJSON:
			return nil, project.WriteJob(file, w.Job)
		}
		return nil, jobbook.WriteTemplate(file, options.Locale, w.Job)
	}
}

// WriteFile writes the content to a file. On an error, a panic too, the old file is untouched.
func (c Content) WriteFile(path string) (warnings []model.Message, err error) {
	err = crash.Guard(func() error {
		return project.WriteFile(path, func(file io.Writer) (err error) {
			warnings, err = c(file)
			return err
		})
	})
	return warnings, err
}
