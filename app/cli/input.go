package cli

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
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
	// cautioned holds the cautions that the import of sheets has given already.
	cautioned map[string]bool

	path, stock, orders   string
	slitters, substitutes string
	options               importer.Options
	shop                  shopFlags
	lists                 listFlags
	importFlag            string // one of the importer's flags, if any was given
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

// registerChanges adds the flags that change the job after it is read.
func (in *input) registerChanges(command *cobra.Command) {
	command.Flags().Var(fileFlag{&in.slitters}, "slitters", "read the slitters from this workbook or text file")
	command.Flags().Var(fileFlag{&in.substitutes}, "substitutes", "read the substitute grades from this workbook or text file")
	in.shop.register(command)
	in.lists.register(command)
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
	return in.lists.check()
}

func (in *input) paths() []string {
	return append([]string{in.path, in.stock, in.orders, in.slitters, in.substitutes, in.shop.path()}, in.lists.paths...)
}

// isJSON takes a pipe for JSON unseen, since a look would use up its content.
func (in *input) isJSON() bool {
	if info, err := os.Stat(in.path); err == nil && info.Mode()&os.ModeNamedPipe != 0 {
		return true
	}
	return operation.IsProject(in.path)
}

// load reads the input and prints its warnings. The job is not yet validated.
func (in *input) load(c console) (*project.Project, error) {
	if in.isJSON() {
		if in.importFlag != "" && len(in.lists.paths)+len(in.shopSheets()) == 0 {
			return nil, badUsage("--%s applies to sheets, but %s is JSON", in.importFlag, in.path)
		}
		file, warnings, err := project.Load(in.path)
		list(c.stderr, "warning", warnings)
		return file, err
	}
	sheets := []operation.Sheet{{Path: in.stock, Table: model.TableStock}, {Path: in.orders, Table: model.TableOrders}}
	if in.path != "" {
		sheets = []operation.Sheet{{Path: in.path}}
	}
	result, err := in.importSheets(c, append(sheets, in.shopSheets()...), nil)
	if err != nil {
		return nil, err
	}
	return &project.Project{Job: result.Job}, nil
}

func (in *input) shopSheets() []operation.Sheet {
	sheets := []operation.Sheet{{Path: in.slitters, Table: model.TableMachines}, {Path: in.substitutes, Table: model.TableSubstitutes}}
	return slices.DeleteFunc(sheets, func(sheet operation.Sheet) bool { return sheet.Path == "" })
}

// changed returns the work with the new lists and the shop's rules.
func (in *input) changed(c console, work operation.Work) (operation.Work, error) {
	work, err := in.importLists(c, work)
	if err != nil {
		return work, err
	}
	return in.shop.apply(c, work)
}

func (in *input) importSheets(c console, sheets []operation.Sheet, base *model.Job) (*importer.Result, error) {
	inputs, err := operation.LoadSheets(sheets)
	if err != nil {
		return nil, err
	}
	options := in.options
	options.Base = base
	result := importer.Import(options, inputs...)
	list(c.stderr, "warning", result.Warnings)
	if result.Err() != nil {
		return nil, sheetsError{result}
	}
	in.cautioned = map[string]bool{}
	for _, caution := range model.Cautions(result.Job) {
		in.cautioned[caution.String()] = true
	}
	return result, nil
}

// name gives an unnamed job the name of its file, for the printouts.
func (in *input) name(job *model.Job) {
	if job.Name == "" && !in.isJSON() {
		job.Name = operation.NameOf(in.path + in.orders)
	}
}

// validate refuses a job that cannot be planned with, and warns of what is probably not meant.
func (in *input) validate(c console, job *model.Job) error {
	if err := model.Validate(job).Err(); err != nil {
		return err
	}
	list(c.stderr, "warning", slices.DeleteFunc(model.Cautions(job), func(f model.Fault) bool { return in.cautioned[f.String()] }))
	return nil
}

func loadPlan(c console, path string) (*model.Plan, error) {
	plan, warnings, err := project.LoadPlan(path)
	list(c.stderr, "warning", warnings)
	return plan, err
}

// loadPlanned reads a job with its own plan or the one at planPath, for the commands that do not search.
// The job is valid, unless it was edited after its own plan was made.
func (in *input) loadPlanned(c console, planPath string) (*project.Project, error) {
	file, err := in.load(c)
	if err == nil && planPath != "" {
		file.PlannedJob = nil
		file.Plan, err = loadPlan(c, planPath)
	}
	switch {
	case err != nil:
		return nil, err
	case file.Plan == nil:
		return nil, badUsage("the input holds no plan: give --plan FILE, or a project written by solve --save")
	case file.PlannedJob != nil:
		return file, nil
	}
	return file, in.validate(c, file.Job)
}

// outdated says which rolls keep a plan from being printed whole.
func outdated(work operation.Work) error {
	faults := []error{errors.New("the plan is out of date, since the job was changed after it was made: run solve --update")}
	for _, cut := range slices.Sorted(maps.Keys(work.Affected.Cuts)) {
		if measured := work.Plan.Cuts[cut]; measured.Step == 1 && len(faults) <= mostListed {
			faults = append(faults, fmt.Errorf("no. %d: %s", measured.Number, work.Affected.Cuts[cut]))
		}
	}
	return errors.Join(faults...)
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
