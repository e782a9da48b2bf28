// Package fill finds the layout of a setting that gains most, by branch and bound.
package fill

import (
	"math"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
)

// Offer is up to so many strips of an order, each of which gains so much over scrap. An order may make several offers.
type Offer struct {
	Order, Most int32
	Gain        float64
	// A bundle is all its strips or none, with Gain for them together, and then the order's other offers are void.
	Bundle bool
}

// Task describes one search.
type Task struct {
	Setting *shop.Setting
	Given   shop.Strip // part of every layout, with no gain; its Count may be 0
	Offers  []Offer
	// Floor is a gain that a layout must exceed. Nodes bounds the work for each range of allowed rests.
	Floor float64
	Nodes int
}

// Result is the outcome of a search.
type Result struct {
	Strips []shop.Strip // nil if no layout above the floor was found; valid until the next search
	Gain   float64      // with the credit for a reusable rest
	// Ceiling is a gain that no layout exceeds.
	Ceiling float64
	Work    int
}

// Search holds the memory that searches share. The zero Search is ready; it serves one goroutine.
type Search struct {
	items, unsorted []item
	keys            []uint64
	taken, best     []int32
	claims          []int32 // by order: its offers that are taken, or -1 for its bundle
	strips          []shop.Strip
	slack           int64 // the room that may stay empty
	record          float64
	found           bool
	nodes           int
	unexplored      float64 // the highest bound of what the search had no nodes for
	mayBeEmpty      bool
}

type item struct {
	order, most int32
	strips      int32 // in one unit
	bundle      bool
	size        int64
	gain, ratio float64
	// The items before this one that gain something, all taken.
	sizeBefore int64
	gainBefore float64
	// Of this item and all after it.
	mostGain  float64
	leastSize int64
}

// precision is the gain that is not worth searching for.
const precision = 1e-7

// Best returns the layout that gains most.
func (s *Search) Best(p *shop.Problem, task Task) Result {
	setting := task.Setting
	room, knives := setting.Room, setting.Knives-int(task.Given.Count)
	if task.Given.Count > 0 {
		room -= int64(task.Given.Count) * (p.Orders[task.Given.Order].Width + setting.Kerf)
	}
	result := Result{Gain: task.Floor, Ceiling: task.Floor}
	search := func(rests problem.Range, credit float64) {
		if rests.Min > min(room, rests.Max) || knives < 0 {
			return
		}
		s.load(p, task, room-rests.Min, credit, result.Gain-credit*float64(room))
		s.slack, s.record, s.found, s.nodes, s.unexplored = rests.Max-rests.Min, result.Gain, false, task.Nodes, math.Inf(-1)
		s.mayBeEmpty = task.Given.Count > 0
		s.branch(0, room-rests.Min, knives, credit*float64(room), true)
		if s.found {
			result.Strips, result.Gain = s.layout(task.Given), s.record
		}
		result.Ceiling = max(result.Ceiling, s.record+precision, s.unexplored)
		result.Work += 30 + 5*len(task.Offers) + 14*len(s.items) + 6*(task.Nodes-s.nodes)
	}
	for _, rests := range setting.Rests {
		search(problem.Range{Min: rests.Min, Max: min(rests.Max, setting.ReuseFrom-1)}, 0)
		search(problem.Range{Min: max(rests.Min, setting.ReuseFrom), Max: rests.Max}, p.RestCredit()/1000)
	}
	return result
}

func (s *Search) branch(first int, room int64, knives int, gain float64, empty bool) {
	if room <= s.slack && gain > s.record+precision && (!empty || s.mayBeEmpty) {
		s.record, s.found, s.best = gain, true, append(s.best[:0], s.taken...)
	}
	end := first
	for i := first; knives > 0 && s.items[i].leastSize <= room; i++ {
		it := &s.items[i]
		claims := s.claims[it.order]
		if it.size > room || claims < 0 || it.bundle && (claims > 0 || int(it.strips) > knives) {
			continue
		}
		bound := gain + s.bound(i, &end, room, knives)
		if bound <= s.record+precision {
			return
		}
		if s.claims[it.order]++; it.bundle {
			s.claims[it.order] = -1
		}
		for count := min(int64(it.most), room/it.size, int64(knives)); count > 0 && s.nodes >= 0; count-- {
			s.nodes--
			s.taken[i] = int32(count)
			s.branch(i+1, room-count*it.size, knives-int(count)*int(it.strips), gain+float64(count)*it.gain, false)
		}
		if s.taken[i], s.claims[it.order] = 0, claims; s.nodes < 0 {
			s.unexplored = max(s.unexplored, bound)
			return
		}
	}
}

// bound is the most that one or more strips of item i and those after it can gain. end is where the last bound stopped filling.
func (s *Search) bound(i int, end *int, room int64, knives int) float64 {
	it := &s.items[i]
	if it.gain <= 0 {
		return min(it.mostGain, it.ratio*float64(room-min(room, s.slack)))
	}
	last := max(*end, i)
	for s.items[last].gain > 0 && s.items[last+1].sizeBefore-it.sizeBefore <= room {
		last++
	}
	*end = last
	part := &s.items[last]
	if room -= part.sizeBefore - it.sizeBefore; part.gain <= 0 {
		room -= min(room, s.slack)
	}
	return min(part.gainBefore-it.gainBefore+part.ratio*float64(room), float64(knives)*it.mostGain)
}

func (s *Search) layout(given shop.Strip) []shop.Strip {
	if s.strips = s.strips[:0]; given.Count > 0 {
		s.strips = append(s.strips, given)
	}
	for i, count := range s.best {
		if count > 0 {
			s.strips = problem.AddStrips(s.strips, s.items[i].order, count*s.items[i].strips)
		}
	}
	return s.strips
}

// Within returns how many strips of this weight stay within an allowance, which may be +Inf.
func Within(allowedKg, stripKg float64) int32 { return int32(min(max(allowedKg/stripKg, 0), 1e9)) }

// Offers appends what strips of an order gain, where the first needKg of it gain useful each kg, further ones surplus,
// and no more than allowedKg may be cut. Gains are for a unit of length.
func Offers(offers []Offer, order int32, mm, length, needKg, allowedKg, useful, surplus float64) []Offer {
	stripKg := mm * length
	most := Within(allowedKg, stripKg)
	whole := min(most, Within(needKg, stripKg))
	if whole > 0 {
		offers = append(offers, Offer{Order: order, Most: whole, Gain: useful * mm})
	}
	if share := needKg/stripKg - float64(whole); most > whole && share > 0 {
		offers = append(offers, Offer{Order: order, Most: 1, Gain: (share*useful + (1-share)*surplus) * mm})
		whole++
	}
	if most > whole {
		offers = append(offers, Offer{Order: order, Most: most - whole, Gain: surplus * mm})
	}
	return offers
}
