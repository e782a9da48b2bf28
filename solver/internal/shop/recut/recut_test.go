package recut_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/lengths"
	"slitplan/solver/internal/shop/recut"
	"slitplan/solver/internal/shop/salvage"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

func plans(p *shop.Problem, width int, seed uint64) [][]shop.Piece {
	settings := recut.Settings{
		Width: width, Tries: 10, Worth: make([]float64, len(p.Orders)), PerKg: 0.02, Closing: 20, Awkward: 1, Length: 1,
		Repeat: seed%2 == 0, Random: rand.New(rand.NewPCG(seed, 6)),
	}
	return new(recut.Search).Run(p.Start, p.Start.Stocked(), settings, work.Limit(nil, math.MaxInt))
}

func TestPlansKeepTheRulesAndTheirBestLengthsAreNoWorse(t *testing.T) {
	complete := 0
	for seed := range uint64(20) {
		p := testjob.ShopProblems(seed, testjob.Shape{Rolls: 15, Orders: 6, MostCount: 3, NarrowestMm: 50}, testjob.ShopObjective(seed))[0]
		for _, pieces := range plans(p, 1+int(seed%4), seed) {
			made := p.Evaluate(pieces)
			fitted := p.Evaluate(new(lengths.Solver).Best(p.Start, pieces, work.Limit(nil, math.MaxInt)))
			if made.Broken || fitted.Broken || !p.Evaluate(salvage.Of(p.Start, pieces)).Valid() {
				t.Errorf("seed %d: %+v became %+v", seed, made.Score, fitted.Score)
			}
			if made.Complete() && fitted.Valid() && fitted.Cost > made.Cost+0.1 {
				t.Errorf("seed %d: the best lengths cost %v, more than %v", seed, fitted.Cost, made.Cost)
			}
			if made.Complete() {
				complete++
			}
		}
	}
	if complete < 10 {
		t.Errorf("only %d plans are complete", complete)
	}
}

func TestOneRunMeetsSeveralOrdersWhereItCan(t *testing.T) {
	job := &model.Job{
		Rules: model.Rules{MinRewindKg: new(100.0), MaxRuns: new(3)},
		Rolls: []model.Roll{{ID: "C", Width: model.Mm(1000), WeightKg: 9000}},
		Orders: []model.Order{
			{ID: "A", Width: model.Mm(250), WeightKg: 1500}, {ID: "B", Width: model.Mm(100), WeightKg: 600}, {ID: "C",
				Width: model.Mm(300), WeightKg: 900},
		},
	}
	p := shop.Split(job, model.LeastLost, 0)[0]
	if best := p.Evaluate(plans(p, 5, 1)[0]); best.Runs != 1 || math.Abs(best.Cost-50) > 1e-6 {
		t.Errorf("got %+v", best)
	}
}
