package polish

import (
	"testing"

	"slitplan/solver/internal/greedy"
	"slitplan/solver/internal/pack"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

func TestTidyNeverMakesAPlanWorse(t *testing.T) {
	better := 0
	for seed := range uint64(40) {
		p := testjob.Problem(seed, 0)
		before := p.Evaluate(greedy.Build(p.Start, 2, testjob.Rand(seed), testjob.Ample()))
		after := p.Evaluate(Tidy(p, before.Cuts, testjob.Ample()))
		if before.Better(&after.Score) {
			t.Errorf("seed %d: from %+v to %+v", seed, before.Score, after.Score)
		} else if after.Better(&before.Score) {
			better++
		}
	}
	if better < 10 {
		t.Errorf("only %d plans got better", better)
	}
}

func TestTidyKeepsSteelAsAReusableRestAndPrefersMarkedRolls(t *testing.T) {
	job := &model.Job{
		Rules:  model.Rules{Rest: []model.Interval{{Max: model.Mm(10)}, {Min: model.Mm(100), Max: model.Unbounded}}},
		Rolls:  []model.Roll{{Width: model.Mm(600), WeightKg: 600, UseFirst: true}, {Width: model.Mm(600), WeightKg: 600}},
		Orders: []model.Order{{Width: model.Mm(200), WeightKg: 200}},
	}
	p := problem.Split(job, model.LeastWeight, 0)[0]
	got := p.Evaluate(Tidy(p, []problem.Cut{{Stock: 1, Times: 1, Strips: []problem.Strip{{Count: 3}}}}, testjob.Ample()))
	if got.UsedFirst != 1 || got.StripsKg != 200 {
		t.Errorf("got %+v", got.Score)
	}
}

func TestMergeJoinsSetups(t *testing.T) {
	job := &model.Job{
		Rolls:  []model.Roll{{Width: model.Mm(600), WeightKg: 600, Count: 20}},
		Orders: []model.Order{{Width: model.Mm(300), WeightKg: 3000}, {Width: model.Mm(150), WeightKg: 3000}},
	}
	p := problem.Split(job, model.LeastWeight, 0)[0]
	cuts := []problem.Cut{
		{Times: 5, Strips: []problem.Strip{{Order: 0, Count: 2}}},
		{Times: 5, Strips: []problem.Strip{{Order: 1, Count: 4}}},
	}
	got := p.Evaluate(Merge(p, cuts, new(pack.Packer), testjob.Rand(1), testjob.Ample()))
	if !got.Complete() || got.Layouts != 1 || got.Cost != 6000 {
		t.Errorf("got %+v", got.Score)
	}
}
