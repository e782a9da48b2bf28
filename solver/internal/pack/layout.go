package pack

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// layOut shares each bin's strips among its rolls, and mends forbidden rests. It returns nil if that fails.
func (p *Packer) layOut(ways []int32) [][]problem.Strip {
	strips, allowance := make([][]problem.Strip, len(p.bins)), map[int32]float64{}
	for i, w := range ways {
		o := &p.orders[i]
		for b := range p.bins {
			strips[b] = problem.AddStrips(strips[b], int32(o.index), o.ways[w].counts[b])
		}
		allowance[int32(o.index)] = p.ledger.Allowance(o.index) - o.ways[w].kg
	}
	var layouts [][]problem.Strip
	for b, bin := range p.bins {
		s := sharer{
			Ledger: p.ledger, stock: &p.ledger.Stocks[bin.Stock], kgPerUm: bin.KgPerUm,
			allowance: allowance, left: problem.Sorted(strips[b]), nodes: sharingNodes,
		}
		shared := s.share(bin.Rolls)
		if !p.meter.Spend(300+8*(sharingNodes-s.nodes)) || !shared {
			return nil
		}
		layouts = append(layouts, s.layouts...)
	}
	return layouts
}

// restsMendable is false if a single roll has a rest that no further strips can make allowed.
func (p *Packer) restsMendable(left *load) bool {
	for b, bin := range p.bins {
		stock, used := &p.ledger.Stocks[bin.Stock], p.capacity.room[b]-left.room[b]
		if bin.Rolls == 1 && used > 0 && !p.ledger.MayComplete(stock, stock.Room-used, stock.Knives, work.Limit(p.meter, mendingWork)) {
			return false
		}
	}
	return true
}

// sharer deals strips to equal rolls, one roll after another, so that the remainder fits the others.
type sharer struct {
	*problem.Ledger
	kgPerUm   float64
	allowance map[int32]float64 // what the packed orders may still get
	stock     *problem.Stock
	left      []problem.Strip
	layouts   [][]problem.Strip
	nodes     int
}

func (s *sharer) pitch(i int) int64 { return s.stock.Pitch(&s.Orders[s.left[i].Order]) }

func (s *sharer) share(rolls int) bool {
	if rolls == 0 {
		return true
	}
	var width int64
	count := 0
	for i, strip := range s.left {
		width, count = width+int64(strip.Count)*s.pitch(i), count+int(strip.Count)
	}
	oneOf := func(total, each int64) span { return span{total - int64(rolls-1)*each, each, total} }
	return s.deal(nil, 0, rolls, oneOf(width, s.stock.Fill()), oneOf(int64(count), int64(s.stock.Knives)))
}

// span is how much more the roll must and may take, and how much the remaining orders have.
type span struct{ least, most, available int64 }

func (s span) after(taken, offered int64) span {
	return span{s.least - taken, s.most - taken, s.available - offered}
}

func (s span) possible() bool { return s.most >= 0 && s.least <= min(s.most, s.available) }

func (s *sharer) deal(layout []problem.Strip, i, rolls int, width, count span) bool {
	if s.nodes--; s.nodes < 0 || !width.possible() || !count.possible() {
		return false
	}
	if i == len(s.left) {
		return s.finish(layout, 0, rolls, width.most+s.stock.Rests[0].Min, int(count.most))
	}
	have := s.left[i].Count
	fair := int32(math.Round(float64(have) * min(1, float64(width.most)/float64(max(width.available, 1)))))
	// The fair share first, then further and further from it.
	for try := int32(0); try <= 2*have && s.nodes > 0; try++ {
		taken := fair + (try+1)/2*(try%2*2-1)
		if taken < 0 || taken > have {
			continue
		}
		s.left[i].Count -= taken
		dealt := s.deal(problem.AddStrips(layout, s.left[i].Order, taken), i+1, rolls,
			width.after(int64(taken)*s.pitch(i), int64(have)*s.pitch(i)), count.after(int64(taken), int64(have)))
		if s.left[i].Count = have; dealt {
			return true
		}
	}
	return false
}

// finish adds strips that no order needs until the roll's rest is allowed, and goes on to the other rolls.
func (s *sharer) finish(layout []problem.Strip, next, rolls int, rest int64, knives int) bool {
	if len(layout) == 0 || s.stock.Allows(rest) {
		if s.layouts = append(s.layouts, slices.Clone(layout)); s.share(rolls - 1) {
			return true
		}
		s.layouts = s.layouts[:len(s.layouts)-1]
		return false
	}
	first, end := s.OrdersFor(s.stock, rest)
	for o := max(next, first); o < end && knives > 0 && s.nodes > 0; o++ {
		s.nodes -= 10
		id, kg := int32(o), s.kgPerUm*float64(s.Orders[o].Width)
		allowance, known := s.allowance[id]
		if !known {
			allowance = s.Allowance(o)
		}
		s.allowance[id] = allowance - kg
		left := rest - s.stock.Pitch(&s.Orders[o])
		if kg <= allowance && s.finish(problem.AddStrips(slices.Clone(layout), id, 1), o, rolls, left, knives-1) {
			return true
		}
		s.allowance[id] = allowance
	}
	return false
}
