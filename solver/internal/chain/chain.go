// Package chain builds a plan order by order, by a beam search that knows what each partial plan leaves to do.
//
// A plan is taken to be as likely as exp(−cost ÷ temperature). Passing messages between rolls and orders gives each
// listed layout its chance. From those chances each order gets a table for each stage: how likely the layouts of the
// later stages are to meet any remaining need exactly. The beam keeps the partial plans that are cheap and easy to complete.
package chain

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// Search holds the memory that searches share. The zero Search is ready; it serves one goroutine.
type Search struct {
	ledger      *problem.Ledger
	meter       work.Meter
	temperature float64
	layouts     []problem.Cut

	orders  []order // the open ones in their sequence, then those that only have a cap to keep
	stages  int     // the number of open orders
	stocks  []stock
	scarce  []int32 // the stocks that have a worth
	groups  []group
	gifts   []gift
	columns []column // by stock
	picks   []int32  // of gifts
	options []option // by stage
	beam
}

type order struct {
	source      int
	group       int
	need, spare float64 // spare is what the cap allows beyond the need
	price       float64
	fits        [bands + 1]float64 // how well a gift of each size fits, as a factor of its chance
	tables      []*table           // by stage, up to its own: for the layouts from that stage on
	blocks      []block            // of its own stage
}

type stock struct {
	left        int
	first, end  int     // in columns
	idle, uncut float64 // the weight and the chance of leaving a roll uncut
	// worth is, by stage, what a roll is worth to the stages from that one on. It is nil where that is next to nothing.
	worth []float32
}

// gift is a number of strips from one stock to one order.
type gift struct {
	order, band int32
	kg          float64
	excessW     float64 // above the limit of the order's group
	factor      float64 // of the chance of a layout that holds it
	chance      float64
}

// column is a layout. Its first gift goes to its lead: the order at whose stage it can be chosen.
type column struct {
	layout, stock  int32
	first, end     int32 // in picks
	cost, charge   float64
	weight, chance float64
}

// Prepare readies a search of the layouts, and reports whether the work sufficed. The search then ends near
// a cost of three temperatures for each open order above the relaxation, or far above that if it is too cold.
func (s *Search) Prepare(r *relax.Relaxation, layouts []problem.Cut, seq *relax.Sequence, temperature float64, meter work.Meter) bool {
	s.ledger, s.meter, s.temperature, s.layouts = r.Ledger, meter, temperature, layouts
	s.load(r.Prices, seq)
	return meter.Spend(r.Ledger.Size()+50*len(s.columns)+8*len(s.picks)) && s.believe() && s.tabulate()
}

// loader numbers the orders and the gifts.
type loader struct {
	*Search
	prices  relax.Prices
	seq     *relax.Sequence
	orderAt []int32   // by order of the problem; 0 is not numbered yet
	giftAt  [][]int32 // by order and count, for the stock at hand
	ofStock int32     // the first of its gifts
}

func (s *Search) load(prices relax.Prices, seq *relax.Sequence) {
	l := s.ledger
	s.orders, s.stocks, s.gifts, s.picks = s.orders[:0], s.stocks[:0], s.gifts[:0], s.picks[:0]
	s.columns, s.options = slices.Grow(s.columns[:0], len(s.layouts)), slices.Grow(s.options[:0], len(s.layouts))
	ld := loader{Search: s, prices: prices, seq: seq, orderAt: make([]int32, len(l.Orders))}
	open := l.Open()
	slices.SortFunc(open, func(a, b int) int { return seq.Place[a] - seq.Place[b] })
	for _, o := range open {
		ld.addOrder(o)
	}
	s.stages, s.groups = len(open), newGroups(l, prices)
	byStock := make([][]int32, len(l.Stocks))
	for i, cut := range s.layouts {
		byStock[cut.Stock] = append(byStock[cut.Stock], int32(i))
	}
	for source, layouts := range byStock {
		if layouts != nil {
			ld.addStock(source, layouts)
		}
	}
}

func (ld *loader) addOrder(o int) {
	l := ld.ledger
	need := l.LeastNeed(o)
	ld.orders = append(ld.orders, order{
		source: o, group: l.Orders[o].Group, need: need, spare: l.Allowance(o) + problem.Tolerance - need, price: ld.prices.Kg[o],
	})
	ld.orderAt[o], ld.giftAt = int32(len(ld.orders)), append(ld.giftAt, nil)
}

func (ld *loader) addStock(source int, layouts []int32) {
	st := stock{left: min(ld.ledger.Left[source], mostAlike), first: len(ld.columns)}
	ld.ofStock = int32(len(ld.gifts))
	for _, layout := range layouts {
		ld.addColumn(layout)
	}
	st.end = len(ld.columns)
	columns, least := ld.columns[st.first:], 0.0
	for i := range columns {
		least = min(least, columns[i].weight)
	}
	for i := range columns {
		columns[i].weight = likelihood((columns[i].weight - least) / ld.temperature)
	}
	st.idle = likelihood(-least / ld.temperature)
	ld.stocks = append(ld.stocks, st)
}

// addColumn leaves the layout's cost beyond the worth of its gifts in its weight.
func (ld *loader) addColumn(layout int32) {
	l, cut := ld.ledger, &ld.layouts[layout]
	lead := slices.MinFunc(cut.Strips, func(a, b problem.Strip) int { return ld.seq.Place[a.Order] - ld.seq.Place[b.Order] })
	if l.Need(int(lead.Order)) == 0 {
		return
	}
	col := column{layout: layout, stock: int32(len(ld.stocks)), first: int32(len(ld.picks)), cost: l.RollCost(cut.Stock, cut.Strips)}
	col.weight = col.cost - ld.pick(cut.Stock, lead)
	for _, strip := range cut.Strips {
		if strip != lead {
			col.charge += ld.seq.Charge(lead.Order, strip.Order)
			col.weight -= ld.pick(cut.Stock, strip)
		}
	}
	col.end, col.weight = int32(len(ld.picks)), col.weight+col.charge
	ld.columns = append(ld.columns, col)
}

// pick adds the strips to the column at hand, and returns their worth.
func (ld *loader) pick(stock int, strip problem.Strip) float64 {
	if o := int(strip.Order); ld.orderAt[o] == 0 {
		if !ld.ledger.Orders[o].Capped() {
			return 0
		}
		ld.addOrder(o)
	}
	at := ld.orderAt[strip.Order] - 1
	g := ld.giftOf(stock, at, strip.Count)
	ld.picks = append(ld.picks, g)
	return ld.worthOf(&ld.gifts[g])
}

func (ld *loader) giftOf(stock int, at, count int32) int32 {
	for int(min(count, mostShared)) >= len(ld.giftAt[at]) {
		ld.giftAt[at] = append(ld.giftAt[at], -1)
	}
	known := &ld.giftAt[at][min(count, mostShared)]
	if *known >= ld.ofStock && count < mostShared {
		return *known
	}
	l, to := ld.ledger, &ld.orders[at]
	g := gift{order: at, band: bands, kg: float64(count) * l.Stocks[stock].StripKg(&l.Orders[to.source])}
	if g.kg < to.need {
		g.band = min(max(int32(g.kg/to.need*bands+0.5), 1), bands-1)
	}
	if to.group >= 0 {
		g.excessW = min(g.kg, to.need) * l.LossAbove(to.group, l.Stocks[stock].LossWKg)
	}
	*known, ld.gifts = int32(len(ld.gifts)), append(ld.gifts, g)
	return *known
}

// worthOf counts only what the order needs.
func (s *Search) worthOf(g *gift) float64 {
	to := &s.orders[g.order]
	return to.price*min(g.kg, to.need) - s.lossCost(g)
}

func (s *Search) giftsOf(col *column) []int32 { return s.picks[col.first:col.end] }

// likelihood stops falling at some point, so that a layout which must be used can still be made likely.
func likelihood(degrees float64) float64 { return math.Exp(-min(degrees, mostDegrees)) }
