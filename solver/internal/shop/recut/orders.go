package recut

import (
	"math"
	"slices"

	"slitplan/solver/internal/shop"
)

// order is an order as the search values it.
type order struct {
	mm                       float64
	least, aim, most         float64
	over, short, missing     float64 // for each kg
	price, closing           float64
	awkward, typical         float64
	lightest                 float64
	settled, offered, active bool
}

func (s *Search) loadOrders() {
	s.orders, s.lossRate = s.orders[:0], leastLossRate*math.Pow(mostLossRate/leastLossRate, s.Share())
	for o := range int32(len(s.Orders)) {
		from := &s.Orders[o]
		to := order{
			mm: from.Mm, least: from.Least - shop.SlackKg, aim: from.Aim, most: from.Cap + shop.SlackKg,
			over: s.OverCost(from), short: s.ShortCost(missingCost), missing: missingCost * from.Urgency,
			price: s.Worth[o] + s.PerKg, closing: s.Closing, awkward: s.Closing * s.Awkward, typical: s.Length * from.Mm,
			lightest: from.LightestKg, offered: s.Offered == nil || s.Offered[o],
		}
		if to.settled = s.Need(o) == 0 || !to.offered; from.Filler {
			to.over = max(0, -s.Worth[o])
		}
		s.orders = append(s.orders, to)
	}
	s.standings = slices.Grow(s.standings[:0], len(s.orders))[:len(s.orders)]
}

// final is the cost of the order if it gets no more than this.
func (o *order) final(got float64) float64 {
	switch {
	case got > o.most:
		return math.Inf(1)
	case got >= o.aim:
		return o.over * (got - o.aim)
	case got >= o.least:
		return o.short * (o.aim - got)
	}
	return o.short*(o.aim-got) + o.missing*(o.least-got) + trapCost*o.closing
}

// further is the guess at the cost of bringing the order to its aim.
func (o *order) further(got float64) float64 {
	need := o.aim - got
	cost := o.price*need + o.closing + o.awkward*o.typical/(o.typical+need)
	if need < o.lightest {
		if got+o.lightest > o.most {
			return math.Inf(1)
		}
		cost += (o.price + o.over) * (o.lightest - need)
	}
	return cost
}

// value is the guess at all that the order will still cost.
func (o *order) value(got float64) float64 {
	final := o.final(got)
	if got < o.aim && !o.settled {
		if further := o.further(got); further < final {
			return further
		}
	}
	return final
}

// slope is what a kg of the order takes off a rank at most, its bonus aside.
func (o *order) slope() float64 {
	switch {
	case !o.settled:
		return o.price
	case o.aim == 0:
		return -o.over
	}
	return 0
}

// wants reports whether another strip is likely to pay.
func (o *order) wants(got float64) bool {
	return got < o.aim-shop.SlackKg && got+o.lightest <= o.most && (got < o.least || o.further(got) < o.final(got))
}
