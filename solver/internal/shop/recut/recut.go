// Package recut builds pieces by beam search. It serves one order after another, and keeps the partial plans whose cost,
// with a guess for what remains, is least. The guess is the relaxation's price of what the orders still need, and a charge
// for each order that is still open, so the search prefers runs that meet several orders at once.
package recut

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/dice"
	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/fill"
	"slitplan/solver/internal/work"
)

// Settings describe one search.
type Settings struct {
	Width int // partial plans kept
	Tries int // layouts made for each step of the beam
	// Worth holds what a needed kg of each order costs at best.
	Worth []float64
	// Charge, if set, is what a run and its length pay for a scarce stock.
	Charge func(stock int) (perRun, perLength float64)
	// The guess adds PerKg for each needed kg, and Closing for each open order; Awkward times that more as its need gets small.
	PerKg, Closing, Awkward float64
	Length                  float64 // of a usual run
	Seeds                   []shop.Run
	Offered                 []bool          // the orders that may get strips; nil is all
	Known                   map[uint64]bool // layouts whose set-up is paid for
	// Repeat cuts many rolls alike while the orders need that many.
	Repeat bool
	Random *rand.Rand
}

// Search holds the memory that searches share. The zero Search is ready; it serves one goroutine.
type Search struct {
	*shop.Ledger
	Settings
	dice.Dice
	yard
	orders       []order
	lossRate     float64
	beam         []*state
	next         []*state
	spare        []*state
	served, open selection
	lead         int32
	pool         []pooled
	active       []int32 // the orders on the pooled layouts
	standings    []standing
	listed       map[uint64]bool // the pooled layouts
	fill         fill.Search
	offers       []fill.Offer
	spent        int
}

// Run returns plans for what the ledger leaves open, from these stocks, the best by its own measure first.
// They may leave orders short, and break loss limits.
func (s *Search) Run(l *shop.Ledger, stocks []int, settings Settings, meter work.Meter) (plans [][]shop.Piece) {
	s.Ledger, s.Settings, s.State = l, settings, settings.Random.Uint64()
	s.active = s.active[:0]
	s.loadOrders()
	s.loadPlaces(stocks)
	s.spare = append(s.spare, s.beam...)
	s.beam = append(s.beam[:0], s.root())
	going := meter.Spend(20*len(s.orders) + 40*len(stocks))
	for _, lead := range s.sequence() {
		s.emptyPool()
		if going {
			s.addSeeds(lead)
		}
		for going && slices.ContainsFunc(s.beam, func(st *state) bool { return s.busy(st, lead) }) {
			s.step(lead)
			going, s.spent = meter.Spend(s.spent), 0
		}
		s.settle(lead)
	}
	slices.SortFunc(s.beam, func(a, b *state) int { return cmp.Compare(a.cost+a.guess, b.cost+b.guess) })
	for _, st := range s.beam[:min(len(s.beam), mostPlans)] {
		plans = append(plans, s.pieces(st))
	}
	return plans
}

// sequence takes urgent orders first, and then those that are wide or dear, roughly. The others are needed to fill rolls until the end.
func (s *Search) sequence() (orders []int32) {
	keys, small := make([]float64, len(s.orders)), smallFirst*s.Share()
	for o := range int32(len(s.orders)) {
		if order := &s.orders[o]; !order.settled {
			orders = append(orders, o)
			keys[o] = math.Log(order.mm) - small*math.Log(s.Need(o)/order.mm) + blur*s.Share()
		}
	}
	slices.SortFunc(orders, func(x, y int32) int { return cmp.Or(s.Orders[x].Rank-s.Orders[y].Rank, cmp.Compare(keys[y], keys[x])) })
	return orders
}

// busy reports whether the state needs another run before the next order's turn.
func (s *Search) busy(st *state, lead int32) bool {
	return st.owing >= 0 || st.gaveUp != lead && s.orders[lead].wants(st.got[lead])
}

// step gives each busy state one more run, and keeps the best states.
func (s *Search) step(lead int32) {
	s.lead = lead
	s.served.reset()
	s.open.reset()
	busy := s.next[:0]
	for _, st := range s.beam {
		if s.busy(st, lead) {
			busy = append(busy, st)
		} else {
			s.offer(&s.served, child{parent: st, rank: st.rank(), hash: st.hash, layout: -1})
		}
	}
	if len(s.pool) > mostPooled*s.Tries {
		s.emptyPool()
	}
	for round, seen := 0, 0; round < patience; round++ {
		for try := range s.Tries << round {
			s.invent(busy[try*try%len(busy)], lead)
		}
		found := false
		for _, st := range busy {
			s.takeUp(st)
			for layout := seen; layout < len(s.pool); layout++ {
				found = s.expand(st, layout) || found
			}
		}
		if seen = len(s.pool); found || len(s.served.children) > 0 {
			break
		}
	}
	for _, st := range busy {
		s.giveUp(st, lead)
	}
	s.next = busy
	s.advance(lead)
}

// settle stops guessing at an order whose turn is over.
func (s *Search) settle(lead int32) {
	order := &s.orders[lead]
	for _, st := range s.beam {
		if st.gaveUp != lead {
			st.guess += order.final(st.got[lead]) - order.value(st.got[lead])
		}
	}
	order.settled = true
}
