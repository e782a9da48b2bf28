// Package reason finds out why orders cannot be served. It states only what it has proven.
package reason

import (
	"math"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/fill"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

// Reason is a cause with its figure; see model.Cause.
type Reason struct {
	Cause  model.Cause
	Figure float64
	// LeastMissingKg is what the order lacks in every plan. It is 0 when other orders could go short instead.
	LeastMissingKg float64
}

// Find returns the proven reasons, by the order's index in the job, which must be one that Job.Effective gave.
func Find(job *model.Job, meter work.Meter) map[int]Reason {
	reasons := map[int]Reason{}
	for _, p := range shop.Split(job, model.LeastWeight, 0) {
		f := finder{Ledger: p.Start, job: job, reaches: p.Start.Reaches(), meter: meter}
		f.survey()
		short, groups := f.shortages(), f.groupsAtBest()
		for o := range int32(len(p.Orders)) {
			order := &p.Orders[o]
			if f.need(o) <= model.ToleranceKg {
				continue
			}
			if reason, proven := f.alone(o); proven {
				reasons[order.Source] = reason
			} else if excess := f.leastExcess(o); excess > 0 && groups[order.Group].all > model.ToleranceKg {
				reason = Reason{Cause: model.LossOutOfReach, Figure: f.supplies[o].leastLossWKg}
				if excess+groups[order.Group].helpful > model.ToleranceKg {
					reason.LeastMissingKg = f.need(o)
				}
				reasons[order.Source] = reason
			} else if short[o] > model.ToleranceKg {
				reasons[order.Source] = Reason{Cause: model.StockShort, Figure: short[o]}
			}
		}
	}
	return reasons
}

type finder struct {
	*shop.Ledger
	job      *model.Job
	reaches  []shop.Reach
	supplies []supply
	meter    work.Meter
	fill     fill.Search
}

// need is what the order lacks of its least weight, even if the search has given it up.
func (f *finder) need(o int32) float64 {
	return f.job.Orders[f.Orders[o].Source].LeastKg() - f.GotKg[o]
}

// alone looks for what stops the order even if it has the stock to itself.
func (f *finder) alone(o int32) (Reason, bool) {
	reach, need, allowed := f.reaches[o], f.need(o), f.Allowance(o)
	if f.supplies[o].widest < f.Orders[o].Width {
		return f.withoutRoll(o), true
	}
	if reason, proven := f.coils(o); proven {
		return reason, true
	}
	minCoilKg := f.job.Orders[f.Orders[o].Source].MinCoilKg
	fewestCoilsKg := math.Ceil((need-model.ToleranceKg)/(f.Orders[o].Part.Max*f.Orders[o].Mm)) * minCoilKg
	fewestStrips := math.Ceil((need - model.ToleranceKg) / reach.HeaviestKg)
	switch {
	case minCoilKg > allowed:
		return Reason{model.CapBelowCoil, minCoilKg, need}, true
	case reach.LightestKg > allowed:
		return Reason{model.CapBelowStrip, reach.LightestKg, need}, true
	case f.hasNoLayout(o):
		return Reason{model.NoLayout, 0, need}, true
	}
	if short := need - f.mostKg(o, need); short > model.ToleranceKg {
		return Reason{model.StockShort, short, short}, true
	}
	if fewestCoilsKg > allowed+model.ToleranceKg*fewestCoilsKg/minCoilKg {
		return Reason{model.CapBelowCoil, fewestCoilsKg, need - (fewestCoilsKg/minCoilKg-1)*f.Orders[o].Part.Max*f.Orders[o].Mm}, true
	}
	if fewestStrips*reach.LightestKg > allowed+model.ToleranceKg {
		return Reason{model.CapBetweenStrips, fewestStrips * reach.LightestKg, need - (fewestStrips-1)*reach.HeaviestKg}, true
	}
	return Reason{}, false
}

// withoutRoll says why no setting takes a strip of the order.
func (f *finder) withoutRoll(o int32) Reason {
	order, need := &f.job.Orders[f.Orders[o].Source], f.need(o)
	if len(f.job.Machines) == 0 && f.supplies[o].widest == noSetting {
		return Reason{model.NoMaterial, 0, need}
	}
	widest := model.Width(0)
	for s := 0; s < len(f.Stocks) && len(f.job.Machines) > 0; s++ {
		if roll := &f.job.Rolls[f.Stocks[s].Sources[0].Roll]; f.Left[s] > 0 && order.Takes(roll.Material) {
			widest = max(widest, roll.Width)
		}
	}
	switch {
	case f.supplies[o].widest != noSetting && (widest <= order.Width || int64(widest) == f.supplies[o].widestRoll):
		return Reason{model.TooWide, model.Width(max(f.supplies[o].widest, 0)).Mm(), need}
	case widest == 0:
		return Reason{model.NoMaterial, 0, need}
	}
	return Reason{model.NoMachine, 0, need}
}

// settings visits the settings that take a strip of the order and have rolls left, until visit or the meter says no.
// It reports whether it saw all.
func (f *finder) settings(o int32, visit func(*shop.Setting) (goOn bool)) bool {
	for _, menu := range f.supplies[o].menus {
		for _, s := range menu.Settings {
			if !s.Fits(&f.Orders[o]) {
				break
			}
			stocked := slices.ContainsFunc(f.Left[s.Kind.First:s.Kind.End], func(left int) bool { return left > 0 })
			if !f.meter.Spend(10*(s.Kind.End-s.Kind.First)) || stocked && !visit(s) {
				return false
			}
		}
	}
	return true
}

// coils proves that no run of any roll divides into coils that the order takes.
func (f *finder) coils(o int32) (Reason, bool) {
	mm, lightest, heaviest, tooShort, tooLong := f.Orders[o].Mm, math.Inf(1), 0.0, true, true
	proven := f.settings(o, func(s *shop.Setting) bool {
		alone := shop.Layout{Setting: s, Part: s.Kind.Parts[o]}
		for stock := s.Kind.First; stock < s.Kind.End; stock++ {
			if roll := &f.Stocks[stock]; f.Left[stock] > 0 {
				_, shortest := alone.Around(roll.Shortest())
				divisible := roll.Shortest() < roll.Length && shortest <= roll.Length-s.Kind.LeastRemainder()+2*s.Kind.Slack
				if alone.Part.Min <= alone.Part.Max && (divisible || alone.Divides(roll.Length)) {
					return false
				}
				lightest, heaviest = min(lightest, roll.Shortest()/float64(s.Kind.MaxParts)*mm), max(heaviest, roll.Length*mm)
				tooShort, tooLong = tooShort && roll.Length < alone.Part.Min, tooLong && math.IsInf(shortest, 1)
			}
		}
		return true
	})
	switch {
	case tooShort:
		return Reason{model.CoilTooLight, heaviest, f.need(o)}, proven
	case tooLong:
		return Reason{model.CoilTooHeavy, lightest, f.need(o)}, proven
	}
	return Reason{model.CoilOutOfStep, 0, f.need(o)}, proven
}

// mostKg bounds what the stock can give the order. It stops counting at enough.
func (f *finder) mostKg(o int32, enough float64) float64 {
	kg, counted := 0.0, map[*shop.Kind]int32{}
	if !f.settings(o, func(s *shop.Setting) bool {
		more := max(0, s.MostStrips(&f.Orders[o])-counted[s.Kind])
		counted[s.Kind] += more
		kg += float64(more) * f.Orders[o].Mm * f.lengthOf(s.Kind)
		return kg < enough
	}) {
		return max(kg, f.supplies[o].usableKg)
	}
	return kg
}

func (f *finder) lengthOf(kind *shop.Kind) (length float64) {
	for s := kind.First; s < kind.End; s++ {
		length += float64(f.Left[s]) * f.Stocks[s].Length
	}
	return length
}

// hasNoLayout reports whether a complete search finds no allowed layout with a strip of the order.
func (f *finder) hasNoLayout(o int32) bool {
	const nodes = 20_000
	return f.settings(o, func(s *shop.Setting) bool {
		if _, allowed := f.Combine(s, []shop.Strip{{Order: o, Count: 1}}); allowed {
			return false
		}
		offers := make([]fill.Offer, len(s.Orders))
		for i, other := range s.Orders {
			offers[i] = fill.Offer{Order: other, Most: math.MaxInt32}
		}
		task := fill.Task{Setting: s, Given: shop.Strip{Order: o, Count: 1}, Offers: offers, Floor: math.Inf(-1), Nodes: nodes}
		result := f.fill.Best(f.Problem, task)
		return f.meter.Spend(result.Work) && math.IsInf(result.Ceiling, -1)
	})
}
