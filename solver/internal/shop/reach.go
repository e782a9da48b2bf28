package shop

import (
	"math"
	"slices"
)

// Reach describes the strips that the remaining stock can give an order, whatever else is on the roll.
type Reach struct {
	LightestKg, HeaviestKg float64 // +Inf and 0 where it can give none
	// LeastCost is the search's cost of a kg of it, with its share of the trim.
	LeastCost float64
}

// Reaches returns each order's Reach. It takes all lengths between the shortest and the longest run for possible.
func (l *Ledger) Reaches() []Reach {
	reaches := make([]Reach, len(l.Orders))
	for o := range reaches {
		reaches[o] = Reach{LightestKg: math.Inf(1), LeastCost: math.Inf(1)}
	}
	for _, menu := range l.Menus {
		runs, perKg, settings := Span{Min: math.Inf(1)}, math.Inf(1), menu.Settings
		var mostParts *Setting
		for _, o := range slices.Backward(menu.Orders) {
			order := &l.Orders[o]
			for ; len(settings) > 0 && settings[0].Fits(order); settings = settings[1:] {
				s := settings[0]
				if own, rate := l.RunsOf(s.Kind); own.Max > 0 {
					runs, perKg = Span{min(runs.Min, own.Min), max(runs.Max, own.Max)}, min(perKg, l.leastCostPerKg(s, rate, own.Max))
					if mostParts == nil || s.Kind.MaxParts > mostParts.Kind.MaxParts {
						mostParts = s
					}
				}
			}
			if mostParts == nil || order.Part.Min > order.Part.Max {
				continue
			}
			alone := Layout{Setting: mostParts, Part: order.Part}
			_, shortest := alone.Around(runs.Min)
			if longest, _ := alone.Around(runs.Max); shortest <= runs.Max {
				r := &reaches[o]
				r.LightestKg, r.HeaviestKg = min(r.LightestKg, shortest*order.Mm), max(r.HeaviestKg, longest*order.Mm)
				r.LeastCost = min(r.LeastCost, perKg+l.LostWeight*(1-menu.Saves[o]))
			}
		}
	}
	return reaches
}

// RunsOf returns the span of the runs that the kind's remaining rolls can have, and their least Rate. Without rolls its Max is 0.
func (l *Ledger) RunsOf(kind *Kind) (runs Span, rate float64) {
	runs, rate = Span{Min: math.Inf(1)}, math.Inf(1)
	for s := kind.First; s < kind.End; s++ {
		if stock := &l.Stocks[s]; l.Left[s] > 0 {
			runs, rate = Span{min(runs.Min, stock.Shortest()), stock.Length}, min(rate, stock.Rate)
		}
	}
	return runs, rate
}

// leastCostPerKg is what a kg of strips costs on the longest roll of a setting, with nothing lost but the trim.
func (l *Ledger) leastCostPerKg(s *Setting, rate, longest float64) float64 {
	stripsMm := float64(s.Widest()) / 1000
	trimMm := float64(s.Kind.Width-s.Room+s.Kerf) / 1000
	run := rate*s.Kind.Mm + l.RollKg/longest
	if l.RestRebate > 0 {
		run = rate * (stripsMm + trimMm)
	}
	return (run + l.LostWeight*trimMm) / stripsMm
}
