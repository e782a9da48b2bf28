package materials

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/solver/model"
)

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
		if s.isContext() {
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
