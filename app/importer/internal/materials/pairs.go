package materials

import (
	"slices"
	"strconv"

	"slitplan/app/internal/vocabulary"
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
		p := newProperty(s, o, own)
		if (p.found > 0 || own && p.isNamedAlike()) && (best == nil || p.worth() > best.worth()) {
			best = p
		}
	}
	if len(stock.texts) > mostValues || len(orders.texts) > mostValues {
		return nil
	}
	if !stock.isContext() && !orders.isContext() {
		try(stock, orders, true)
	}
	if stock.mayName(orders) {
		try(stock.refined(valueWithin(orders.values())), orders, false)
	}
	if orders.mayName(stock) {
		try(stock, orders.refined(valueWithin(stock.values())), false)
	}
	if (best == nil || best.found < 1) && stock.prose && orders.prose && !stock.isOwner() && !orders.isOwner() {
		shared := sharedWords(stock, orders)
		try(stock.refined(shared), orders.refined(shared), false)
	}
	return best
}

func newProperty(stock, orders *source, own bool) *property {
	offered, wanted := stock.values(), orders.values()
	found := 0
	for key := range wanted {
		if offered[key] != "" {
			found++
		}
	}
	return &property{stock, orders, own, float64(found) / float64(max(len(wanted), 1)), stock.texts[""]+orders.texts[""] > 0}
}

func (p *property) isNamedAlike() bool {
	named := p.stock.column.Says(vocabulary.Properties) || p.stock.chosen || p.orders.chosen
	return named && p.hasSameHeader() || p.stock.chosen && p.orders.chosen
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
	switch {
	case p.stock.chosen || p.orders.chosen:
		return strong
	case p.stock.isOwner() || p.orders.isOwner():
		if p.found >= half && p.own {
			return doubtful
		}
		return none
	case p.areSerials():
		return none
	case !p.stock.isProperty() && !p.orders.isProperty():
		return p.strengthOfValues()
	case p.found >= half && (p.stock.isScattered() || p.orders.isScattered()):
		return weak
	case !p.gaps && (p.found >= half || p.isNamedAlike()), !p.own && p.found >= half && p.proseIsWhole():
		return strong
	case p.found >= half || p.hasSameHeader():
		return weak
	}
	return none
}

const half = 0.5

// strengthOfValues judges two sources whose headers say nothing.
func (p *property) strengthOfValues() strength {
	inStock, inOrders := p.stock.table.Survey(p.stock.column), p.orders.table.Survey(p.orders.column)
	flags, numbers := p.own && inStock.Flags() && inOrders.Flags(), p.own && inStock.Numeric()
	same, all := p.hasSameHeader(), p.found == 1 && len(p.orders.values()) > 1
	switch {
	case flags && !same:
	case !flags && !p.gaps && (same && p.found == 1 || !numbers && all):
		return strong
	case p.found >= half && (same || !numbers || all):
		return weak
	case same:
		return doubtful
	}
	return none
}

func (p *property) hasSameHeader() bool {
	return vocabulary.Key(p.stock.column.Header) == vocabulary.Key(p.orders.column.Header)
}

// proseIsWhole reports whether the gaps are only in a heading or the like that names something which the other table lacks.
func (p *property) proseIsWhole() bool {
	return !slices.ContainsFunc([]*source{p.stock, p.orders}, func(s *source) bool { return s.refine == nil && s.texts[""] > 0 }) &&
		p.orders.texts[""] == 0
}

// areSerials recognises rows that are merely numbered.
func (p *property) areSerials() bool {
	for _, s := range []*source{p.stock, p.orders} {
		counted := len(s.texts) > 1 && !s.isProperty()
		for i := range len(s.texts) {
			counted = counted && s.texts[strconv.Itoa(i+1)] == 1
		}
		if counted {
			return true
		}
	}
	return false
}
