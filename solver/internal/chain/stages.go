package chain

import (
	"cmp"
	"math"
	"slices"
)

// option is a column as its stage sees it.
type option struct {
	cost float64 // with its charge, its losses, and the worth of its roll to later stages
	// hope is less than the cost and the other orders' gifts are likely to add to a rank.
	hope       float64
	column     int32
	first, end int32 // the other orders' gifts, in picks
}

// block is the options of a stage that give its order the same gift.
type block struct {
	kg         float64
	stock      int32
	first, end int32
}

// tabulate builds the stages from the last to the first, and reports whether the work sufficed.
func (s *Search) tabulate() bool {
	byStage := make([][]int32, s.stages)
	for i := range s.columns {
		stage := s.leadOf(&s.columns[i]).order
		byStage[stage] = append(byStage[stage], int32(i))
	}
	s.valueRolls()
	supplies, chances, pooled := make([]supply, s.stages), make([]float64, len(s.gifts)), make([]float64, mostCells+1)
	for stage := s.stages - 1; stage >= 0; stage-- {
		lead := &s.orders[stage]
		supplies[stage], lead.tables = newSupply(lead, s.temperature, s.stages), make([]*table, stage+1)
		spent := s.offer(byStage[stage], supplies, chances) + s.addOptions(stage, byStage[stage])
		for o := stage; o < s.stages; o++ {
			tables := s.orders[o].tables
			if o > stage && len(supplies[o].offered) == 0 {
				tables[stage] = tables[stage+1]
				continue
			}
			made, took := supplies[o].closeStage(pooled)
			tables[stage], spent = made, spent+took
		}
		if !s.meter.Spend(spent) {
			return false
		}
	}
	return true
}

func (s *Search) leadOf(col *column) *gift { return &s.gifts[s.picks[col.first]] }

// valueRolls gives a roll the worth of the likely layouts that would be lost with it.
func (s *Search) valueRolls() {
	s.scarce = s.scarce[:0]
	chances := make([]float64, s.stages)
	for i := range s.stocks {
		st := &s.stocks[i]
		if 1-st.uncut < rarelyCut {
			continue
		}
		columns := s.columns[st.first:st.end]
		clear(chances)
		for c := range columns {
			chances[s.leadOf(&columns[c]).order] += columns[c].chance / float64(st.left)
		}
		st.worth, s.scarce = make([]float32, s.stages+1), append(s.scarce, int32(i))
		for stage, later := s.stages-1, 0.0; stage >= 0; stage-- {
			later += chances[stage]
			st.worth[stage] = float32(s.temperature * math.Log1p(later/st.uncut))
		}
	}
	s.meter.Spend(2*len(s.columns) + 8*len(s.scarce)*s.stages)
}

// offer hands the gifts of a stage's columns to their orders, and returns the work that took. It leaves chances clear.
func (s *Search) offer(columns []int32, supplies []supply, chances []float64) (spent int) {
	for _, c := range columns {
		for _, g := range s.giftsOf(&s.columns[c]) {
			chances[g] += s.columns[c].chance
		}
	}
	for _, c := range columns {
		for _, id := range s.giftsOf(&s.columns[c]) {
			if g := &s.gifts[id]; chances[id] > 0 && int(g.order) < s.stages {
				supplies[g.order].take(g, chances[id])
			}
			chances[id], spent = 0, spent+6
		}
	}
	return spent
}

// addOptions returns the work that it took.
func (s *Search) addOptions(stage int, columns []int32) int {
	first, lead := len(s.options), &s.orders[stage]
	for _, c := range columns {
		s.options = append(s.options, s.optionOf(stage, c))
	}
	leadGift := func(o option) int32 { return s.picks[o.first-1] }
	slices.SortFunc(s.options[first:], func(a, b option) int {
		return cmp.Or(int(leadGift(a)-leadGift(b)), cmp.Compare(a.hope, b.hope))
	})
	for i := first; i < len(s.options); i++ {
		if opt := s.options[i]; i == first || leadGift(opt) != leadGift(s.options[i-1]) {
			lead.blocks = append(lead.blocks, block{s.gifts[leadGift(opt)].kg, s.columns[opt.column].stock, int32(i), int32(i)})
		}
		lead.blocks[len(lead.blocks)-1].end++
	}
	return 70 * len(columns)
}

func (s *Search) optionOf(stage int, c int32) option {
	col := &s.columns[c]
	opt := option{cost: col.cost + col.charge + s.lossCost(s.leadOf(col)), column: c, first: col.first + 1, end: col.end}
	if worth := s.stocks[col.stock].worth; worth != nil {
		opt.cost += float64(worth[stage+1])
	}
	fit := 1.0
	for _, id := range s.picks[opt.first:opt.end] {
		g := &s.gifts[id]
		to := &s.orders[g.order]
		opt.cost, opt.hope, fit = opt.cost+s.lossCost(g), opt.hope-to.price*min(g.kg, to.need), fit*to.fits[g.band]
	}
	if opt.hope += opt.cost; opt.end > opt.first || len(s.groups) > 0 {
		opt.hope -= s.temperature * (math.Log(min(max(fit, faintest), heaviest)) + optimism)
	}
	return opt
}
