package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"slitplan/app/crash"
	"slitplan/app/internal/operation"
	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/app/report"
	"slitplan/solver/model"
)

// outputs are the files to make of a plan.
type outputs struct {
	json, pdf, xlsx, labels, save string
	print                         report.Options
	// notes end the summary, or go to standard error where there is none.
	notes []model.Message
}

func (o *outputs) register(command *cobra.Command) {
	flags := command.Flags()
	flags.Var(fileFlag{&o.json}, "json", "write the plan as JSON; - is standard output, in place of the summary")
	flags.Var(fileFlag{&o.pdf}, "pdf", "write the cutting plan as PDF")
	flags.Var(fileFlag{&o.xlsx}, "xlsx", "write the Excel report")
	flags.Var(fileFlag{&o.labels}, "labels", "write the coil labels as PDF")
	flags.Var(fileFlag{&o.save}, "save", "save job, settings and plan as a project ("+project.Extension+")")
	registerLocale(command, &o.print.Locale)
	flags.Var(choice(&o.print.Paper, report.A4, report.Letter), "paper", "size of the printouts: a4 or letter")
	flags.Var(dateFlag{&o.print.Date}, "date", "date on the printouts, such as 2026-12-21 (default now)")
}

func registerLocale(command *cobra.Command, l *locale.Locale) {
	flags := command.Flags()
	flags.Var(choice(&l.Language, locale.English, locale.German), "language", "language of PDF and Excel files: en or de")
	flags.Var(choice(&l.Units, locale.Metric, locale.Imperial), "units", "metric (mm, kg) or imperial (in, lb); JSON is always metric")
}

func (o *outputs) destinations() []destination {
	return []destination{
		{"json", o.json, true}, {"pdf", o.pdf, false}, {"xlsx", o.xlsx, false}, {"labels", o.labels, false}, {"save", o.save, false},
	}
}

// deliver writes every output that it can, whichever fails. The plan itself goes first, and standard output
// last, because a closed pipe ends the program. An earlier failure is passed on.
func (p *program) deliver(to *outputs, work operation.Work, failure error) error {
	attempt := func(path string, write func() error) bool {
		if path == "" {
			return false
		}
		err := crash.Guard(write)
		failure = errors.Join(failure, err)
		return err == nil
	}
	export := func(path string, output operation.Output) bool {
		return attempt(path, func() error { return p.export(path, p.content(work, output, to.print)) })
	}
	kept := to.json != standardOutput && export(to.json, operation.PlanJSON)
	kept = attempt(to.save, func() error { return project.Save(to.save, work.Project()) }) || kept
	export(to.pdf, operation.PlanPDF)
	export(to.xlsx, operation.ReportWorkbook)
	export(to.labels, operation.LabelsPDF)
	if to.json == standardOutput {
		list(p.stderr, "note", to.notes)
		kept = export(to.json, operation.PlanJSON) || kept
	} else {
		attempt(standardOutput, func() error { return summarise(p.stdout, work.Plan, to.print, to.notes) })
	}
	switch {
	case failure != nil && !kept && to.print.Only == nil:
		return errors.Join(failure, p.rescue(work.Project()))
	case failure != nil:
		return failure
	case work.Plan.Plan.Status == model.Partial && to.print.Only == nil:
		p.warn("The plan is partial: %s of %d unmet.", counted(len(work.Plan.Plan.Unmet), "order"), work.Plan.FirmOrders())
		return errPartial
	}
	return nil
}

// export writes to a file or to standard output, and does nothing without a path.
func (p *program) export(path string, content operation.Content) (err error) {
	var warnings []model.Message
	named := func(w io.Writer) ([]model.Message, error) {
		warnings, err := content(w)
		if err != nil {
			err = fmt.Errorf("%s is not written: %w", path, err)
		}
		return warnings, err
	}
	if path == standardOutput {
		warnings, err = content(p.stdout)
	} else if path != "" {
		warnings, err = operation.Content(named).WriteFile(path)
	}
	list(p.stderr, "warning", warnings)
	return err
}

// rescue keeps a plan that would be lost with the program, so that the search need not be repeated.
func (p *program) rescue(work *project.Project) error {
	folder, err := os.MkdirTemp("", "slitplan-")
	if err != nil {
		return err
	}
	path := filepath.Join(folder, "rescued"+project.Extension)
	if err := project.Save(path, work); err != nil {
		return err
	}
	p.warn("The job and its plan are kept in %s. The print command makes their printouts.", path)
	return nil
}
