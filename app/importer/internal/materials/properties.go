package materials

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// property is a further part of the material: a source in each table, of which both draw on the same values.
type property struct {
	stock, orders *source
	// own is set when both sources hold the part and nothing else.
	own bool
	// found is the share of the ordered values that the stock has.
	found float64
	// gaps is set when some line has no value.
	gaps bool
}

// pairUp returns the best way to compare two sources, or nil if they have nothing in common.
func pairUp(stock, orders *source) (best *property) {
	try := func(s, o *source, own bool) {
		offered, wanted := s.values(), o.values()
		p := &property{stock: s, orders: o, own: own, gaps: s.texts[""]+o.texts[""] > 0}
		for key := range wanted {
			if offered[key] != "" {
				p.found += 1 / float64(len(wanted))
			}
		}
		if (p.found > 0 || own && p.isNamedAlike()) && (best == nil || p.worth() > best.worth()) {
			best = p
		}
	}
	context := func(s *source) bool { return s.table.IsContext(s.column) }
	few := func(s *source) bool { return len(s.texts) <= mostValues }
	if !context(stock) && !context(orders) && few(stock) && few(orders) {
		try(stock, orders, true)
	}
	if stock.prose && few(stock) && (orders.isProperty() || orders.chosen) && !context(orders) {
		try(stock.refined(valueWithin(orders.values())), orders, false)
	}
	if orders.prose && few(orders) && (stock.isProperty() || stock.chosen) && !context(stock) {
		try(stock, orders.refined(valueWithin(stock.values())), false)
	}
	if best == nil || best.found < 1 {
		if stock.prose && orders.prose && few(stock) && few(orders) && !stock.isOwner() && !orders.isOwner() {
			shared := sharedWords(stock, orders)
			try(stock.refined(shared), orders.refined(shared), false)
		}
	}
	return best
}

func (p *property) isNamedAlike() bool {
	named := p.stock.column.Says(vocabulary.Properties) || p.stock.chosen || p.orders.chosen
	return named && vocabulary.Key(p.stock.column.Header) == vocabulary.Key(p.orders.column.Header) || p.stock.chosen && p.orders.chosen
}

// worth orders the pairs, so that a source goes to its likeliest partner.
func (p *property) worth() float64 {
	worth := p.found
	for _, good := range []bool{!p.gaps, p.own, p.stock.isProperty() || p.orders.isProperty(), p.isNamedAlike()} {
		if good {
			worth += 0.2
		}
	}
	return worth
}

// strength is how much speaks for a property.
type strength int

const (
	none strength = iota
	doubtful
	weak
	strong
)

func (p *property) strength() strength {
	const most, all = 0.499, 0.999
	stock, orders := p.stock, p.orders
	sameHeader := vocabulary.Key(stock.column.Header) == vocabulary.Key(orders.column.Header)
	named := stock.isProperty() || orders.isProperty()
	flags := p.own && stock.table.Survey(stock.column).Flags() && orders.table.Survey(orders.column).Flags()
	numbers := p.own && stock.table.Survey(stock.column).Numeric()
	several := len(orders.values()) > 1
	switch {
	case stock.chosen || orders.chosen:
		return strong
	case stock.isOwner() || orders.isOwner():
		if p.found > most && p.own {
			return doubtful
		}
	case !named && (flags && !sameHeader || p.areSerials()):
	case named && !p.gaps && (p.found > most || p.isNamedAlike()), named && !p.own && p.found > most && p.proseIsWhole():
		return strong
	case !flags && !p.gaps && p.found > all && (sameHeader || !numbers && several):
		return strong
	case p.found > most && (sameHeader || named || !numbers || several && p.found > all), named && sameHeader:
		return weak
	case sameHeader:
		return doubtful
	}
	return none
}

// proseIsWhole reports whether the gaps are only in a heading or the like that names something which the other table lacks.
func (p *property) proseIsWhole() bool {
	return !slices.ContainsFunc([]*source{p.stock, p.orders}, func(s *source) bool { return s.refine == nil && s.texts[""] > 0 }) &&
		p.orders.texts[""] == 0
}

// areSerials recognises rows that are merely numbered.
func (p *property) areSerials() bool {
	for _, s := range []*source{p.stock, p.orders} {
		counted := len(s.texts) > 1
		for i := range len(s.texts) {
			counted = counted && s.texts[strconv.Itoa(i+1)] == 1
		}
		if counted {
			return true
		}
	}
	return false
}

// findProperties adds the parts that the values of both tables point to, whatever their headers say.
func (m *Names) findProperties(stock, orders columns.Set, log *notice.Log) {
	var pairs []*property
	wanted := sourcesOf(orders, m.parts[model.TableOrders])
	for _, s := range sourcesOf(stock, m.parts[model.TableStock]) {
		for _, o := range wanted {
			if p := pairUp(s, o); p != nil && p.strength() != none {
				pairs = append(pairs, p)
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b *property) int {
		return cmp.Or(int(b.strength()-a.strength()), cmp.Compare(b.worth(), a.worth()))
	})
	taken := map[*columns.Column]bool{}
	for _, p := range pairs {
		if taken[p.stock.column] || taken[p.orders.column] {
			continue
		}
		// A heading may hold several parts, such as a grade and a thickness.
		for _, s := range []*source{p.stock, p.orders} {
			taken[s.column] = s.refine == nil || p.stock.refine != nil && p.orders.refine != nil
		}
		if p.stock.chosen || p.orders.chosen || m.splits(p) {
			m.settle(p, log)
		} else if p.strength() == strong {
			p.markUsed()
		}
	}
}

// splits reports whether a property parts rolls and orders that would else be of one material.
func (m *Names) splits(p *property) bool {
	values := func(s *source) map[string]map[string]bool {
		found := map[string]map[string]bool{}
		for row := range rowsOf(s.tables) {
			_, key := m.spell(row, m.parts[row.Kind])
			if found[key] == nil {
				found[key] = map[string]bool{}
			}
			found[key][m.key(s.text(row))] = true
		}
		return found
	}
	offered := values(p.stock)
	for key, wanted := range values(p.orders) {
		if len(offered[key]) > 0 && (len(wanted) > 1 || !maps.Equal(wanted, offered[key])) {
			return true
		}
	}
	return false
}

func (p *property) markUsed() {
	for _, s := range []*source{p.stock, p.orders} {
		for _, c := range s.in {
			c.Used = true
		}
	}
}

func (m *Names) settle(p *property, log *notice.Log) {
	stock, orders := p.stock, p.orders
	place, inStock, inOrders := orders.table.HeaderPlace(orders.column), stock.table.Describe(stock.column),
		orders.table.Describe(orders.column)
	p.markUsed()
	if p.strength() < strong {
		no, yes := notice.Offer(model.Say("No: keep it as a note")), notice.Offer(model.Say("Yes, it is part of the material"))
		for _, s := range []*source{stock, orders} {
			no.Settings = append(no.Settings, s.table.NoteAnswer(no.Label, s.column).Settings...)
			yes.Settings = append(yes.Settings, s.table.MapAnswer(yes.Label, fields.Property, s.column).Settings...)
		}
		log.Raise(p.strength() == weak, place,
			model.Say("The stock has in {0} some of the values that the orders have in {1}. Must a roll and an order agree in them?", inStock, inOrders), no, yes)
		return
	}
	m.add(stock)
	m.add(orders)
	if !stock.chosen && !orders.chosen {
		log.Warn(place, model.Say("Rolls and orders are also matched by {0} of the stock and {1} of the orders, which have the same values.", inStock, inOrders))
	}
}

func (m *Names) add(s *source) {
	m.properties[s.table.Kind] = append(m.properties[s.table.Kind], s)
	for _, c := range s.in {
		if c.Used = true; c.Field == "" && s.refine == nil {
			c.Field, c.Noted = fields.Property, true
		}
	}
}

// followProperties adds the sources of one table that make more of its lines match the materials which the job has already.
func (m *Names) followProperties(tables columns.Set, wanted map[string]bool) {
	kind := tables[0].Kind
	matched := func() int { return overlap(m.keysOf(tables, m.parts[kind]), wanted) }
	var all []*source
	for _, s := range sourcesOf(tables, m.parts[kind]) {
		if s.table.IsContext(s.column) {
			s = s.refined(func(text string) string { return strings.Join(telling(text), " ") })
		}
		if s.chosen {
			m.add(s)
		} else if len(s.texts) <= len(wanted)*2 {
			all = append(all, s)
		}
	}
	const mostTried = 6
	all = all[:min(len(all), mostTried)]
	chosen, most := m.properties[kind], matched()
	var best []*source
	for set := 1; set < 1<<len(all); set++ {
		var tried []*source
		for i, s := range all {
			if set&(1<<i) != 0 {
				tried = append(tried, s)
			}
		}
		if m.properties[kind] = slices.Concat(chosen, tried); len(tried) <= 2 && matched() > most {
			best, most = tried, matched()
		}
	}
	m.properties[kind] = chosen
	for _, s := range best {
		m.add(s)
	}
}
