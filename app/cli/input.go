package cli

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"slitplan/app/importer"
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/solver/model"
)

const inputHelp = "INPUT is a job, a project, or one workbook with both tables; or give --stock FILE --orders FILE."

// input is where a command's job comes from.
type input struct {
	path, stock, orders string
	options             importer.Options
	importFlag          string // one of the importer's flags, if any was given
}

// importFlag hands a repeatable flag to the importer, in the order of the command line.
type importFlag struct {
	name string
	in   *input
}

func (f importFlag) String() string { return "" }
func (f importFlag) Type() string   { return "string" }
func (f importFlag) Set(value string) error {
	f.in.importFlag = f.name
	return f.in.options.Set(f.name, value)
}

func (in *input) register(command *cobra.Command) {
	flags := command.Flags()
	flags.Var(fileFlag{&in.stock}, "stock", "read the stock from this workbook or text file")
	flags.Var(fileFlag{&in.orders}, "orders", "read the orders from this workbook or text file")
	for _, flag := range importer.Flags() {
		flags.Var(importFlag{flag.Name, in}, flag.Name, flag.Usage)
	}
}

// take reads INPUT from the command's arguments.
func (in *input) take(_ *cobra.Command, args []string) error {
	switch {
	case len(args) > 1:
		return badUsage("give one INPUT, not %d; for two files use --stock FILE --orders FILE", len(args))
	case len(args) == 1 && in.stock+in.orders != "":
		return badUsage("give INPUT, or --stock and --orders, but not both")
	case len(args) == 1:
		in.path = args[0]
	}
	if in.path == "" && (in.stock == "" || in.orders == "") {
		return badUsage("give a job, a project or a workbook as INPUT, or both --stock FILE and --orders FILE")
	}
	return nil
}

func (in *input) paths() []string { return []string{in.path, in.stock, in.orders} }

// isJSON takes a pipe for JSON unseen, since a look would use up its content.
func (in *input) isJSON() bool {
	if info, err := os.Stat(in.path); err == nil && info.Mode()&os.ModeNamedPipe != 0 {
		return true
	}
	return operation.IsProject(in.path)
}

// load reads the input and prints its warnings. The job is not yet validated.
func (in *input) load(c console) (*project.Project, error) {
	if !in.isJSON() {
		job, err := in.importSheets(c)
		return &project.Project{Job: job}, err
	}
	if in.importFlag != "" {
		return nil, badUsage("--%s applies to sheets, but %s is JSON", in.importFlag, in.path)
	}
	work, warnings, err := project.Load(in.path)
	list(c.stderr, "warning", warnings)
	return work, err
}

func (in *input) importSheets(c console) (*model.Job, error) {
	var sheets []operation.Sheet
	for i, table := range []model.Table{"", model.TableStock, model.TableOrders} {
		if path := in.paths()[i]; path != "" {
			sheets = append(sheets, operation.Sheet{Path: path, Table: table})
		}
	}
	inputs, err := operation.LoadSheets(sheets)
	if err != nil {
		return nil, err
	}
	result := importer.Import(in.options, inputs...)
	list(c.stderr, "warning", result.Warnings)
	if result.Err() != nil {
		return nil, sheetsError{result}
	}
	return result.Job, nil
}

// name gives an unnamed job the name of its file, for the printouts.
func (in *input) name(job *model.Job) {
	if job.Name == "" && !in.isJSON() {
		job.Name = operation.NameOf(in.path + in.orders)
	}
}

// validate refuses a job that cannot be planned with, and warns of what is probably not meant.
func validate(c console, job *model.Job) error {
	if err := model.Validate(job).Err(); err != nil {
		return err
	}
	list(c.stderr, "warning", model.Cautions(job))
	return nil
}

// loadPlan reads the plan at the path or, without a path, takes the project's own, which may be nil.
func loadPlan(c console, path string, work *project.Project) (*model.Plan, error) {
	if path == "" {
		return work.Plan, nil
	}
	plan, warnings, err := project.LoadPlan(path)
	list(c.stderr, "warning", warnings)
	return plan, err
}

// loadPlanned reads a valid job with its plan, for the commands that do not search.
func (in *input) loadPlanned(c console, planPath string) (*project.Project, error) {
	work, err := in.load(c)
	if err != nil {
		return nil, err
	}
	if work.Plan, err = loadPlan(c, planPath, work); err != nil {
		return nil, err
	}
	switch {
	case work.Plan == nil:
		return nil, badUsage("the input holds no plan: give --plan FILE, or a project written by solve --save")
	case work.PlannedJob != nil && planPath == "":
		return nil, fmt.Errorf("the plan in %s is out of date, since the job was changed after it was made: solve again", in.path)
	}
	work.PlannedJob = nil
	return work, validate(c, work.Job)
}

// sheetsError is an import that has problems or open questions.
type sheetsError struct{ result *importer.Result }

func (e sheetsError) Error() string { return e.result.Err().Error() }

func (e sheetsError) print(w io.Writer) {
	for _, question := range e.result.Questions {
		label := "question: "
		for line := range strings.Lines(question.String()) {
			fmt.Fprintf(w, "%s%s\n", label, printable(strings.TrimSuffix(line, "\n")))
			label = ""
		}
	}
	list(w, "error", e.result.Problems)
}
