package app

import (
	"context"
	"path/filepath"
	"testing"
	"time"

	"slitplan/app/internal/operation"
	"slitplan/solver"
	"slitplan/solver/model"
)

// bench is a workspace whose background results are run by the test.
type bench struct {
	*Workspace
	t      *testing.T
	folder string
	queue  chan func()
}

func newBench(t *testing.T, config Config) *bench {
	b := &bench{t: t, folder: t.TempDir(), queue: make(chan func(), 4096)}
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData", "TMPDIR"} {
		t.Setenv(variable, b.folder)
	}
	if config.Folder == "" {
		config.Folder = b.path("config")
	}
	config.Dispatch = func(task func()) { b.queue <- task }
	b.Workspace = New(config)
	t.Cleanup(b.Shutdown)
	return b
}

func (b *bench) path(name string) string { return filepath.Join(b.folder, name) }

func (b *bench) until(done func() bool) {
	b.t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !done(); {
		select {
		case task := <-b.queue:
			task()
		case <-time.After(10 * time.Millisecond):
			if time.Now().After(deadline) {
				b.t.Fatal("waited in vain")
			}
		}
	}
}

// await starts background work and returns its error.
func (b *bench) await(start func(done func(error))) (err error) {
	b.t.Helper()
	finished := false
	start(func(result error) { err, finished = result, true })
	b.until(func() bool { return finished })
	return err
}

func (b *bench) must(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b *bench) save(path string) error {
	return b.await(func(done func(error)) { b.Save(path, done) })
}

func (b *bench) open(path string) (warnings []model.Message, err error) {
	err = b.await(func(done func(error)) {
		b.Open(path, func(said []model.Message, err error) { warnings = said; done(err) })
	})
	return warnings, err
}

func (b *bench) export(output Output, path string) error {
	return b.await(func(done func(error)) { b.Export(output, path, func(_ []model.Message, err error) { done(err) }) })
}

func (b *bench) set(table model.Table, row int, field model.Field, text string) {
	b.SetCells(table, []Cell{{Row: row, Field: field, Text: text}})
}

// smallJob needs both of its rolls, and weighs 1 kg a millimetre.
func smallJob() *model.Job {
	return &model.Job{
		Format: model.Format, Name: "week",
		Rules: model.Rules{MaxStrips: new(4), Rest: []model.Interval{{Max: model.Mm(15)}, {Min: model.Mm(60), Max: model.Unbounded}}},
		Rolls: []model.Roll{
			{ID: "C1", Width: model.Mm(1000), WeightKg: 1000, Material: "M0H 0.27"},
			{ID: "C2", Width: model.Mm(600), WeightKg: 600, Material: "M0H 0.27"},
		},
		Orders: []model.Order{
			{ID: "A", Width: model.Mm(300), WeightKg: 900, Material: "M0H 0.27"},
			{ID: "B", Width: model.Mm(200), WeightKg: 400, Material: "M0H 0.27"},
		},
	}
}

// solveSmallJob stands in for the solver where a test needs to know the cuts.
func solveSmallJob(_ context.Context, job *model.Job, options solver.Options) (*model.Plan, error) {
	cuts := []model.Cut{
		{Roll: "C1", Strips: []model.Strip{{Order: "A", Count: 3}}}, {Roll: "C2", Strips: []model.Strip{{Order: "B", Count: 2}}},
	}
	for _, lock := range job.Locked {
		cuts[map[string]int{"C1": 0, "C2": 1}[lock.Roll]] = lock
	}
	plan := model.NewPlan(job, cuts, options.Objective)
	if plan.Status != model.Partial {
		plan.Status, plan.LowerBoundKg = model.Optimal, plan.WeightKg
	}
	return plan, nil
}

func withSmallJob(t *testing.T, config Config) *bench {
	b := newBench(t, config)
	b.replace(operation.Work{Job: smallJob()}, "", true)
	return b
}

func withSmallPlan(t *testing.T) *bench {
	b := withSmallJob(t, Config{Solve: solveSmallJob})
	b.must(b.await(b.Solve))
	return b
}

func TestUnsavedFollowsUndoAndRedo(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.set(model.TableStock, 0, model.FieldWidth, "1000")
	if b.Unsaved() || b.CanUndo() {
		t.Error("typing the same value counted as a change")
	}
	b.set(model.TableStock, 0, model.FieldWidth, "990")
	b.must(b.save(b.path("week.slitplan")))
	if b.Undo(); !b.Unsaved() {
		t.Error("undoing past the save left nothing to save")
	}
	if b.Redo(); b.Unsaved() {
		t.Error("the saved state counts as unsaved")
	}
}
