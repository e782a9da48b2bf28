package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"slitplan/app/internal/operation"
	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/app/report"
	"slitplan/solver/model"
)

const planHelp = "read the plan from this file instead of from the project"

func (p *program) importCommand() *cobra.Command {
	var in input
	var spellOut bool
	command := &cobra.Command{
		Use:   "import INPUT",
		Short: "Print the job as JSON",
		Long:  "Print the job as JSON.\n\n" + inputHelp,
		Args:  in.take,
		RunE: func(*cobra.Command, []string) error {
			file, err := in.load(p.console)
			if err != nil {
				return err
			}
			file.Plan = nil
			work, _ := operation.Open(file) // only a plan can be refused
			if work, err = in.changed(p.console, work); err != nil {
				return err
			}
			if err := in.validate(p.console, work.Job); err != nil {
				return err
			}
			if spellOut {
				return project.WriteJob(p.stdout, speltOut(work.Job))
			}
			return project.WriteJob(p.stdout, work.Job)
		},
	}
	command.Flags().BoolVar(&spellOut, "spell-out", false, "write the job's tolerance, substitutes and horizon into each order")
	in.registerChanges(command)
	in.register(command)
	return command
}

// speltOut returns the same job for programs that know only the orders' own limits.
func speltOut(job *model.Job) *model.Job {
	plain := job.Effective().Clone()
	plain.Tolerance, plain.Substitutes, plain.Horizon = model.Tolerance{}, nil, ""
	plain.Format = plain.NeededFormat()
	return plain
}

func (p *program) checkCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "check JOB.json PLAN.json",
		Short: "List every rule that a plan breaks",
		Long: "List every rule that a plan breaks. The exit status is 0 for a valid plan, even a partial one, and else 1.\n" +
			"Either file may be a project.",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 2 || args[0] == "" || args[1] == "" {
				return badUsage("give two files: the job and the plan")
			}
			return nil
		},
		RunE: func(_ *cobra.Command, args []string) error {
			work, err := (&input{path: args[0]}).loadPlanned(p.console, args[1])
			if err != nil {
				return err
			}
			if faults := model.Check(work.Job, work.Plan); len(faults) > 0 {
				fmt.Fprintf(p.stdout, "not valid, %s\n", counted(len(faults), "fault"))
				return faults
			}
			tally := work.Job.Tally(work.Plan.Cuts)
			verdict := fmt.Sprintf("valid, %.1f kg", tally.WeightKg)
			if work.Plan.Objective == model.LeastLost {
				verdict += fmt.Sprintf(", %.1f kg lost", tally.LostKg)
			}
			if unmet := len(work.Plan.Unmet); unmet > 0 {
				verdict += fmt.Sprintf(", partial: %s unmet", counted(unmet, "order"))
			}
			_, err = fmt.Fprintln(p.stdout, verdict)
			return err
		},
	}
}

func (p *program) templateCommand() *cobra.Command {
	var (
		language locale.Locale
		rules    shopFlags
	)
	command := &cobra.Command{
		Use:   "template FILE.xlsx",
		Short: "Write a workbook to fill in, with an example and notes",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 || !strings.EqualFold(filepath.Ext(args[0]), ".xlsx") {
				return badUsage("give the name of the new workbook, ending in .xlsx")
			}
			return nil
		},
		RunE: func(_ *cobra.Command, args []string) error {
			if _, err := os.Stat(args[0]); err == nil {
				return fmt.Errorf("%s exists, and may hold your data: choose another name, or delete it first", args[0])
			}
			var work operation.Work
			if rules.given() {
				var err error
				if work, err = rules.apply(p.console, operation.Work{Job: &model.Job{}}); err != nil {
					return err
				}
			}
			return p.export(args[0], p.content(work, operation.Template, report.Options{Locale: language}))
		},
	}
	registerLocale(command, &language)
	rules.register(command)
	return command
}
