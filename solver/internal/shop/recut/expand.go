package recut

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
)

// expansion is a layout for a state, while its best lengths are looked for.
type expansion struct {
	st             *state
	layout         *shop.Layout
	before, setup  float64 // the value of its orders, and the price of its set-up
	longest        float64 // that their caps allow
	whole, partial child
}

// expand offers the state with the layout at its best length on a whole roll, and at its best with a stop.
// It reports whether the layout is possible at all.
func (s *Search) expand(st *state, index int, lead int32) bool {
	layout := &s.pool[index]
	r, none := s.rows[layout.Setting.Kind], child{rank: math.Inf(1)}
	s.spent += 6 + 4*len(layout.Strips)
	if st.owing >= 0 && st.begun[st.owing].setting != layout.Setting ||
		st.owing < 0 && !slices.ContainsFunc(layout.Strips, func(strip shop.Strip) bool { return strip.Order == lead }) {
		return false
	}
	e := expansion{st: st, layout: layout, setup: s.setupCost(st, layout), longest: math.Inf(1), whole: none, partial: none}
	for _, strip := range layout.Strips {
		order, got := &s.orders[strip.Order], st.got[strip.Order]
		e.before, e.longest = e.before+order.value(min(got, order.most)), min(e.longest, (order.most-got)/s.StripsMm(strip))
	}
	for i := range st.begun {
		if st.begun[i].setting == layout.Setting && (st.owing < 0 || st.owing == i) {
			s.rate(&e, &e.whole, spot{i, true}, st.begun[i].length)
		}
	}
	capped := false
	for _, strip := range layout.Strips {
		if need := s.orders[strip.Order].aim - st.got[strip.Order]; need > shop.SlackKg {
			if length := need / s.StripsMm(strip); length <= e.longest || !capped {
				s.aimAt(&e, r, min(length, e.longest))
				capped = capped || length > e.longest
			}
		}
	}
	for _, c := range [2]*child{&e.whole, &e.partial} {
		if c.rank < s.limit {
			c.parent, c.layout = st, index
			c.hash = st.hash + problem.Mix(layout.Hash()+math.Float64bits(c.length))
			s.offer(*c)
		}
	}
	return !math.IsInf(min(e.whole.rank, e.partial.rank), 1)
}

// aimAt rates the allowed lengths next to this one.
func (s *Search) aimAt(e *expansion, r *row, length float64) {
	kind := r.kind
	if s.spent += 12; e.st.owing < 0 {
		below, above := s.around(e.st, r, length)
		for _, i := range [2]int{below, above} {
			if i >= 0 {
				s.rate(e, &e.whole, spot{index: i}, s.places[i].Length)
			}
		}
	}
	longest := s.places[r.end-1].Length - kind.LeastRemainder()
	if e.st.owing >= 0 {
		longest = e.st.begun[e.st.owing].length - kind.LeastRemainder()
	}
	below, above := e.layout.Around(max(min(length, longest), kind.MinRun))
	for i, length := range [2]float64{below, above} {
		if length >= kind.MinRun && length <= min(longest, e.longest) && (i == 0 || above != below) {
			if at, found := s.roomFor(e.st, r, e.layout.Setting, length); found {
				s.rate(e, &e.partial, at, length)
			}
		}
	}
}

// rate makes the run the best child if it is.
func (s *Search) rate(e *expansion, best *child, at spot, length float64) {
	if length > e.longest || !e.layout.Divides(length) {
		return
	}
	st, roll := e.st, at.roll(s, e.st)
	from := &s.places[roll.place]
	cost, guess := e.setup+length*s.LengthCost(e.layout, s.Stocks[from.Stock].Rate), -e.before
	charge := from.perRun + from.perLength*length
	if length < roll.length {
		cost += s.StopCost()
	}
	if !at.begun {
		cost += s.RollKg
	}
	for _, strip := range e.layout.Strips {
		order, kg := &s.orders[strip.Order], length*float64(strip.Count)*s.orders[strip.Order].mm
		guess += order.value(min(st.got[strip.Order]+kg, order.most))
	}
	if len(st.excessW) > 0 {
		guess += s.lossChange(e, from.Stock, length)
	}
	s.spent += 10 + 3*len(e.layout.Strips)
	if rank := st.rank() + cost + guess + charge; rank < best.rank {
		best.rank, best.cost, best.guess, best.spot, best.length = rank, cost, guess, at, length
	}
}

// lossChange charges for what a run takes its groups above their limits, and credits what it brings them back.
func (s *Search) lossChange(e *expansion, stock int, length float64) (change float64) {
	strips := e.layout.Strips
	for i, strip := range strips {
		group := s.Orders[strip.Order].Group
		inGroup := func(other shop.Strip) bool { return s.Orders[other.Order].Group == group }
		if group < 0 || slices.ContainsFunc(strips[:i], inGroup) {
			continue
		}
		excess := e.st.excessW[group]
		for _, other := range strips[i:] {
			if inGroup(other) {
				excess += s.excessOf(e.st, other.Order, length*s.StripsMm(other), stock)
			}
		}
		change += s.lossRate * (max(0, excess) - max(0, e.st.excessW[group])) / s.LossLimits[group]
	}
	s.spent += 6 * len(strips)
	return change
}

func (s *Search) setupCost(st *state, layout *shop.Layout) float64 {
	const mostLooked = 50
	if s.SetupKg == 0 {
		return 0
	}
	hash := layout.Hash()
	s.spent += 30
	for at, looked := st.last, 0; at != nil && looked < mostLooked; at, looked = at.before, looked+1 {
		if at.layoutHash == hash {
			return 0
		}
	}
	if s.Known[hash] || s.LockedLayouts[hash] {
		return 0
	}
	return s.SetupKg
}
