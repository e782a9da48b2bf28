package cli

import (
	"github.com/spf13/cobra"

	"slitplan/app/internal/operation"
)

type printFlags struct {
	in     input
	out    outputs
	chosen operation.Selection
	plan   string
}

func (p *program) printCommand() *cobra.Command {
	var flags printFlags
	command := &cobra.Command{
		Use:   "print INPUT",
		Short: "Write the printouts of a plan without searching again",
		Long:  "Write the printouts of a plan without searching again.\n\n" + inputHelp,
		Args:  flags.in.take,
		RunE:  func(*cobra.Command, []string) error { return p.runPrint(&flags) },
	}
	command.Flags().Var(fileFlag{&flags.plan}, "plan", planHelp)
	registerSelection(command, &flags.chosen, "print")
	flags.out.register(command)
	flags.in.register(command)
	return command
}

func (p *program) runPrint(flags *printFlags) error {
	out := &flags.out
	if !flags.chosen.Empty() && out.json+out.xlsx+out.save != "" {
		return badUsage("--only, --roll and --machine go with --pdf and --labels; the other files hold the whole plan")
	}
	if err := checkDestinations(out.destinations(), &flags.in, flags.plan); err != nil {
		return err
	}
	file, err := flags.in.loadPlanned(p.console, flags.plan)
	if err != nil {
		return err
	}
	flags.in.name(file.Job)
	work, err := operation.Open(file)
	switch {
	case err != nil:
		return err
	case !flags.chosen.Empty():
		cuts, err := work.Touched(flags.chosen)
		if err == nil {
			work, out.print, err = work.Only(cuts, out.print)
		}
		if err != nil {
			return err
		}
	case work.Outdated:
		return outdated(work)
	}
	return p.deliver(out, work, nil)
}
