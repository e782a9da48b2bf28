package app

import (
	"context"
	"errors"
	"os"
	"strings"
	"testing"

	"slitplan/app/crash"
	"slitplan/solver"
	"slitplan/solver/model"
)

// solveUntilStopped reports progress once, and then waits.
func solveUntilStopped(ctx context.Context, job *model.Job, options solver.Options) (*model.Plan, error) {
	options.OnProgress(solver.Progress{Found: true, Value: 1600, Bound: 1500})
	<-ctx.Done()
	return solveSmallJob(ctx, job, options)
}

func TestTheSolverPlansTheOpenJob(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.must(b.await(b.Solve))
	if plan := b.Plan(); plan.Totals.CutKg != 1600 || len(plan.Plan.Unmet) > 0 || b.Outdated() || !b.Unsaved() {
		t.Errorf("the plan is %+v", plan.Plan)
	}
}

func TestStopKeepsTheBestPlanAndAnEditMeanwhileCounts(t *testing.T) {
	b := withSmallJob(t, Config{Solve: solveUntilStopped})
	b.must(b.await(func(done func(error)) {
		b.Solve(done)
		b.until(func() bool { return len(b.Search().Trail) == 1 })
		b.set(model.TableOrders, 0, model.FieldWeight, "2000")
		b.Stop()
	}))
	if b.Search() != nil || b.Plan() == nil || b.Plan().Totals.MissingKg != 1100 || b.Job().Orders[0].WeightKg != 2000 {
		t.Errorf("plan %v, outdated %v, orders %v", b.Plan(), b.Outdated(), b.Job().Orders)
	}
}

func TestALatePlanDoesNotEnterAnotherProject(t *testing.T) {
	b := withSmallJob(t, Config{Solve: solveUntilStopped})
	b.Solve(func(error) { t.Error("the abandoned search reported") })
	b.NewProject()
	(<-b.queue)() // its progress
	(<-b.queue)() // its plan
	if b.Plan() != nil || b.Search() != nil {
		t.Error("the new project has a plan or a search")
	}
}

func TestImproveGoesOnFromThePlanOnANewPath(t *testing.T) {
	var given []solver.Options
	b := withSmallJob(t, Config{Solve: func(ctx context.Context, job *model.Job, options solver.Options) (*model.Plan, error) {
		given = append(given, options)
		return solveSmallJob(ctx, job, options)
	}})
	b.must(b.await(b.Solve))
	b.must(b.await(b.Improve))
	if given[0].Start != nil || given[1].Start == nil || given[1].Start.WeightKg != 1600 || given[1].Seed == given[0].Seed {
		t.Errorf("the solver was given %+v", given)
	}
}

func wantCrashLog(t *testing.T, err error, value string) {
	t.Helper()
	panicked, ok := errors.AsType[*crash.Error](err)
	if !ok {
		t.Fatalf("the error is %v", err)
	}
	log, _ := os.ReadFile(panicked.Log)
	if !strings.Contains(string(log), value) || !strings.Contains(Explain(err)[0].String(), panicked.Log) {
		t.Errorf("the message is %v and the log holds %s", Explain(err), log)
	}
}

func TestAFaultInTheSolverIsLoggedAndThePlanKept(t *testing.T) {
	b := withSmallJob(t, Config{Solve: func(ctx context.Context, job *model.Job, options solver.Options) (*model.Plan, error) {
		if options.Start != nil {
			panic("in the second search")
		}
		plan, _ := solveSmallJob(ctx, job, options)
		return plan, &solver.PanicError{Value: "in a worker"}
	}})
	wantCrashLog(t, b.await(b.Solve), "in a worker")
	best := b.Plan()
	wantCrashLog(t, b.await(b.Improve), "in the second search")
	if best == nil || b.Plan() != best || b.Search() != nil {
		t.Errorf("the plan was %v and is %v", best, b.Plan())
	}
}

func TestAPlanThatBreaksARuleIsNeverShown(t *testing.T) {
	b := withSmallJob(t, Config{Solve: solveSmallJob})
	b.must(b.SetRule(model.FieldMaxStrips, "2"))
	if err := b.await(b.Solve); err == nil || b.Plan() != nil {
		t.Errorf("error %v, plan %v", err, b.Plan())
	}
}
