package walk

import (
	"math"

	"slitplan/solver/internal/shop"
)

// kink is a length at which a run's cost becomes steeper.
type kink struct{ length, slope float64 }

// cheapest returns the length at which a lifted run costs least, were every length allowed.
func (w *Walk) cheapest(run *shop.Run, rate float64) float64 {
	slope, kinks := w.LengthCost(&run.Layout, rate), w.kinks[:0]
	for _, strip := range run.Strips {
		a := &w.orders[strip.Order]
		mm, got := float64(strip.Count)*a.mm, a.got+a.change
		slope -= mm * (a.shortRate + a.missingRate)
		kinks = append(kinks,
			kink{(a.least - got) / mm, mm * a.missingRate}, kink{(a.aim - got) / mm, mm * (a.shortRate + a.overRate)},
			kink{(a.most - got) / mm, mm * a.capRate})
	}
	w.kinks, w.spent = kinks, w.spent+2*len(kinks)
	length := 0.0
	for slope < 0 && len(kinks) > 0 {
		next := 0
		for i := range kinks {
			if kinks[i].length < kinks[next].length {
				next = i
			}
		}
		length, slope, w.spent = kinks[next].length, slope+kinks[next].slope, w.spent+len(kinks)/2
		kinks[next], kinks = kinks[len(kinks)-1], kinks[:len(kinks)-1]
	}
	return length
}

// costAt is the cost of a lifted run and its orders at this length.
func (w *Walk) costAt(run *shop.Run, rate, length float64) float64 {
	cost := length * w.LengthCost(&run.Layout, rate)
	for _, strip := range run.Strips {
		a := &w.orders[strip.Order]
		cost += a.costAt(a.got + a.change + length*float64(strip.Count)*a.mm)
	}
	w.spent += 2 * len(run.Strips)
	return cost
}

// available returns the length that the piece's other runs leave to this one.
func (w *Walk) available(e *edit, r int) float64 {
	length := w.Stocks[e.Stock].Length
	for i := range e.Runs {
		if i != r {
			length -= e.Runs[i].Length
		}
	}
	return length
}

// fit gives a lifted run its best allowed length and lays it down. It reports whether there is one.
func (w *Walk) fit(e *edit, r int) bool {
	run, stock := &e.Runs[r], &w.Stocks[e.Stock]
	kind, available, least := stock.Kind, w.available(e, r), math.Inf(1)
	if available >= min(kind.MinRun, stock.Length) && run.Divides(available) {
		run.Length, least = available, w.costAt(run, stock.Rate, available)-w.StopCost()
	}
	if partial := (shop.Span{Min: kind.MinRun, Max: available - kind.MinRewind}); partial.Min <= partial.Max {
		below, above := run.Around(min(max(w.cheapest(run, stock.Rate), partial.Min), partial.Max))
		for i, length := range [2]float64{below, above} {
			if partial.Holds(length) && (i == 0 || above != below) {
				if cost := w.costAt(run, stock.Rate, length); cost < least {
					run.Length, least = length, cost
				}
			}
		}
	}
	w.lay(e, r)
	return !math.IsInf(least, 1)
}

// refit lifts a run and fits it.
func (w *Walk) refit(e *edit, r int) bool {
	w.lift(e, r)
	return w.fit(e, r)
}

// mend makes the lengths on a piece allowed, if need be by fitting one of its runs.
func (w *Walk) mend(e *edit) bool {
	if _, allowed := w.Stops(&e.Piece); allowed {
		return true
	}
	return w.refit(e, w.Below(len(e.Runs)))
}

// drawLength returns a length for a lifted run that divides into allowed coils: a step of the heat's size from its own, or another.
func (w *Walk) drawLength(run *shop.Run, stock *shop.Stock) float64 {
	const stepsInHeat = 8
	length := run.Length + (w.Share()-0.5)*stepsInHeat*w.temperature/stock.Kind.Mm*float64(int(1)<<min(w.Few(), 10))
	switch w.Below(8) {
	case 0:
		length = w.Share() * stock.Length
	case 1, 2:
		strip := run.Strips[w.Below(len(run.Strips))]
		a := &w.orders[strip.Order]
		length = (a.aim - a.got - a.change) / (float64(strip.Count) * a.mm)
	case 3:
		length = w.cheapest(run, stock.Rate)
	}
	below, above := run.Around(min(max(length, stock.Kind.MinRun), stock.Length))
	if below < stock.Kind.MinRun || above <= stock.Length && w.Below(2) == 0 {
		return above
	}
	return below
}
