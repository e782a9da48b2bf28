package app

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/app/project"
	"slitplan/solver"
	"slitplan/solver/model"
)

func equal[T any](t *testing.T, what string, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s:\n%s", what, diff)
	}
}

func (b *bench) numbers() (numbers []int) {
	for _, cut := range b.Plan().Cuts {
		numbers = append(numbers, cut.Number)
	}
	return numbers
}

func (b *bench) update() (outcome Updated) {
	b.t.Helper()
	b.must(b.await(func(done func(error)) { b.Update(func(u Updated, err error) { outcome = u; done(err) }) }))
	return outcome
}

func (b *bench) addOrder(width, kg string) {
	row := len(b.Job().Orders)
	b.SetCells(model.TableOrders, []Cell{
		{Row: row, Field: model.FieldWidth, Text: width}, {Row: row, Field: model.FieldWeight, Text: kg},
		{Row: row, Field: model.FieldMaterial, Text: "M0H 0.27"},
	})
}

// withSpareRoll has a proven plan that cuts C1 for A and C2 for B, and leaves C3.
func withSpareRoll(t *testing.T) *bench {
	b := withSmallJob(t, Config{Solve: solveSmallJob})
	b.editJob(func(job *model.Job) {
		job.Rolls = append(slices.Clone(job.Rolls), model.Roll{ID: "C3", Width: model.Mm(500), WeightKg: 5000, Material: "M0H 0.27"})
	})
	b.must(b.await(b.Solve))
	return b
}

func TestAnEditTakesFromThePlanOnlyWhatItBreaks(t *testing.T) {
	type verdict struct {
		Status          model.Status
		Broken, Reprint []int
		Orders          []string
	}
	cell := func(table model.Table, row int, field model.Field, text string) func(*bench) {
		return func(b *bench) { b.set(table, row, field, text) }
	}
	const stock, orders = model.TableStock, model.TableOrders
	proven, unproven := verdict{Status: model.Optimal}, verdict{Status: model.Feasible}
	for name, test := range map[string]struct {
		change func(*bench)
		want   verdict
	}{
		"a location":            {cell(stock, 0, model.FieldLocation, "Bay 2"), proven},
		"the name":              {func(b *bench) { b.must(b.SetName("other")) }, proven},
		"the time":              {func(b *bench) { b.must(b.SetSettings(project.Settings{Seconds: 60})) }, proven},
		"an unused roll goes":   {func(b *bench) { b.DeleteLines(stock, []int{2}) }, proven},
		"a typo in that roll":   {cell(stock, 2, model.FieldWidth, "wide"), proven},
		"a line is begun":       {func(b *bench) { b.AddLine(orders) }, proven},
		"a lighter unused roll": {cell(stock, 2, model.FieldWeight, "500"), unproven},
		"a smaller order":       {cell(orders, 0, model.FieldWeight, "300"), unproven},
		"the objective":         {func(b *bench) { b.must(b.SetSettings(project.Settings{Objective: model.LeastLost})) }, unproven},
		"a kerf": {func(b *bench) { b.must(b.SetRule(model.FieldKerf, "1")) },
			verdict{Status: model.Feasible, Reprint: []int{0, 1}}},
		"a rush order":         {func(b *bench) { b.addOrder("100", "50") }, verdict{Status: model.Partial, Orders: []string{"A3"}}},
		"a narrower roll":      {cell(stock, 1, model.FieldWidth, "390"), verdict{model.Optimal, []int{1}, nil, []string{"B"}}},
		"a typo in a cut roll": {cell(stock, 0, model.FieldWeight, "?"), verdict{model.Optimal, []int{0}, nil, []string{"A"}}},
		"an order goes":        {func(b *bench) { b.DeleteLines(orders, []int{0}) }, verdict{Status: model.Optimal, Broken: []int{0}}},
	} {
		b := withSpareRoll(t)
		test.change(b)
		for range 2 {
			affected := b.Affected()
			broken, marked := slices.Sorted(maps.Keys(affected.Cuts)), slices.Sorted(maps.Keys(affected.Orders))
			got := verdict{b.Plan().Plan.Status, broken, affected.Reprint, marked}
			equal(t, name, test.want, got)
			equal(t, name+" is outdated", len(test.want.Broken) > 0, b.Outdated())
			b.Undo()
			equal(t, name+" undone", model.Optimal, b.Plan().Plan.Status)
			b.Redo()
		}
	}
}

func TestUnbrokenRollsAreBookedAndPrintedBesideBrokenAndFaultyOnes(t *testing.T) {
	b := withSpareRoll(t)
	b.must(b.Lock(0, true))
	b.set(model.TableStock, 0, model.FieldWidth, "800")
	b.set(model.TableStock, 2, model.FieldWeight, "heavy")
	printCut := func(cut int) error {
		return b.await(func(done func(error)) {
			b.ExportCuts(LabelsPDF, []int{cut}, b.path("labels.pdf"), func(_ []model.Message, err error) { done(err) })
		})
	}
	if _, err := b.BookCuts([]int{0}); err == nil || printCut(0) == nil || !strings.Contains(err.Error(), "too wide") {
		t.Errorf("booking the broken roll gave %v", err)
	}
	b.must(printCut(1))
	_, err := b.BookCuts([]int{1})
	b.must(err)
	stock := b.Job().Index().Rolls
	if stock["C2"] != nil || stock["C3"].Excluded || stock["C1"].Width != model.Mm(800) || len(b.Job().Locked) != 1 || !b.Outdated() {
		t.Errorf("the job is %+v", b.Job())
	}
	if b.set(model.TableStock, 0, model.FieldWidth, "1000"); b.Outdated() || len(b.Plan().Cuts) != 1 || len(b.Bookings()) != 1 {
		t.Errorf("after the correction the plan is %+v", b.Plan().Plan)
	}
}

func TestMovedRollsKeepTheirNumbersUntilTheyAreRenumbered(t *testing.T) {
	b := withSpareRoll(t)
	moved, err := b.MoveCuts([]int{0}, 2)
	b.must(err)
	equal(t, "moved", []int{1}, moved)
	equal(t, "numbers", []int{2, 1}, b.numbers())
	equal(t, "status", model.Optimal, b.Plan().Plan.Status)
	b.must(b.Renumber())
	equal(t, "renumbered", []int{1, 2}, b.numbers())
	equal(t, "first", "C2", b.Plan().Cuts[0].Roll.ID)
}

func TestAnUpdateGivesNoNumberTwiceAndAKeptPlanIsSaved(t *testing.T) {
	b := withSpareRoll(t)
	b.config.Solve = solver.Solve
	b.must(b.SetSettings(project.Settings{Steps: 400, Threads: 1}))
	b.KeepPlan()
	_, err := b.BookCuts([]int{1})
	b.must(err)
	b.addOrder("490", "4000")
	if outcome := b.update(); outcome.Kept != 1 || outcome.Added != 1 || outcome.Dropped != 0 || len(outcome.Messages()) != 2 {
		t.Errorf("the outcome is %+v", outcome)
	}
	equal(t, "numbers", []int{1, 3}, b.numbers())
	equal(t, "rolls that differ from before", 1, len(b.Compare(b.PreviousPlan()).Rolls))
	b.must(b.save(b.path("week.slitplan")))
	b.Close()
	_, err = b.open(b.path("week.slitplan"))
	b.must(err)
	equal(t, "numbers after opening", []int{1, 3}, b.numbers())
	equal(t, "rolls that differ from the kept plan", 2, len(b.Compare(b.KeptPlan()).Rolls))
}

func TestCutsAreFoundByWordsMaterialAndDate(t *testing.T) {
	b := withSmallPlan(t)
	b.set(model.TableOrders, 1, model.FieldDue, "2026-12-21")
	b.SetCells(model.TableOrders, []Cell{{Row: 0, Note: "Customer", Text: "Nordwerk 2"}, {Row: 1, Note: "Customer", Text: "Nordwerk 5"}})
	for filter, want := range map[Filter][]int{
		{}: {0, 1}, {Text: "c2"}: {1}, {Text: "nord 300"}: {0}, {Text: "nordwerk 2"}: {0}, {Text: "30"}: nil,
		{Material: "M0H 0.27"}: {0, 1}, {Machine: "Light"}: nil, {DueBy: "2026-12-21"}: {1}, {DueBy: "2026-12-20"}: nil,
	} {
		equal(t, filter.Text+string(filter.DueBy), want, b.FindCuts(filter))
	}
}

func TestAStaleListWarnsOfEveryBookingThatItWouldUndo(t *testing.T) {
	for keep, want := range map[bool][]string{false: {"C1", "C2", "C9"}, true: {"C2", "C9", "C1-R1"}} {
		b := withSmallPlan(t)
		_, err := b.BookCuts([]int{0})
		b.must(err)
		const stock = "Roll,Width (mm),Weight (kg),Material\nC1,1000,1000,M0H 0.27\nC2,600,610,M0H 0.27\nC9,900,700,M0H 0.27\n"
		b.must(os.WriteFile(b.path("stock.csv"), []byte(stock), 0o600))
		sheets := b.NewImport(true)
		sheets.AddFile(b.path("stock.csv"), model.TableStock)
		sheets.AddText("Order\tWidth (mm)\tWeight (kg)\tMaterial\nA\t300\t900\tM0H 0.27\nB\t200\t400\tM0H 0.27\n", model.TableOrders)
		var lines []string
		for _, change := range b.read(sheets).Changes().Lines {
			lines = append(lines, change.ID+" "+string(change.Kind))
		}
		equal(t, "changes", []string{"C1 added", "C2 changed", "C9 added", "C1-R1 gone", "A added"}, lines)
		equal(t, "warnings", 3, len(sheets.Changes().Warnings))
		sheets.KeepBooked = keep
		sheets.Accept()
		var ids []string
		for _, roll := range b.Job().Rolls {
			ids = append(ids, roll.ID)
		}
		equal(t, "stock", want, ids)
		equal(t, "order A is back", !keep, b.Job().Index().Orders["A"] != nil)
	}
}
