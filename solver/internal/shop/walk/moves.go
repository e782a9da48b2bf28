package walk

import (
	"math"

	"slitplan/solver/internal/shop"
)

// spot names a run of the walk.
type spot struct{ piece, run int }

// wheel holds each move as often as it is to be drawn.
var wheel = func() (wheel []func(*Walk, spot)) {
	for _, move := range []struct {
		weight int
		try    func(*Walk, spot)
	}{
		{40, (*Walk).exchange}, {4, (*Walk).exchangeAndFit}, {14, (*Walk).refill}, {6, (*Walk).refillAndFit},
		{4, (*Walk).stretch}, {6, (*Walk).jiggle}, {2, (*Walk).split}, {2, (*Walk).remove}, {2, (*Walk).add},
		{8, (*Walk).changeRoll}, {6, (*Walk).relocate}, {4, (*Walk).swapRolls}, {2, (*Walk).copyLayout}, {1, (*Walk).changeMachine},
	} {
		for range move.weight {
			wheel = append(wheel, move.try)
		}
	}
	return wheel
}()

func (w *Walk) move() {
	if len(w.pieces) == 0 {
		w.add(spot{})
		return
	}
	wheel[w.Below(len(wheel))](w, w.anySpot())
}

func (w *Walk) anySpot() spot {
	piece := w.Below(len(w.pieces))
	return spot{piece, w.Below(len(w.pieces[piece].Runs))}
}

func (w *Walk) at(s spot) *shop.Run { return &w.pieces[s.piece].Runs[s.run] }

// partner draws another run, and prefers one of the same material and about the same length, between which strips pass cheaply.
func (w *Walk) partner(a spot) (spot, bool) {
	best, least, run := a, math.Inf(1), w.at(a)
	for range 1 + partnersCompared*w.Few() {
		b := w.anySpot()
		other := w.at(b)
		distance := math.Abs(other.Length - run.Length)
		if other.Setting.Kind.Material != run.Setting.Kind.Material {
			distance += run.Length
		}
		if other.Part.Min > run.Part.Max || other.Part.Max < run.Part.Min {
			distance += run.Length
		}
		if w.spent += 4; b != a && distance < least {
			best, least = b, distance
		}
	}
	return best, best != a
}

// sharer looks for another run with strips of one of this run's orders.
func (w *Walk) sharer(a spot) (spot, bool) {
	const mostLooked = 60
	strips := w.at(a).Strips
	order, first := strips[w.Below(len(strips))].Order, w.Below(len(w.pieces))
	for i := range min(len(w.pieces), mostLooked) {
		piece := (first + i) % len(w.pieces)
		for r := range w.pieces[piece].Runs {
			w.spent += 4
			for _, strip := range w.pieces[piece].Runs[r].Strips {
				if strip.Order == order && (spot{piece, r}) != a {
					return spot{piece, r}, true
				}
			}
		}
	}
	return a, false
}
