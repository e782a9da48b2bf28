package anneal

import (
	"math"
	"testing"

	"slitplan/solver/internal/greedy"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
)

func started(seed uint64, setupKg float64) (*problem.Problem, *annealer) {
	p := testjob.Problem(seed, setupKg)
	a := newAnnealer(p.Start, greedy.Build(p.Start, 4, testjob.Rand(seed), testjob.Ample()), Schedule{Seed: seed})
	a.temperature = a.stripCost / 3
	return p, a
}

func TestIncrementalStateEqualsARecomputation(t *testing.T) {
	for seed := range uint64(24) {
		p, a := started(seed, float64(seed%3*10))
		for range 5 {
			for range 1000 {
				a.step()
			}
			cuts := (&snapshot{rolls: a.rolls, used: a.used}).cuts()
			want, ledger := p.Evaluate(cuts), p.Start.After(cuts)
			// Two layouts may share a bucket, and then count as one.
			if math.Abs(a.cost-want.Cost) > 1e-6+p.SetupCost || (a.broken == 0) != want.Valid() || (a.short == 0) != (want.MissingKg == 0) {
				t.Fatalf("seed %d: cost %v, %d broken, %d short; want %+v", seed, a.cost, a.broken, a.short, want.Score)
			}
			for o, kg := range ledger.GotKg {
				if math.Abs(a.GotKg[o]-kg) > 1e-7 {
					t.Fatalf("seed %d: order %d has %v kg, want %v", seed, o, a.GotKg[o], kg)
				}
			}
			for _, cut := range cuts {
				if !p.Admits(cut.Stock, cut.Strips) || ledger.Left[cut.Stock] < 0 || ledger.Left[cut.Stock] != a.Left[cut.Stock] {
					t.Fatalf("seed %d: %+v is not allowed", seed, cut)
				}
			}
			a.reprice()
		}
	}
}

func TestRunReturnsValidPlansAndMostlyBetterOnes(t *testing.T) {
	better := 0
	for seed := range uint64(12) {
		p := testjob.Problem(seed, 0)
		start := p.Evaluate(greedy.Build(p.Start, 1, testjob.Rand(seed), testjob.Ample()))
		schedule := Schedule{Seed: seed, Work: 10 * work.Millisecond, Hot: 0.05, Cold: 0.005, Rationing: !start.Complete()}
		cuts, found := Run(p.Start, start.Cuts, schedule, testjob.Ample())
		if end := p.Evaluate(cuts); found && !end.Valid() {
			t.Errorf("seed %d: %+v", seed, end.Score)
		} else if found && end.Better(&start.Score) {
			better++
		}
	}
	if better < 9 {
		t.Errorf("only %d of 12 plans got better", better)
	}
}

func TestMovesDoNotAllocate(t *testing.T) {
	_, a := started(4, 10)
	steps := func() {
		for range 2000 {
			a.step()
		}
	}
	if allocations := testing.AllocsPerRun(3, steps); allocations > 0 {
		t.Errorf("%v allocations in 2000 moves", allocations)
	}
}

func BenchmarkMove(b *testing.B) {
	_, a := started(4, 0)
	b.ReportAllocs()
	for b.Loop() {
		a.step()
	}
}
