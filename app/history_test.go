package app

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver/model"
)

func (b *bench) editAtRandom(random *rand.Rand) {
	table, lines := model.TableStock, len(b.Job().Rolls)
	if random.IntN(2) == 0 {
		table, lines = model.TableOrders, len(b.Job().Orders)
	}
	number := strconv.Itoa(1 + random.IntN(900))
	switch kind := random.IntN(8); {
	case lines == 0 || kind == 0:
		b.AddLine(table)
	case kind == 1:
		b.DeleteLines(table, []int{random.IntN(lines), random.IntN(lines)})
	case kind == 2:
		b.Tick(table, []int{random.IntN(lines)}, model.FieldExcluded, random.IntN(2) == 0)
	case kind == 3:
		b.SetCells(table, []Cell{
			{Row: random.IntN(lines), Note: "Customer", Text: number}, {Row: lines + 1, Field: model.FieldWidth, Text: "wide"},
		})
	case kind == 4:
		b.must(b.SetRule(model.FieldRest, "0-"+number))
	case kind == 5:
		b.must(b.SetOverDelivery(OverDelivery{Limited: true, Percent: float64(random.IntN(50))}))
	default:
		b.set(table, random.IntN(lines), model.FieldWeight, number)
	}
}

func TestUndoAndRedoRetraceEveryEditAndNoJobChangesAfterwards(t *testing.T) {
	b, random := withSmallJob(t, Config{}), rand.New(rand.NewPCG(1, 2))
	handedOut, copies := []*model.Job{b.Job()}, []*model.Job{b.Job().Clone()}
	for len(copies) < 120 {
		if b.editAtRandom(random); b.Job() != handedOut[len(handedOut)-1] {
			handedOut, copies = append(handedOut, b.Job()), append(copies, b.Job().Clone())
		}
	}
	same := func(when string, want, got *model.Job) {
		t.Helper()
		if diff := cmp.Diff(want, got); diff != "" {
			t.Fatalf("%s:\n%s", when, diff)
		}
	}
	for _, want := range slices.Backward(copies) {
		same("undoing", want, b.Job())
		b.Undo()
	}
	for i, want := range copies {
		same("redoing", want, b.Job())
		same("a job handed out earlier", want, handedOut[i])
		b.Redo()
	}
	if b.CanRedo() {
		t.Error("there is more to redo than was done")
	}
}

func TestAStepKeepsOnlyTheLinesThatChanged(t *testing.T) {
	b := withSmallJob(t, Config{})
	b.set(model.TableStock, 999, model.FieldWidth, "500")
	b.set(model.TableStock, 400, model.FieldWidth, "500")
	if last := b.history.undo[1]; len(last.rolls.between) != 1 || len(last.orders.between) != 0 || last.work.Job.Rolls != nil {
		t.Errorf("the step holds %d rolls and %d orders", len(last.rolls.between)+len(last.work.Job.Rolls), len(last.orders.between))
	}
	if changed := b.Undo(); !slices.Equal(changed, []model.Table{model.TableStock}) {
		t.Errorf("undo changed %v", changed)
	}
}
