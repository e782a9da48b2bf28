package figures

import (
	"fmt"
	"math"
	"strings"

	"slitplan/solver/model"
)

// Comparison sets two plans side by side.
type Comparison struct {
	Measures []Measured
	// Rolls are the stock lines that the plans cut differently.
	Rolls []RollChange
	// Same counts the rolls that both plans cut alike, and Changed the earlier plan's other rolls.
	Same, Changed int
}

// Measured is one figure of both plans. Change is empty where they agree.
type Measured struct {
	Name, Before, After, Change model.Message
	Better, Worse               bool // of the later plan; neither where the figure is no merit
}

// RollChange is a stock line that two plans cut differently.
type RollChange struct {
	ID string
	// Before and After index the Cuts of each plan that the other lacks. One is empty for rolls that were added or dropped.
	Before, After []int
	Count         int // of the rolls that differ
}

// Compare takes the cutting order, locks and numbers for no difference.
func Compare(before, after *Figures) Comparison {
	c := Comparison{Measures: measures(before.Totals, after.Totals)}
	places, counts := map[string]int{}, map[string][2]int{}
	for side, plans := range [][2]*Figures{{before, after}, {after, before}} {
		matches := map[string]int{}
		for _, piece := range plans[1].Pieces {
			matches[plans[1].treatment(piece)] += piece.Times
		}
		for _, piece := range plans[0].Pieces {
			key, id := plans[0].treatment(piece), piece.Roll.ID
			same := min(piece.Times, matches[key])
			if matches[key] -= same; same == piece.Times {
				continue
			}
			if _, listed := places[id]; !listed {
				places[id], c.Rolls = len(c.Rolls), append(c.Rolls, RollChange{ID: id})
			}
			change, count := &c.Rolls[places[id]], counts[id]
			count[side] += piece.Times - same
			counts[id], change.Count = count, max(count[0], count[1])
			if side == 0 {
				change.Before, c.Changed = append(change.Before, piece.Runs...), c.Changed+piece.Times-same
			} else {
				change.After = append(change.After, piece.Runs...)
			}
		}
	}
	c.Same = before.Totals.Rolls - c.Changed
	return c
}

// treatment is equal for rolls of one stock line that get the same runs.
func (f *Figures) treatment(piece Piece) string {
	runs := make([]string, len(piece.Runs))
	for i, run := range piece.Runs {
		cut := f.Plan.Cuts[run]
		cut.RunKg = math.Round(f.Cuts[run].RunKg*1000) / 1000
		runs[i] = cut.Identity()
	}
	return strings.Join(runs, "\n")
}

func measures(before, after Totals) []Measured {
	const less, neither, more = -1.0, 0.0, 1.0 // which is better
	kg := func(value float64) fmt.Stringer { return model.Kg(value) }
	number := func(value float64) fmt.Stringer { return model.Number(math.Round(value*100) / 100) }
	share := func(value float64) fmt.Stringer { return percent(value) }
	var list []Measured
	add := func(name model.Message, before, after float64, show func(float64) fmt.Stringer, better float64) {
		if before < model.ToleranceKg && after < model.ToleranceKg {
			return
		}
		m := Measured{Name: name, Before: model.Say("{0}", show(before)), After: model.Say("{0}", show(after))}
		if change := show(math.Abs(after - before)); change.String() != show(0).String() {
			m.Change, m.Better, m.Worse = model.Say("+{0}", change), better*(after-before) > 0, better*(after-before) < 0
			if after < before {
				m.Change = model.Say("−{0}", change)
			}
		}
		list = append(list, m)
	}
	add(model.Say("Missing"), before.MissingKg, after.MissingKg, kg, less)
	add(model.Say("Rolls"), float64(before.Rolls), float64(after.Rolls), number, less)
	add(model.Say("Set-ups"), float64(before.Setups), float64(after.Setups), number, less)
	add(model.Say("Stops"), float64(before.Stops), float64(after.Stops), number, less)
	add(model.Say("Cut in all"), before.CutKg, after.CutKg, kg, neither)
	add(model.Say("To orders"), before.ServedKg, after.ServedKg, kg, more)
	add(model.Say("Over-delivery"), before.OverKg, after.OverKg, kg, less)
	add(model.Say("Fillers"), before.FillerKg, after.FillerKg, kg, neither)
	add(model.Say("Substitutions"), before.SubstituteKg, after.SubstituteKg, kg, less)
	add(model.Say("Back to stock"), before.ReusableKg, after.ReusableKg, kg, neither)
	add(model.Say("Rewound"), before.RewoundKg, after.RewoundKg, kg, neither)
	add(model.Say("Scrap"), before.ScrapKg, after.ScrapKg, kg, less)
	add(model.Say("Lost"), before.LostKg, after.LostKg, kg, less)
	add(model.Say("Yield"), before.Yield, after.Yield, share, more)
	add(model.Say("Cost of the rolls"), before.Cost, after.Cost, number, less)
	return list
}
