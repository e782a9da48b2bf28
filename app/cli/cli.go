// Package cli is the command line. Results go to standard output; progress, warnings and errors to standard error.
package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"slitplan/app/crash"
	"slitplan/app/internal/memory"
	"slitplan/app/internal/operation"
	"slitplan/app/report"
	"slitplan/app/version"
	"slitplan/solver"
)

// The exit statuses.
const (
	exitDone    = 0
	exitFailure = 1
	exitUsage   = 2
	exitPartial = 3
)

// errPartial ends a command that has done its work, but whose plan leaves orders unmet.
var errPartial = errors.New("the plan is partial")

// usageError is a fault in the command line itself, rather than in a file.
type usageError struct{ error }

func badUsage(format string, values ...any) error { return usageError{fmt.Errorf(format, values...)} }

// program is one run of the command line. Tests replace its parts to make them fail.
type program struct {
	console
	solve   operation.Solver
	content func(operation.Work, operation.Output, report.Options) operation.Content
}

// Run carries out the command in args, and returns the exit status:
// 0 done, 1 bad input or failure, 2 bad usage, 3 partial plan.
func Run(args []string, stdout, stderr io.Writer) int {
	memory.Economise()
	return newProgram(stdout, stderr).run(args)
}

func newProgram(stdout, stderr io.Writer) *program {
	return &program{console{stdout, stderr, isTerminal(stderr)}, solver.Solve, operation.Work.Content}
}

func (p *program) run(args []string) int {
	root, started := p.rootCommand(), false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	root.SetArgs(append([]string{}, args...))
	if len(args) == 0 {
		fmt.Fprint(p.stderr, root.UsageString())
		return exitUsage
	}
	command := root
	err := crash.Guard(func() (err error) {
		command, err = root.ExecuteC()
		return err
	})
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errPartial):
		return exitPartial
	}
	p.fail(err)
	if errors.As(err, new(usageError)) || !started {
		fmt.Fprintf(p.stderr, "Run '%s --help' to see how it is used.\n", command.CommandPath())
		return exitUsage
	}
	return exitFailure
}

func (p *program) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "slitplan-cli",
		Short: "Plan the slitting of rolls into strips",
		Long: `Slitplan plans the slitting of rolls into strips.

Exit status: 0 done, 1 bad input or failure, 2 bad usage, 3 partial plan.`,
		Example: `  slitplan-cli template week51.xlsx
  slitplan-cli solve week51.xlsx --shop service-centre --pdf plan.pdf --save week51.slitplan
  slitplan-cli solve week51.slitplan --import rush.xlsx --append --update --save week51.slitplan
  slitplan-cli book week51.slitplan --xlsx week52.xlsx`,
		Version:       version.Number,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("Slitplan {{.Version}}\n")
	root.SetOut(p.stdout)
	root.SetErr(p.stderr)
	root.AddCommand(p.importCommand(), p.solveCommand(), p.checkCommand(), p.printCommand(), p.bookCommand(), p.templateCommand())
	for _, command := range root.Commands() {
		command.Flags().SortFlags = false
	}
	return root
}
