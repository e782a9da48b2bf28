package operation

import (
	"cmp"
	"slices"

	"slitplan/app/figures"
	"slitplan/app/internal/cutlist"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// Earlier returns the plan with its printed numbers written in, for a search to go on from; nil without a plan.
func (w Work) Earlier() *model.Plan {
	if w.Plan == nil {
		return nil
	}
	plan := *w.Plan.Plan
	plan.Cuts = w.Plan.NumberedCuts()
	return &plan
}

// Numbered is Earlier for a plan from elsewhere, whose job is not known. If its cuts do not fit this job, only its rolls get numbers.
func (w Work) Numbered(earlier *model.Plan) *model.Plan {
	plan := earlier.Clone()
	job := withLocksOf(w.Job, nil)
	if measured, err := measure(job, cutlist.Plan(job, plan.Cuts, plan.Objective, nil)); err == nil {
		plan.Cuts = measured.NumberedCuts()
		return plan
	}
	last := highest(plan.Cuts).Roll
	for _, runs := range cutlist.Pieces(plan.Cuts) {
		if plan.Cuts[runs[0]].Number == 0 {
			for _, i := range runs {
				plan.Cuts[i].Number = last + 1
			}
			last += plan.Cuts[runs[0]].Quantity()
		}
	}
	return plan
}

// highest returns the highest numbers that cuts state. Of labels that is the first of a cut.
func highest(cuts []model.Cut) (last project.Numbers) {
	for _, cut := range cuts {
		if cut.Number > 0 {
			last.Roll = max(last.Roll, cut.Number+cut.Quantity()-1)
		}
		last.Setup, last.Label = max(last.Setup, cut.SetupNumber), max(last.Label, cut.LabelNumber)
	}
	return last
}

func higher(a, b project.Numbers) project.Numbers {
	return project.Numbers{Roll: max(a.Roll, b.Roll), Setup: max(a.Setup, b.Setup), Label: max(a.Label, b.Label)}
}

// lastNumbers returns the highest numbers that the plan has, or once had.
func (w Work) lastNumbers() project.Numbers {
	if w.Plan == nil {
		return w.History.Retired
	}
	last := higher(w.History.Retired, highest(w.Plan.NumberedCuts()))
	for _, cut := range w.Plan.Cuts {
		last.Label = max(last.Label, cut.Label+cut.Times*cut.Labels-1)
	}
	return last
}

// numberFresh returns the cuts of a plan with numbers for those that state none: the lowest free ones above the retired.
func numberFresh(plan *figures.Figures, retired project.Numbers) []model.Cut {
	cuts := plan.Plan.Clone().Cuts
	rolls, setups, labels := counter{last: retired.Roll}, counter{last: retired.Setup}, counter{last: retired.Label}
	setupNumbers := make([]int, len(plan.Setups))
	for i, cut := range cuts {
		measured := &plan.Cuts[i]
		rolls.hold(cut.Number, measured.Times)
		setups.hold(cut.SetupNumber, 1)
		labels.hold(cut.LabelNumber, measured.Times*measured.Labels)
		setupNumbers[measured.Setup] = max(setupNumbers[measured.Setup], cut.SetupNumber)
	}
	for i := range cuts {
		cut, measured := &cuts[i], &plan.Cuts[i]
		if cut.Number == 0 && measured.Step == 1 {
			cut.Number = rolls.next(measured.Times)
		}
		cut.Number = cuts[plan.Pieces[measured.Piece].Runs[0]].Number
		if setupNumbers[measured.Setup] == 0 {
			setupNumbers[measured.Setup] = setups.next(1)
		}
		if cut.SetupNumber = setupNumbers[measured.Setup]; cut.LabelNumber == 0 {
			cut.LabelNumber = labels.next(measured.Times * measured.Labels)
		}
	}
	return cuts
}

// counter gives rising numbers, and passes over those that are held.
type counter struct {
	last   int
	held   []Span
	sorted bool
}

func (c *counter) hold(first, count int) {
	if first > 0 {
		c.held = append(c.held, Span{first, first + count - 1})
	}
}

func (c *counter) next(count int) (first int) {
	if !c.sorted {
		slices.SortFunc(c.held, func(a, b Span) int { return cmp.Compare(a.First, b.First) })
		c.sorted = true
	}
	for len(c.held) > 0 && c.held[0].First <= c.last+count {
		c.last, c.held = max(c.last, c.held[0].Last), c.held[1:]
	}
	c.last += count
	return c.last - count + 1
}

func clearNumbers(cut *model.Cut) { cut.Number, cut.SetupNumber, cut.LabelNumber = 0, 0, 0 }

// Renumber numbers the rolls, the set-ups and the labels from 1 again, in cutting order.
func (w Work) Renumber() (Work, error) {
	plan := w.Plan.Plan.Clone()
	for i := range plan.Cuts {
		clearNumbers(&plan.Cuts[i])
	}
	w.History.Retired = project.Numbers{}
	return w.revised(plan, false)
}

// Move puts cuts, each with all runs on its rolls, before another cut in the cutting order, or with len(Cuts) at its end.
// They keep their numbers. It returns their new indices.
func (w Work) Move(cuts []int, before int) (_ Work, moved []int, err error) {
	plan := w.Earlier()
	chosen := cutlist.Whole(plan.Cuts, cuts)
	if before = max(before, 0); before < len(plan.Cuts) {
		before = w.Plan.Pieces[w.Plan.Cuts[before].Piece].Runs[0] // not between two runs of a roll
	}
	var ahead, behind []int
	for i := range plan.Cuts {
		switch _, isChosen := slices.BinarySearch(chosen, i); {
		case isChosen:
		case i < before:
			ahead = append(ahead, i)
		default:
			behind = append(behind, i)
		}
	}
	for k := range chosen {
		moved = append(moved, len(ahead)+k)
	}
	order := slices.Concat(ahead, chosen, behind)
	if slices.IsSorted(order) {
		return w, moved, nil
	}
	plan.Cuts = pick(plan.Cuts, order)
	w, err = w.revised(plan, false)
	return w, moved, err
}
