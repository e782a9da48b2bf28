package recut

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
)

// pooled is a layout that the states of one order's turn share.
type pooled struct {
	shop.Layout
	row  *row
	hash uint64
	// reduced is what a unit of its length adds to a rank, while no order comes near its aim and the steel itself is free.
	reduced float64
	leads   bool // its first strips are the lead's
}

// standing is an order in the state at hand.
type standing struct {
	got, value float64
	// bonus is the most by which meeting the order can lower a rank.
	bonus float64
}

// expansion is a layout for a state, while its best lengths are looked for.
type expansion struct {
	st       *state
	layout   *pooled
	least    float64 // the rank before the run's own cost, if it met all its orders
	setup    float64
	longest  float64 // that their caps allow
	index    int     // of the layout
	possible bool
}

// takeUp makes the state the one at hand.
func (s *Search) takeUp(st *state) {
	for _, o := range s.active {
		order, got := &s.orders[o], min(st.got[o], s.orders[o].most)
		value := order.value(got)
		s.standings[o] = standing{got, value, 0}
		if !order.settled {
			s.standings[o].bonus = max(0, value-order.price*(order.aim-got))
		}
	}
	s.spent += 4 * len(s.active)
}

// expand offers the state at hand with the layout at each promising length.
// It reports whether the layout is possible at all.
func (s *Search) expand(st *state, index int) bool {
	layout := &s.pool[index]
	if st.owing >= 0 && st.begun[st.owing].setting != layout.Setting || st.owing < 0 && !layout.leads {
		return false
	}
	e := expansion{st: st, layout: layout, index: index, setup: s.setupCost(st, layout.hash), longest: math.Inf(1)}
	e.least = st.rank() + e.setup
	for _, strip := range layout.Strips {
		order, now := &s.orders[strip.Order], &s.standings[strip.Order]
		e.least, e.longest = e.least-now.bonus, min(e.longest, (order.most-now.got)/(float64(strip.Count)*order.mm))
	}
	s.spent += 5 + 2*len(layout.Strips)
	if e.longest >= layout.row.shortest {
		s.rateLengths(&e)
	}
	return e.possible
}

// rateLengths tries the rolls that are begun, and the lengths at which the layout meets an order.
func (s *Search) rateLengths(e *expansion) {
	st, layout, r := e.st, e.layout, e.layout.row
	for i := range st.begun {
		if st.begun[i].setting == layout.Setting && (st.owing < 0 || st.owing == i) {
			s.rate(e, spot{i, true}, st.begun[i].length)
		}
	}
	wholes, perLength := st.owing < 0, layout.reduced+r.leastPerLength
	stops := r.longest >= r.kind.MinRun && e.least+s.StopCost()+min(perLength*r.shortest, perLength*min(e.longest, r.longest)) < s.limit()
	if wholes && r.end-r.first <= fewPlaces {
		for i := r.first; i < r.end && s.places[i].Length <= e.longest; i++ {
			if st.left[i] > 0 {
				s.rate(e, spot{index: i}, s.places[i].Length)
			}
		}
		wholes = false
	}
	for i, capped := 0, false; i < len(layout.Strips) && (wholes || stops); i++ {
		strip := layout.Strips[i]
		order := &s.orders[strip.Order]
		length := (order.aim - s.standings[strip.Order].got) / (float64(strip.Count) * order.mm)
		if length <= r.kind.Slack || length > e.longest && capped {
			continue
		}
		length, capped = min(length, e.longest), capped || length > e.longest
		if wholes {
			s.rateRollsAround(e, length)
		}
		if stops {
			s.rateStopsAround(e, length)
		}
	}
}

func (s *Search) rateRollsAround(e *expansion, length float64) {
	below, above := s.around(e.st, e.layout.row, length)
	s.spent += 10
	for _, i := range [2]int{below, above} {
		if i >= 0 {
			s.rate(e, spot{index: i}, s.places[i].Length)
		}
	}
}

func (s *Search) rateStopsAround(e *expansion, length float64) {
	r, longest := e.layout.row, e.layout.row.longest
	if e.st.owing >= 0 {
		longest = e.st.begun[e.st.owing].length - r.kind.LeastRemainder()
	}
	below, above := e.layout.Around(max(min(length, longest), r.kind.MinRun))
	s.spent += 8
	for i, length := range [2]float64{below, above} {
		if length >= r.kind.MinRun && length <= min(longest, e.longest) && (i == 0 || above != below) {
			if at, found := s.roomFor(e.st, r, e.layout.Setting, length); found {
				s.rate(e, at, length)
			}
		}
	}
}

// rate offers the run. It starts from the best case, and stops as soon as its orders have made it too dear.
func (s *Search) rate(e *expansion, at spot, length float64) {
	var from *place
	var whole, cost float64
	if at.begun {
		from, whole = &s.places[e.st.begun[at.index].place], e.st.begun[at.index].length
	} else {
		from, whole, cost = &s.places[at.index], s.places[at.index].Length, s.RollKg
	}
	kind, into := e.layout.row.kind, &s.served
	if length < whole {
		cost += s.StopCost()
	}
	if lead := e.layout.Strips[0]; length < whole && whole-length < kind.MinRewind-kind.Slack ||
		e.st.gaveUp != s.lead && s.orders[s.lead].wants(e.st.got[s.lead]+when(e.layout.leads, length*s.StripsMm(lead))) {
		into = &s.open
	}
	charge := from.perRun + from.perLength*length
	rank := e.least + cost + charge + length*(e.layout.reduced+from.steel)
	s.spent += 7
	for _, strip := range e.layout.Strips {
		order, now := &s.orders[strip.Order], &s.standings[strip.Order]
		if rank >= into.limit || length > e.longest {
			return
		}
		kg := length * float64(strip.Count) * order.mm
		rank += order.value(min(now.got+kg, order.most)) - now.value + now.bonus + order.slope()*kg
		s.spent += 3
	}
	if len(e.st.excessW) > 0 {
		rank += s.lossChange(e, from.Stock, length)
	}
	if rank < into.limit && e.layout.Divides(length) {
		cost += e.setup + length*(s.LengthCost(&e.layout.Layout, 0)+from.steel)
		s.offer(into, child{
			parent: e.st, rank: rank, cost: cost, guess: rank - e.st.rank() - cost - charge,
			hash: e.st.hash + problem.Mix(e.layout.hash+math.Float64bits(length)), layout: e.index, spot: at, length: length,
		})
		e.possible = true
	}
}

func when(condition bool, value float64) float64 {
	if condition {
		return value
	}
	return 0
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

func (s *Search) setupCost(st *state, hash uint64) float64 {
	const mostLooked = 50
	if s.SetupKg == 0 {
		return 0
	}
	s.spent += 20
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
