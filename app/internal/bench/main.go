// Bench solves the synthetic jobs, and those of further folders, checks every plan, and prints the tables of
// docs/benchmarks.md. It ends with status 1 at a plan that breaks a rule, or a bound that another plan refutes.
//
//	go run ./app/internal/bench [-time 10s] [-mip 60s] [-threads 2] [-seed 1] [-seeds 1] [-only PATTERN] [-write FOLDER] [FOLDER...]
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"slitplan/app/internal/bench/synthetic"
	"slitplan/app/project"
	"slitplan/solver/model"
)

func main() {
	if err := run(context.Background(), os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// entry is a job to measure.
type entry struct {
	name    string
	job     *model.Job
	planted []model.Cut
}

// group is the jobs of one source, which get tables of their own.
type group struct {
	title   string
	entries []entry
}

func run(ctx context.Context, args []string, out io.Writer) error {
	flags, b := flag.NewFlagSet("bench", flag.ContinueOnError), bench{out: out}
	flags.DurationVar(&b.time, "time", 10*time.Second, "for each search")
	flags.Int64Var(&b.steps, "steps", 0, "for each search and thread, in place of the time")
	flags.DurationVar(&b.mipTime, "mip", time.Minute, "for CBC on each job; 0 leaves it out")
	flags.IntVar(&b.threads, "threads", 2, "of each search; CBC has one")
	first, seeds := flags.Uint64("seed", 1, "the first of the synthetic jobs"), flags.Uint64("seeds", 1, "jobs of each family; 0 is none")
	only := flags.String("only", "*", "a pattern for the names of the jobs, such as 'core-*'")
	folder := flags.String("write", "", "write the synthetic jobs into this folder, and solve nothing")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if _, err := path.Match(*only, ""); err != nil {
		return fmt.Errorf("-only is %q: %w", *only, err)
	}
	wanted := func(name string) bool {
		matched, _ := path.Match(*only, name)
		return matched
	}
	groups := []group{generate(*first, *seeds, wanted)}
	if *folder != "" {
		return write(*folder, groups[0].entries)
	}
	for _, folder := range flags.Args() {
		g, err := load(folder, wanted)
		if err != nil {
			return err
		}
		groups = append(groups, g)
	}
	if !slices.ContainsFunc(groups, func(g group) bool { return len(g.entries) > 0 }) {
		return errors.New("no job is left: change -only or -seeds, or name a folder of jobs")
	}
	return b.print(ctx, groups)
}

func generate(first, seeds uint64, wanted func(name string) bool) group {
	g := group{title: "Synthetic jobs"}
	for _, family := range synthetic.Families {
		for seed := first; seed < first+seeds; seed++ {
			if name := fmt.Sprint(family.Name, "-", seed); wanted(name) {
				job, planted := family.Job(seed)
				g.entries = append(g.entries, entry{name, job, planted})
			}
		}
	}
	return g
}

func load(folder string, wanted func(name string) bool) (group, error) {
	g := group{title: filepath.Base(folder)}
	files, err := os.ReadDir(folder)
	if err != nil {
		return g, err
	}
	for _, file := range files {
		if name, isJob := strings.CutSuffix(file.Name(), ".json"); isJob && wanted(name) {
			loaded, _, err := project.Load(filepath.Join(folder, file.Name()))
			if err != nil {
				return g, err
			}
			g.entries = append(g.entries, entry{name: name, job: loaded.Job})
		}
	}
	return g, nil
}

func write(folder string, entries []entry) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for _, e := range entries {
		content := func(w io.Writer) error { return project.WriteJob(w, e.job) }
		if err := project.WriteFile(filepath.Join(folder, e.name+".json"), content); err != nil {
			return err
		}
	}
	return nil
}
