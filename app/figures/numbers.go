package figures

import (
	"cmp"
	"slices"

	"slitplan/solver/model"
)

// NumberedCuts returns a copy of the plan's cuts with the numbers and stock ids that are printed written in.
// A plan made of them keeps those, whichever cuts are booked, moved or added.
func (f *Figures) NumberedCuts() []model.Cut {
	cuts := f.Plan.Clone().Cuts
	for i := range cuts {
		cut := &f.Cuts[i]
		cuts[i].Number, cuts[i].SetupNumber, cuts[i].LabelNumber = cut.Number, f.Setups[cut.Setup].Number, cut.Label
		if cuts[i].RestID = cut.RestID; cut.Next < 0 {
			cuts[i].RewindID = f.Pieces[cut.Piece].RewindID
		}
	}
	return cuts
}

func (f *Figures) addNumbers() {
	rolls, labels := make([]numberRange, len(f.Pieces)), make([]numberRange, len(f.Cuts))
	for i := range f.Cuts {
		cut, planned := &f.Cuts[i], &f.Plan.Cuts[i]
		rolls[cut.Piece] = numberRange{cmp.Or(rolls[cut.Piece].first, planned.Number), cut.Times}
		labels[i] = numberRange{planned.LabelNumber, cut.Times * cut.Labels}
	}
	settle(rolls)
	settle(labels)
	for i := range f.Cuts {
		cut := &f.Cuts[i]
		cut.Number, cut.Label = rolls[cut.Piece].first, labels[i].first
		f.Pieces[cut.Piece].Number = cut.Number
	}
	f.numberSetups()
}

// numberRange is count numbers from first, which is 0 until they are given.
type numberRange struct{ first, count int }

// settle keeps each stated range that overlaps no lower one, and gives the others numbers above all that were stated.
func settle(ranges []numberRange) {
	var stated []*numberRange
	for i := range ranges {
		if ranges[i].first > 0 {
			stated = append(stated, &ranges[i])
		}
	}
	slices.SortStableFunc(stated, func(a, b *numberRange) int { return cmp.Compare(a.first, b.first) })
	free := 1
	for i, r := range stated {
		// A range that has grown into the next one gives way, since that one has not changed.
		next := slices.IndexFunc(stated[i:], func(other *numberRange) bool { return other.first > r.first })
		if r.first < free || next > 0 && stated[i+next].first < r.first+r.count {
			r.first = 0
		} else {
			free = r.first + r.count
		}
	}
	for i := range ranges {
		if ranges[i].first <= 0 {
			ranges[i].first, free = free, free+ranges[i].count
		}
	}
}

// numberSetups lets two set-ups share a stated number only when they are one layout that was moved apart.
func (f *Figures) numberSetups() {
	layouts, highest := map[int]string{}, 0
	for i := range f.Setups {
		if setup := &f.Setups[i]; setup.Number > 0 {
			key := f.setupKey(setup.First)
			if layouts[setup.Number] = cmp.Or(layouts[setup.Number], key); layouts[setup.Number] != key {
				setup.Number = 0
			}
			highest = max(highest, setup.Number)
		}
	}
	for i := range f.Setups {
		if f.Setups[i].Number == 0 {
			highest++
			f.Setups[i].Number = highest
		}
	}
}

// NumberedByPlace reports whether rolls, set-ups and labels all count from 1 in cutting order, as in a fresh plan.
func (f *Figures) NumberedByPlace() bool {
	roll, label := 1, 1
	for i := range f.Cuts {
		cut := &f.Cuts[i]
		if cut.Step == 1 && cut.Number != roll || cut.Label != label || f.Setups[cut.Setup].Number != cut.Setup+1 {
			return false
		}
		if label += cut.Times * cut.Labels; cut.Step == 1 {
			roll += cut.Times
		}
	}
	return true
}
