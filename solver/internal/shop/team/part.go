// Package team plugs the workers for shop rules into the pool, beside those for whole rolls.
package team

import (
	"math"
	"math/rand/v2"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/bound"
	"slitplan/solver/internal/shop/recut"
	"slitplan/solver/internal/shop/salvage"
	"slitplan/solver/internal/work"
)

// Part is what is known of one independent problem. Its best solution is kept apart from the pool.
type Part struct {
	*shop.Problem
	Best *shop.Solution
	// Bound is proven for the objective, in kg, of any complete solution.
	Bound float64
	// Settled means that no solution serves more than Best.
	Settled bool
}

// NewPart starts from the earlier plan or else the empty one, and from a bound that needs no search.
func NewPart(p *shop.Problem) *Part {
	part := &Part{Problem: p, Best: p.Evaluate(nil), Bound: bound.Quick(p.WithLostWeight(0).Start)}
	if p.Earlier != nil {
		part.Best = p.Evaluate(p.Earlier.Pieces)
	}
	part.raise(0)
	return part
}

// Offer keeps the solution if it is the best so far.
func (p *Part) Offer(solution *shop.Solution) {
	if solution != nil && solution.Better(&p.Best.Score) && (p.Earlier == nil || !p.Earlier.Fixed || solution.Disturbed == 0) {
		p.Best = solution
	}
}

// raise also uses that rolls come in whole numbers.
func (p *Part) raise(bound float64) {
	if p.Bound = max(p.Bound, bound); p.RollKg > 0 {
		p.Bound = p.RollKg * math.Ceil(p.Bound/p.RollKg-1e-6)
	}
}

// Sketch offers a greedy solution, so that there is a plan however early the search is stopped.
func (p *Part) Sketch(search *recut.Search, random *rand.Rand, meter work.Meter) {
	var kept []shop.Piece
	if p.Earlier != nil {
		kept = p.Earlier.Pieces
	}
	l := p.Start.After(kept)
	settings := recut.Settings{Width: 1, Worth: make([]float64, len(p.Orders)), Awkward: 1, Repeat: true, Random: random}
	settings.Tries = min(sketchTries, 1+sketchWork/(1+len(p.Orders)*min(len(p.Orders), len(p.Stocks))))
	stocks, kg := l.Stocked(), 0.0
	for _, s := range stocks {
		settings.Length, kg = settings.Length+p.Stocks[s].Length/float64(len(stocks)), kg+p.Stocks[s].Kg/float64(len(stocks))
	}
	for o, reach := range l.Reaches() {
		if reach.HeaviestKg > 0 && !p.Orders[o].Filler {
			settings.Worth[o] = reach.LeastCost
		}
	}
	settings.PerKg, settings.Closing = sketchGuess, sketchGuess*kg
	for _, pieces := range search.Run(l, stocks, settings, meter) {
		p.Offer(p.Evaluate(append(salvage.Of(l, pieces), kept...)))
	}
}

// Proven reports whether Best cannot be beaten, the preferences among equal plans aside.
func (p *Part) Proven() bool { return p.open() == 0 }

// open is the cost that a search may still save; a shortage counts as dear.
func (p *Part) open() float64 {
	best := p.Best
	switch {
	case len(p.Stocks) == 0 || !best.Complete() && p.Settled:
		return 0
	case !best.Complete():
		return best.WeightKg*shortageShare + min(best.MissingKg+best.ShortKg, best.WeightKg*shortageShare) + 1
	}
	least := p.Bound
	if len(p.LockedLayouts) == 0 && best.Layouts > 0 {
		least += p.SetupKg
	}
	if gap := best.Cost - least; gap > provenWithinKg+provenWithinShare*best.WeightKg {
		return gap
	}
	return 0
}
