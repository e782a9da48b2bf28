package cli

import (
	"github.com/spf13/cobra"

	"slitplan/app/booking"
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// replanFlags change the job, or tie the search to an earlier plan.
type replanFlags struct {
	from                          string
	improve, unlock               bool
	lock                          selection
	excludedRolls, excludedOrders []string
}

func (r *replanFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.Var(fileFlag{&r.from}, "from", "continue from the plan in this file; the result is never worse")
	flags.BoolVar(&r.improve, "improve", false, "continue from the project's own plan")
	flags.Var(&r.lock, "lock", "keep the rolls with these numbers in the earlier plan as they are, such as 1,3-5")
	flags.StringArrayVar(&r.lock.ids, "lock-roll", nil, "keep the cuts of the roll `ID` as they are (repeatable)")
	flags.BoolVar(&r.unlock, "unlock", false, "release the locks that the input holds")
	flags.StringArrayVar(&r.excludedRolls, "exclude", nil, "do not cut the roll `ID` (repeatable)")
	flags.StringArrayVar(&r.excludedOrders, "exclude-order", nil, "do not serve the order `ID` (repeatable)")
}

// apply returns the work to solve, without a plan, and the plan to continue from, if any.
func (r *replanFlags) apply(c console, file *project.Project) (work operation.Work, start *model.Plan, err error) {
	earlier, err := loadPlan(c, r.from, file)
	if err != nil {
		return work, nil, err
	}
	if earlier == nil && (r.improve || !r.lock.empty()) {
		return work, nil, badUsage("the input holds no plan to improve or lock: give --from PLAN, or a project written by solve --save")
	}
	work, err = operation.Work{Job: file.Job, Settings: file.Settings}.Exclude(r.excludedRolls, r.excludedOrders)
	if err == nil && r.unlock {
		work, err = work.UnlockAll()
	}
	if err == nil && !r.lock.empty() {
		var picks []booking.Pick
		picks, err = r.lock.picks(earlier)
		work = work.LockFrom(earlier, picks)
	}
	if r.from != "" || r.improve {
		start = earlier
	}
	return work, start, err
}
