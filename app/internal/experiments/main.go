// Experiments repeats the experiments of Chasparis, Rossbory and Haunschmid with the method "paper".
// For each strategy it prints their efficiency metric against the parallel degree K, as a Markdown table.
//
//	go run ./app/internal/experiments [-steps 6000] [-seeds 10] [-degrees 1,2,4] [-only NAME] [-plot FILE.png] [JOB.json...]
//
// Each of the K threads gets the same number of steps, so K may exceed the cores at hand.
// Without jobs it takes the synthetic core-s-1 and core-m-1.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"slitplan/app/internal/bench/synthetic"
	"slitplan/app/project"
	"slitplan/solver/model"
)

func main() {
	if err := run(context.Background(), os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "experiments:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, out io.Writer) error {
	flags, setup := flag.NewFlagSet("experiments", flag.ContinueOnError), bench{}
	flags.Int64Var(&setup.steps, "steps", 6000, "steps for each of the K threads")
	flags.IntVar(&setup.seeds, "seeds", 10, "runs of each job")
	degrees := flags.String("degrees", "1,2,4", "the values of K")
	only := flags.String("only", "", "run the experiments whose title has this text")
	plotPath := flags.String("plot", "", "also draw the results into this PNG file")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if setup.steps < 1 || setup.seeds < 1 {
		return errors.New("give at least one step and one seed")
	}
	for text := range strings.SplitSeq(*degrees, ",") {
		degree, err := strconv.Atoi(text)
		if err != nil || degree < 1 {
			return fmt.Errorf("-degrees has %q: give positive whole numbers", text)
		}
		setup.degrees = append(setup.degrees, degree)
	}
	for _, path := range flags.Args() {
		job, err := loadJob(path)
		if err != nil {
			return err
		}
		setup.jobs = append(setup.jobs, job)
	}
	for _, family := range synthetic.Families {
		if flags.NArg() == 0 && (family.Name == "core-s" || family.Name == "core-m") {
			job, _ := family.Job(1)
			setup.jobs = append(setup.jobs, job)
		}
	}
	results, err := setup.runAll(ctx, *only, out)
	if err != nil || *plotPath == "" {
		return err
	}
	return project.WriteFile(*plotPath, func(w io.Writer) error { return drawResults(w, results, setup.degrees) })
}

func loadJob(path string) (*model.Job, error) {
	loaded, _, err := project.Load(path)
	if err != nil {
		return nil, err
	}
	return loaded.Job, nil
}
