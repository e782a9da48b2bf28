package figures

import (
	"iter"
	"math"

	"slitplan/solver/model"
)

// Cut is the geometry and the weights of one roll of a model.Cut. From the reference edge it holds:
// trim, the runs of strips with a kerf between any two strips, the rest, trim.
// Roll.WeightKg = StripsKg + ReusableKg + ScrapKg.
type Cut struct {
	Roll         *model.Roll
	Rules        model.RollRules
	Times, Parts int // both at least 1
	Locked       bool
	Setup        int // index in Figures.Setups
	Runs         []Run
	Strips       int
	RestStart    model.Width
	Rest         model.Width // negative when the strips do not fit
	Reusable     bool
	// RestID names the stock line of Times × Parts coils, each of RestCoilKg, that a reusable rest becomes.
	RestID                        string
	RestCoilKg                    float64
	StripsKg, ReusableKg, ScrapKg float64
}

// Run is neighbouring strips of one order.
type Run struct {
	Order   *model.Order
	Count   int
	Start   model.Width // of the first strip, from the reference edge
	Pitch   model.Width // from one strip's start to the next
	StripKg float64     // of one strip over the whole length
	CoilKg  float64     // of one finished coil: StripKg over Cut.Parts
}

// Measure works out one cut, valid or not. Its roll and orders must be in the index.
func Measure(job *model.Job, index model.Index, planned model.Cut) Cut {
	roll := index.Rolls[planned.Roll]
	cut := Cut{Roll: roll, Rules: job.RulesFor(roll), Times: planned.Quantity(), Parts: max(planned.Parts, 1), Locked: planned.Locked}
	position, stripsWidth := cut.Rules.EdgeTrim, model.Width(0)
	for _, strip := range planned.Strips {
		order := index.Orders[strip.Order]
		kg, pitch := roll.KgOf(order.Width), order.Width+cut.Rules.Kerf
		if last := len(cut.Runs) - 1; last >= 0 && cut.Runs[last].Order == order {
			cut.Runs[last].Count += strip.Count
		} else {
			cut.Runs = append(cut.Runs, Run{order, strip.Count, position, pitch, kg, kg / float64(cut.Parts)})
		}
		position += pitch * model.Width(strip.Count)
		stripsWidth += order.Width * model.Width(strip.Count)
		cut.Strips += strip.Count
	}
	cut.Rest = cut.Rules.RestOf(roll.Width, stripsWidth, max(cut.Strips, 1))
	cut.RestStart = roll.Width - cut.Rules.EdgeTrim - cut.Rest
	cut.StripsKg = roll.KgOf(stripsWidth)
	if cut.Reusable = cut.Rules.Reuses(cut.Rest); cut.Reusable {
		// Stock is kept in whole grams; the fraction counts as scrap, so that the mass balances.
		cut.RestCoilKg = math.Floor(roll.KgOf(cut.Rest)/float64(cut.Parts)*1000+1e-6) / 1000
		cut.RestID, cut.ReusableKg = planned.RestID, cut.RestCoilKg*float64(cut.Parts)
	}
	cut.ScrapKg = max(0, roll.WeightKg-cut.StripsKg-cut.ReusableKg)
	return cut
}

// Knives yields the position of each knife from the reference edge, in rising order.
// With a kerf, a position between two strips is the kerf's near side. A rest that is scrap
// runs off with the far trim, so no knife parts the two.
func (c *Cut) Knives() iter.Seq[model.Width] {
	return func(yield func(model.Width) bool) {
		if c.Rules.EdgeTrim > 0 && !yield(c.Rules.EdgeTrim) {
			return
		}
		for _, run := range c.Runs {
			for i := range run.Count {
				end := run.Start + model.Width(i)*run.Pitch + run.Order.Width
				if end < c.Roll.Width && !yield(end) {
					return
				}
			}
		}
		if c.Reusable && c.Rules.EdgeTrim > 0 {
			yield(c.Roll.Width - c.Rules.EdgeTrim)
		}
	}
}
