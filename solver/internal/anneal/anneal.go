// Package anneal is simulated annealing on layouts. Every layout stays allowed, but orders may fall short
// and caps and loss limits be broken, each at a price that rises while it is broken and decays otherwise.
// It needs no relaxation, so it also serves where that is weak: many strips a roll, short stock, set-up prices.
package anneal

import (
	"math"

	"slitplan/solver/internal/dice"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Schedule describes one run.
type Schedule struct {
	Seed uint64
	Work int
	// Hot and Cold are the first and the last temperature, as shares of the cost of a typical strip.
	Hot, Cold float64
	// Rationing fixes the price of a shortage by its urgency alone, which is right when not all can be served.
	Rationing bool
	// Ceiling, if set, is a cost to get below. Cost then counts like a rule, and only above it.
	Ceiling float64
	// Standing are layouts that cost no set-up.
	Standing []uint64
}

// Run anneals cuts that follow the ledger. It returns the best valid state that it passed through, which is
// the start only if it never left it. Found is false when no state was valid.
func Run(start *problem.Ledger, cuts []problem.Cut, schedule Schedule, meter work.Meter) (best []problem.Cut, found bool) {
	a := newAnnealer(start, cuts, schedule)
	meter.Spend(4*start.Size() + 20*len(start.Orders) + 300*len(a.rolls))
	if len(a.stocks) == 0 {
		return nil, false
	}
	hot, batch := schedule.Hot*a.stripCost, max(leastBatch, movesARoll*a.used, len(start.Orders))
	for spent := 0; spent < schedule.Work; {
		a.temperature = hot * math.Pow(schedule.Cold/schedule.Hot, float64(spent)/float64(schedule.Work))
		a.work = 0
		for range batch {
			a.step()
		}
		a.reprice()
		a.work += workPerMove*batch + 4*len(a.orders)
		if spent += a.work; !meter.Spend(a.work) {
			break
		}
	}
	return a.best.cuts(), a.best.found
}

type annealer struct {
	*problem.Ledger
	dice.Dice
	rolls   []roll // rolls[:used] have strips
	used    int
	orders  []order
	groups  []group
	stocks  []int // those that can be used
	layouts layoutCounts

	rationing          bool
	stripCost          float64
	ceiling, costPrice float64
	decay              float64
	temperature        float64
	work               int

	cost, missing float64 // missing is weighted by urgency
	short, broken int     // orders; caps and groups
	draft
	best snapshot
}

type roll struct {
	stock  int
	rest   int64
	count  int
	hash   uint64
	strips []problem.Strip
}

// order holds what the move loop reads of an order, side by side.
type order struct {
	width                int64
	wantKg, capKg        float64
	shortPrice, capPrice float64
	entry                float64 // kg added to any shortage, so that a light order is worth a roll
	changeKg, changeW    float64
	touched              bool
}

type group struct {
	price, changeW float64
	touched        bool
}

func newAnnealer(start *problem.Ledger, cuts []problem.Cut, schedule Schedule) *annealer {
	a := &annealer{
		Ledger: start.After(cuts), Dice: dice.Dice{State: schedule.Seed}, rationing: schedule.Rationing,
		ceiling: schedule.Ceiling, costPrice: 1, cost: start.Cost(cuts),
	}
	for s, left := range start.Left {
		if left > 0 && start.Stocks[s].Widest() > 0 {
			a.stocks = append(a.stocks, s)
		}
	}
	a.loadRolls(cuts)
	a.layouts.init(a, schedule.Standing)
	a.loadOrders(start)
	a.best = snapshot{rolls: newRolls(len(a.rolls), cap(a.rolls[0].strips))}
	a.recount()
	return a
}

func newRolls(count, orders int) []roll {
	rolls, store := make([]roll, count), make([]problem.Strip, count*orders)
	for i := range rolls {
		rolls[i].strips = store[i*orders : i*orders : (i+1)*orders]
	}
	return rolls
}

func (a *annealer) loadRolls(cuts []problem.Cut) {
	most := 0
	for _, cut := range cuts {
		most = max(most, len(cut.Strips))
	}
	a.rolls = newRolls(problem.Rolls(cuts)*3/2+32, most+spareOrders)
	drafts := newRolls(len(a.sides), most+spareOrders)
	for i := range a.sides {
		a.sides[i].roll = drafts[i]
	}
	for _, cut := range cuts {
		rest, count := a.Measure(cut.Stock, cut.Strips)
		for range cut.Times {
			a.rolls[a.used].set(&roll{cut.Stock, rest, count, problem.HashStrips(cut.Strips), cut.Strips})
			a.used++
		}
	}
}

func (r *roll) set(from *roll) {
	r.stock, r.rest, r.count, r.hash, r.strips = from.stock, from.rest, from.count, from.hash, append(r.strips[:0], from.strips...)
}

func (a *annealer) loadOrders(start *problem.Ledger) {
	kgPerUm, widths, open := 0.0, 0.0, 0.0
	for _, s := range a.stocks {
		kgPerUm += a.Stocks[s].KgPerUm / float64(len(a.stocks))
	}
	a.orders, a.groups = make([]order, len(a.Orders)), make([]group, len(a.LossLimits))
	for o := range a.Orders {
		from := &a.Orders[o]
		stripKg := kgPerUm * float64(from.Width)
		a.orders[o] = order{
			width: from.Width, wantKg: from.WantKg - problem.Tolerance, capKg: from.CapKg + problem.Tolerance,
			shortPrice: firstShortPrice * a.CostPerKg, capPrice: a.CostPerKg, entry: max(entryShare*stripKg, (stripKg-start.Need(o))/2),
		}
		if order := &a.orders[o]; a.rationing {
			order.shortPrice, order.capPrice, order.entry = rationPrice*a.CostPerKg*from.Urgency, rationPrice*a.CostPerKg, 0
		}
		if start.Need(o) > 0 {
			widths, open = widths+float64(from.Width), open+1
		}
	}
	for g := range a.groups {
		a.groups[g].price = a.CostPerKg
	}
	if a.stripCost = a.CostPerKg * kgPerUm * widths / max(open, 1); a.rationing {
		a.stripCost *= rationPrice
	}
	a.decay = math.Pow(priceRise, -shortAtOnce/(open+shortAtOnce))
	a.touchedOrders, a.touchedGroups = make([]int32, 0, len(a.orders)), make([]int32, 0, len(a.groups))
}

// reprice makes what is broken dearer, and what is kept cheaper.
func (a *annealer) reprice() {
	adjust := func(price *float64, broken bool, least float64) {
		if broken {
			*price = min(*price*priceRise, dearest*a.CostPerKg)
		} else {
			*price = max(*price*a.decay, least*a.CostPerKg)
		}
	}
	for o := range a.orders {
		order, got := &a.orders[o], a.GotKg[o]
		if !a.rationing {
			adjust(&order.shortPrice, got < order.wantKg, leastShortPrice)
		}
		adjust(&order.capPrice, got > order.capKg, leastCapPrice)
	}
	if a.ceiling > 0 {
		if a.best.found && a.best.missing == 0 {
			a.ceiling = min(a.ceiling, a.best.cost-CeilingStep*a.best.cost)
		}
		adjust(&a.costPrice, a.cost > a.ceiling, 1/a.CostPerKg)
	}
	for g := range a.groups {
		adjust(&a.groups[g].price, problem.BreaksLossLimit(a.ExcessW[g]), leastLossPrice)
	}
	a.recount()
}

// recount sheds the rounding that the sums of changes pile up.
func (a *annealer) recount() {
	a.missing, a.short, a.broken = 0, 0, 0
	for o := range a.orders {
		a.count(o, 1)
	}
	for _, excess := range a.ExcessW {
		if problem.BreaksLossLimit(excess) {
			a.broken++
		}
	}
}

func (a *annealer) count(o, sign int) {
	if order, got := &a.orders[o], a.GotKg[o]; got < order.wantKg {
		a.short += sign
		a.missing += float64(sign) * (order.wantKg - got) * a.Orders[o].Urgency
	} else if got > order.capKg {
		a.broken += sign
	}
}
