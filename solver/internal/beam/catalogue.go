package beam

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
)

// catalogue is the listed layouts in compact form, with orders and stocks numbered from 0.
type catalogue struct {
	orders   []order
	stocks   []stock
	groups   []group
	columns  []column
	supplies []supply
}

type order struct {
	source      int
	group       int
	need, spare float64 // spare is what the cap allows beyond the need
	price       float64
	lightest    float64 // supply
	typical     float64
	columns     []int32
	closed      bool
}

type stock struct {
	left    int32
	lapsing bool
	profit  float64 // the most that a roll can still earn
	columns []int32
}

type group struct{ allowance, need, price, bestExcess float64 }

type column struct {
	stock, first, end int32 // supplies[first:end]
	cost, profit      float64
	hash              uint64
}

type supply struct {
	order  int32
	kg     float64
	price  float64 // per needed kg
	excess float64 // W/kg over the group's limit
}

func (c *catalogue) load(r *relax.Relaxation, layouts []problem.Cut) {
	l := r.Ledger
	c.orders, c.stocks, c.groups, c.columns, c.supplies = c.orders[:0], c.stocks[:0], c.groups[:0], c.columns[:0], c.supplies[:0]
	orderAt, stockAt := make([]int32, len(l.Orders)), make([]int32, len(l.Stocks))
	allowances, _ := l.LossAllowances()
	for g, allowance := range allowances {
		c.groups = append(c.groups, group{allowance: allowance, price: r.Prices.Loss[g], bestExcess: math.Inf(1)})
	}
	addOrder := func(o int) {
		need := l.LeastNeed(o)
		c.orders = append(c.orders, order{
			source: o, group: l.Orders[o].Group, need: need, spare: l.Allowance(o) + problem.Tolerance - need,
			price: r.Prices.Kg[o], lightest: math.Inf(1), closed: need == 0,
		})
		if orderAt[o] = int32(len(c.orders)); l.Orders[o].Group >= 0 {
			c.groups[l.Orders[o].Group].need += need
		}
	}
	for _, o := range l.Open() {
		addOrder(o)
	}
	for id, cut := range layouts {
		if stockAt[cut.Stock] == 0 {
			c.stocks = append(c.stocks, stock{left: int32(min(l.Left[cut.Stock], math.MaxInt32))})
			stockAt[cut.Stock] = int32(len(c.stocks))
		}
		from := &l.Stocks[cut.Stock]
		col := column{stock: stockAt[cut.Stock] - 1, first: int32(len(c.supplies)), cost: l.RollCost(cut.Stock, cut.Strips)}
		col.profit = -col.cost
		for _, strip := range cut.Strips {
			o := int(strip.Order)
			if orderAt[o] == 0 {
				if !l.Orders[o].Capped() {
					continue
				}
				addOrder(o)
			}
			kg := float64(strip.Count) * from.StripKg(&l.Orders[o])
			s := supply{order: orderAt[o] - 1, kg: kg, price: r.Prices.PerKg(l, o, from.LossWKg)}
			to := &c.orders[s.order]
			if to.group >= 0 {
				s.excess = l.LossAbove(to.group, from.LossWKg)
				c.groups[to.group].bestExcess = min(c.groups[to.group].bestExcess, s.excess)
			}
			to.lightest, to.typical, to.columns = min(to.lightest, s.kg), to.typical+s.kg, append(to.columns, int32(id))
			col.profit += s.price * min(s.kg, to.need)
			c.supplies = append(c.supplies, s)
		}
		// States that took the same strips from equal steel on the same stocks are the same.
		col.hash = problem.HashStrips(cut.Strips)*(from.HashSteel()|1) + problem.Mix(^uint64(cut.Stock))
		if col.end = int32(len(c.supplies)); col.cost != from.Cost {
			col.hash += problem.Mix(math.Float64bits(col.cost))
		}
		to := &c.stocks[col.stock]
		to.profit, to.columns = max(to.profit, col.profit), append(to.columns, int32(id))
		c.columns = append(c.columns, col)
	}
	for o := range c.orders {
		c.orders[o].typical /= float64(max(1, len(c.orders[o].columns)))
	}
}

// option is a column as one stage sees it.
type option struct {
	reduced, kg float64
	column      int32
	stock       int32
}

// options lists the columns that serve the order, the cheapest first.
func (c *catalogue) options(options []option, o int, within float64) []option {
	options = options[:0]
	for _, id := range c.orders[o].columns {
		col := &c.columns[id]
		if reduced := c.stocks[col.stock].profit - col.profit; reduced <= within {
			options = append(options, option{reduced, c.supplyTo(col, o).kg, id, col.stock})
		}
	}
	slices.SortFunc(options, func(a, b option) int { return cmp.Compare(a.reduced, b.reduced) })
	return options
}

func (c *catalogue) supplyTo(col *column, o int) *supply {
	i := col.first
	for int(c.supplies[i].order) != o {
		i++
	}
	return &c.supplies[i]
}

// lapse is what each roll of a stock can no longer earn.
type lapse struct {
	stock int32
	loss  float64
}

// close takes a served order out of the columns' profits. A good roll that is still unused has then lost
// part of its use, which the states that left it unused must bear.
func (c *catalogue) close(lapses []lapse, o int) ([]lapse, int) {
	order, spent := &c.orders[o], 0
	order.closed, lapses = true, lapses[:0]
	for _, id := range order.columns {
		col := &c.columns[id]
		if best := c.stocks[col.stock].profit; best > 0 && col.profit >= best-1e-9*col.cost && !c.stocks[col.stock].lapsing {
			c.stocks[col.stock].lapsing = true
			lapses = append(lapses, lapse{stock: col.stock})
		}
		s := c.supplyTo(col, o)
		col.profit -= s.price * min(s.kg, order.need)
	}
	for i := range lapses {
		s, best := &c.stocks[lapses[i].stock], 0.0
		for _, id := range s.columns {
			best = max(best, c.columns[id].profit)
		}
		lapses[i].loss, s.profit, s.lapsing, spent = s.profit-best, best, false, spent+2*len(s.columns)
	}
	return lapses, spent + 10*len(order.columns)
}
