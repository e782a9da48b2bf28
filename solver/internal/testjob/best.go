package testjob

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/model"
)

// Merit is how a plan ranks, most important first.
type Merit struct {
	MissingKg [3]float64 // at priority 1, 2 and none
	Value     float64    // with the price of set-ups
	Layouts   float64
	ScrapKg   float64
	NotFirst  float64 // minus the rolls cut that are to be used first
}

// Rate returns the merit of cuts.
func Rate(job *model.Job, cuts []model.Cut, objective model.Objective, setupKg float64) Merit {
	tally, index, layouts := job.Tally(cuts), job.Index(), map[string]bool{}
	merit := Merit{ScrapKg: tally.WeightKg - tally.ReusableKg}
	for i := range job.Orders {
		order := &job.Orders[i]
		merit.MissingKg[(order.Priority+2)%3] += tally.MissingKg(order)
		merit.ScrapKg -= tally.MadeKg[order.ID]
	}
	for _, cut := range cuts {
		strips := slices.SortedFunc(slices.Values(cut.Strips), func(a, b model.Strip) int { return cmp.Compare(a.Order, b.Order) })
		if layouts[job.LayoutKey(index.Rolls[cut.Roll], strips)] = true; index.Rolls[cut.Roll].UseFirst {
			merit.NotFirst -= float64(cut.Quantity())
		}
	}
	merit.Layouts = float64(len(layouts))
	merit.Value = tally.Value(objective) + setupKg*merit.Layouts
	return merit
}

// Compare ranks by the first so many criteria: 4 stops after the value, and 7 takes all.
func (m Merit) Compare(other Merit, criteria int) int {
	list := func(m Merit) []float64 {
		return append(m.MissingKg[:], m.Value, m.Layouts, m.ScrapKg, m.NotFirst)[:criteria]
	}
	return slices.CompareFunc(list(m), list(other), func(a, b float64) int {
		if math.Abs(a-b) < 1e-5 {
			return 0
		}
		return cmp.Compare(a, b)
	})
}

// Best tries every layout on every roll that is not locked. It reports false when no plan passes model.Check,
// or when there are more than mostPlans to try.
func Best(job *model.Job, objective model.Objective, setupKg float64, mostPlans int) (best Merit, found bool) {
	var choices [][]model.Cut
	plans, taken := 1, job.Tally(job.Locked).Taken
	for i := range job.Rolls {
		roll := &job.Rolls[i]
		for range roll.Quantity() - taken[roll.ID] {
			if layouts := Layouts(job, roll); !roll.Excluded {
				choices, plans = append(choices, layouts), min(plans*(len(layouts)+1), mostPlans+1)
			}
		}
	}
	if plans > mostPlans {
		return best, false
	}
	var try func(cuts []model.Cut, roll int)
	try = func(cuts []model.Cut, roll int) {
		if roll == len(choices) {
			merit := Rate(job, cuts, objective, setupKg)
			if (!found || merit.Compare(best, 7) < 0) && len(model.Check(job, model.NewPlan(job, cuts, objective))) == 0 {
				best, found = merit, true
			}
			return
		}
		try(cuts, roll+1)
		for _, cut := range choices[roll] {
			try(append(cuts, cut), roll+1)
		}
	}
	try(slices.Clone(job.Locked), 0)
	return best, found
}

// Layouts lists every cut of one roll that keeps its rest and knife rules.
func Layouts(job *model.Job, roll *model.Roll) (cuts []model.Cut) {
	rules := job.RulesFor(roll)
	var extend func(strips []model.Strip, first int, width model.Width, count int)
	extend = func(strips []model.Strip, first int, width model.Width, count int) {
		if count > 0 && rules.Allows(rules.RestOf(roll.Width, width, count)) && count <= cmp.Or(rules.MaxStrips, count) {
			cuts = append(cuts, model.Cut{Roll: roll.ID, Times: 1, Strips: slices.Clone(strips)})
		}
		for i := first; i < len(job.Orders); i++ {
			order := &job.Orders[i]
			for n := 1; order.Material == roll.Material && width+model.Width(n)*order.Width <= roll.Width; n++ {
				extend(append(strips, model.Strip{Order: order.ID, Count: n}), i+1, width+model.Width(n)*order.Width, count+n)
			}
		}
	}
	extend(nil, 0, 0, 0)
	return cuts
}
