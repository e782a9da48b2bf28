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
