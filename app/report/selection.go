package report

import (
	"cmp"
	"slices"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

// Selection picks the rolls to print. They keep the numbers and barcodes that they have in the whole plan.
type Selection struct {
	Cuts    []int  // indices in the plan's cuts; nil is all
	Machine string // "" is all
}

// cutsOf lists the cuts that are picked, machine by machine. A nil Selection picks all.
func (s *Selection) cutsOf(f *figures.Figures) []int {
	only := cmp.Or(s, &Selection{})
	picked, places := slices.Sorted(slices.Values(only.Cuts)), map[string]int{}
	var cuts []int
	for i := range f.Cuts {
		_, found := slices.BinarySearch(picked, i)
		if (found || only.Cuts == nil) && (only.Machine == "" || only.Machine == f.Cuts[i].Machine) {
			cuts = append(cuts, i)
		}
	}
	for i, setup := range slices.Backward(f.Setups) {
		places[setup.Machine] = i
	}
	slices.SortStableFunc(cuts, func(a, b int) int { return cmp.Compare(places[f.Cuts[a].Machine], places[f.Cuts[b].Machine]) })
	return cuts
}

func (p printout) checkSelection() error {
	if p.only == nil {
		return nil
	}
	for _, cut := range p.only.Cuts {
		if cut < 0 || cut >= len(p.Cuts) {
			return refusal(model.Say("There is no cut {0}: the plan has {1}.", model.Number(cut+1), model.Number(len(p.Cuts))))
		}
	}
	switch {
	case len(p.chosen) > 0:
		return nil
	case p.only.Machine != "":
		return refusal(model.Say("There is nothing to print for slitter {0}. Check its name, or choose other rolls.",
			model.Text(p.only.Machine)))
	}
	return refusal(model.Say("There is nothing to print. Choose some rolls."))
}

// extract says how much of the plan is printed.
func (p printout) extract() string {
	rolls, counted := 0, map[int]bool{}
	for _, i := range p.chosen {
		if cut := &p.Cuts[i]; !counted[cut.Piece] {
			counted[cut.Piece], rolls = true, rolls+cut.Times
		}
	}
	return join(p.T("Extract"), p.slitter(p.only.Machine), p.T("Rolls: {0} of {1}", model.Number(rolls), model.Number(p.Totals.Rolls)))
}
