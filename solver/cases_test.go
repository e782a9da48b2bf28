package solver_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"slitplan/solver"
	"slitplan/solver/model"
)

func parse(t testing.TB, fields string) *model.Job {
	t.Helper()
	var job model.Job
	if err := json.Unmarshal([]byte(`{"format": 1, `+strings.NewReplacer("mm:", `"width_mm":`, "kg:",
		`"weight_kg":`).Replace(fields)+`}`), &job); err != nil {
		t.Fatal(err)
	}
	for i := range job.Rolls {
		job.Rolls[i].ID = "R" + string(rune('1'+i))
	}
	for i := range job.Orders {
		job.Orders[i].ID = string(rune('A' + i))
	}
	return &job
}

func solve(t testing.TB, job *model.Job, options solver.Options) *model.Plan {
	t.Helper()
	plan, err := solver.Solve(t.Context(), job, options)
	if err != nil {
		t.Fatal(err)
	}
	if faults := model.Check(job, plan); len(faults) > 0 {
		t.Fatal(faults)
	}
	return plan
}

var brief = solver.Options{Steps: 3000, Threads: 2}

func TestEdgeCasesReachTheirOptimum(t *testing.T) {
	for name, c := range map[string]struct {
		job string
		kg  float64
	}{
		"no kerf beside a single strip": {`"rules": {"kerf_mm": 2}, "rolls": [{mm: 800, kg: 1600, "count": 3}], ` +
			`"orders": [{mm: 800, kg: 1600}]`, 1600},
		"kerf takes the last strip": {`"rules": {"kerf_mm": 1}, "rolls": [{mm: 600, kg: 600, "count": 9}], ` +
			`"orders": [{mm: 200, kg: 1200}]`, 1800},
		"trim on both edges": {`"rules": {"edge_trim_mm": 6}, "rolls": [{mm: 410, kg: 410}, {mm: 412, kg: 824}], ` +
			`"orders": [{mm: 200, kg: 400}]`, 824},
		"a roll's own rule wins": {`"rules": {"edge_trim_mm": 6}, ` +
			`"rolls": [{mm: 410, kg: 410, "edge_trim_mm": 0}, {mm: 412, kg: 824}], "orders": [{mm: 200, kg: 400}]`, 410},
		"knives": {`"rules": {"max_strips": 3}, "rolls": [{mm: 500, kg: 500, "count": 9}], ` +
			`"orders": [{mm: 50, kg: 500}]`, 2000},
		"the count is a limit": {`"rolls": [{mm: 300, kg: 300, "count": 2}, {mm: 400, kg: 400, "count": 5}], ` +
			`"orders": [{mm: 300, kg: 1200}]`, 1400},
		"leftovers that fit": {`"rolls": [{mm: 1000, kg: 1000}, {mm: 330, kg: 330}, {mm: 90, kg: 90}], ` +
			`"orders": [{mm: 330, kg: 330}, {mm: 90, kg: 90}]`, 420},
		"the wide roll is spared": {`"rolls": [{mm: 700, kg: 700}, {mm: 260, kg: 260}], ` +
			`"orders": [{mm: 250, kg: 250}, {mm: 690, kg: 690}]`, 960},
		"decimals add up exactly": {`"rules": {"rest_mm": [[0, 0]]}, "rolls": [{mm: 0.7, kg: 70}], ` +
			`"orders": [{mm: 0.1, kg: 70}]`, 70},
		"a filler mends the rest": {`"rules": {"rest_mm": [[0, 5], [100, null]]}, ` +
			`"rolls": [{mm: 640, kg: 640}, {mm: 800, kg: 2400}], "orders": [{mm: 280, kg: 560}, {mm: 26, kg: 1}]`, 640},
		"orders lighter than a strip": {`"rolls": [{mm: 1000, kg: 9000}, {mm: 1000, kg: 4000}], ` +
			`"orders": [{mm: 400, kg: 1500}, {mm: 250, kg: 0.5}, {mm: 330, kg: 2}]`, 4000},
		"materials stay apart": {`"rolls": [{mm: 200, kg: 200, "material": "x"}, {mm: 500, kg: 1500, "material": "y"}], ` +
			`"orders": [{mm: 200, kg: 200, "material": "y"}]`, 1500},
		"a cap rules out the heavy one": {`"rolls": [{mm: 100, kg: 500}, {mm: 400, kg: 800}], ` +
			`"orders": [{mm: 100, kg: 190, "max_weight_kg": 250}]`, 800},
		"one gram short is served": {`"rolls": [{mm: 100, kg: 500, "count": 2}], "orders": [{mm: 100, kg: 500.001}]`, 500},
		"two grams short is not":   {`"rolls": [{mm: 100, kg: 500, "count": 2}], "orders": [{mm: 100, kg: 500.002}]`, 1000},
		"a million rolls in stock": {`"rolls": [{mm: 900, kg: 900, "count": 1000000}], ` +
			`"orders": [{mm: 500, kg: 2500}, {mm: 400, kg: 2000}]`, 4500},
		"a million rolls to cut": {`"rolls": [{mm: 900, kg: 900, "count": 2000000}], ` +
			`"orders": [{mm: 500, kg: 5e8}, {mm: 400, kg: 4e8}]`, 9e8},
		"20,000 strips on a roll": {`"rolls": [{mm: 10000, kg: 20000, "count": 5}], ` +
			`"orders": [{mm: 0.5, kg: 30000}, {mm: 0.8, kg: 9000}]`, 40000},
		"nothing is ordered": {`"rolls": [{mm: 900, kg: 900}], "orders": []`, 0},
		"a loss limit needs a blend": {`"groups": [{"id": "T", "max_loss_w_kg": 1}], "orders": [{mm: 100, kg: 200, "group": "T"}],
			"rolls": [{mm: 100, kg: 100, "count": 2, "loss_w_kg": 1.2}, {mm: 100, kg: 120, "count": 2, "loss_w_kg": 0.8}]`, 220},
		"a loss limit spans materials": {`"groups": [{"id": "T", "max_loss_w_kg": 1}],
			"orders": [{mm: 100, kg: 100, "group": "T", "material": "x"}, {mm: 100, kg: 100, "group": "T", "material": "y"}],
			"rolls": [{mm: 100, kg: 100, "material": "x", "loss_w_kg": 1.2}, {mm: 100, kg: 100, "material": "y", "loss_w_kg": 1},
				{mm: 100, kg: 150, "material": "y", "loss_w_kg": 0.8}]`, 250},
	} {
		t.Run(name, func(t *testing.T) {
			plan := solve(t, parse(t, c.job), brief)
			if plan.WeightKg != c.kg || plan.Status != model.Optimal || plan.LowerBoundKg != c.kg {
				t.Errorf("got %v kg, %s, bound %v; want %v kg, optimal", plan.WeightKg, plan.Status, plan.LowerBoundKg, c.kg)
			}
		})
	}
}

func TestUnmetOrdersGetTheirReason(t *testing.T) {
	for _, c := range []struct {
		job             string
		cause           model.Cause
		missing, figure float64
		knownBefore     bool
	}{
		{`"rolls": [{mm: 500, kg: 500}], "orders": [{mm: 100, kg: 70, "material": "x"}]`, model.NoMaterial, 70, 0, true},
		{`"rolls": [{mm: 500, kg: 500, "excluded": true}], "orders": [{mm: 100, kg: 70}]`, model.NoMaterial, 70, 0, true},
		{`"rules": {"edge_trim_mm": 5}, "rolls": [{mm: 500, kg: 500}], "orders": [{mm: 495, kg: 70}]`, model.TooWide, 70, 490, true},
		{`"rolls": [{mm: 500, kg: 500}], "orders": [{mm: 200, kg: 700}]`, model.StockShort, 300, 300, true},
		{`"rolls": [{mm: 500, kg: 500}], "orders": [{mm: 250, kg: 500}, {mm: 100, kg: 100}]`, model.StockShort, 100, 100, false},
		{`"rolls": [{mm: 500, kg: 5000}], "orders": [{mm: 200, kg: 700, "max_weight_kg": 900}]`, model.CapBelowStrip, 700, 2000, true},
		{`"rules": {"rest_mm": [[0, 10]]}, "rolls": [{mm: 500, kg: 500}], "orders": [{mm: 200, kg: 100}]`, model.NoLayout, 100, 0, true},
		{`"groups": [{"id": "T", "max_loss_w_kg": 1}], "rolls": [{mm: 500, kg: 500, "loss_w_kg": 1.1}], ` +
			`"orders": [{mm: 200, kg: 100, "group": "T"}]`, model.LossOutOfReach, 100, 1.1, true},
		{`"rolls": [{mm: 500, kg: 500}], "orders": [{mm: 300, kg: 20}, {mm: 300, kg: 10}]`, model.Conflict, 10, 0, false},
	} {
		t.Run(string(c.cause), func(t *testing.T) {
			job := parse(t, c.job)
			plan := solve(t, job, brief)
			if len(plan.Unmet) != 1 || plan.Status != model.Partial {
				t.Fatalf("got %s with %+v, want one unmet order", plan.Status, plan.Unmet)
			}
			if got := plan.Unmet[0]; got.Cause != c.cause || math.Abs(got.MissingKg-c.missing) > 1e-6 || got.Figure != c.figure ||
				got.Reason == "" {
				t.Errorf("got %+v, want %v kg missing and the figure %v", got, c.missing, c.figure)
			}
			if before := solver.Unservable(job); (len(before) == 1 && before[0].Cause == c.cause) != c.knownBefore {
				t.Errorf("before solving: %+v", before)
			}
		})
	}
}

func TestPriorityDecidesWhoGoesShort(t *testing.T) {
	job := parse(t, `"rolls": [{mm: 500, kg: 500}], "orders": [{mm: 490, kg: 490}, {mm: 100, kg: 100, "priority": 1}]`)
	if unmet := solve(t, job, brief).Unmet; len(unmet) != 1 || unmet[0].Order != "A" {
		t.Errorf("got %+v, want A to go short", unmet)
	}
}

func TestHeavyCoilsArePartedIntoEqualLengths(t *testing.T) {
	job := parse(t, `"rolls": [{mm: 500, kg: 5000}], `+
		`"orders": [{mm: 300, kg: 100, "max_coil_kg": 1000}, {mm: 200, kg: 100, "max_coil_kg": 450}]`)
	if cuts := solve(t, job, brief).Cuts; len(cuts) != 1 || cuts[0].Parts != 5 {
		t.Errorf("got %+v, want one roll in 5 parts", cuts)
	}
}
