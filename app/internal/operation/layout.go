package operation

import (
	"math"
	"slices"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

// Review is the verdict on a layout edited by hand; see app.Review.
type Review struct {
	Cut      figures.Cut
	Faults   model.Faults
	Short    []model.Unmet
	Lockable bool
}

// ReviewCut checks the plan with one of its cuts replaced by the draft, and changes nothing.
func (w Work) ReviewCut(cut int, draft model.Cut) Review {
	if refused := miscounted(draft); refused != nil {
		return Review{Cut: w.Plan.Cuts[cut], Faults: refused}
	}
	plan, short := w.planWith(cut, draft)
	job := withLocksOf(w.Plan.Job, plan.Cuts)
	return Review{
		Cut: figures.Measure(job, job.Index(), plan.Cuts[cut]), Short: short,
		Faults: model.Check(withLocksOf(job, nil), plan), Lockable: len(model.Validate(job)) == 0,
	}
}

// miscounted refuses counts that the draft could not even be measured with.
func miscounted(draft model.Cut) model.Faults {
	bad := func(strip model.Strip) bool { return strip.Count < 1 || strip.Count > model.MaxStripsARoll }
	if draft.Times >= 0 && draft.Times <= model.MaxCount && !slices.ContainsFunc(draft.Strips, bad) {
		return nil
	}
	message := model.Say("Enter a whole number from {0} to {1}.", model.Number(1), model.Number(model.MaxStripsARoll))
	return model.Faults{{Table: model.TablePlan, Row: -1, Message: message}}
}

// ReplaceCut puts a draft without faults into the plan, locked.
func (w Work) ReplaceCut(cut int, draft model.Cut) (Work, error) {
	plan, _ := w.planWith(cut, draft)
	return w.revised(plan, w.Plan.Cuts[cut].Locked)
}

// LockDraft locks a Lockable draft in the place of a cut. The plan is then out of date, until the next search.
func (w Work) LockDraft(cut int, draft model.Cut) Work {
	plan, _ := w.planWith(cut, draft)
	w.Job = withLocksOf(w.Job, plan.Cuts)
	return w.Settled()
}

func (w Work) planWith(cut int, draft model.Cut) (plan *model.Plan, short []model.Unmet) {
	old := w.Plan.Plan
	plan = model.NewPlan(w.Plan.Job, w.cutsWith(cut, draft), old.Objective)
	if old.Status != model.Partial {
		plan.LowerBoundKg, plan.ObjectiveBound = min(old.LowerBoundKg, plan.WeightKg), min(old.ObjectiveBound, plan.ObjectiveValue)
	}
	before := map[string]model.Unmet{}
	for _, line := range old.Unmet {
		before[line.Order] = line
	}
	for i, line := range plan.Unmet {
		if was := before[line.Order]; math.Abs(was.MissingKg-line.MissingKg) <= model.ToleranceKg && was.Order != "" {
			plan.Unmet[i] = was
		} else if line.MissingKg > was.MissingKg {
			short = append(short, line)
		}
	}
	return plan, short
}

// cutsWith gives the draft the place and the numbers of the cut, and locks it with the other runs on its rolls.
func (w Work) cutsWith(cut int, draft model.Cut) []model.Cut {
	cuts, measured := w.Plan.NumberedCuts(), &w.Plan.Cuts[cut]
	old := cuts[cut]
	draft.Number, draft.SetupNumber, draft.LabelNumber, draft.Piece, draft.Locked = old.Number, old.SetupNumber, old.LabelNumber, 0, true
	if len(w.Plan.CutsOf(measured.Setup)) > 1 {
		draft.SetupNumber = 0 // the others keep it
	}
	if draft.Roll == old.Roll {
		draft.Piece = old.Piece
		for _, run := range w.Plan.Pieces[measured.Piece].Runs {
			cuts[run].Times, cuts[run].Locked = draft.Times, true
		}
	} else if measured.Steps > 1 {
		draft.Number = 0
	}
	cuts[cut] = draft
	return cuts
}
