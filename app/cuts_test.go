package app

import (
	"slices"
	"testing"

	"slitplan/app/booking"
	"slitplan/solver/model"
)

func TestFreeingALockDropsOnlyAProofThatNeededIt(t *testing.T) {
	b := withSmallPlan(t)
	b.must(b.Lock(1, true))
	b.must(b.Lock(1, false))
	if b.Plan().Plan.Status != model.Optimal || b.Job().Locked != nil {
		t.Errorf("status %v, locks %v", b.Plan().Plan.Status, b.Job().Locked)
	}
	b.must(b.Lock(1, true))
	b.must(b.await(b.Solve))
	b.must(b.UnlockAll())
	if b.Plan().Plan.Status != model.Feasible || b.Plan().Totals.GapKnown || b.Outdated() {
		t.Errorf("the plan is %+v", b.Plan().Plan)
	}
}

func TestAReviewNamesEveryBrokenRuleAtOnce(t *testing.T) {
	b := withSmallJob(t, Config{Solve: solveSmallJob})
	b.set(model.TableOrders, 1, model.FieldMaxWeight, "500")
	b.must(b.await(b.Solve))
	draft := model.Cut{Roll: "C2", Times: 2, Strips: []model.Strip{{Order: "B", Count: 5}}}
	review := b.ReviewCut(1, draft)
	var broken []model.Field
	for _, fault := range review.Faults {
		broken = append(broken, fault.Field)
	}
	want := []model.Field{model.FieldMaxStrips, model.FieldWidth, model.FieldCount, model.FieldMaxWeight}
	if !slices.Equal(broken, want) || review.Lockable {
		t.Errorf("the review is %v", review.Faults)
	}
	if before := b.Plan(); b.ReplaceCut(1, draft) == nil || b.Plan() != before {
		t.Error("the faulty layout entered the plan")
	}
	draft.Strips[0].Count = 1 << 60
	if len(b.ReviewCut(1, draft).Faults) != 1 {
		t.Error("an absurd count was measured")
	}
}

func TestAnEditedLayoutIsLockedAndLeavesOrdersShortInTheOpen(t *testing.T) {
	b := withSmallPlan(t)
	draft := model.Cut{Roll: "C2", Strips: []model.Strip{{Order: "B", Count: 1}}}
	if review := b.ReviewCut(1, draft); len(review.Faults) > 0 || len(review.Short) != 1 || review.Short[0].MissingKg != 200 {
		t.Fatalf("the review is %+v", review)
	}
	b.must(b.ReplaceCut(1, draft))
	if plan := b.Plan(); plan.Plan.Status != model.Partial || !plan.Cuts[1].Locked || len(b.Job().Locked) != 1 || b.Outdated() {
		t.Errorf("the plan is %+v", plan.Plan)
	}
}

func TestBookingSomeRollsKeepsTheOthersPlannedAndCanBeUndone(t *testing.T) {
	b := withSmallPlan(t)
	_, err := b.Book([]booking.Pick{{Cut: 0, Times: 1}})
	b.must(err)
	if job := b.Job(); job.Index().Rolls["C1"] != nil || job.Index().Rolls["C1-R1"] == nil || len(b.Plan().Cuts) != 1 || b.Outdated() {
		t.Errorf("the stock is %v, and the plan %v", job.Rolls, b.Plan().Plan)
	}
	if b.Undo(); b.Job().Index().Rolls["C1"] == nil || len(b.Plan().Cuts) != 2 {
		t.Error("undo did not bring the roll back")
	}
	b.set(model.TableStock, 0, model.FieldWidth, "100")
	if _, err := b.Book(booking.All(b.Plan().Plan)); err == nil {
		t.Error("an out-of-date plan was booked")
	}
}
