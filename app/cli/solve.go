package cli

import (
	"context"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"slitplan/app/internal/operation"
	"slitplan/solver"
	"slitplan/solver/model"
)

type solveFlags struct {
	in     input
	search searchFlags
	replan replanFlags
	out    outputs
}

func (p *program) solveCommand() *cobra.Command {
	var flags solveFlags
	command := &cobra.Command{
		Use:   "solve INPUT",
		Short: "Find a plan, and write it as JSON, PDF or Excel",
		Long: "Find a plan. Ctrl-C ends the search and writes the best plan so far.\n\n" + inputHelp +
			"\nA flag overrides the setting that a project holds.",
		Args: flags.in.take,
		RunE: func(command *cobra.Command, _ []string) error { return p.runSolve(command, &flags) },
	}
	flags.search.register(command)
	flags.out.register(command)
	flags.replan.register(command)
	flags.in.registerChanges(command)
	flags.in.register(command)
	flags.search.registerParameters(command)
	return command
}

func (p *program) runSolve(command *cobra.Command, flags *solveFlags) error {
	if err := flags.search.check(); err != nil {
		return err
	}
	if err := checkDestinations(flags.out.destinations(), &flags.in, flags.replan.from); err != nil {
		return err
	}
	work, earlier, err := p.prepare(command, flags)
	if err != nil {
		return err
	}
	ctx, release := untilInterrupted()
	defer release()
	work, failure := p.search(ctx, work, earlier, flags)
	if work.Plan == nil {
		return failure
	}
	if ctx.Err() != nil {
		p.warn("The search was interrupted. This is the best plan so far.")
	}
	return p.deliver(&flags.out, work, failure)
}

// prepare returns the work to solve, and the earlier plan, if any.
func (p *program) prepare(command *cobra.Command, flags *solveFlags) (work operation.Work, earlier *model.Plan, err error) {
	file, err := flags.in.load(p.console)
	if err != nil {
		return work, nil, err
	}
	flags.in.name(file.Job)
	work, _ = operation.Open(file) // a plan that does not fit is still one to go on from
	if earlier, err = flags.replan.earlier(p.console, file, work); err != nil {
		return work, nil, err
	}
	if work, err = flags.in.changed(p.console, work); err != nil {
		return work, nil, err
	}
	if err := flags.search.override(command, &work.Settings); err != nil {
		return work, nil, err
	}
	if work, earlier, err = flags.replan.apply(work, earlier); err != nil {
		return work, nil, err
	}
	if err := flags.in.validate(p.console, work.Job); err != nil {
		return work, nil, err
	}
	if !slices.ContainsFunc(work.Job.Orders, func(order model.Order) bool { return !order.Excluded }) {
		p.warn("The job has no order to serve.")
	}
	return work, earlier, nil
}

// search leaves what there is to say of it in the outputs' notes.
func (p *program) search(ctx context.Context, work operation.Work, earlier *model.Plan, flags *solveFlags) (operation.Work, error) {
	options := work.Settings.Options()
	if p.interactive {
		line := progressLine{to: p.stderr, objective: options.Objective}
		options.OnProgress = line.show
		defer line.clear()
	}
	if options.Method == solver.MethodPaper && dividesRolls(work.Job) {
		flags.out.notes = append(flags.out.notes,
			model.Say("The paper's method plans whole rolls only, though the rules allow stopping part-way. The method best does that."))
	}
	if flags.replan.update {
		update, afresh := work.UpdateOptions(options, earlier)
		work, outcome, err := work.Update(ctx, p.solve, update, afresh)
		flags.out.notes = append(flags.out.notes, outcome.Messages()...)
		return work, err
	}
	if flags.replan.continues() {
		options.Start = earlier.Clone()
		if faults := model.Check(work.Job, earlier); len(faults) > 0 {
			p.warn("The earlier plan does not fit the job, so the new one may be worse. %s", faults[0])
		}
	}
	return work.Search(ctx, p.solve, options, earlier)
}

func dividesRolls(job *model.Job) bool {
	return slices.ContainsFunc(job.Rolls, func(roll model.Roll) bool {
		return !roll.Excluded && job.RulesFor(&roll).ShortestRunKg(roll.WeightKg) < roll.WeightKg
	})
}

// untilInterrupted returns a context that Ctrl-C cancels. A later Ctrl-C ends the program,
// but not one right after the first, which some shells and wrappers send of their own accord.
func untilInterrupted() (ctx context.Context, release func()) {
	ctx, release = signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, release) })
	return ctx, release
}
