package mip

import (
	"math"
	"os/exec"
	"testing"
	"time"

	"slitplan/solver/model"
)

func TestSmallJobsReachTheirOptimum(t *testing.T) {
	if _, err := exec.LookPath(Command); err != nil {
		t.Skip("needs CBC:", err)
	}
	roll := func(id string, mm, kg float64) model.Roll {
		return model.Roll{ID: id, Width: model.Mm(mm), WeightKg: kg}
	}
	orders := []model.Order{{ID: "A", Width: model.Mm(245), WeightKg: 980}}
	for objective, c := range map[model.Objective]struct {
		job   model.Job
		value float64
	}{
		model.LeastWeight: {model.Job{Rolls: []model.Roll{roll("wide", 1000, 4000), roll("fit", 500, 1000)}}, 1000},
		// A run of 1,000 kg, with 20 mm of scrap and a stop.
		model.LeastLost: {model.Job{Rules: model.Rules{MinRewindKg: new(500.0)}, Rolls: []model.Roll{roll("wide", 1000, 4000)}}, 20 + 50},
	} {
		c.job.Orders, c.job.Format = orders, model.FormatShop
		plan, err := Solve(t.Context(), &c.job, objective, time.Minute)
		if err != nil || plan == nil {
			t.Fatal("no plan:", err)
		}
		if faults := model.Check(&c.job, plan); len(faults) > 0 || len(plan.Unmet) > 0 || math.Abs(plan.ObjectiveValue-c.value) > 0.01 {
			t.Errorf("%s: got %+v, %v", objective, plan, faults)
		}
	}
}
