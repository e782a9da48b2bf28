package booking

import (
	"testing"

	"slitplan/app/project"
	"slitplan/solver/model"
)

// rewindingShop may stop part-way, and gives order A from 1,080 to 1,320 kg.
func rewindingShop() *model.Job {
	job := shop()
	job.Rules.MaxRuns, job.Rules.MinRewindKg = new(2), new(100.0)
	job.Tolerance, job.Orders[0].MaxWeightKg = model.Tolerance{OverPercent: new(10.0), UnderPercent: 10}, 0
	job.Rolls[0].ThicknessMm, job.Rolls[0].Received = 0.25, "2026-11-02"
	job.Format = job.NeededFormat()
	return job
}

func runOf(times, strips int, kg float64) model.Cut {
	run := cut("C1", times, strips)
	run.RunKg, run.Piece = kg, 1
	return run
}

func TestTheRewoundRollReturnsWithAllThatIsKnownOfIt(t *testing.T) {
	job := rewindingShop()
	result := book(t, job, model.NewPlan(job, []model.Cut{runOf(1, 3, 400)}, ""), Pick{0, 1})
	rewound := job.Rolls[0]
	rewound.ID, rewound.WeightKg, rewound.LengthM, rewound.Count, rewound.Location = "C1-R2", 600, 300, 0, ""
	equal(t, rewound, *result.Job.Index().Rolls["C1-R2"])
	equal(t, 200, result.Job.Index().Rolls["C1-R1"].LengthM)
	equal(t, Balance{Rolls: 1, Runs: 1, Rests: 1, Rewinds: 1, CutKg: 400, ServedKg: 360, ReusableKg: 40, RewoundKg: 600}, result.Balance)
	equal(t, []project.Booking{{
		Roll: "C1", Number: 1, Times: 1, Kg: 400, Delivered: []project.Delivery{{Order: "A", Kg: 360, OpenKg: 1200}},
		Returned: []project.Return{
			{ID: "C1-R1", Width: model.Mm(100), Kg: 40, Count: 1}, {ID: "C1-R2", Width: model.Mm(1000), Kg: 600, Count: 1},
		},
	}}, result.Bookings)
	order := result.Job.Orders[0]
	equal(t, [3]float64{720, 840, 960}, [3]float64{*order.MinWeightKg, order.WeightKg, order.MaxWeightKg})
}

func TestRunByRunEndsAsAllAtOnce(t *testing.T) {
	for count, begun := range map[int]string{1: "C1", 3: "C1-B1"} {
		job := rewindingShop()
		job.Rolls[0].Count = count
		plan := model.NewPlan(job, []model.Cut{runOf(1, 3, 400), runOf(1, 2, 450)}, "")
		first := book(t, job, plan, Pick{0, 1})
		open := first.Plan.Cuts[0]
		roll := first.Job.Index().Rolls[open.Roll]
		if roll.ID != begun || roll.WeightKg != 600 || open.Number != 1 || open.RewindID != "C1-R3" {
			t.Errorf("the open run is %+v, on %+v", open, roll)
		}
		second, once := book(t, first.Job, first.Plan, Pick{0, 1}), book(t, job, plan, All(plan)...)
		equal(t, once.Job, second.Job)
	}
}

func TestAnOrderWithinItsToleranceCloses(t *testing.T) {
	job := rewindingShop()
	result := book(t, job, model.NewPlan(job, []model.Cut{runOf(2, 3, 610)}, ""), Pick{0, 2})
	if b := result.Balance; len(result.Job.Orders) > 0 || b.OrdersDone != 1 || b.ShortKg != 102 {
		t.Errorf("%v remain, after %+v", result.Job.Orders, b)
	}
}

func TestAFillerFallsByWhatItGetsAndOtherwiseStays(t *testing.T) {
	job := rewindingShop()
	job.Orders[0].Optional = true
	job.Orders = append(job.Orders, model.Order{ID: "S", Width: model.Mm(50), WeightKg: 70, Optional: true})
	result := book(t, job, model.NewPlan(job, []model.Cut{cut("C1", 1, 3)}, ""), Pick{0, 1})
	job.Orders[0].WeightKg = 300
	equal(t, job.Orders, result.Job.Orders)
	equal(t, [2]float64{900, 0}, [2]float64{result.Balance.FillerKg, result.Balance.ServedKg})
}

func TestASmallOrderKeepsTheRoomThatItsOpenCutNeeds(t *testing.T) {
	job := shop()
	job.Tolerance, job.Orders[0].MaxWeightKg = model.Tolerance{OverPercent: new(10.0)}, 0
	job.Rolls[0].Count, job.Rolls[1].WeightKg, job.Rolls[1].Width, job.Rolls[1].Count = 1, 100, model.Mm(1000), 1
	job.Orders = append(job.Orders, model.Order{ID: "small", Width: model.Mm(200), WeightKg: 5, Material: "M"})
	small := model.Cut{Roll: "C1", Strips: []model.Strip{{Order: "small", Count: 1}}}
	// The light rest of the first cut makes a light roll the usual one.
	result := book(t, job, model.NewPlan(job, []model.Cut{cut("C2", 1, 1), small}, ""), Pick{0, 1})
	if result.Plan == nil {
		t.Errorf("the open cut was dropped: %v", result.Notes)
	}
}
