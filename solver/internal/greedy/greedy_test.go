package greedy

import (
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

func TestPlansAreValidHoweverEarlyTheyEnd(t *testing.T) {
	for seed := range uint64(60) {
		p := testjob.Problem(seed, 0)
		for _, meter := range []work.Meter{work.Limit(nil, 5000), testjob.Ample()} {
			if solution := p.Evaluate(Build(p.Start, 4, testjob.Rand(seed), meter)); !solution.Valid() || len(solution.Cuts) == 0 {
				t.Errorf("seed %d: %+v", seed, solution)
			}
		}
	}
}

func TestBuild(t *testing.T) {
	roll := func(mm float64, count int) model.Roll {
		return model.Roll{Width: model.Mm(mm), WeightKg: mm, Count: count}
	}
	order := func(mm, kg float64, priority int) model.Order {
		return model.Order{Width: model.Mm(mm), WeightKg: kg, Priority: priority}
	}
	narrowRest := model.Rules{Rest: []model.Interval{{Max: model.Mm(10)}}}
	for name, c := range map[string]struct {
		rules         model.Rules
		rolls         []model.Roll
		orders        []model.Order
		kg, missingKg float64
	}{
		"the roll that fits":   {rolls: []model.Roll{roll(900, 1), roll(300, 1)}, orders: []model.Order{order(300, 300, 0)}, kg: 300},
		"one cut, many rolls":  {rolls: []model.Roll{roll(900, 1e6)}, orders: []model.Order{order(300, 9e7, 0)}, kg: 9e7},
		"a filler mends rests": {narrowRest, []model.Roll{roll(900, 1)}, []model.Order{order(300, 300, 0)}, 900, 0},
		"the urgent one first": {model.Rules{}, []model.Roll{roll(500, 1)}, []model.Order{order(490, 490, 0), order(99, 99, 1)}, 500, 490},
	} {
		p := problem.Split(&model.Job{Rules: c.rules, Rolls: c.rolls, Orders: c.orders}, model.LeastWeight, 0)[0]
		cuts := Build(p.Start, 4, testjob.Rand(1), testjob.Ample())
		if got := p.Evaluate(cuts); len(cuts) != 1 || !got.Valid() || got.Cost != c.kg || got.MissingKg != c.missingKg {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}
