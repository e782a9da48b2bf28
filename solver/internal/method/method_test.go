package method

import (
	"math"
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/search"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
	"slitplan/solver/pool"
)

func sketched(p *problem.Problem) *Part {
	part := NewPart(p, testjob.Ample())
	part.Sketch(testjob.Rand(1), testjob.Ample())
	return part
}

func runFor[C any](t *testing.T, s pool.Search[C], milliseconds int64) {
	t.Helper()
	config := pool.Config{Size: 2, Budget: milliseconds * work.Millisecond, Reseed: true, Standing: pool.Threshold{Steps: 1000}}
	if _, err := pool.Run(t.Context(), []pool.Search[C]{s}, config); err != nil {
		t.Fatal(err)
	}
}

func TestBestImprovesOnTheSketchAndKeepsItsBoundBelow(t *testing.T) {
	improved := 0
	for seed := range uint64(6) {
		part := sketched(testjob.Problem(seed, 0))
		first, s := part.Best, Best(part, new(Toolbox))
		runFor(t, s, 30)
		if s.End(); !part.Best.Valid() || part.Best.Complete() && part.Bound > part.Best.Cost+1e-6 {
			t.Errorf("seed %d: got %+v over the bound %v", seed, part.Best.Score, part.Bound)
		}
		if part.Best.Better(&first.Score) {
			improved++
		}
	}
	if improved < 4 {
		t.Errorf("only %d of 6 plans got better", improved)
	}
}

// pairs has two orders that fill five rolls each, or ten rolls together.
func pairs() *problem.Problem {
	return problem.Split(&model.Job{
		Rolls:  []model.Roll{{Width: model.Mm(600), WeightKg: 600, Count: 20}},
		Orders: []model.Order{{Width: model.Mm(300), WeightKg: 3000}, {Width: model.Mm(150), WeightKg: 3000}},
	}, model.LeastWeight, 0)[0]
}

func only(order, count int32, times int) problem.Cut {
	return problem.Cut{Times: times, Strips: []problem.Strip{{Order: order, Count: count}}}
}

func TestAPartKeepsTheBestOfferAndIsProvenAtItsBound(t *testing.T) {
	part := NewPart(pairs(), testjob.Ample())
	empty := part.Gap()
	for _, c := range []struct {
		cuts []problem.Cut
		gap  float64
	}{
		{[]problem.Cut{only(0, 3, 4), only(1, 4, 5)}, empty}, // too wide
		{[]problem.Cut{only(0, 2, 6), only(1, 4, 5)}, 600},
		{[]problem.Cut{only(0, 2, 1)}, 600}, // lighter, but short
		{[]problem.Cut{only(0, 2, 5), only(1, 4, 5)}, 0},
	} {
		if part.Offer(part.Evaluate(c.cuts)); part.Gap() != c.gap || part.Proven() != (c.gap == 0) {
			t.Errorf("after %v the gap is %v, want %v", c.cuts, part.Gap(), c.gap)
		}
	}
}

func TestAPartClaimsMoreTimeWhileItsGapCloses(t *testing.T) {
	s := Best(NewPart(pairs(), testjob.Ample()), new(Toolbox))
	claimAfter := func(rolls int) float64 {
		s.Offer(s.Evaluate([]problem.Cut{only(0, 2, rolls), only(1, 4, 5)}))
		s.chores.searched += youth + s.chores.searched
		return s.Gap()
	}
	claimAfter(9)
	if closing, stuck, closed := claimAfter(6), claimAfter(6), claimAfter(5); closing <= 600 || stuck >= 600 || stuck <= 0 || closed != 0 {
		t.Errorf("a gap of 600 claims %v while it closes and %v when stuck; none claims %v", closing, stuck, closed)
	}
}

func TestPolishSavesSetupsAtEqualCost(t *testing.T) {
	part := NewPart(pairs(), testjob.Ample())
	part.Offer(part.Evaluate([]problem.Cut{only(0, 2, 5), only(1, 4, 5)}))
	if runFor(t, Polish(part, new(Toolbox)), 5); part.Best.Layouts != 1 || part.Best.Cost != 6000 {
		t.Errorf("got %+v", part.Best.Score)
	}
}

func TestThePaperBuildsAPlanOfItsOwn(t *testing.T) {
	part := NewPart(pairs(), testjob.Ample())
	settings := search.Settings{RepairSteps: 5, LocalSteps: 5, BetterTrials: 4, ConstraintTrials: 4}
	if runFor(t, Paper(part, settings, 3, testjob.Rand(1), testjob.Ample()), 5); !part.Proven() {
		t.Errorf("got %+v", part.Best.Score)
	}
}

func TestTheRotaSharesWorkBySuitability(t *testing.T) {
	part, r := sketched(testjob.Problem(0, 0)), newRota()
	st, spent := step{Problem: part.Problem, record: part.Best}, make([]float64, len(workers))
	for range 3000 {
		c := Candidate{from: part.Best, best: part.Best, turn: r.choose(&st)}
		c.spent = int64(1+c.worker) * work.Millisecond
		spent[c.worker] += float64(c.spent)
		r.credit(c, part.Best, part.Best)
	}
	for i, w := range workers {
		if got, want := spent[i]/spent[0], w.suits(&st)/workers[0].suits(&st); math.Abs(got-want) > 0.01 {
			t.Errorf("worker %d did %.3f of the first one's work, want %.3f", i, got, want)
		}
	}
}
