package app

import (
	"os"
	"testing"

	"slitplan/app/project"
	"slitplan/solver/model"
)

func (b *bench) autosaved() bool {
	_, _, err := project.Load(b.autosaver.slot.work())
	return err == nil
}

func TestUnsavedWorkIsOfferedOnlyOnceItsProgramHasDied(t *testing.T) {
	first := withSmallJob(t, Config{})
	first.must(first.save(first.path("week.slitplan")))
	first.set(model.TableOrders, 0, model.FieldWeight, "777")
	first.until(first.autosaved)
	second := newBench(t, Config{Folder: first.config.Folder})
	if left := second.Recoveries(); len(left) > 0 {
		t.Fatalf("the work of a running program is offered: %v", left)
	}

	first.must(first.autosaver.lock.Unlock()) // as the system does when a program dies
	left := second.Recoveries()
	if len(left) != 1 {
		t.Fatalf("offered: %v", left)
	}
	second.must(second.await(func(done func(error)) { second.Recover(left[0], func(_ []model.Message, err error) { done(err) }) }))
	if second.Job().Orders[0].WeightKg != 777 || !second.Unsaved() || second.Path() != first.Path() {
		t.Errorf("recovered %v as %q", second.Job().Orders, second.Path())
	}
	if !second.autosaved() || len(second.Recoveries()) > 0 {
		t.Error("the work was not moved to the new program's slot")
	}
}

func TestSavingAndQuittingLeaveNothingToRecover(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.AddLine(model.TableStock)
	b.until(b.autosaved)
	b.must(b.save(b.path("week.slitplan")))
	b.until(func() bool { return !b.autosaved() })
	b.AddLine(model.TableStock)
	b.until(b.autosaved)
	b.Shutdown()
	if left, _ := os.ReadDir(recoveryFolder(b.config.Folder)); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestThePlannerIsToldWhenAutosaveFails(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.must(os.WriteFile(b.config.Folder, nil, 0o600))
	told := false
	b.OnAutosaveError = func(error) { told = true }
	b.AddLine(model.TableStock)
	b.until(func() bool { return told })
}
