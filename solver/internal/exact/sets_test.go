package exact

import (
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

// The orders need 17, 17 and 21 strips of even the heaviest roll. Those are wider than ten rolls, which weigh enough.
func TestBySetsRefutesManyRollsThatDifferALittle(t *testing.T) {
	t.Parallel()
	job := &model.Job{}
	for i := range 11 {
		job.Rolls = append(job.Rolls, model.Roll{Width: model.Mm(1000), WeightKg: float64(7000 + i)})
	}
	for _, order := range [][2]float64{{200, 16.1}, {190, 16.1}, {170, 20.1}} {
		job.Orders = append(job.Orders, model.Order{Width: model.Mm(order[0]), WeightKg: 7 * order[0] * order[1]})
	}
	p := problem.Split(job, model.LeastWeight, 0)[0]
	root := &relax.Relaxation{Ledger: p.Start, Profit: make([]float64, len(p.Stocks)), Worth: 70_000}
	proof := &Proof{Bound: 70_000, Best: costing(77_055)}
	if BySets(root, proof, testjob.Rand(1), work.Limit(nil, 50*work.Millisecond)); proof.Bound != 77_055 {
		t.Errorf("the bound is %v, want all eleven rolls", proof.Bound)
	}
}

// Of the two rolls of 990 kg, only the one with the lower loss completes the lightest plan.
func TestBySetsLetsNoRollStandForOneOfBetterSteel(t *testing.T) {
	rests := []model.Interval{{Max: model.Mm(40)}, {Min: model.Mm(150), Max: model.Unbounded}}
	job := &model.Job{
		Rules:  model.Rules{EdgeTrim: new(model.Mm(2.5)), Kerf: new(model.Mm(2)), MaxStrips: new(4), Rest: rests},
		Groups: []model.Group{{ID: "G", MaxLossWKg: 1}},
	}
	for _, r := range [][4]float64{
		{340, 340, 0.95, 1}, {360, 360, 0.8, 2}, {360, 540, 0.95, 2}, {520, 520, 1.1, 1},
		{600, 900, 1.1, 1}, {660, 990, 0.85, 2}, {660, 990, 1, 2}, {680, 1020, 1.1, 1},
	} {
		job.Rolls = append(job.Rolls, model.Roll{Width: model.Mm(r[0]), WeightKg: r[1], LossWKg: r[2], Count: int(r[3])})
	}
	for _, o := range [][2]float64{
		{347, 143}, {302, 195}, {297, 55}, {277, 164}, {272, 284}, {232, 141}, {227, 160}, {202, 77}, {197, 85},
	} {
		job.Orders = append(job.Orders, model.Order{Width: model.Mm(o[0]), WeightKg: o[1], Group: "G"})
	}
	p := problem.Split(job, model.LeastWeight, 0)[0]
	root := new(relax.Solver).Solve(p.Start, relax.Goal{Sharp: true}, testjob.Ample())
	proof := &Proof{Bound: root.Bound, Best: costing(3200)}
	if BySets(root, proof, testjob.Rand(1), work.Limit(nil, 20*work.Millisecond)); proof.Bound != 3110 {
		t.Errorf("the bound is %v, want 3110", proof.Bound)
	}
}
