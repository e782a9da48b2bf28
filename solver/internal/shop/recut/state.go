package recut

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/shop"
)

// state is a partial plan.
type state struct {
	cost, guess, charges float64
	hash                 uint64
	got                  []float64 // by order
	excessW              []float64 // by group, as if every order will get its aim
	left                 []int32   // by fresh place
	begun                []begun
	last                 *step
	owing                int   // a begun roll that may not be left as it is, or -1
	gaveUp               int32 // the order that it last left short, or -1
}

func (st *state) rank() float64 { return st.cost + st.guess + st.charges }

// begun is a roll with runs on it that takes more.
type begun struct {
	place   int // that it came from
	setting *shop.Setting
	length  float64
	runs    int
	first   *step
}

// step is a run of a partial plan.
type step struct {
	before, first *step // first is the first run on its roll, or nil if it is that itself
	run           shop.Run
	stock, times  int
	layoutHash    uint64
}

// child is a state with one more run, before it is built. With no layout it is its parent.
type child struct {
	parent     *state
	rank, cost float64
	guess      float64
	hash       uint64
	layout     int
	spot       spot
	length     float64
	gaveUp     bool
}

func (s *Search) blank() *state {
	if last := len(s.spare) - 1; last >= 0 {
		st := s.spare[last]
		s.spare = s.spare[:last]
		return st
	}
	return &state{}
}

func (s *Search) copyOf(from *state) *state {
	st := s.blank()
	*st = state{
		from.cost, from.guess, from.charges, from.hash,
		append(st.got[:0], from.got...), append(st.excessW[:0], from.excessW...), append(st.left[:0], from.left...),
		append(st.begun[:0], from.begun...), from.last, from.owing, from.gaveUp,
	}
	s.spent += (len(st.got) + len(st.left)) / 6
	return st
}

func (s *Search) root() *state {
	st := s.blank()
	*st = state{got: append(st.got[:0], s.GotKg...), excessW: make([]float64, len(s.LossLimits)), left: st.left[:0], owing: -1, gaveUp: -1}
	for i := range s.places {
		st.left = append(st.left, int32(min(s.Left[s.places[i].Stock], math.MaxInt32)))
	}
	for o := range s.orders {
		st.guess += s.orders[o].value(min(st.got[o], s.orders[o].most))
		if order := &s.Orders[o]; order.Group >= 0 && st.got[o] > 0 {
			st.excessW[order.Group] += s.ExcessW(order, st.got[o], s.LossW[o]) * min(1, st.got[o]/order.Aim)
		}
	}
	return st
}

// giveUp offers the state with the lead left as it is, or with the runs on a roll that it cannot finish taken for lost.
func (s *Search) giveUp(st *state, lead int32) {
	order, c := &s.orders[lead], child{parent: st, hash: st.hash + 1, layout: -1, gaveUp: true}
	if st.gaveUp != lead {
		c.guess = order.final(st.got[lead]) - order.value(st.got[lead])
	}
	if st.owing >= 0 {
		c.cost = missingCost * s.Stocks[s.places[st.begun[st.owing].place].Stock].Kg
	}
	c.rank = st.rank() + c.guess + c.cost
	s.offer(&s.served, c)
}

// advance makes the kept children the beam.
func (s *Search) advance(lead int32) {
	children := s.selected()
	s.next = s.next[:0]
	for _, c := range children {
		st := c.parent
		if len(children) > 1 || len(s.beam) > 1 {
			st = s.copyOf(st)
		} else {
			s.beam = s.beam[:0] // its one state goes on
		}
		st.cost, st.guess, st.hash = st.cost+c.cost, st.guess+c.guess, c.hash
		st.charges = c.rank - st.cost - st.guess
		if c.layout >= 0 {
			s.apply(st, c)
		} else if c.gaveUp {
			st.gaveUp, st.owing = lead, -1
		}
		s.next, s.spent = append(s.next, st), s.spent+60
	}
	s.spare = append(s.spare, s.beam...)
	s.beam, s.next = s.next, s.beam
}

func (s *Search) apply(st *state, c child) {
	layout := &s.pool[c.layout]
	kind, roll := layout.Setting.Kind, c.spot.roll(s, st)
	stock := s.places[roll.place].Stock
	st.last = &step{st.last, roll.first, shop.Run{Layout: layout.Layout, Length: c.length}, stock, 1, layout.hash}
	roll.setting, roll.length, roll.runs, roll.first = layout.Setting, roll.length-c.length, roll.runs-1, cmp.Or(roll.first, st.last)
	owing := roll.length > kind.Slack && roll.length < kind.MinRewind-kind.Slack
	if c.spot.begun {
		st.begun = slices.Delete(st.begun, c.spot.index, c.spot.index+1)
	} else {
		if s.Repeat && !owing {
			st.last.times = s.repeats(st, c)
		}
		st.left[roll.place] -= int32(st.last.times)
	}
	if st.owing = -1; owing {
		st.owing = len(st.begun)
	}
	if owing || roll.runs > 0 && roll.length >= kind.MinRun && st.last.times == 1 {
		st.begun = append(st.begun, roll)
	}
	if st.owing < 0 && len(st.begun) > mostBegun {
		st.begun = slices.Delete(st.begun, 0, 1)
	}
	for _, strip := range layout.Strips {
		kg := float64(st.last.times) * c.length * s.StripsMm(strip)
		if group := s.Orders[strip.Order].Group; group >= 0 {
			st.excessW[group] += s.excessOf(st, strip.Order, kg, stock)
		}
		st.got[strip.Order] += kg
	}
}

// repeats returns how many rolls to cut like the child's: most of those that its orders could take.
func (s *Search) repeats(st *state, c child) int {
	times, wanted := float64(st.left[c.spot.index]), math.Inf(1)
	for _, strip := range s.pool[c.layout].Strips {
		order, got, kg := &s.orders[strip.Order], st.got[strip.Order], c.length*s.StripsMm(strip)
		if times = min(times, (order.most-got)/kg); got < order.aim {
			wanted = min(wanted, repeatShare*(order.aim-got)/kg)
		}
	}
	if math.IsInf(wanted, 1) {
		return 1
	}
	return max(1, int(min(times, wanted)))
}

// excessOf is about what so many kg from the stock add to the excess of the order's group.
func (s *Search) excessOf(st *state, o int32, kg float64, stock int) float64 {
	order := &s.Orders[o]
	if order.Filler && st.got[o] == 0 {
		kg = order.Kg
	}
	return min(kg, order.Kg) * (s.Stocks[stock].LossWKg - s.LossLimits[order.Group])
}

// pieces leaves out rolls whose runs could not be finished.
func (s *Search) pieces(st *state) (pieces []shop.Piece) {
	var steps []*step
	for at := st.last; at != nil; at = at.before {
		steps = append(steps, at)
	}
	index := map[*step]int{}
	for _, at := range slices.Backward(steps) {
		if at.first == nil {
			index[at], pieces = len(pieces), append(pieces, shop.Piece{Stock: at.stock, Times: at.times})
		}
		piece := &pieces[index[cmp.Or(at.first, at)]]
		piece.Runs = append(piece.Runs, at.run)
	}
	return slices.DeleteFunc(pieces, func(piece shop.Piece) bool {
		_, allowed := s.Stops(&piece)
		return !allowed
	})
}
