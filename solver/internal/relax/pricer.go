package relax

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// pricer finds the most valuable layouts of a stock at given prices: a depth-first search over the orders,
// pruned by its class's tables. Worths are per kg-per-micrometre, so that the class can share them.
type pricer struct {
	ledger        *problem.Ledger
	meter         work.Meter
	hasty         bool
	class         *class
	items         []item
	unit          int64
	plain, knives table
	narrowest     int64
	firstFitting  []int32 // for listing: the first item that may fit, by cell

	stock    *problem.Stock
	umPerKg  float64
	anyRest  bool
	surplus  bool  // strips that no order needs are listed even where the rest does not call for them
	slack    int64 // the least rest
	strips   []problem.Strip
	floor    float64 // only layouts worth more are of interest
	nodes    int     // left
	listing  bool    // keep the floor where it is, and report every layout above it
	found    func(strips []problem.Strip, worth float64)
	sequence *Sequence // of a listing; nil is the widest first
}

// prepare builds the class's tables.
func (p *pricer) prepare(c *class, prices Prices, mostCells int) bool {
	p.class, p.items = c, c.items(p.items, p.ledger, prices, p.listing, p.hasty)
	if p.sequence != nil {
		slices.SortFunc(p.items, func(a, b item) int { return p.sequence.Place[a.order] - p.sequence.Place[b.order] })
	}
	for i, densest := len(p.items)-1, 0.0; i >= 0; i-- {
		densest = max(densest, p.items[i].density)
		p.items[i].densest = densest
	}
	p.unit = grid(p.items, c.fill, min(mostCells, 1+largestTable/(1+len(p.items))))
	spent := 60*len(p.items) + 2*len(p.ledger.Orders) + p.plain.build(c, p.items, p.unit, 0)
	if p.knives.knifeCost = c.knifePrice(p.items); p.knives.knifeCost > 0 {
		spent += 500*len(p.items) + p.knives.build(c, p.items, p.unit, p.knives.knifeCost)
	}
	p.narrowest = math.MaxInt64
	for i := range p.items {
		p.narrowest = min(p.narrowest, p.items[i].pitch)
	}
	if p.listing {
		p.firstFitting = zeroed(p.firstFitting, p.plain.columns)
		for cell, i := p.plain.columns-1, 0; cell >= 0; cell-- {
			for i < len(p.items) && p.items[i].cells > cell {
				i++
			}
			p.firstFitting[cell] = int32(i)
		}
	}
	return p.meter.Spend(spent)
}

// choose turns to a stock of the class, and returns the cost that its layouts' worth is set against.
func (p *pricer) choose(stock *problem.Stock) (cost float64) {
	p.stock, p.umPerKg, p.slack, p.strips = stock, 1/stock.KgPerUm, stock.Rests[0].Min, p.strips[:0]
	if p.anyRest = p.class.keepsRest || stock.AllowsAnyRest(); p.class.keepsRest {
		p.slack = stock.ReuseFrom
		return stock.Cost - stock.Credit*float64(stock.Room)
	}
	return stock.Cost
}

// bound returns the most that the items from i on can add in a room, which does not include the slack.
func (p *pricer) bound(i int, room int64, cell, knives int) float64 {
	if i == len(p.items) {
		return 0
	}
	at := i*p.plain.columns + cell
	bound := p.plain.best[at]
	if dense := p.items[i].densest * float64(room); dense < bound {
		bound = dense
	}
	if p.knives.knifeCost > 0 {
		bound = min(bound, p.knives.best[at]+p.knives.knifeCost*float64(knives))
	}
	return bound
}

func (p *pricer) room() int64 { return p.stock.Room - p.slack }

func (p *pricer) ceiling() float64 {
	return p.bound(0, p.room(), int(p.room()/p.unit), p.stock.Knives)
}

// counts returns how many strips of the item are of use, and how many are possible.
func (p *pricer) counts(it *item, room int64, knives int) (useful, most int) {
	most = min(int(uint32(room)/uint32(it.pitch)), knives)
	kg := it.width * p.stock.KgPerUm
	if float64(most)*kg > it.allowance {
		most = min(most, problem.StripsWithin(it.allowance, kg))
	}
	if useful = most; float64(most-1)*kg >= it.need {
		useful = int(math.Ceil(it.need / kg))
	}
	if p.anyRest && !p.surplus {
		most = useful
	}
	return useful, most
}

func (p *pricer) offer(room int64, worth float64) {
	if worth > p.floor && len(p.strips) > 0 && p.stock.Allows(room+p.slack) {
		if !p.listing {
			p.floor = worth + 1e-10*math.Abs(worth)
		}
		p.found(p.strips, worth)
	}
}

// search extends the layout by the items from first on.
func (p *pricer) search(first int, room int64, knives int, worth float64) {
	p.offer(room, worth)
	if knives == 0 || room < p.narrowest {
		return
	}
	cell := int(uint32(room) / uint32(p.unit))
	if p.listing {
		first = max(first, int(p.firstFitting[cell]))
	}
	for i := first; i < len(p.items) && p.nodes > 0; i++ {
		if p.items[i].pitch > room {
			continue
		}
		if worth+p.bound(i, room, cell, knives) <= p.floor {
			break
		}
		p.place(i, room, knives, worth)
	}
}

// place tries the counts of an item: from the useful one down to 1, then those that only fill the roll.
func (p *pricer) place(i int, room int64, knives int, worth float64) {
	it := &p.items[i]
	useful, most := p.counts(it, room, knives)
	price, needed := it.priceAt(p.stock.LossWKg), it.need*p.umPerKg
	if p.sequence != nil && len(p.strips) > 0 {
		worth -= p.sequence.Charge(p.strips[0].Order, it.order) * p.umPerKg
	}
	p.nodes--
	for try := 0; try < most && p.nodes > 0; try++ {
		count := useful - try
		if count < 1 {
			count = try + 1
		}
		left, with := room-int64(count)*it.pitch, worth+it.worth(count, price, needed)
		if p.nodes--; with+p.bound(i+1, left, int(uint32(left)/uint32(p.unit)), knives-count) > p.floor {
			p.strips = append(p.strips, problem.Strip{Order: it.order, Count: int32(count)})
			p.search(i+1, left, knives-count, with)
			p.strips = p.strips[:len(p.strips)-1]
		}
	}
}

// follow offers the layout that the tables point to, among those that start with the given item.
func (p *pricer) follow(first int, forced bool) {
	room, knives, worth := p.room(), p.stock.Knives, 0.0
	for i := first; i < len(p.items) && p.items[i].density > 0 && knives > 0; i++ {
		it := &p.items[i]
		if it.pitch > room {
			continue
		}
		cell := int(uint32(room) / uint32(p.unit))
		bestCount, best := 0, p.bound(i+1, room, cell, knives)
		if forced && i == first {
			best = math.Inf(-1)
		} else if p.bound(i, room, cell, knives) <= best {
			continue
		}
		useful, _ := p.counts(it, room, knives)
		price, needed := it.priceAt(p.stock.LossWKg), it.need*p.umPerKg
		for count := useful; count > max(0, useful-countsTried); count-- {
			left := room - int64(count)*it.pitch
			if total := it.worth(count, price, needed) + p.bound(i+1, left, int(uint32(left)/uint32(p.unit)), knives-count); total > best {
				bestCount, best = count, total
			}
		}
		if bestCount > 0 {
			p.strips = append(p.strips, problem.Strip{Order: it.order, Count: int32(bestCount)})
			room, knives, worth = room-int64(bestCount)*it.pitch, knives-bestCount, worth+it.worth(bestCount, price, needed)
		}
	}
	p.offer(room, worth)
	p.strips = p.strips[:0]
}

const workPerNode = 9

// best reports layouts worth more than floor, and returns a bound on the worth of any layout. variants asks for
// further good layouts. exact says whether the search was complete.
func (p *pricer) best(floor float64, nodes, variants int) (bound float64, exact bool, spent int) {
	if p.room() <= 0 {
		return math.Inf(-1), true, 0
	}
	ceiling := p.ceiling()
	if ceiling <= floor {
		return ceiling, true, 20
	}
	p.floor = floor
	p.follow(0, false)
	highest, followed := p.floor, 1
	for i := 1; i < len(p.items) && followed <= variants && p.items[i].density > 0; i++ {
		if p.bound(i, p.room(), int(p.room()/p.unit), p.stock.Knives) <= floor {
			break
		}
		p.floor = floor
		p.follow(i, true)
		highest, followed = max(highest, p.floor), followed+1
	}
	p.floor, p.nodes = highest, nodes
	p.search(0, p.room(), p.stock.Knives, 0)
	spent = 50 + 5*followed*len(p.items) + workPerNode*(nodes-p.nodes)
	if p.nodes <= 0 {
		return ceiling, false, spent
	}
	return p.floor, true, spent
}
