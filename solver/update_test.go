package solver_test

import (
	"reflect"
	"slices"
	"testing"

	"slitplan/solver"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

func updated(t *testing.T, job *model.Job, earlier *model.Plan) *model.Plan {
	t.Helper()
	return solve(t, job, solver.Options{Steps: 600, Threads: 1, Objective: earlier.Objective, Start: earlier, Update: true})
}

// gone lists the earlier cuts that are not in the plan exactly as they were.
func gone(earlier, plan *model.Plan) []model.Cut {
	return slices.DeleteFunc(slices.Clone(earlier.Cuts), func(cut model.Cut) bool {
		return slices.ContainsFunc(plan.Cuts, func(other model.Cut) bool { return reflect.DeepEqual(cut, other) })
	})
}

func twoMaterials(t *testing.T) (*model.Job, *model.Plan) {
	t.Helper()
	job := plain(5)
	for i := range job.Rolls {
		job.Rolls[i].Material = string(rune('a' + i%2))
	}
	for i := range job.Orders {
		job.Orders[i].Material, job.Orders[i].WeightKg = string(rune('a'+i%2)), job.Orders[i].WeightKg/2
	}
	plan := solve(t, job, solver.Options{Steps: 300, Threads: 1})
	for i := range plan.Cuts {
		plan.Cuts[i].Number = 100 + i
	}
	return job, plan
}

func TestAnUpdateWithoutAChangeKeepsEveryCut(t *testing.T) {
	t.Parallel()
	job, earlier := twoMaterials(t)
	if plan := updated(t, job, earlier); !reflect.DeepEqual(plan.Cuts, earlier.Cuts) || plan.Ended != model.EndedByNoGain {
		t.Errorf("it ended by %s and changed %+v", plan.Ended, gone(earlier, plan))
	}
}

func TestARushOrderDisturbsFewRollsOfItsOwnMaterial(t *testing.T) {
	t.Parallel()
	job, earlier := twoMaterials(t)
	job.Orders = append(job.Orders, model.Order{ID: "Rush", Width: model.Mm(77), WeightKg: 400, Material: "a"})
	plan, rolls := updated(t, job, earlier), job.Index().Rolls
	changed := gone(earlier, plan)
	if plan.Status == model.Partial || len(changed) > 2 ||
		slices.ContainsFunc(changed, func(c model.Cut) bool { return rolls[c.Roll].Material != "a" }) {
		t.Errorf("the plan is %s, and changed %+v", plan.Status, changed)
	}
}

func TestAnUpdateReplacesOnlyWhatAChangeBreaks(t *testing.T) {
	t.Parallel()
	job, earlier := twoMaterials(t)
	broken := earlier.Cuts[3]
	job.Rolls = slices.DeleteFunc(job.Rolls, func(roll model.Roll) bool { return roll.ID == broken.Roll })
	plan := updated(t, job, earlier)
	if changed := gone(earlier, plan); plan.Status == model.Partial || len(changed) > 3 {
		t.Errorf("the plan is %s, and changed %+v", plan.Status, changed)
	}
}

func TestAnUpdateFreesARollWhenTheStockIsUsedUp(t *testing.T) {
	job := parse(t, `"rolls": [{mm: 1000, kg: 1000}, {mm: 900, kg: 900}], "orders": [{mm: 950, kg: 950}, {mm: 500, kg: 500}]`)
	earlier := solve(t, job, brief)
	job.Orders = append(job.Orders, model.Order{ID: "Rush", Width: model.Mm(300), WeightKg: 300})
	plan := updated(t, job, earlier)
	if changed := gone(earlier, plan); plan.Status == model.Partial || len(changed) != 1 || changed[0].Roll != "R2" {
		t.Errorf("the plan is %s, and changed %+v", plan.Status, changed)
	}
}

func TestUpdatesOfRandomChangesAreValidAndKeepTheLocks(t *testing.T) {
	t.Parallel()
	for seed := range uint64(8) {
		job := testjob.RandomShop(seed, mediumShop)
		earlier := solve(t, job, solver.Options{Steps: 50, Threads: 1, Objective: testjob.ShopObjective(seed)})
		job.Groups = nil
		for i := range job.Orders {
			job.Orders[i].Group = ""
		}
		pieces := job.Index().Pieces(earlier.Cuts)
		for _, i := range pieces[0].Runs {
			job.Locked = append(job.Locked, earlier.Cuts[i])
		}
		locked := job.Tally(job.Locked)
		for i := range job.Orders {
			if order := &job.Orders[i]; locked.MadeKg[order.ID] == 0 && i%3 == int(seed%3) {
				order.WeightKg, order.MaxWeightKg, order.MinWeightKg, order.Excluded = order.WeightKg/2, order.WeightKg*0.7, nil, i%2 == 0
			}
		}
		if last := pieces[len(pieces)-1].Roll; locked.Taken[last.ID] == 0 {
			last.WeightKg *= 0.9
		}
		plan := updated(t, job, earlier)
		if got := job.Tally(slices.DeleteFunc(plan.Cuts,
			func(cut model.Cut) bool { return !cut.Locked })); got.WeightKg < locked.WeightKg-1e-6 {
			t.Errorf("seed %d: %v kg are marked as locked, want %v", seed, got.WeightKg, locked.WeightKg)
		}
	}
}
