package exact

import (
	"math"
	"testing"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

func TestByOrdersIsValidWheneverInterrupted(t *testing.T) {
	raised := 0
	eachSolved(t, func(s solved) {
		if math.IsInf(s.optimum, 1) || s.HasLossLimits() && len(s.LockedLayouts) > 0 {
			return
		}
		root := new(relax.Solver).Solve(s.Start, relax.Goal{Sharp: true}, testjob.Ample())
		for _, meter := range []work.Meter{work.Limit(nil, 1000<<(s.seed%8)), testjob.Ample()} {
			proof := &Proof{Bound: root.Bound, Best: costing(1.2 * s.optimum)}
			if ByOrders(root, proof, nil, meter); proof.Bound > s.optimum+1e-6 {
				t.Errorf("seed %d: the bound %v is above the optimum %v", s.seed, proof.Bound, s.optimum)
			} else if proof.Bound > root.Bound {
				raised++
			}
		}
	})
	if raised < seeds/10 {
		t.Errorf("only %d bounds were raised", raised)
	}
}

// Two of the 600 mm rolls exceed their order by 30 kg, and two of the 500 mm rolls theirs by 7 kg.
func TestByOrdersAddsUpWhatEachOrderMustGetTooMuch(t *testing.T) {
	job := &model.Job{Orders: []model.Order{{Width: model.Mm(600), WeightKg: 2000}, {Width: model.Mm(500), WeightKg: 1500}}}
	for _, roll := range [][2]float64{{600, 990}, {600, 1040}, {600, 1300}, {500, 707}, {500, 800}, {500, 910}} {
		job.Rolls = append(job.Rolls, model.Roll{Width: model.Mm(roll[0]), WeightKg: roll[1]})
	}
	p := problem.Split(job, model.LeastWeight, 0)[0]
	root := new(relax.Solver).Solve(p.Start, relax.Goal{Sharp: true}, testjob.Ample())
	proof := &Proof{Bound: root.Bound, Best: p.Evaluate(nil)}
	if ByOrders(root, proof, nil, testjob.Ample()); root.Bound != 3500 || proof.Bound != 3537 {
		t.Errorf("the bound rose from %v to %v, want from 3500 to 3537", root.Bound, proof.Bound)
	}
}
