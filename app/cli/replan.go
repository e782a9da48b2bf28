package cli

import (
	"fmt"

	"github.com/spf13/cobra"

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

// apply changes the project's job, and returns the plan to continue from, if any.
func (r *replanFlags) apply(c console, work *project.Project) (*model.Plan, error) {
	earlier, err := loadPlan(c, r.from, work)
	if err != nil {
		return nil, err
	}
	if earlier == nil && (r.improve || !r.lock.empty()) {
		return nil, badUsage("the input holds no plan to improve or lock: give --from PLAN, or a project written by solve --save")
	}
	if err := r.exclude(work.Job); err != nil {
		return nil, err
	}
	if r.unlock {
		work.Job.Locked = nil
	}
	if !r.lock.empty() {
		if err := r.addLocks(work.Job, earlier); err != nil {
			return nil, err
		}
	}
	if r.from == "" && !r.improve {
		return nil, nil
	}
	return earlier, nil
}

func (r *replanFlags) exclude(job *model.Job) error {
	index := job.Index()
	for _, id := range r.excludedRolls {
		if index.Rolls[id] == nil {
			return fmt.Errorf("there is no roll %q to exclude: give one stock id to each --exclude", id)
		}
		index.Rolls[id].Excluded = true
	}
	for _, id := range r.excludedOrders {
		if index.Orders[id] == nil {
			return fmt.Errorf("there is no order %q to exclude: give one order id to each --exclude-order", id)
		}
		index.Orders[id].Excluded = true
	}
	return nil
}

// addLocks locks no roll twice.
func (r *replanFlags) addLocks(job *model.Job, plan *model.Plan) error {
	picks, err := r.lock.picks(plan)
	if err != nil {
		return err
	}
	free := map[string]int{}
	for _, cut := range plan.Cuts {
		free[cut.Identity()] += cut.Quantity()
	}
	for _, lock := range job.Locked {
		free[lock.Identity()] -= lock.Quantity()
	}
	for _, pick := range picks {
		lock := plan.Cuts[pick.Cut]
		if lock.Times, lock.Locked = min(pick.Times, free[lock.Identity()]), true; lock.Times > 0 {
			free[lock.Identity()] -= lock.Times
			job.Locked = append(job.Locked, lock)
		}
	}
	return nil
}
