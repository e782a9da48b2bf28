package cli

import (
	"context"
	"os"
	"strings"
	"testing"
	"time"

	"slitplan/solver"
	"slitplan/solver/model"
)

// newShopDesk adds shop.slitplan, with a plan of two runs on one roll, a filler, a substitute and a rewind.
func newShopDesk(t *testing.T) *desk {
	content, err := os.ReadFile("../project/testdata/format2.slitplan")
	if err != nil {
		t.Fatal(err)
	}
	d := newDesk(t)
	d.write("shop.slitplan", string(content))
	return d
}

func TestTheSummaryShowsRunsRewindsAndLoads(t *testing.T) {
	d := newShopDesk(t)
	d.run("check shop.slitplan shop.slitplan", exitDone)
	d.contains(d.stdout.String(), "valid, 5500.0 kg, 922.8 kg lost")
	d.run("print shop.slitplan", exitDone)
	d.contains(d.stdout.String(), "4,000 kg, 271.8 m (1 of 2)", "(A, substitute)", "(S, filler); rewind 7,000 kg as C1-R3",
		"Light    1      2        5,500 kg, 373.7 m", "2 runs and 2 stops")
	d.write("metres.slitplan", strings.Replace(d.read("shop.slitplan"), `"density_kg_m3":7850`, `"by_length":true`, 1))
	if d.run("print metres.slitplan", exitDone); strings.Contains(d.stdout.String(), "kg") {
		t.Errorf("a job by length shows weights:\n%s", &d.stdout)
	}
	d.contains(d.stdout.String(), "3,200 m (1 of 2)", "rewind 5,600 m", "5,500 m²")
}

func TestBookRunByRunAndPrintASelection(t *testing.T) {
	d := newShopDesk(t)
	d.run("print shop.slitplan --machine Light --labels labels.pdf", exitDone)
	d.run("print shop.slitplan --machine Heavy", exitFailure, `slitter "Heavy"`)
	d.run("print shop.slitplan --only 1 --json -", exitUsage, "whole plan")
	d.run("book shop.slitplan --only 1 --next-run --date 2026-12-21 --save shop.slitplan", exitDone)
	d.contains(d.stdout.String(), "1 roll, 4,000 kg", "1 roll to slit")
	d.run("book shop.slitplan --only 1 --save shop.slitplan", exitDone)
	d.contains(d.stdout.String(), "Rewound        7,000 kg", "Closed short   148 kg", "completes 1 order")
	if record := d.project("shop.slitplan").History.Bookings; len(record) != 2 || record[0].Date != "2026-12-21" || record[1].Kg != 1500 {
		t.Errorf("the record is %+v", record)
	}
}

func TestAFlagBeatsTheInputAndTheInputTheShop(t *testing.T) {
	d := newShopDesk(t)
	d.run("import job.json", exitDone)
	d.contains(d.stdout.String(), `"format":1`, `"rules":{"rest_mm":[[0,15],[60,null]]}`)
	d.run("import job.json --shop service-centre --rule max_runs=2 --horizon 2026-12-24", exitDone)
	d.contains(d.stdout.String(), `"format":2`, `"edge_trim_mm":5`, `"rest_mm":[[0,15],[60,null]],"max_runs":2`, `"horizon":"2026-12-24"`)
	d.run("import job.json --shop shop.slitplan", exitDone)
	d.contains(d.stdout.String(), `{"id":"Light"`, `"over_percent":10`)
	d.run("import job.json --shop bakery", exitUsage, "transformer")
	d.run("import job.json --rule kerf=-1", exitUsage, "kerf")
	d.run("solve job.json --shop shop.slitplan --pdf shop.slitplan", exitUsage, "would overwrite")
	for flags, want := range map[string]model.Objective{"": model.LeastLost, "--objective weight": model.LeastWeight} {
		d.solveWith(func(_ context.Context, options solver.Options) error {
			if options.Objective != want {
				t.Errorf("with %q the objective is %q", flags, options.Objective)
			}
			return nil
		})
		d.run("solve job.json --shop paper --method paper "+flags, exitDone)
		d.contains(d.stdout.String(), "plans whole rolls only")
	}
}

func TestTheFlagsOfACureApplyIt(t *testing.T) {
	d := newDesk(t)
	d.run("print job.json --plan plan.json", exitDone)
	_, flags, found := strings.Cut(d.stdout.String(), " --rule ")
	if d.contains(d.stdout.String(), "that nobody ordered"); !found {
		t.Fatalf("no cure in:\n%s", &d.stdout)
	}
	flags, _, _ = strings.Cut(flags, "--objective")
	d.run("import job.json --rule "+flags, exitDone)
	d.contains(d.stdout.String(), `"min_rewind_kg"`)
}

func TestUpdateKeepsTheNumbersAndSharesTheTime(t *testing.T) {
	d := newDesk(t)
	d.run("solve job.json --steps 200 --save week.slitplan", exitDone)
	d.write("rush.csv", "Order,Width (mm),Weight (kg)\nR,950,2800\n")
	var spent time.Duration
	d.program.solve = func(ctx context.Context, job *model.Job, options solver.Options) (*model.Plan, error) {
		spent, options.Steps = spent+options.Time, 200
		return solver.Solve(ctx, job, options)
	}
	d.run("solve week.slitplan --import rush.csv --append --rule rest=0+ --update --time 2s", exitDone, "change: orders R added")
	d.contains(d.stdout.String(), "\n1    light", "\n2    heavy",
		"stay as they were: 1. Dropped or changed: 0. Newly planned: 1.", "afresh")
	if spent > 2*time.Second {
		t.Errorf("the searches were given %v", spent)
	}
	d.run("solve job.json --update", exitUsage, "no plan")
	d.run("solve job.json --update --from plan.json --exclude heavy --steps 200 --json -", exitDone, "note: Rolls that stay")
}

func TestNewListsAreHeldAgainstTheBookings(t *testing.T) {
	d := newDesk(t)
	d.run("book job.json --plan plan.json --roll heavy --save week.slitplan", exitDone)
	d.write("stock.csv", "Roll,Width (mm),Weight (kg)\nheavy,1000,3000\n")
	d.run("import week.slitplan --import stock.csv", exitDone,
		"stock light gone", "Roll heavy was booked", "heavy-R1 returned", "--keep-booked")
	d.run("import week.slitplan --import stock.csv --keep-booked", exitDone)
	if text := d.stdout.String(); strings.Contains(text, `"heavy"`) || !strings.Contains(text, `"heavy-R1"`) {
		t.Errorf("the job is %s", text)
	}
}

func TestSlittersAndSubstitutesJoinAnyInput(t *testing.T) {
	d := newDesk(t)
	d.write("slitters.csv", "Slitter,Max. width (mm),Max. strips\nHeavy,2000,30\n")
	d.write("grades.csv", "Grade,Stand-in\nDC01,DC04\n")
	for _, input := range []string{"job.json", "sample.xlsx"} {
		d.run("import --slitters slitters.csv --substitutes grades.csv "+input, exitDone)
		d.contains(d.stdout.String(), `{"id":"Heavy","max_width_mm":2000,"max_strips":30}`, `{"grade":"DC01","stand_in":"DC04"}`)
	}
}

func TestRollsOfOneLineThatWereBookedInPartAreMissedNoLess(t *testing.T) {
	d := newDesk(t)
	d.write("three.json", `{"format":2,"rules":{"min_rewind_kg":100},"rolls":[{"id":"C","width_mm":1000,"weight_kg":1000,"count":3}],
		"orders":[{"id":"A","width_mm":1000,"weight_kg":1400}]}`)
	d.write("runs.json", `{"format":2,"status":"feasible","weight_kg":1400,"cuts":[
		{"roll":"C","run_kg":400,"strips":[{"order":"A","count":1}]},{"roll":"C","strips":[{"order":"A","count":1}]}]}`)
	d.run("book three.json --plan runs.json --only 1 --save week.slitplan", exitDone)
	d.run("book week.slitplan --save week.slitplan", exitDone)
	d.write("stock.csv", "Roll,Width (mm),Weight (kg),Count\nC,1000,1000,3\n")
	d.write("orders.csv", "Order,Width (mm),Weight (kg)\nA,1000,1400\n")
	d.run("import week.slitplan --import stock.csv --import orders.csv --weights each", exitDone,
		"Roll C was booked", "has received 1400 kg")
}

func TestSpeltOutRulesNeedOnlyTheOrdersOwnFields(t *testing.T) {
	d := newDesk(t)
	d.write("rules.json", `{"format":2,"tolerance":{"over_percent":10,"under_percent":5,"strict":true},"horizon":"2026-12-24",
		"substitutes":[{"grade":"DC01","stand_in":"DC04"}],"rolls":[{"id":"C","width_mm":1000,"weight_kg":1000,"material":"DC04"}],
		"orders":[{"id":"A","width_mm":100,"weight_kg":400,"material":"DC01"},{"id":"B","width_mm":90,"weight_kg":90,"due":"2027-01-04"}]}`)
	d.run("import rules.json --spell-out", exitDone)
	job := d.stdout.String()
	d.contains(job, `"max_weight_kg":440`, `"min_weight_kg":380`, `"accepts":["DC04"]`, `"optional":true`)
	if strings.Contains(job, "tolerance") || strings.Contains(job, "substitutes") || strings.Contains(job, "horizon") {
		t.Errorf("the job is %s", job)
	}
	d.run("solve rules.json --steps 100 --threads 1 --rule max_strips=1", exitPartial, "1 order of 1 unmet")
}

func TestASheetsCautionIsGivenOnce(t *testing.T) {
	d := newDesk(t)
	d.write("slitters.csv", "Slitter,Max. width (mm),Max. strips\nNarrow,10,30\n")
	d.write("stock.csv", "Roll,Width (mm),Weight (kg)\nC,1000,1000\n")
	d.write("orders.csv", "Order,Width (mm),Weight (kg)\nA,100,400\n")
	d.run("import --stock stock.csv --orders orders.csv --slitters slitters.csv", exitDone)
	if warnings := d.stderr.String(); strings.Count(warnings, "no slitter takes it") != 1 {
		t.Errorf("the warnings are %s", warnings)
	}
}
