package mip

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"slitplan/solver/model"
)

// setting is a stock line on one machine, with the orders that it may serve.
type setting struct {
	roll      int
	machine   string
	rules     model.RollRules
	orders    []int
	divisible bool
}

// run is a layout, with a range of lengths that its coils allow. Its cost and column are for one kg of it.
type run struct {
	*setting
	cut             model.Cut
	leastKg, mostKg float64
	cost            float64
	column          []term
}

func (p *planner) listSettings() {
	for r := range p.job.Rolls {
		roll := &p.job.Rolls[r]
		for _, machine := range p.job.MachinesFor(roll) {
			s := setting{roll: r, machine: machine}
			s.rules, _ = p.job.RulesOn(roll, machine)
			s.divisible = roll.Quantity() == 1 && s.rules.ShortestRunKg(roll.WeightKg) < roll.WeightKg
			for o := range p.job.Orders {
				order := &p.job.Orders[o]
				fits := order.Width >= s.rules.MinStrip && s.rules.RestOf(roll.Width, order.Width, 1) >= 0
				if fits && !order.Excluded && order.Takes(roll.Material) && p.job.MayCut(machine, order) {
					s.orders = append(s.orders, o)
				}
			}
			if len(s.orders) > 0 && !roll.Excluded {
				p.settings = append(p.settings, s)
			}
		}
	}
}

// drawRuns returns the best new run of each of some settings, if it would lower the relaxation.
func (p *planner) drawRuns(duals []float64) (added []*run) {
	const mostSettings, leastRuns, draws, tolerance = 200, 30, 60, 1e-5
	sample := p.random.Perm(len(p.settings))[:min(len(p.settings), mostSettings)]
	for i := 0; i < max(len(sample), leastRuns) && len(sample) > 0; i++ {
		var best *run
		s, least := &p.settings[sample[i%len(sample)]], -tolerance
		for range draws {
			if r := p.draw(s, duals); r != nil && r.reducedCost(duals) < least && !p.known[r.key()] {
				best, least = r, r.reducedCost(duals)
			}
		}
		if best != nil {
			p.known[best.key()], added = true, append(added, best)
		}
	}
	return added
}

func (r *run) key() string { return fmt.Sprint(r.cut.Roll, r.cut.Machine, r.cut.Strips, r.leastKg) }

func (r *run) reducedCost(duals []float64) float64 {
	cost := r.cost
	for _, t := range r.column {
		cost -= t.factor * duals[t.index]
	}
	return cost
}

// draw fills the roll with strips of dear orders, and ends with the strip that is worth the most. It may return nil.
func (p *planner) draw(s *setting, duals []float64) *run {
	const rivals = 3
	roll := &p.job.Rolls[s.roll]
	var strips []int
	var best *run
	for width := model.Width(0); len(strips) < cmp.Or(s.rules.MaxStrips, model.MaxStripsARoll); {
		restAfter := func(o int) model.Width { return s.rules.RestOf(roll.Width, width+p.job.Orders[o].Width, len(strips)+1) }
		fitting := slices.DeleteFunc(slices.Clone(s.orders), func(o int) bool { return restAfter(o) < 0 })
		if len(fitting) == 0 {
			break
		}
		worth := func(o int) float64 { return (1 + duals[o]) * float64(p.job.Orders[o].Width) }
		last := slices.MaxFunc(fitting, func(a, b int) int { return cmp.Compare(worth(a), worth(b)) })
		r := p.newRun(s, append(slices.Clone(strips), last))
		if r != nil && (best == nil || r.reducedCost(duals) < best.reducedCost(duals)) {
			best = r
		}
		next := fitting[p.random.IntN(len(fitting))]
		for range p.random.IntN(rivals) {
			if rival := fitting[p.random.IntN(len(fitting))]; duals[rival] > duals[next] {
				next = rival
			}
		}
		strips, width = append(strips, next), width+p.job.Orders[next].Width
	}
	return best
}

// newRun returns nil if the strips break a rule at every length.
func (p *planner) newRun(s *setting, strips []int) *run {
	roll, width := &p.job.Rolls[s.roll], model.Width(0)
	for _, o := range strips {
		width += p.job.Orders[o].Width
	}
	rest := s.rules.RestOf(roll.Width, width, len(strips))
	if !s.rules.Allows(rest) {
		return nil
	}
	r := &run{setting: s, cut: model.Cut{Roll: roll.ID, Machine: s.machine}, cost: 1, column: []term{{p.stockRow(s.roll), 1}}}
	if p.lost && s.rules.Reuses(rest) {
		r.cost -= (1 - p.prices.Rest) * float64(rest) / float64(roll.Width)
	}
	slices.Sort(strips)
	lightestPart, heaviestPart, longest := 0.0, endless, roll.WeightKg
	for len(strips) > 0 {
		o, count := strips[0], 1
		for count < len(strips) && strips[count] == o {
			count++
		}
		order := &p.job.Orders[o]
		share := float64(order.Width) / float64(roll.Width)
		least, most := p.job.CoilRange(roll, order)
		lightestPart, heaviestPart = max(lightestPart, least/share), min(heaviestPart, most/share)
		longest, strips = min(longest, order.MostKg()/share/float64(count)), strips[count:]
		p.addStrips(r, o, count, share*float64(count))
	}
	if !p.limitLength(r, lightestPart, heaviestPart, longest) {
		return nil
	}
	return r
}

// addStrips adds strips that take a share of the roll's width.
func (p *planner) addStrips(r *run, o, count int, share float64) {
	roll, order := &p.job.Rolls[r.roll], &p.job.Orders[o]
	r.cut.Strips, r.column = append(r.cut.Strips, model.Strip{Order: order.ID, Count: count}), append(r.column, term{o, share})
	if at := slices.IndexFunc(p.job.Groups, func(g model.Group) bool { return g.ID == order.Group }); at >= 0 {
		r.column = append(r.column, term{p.lossRow(o), share * (roll.LossWKg - p.job.Groups[at].MaxLossWKg)})
	}
	if !p.lost {
		return
	}
	if r.cost -= share; order.Optional {
		r.cost += share * p.prices.Filler
	}
	if order.Material != roll.Material {
		r.cost += share * p.prices.Substitute
	}
}

// limitLength draws a number of parts, sets the lengths that it allows, and reports whether there are any.
func (p *planner) limitLength(r *run, lightestPart, heaviestPart, longest float64) bool {
	shortest := p.job.Rolls[r.roll].WeightKg
	if r.divisible {
		shortest = max(r.rules.MinRunKg, 1)
	}
	mostParts := float64(cmp.Or(r.rules.MaxParts, math.MaxInt32))
	if lightestPart == 0 {
		r.leastKg, r.mostKg = shortest, min(longest, mostParts*heaviestPart)
		return r.leastKg <= r.mostKg
	}
	first, last := max(1, math.Ceil(shortest/heaviestPart)), min(mostParts, math.Floor(longest/lightestPart))
	parts := first + math.Floor(p.random.Float64()*(last-first+1))
	r.leastKg, r.mostKg = max(shortest, parts*lightestPart), min(longest, parts*heaviestPart)
	return first <= last && lightestPart <= heaviestPart && r.leastKg <= r.mostKg
}
