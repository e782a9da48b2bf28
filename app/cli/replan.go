package cli

import (
	"os"

	"github.com/spf13/cobra"

	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// replanFlags change the job, or tie the search to an earlier plan.
type replanFlags struct {
	from                          string
	update, improve, unlock       bool
	lock                          operation.Selection
	excludedRolls, excludedOrders []string
}

func (r *replanFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.BoolVar(&r.update, "update", false, "serve what has changed since the earlier plan, and disturb as few of its rolls as possible")
	flags.Var(fileFlag{&r.from}, "from", "continue from the plan in this file; the result is never worse")
	flags.BoolVar(&r.improve, "improve", false, "continue from the project's own plan")
	flags.Var(numbersFlag{&r.lock.Spans}, "lock", "keep the rolls with these numbers in the earlier plan as they are, such as 1,3-5")
	flags.StringArrayVar(&r.lock.Rolls, "lock-roll", nil, "keep the cuts of the roll `ID` as they are (repeatable)")
	flags.BoolVar(&r.unlock, "unlock", false, "release the locks that the input holds")
	flags.StringArrayVar(&r.excludedRolls, "exclude", nil, "do not cut the roll `ID` (repeatable)")
	flags.StringArrayVar(&r.excludedOrders, "exclude-order", nil, "do not serve the order `ID` (repeatable)")
	command.MarkFlagsMutuallyExclusive("update", "improve")
}

// continues reports whether the search starts from the earlier plan.
func (r *replanFlags) continues() bool { return r.from != "" || r.improve }

// earlier returns the plan in --from or else the project's own, with its printed numbers; nil if there is none.
func (r *replanFlags) earlier(c console, file *project.Project, work operation.Work) (*model.Plan, error) {
	if r.from != "" {
		plan, err := loadPlan(c, r.from)
		if err != nil {
			return nil, err
		}
		// A project holds the job that its plan was made for, and so tells every number that was printed.
		if file = projectAt(r.from); file == nil {
			return work.Numbered(plan), nil
		}
		work, _ = operation.Open(file) // a plan that does not fit is numbered below
	}
	switch {
	case work.Plan != nil:
		return work.Earlier(), nil
	case file.Plan != nil:
		return work.Numbered(file.Plan), nil
	case r.update || r.improve || !r.lock.Empty():
		return nil, badUsage("the input holds no plan to update, improve or lock: give --from PLAN, or a project written by solve --save")
	}
	return nil, nil
}

// projectAt returns nil for a bare plan, and for a pipe, which cannot be read twice.
func projectAt(path string) (file *project.Project) {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		file, _, _ = project.Load(path)
	}
	return file
}

// apply returns the work to solve, and the earlier plan with the new locks marked.
func (r *replanFlags) apply(work operation.Work, earlier *model.Plan) (operation.Work, *model.Plan, error) {
	work, err := work.Exclude(r.excludedRolls, r.excludedOrders)
	if err == nil && r.unlock {
		work, err = work.UnlockAll()
	}
	if err == nil && !r.lock.Empty() {
		return work.LockFrom(earlier, r.lock)
	}
	return work, earlier, err
}
