package booking

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"slitplan/app/figures"
	"slitplan/app/importer"
	"slitplan/solver"
	"slitplan/solver/model"
)

func randomJob(random *rand.Rand) *model.Job {
	job := &model.Job{Format: model.Format, Groups: []model.Group{{ID: "T", MaxLossWKg: 1}}}
	job.Rules = model.Rules{
		EdgeTrim: new(model.Width(random.IntN(5000))), Kerf: new(model.Width(random.IntN(500))),
		Rest: []model.Interval{{Min: 0, Max: model.Mm(60)}, {Min: model.Mm(90), Max: model.Unbounded}},
	}
	for i := range 3 + random.IntN(4) {
		job.Rolls = append(job.Rolls, model.Roll{
			ID: fmt.Sprint("C", i), Width: model.Width(500_000 + random.IntN(700_000)),
			WeightKg: float64(900_000+random.IntN(4_000_000)) / 1000,
			Count:    []int{0, 2, 5}[random.IntN(3)], LossWKg: float64(80+random.IntN(30)) / 100,
		})
	}
	for i := range 2 + random.IntN(4) {
		order := model.Order{
			ID: fmt.Sprint("A", i), Width: model.Width(30_000 + random.IntN(200_000)), WeightKg: float64(50 + random.IntN(4000)),
			Group: []string{"T", ""}[random.IntN(2)], MaxCoilKg: []float64{0, 0, 170}[random.IntN(3)],
		}
		order.MaxWeightKg = order.WeightKg * []float64{0, 1.5, 3}[random.IntN(3)]
		job.Orders = append(job.Orders, order)
	}
	if random.IntN(3) > 0 {
		addShopRules(random, job)
	}
	job.Format = job.NeededFormat()
	return job
}

func addShopRules(random *rand.Rand, job *model.Job) {
	job.Rules.MaxRuns, job.Rules.MinRunKg, job.Rules.MinRewindKg = new(3), new(100.0), new(150.0)
	job.Tolerance = model.Tolerance{OverPercent: new(float64(10 + random.IntN(200))), UnderPercent: float64(random.IntN(3) * 20)}
	job.Orders[0].Optional, job.Rolls[0].LengthM = random.IntN(2) == 0, 1234
	if random.IntN(2) == 0 {
		job.Machines = []model.Machine{{ID: "M", MaxRollKg: 2000, EdgeTrim: new(model.Mm(9))}, {ID: "M"}}
	}
}

// carelessRuns cuts some rolls of one line, under shop rules in several runs and not always to the end.
func carelessRuns(random *rand.Rand, job *model.Job, piece int) (runs []model.Cut) {
	roll := &job.Rolls[random.IntN(len(job.Rolls))]
	whole := model.Cut{Roll: roll.ID, Times: 1 + random.IntN(3), Locked: random.IntN(4) == 0, Machine: job.MachinesFor(roll)[0]}
	count, leftKg := 1+random.IntN(job.RulesFor(roll).MaxRuns), roll.WeightKg
	for step := range count {
		cut := whole
		if job.Rules.MaxRuns != nil {
			if cut.Piece, cut.RunKg = piece, leftKg; step < count-1 || random.IntN(2) == 0 {
				cut.RunKg = leftKg * (0.1 + random.Float64()/2)
			}
			leftKg -= cut.RunKg
		}
		for range 1 + random.IntN(3) {
			cut.Strips = append(cut.Strips, model.Strip{Order: job.Orders[random.IntN(len(job.Orders))].ID, Count: 1 + random.IntN(3)})
		}
		runs = append(runs, cut)
	}
	return runs
}

// carelessPlan over-delivers as no solver would, and locks some cuts.
func carelessPlan(random *rand.Rand, job *model.Job) *model.Plan {
	job.Locked = nil
	plan := model.NewPlan(job, nil, "")
	for piece := range 25 {
		runs := carelessRuns(random, job, piece+1)
		if longer := model.NewPlan(job, append(plan.Clone().Cuts, runs...), ""); len(model.Check(job, longer)) == 0 {
			if plan = longer; runs[0].Locked {
				job.Locked = append(job.Locked, runs...)
			}
		}
	}
	return plan
}

func nextPlan(t *testing.T, random *rand.Rand, job *model.Job, open *model.Plan) *model.Plan {
	switch choice := random.IntN(4); {
	case choice == 0:
		plan, err := solver.Solve(t.Context(), job, solver.Options{Steps: 20, Threads: 1, Seed: random.Uint64()})
		if err != nil {
			t.Fatal(err)
		}
		return plan
	case choice > 1 && open != nil:
		return open
	}
	return carelessPlan(random, job)
}

func weights(job *model.Job) (stockKg, openKg float64) {
	for _, roll := range job.Rolls {
		stockKg += roll.WeightKg * float64(roll.Quantity())
	}
	for _, order := range job.Orders {
		if !order.Optional {
			openKg += owedKg(&order)
		}
	}
	return stockKg, openKg
}

func near(t *testing.T, what string, got, want, toleranceKg float64) {
	t.Helper()
	if !(math.Abs(got-want) <= toleranceKg) {
		t.Errorf("%s: %.6f kg against %.6f kg", what, got, want)
	}
}

func TestMassBalancesOverPlanBookPlanAgain(t *testing.T) {
	bookings := 0
	for seed := range uint64(80) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { bookings += runShop(t, rand.New(rand.NewPCG(seed, 0))) })
	}
	if bookings < 160 {
		t.Errorf("only %d bookings were tried", bookings)
	}
}

func runShop(t *testing.T, random *rand.Rand) (bookings int) {
	job, plan := randomJob(random), (*model.Plan)(nil)
	firstStockKg, firstOpenKg := weights(job)
	goneKg, servedKg := 0.0, 0.0
	for ; bookings < 6 && len(job.Orders) > 0 && len(job.Rolls) > 0; bookings++ {
		if plan = nextPlan(t, random, job, plan); len(plan.Cuts) == 0 {
			break
		}
		picks := All(plan)
		random.Shuffle(len(picks), func(i, j int) { picks[i], picks[j] = picks[j], picks[i] })
		picks = picks[:1+random.IntN(len(picks))]
		picks[0].Times = 1 + random.IntN(picks[0].Times)
		result := book(t, job, plan, picks...)
		b := result.Balance
		goneKg, servedKg = goneKg+b.ServedKg+b.OverKg+b.FillerKg+b.ScrapKg, servedKg+b.ServedKg+b.ShortKg
		stockKg, openKg := weights(result.Job)
		near(t, "rolls cut", b.ServedKg+b.OverKg+b.FillerKg+b.ReusableKg+b.ScrapKg, b.CutKg, 0.001)
		near(t, "stock since the start", stockKg+goneKg, firstStockKg, 0.001)
		near(t, "orders since the start", openKg+servedKg, firstOpenKg, 0.001)
		checkRemainder(t, job, plan, picks, result)
		job, plan = result.Job, result.Plan
	}
	if len(job.Orders) > 0 && len(job.Rolls) > 0 {
		checkExport(t, job)
	}
	return bookings
}

// checkRemainder wants every roll either booked, with its rest as labelled, or still planned.
func checkRemainder(t *testing.T, job *model.Job, plan *model.Plan, picks []Pick, result *Result) {
	printed, err := figures.New(job, plan)
	if err != nil {
		t.Fatal(err)
	}
	for _, pick := range picks {
		label := printed.Cuts[pick.Cut]
		rest := result.Job.Index().Rolls[label.RestID]
		if label.Reusable && (rest == nil || rest.Width != label.Rest || rest.WeightKg != label.RestCoilKg) {
			t.Errorf("the rest labelled %s is in stock as %+v", label.RestID, rest)
		}
	}
	open := map[string]int{}
	if result.Plan != nil {
		after, err := figures.New(result.Job, result.Plan)
		if err != nil {
			t.Fatal(err)
		}
		open = runsByPrint(after)
	}
	planned, runs := runsByPrint(printed), result.Balance.Runs
	for run, count := range open {
		if runs += count; count > planned[run] {
			t.Errorf("the open run %s was not printed so: %v", run, planned)
		}
	}
	if runs != printed.Totals.Runs {
		t.Errorf("of %d runs, %d are booked or open: %v", printed.Totals.Runs, runs, result.Notes)
	}
}

// runsByPrint counts the runs by what an operator reads of them.
func runsByPrint(plan *figures.Figures) map[string]int {
	runs := map[string]int{}
	for _, cut := range plan.Cuts {
		for roll := range cut.Times {
			knives := slices.Collect(cut.Knives())
			runs[fmt.Sprint(cut.Number+roll, plan.Setups[cut.Setup].Number, knives, cut.RunKg, cut.Parts, cut.Locked)]++
		}
	}
	return runs
}

func checkExport(t *testing.T, job *model.Job) {
	var workbook bytes.Buffer
	if err := importer.WriteWorkbook(&workbook, job); err != nil {
		t.Fatal(err)
	}
	source, err := importer.Read("after.xlsx", workbook.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	again := importer.Import(importer.Options{}, importer.Input{Source: source})
	diff := cmp.Diff(job, again.Job, cmpopts.EquateEmpty(), cmpopts.IgnoreFields(model.Job{}, "Locked"))
	if diff != "" || again.Err() != nil {
		t.Errorf("the workbook imports with %v and differences:\n%s", again.Err(), diff)
	}
}
