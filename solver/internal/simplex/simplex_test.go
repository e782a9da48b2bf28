package simplex

import (
	"math"
	"math/rand/v2"
	"testing"

	"slitplan/solver/internal/work"
)

func unlimited() work.Meter { return work.Limit(nil, math.MaxInt) }

func TestADietHasItsKnownOptimumAndPrices(t *testing.T) {
	var lp LP
	first, second := lp.AddRow(4, math.Inf(1)), lp.AddRow(6, math.Inf(1))
	x := lp.AddColumn(2, 0, math.Inf(1), Entry{first, 1}, Entry{second, 1})
	y := lp.AddColumn(3, 0, math.Inf(1), Entry{first, 1}, Entry{second, 3})
	near := func(got, want float64) bool { return math.Abs(got-want) < 1e-9 }
	if lp.Solve(unlimited()) != Optimal || !near(lp.Value(x), 3) || !near(lp.Value(y), 1) || !near(lp.Dual(first), 1.5) ||
		!near(lp.Dual(second), 0.5) {
		t.Fatalf("got %v and %v at the prices %v", lp.Value(x), lp.Value(y), lp.duals)
	}
	lp.AddRow(math.Inf(-1), 2, Term{x, 1})
	if lp.Solve(unlimited()) != Optimal || !near(lp.Cost(), 10) {
		t.Errorf("with a further row it costs %v", lp.Cost())
	}
	if lp.SetBounds(y, 0, 1); lp.Solve(unlimited()) != Infeasible {
		t.Error("it should be infeasible")
	}
}

// certify checks the values against the rows, and that no column could lower the cost at the duals.
func certify(t *testing.T, lp *LP) {
	t.Helper()
	sums := make([]float64, lp.Rows())
	for i, c := range lp.columns {
		reduced := c.cost
		for _, e := range c.entries {
			sums[e.Row], reduced = sums[e.Row]+e.Value*c.value, reduced-e.Value*lp.Dual(e.Row)
		}
		if c.value < c.low-1e-6 || c.value > c.high+1e-6 || reduced < -1e-6 && c.value < c.high-1e-6 ||
			reduced > 1e-6 && c.value > c.low+1e-6 {
			t.Fatalf("column %d: %+v has the reduced cost %v", i, c, reduced)
		}
	}
	for row, sum := range sums {
		if math.Abs(sum) > 1e-6 {
			t.Fatalf("row %d is off by %v", row, sum)
		}
	}
}

func TestAProgrammeStaysOptimalWhileItGrows(t *testing.T) {
	var lp LP
	for seed := range uint64(10) {
		random := rand.New(rand.NewPCG(seed, 0))
		lp.Reset()
		const rows = 12
		for range rows {
			row := lp.AddRow(float64(random.IntN(5)), float64(5+random.IntN(5)))
			lp.AddColumn(100, 0, math.Inf(1), Entry{row, 1})
		}
		var columns []int
		for round := range 60 {
			var entries []Entry
			for _, row := range random.Perm(rows)[:3] {
				entries = append(entries, Entry{int32(row), float64(1 + random.IntN(3))})
			}
			columns = append(columns, lp.AddColumn(random.NormFloat64(), 0, 3, entries...))
			lp.SetBounds(columns[random.IntN(len(columns))], 0, random.Float64())
			if round%10 == 9 {
				lp.AddRow(math.Inf(-1), 1, Term{columns[round], 1}, Term{columns[round-1], 2})
				lp.rebuild()
			}
			if status := lp.Solve(unlimited()); status != Optimal {
				t.Fatalf("seed %d, round %d: status %d", seed, round, status)
			}
			certify(t, &lp)
		}
	}
}
