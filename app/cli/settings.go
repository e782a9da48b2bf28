package cli

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"slitplan/app/project"
	"slitplan/solver"
)

// searchFlags are the settings that the command line gives. They override a project's, one by one.
type searchFlags struct {
	given      project.Settings
	parameters solver.Parameters
}

func (s *searchFlags) register(command *cobra.Command) {
	flags, given := command.Flags(), &s.given
	given.Seconds = solver.DefaultTime.Seconds()
	flags.Var(timeFlag{&given.Seconds}, "time", "search for at most this long")
	flags.IntVar(&given.Threads, "threads", 0, "search on `N` threads (default one for each core)")
	flags.Uint64Var(&given.Seed, "seed", 0, "start the random choices from `N`")
	flags.Int64Var(&given.Steps, "steps", 0, "work for `N` steps a thread instead of by the clock, so that the run can be repeated")
	flags.Var(choice(&given.Method, solver.MethodBest, solver.MethodPaper), "method", "best, or paper for the published method alone")
	flags.Var(choice(&given.Objective, project.Objectives()...), "objective", "make least: weight, waste, rolls, cost or lost")
	flags.Float64Var(&given.SetupKg, "setup-kg", 0, "count each knife set-up as this many `KG`")
}

func (s *searchFlags) registerParameters(command *cobra.Command) {
	s.parameters = solver.DefaultParameters()
	for _, parameter := range s.parameters.List() {
		command.Flags().Var(parameterFlag{parameter}, parameter.Name, fmt.Sprintf("advanced (%s): %s", parameter.Symbol, parameter.Help))
	}
}

// check finds bad values before any file is read.
func (s *searchFlags) check() error {
	if faults := s.given.Faults(); len(faults) > 0 {
		return badUsage("%s", faults[0])
	}
	return nil
}

// override sets those settings whose flags were given.
func (s *searchFlags) override(command *cobra.Command, settings *project.Settings) error {
	changed := command.Flags().Changed
	if changed("time") {
		settings.Seconds, settings.Steps = s.given.Seconds, 0
	}
	setIf(changed("steps"), &settings.Steps, s.given.Steps)
	setIf(changed("threads"), &settings.Threads, s.given.Threads)
	setIf(changed("seed"), &settings.Seed, s.given.Seed)
	setIf(changed("method"), &settings.Method, s.given.Method)
	setIf(changed("objective"), &settings.Objective, s.given.Objective)
	setIf(changed("setup-kg"), &settings.SetupKg, s.given.SetupKg)
	for i, parameter := range s.parameters.List() {
		if !changed(parameter.Name) {
			continue
		}
		if settings.Parameters == nil {
			settings.Parameters = new(solver.DefaultParameters())
		}
		if err := settings.Parameters.List()[i].Set(parameter.Get()); err != nil {
			return err
		}
	}
	if faults := settings.Faults(); len(faults) > 0 {
		return errors.New(faults[0].String())
	}
	return nil
}

func setIf[T any](condition bool, target *T, value T) {
	if condition {
		*target = value
	}
}

// parameterFlag is one of the paper's parameters.
type parameterFlag struct{ parameter solver.Parameter }

func (f parameterFlag) String() string { return strconv.FormatFloat(f.parameter.Get(), 'g', -1, 64) }
func (f parameterFlag) Type() string   { return "N" }
func (f parameterFlag) Set(text string) error {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return errors.New("give a number")
	}
	return f.parameter.Set(value)
}
