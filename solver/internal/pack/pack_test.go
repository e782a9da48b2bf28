package pack

import (
	"math/rand/v2"
	"slices"
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

func TestPack(t *testing.T) {
	narrowOrReusable := []model.Interval{{Max: model.Mm(10)}, {Min: model.Mm(200), Max: model.Unbounded}}
	for name, c := range map[string]struct {
		rules  model.Rules
		orders [][2]float64 // width, strips
		want   Outcome
	}{
		"an exact fit":               {model.Rules{}, [][2]float64{{400, 2}, {350, 2}, {250, 2}}, Packed},
		"too much weight":            {model.Rules{}, [][2]float64{{500, 4}, {10, 1}}, Refuted},
		"too few knives":             {model.Rules{MaxStrips: new(3)}, [][2]float64{{100, 4}, {50, 3}}, Refuted},
		"widths that do not pair up": {model.Rules{}, [][2]float64{{600, 1}, {550, 1}, {501, 1}}, Refuted},
		"a filler mends the rest":    {model.Rules{Rest: narrowOrReusable}, [][2]float64{{900, 2}, {45, 1}}, Packed},
		"no filler fits":             {model.Rules{Rest: narrowOrReusable}, [][2]float64{{900, 2}}, Refuted},
	} {
		rolls := []model.Roll{{Width: model.Mm(1000), WeightKg: 1000}, {Width: model.Mm(1000), WeightKg: 1001}}
		job := &model.Job{Rules: c.rules, Rolls: rolls}
		for _, order := range c.orders {
			job.Orders = append(job.Orders, model.Order{Width: model.Mm(order[0]), WeightKg: order[0] * order[1]})
		}
		p := problem.Split(job, model.LeastWeight, 0)[0]
		bins := Bins(p, []int{0, 1})
		for search, decide := range map[string]decider{"Pack": new(Packer).Pack, "Exhaust": new(Packer).Exhaust} {
			layouts, outcome := decide(p.Start, p.Start.Open(), bins, 100, testjob.Rand(1), testjob.Ample())
			if outcome != c.want || outcome == Packed && !p.Evaluate(Cuts(bins, layouts)).Complete() {
				t.Errorf("%s, %s: got outcome %d with %v", search, name, outcome, layouts)
			}
		}
	}
}

type decider func(*problem.Ledger, []int, []Bin, int, *rand.Rand, work.Meter) ([][]problem.Strip, Outcome)

// The orders get what a drawn packing gives them, so it fits with nothing to spare but the rests.
func TestExhaustNeverRefutesAPackingThatExists(t *testing.T) {
	t.Parallel()
	var packer Packer
	packed := 0
	const cases = 60
	for seed := range uint64(cases) {
		random, job := testjob.Rand(seed), &model.Job{Rules: model.Rules{MaxStrips: new(5)}, Orders: make([]model.Order, 6)}
		for o := range job.Orders {
			job.Orders[o].Width = model.Width(80_000 + random.IntN(200_000))
		}
		for range 3 {
			roll, kgPerUm := model.Roll{Width: model.Width(random.IntN(3000))}, (2+5*random.Float64())/1000
			for range 3 + random.IntN(3) {
				order := &job.Orders[random.IntN(len(job.Orders))]
				roll.Width, order.WeightKg = roll.Width+order.Width, order.WeightKg+kgPerUm*float64(order.Width)
			}
			roll.WeightKg = kgPerUm * float64(roll.Width)
			job.Rolls = append(job.Rolls, roll)
		}
		job.Orders = slices.DeleteFunc(job.Orders, func(o model.Order) bool { return o.WeightKg == 0 })
		p := problem.Split(job, model.LeastWeight, 0)[0]
		bins := Bins(p, []int{0, 1, 2})
		if _, outcome := packer.Exhaust(p.Start, p.Start.Open(), bins, 1, random, work.Limit(nil, 300<<(seed%10))); outcome == Refuted {
			t.Errorf("seed %d: refuted when interrupted", seed)
		}
		layouts, outcome := packer.Exhaust(p.Start, p.Start.Open(), bins, 100, random, testjob.Ample())
		if outcome == Packed && p.Evaluate(Cuts(bins, layouts)).Complete() {
			packed++
		}
	}
	if packed != cases {
		t.Errorf("%d of %d were packed", packed, cases)
	}
}
