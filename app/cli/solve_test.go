package cli

import (
	"context"
	"io"
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"slitplan/app/internal/operation"
	"slitplan/app/report"
	"slitplan/solver"
	"slitplan/solver/model"
)

// solveWith replaces the solver by one that calls during, and returns a valid plan for job with during's error.
func (d *desk) solveWith(during func(context.Context, solver.Options) error) {
	d.program.solve = func(ctx context.Context, job *model.Job, options solver.Options) (*model.Plan, error) {
		cuts := []model.Cut{{Roll: "heavy", Strips: []model.Strip{{Order: "A1", Count: 1}}}}
		return model.NewPlan(job, cuts, options.Objective), during(ctx, options)
	}
}

func TestFromWorkbookToEveryOutput(t *testing.T) {
	d := newDesk(t)
	const printFlags = " --language de --units imperial --paper letter --date 2026-12-21"
	const files = " --json p.json --pdf p.pdf --xlsx p.xlsx --labels l.pdf --save p.slitplan"
	d.run("solve sample.xlsx --steps 2000 --threads 2"+files+printFlags, exitDone)
	d.contains(d.stdout.String(), "Width in", "Weight cut", " lb")
	d.contains(d.read("p.pdf"), "%PDF", "612.00")
	d.contains(d.read("l.pdf"), "%PDF")
	d.contains(d.read("p.xlsx"), "xl/workbook.xml")
	d.run("check p.slitplan p.json", exitDone)
	if d.run("print p.slitplan --pdf again.pdf"+printFlags, exitDone); d.read("again.pdf") != d.read("p.pdf") {
		t.Error("the saved project prints differently")
	}
	if d.run("solve p.slitplan --json -", exitDone); d.stdout.String() != d.read("p.json") || d.stderr.Len() > 0 {
		t.Errorf("the saved steps, threads and seed gave another plan, or a warning: %s", &d.stderr)
	}
}

func TestPartialPlan(t *testing.T) {
	d := newDesk(t)
	d.write("job.json", strings.Replace(job, `"width_mm": 300`, `"width_mm": 1300`, 1))
	d.run("solve job.json --steps 100 --json partial.json", exitPartial, "1 order of 1 unmet")
	d.contains(d.stdout.String(), "PARTIAL: 900 kg missing", "wider than any roll")
	d.run("check job.json partial.json", exitDone)
}

func TestExcludeLockAndImprove(t *testing.T) {
	d := newDesk(t)
	d.run("print job.json --plan plan.json --save week.slitplan", exitDone)
	for _, test := range []struct {
		flags string
		kg    float64
	}{
		{"job.json", 1000},
		{"job.json --exclude light", 3000},
		{"job.json --exclude-order A1", 0},
		{"job.json --from plan.json --lock-roll heavy", 3000},
		{"week.slitplan --improve", 1000},
		{"week.slitplan --lock 1 --save week.slitplan", 2000},
		{"week.slitplan", 2000},
		{"week.slitplan --lock 1-2 --lock-roll light", 2000},
		{"week.slitplan --unlock", 1000},
	} {
		if d.run("solve --steps 400 --json - "+test.flags, exitDone); d.printedPlan().WeightKg != test.kg {
			t.Errorf("%s: want %v kg, got %s", test.flags, test.kg, &d.stdout)
		}
	}
	d.run("solve job.json --steps 100 --from plan.json --exclude heavy", exitDone, "does not fit the job")
}

func TestFlagsOverrideAProjectsSettingsOneByOne(t *testing.T) {
	d := newDesk(t)
	var got solver.Options
	d.solveWith(func(_ context.Context, options solver.Options) error {
		got = options
		return nil
	})
	d.run("solve job.json --steps 140 --seed 5 --objective rolls --setup-kg 40 --lambda 0.5 --save week.slitplan", exitDone)
	d.run("solve week.slitplan --time 1.5 --threads 3 --method paper --pool-size 9 --improve", exitDone)
	if got.Time != 1500*time.Millisecond || got.Steps != 0 || got.Threads != 3 || got.Method != solver.MethodPaper || got.Start == nil ||
		got.Seed != 5 || got.Objective != model.FewestRolls || got.SetupKg != 40 ||
		got.Parameters.Lambda != 0.5 || got.Parameters.PoolSize != 9 {
		t.Errorf("got %+v with %+v", got, got.Parameters)
	}
}

func TestOutputsAreCheckedBeforeTheSearch(t *testing.T) {
	d := newDesk(t)
	d.run("print job.json --plan plan.json --save week.slitplan", exitDone)
	if err := os.Link("job.json", "link.json"); err != nil {
		t.Fatal(err)
	}
	d.solveWith(func(context.Context, solver.Options) error { return io.ErrUnexpectedEOF })
	for _, flags := range []string{
		"job.json --json ./job.json", "job.json --json link.json", "job.json --save job.json", "sample.xlsx --xlsx sample.xlsx",
		"--stock gone.csv --orders sample.xlsx --pdf sample.xlsx", "week.slitplan --json week.slitplan",
		"job.json --from plan.json --pdf plan.json", "job.json --from week.slitplan --json week.slitplan",
	} {
		d.run("solve "+flags, exitUsage, "would overwrite the input")
	}
	d.run("solve job.json --pdf a.pdf --labels ./A.pdf", exitUsage, "both name")
	if d.run("solve job.json --pdf gone/a.pdf", exitFailure, "there is no folder gone"); d.stdout.Len() > 0 {
		t.Errorf("the search ran: %s", &d.stdout)
	}
	d.program.solve = solver.Solve
	d.run("solve job.json --steps 100 --from plan.json --json plan.json", exitDone)
}

func TestProgressOnlyOnATerminal(t *testing.T) {
	d := newDesk(t)
	d.solveWith(func(_ context.Context, options solver.Options) error {
		if options.OnProgress != nil {
			options.OnProgress(solver.Progress{Elapsed: time.Second, Found: true, WeightKg: 3000, Value: 3000, Bound: 2000})
		}
		return nil
	})
	if d.run("solve job.json", exitDone); d.stderr.Len() > 0 {
		t.Errorf("got %q", &d.stderr)
	}
	d.program.interactive = true
	d.run("solve job.json", exitDone, "1.0 s  3,000 kg cut, within 50% of the best", "   \r")
}

func TestCtrlCWritesTheBestPlanSoFar(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process cannot send itself Ctrl-C")
	}
	d := newDesk(t)
	d.solveWith(func(ctx context.Context, _ solver.Options) error {
		self, err := os.FindProcess(os.Getpid())
		if err == nil {
			err = self.Signal(os.Interrupt)
		}
		if err == nil {
			<-ctx.Done()
		}
		return err
	})
	d.run("solve job.json --json best.json", exitDone, "interrupted")
	d.run("check job.json best.json", exitDone)
}

func (d *desk) pathInStderr(pattern string) string {
	d.Helper()
	found := regexp.MustCompile(pattern).FindStringSubmatch(d.stderr.String())
	if found == nil {
		d.Fatalf("no path in %s", &d.stderr)
	}
	return found[1]
}

func TestAPanicInTheSolverKeepsTheBestPlan(t *testing.T) {
	d := newDesk(t)
	d.solveWith(func(context.Context, solver.Options) error {
		return &solver.PanicError{Value: "bad index", Stack: []byte("the worker's stack")}
	})
	d.run("solve job.json --json best.json", exitFailure, "internal error: bad index")
	d.contains(d.read(d.pathInStderr(`with the file (.*)`)), "the worker's stack")
	d.run("check job.json best.json", exitDone)

	d.solveWith(func(context.Context, solver.Options) error { panic("before any plan") })
	d.run("solve job.json", exitFailure, "internal error: before any plan")
}

func TestAPanicInAnExportKeepsThePlanAndTheOtherFiles(t *testing.T) {
	d := newDesk(t)
	d.program.content = func(work operation.Work, output operation.Output, options report.Options) operation.Content {
		if output == operation.PlanPDF {
			return func(io.Writer) ([]model.Message, error) { panic("no font") }
		}
		return work.Content(output, options)
	}
	d.write("plan.pdf", "old")
	d.run("solve job.json --steps 100 --pdf plan.pdf --xlsx report.xlsx", exitFailure, "internal error: no font")
	d.contains(d.read(d.pathInStderr(`with the file (.*)`)), "solve_test.go")
	d.contains(d.read("plan.pdf"), "old")
	d.contains(d.read("report.xlsx"), "xl/workbook.xml")
	if rescued := d.project(d.pathInStderr(`kept in (.*\.slitplan)`)); rescued.Plan.WeightKg != 1000 {
		t.Errorf("the rescued plan is %+v", rescued.Plan)
	}
}
