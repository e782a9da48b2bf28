package app

import (
	"os"
	"testing"

	"slitplan/solver/model"
)

func (b *bench) read(sheets *Import) *Import {
	b.t.Helper()
	b.must(b.await(sheets.Read))
	return sheets
}

func TestTwoFilesMakeOneProjectAndBadLinesStay(t *testing.T) {
	b := newBench(t, Config{})
	b.must(os.WriteFile(b.path("stock.csv"), []byte("Roll,Width (mm),Weight (kg)\nC1,1000,4200\nC2,wide,3000\n"), 0o600))
	sheets := b.NewImport(false)
	sheets.AddFile(b.path("stock.csv"), "")
	if b.read(sheets); !sheets.Found(model.TableStock) || sheets.Found(model.TableOrders) {
		t.Fatalf("found %+v", sheets.Result)
	}
	if sheets.AddFile(b.path("missing.csv"), model.TableOrders); b.await(sheets.Read) == nil {
		t.Error("a missing file was read")
	}
	sheets.AddText("Order\tWidth (mm)\tWeight (kg)\nA1\t200\t800\n", model.TableOrders)
	if !b.read(sheets).Ready() {
		t.Fatalf("not ready: %v", sheets.Result.Err())
	}
	sheets.Accept()
	if job := b.Job(); len(job.Orders) != 1 || len(job.Rolls) != 2 || job.Rolls[1].Unread[model.FieldWidth] != "wide" || !b.Unsaved() {
		t.Errorf("the job is %+v", job)
	}
}

func TestAnImportIntoTheProjectKeepsTheRestOfIt(t *testing.T) {
	for appended, orders := range map[bool]int{false: 1, true: 3} {
		b := withSmallPlan(t)
		sheets := b.NewImport(true)
		sheets.AddText("Order\tWidth (mm)\tWeight (kg)\tMaterial\nN\t100\t50\tM0H 0.27\n", model.TableOrders)
		b.read(sheets).Append = appended
		sheets.Accept()
		if job := b.Job(); len(job.Orders) != orders || len(job.Rolls) != 2 || *job.Rules.MaxStrips != 4 || b.Outdated() == appended {
			t.Errorf("appended %v: the job is %+v", appended, job)
		}
		if b.Undo(); b.Outdated() || len(b.Affected().Orders) > 0 {
			t.Error("the import could not be undone")
		}
	}
}

func TestTheSampleIsReadyToSolve(t *testing.T) {
	b := newBench(t, Config{})
	b.must(b.OpenSample())
	if len(b.Obstacles()) > 0 || len(b.Findings().Unservable) > 0 || b.Unsaved() {
		t.Errorf("the sample has %+v", b.Findings())
	}
}
