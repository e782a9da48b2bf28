package figures

import (
	"cmp"
	"iter"
	"math"

	"slitplan/solver/model"
)

// Cut is the geometry and the weights of a model.Cut on one of its rolls. From the reference edge it holds:
// trim, the strips with a kerf between any two, the rest, trim.
// RunKg = StripsKg + ReusableKg + ScrapKg. Lengths and diameters are 0 where they are unknown.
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
	RestDiameter                  model.Width
	StripsKg, ReusableKg, ScrapKg float64

	Machine     string
	Due         model.Date // the earliest of its orders, fillers aside
	RunKg, RunM float64    // at the roll's full width
	CoilM       float64    // of one part
	// The run covers this stretch, counted from the roll's outer end.
	StartKg, StopKg, StartM, StopM float64
	// Stops is set when the run ends before the roll does.
	Stops bool
	// It is run Step of Steps on its rolls, from 1. Next is the index in Figures.Cuts of the run that follows there, or -1.
	Step, Steps, Next int
	Piece             int // index in Figures.Pieces
	// Number is that of its first roll. Runs on one roll share it.
	Number int
	// Label is the number of its first label, and Labels how many each of its rolls needs.
	Label, Labels int
}

// Run is neighbouring strips of one order.
type Run struct {
	Order   *model.Order
	Count   int
	Start   model.Width // of the first strip, from the reference edge
	Pitch   model.Width // from one strip's start to the next
	StripKg float64     // of one strip over the cut's length
	CoilKg  float64     // of one finished coil: StripKg over Cut.Parts
	// Diameter is that of a finished coil on Core, which is the order's core or else the roll's.
	Diameter, Core model.Width
	Filler         bool
	Substitute     bool // the roll's material is not the order's own
	Customer       string
}

// Measure works out one cut, valid or not, as if it were the first on its roll. Its roll and orders must be in the index.
func Measure(job *model.Job, index model.Index, planned model.Cut) Cut {
	roll := index.Rolls[planned.Roll]
	cut := Cut{
		Roll: roll, Times: planned.Quantity(), Parts: max(planned.Parts, 1), Locked: planned.Locked, Machine: planned.Machine,
		RunKg: planned.Kg(roll), RunM: metresOf(job, roll, planned.Kg(roll)), Step: 1, Steps: 1, Next: -1,
	}
	cut.Rules, _ = job.RulesOn(roll, planned.Machine)
	cut.CoilM, cut.StopKg, cut.StopM = cut.RunM/float64(cut.Parts), cut.RunKg, cut.RunM
	cut.Stops = roll.WeightKg-cut.RunKg > model.ToleranceKg
	stripsWidth := cut.addStrips(job, index, &planned)
	cut.Rest = cut.Rules.RestOf(roll.Width, stripsWidth, max(cut.Strips, 1))
	cut.RestStart = roll.Width - cut.Rules.EdgeTrim - cut.Rest
	cut.StripsKg = cut.KgOf(stripsWidth)
	if cut.Reusable = cut.Rules.Reuses(cut.Rest); cut.Reusable {
		// Stock is kept in whole grams; the fraction counts as scrap, so that the mass balances.
		cut.RestCoilKg = math.Floor(cut.KgOf(cut.Rest)/float64(cut.Parts)*1000+1e-6) / 1000
		cut.RestID, cut.ReusableKg = planned.RestID, cut.RestCoilKg*float64(cut.Parts)
		cut.RestDiameter = diameter(job, roll, cut.RunKg/float64(cut.Parts), roll.Core)
	}
	cut.ScrapKg = max(0, cut.RunKg-cut.StripsKg-cut.ReusableKg)
	return cut
}

// addStrips returns their width together.
func (c *Cut) addStrips(job *model.Job, index model.Index, planned *model.Cut) (width model.Width) {
	for _, strip := range planned.Strips {
		order := index.Orders[strip.Order]
		if last := len(c.Runs) - 1; last < 0 || c.Runs[last].Order != order {
			c.addRun(job, order, c.Rules.EdgeTrim+width+c.Rules.Kerf*model.Width(c.Strips))
		}
		c.Runs[len(c.Runs)-1].Count += strip.Count
		width += order.Width * model.Width(strip.Count)
		c.Strips += strip.Count
	}
	return width
}

func (c *Cut) addRun(job *model.Job, order *model.Order, start model.Width) {
	run := Run{
		Order: order, Start: start, Pitch: order.Width + c.Rules.Kerf, StripKg: c.KgOf(order.Width), Core: cmp.Or(order.Core, c.Roll.Core),
		Filler: job.IsFiller(order), Substitute: order.Material != c.Roll.Material, Customer: customerIn(order.Notes),
	}
	run.CoilKg, run.Diameter = run.StripKg/float64(c.Parts), diameter(job, c.Roll, c.RunKg/float64(c.Parts), run.Core)
	if !run.Filler && order.Due != "" {
		c.Due = min(cmp.Or(c.Due, order.Due), order.Due)
	}
	c.Runs = append(c.Runs, run)
}

// KgOf returns the weight of a band of this width over the cut's length.
func (c *Cut) KgOf(band model.Width) float64 { return c.RunKg * float64(band) / float64(c.Roll.Width) }

// Partings yields where each part but the last ends, counted from the run's start: in kg at the roll's full width, and in metres.
func (c *Cut) Partings() iter.Seq2[float64, float64] {
	return func(yield func(kg, metres float64) bool) {
		for part := 1; part < c.Parts; part++ {
			if share := float64(part) / float64(c.Parts); !yield(share*c.RunKg, share*c.RunM) {
				return
			}
		}
	}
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
