package figures_test

import (
	"math"
	"slices"
	"testing"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

func strips(order string, count int) []model.Strip {
	return []model.Strip{{Order: order, Count: count}}
}

func near(got, want float64) bool { return math.Abs(got-want) < 1e-6 }

// plant cuts R1 in two runs on one slitter, with another slitter's cut between them, and rewinds the remainder.
func plant() (*model.Job, []model.Cut) {
	roll := func(id, material string, count int) model.Roll {
		return model.Roll{ID: id, Width: model.Mm(1000), WeightKg: 8000, Count: count, Material: material, ThicknessMm: 1,
			Core: model.Mm(500)}
	}
	job := &model.Job{
		Format: model.FormatShop, DensityKgM3: 8000, Horizon: "2026-12-31",
		Rules:     model.Rules{MaxRuns: new(2), MinRewindKg: new(1000.0), EdgeTrim: new(model.Mm(10))},
		Tolerance: model.Tolerance{OverPercent: new(10.0), UnderPercent: 5},
		Machines:  []model.Machine{{ID: "Light"}, {ID: "Heavy", MinWidth: model.Mm(600)}, {ID: "Idle"}},
		Rolls:     []model.Roll{roll("R1", "DC01", 1), roll("R2", "DC04", 2), roll("R3", "DC01", 1)},
		Orders: []model.Order{
			{ID: "A", Width: model.Mm(490), WeightKg: 10_000, Material: "DC01", Due: "2026-12-22", MaxCoilKg: 4000},
			{ID: "B", Width: model.Mm(245), WeightKg: 15_000, Material: "DC01", Accepts: []string{"DC04"}, Core: model.Mm(400),
				Notes: []model.Note{{Name: "Customer order", Value: "4711"}, {Name: "Kundenname", Value: "Volta"}}},
			{ID: "LATE", Width: model.Mm(98), WeightKg: 5000, Material: "DC01", Due: "2027-02-01", MaxCoilKg: 100},
		},
	}
	return job, []model.Cut{
		{Roll: "R1", Piece: 1, RunKg: 2000, Machine: "Light", Strips: strips("A", 2)},
		{Roll: "R2", Times: 2, Machine: "Heavy", Strips: strips("B", 4)},
		{Roll: "R3", Machine: "Light", Strips: strips("A", 2)},
		{Roll: "R1", Piece: 1, RunKg: 4000, Machine: "Light", Strips: strips("LATE", 10)},
	}
}

func lost(t *testing.T, job *model.Job, cuts []model.Cut) *figures.Figures {
	t.Helper()
	return work(t, job, model.NewPlan(job, cuts, model.LeastLost))
}

func TestRunsLieEndToEndAlongTheirRoll(t *testing.T) {
	job, cuts := plant()
	f := lost(t, job, cuts)
	first, second, piece := f.Cuts[0], f.Cuts[3], f.Pieces[0]
	if first.Next != 3 || first.StopM != 250 || !first.Stops || f.Cuts[2].Stops || first.Due != "2026-12-22" {
		t.Errorf("first run: %+v", first)
	}
	if second.Step != 2 || second.StartKg != 2000 || second.StopM != 750 || second.Number != 1 || second.CoilM != 125 || second.Due != "" {
		t.Errorf("second run: %+v", second)
	}
	var partings []float64
	for kg, metres := range second.Partings() {
		partings = append(partings, kg, metres)
	}
	if !slices.Equal(partings, []float64{1000, 125, 2000, 250, 3000, 375}) {
		t.Errorf("partings %v", partings)
	}
	// 250 m of 1 mm on a core of 500 mm: √(500² + 4 × 250,000 ÷ π).
	if piece.RewindID != "R1-R1" || piece.RewoundKg != 2000 || piece.RewoundM != 250 || piece.RewoundDiameter != model.Mm(754) {
		t.Errorf("piece: %+v", piece)
	}
	if run := f.Cuts[1].Runs[0]; !run.Substitute || run.Filler || run.Customer != "Volta" || run.Diameter != model.Mm(1197) {
		t.Errorf("strips of B: %+v", run)
	}
	if !second.Runs[0].Filler {
		t.Error("an order due after the horizon is no filler")
	}
}

func TestADiameterNeedsACoreAndEitherThicknessOrDensity(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*model.Job, *model.Roll)
		want   float64
	}{
		"density alone":        {func(_ *model.Job, r *model.Roll) { r.ThicknessMm = 0 }, 1234},
		"thickness and length": {func(j *model.Job, r *model.Roll) { j.DensityKgM3, r.LengthM = 0, 1000 }, 1234},
		"thickness alone":      {func(j *model.Job, _ *model.Roll) { j.DensityKgM3 = 0 }, 0},
		"no core":              {func(_ *model.Job, r *model.Roll) { r.Core = 0 }, 0},
		"areas are no weights": {func(j *model.Job, r *model.Roll) { j.ByLength, r.ThicknessMm = true, 0 }, 0},
	} {
		job, cuts := plant()
		test.change(job, &job.Rolls[2])
		if got := figures.Measure(job, job.Index(), cuts[2]).Runs[0].Diameter; got != model.Mm(test.want) {
			t.Errorf("%s: %v, want %v mm", name, got, test.want)
		}
	}
}

func TestEachMachineHasItsOwnSequence(t *testing.T) {
	job, cuts := plant()
	f := lost(t, job, cuts)
	light, heavy := f.Machines[0], f.Machines[1]
	if !slices.Equal(light.Cuts, []int{0, 2, 3}) || light.Rolls != 2 || light.Setups != 2 || light.Kg != 14_000 || light.LengthM != 1750 ||
		heavy.Rolls != 2 || f.Machines[2].Rolls != 0 {
		t.Errorf("got %+v", f.Machines)
	}
	if got := f.CutsOf(0); !slices.Equal(got, []int{0, 2}) || f.Totals.Setups != 3 {
		t.Errorf("the first set-up has the cuts %v, of %d set-ups", got, f.Totals.Setups)
	}
}

func TestShopTotalsBalanceAndLostAddsUp(t *testing.T) {
	job, cuts := plant()
	plan := model.NewPlan(job, cuts, model.LeastLost)
	plan.ObjectiveBound = plan.ObjectiveValue - 250
	f := work(t, job, plan)
	sums, lostKg := f.Totals, 0.0
	if !near(sums.ServedKg+sums.OverKg+sums.FillerKg+sums.ReusableKg+sums.ScrapKg, sums.CutKg) || sums.CutKg+sums.RewoundKg != 32_000 ||
		!near(sums.ServedKg+sums.ShortKg+sums.MissingKg, sums.OrderedKg) || !near(sums.Yield, 0.98) || sums.Rolls != 4 || sums.Runs != 5 {
		t.Errorf("got %+v", sums)
	}
	for _, part := range f.LostParts() {
		lostKg += part.Kg
	}
	// Scrap, 680 kg over, 200 kg short, fillers, substitutions and two stops.
	if want := 600 + 340 + 60 + 392 + 784 + 100.0; !near(lostKg, want) || !near(sums.LostKg, want) {
		t.Errorf("the parts give %v and the total %v, want %v", lostKg, sums.LostKg, want)
	}
	if got := f.Verdict().Proof.String(); got != "At most 250 kg (1% of what is ordered) above the best possible." {
		t.Error(got)
	}
}

func numbers(f *figures.Figures) (all [][3]int) {
	for _, cut := range f.Cuts {
		all = append(all, [3]int{cut.Number, f.Setups[cut.Setup].Number, cut.Label})
	}
	return all
}

func TestPrintedNumbersStay(t *testing.T) {
	job, cuts := plant()
	fresh := lost(t, job, cuts)
	printed := fresh.NumberedCuts()
	if stamped := lost(t, job, printed); stamped.Identity != fresh.Identity || !stamped.NumberedByPlace() {
		t.Error("writing the numbers in changed the plan's code")
	}
	grown := printed[0]
	grown.Strips, grown.RunKg = strips("LATE", 10), 1000
	for name, test := range map[string]struct {
		cuts []model.Cut
		want [][3]int
	}{
		"as they were": {printed, [][3]int{{1, 1, 1}, {2, 2, 3}, {4, 1, 11}, {1, 3, 13}}},
		"moved":        {[]model.Cut{printed[2], printed[1]}, [][3]int{{4, 1, 11}, {2, 2, 3}}},
		"one added":    {[]model.Cut{cuts[2], printed[1]}, [][3]int{{4, 3, 11}, {2, 2, 3}}},
		"more labels":  {[]model.Cut{grown, printed[1], printed[2]}, [][3]int{{1, 1, 13}, {2, 2, 3}, {4, 3, 11}}},
	} {
		if got := numbers(lost(t, job, test.cuts)); !slices.Equal(got, test.want) {
			t.Errorf("%s: %v, want %v", name, got, test.want)
		}
	}
}

func TestCompareFindsTheRollsThatDiffer(t *testing.T) {
	job, cuts := plant()
	before := lost(t, job, cuts)
	if same := figures.Compare(before, lost(t, job, []model.Cut{cuts[2], cuts[0], cuts[3], cuts[1]})); len(same.Rolls) > 0 ||
		same.Same != 4 {
		t.Errorf("another order of cutting gives %+v", same.Rolls)
	}
	cuts[1].Times, cuts[3].RunKg = 1, 3000
	c := figures.Compare(before, lost(t, job, cuts))
	if len(c.Rolls) != 2 || c.Same != 2 || c.Changed != 2 || !slices.Equal(c.Rolls[0].After, []int{0, 3}) ||
		c.Rolls[1].ID != "R2" || c.Rolls[1].Count != 1 || c.Rolls[1].After != nil {
		t.Errorf("got %+v", c)
	}
	if m := c.Measures[0]; m.Name.String() != "Missing" || m.Before.String() != "0 kg" || m.Change.String() != "+6410 kg" || !m.Worse {
		t.Errorf("got %+v", m)
	}
}

func TestPurchasesAddUpToWhatStockWouldCure(t *testing.T) {
	job, cuts := plant()
	causes := []model.Cause{model.StockShort, model.StockShort, model.TooWide, model.CapBelowStrip, model.NotFound}
	job.Orders = append(job.Orders,
		model.Order{ID: "C", Width: model.Mm(300), WeightKg: 8000, Material: "DC04", Machines: []string{"Heavy"}},
		model.Order{ID: "D", Width: model.Mm(100), WeightKg: 720, Material: "DC04"},
		model.Order{ID: "E", Width: model.Mm(1200), WeightKg: 100, Material: "DC01"},
		model.Order{ID: "F", Width: model.Mm(50), WeightKg: 10, Material: "DC01"},
		model.Order{ID: "G", Width: model.Mm(50), WeightKg: 500, Material: "DC01"}, // the rewound roll could give it
	)
	job.Tolerance.UnderPercent, job.Orders[0].WeightKg = 0, 9800
	plan := model.NewPlan(job, cuts, model.LeastLost)
	for i := range plan.Unmet {
		plan.Unmet[i].Cause = causes[i]
	}
	var got []string
	for _, purchase := range work(t, job, plan).Purchases() {
		got = append(got, purchase.Message().String())
	}
	want := []string{"Buy DC04 for 8720 kg of strips, at least 600 mm wide.", "Buy DC01 for 100 kg of strips, at least 1220 mm wide."}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
