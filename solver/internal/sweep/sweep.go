// Package sweep goes through the rolls one after another, and gives each a listed layout or leaves it uncut.
//
// The relaxation lets an order take part of a strip. Here each order has a table instead, for each point of the
// sweep: what it costs to meet any remaining need with whole strips of the rolls still to come. The tables prune
// a complete search. That suits rolls which all differ and hold few strips.
package sweep

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// Sweep is a relaxation's rolls, with their layouts, and its open orders, with their tables.
type Sweep struct {
	ledger      *problem.Ledger
	meter       work.Meter
	care        Care
	rolls       []roll // the heaviest first, so that the light ones are left for the fine work
	orders      []order
	temperature float64
	// base is what the prices on loss limits add to a plan's priced cost.
	base float64
}

type roll struct {
	stock   int
	options []option // the first leaves it uncut
	links   []link
	gifts   []gift
	picks   []int32 // of gifts
}

// option is a layout.
type option struct {
	strips     []problem.Strip
	first, end int32 // in picks
	cost       float64
	priced     float64 // the cost with the prices on loss limits
	net        float64 // the priced cost less the worth of its gifts
}

// link is an order that a roll can serve.
type link struct {
	order      int
	at         int // among the order's links
	first, end int // in gifts
}

// gift is a number of strips from one roll to one order.
type gift struct {
	order int
	kg    float64
	cells int     // of the order's need, rounded up
	price float64 // which the order pays to the roll
}

type order struct {
	source              int
	need, allowance     float64
	price               float64 // for each kg; the least over the rolls, which differ in loss
	cells               int     // of its need
	cellsAKg, cellWorth float64
	links               int
	likely              [][]float64 // by link; see belief.go
	tables              [][]float32 // by link and cells lacking: the cost of meeting them from that link on
}

// New prepares a search of the layouts for plans that cost about spare more than the relaxation.
// It returns nil if they are too many, or the work runs out.
func New(r *relax.Relaxation, layouts []problem.Cut, spare float64, care Care, meter work.Meter) *Sweep {
	s := &Sweep{ledger: r.Ledger, meter: meter, care: care, base: r.Worth}
	open := r.Ledger.Open()
	s.temperature = care.warmth * spare / float64(len(open))
	if !(s.temperature > 0) || !s.load(r, layouts, open) || !s.layOutCells() {
		return nil
	}
	return s
}

func (s *Sweep) load(r *relax.Relaxation, layouts []problem.Cut, open []int) bool {
	l, orderAt := s.ledger, make([]int, len(s.ledger.Orders))
	addOrder := func(o int) {
		allowance := l.Allowance(o) + problem.Tolerance
		s.orders = append(s.orders, order{source: o, need: l.LeastNeed(o), allowance: allowance, price: math.Inf(1)})
		orderAt[o] = len(s.orders)
	}
	for _, o := range open {
		addOrder(o)
	}
	byStock, stocks := map[int][]problem.Cut{}, []int(nil)
	for _, cut := range layouts {
		if byStock[cut.Stock] = append(byStock[cut.Stock], cut); len(byStock[cut.Stock]) == 1 {
			stocks = append(stocks, cut.Stock)
		}
		for _, strip := range cut.Strips {
			o := int(strip.Order)
			if orderAt[o] == 0 && (l.Orders[o].Capped() || l.Orders[o].Group >= 0) {
				addOrder(o)
			}
			if orderAt[o] > 0 {
				to := &s.orders[orderAt[o]-1]
				to.price = min(to.price, r.Prices.PerKg(l, o, l.Stocks[cut.Stock].LossWKg))
			}
		}
	}
	slices.SortFunc(stocks, func(a, b int) int { return cmp.Or(cmp.Compare(l.Stocks[b].Kg, l.Stocks[a].Kg), a-b) })
	options := 0
	for _, stock := range stocks {
		if options += l.Left[stock] * len(byStock[stock]); len(s.rolls)+l.Left[stock] > mostRolls || options > mostOptions {
			return false
		}
		for range l.Left[stock] {
			s.addRoll(r.Prices, stock, byStock[stock], orderAt)
		}
	}
	for o := range s.orders {
		if s.orders[o].links == 0 {
			s.orders[o].price = 0
		}
		s.base -= s.orders[o].price * s.orders[o].need
	}
	return s.meter.Spend(l.Size() + 120*options)
}

// addRoll keeps the gifts of one order side by side.
func (s *Sweep) addRoll(prices relax.Prices, stock int, layouts []problem.Cut, orderAt []int) {
	l, from := s.ledger, &s.ledger.Stocks[stock]
	r := roll{stock: stock, options: make([]option, 1, len(layouts)+1)}
	counts, firstGift := make([][]int32, len(s.orders)), make([]int, len(s.orders))
	for _, cut := range layouts {
		for _, strip := range cut.Strips {
			if o := orderAt[strip.Order] - 1; o >= 0 && !slices.Contains(counts[o], strip.Count) {
				counts[o] = append(counts[o], strip.Count)
			}
		}
	}
	for o := range s.orders {
		if to := &s.orders[o]; counts[o] != nil {
			firstGift[o] = len(r.gifts)
			for _, count := range counts[o] {
				r.gifts = append(r.gifts, gift{order: o, kg: float64(count) * from.StripKg(&l.Orders[to.source])})
			}
			r.links = append(r.links, link{o, to.links, firstGift[o], len(r.gifts)})
			to.links++
		}
	}
	for _, cut := range layouts {
		opt := option{strips: cut.Strips, first: int32(len(r.picks)), cost: l.RollCost(stock, cut.Strips)}
		opt.priced = opt.cost
		for _, strip := range cut.Strips {
			if o := orderAt[strip.Order] - 1; o >= 0 {
				g, to := firstGift[o]+slices.Index(counts[o], strip.Count), &s.orders[o]
				opt.priced -= (prices.PerKg(l, to.source, from.LossWKg) - to.price) * min(r.gifts[g].kg, to.need)
				r.picks = append(r.picks, int32(g))
			}
		}
		opt.end = int32(len(r.picks))
		r.options = append(r.options, opt)
	}
	s.rolls = append(s.rolls, r)
}

// layOutCells makes the cells as fine as the temperature asks, or as memory allows. It reports whether they are of use.
func (s *Sweep) layOutCells() bool {
	cellKg, size := s.temperature/s.care.cellsADegree/s.ledger.CostPerKg, 0.0
	for _, o := range s.orders {
		size += float64(o.links+1) * min(o.need/cellKg, s.care.mostCells)
	}
	coarser := max(1, size/s.care.mostCellsOverall)
	for i := range s.orders {
		o := &s.orders[i]
		o.cells = int(math.Ceil(min(o.need/cellKg, s.care.mostCells) / coarser))
		if o.cells > 0 {
			o.cellsAKg, o.cellWorth = float64(o.cells)/o.need*(1-1e-9), o.price*o.need/float64(o.cells)
		}
	}
	for r := range s.rolls {
		roll := &s.rolls[r]
		for i := range roll.gifts {
			roll.gifts[i].cells = s.orders[roll.gifts[i].order].cellsOf(roll.gifts[i].kg)
		}
		for i := range roll.options {
			opt := &roll.options[i]
			opt.net = opt.priced
			for _, g := range roll.giftsOf(opt) {
				opt.net -= s.orders[roll.gifts[g].order].worthOf(roll.gifts[g].cells)
			}
		}
	}
	return coarser <= coarsest
}

// cellsOf rounds up, so strips that meet a need in kg meet it in cells too.
func (o *order) cellsOf(kg float64) int {
	if kg <= 0 || o.cells == 0 {
		return 0
	}
	return int(math.Ceil(min(kg/o.need, 1) * float64(o.cells)))
}

func (o *order) worthOf(cells int) float64 { return o.cellWorth * float64(cells) }

// lacking is the index into a table. It rounds down by a speck, against the noise of subtracting strip after strip.
func (o *order) lacking(need float64) int {
	if need <= 0 {
		return 0
	}
	return 1 + int(need*o.cellsAKg)
}

// ahead is the least cost of meeting a need from a link on.
func (o *order) ahead(at int, need float64) float64 {
	c := o.lacking(need)
	return float64(o.tables[at][c]) + o.worthOf(c)
}

func (r *roll) giftsOf(opt *option) []int32 { return r.picks[opt.first:opt.end] }

// cutsOf turns each roll's chosen option into cuts, which outlast the layouts.
func (s *Sweep) cutsOf(chosen []int32) (cuts []problem.Cut) {
	for r, i := range chosen {
		if strips := s.rolls[r].options[i].strips; strips != nil {
			cuts = append(cuts, problem.Cut{Stock: s.rolls[r].stock, Times: 1, Strips: slices.Clone(strips)})
		}
	}
	return cuts
}
