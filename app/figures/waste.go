package figures

import (
	"cmp"
	"slices"

	"slitplan/solver/model"
)

// waste is what a cut that is not locked could do without, with every order still served.
type waste struct {
	*Cut
	// spareKg is how much shorter the run could be, with a layout of just its own orders' strips.
	spareKg float64
	// widestRest is its rest once the whole strips that no order needs are left out.
	widestRest model.Width
}

// keptByRest is the over-delivery and scrap that widestRest would return to stock, less the price of keeping it.
func (w waste) keptByRest(price float64) float64 {
	return float64(w.Times) * max(0, w.KgOf(w.widestRest)-w.ReusableKg) * max(0, 1-price)
}

func (f *Figures) wastes() []waste {
	neededShare, overKg := map[*model.Order]float64{}, map[*model.Order]float64{}
	for _, order := range f.Orders {
		if order.PlannedKg > 0 {
			neededShare[order.Order], overKg[order.Order] = 1-order.OverKg/order.PlannedKg, order.OverKg
		}
	}
	var wastes []waste
	for i := range f.Cuts {
		cut := &f.Cuts[i]
		if cut.Locked {
			continue
		}
		w := waste{Cut: cut, spareKg: max(0, cut.RunKg-cut.neededKg(neededShare)), widestRest: cut.Rest}
		strips := cut.Strips
		for _, run := range cut.Runs {
			kg := float64(cut.Times) * run.StripKg
			needless := min(run.Count, int(overKg[run.Order]/kg), strips-1)
			overKg[run.Order] -= float64(needless) * kg
			w.widestRest, strips = w.widestRest+model.Width(needless)*run.Pitch, strips-needless
		}
		wastes = append(wastes, w)
	}
	return wastes
}

// neededKg is the shortest run that gives each order its share. It deals the width out anew, each strip to the order that lags most.
func (c *Cut) neededKg(share map[*model.Order]float64) float64 {
	const mostStripsDealt = 1000
	counts, runKg := make([]int, len(c.Runs)), make([]float64, len(c.Runs))
	room := c.Roll.Width - 2*c.Rules.EdgeTrim + c.Rules.Kerf
	deal := func(i int) {
		run := c.Runs[i]
		counts[i]++
		runKg[i], room = c.RunKg*share[run.Order]*float64(run.Count)/float64(counts[i]), room-run.Pitch
	}
	for i := range c.Runs {
		deal(i)
	}
	for range min(cmp.Or(c.Rules.MaxStrips, mostStripsDealt), mostStripsDealt) - len(c.Runs) {
		lagging := slices.Index(runKg, slices.Max(runKg))
		if c.Runs[lagging].Pitch > room {
			break
		}
		deal(lagging)
	}
	longest := slices.Max(runKg)
	for _, run := range c.Runs {
		longest = max(longest, c.RunKg*run.Order.MinCoilKg/run.StripKg)
		if c.RunM > 0 {
			longest = max(longest, c.RunKg*run.Order.CoilLengthM/c.RunM)
		}
	}
	return longest
}
