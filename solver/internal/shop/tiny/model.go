// Package tiny finds the best plan of a very small problem, by branch and bound over every layout on every roll.
// It leaves out loss limits and set-ups, so with those its result is only a bound and a suggestion.
package tiny

import (
	"math"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/lengths"
	"slitplan/solver/internal/simplex"
)

const (
	mostRolls   = 24
	mostOrders  = 12
	mostOptions = 12_000
	// With more than fewRolls, only a model with fewOptions is likely to be finished.
	fewRolls, fewOptions = 14, 1500
	// mostTried bounds the sets of strips that are looked at while the layouts are listed.
	mostTried = 100_000
)

// option is a layout on one roll, over a span of lengths that all divide into allowed coils.
// Its runs are a mix of the columns short and long; once runs are committed, stretch gives them their length.
type option struct {
	shop.Layout
	roll                 int
	span                 shop.Span
	short, long, stretch int
	committed            int
}

// count is a number that must be whole: the sum of a row.
type count struct {
	row       int32
	terms     []simplex.Term
	low, high float64
	tier      int // lower tiers are branched on first
}

// Model is the problem as a mixed integer programme.
type Model struct {
	*shop.Problem
	lp      simplex.LP
	rolls   []int // their stocks
	options []option
	counts  []count
	orders  []orderRows
	tried   int
}

type orderRows struct {
	kg           int32
	runs, strips int // counts
}

// New returns the model, or nil if the problem is too large for it.
func New(p *shop.Problem) *Model {
	m := &Model{Problem: p}
	for stock, left := range p.Start.Left {
		if len(m.rolls)+left > mostRolls {
			return nil
		}
		m.rolls = append(m.rolls, slices.Repeat([]int{stock}, left)...)
	}
	if len(p.Orders) > mostOrders {
		return nil
	}
	for o := range int32(len(p.Orders)) {
		kg := lengths.AddOrder(&m.lp, p.Start, o, lengths.MissingCost, math.Inf(1))
		m.orders = append(m.orders, orderRows{kg, m.addCount(1, math.Inf(1)), m.addCount(3, math.Inf(1))})
	}
	before, most := -1, mostOptions
	if len(m.rolls) > fewRolls {
		most = fewOptions
	}
	for roll := range m.rolls {
		if before = m.addRoll(roll, before); len(m.options) > most || m.tried > mostTried {
			return nil
		}
	}
	return m
}

func (m *Model) addCount(tier int, high float64) int {
	m.counts = append(m.counts, count{row: m.lp.AddRow(0, high), high: high, tier: tier})
	return len(m.counts) - 1
}

// share is a column's part in a count.
type share struct {
	count int
	value float64
}

func (m *Model) addColumn(cost, high float64, entries []simplex.Entry, shares ...share) int {
	for _, s := range shares {
		entries = append(entries, simplex.Entry{Row: m.counts[s.count].row, Value: s.value})
	}
	column := m.lp.AddColumn(cost, 0, high, entries...)
	for _, s := range shares {
		m.counts[s.count].terms = append(m.counts[s.count].terms, simplex.Term{Column: column, Value: s.value})
	}
	return column
}

// rollRows hold one roll together. Lengths are in shares of the roll.
type rollRows struct {
	length, mostRuns, leastRuns int32
	runs                        int // a count
}

// addRoll returns the column that says whether the roll is used. Of equal rolls, a later one is used only if the one before is.
func (m *Model) addRoll(roll, before int) (used int) {
	stock, none := &m.Stocks[m.rolls[roll]], math.Inf(-1)
	kind := stock.Kind
	rows := rollRows{m.lp.AddRow(0, 0), m.lp.AddRow(none, 0), m.lp.AddRow(0, math.Inf(1)), m.addCount(2, float64(kind.MaxRuns))}
	rewinds := m.lp.AddRow(none, 0)
	used = m.addColumn(m.RollKg-m.StopCost(), 1, []simplex.Entry{
		{Row: rows.length, Value: -1}, {Row: rows.mostRuns, Value: -float64(kind.MaxRuns)},
		{Row: rows.leastRuns, Value: -1}, {Row: rewinds, Value: -1},
	}, share{m.addCount(0, 1), 1})
	if roll > 0 && m.rolls[roll-1] == m.rolls[roll] {
		m.lp.AddRow(none, 0, simplex.Term{Column: used, Value: 1}, simplex.Term{Column: before, Value: -1})
	}
	if kind.MinRewind+kind.MinRun <= stock.Length {
		rewound := share{m.addCount(2, 1), 1}
		for _, left := range [2]float64{kind.MinRewind, stock.Length - kind.MinRun} {
			m.addColumn(m.StopCost(), 1, []simplex.Entry{{Row: rows.length, Value: left / stock.Length}, {Row: rewinds, Value: 1}}, rewound)
		}
	}
	for s := range kind.Settings {
		m.listLayouts(&kind.Settings[s], 0, nil, func(layout shop.Layout, longest float64) { m.addLayout(roll, rows, layout, longest) })
	}
	return used
}

// listLayouts visits every layout with these strips and further ones from the menu's next order on, with the longest run that caps allow.
func (m *Model) listLayouts(s *shop.Setting, next int, strips []shop.Strip, visit func(shop.Layout, float64)) {
	layout, allowed := m.Combine(s, strips)
	longest := math.Inf(1)
	for _, strip := range strips {
		longest = min(longest, m.Start.Allowance(strip.Order)/m.StripsMm(strip))
	}
	if m.tried++; layout.Part.Min > min(layout.Part.Max, longest) || m.tried > mostTried {
		return
	}
	if allowed {
		visit(layout, longest)
	}
	for i := next; i < len(s.Orders); i++ {
		o := s.Orders[i]
		most := min((layout.Rest-s.Rests[0].Min)/(m.Orders[o].Width+s.Kerf), int64(s.Knives)-int64(layout.Count))
		for count := int32(1); int64(count) <= most && m.tried <= mostTried; count++ {
			m.listLayouts(s, i+1, append(slices.Clip(strips), shop.Strip{Order: o, Count: count}), visit)
		}
	}
}

func (m *Model) addLayout(roll int, rows rollRows, layout shop.Layout, longest float64) {
	stock := &m.Stocks[m.rolls[roll]]
	if longest >= stock.Length && layout.Divides(stock.Length) {
		m.addOption(rows, option{Layout: layout, roll: roll, span: shop.Span{Min: stock.Length, Max: stock.Length}})
	}
	partial := shop.Span{Min: stock.Kind.MinRun, Max: min(longest, stock.Length-stock.Kind.LeastRemainder()+stock.Kind.Slack/2)}
	for _, from := layout.Around(partial.Min); from <= partial.Max && len(m.options) <= mostOptions; {
		span := layout.Stretch(from).Meet(partial)
		m.addOption(rows, option{Layout: layout, roll: roll, span: span})
		_, from = layout.Around(max(span.Max, from) * (1 + 1e-9))
	}
}

func (m *Model) addOption(rows rollRows, o option) {
	stock := &m.Stocks[m.rolls[o.roll]]
	column := func(length float64, run bool) int {
		entries, cost := []simplex.Entry{{Row: rows.length, Value: length / stock.Length}}, length*m.LengthCost(&o.Layout, stock.Rate)
		shares := []share{{rows.runs, 1}}
		for _, strip := range o.Strips {
			order := m.orders[strip.Order]
			entries = append(entries, simplex.Entry{Row: order.kg, Value: length * m.StripsMm(strip)})
			shares = append(shares, share{order.runs, 1}, share{order.strips, float64(strip.Count)})
		}
		if !run {
			return m.addColumn(cost, 0, entries)
		}
		entries = append(entries, simplex.Entry{Row: rows.mostRuns, Value: 1}, simplex.Entry{Row: rows.leastRuns, Value: 1})
		return m.addColumn(cost+m.StopCost(), math.Inf(1), entries, shares...)
	}
	o.short, o.long, o.stretch = column(o.span.Min, true), -1, -1
	if o.span.Max > o.span.Min {
		o.long, o.stretch = column(o.span.Max, true), column(o.span.Max-o.span.Min, false)
	}
	m.options = append(m.options, o)
}
