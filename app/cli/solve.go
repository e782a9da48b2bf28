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
	work, start, err := p.prepare(command, flags)
	if err != nil {
		return err
	}
	ctx, release := untilInterrupted()
	defer release()
	work, failure := p.search(ctx, work, start)
	if work.Plan == nil {
		return failure
	}
	if ctx.Err() != nil {
		p.warn("The search was interrupted. This is the best plan so far.")
	}
	return p.deliver(&flags.out, work, failure)
}

// prepare returns the work to solve, and the plan to continue from, if any.
func (p *program) prepare(command *cobra.Command, flags *solveFlags) (work operation.Work, start *model.Plan, err error) {
	file, err := flags.in.load(p.console)
	if err != nil {
		return work, nil, err
	}
	flags.in.name(file.Job)
	if err := flags.search.override(command, &file.Settings); err != nil {
		return work, nil, err
	}
	if work, start, err = flags.replan.apply(p.console, file); err != nil {
		return work, nil, err
	}
	if err := validate(p.console, work.Job); err != nil {
		return work, nil, err
	}
	if !slices.ContainsFunc(work.Job.Orders, func(order model.Order) bool { return !order.Excluded }) {
		p.warn("The job has no order to serve.")
	}
	if start != nil {
		if faults := model.Check(work.Job, start); len(faults) > 0 {
			p.warn("The earlier plan does not fit the job, so the new one may be worse. %s", faults[0])
		}
	}
	return work, start, nil
}

func (p *program) search(ctx context.Context, work operation.Work, start *model.Plan) (operation.Work, error) {
	options := work.Settings.Options()
	options.Start = start
	if p.interactive {
		line := progressLine{to: p.stderr}
		options.OnProgress = line.show
		defer line.clear()
	}
	return work.Search(ctx, p.solve, options)
}

// untilInterrupted returns a context that Ctrl-C cancels. A later Ctrl-C ends the program,
// but not one right after the first, which some shells and wrappers send of their own accord.
func untilInterrupted() (ctx context.Context, release func()) {
	ctx, release = signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, release) })
	return ctx, release
}
