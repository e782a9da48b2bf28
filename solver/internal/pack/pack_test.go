package pack

import (
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/testjob"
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
		layouts, outcome := new(Packer).Pack(p.Start, p.Start.Open(), bins, 100, testjob.Rand(1), testjob.Ample())
		if outcome != c.want || outcome == Packed && !p.Evaluate(Cuts(bins, layouts)).Complete() {
			t.Errorf("%s: got outcome %d with %v", name, outcome, layouts)
		}
	}
}
