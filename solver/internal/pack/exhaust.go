package pack

import (
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Exhaust goes through all ways depth first, which refutes far sooner than Pack does. It ends at the first packing that
// fits the bins' room and knives, and returns its layouts if it can be laid out. Effort counts like Pack's width.
func (p *Packer) Exhaust(
	l *problem.Ledger, open []int, bins []Bin, effort int, random *rand.Rand, meter work.Meter,
) ([][]problem.Strip, Outcome) {
	p.random, p.complete = random, true
	slack := p.slack(l, open, bins, walkedFor(effort), meter)
	if slack < 0 {
		return nil, Refuted
	}
	if slices.ContainsFunc(p.orders, func(o order) bool { return !o.listable }) {
		return nil, Undecided
	}
	fits := p.listWays(slack, min(leastWays+waysAnEffort*effort, mostWays))
	if !p.complete {
		return nil, Undecided
	}
	if !fits || !p.findPrices(slack) {
		return nil, p.unpacked()
	}
	p.sequence()
	d := descent{Packer: p, budget: work.Limit(meter, workAnEffort*effort), left: p.capacity, chosen: make([]int32, len(p.orders))}
	d.tabulate()
	if d.descend(0, p.prices.slack); d.layouts != nil {
		return d.layouts, Packed
	}
	return nil, p.unpacked()
}

// Walks reports whether Exhaust can list the ways of every order with this effort.
func (p *Packer) Walks(l *problem.Ledger, open []int, bins []Bin, effort int, meter work.Meter) bool {
	p.ledger, p.bins = l, bins
	meter.Spend(20 * len(open) * len(bins))
	return !slices.ContainsFunc(open, func(o int) bool { return p.countWays(new(p.newOrder(o))) > walkedFor(effort) })
}

func walkedFor(effort int) float64 { return walkedAnEffort * float64(effort) }

// descent is the depth-first search. Its slack is the price of what the bins may still leave unused, or spend on dear ways.
type descent struct {
	*Packer
	budget  work.Meter
	left    load
	chosen  []int32
	fillers []filler
	spent   int // and not yet metered
	layouts [][]problem.Strip
}

// filler tells how much of a bin's room the orders from each level on can take at most.
type filler struct {
	bin   int
	price float64 // of a micrometre
	cell  int64
	most  [][]int64 // by level and cells of room; widths are rounded down to cells
}

func (d *descent) tabulate() {
	for l, limit := range d.prices.limits {
		if limit.knives {
			continue
		}
		f := filler{bin: limit.bin, price: d.prices.of[l] * limit.share, most: make([][]int64, len(d.orders)+1)}
		f.cell = 1 + d.capacity.room[f.bin]/fillerCells
		f.most[len(d.orders)] = make([]int64, fillerCells)
		for i := len(d.orders) - 1; i >= 0; i-- {
			f.most[i] = d.withOrder(&f, &d.orders[i], f.most[i+1])
		}
		d.fillers = append(d.fillers, f)
	}
}

func (d *descent) withOrder(f *filler, o *order, later []int64) []int64 {
	most, counted := slices.Clone(later), map[int32]bool{0: true}
	for w := range o.ways {
		count := o.ways[w].counts[f.bin]
		if counted[count] {
			continue
		}
		counted[count] = true
		width := int64(count) * o.pitch[f.bin]
		for cells, room := int(width/f.cell), int(width/f.cell); room < len(most); room++ {
			most[room] = max(most[room], later[room-cells]+width)
		}
	}
	d.meter.Spend(5*len(o.ways) + len(counted)*fillerCells/3)
	return most
}

// descend ends as soon as the search is no longer complete.
func (d *descent) descend(level int, slack float64) {
	spare := slack
	for i := range d.fillers {
		f := &d.fillers[i]
		if room := d.left.room[f.bin]; room > f.most[level][room/f.cell] {
			spare -= f.price * float64(room-f.most[level][room/f.cell])
		}
	}
	if spare < 0 {
		return
	}
	if level == len(d.orders) {
		d.finish()
		return
	}
	o, tried := &d.orders[level], 0
	for ; tried < len(o.ways) && o.ways[tried].loss <= spare; tried++ {
		if w := &o.ways[tried]; d.fits(&d.left, o, w) {
			d.chosen[level] = int32(tried)
			d.left.take(o, w, len(d.bins), 1)
			d.descend(level+1, slack-w.loss)
			if d.left.take(o, w, len(d.bins), -1); !d.complete {
				return
			}
			d.spent += 4 * len(d.bins)
		}
	}
	if d.spent += 2 * tried; d.spent > meteredEvery {
		d.complete, d.spent = d.budget.Spend(d.spent), 0
	}
}

func (d *descent) finish() {
	if d.spent += 50 * len(d.bins); d.restsMendable(&d.left) {
		d.layouts, d.complete = d.layOut(d.chosen), false
	}
}
