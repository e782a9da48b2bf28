package problem_test

import (
	"math"
	"slices"
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

func TestSplitJoinsMaterialsOnlyThroughLossGroups(t *testing.T) {
	job := &model.Job{Groups: []model.Group{{ID: "G", MaxLossWKg: 1}}}
	for material, group := range map[string]string{"a": "G", "b": "", "c": "G", "d": ""} {
		roll := model.Roll{Width: model.Mm(500), WeightKg: 500, Material: material}
		job.Rolls = append(job.Rolls, roll, roll)
		job.Orders = append(job.Orders, model.Order{Width: model.Mm(100), WeightKg: 100, Material: material, Group: group})
	}
	var sizes []int
	for _, p := range problem.Split(job, model.LeastWeight, 0) {
		if sizes = append(sizes, len(p.Materials)); len(p.Stocks) != len(p.Materials) || p.Start.Left[0] != 2 {
			t.Errorf("equal rolls were not joined: %+v", p.Stocks)
		}
		if len(p.Materials) == 2 && p.Admits(0, []problem.Strip{{Order: 1, Count: 1}}) {
			t.Error("a roll gives a strip of another material")
		}
	}
	if slices.Sort(sizes); !slices.Equal(sizes, []int{1, 1, 2}) {
		t.Errorf("got parts of %v materials", sizes)
	}
}

func randomCuts(p *problem.Problem, seed uint64) (cuts []problem.Cut) {
	random := testjob.Rand(seed)
	for _, s := range random.Perm(len(p.Stocks))[:min(len(p.Stocks), 2)] {
		var strips []problem.Strip
		first, end := p.OrdersFor(&p.Stocks[s], p.Stocks[s].Room)
		for range min(end-first, 1+random.IntN(3)) {
			strips = problem.AddStrips(strips, int32(first+random.IntN(end-first)), 1)
		}
		cuts = append(cuts, problem.Cut{Stock: s, Times: 1, Strips: strips})
	}
	return problem.Join(cuts)
}

func TestEvaluateAgreesWithTheModel(t *testing.T) {
	valid := 0
	const seeds = 400
	for seed := range uint64(seeds) {
		job, objective := testjob.Random(seed, testjob.Shape{Rolls: 6, Orders: 5, MostCount: 2, NarrowestMm: 50}), testjob.Objective(seed)
		p := problem.Split(job, objective, 0)[0]
		solution := p.Evaluate(randomCuts(p, seed))
		cuts := p.JobCuts(job, solution.Cuts)
		plan := model.NewPlan(job, cuts, objective)
		if faults := model.Check(job, plan); solution.Valid() != (len(faults) == 0) {
			t.Fatalf("seed %d: scored %+v, but the check says %v", seed, solution.Score, faults)
		}
		if !solution.Valid() {
			continue
		}
		if valid++; math.Abs(solution.Cost-plan.ObjectiveValue) > 1e-3 {
			t.Errorf("seed %d: the cost is %v, the plan's value %v", seed, solution.Cost, plan.ObjectiveValue)
		}
		if rest, all := problem.Without(problem.Translate(job, []*problem.Problem{p}, cuts)[0], solution.Cuts); !all || len(rest) > 0 {
			t.Errorf("seed %d: the cuts did not survive the way to the job and back", seed)
		}
	}
	if valid < seeds/10 || valid > seeds*9/10 {
		t.Errorf("%d of %d plans are valid; they should be mixed", valid, seeds)
	}
}

func TestMostStripsIsTheLastCountThatFits(t *testing.T) {
	for seed := range uint64(20) {
		p := testjob.Problem(seed, 0)
		for s := range p.Stocks {
			stock := &p.Stocks[s]
			first, end := p.OrdersFor(stock, stock.Room)
			for o := range p.Orders {
				order := &p.Orders[o]
				from, to := p.StocksFor(order)
				want := stock.Gives(order) && order.Width <= stock.Widest()
				if (first <= o && o < end) != want || (from <= s && s < to) != want {
					t.Fatalf("seed %d: stock %d and order %d are paired wrongly", seed, s, o)
				}
				fits := func(count int) bool {
					cut := problem.Cut{Stock: s, Times: 1, Strips: []problem.Strip{{Order: int32(o), Count: int32(count)}}}
					rest, _ := p.Measure(s, cut.Strips)
					return rest >= stock.Rests[0].Min && count <= stock.Knives && !p.Start.After([]problem.Cut{cut}).OverCap(o)
				}
				if most := p.Start.MostStrips(stock, o, stock.StripKg(order), stock.Room, stock.Knives); !fits(most) || fits(most+1) {
					t.Fatalf("seed %d: stock %d takes %d strips of order %d", seed, s, most, o)
				}
			}
		}
	}
}

func TestGoodSteelMakesRoomForPoor(t *testing.T) {
	mm := model.Mm(100)
	p := problem.Split(&model.Job{
		Groups: []model.Group{{ID: "G", MaxLossWKg: 1}},
		Rolls:  []model.Roll{{Width: mm, WeightKg: 100, LossWKg: 1.2, Count: 2}, {Width: mm, WeightKg: 120, LossWKg: 0.8}},
		Orders: []model.Order{{Width: mm, WeightKg: 200, Group: "G"}},
	}, model.LeastWeight, 0)[0]
	cut := func(stock, times int) problem.Cut {
		return problem.Cut{Stock: stock, Times: times, Strips: []problem.Strip{{Count: 1}}}
	}
	blended, spoiled := p.Start.After([]problem.Cut{cut(1, 1)}), p.Start.After([]problem.Cut{cut(0, 1)})
	if p.Start.SparesLossLimits(cut(0, 1)) || !blended.SparesLossLimits(cut(0, 1)) || blended.SparesLossLimits(cut(0, 2)) {
		t.Error("one good roll should make up for one poor roll, and no more")
	}
	if spoiled.KeepsLossLimits() || !spoiled.SpoilsGroup(&p.Stocks[0], &p.Orders[0]) || spoiled.SpoilsGroup(&p.Stocks[1], &p.Orders[0]) {
		t.Error("the poor roll alone should be blamed")
	}
}

func TestScoresRankByTheirFieldsInTurn(t *testing.T) {
	ranked := []problem.Score{
		{Cost: 1, Layouts: 1, ScrapKg: 1, UsedFirst: 1, StripsKg: 1}, {Cost: 1, Layouts: 1, ScrapKg: 1, UsedFirst: 1, StripsKg: 2},
		{Cost: 1, Layouts: 1, ScrapKg: 1}, {Cost: 1, Layouts: 1, ScrapKg: 2}, {Cost: 1, Layouts: 2}, {Cost: 2},
	}
	for _, shortfall := range []problem.Shortfall{{ByRank: []float64{0, 9}}, {ByRank: []float64{1, 0}}, {ExcessW: 1}, {Broken: true}} {
		ranked = append(ranked, problem.Score{Shortfall: shortfall})
	}
	for i := range ranked {
		for j := range ranked {
			if ranked[i].Better(&ranked[j]) != (i < j) {
				t.Errorf("%+v against %+v", ranked[i], ranked[j])
			}
		}
	}
}

func TestAWindowLosesNoRoll(t *testing.T) {
	p := testjob.Problem(1, 0)
	var cuts []problem.Cut
	for seed := range uint64(15) {
		cuts = problem.Join(cuts, randomCuts(p, seed))
	}
	kept, freed := p.Window(cuts, 7, nil, 0.5, nil, testjob.Rand(1))
	if rest, all := problem.Without(cuts, problem.Join(kept, freed)); problem.Rolls(freed) != 7 || !all || len(rest) > 0 {
		t.Errorf("%v became %v and %v", cuts, kept, freed)
	}
}
