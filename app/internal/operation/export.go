package operation

import (
	"io"

	"slitplan/app/crash"
	"slitplan/app/importer"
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
	Template
	PlanJSON
	JobJSON
)

// Content writes an output.
type Content func(io.Writer) (warnings []model.Message, err error)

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
			return nil, importer.WriteWorkbook(file, w.Job)
		case PlanJSON:
			return nil, project.WritePlan(file, w.Plan.Plan)
		case JobJSON:
			return nil, project.WriteJob(file, w.Job)
		}
		return nil, importer.WriteTemplate(file, options.Locale)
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
