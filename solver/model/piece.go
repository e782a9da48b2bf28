package model

import "math"

// Piece is the runs on one roll, or on several equal rolls that are cut alike.
type Piece struct {
	Roll  *Roll
	Times int
	Runs  []int // indices of the cuts, in cutting order
	// RewoundKg is what the runs leave of each roll; 0 when that is within the tolerance.
	RewoundKg float64
}

// Stops counts the runs that end before their roll does.
func (p Piece) Stops() int {
	if p.RewoundKg > 0 {
		return len(p.Runs)
	}
	return len(p.Runs) - 1
}

// Pieces groups the cuts by the rolls that they share, in the order of their first runs. It skips cuts of unknown rolls.
func (x Index) Pieces(cuts []Cut) []Piece {
	type name struct {
		roll  *Roll
		piece int
	}
	pieces, at := make([]Piece, 0, len(cuts)), map[name]int{}
	for i := range cuts {
		cut, roll := &cuts[i], x.Rolls[cuts[i].Roll]
		if roll == nil || roll.Width <= 0 {
			continue
		}
		p, begun := at[name{roll, cut.Piece}]
		if !begun {
			p, pieces = len(pieces), append(pieces, Piece{Roll: roll, Times: cut.Quantity(), RewoundKg: roll.WeightKg})
			if cut.Piece != 0 {
				at[name{roll, cut.Piece}] = p
			}
		}
		pieces[p].Runs = append(pieces[p].Runs, i)
		pieces[p].RewoundKg -= cut.Kg(roll)
	}
	for p := range pieces {
		if !beyondTolerance(pieces[p].RewoundKg, pieces[p].Roll.WeightKg) {
			pieces[p].RewoundKg = 0
		}
	}
	return pieces
}

// coilLengthExcess is the share by which a coil may be longer than ordered.
const coilLengthExcess = 0.01

// CoilRange returns the weights between which a coil of the order must lie when it comes from this roll; mostKg may be +Inf.
// Where the roll's length is known, a coil has at least the order's coil length, and at most 1% more.
func (j *Job) CoilRange(roll *Roll, order *Order) (leastKg, mostKg float64) {
	leastKg, mostKg = order.MinCoilKg, math.Inf(1)
	if order.MaxCoilKg > 0 {
		mostKg = order.MaxCoilKg
	}
	if length := j.LengthM(roll); order.CoilLengthM > 0 && length > 0 {
		kg := roll.KgOf(order.Width) * order.CoilLengthM / length
		leastKg, mostKg = max(leastKg, kg), min(mostKg, kg*(1+coilLengthExcess))
	}
	return leastKg, mostKg
}

// partsNeeded is the fewest equal lengths that keep every coil of the cut within its order's upper limit.
func (j *Job) partsNeeded(index Index, roll *Roll, cut *Cut) int {
	parts := 1
	for _, strip := range cut.Strips {
		if order := index.Orders[strip.Order]; order != nil {
			_, mostKg := j.CoilRange(roll, order)
			parts = max(parts, int(min(math.Ceil(cut.KgOf(roll, order.Width)/(mostKg+ToleranceKg)), math.MaxInt32)))
		}
	}
	return parts
}
