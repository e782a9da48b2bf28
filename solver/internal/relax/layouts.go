package relax

import (
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Layouts are the layouts that are cheap at a relaxation's prices. They last until the Solver lists again.
type Layouts struct {
	Cuts []problem.Cut
	// Within is a reduced cost up to which none is left out. A plan with another layout costs more than Level + Within.
	Within float64
}

// Layouts lists layouts with a reduced cost below within: for each order about the wanted number of the
// cheapest in which it is the widest. One list for all would hold nothing but narrow strips.
func (s *Solver) Layouts(r *Relaxation, within float64, wanted int, meter work.Meter) Layouts {
	return s.LayoutsLedBy(nil, r, within, wanted, meter)
}

// LayoutsLedBy lists layouts for each order that leads them in the sequence, and counts its charges as costs.
func (s *Solver) LayoutsLedBy(sequence *Sequence, r *Relaxation, within float64, wanted int, meter work.Meter) Layouts {
	l, p := r.Ledger, &s.pricer
	p.ledger, p.meter, p.listing, p.hasty, p.sequence = l, meter, true, s.Hasty, sequence
	p.surplus = !s.Hasty && l.HasLossLimits() // more good steel lowers an order's loss
	ls := &s.lister
	ls.reset(p, within, wanted)
	classes, stocks := classify(l), 1
	for c := range classes {
		stocks += len(classes[c].stocks)
	}
	nodes := 40 + nodesALayout*wanted/stocks
	if !s.Hasty {
		nodes *= thoroughListing
	}
	for c := range classes {
		if !p.prepare(&classes[c], r.Prices, cellsFor(&classes[c], 10*wanted)) {
			return Layouts{}
		}
		for _, id := range classes[c].stocks {
			if !meter.Spend(ls.addStock(id, max(0, r.Profit[id]), nodes)) || !s.Hasty && !ls.complete {
				return Layouts{}
			}
		}
	}
	return ls.collect()
}

type lister struct {
	*pricer
	lists    []shortlist
	listOf   map[int32]int
	lead     *shortlist
	within   float64
	wanted   int
	complete bool
	cuts     []problem.Cut

	id    int
	cost  float64
	spent int
}

// shortlist keeps the cheapest layouts seen, and lowers its threshold as it fills.
type shortlist struct {
	entries []listed
	strips  []problem.Strip
	within  float64
}

type listed struct {
	stock, first, end int32
	rank              float64 // the reduced cost, and a speck that spreads ties evenly
}

const speck = 1e-6

func (ls *lister) reset(p *pricer, within float64, wanted int) {
	ls.pricer, ls.within, ls.wanted, ls.complete = p, within, wanted, true
	ls.lists, ls.listOf, p.found = ls.lists[:0], map[int32]int{}, ls.add
}

func (ls *lister) listFor(order int32) *shortlist {
	at, known := ls.listOf[order]
	if !known {
		at, ls.listOf[order] = len(ls.lists), len(ls.lists)
		ls.lists = slices.Grow(ls.lists, 1)[:at+1]
		list := &ls.lists[at]
		list.entries, list.strips, list.within = list.entries[:0], list.strips[:0], ls.within+speck
	}
	return &ls.lists[at]
}

// addStock returns the work that it took.
func (ls *lister) addStock(id int, scarcity float64, nodes int) int {
	stock := &ls.ledger.Stocks[id]
	ls.id, ls.cost, ls.spent = id, ls.choose(stock)+scarcity, 30
	room := ls.room()
	for i := 0; i < len(ls.items) && room > 0; i++ {
		if ls.items[i].pitch > room {
			continue
		}
		bound := ls.bound(i, room, int(room/ls.unit), stock.Knives) * stock.KgPerUm
		if ls.cost-bound > ls.within {
			break
		}
		ls.lead, ls.nodes = ls.listFor(ls.items[i].order), nodes
		ls.floor = (ls.cost - ls.lead.within - speck) / stock.KgPerUm
		ls.place(i, room, stock.Knives, 0)
		ls.complete, ls.spent = ls.complete && ls.nodes > 0, ls.spent+20+workPerNode*(nodes-ls.nodes)
	}
	return ls.spent
}

func (ls *lister) add(strips []problem.Strip, worth float64) {
	if !ls.class.keepsRest && ls.stock.Credit > 0 {
		if rest, _ := ls.ledger.Measure(ls.id, strips); rest >= ls.stock.ReuseFrom {
			return
		}
	}
	if worth <= 0 && !slices.ContainsFunc(strips, func(s problem.Strip) bool { return ls.ledger.Need(int(s.Order)) > 0 }) {
		return
	}
	list := ls.lead
	rank := max(0, ls.cost-worth*ls.stock.KgPerUm) + speck*float64(problem.HashCut(ls.id, strips)>>40)/(1<<24)
	if ls.spent += 10; rank >= list.within {
		return
	}
	list.entries = append(list.entries, listed{int32(ls.id), int32(len(list.strips)), int32(len(list.strips) + len(strips)), rank})
	list.strips, ls.spent = append(list.strips, strips...), ls.spent+40
	if len(list.entries) > ls.wanted+ls.wanted/2 {
		list.shorten(ls.wanted)
		ls.floor = (ls.cost - list.within - speck) / ls.stock.KgPerUm
	}
}

func (s *shortlist) shorten(keep int) {
	const samples = 64
	var ranks [samples]float64
	for i := range ranks {
		ranks[i] = s.entries[i*len(s.entries)/samples].rank
	}
	slices.Sort(ranks[:])
	s.within = ranks[samples*keep/len(s.entries)]
	kept, end := s.entries[:0], int32(0)
	for _, e := range s.entries {
		if e.rank < s.within {
			count := int32(copy(s.strips[end:], s.strips[e.first:e.end]))
			kept, end = append(kept, listed{e.stock, end, end + count, e.rank}), end+count
		}
	}
	s.entries, s.strips = kept, s.strips[:end]
}

func (ls *lister) collect() Layouts {
	within := ls.within
	ls.cuts = ls.cuts[:0]
	for _, list := range ls.lists {
		within = min(within, list.within-speck)
		for _, e := range list.entries {
			ls.cuts = append(ls.cuts, problem.Cut{Stock: int(e.stock), Times: 1, Strips: list.strips[e.first:e.end:e.end]})
		}
	}
	if !ls.complete {
		within = 0
	}
	return Layouts{ls.cuts, max(within, 0)}
}
