package figures

import (
	"math"

	"slitplan/solver/model"
)

// Rating is the worst that is to be said of a plan.
type Rating string

// The ratings. Only Good deserves green.
const (
	Good          Rating = "good"
	OverDelivers  Rating = "over-delivers"
	ScrapsHeavily Rating = "scraps"
	Partial       Rating = "partial"
)

// The shares beyond which a plan is not Good.
const (
	mostSurplus = 0.05 // of the weight served
	mostOver    = 0.25 // of the weight served, however generous the caps
	mostScrap   = 0.05 // of the weight cut
)

// Verdict says how good a plan is for the shop, which the search's status does not.
type Verdict struct {
	Rating Rating
	// Findings say what is wrong and by how much, the worst first. A Good plan has one, which says so.
	Findings []model.Message
	// Proof says how far the plan is from the best possible. Ending says why the search ended, and is empty where Proof tells all.
	Proof, Ending model.Message
	Cures         []Cure // the most promising first
}

// Verdict judges the plan.
func (f *Figures) Verdict() Verdict {
	t, v := f.Totals, Verdict{Rating: Good, Ending: f.ending()}
	worst := 0.0
	find := func(rating Rating, kg float64, finding model.Message) {
		if kg > worst {
			v.Rating, worst, v.Findings = rating, kg, append([]model.Message{finding}, v.Findings...)
		} else {
			v.Findings = append(v.Findings, finding)
		}
	}
	overDelivers := t.SurplusKg > mostSurplus*t.ServedKg || t.OverKg > mostOver*t.ServedKg
	if overDelivers {
		find(OverDelivers, t.OverKg, model.Say("The plan makes {0} that nobody ordered, which is {1} on top of the orders.",
			model.Kg(t.OverKg), percent(t.OverKg/t.ServedKg)))
	}
	scraps := t.ScrapKg > mostScrap*t.CutKg
	if scraps {
		find(ScrapsHeavily, t.ScrapKg, model.Say("The plan scraps {0}, which is {1} of what it cuts.",
			model.Kg(t.ScrapKg), percent(t.ScrapKg/t.CutKg)))
	}
	if f.Plan.Status == model.Partial {
		find(Partial, math.Inf(1), model.Say("Unmet orders: {0} of {1}. Missing: {2}.",
			model.Number(len(f.Plan.Unmet)), model.Number(f.FirmOrders()), model.Kg(t.MissingKg)))
	}
	if v.Proof = f.proof(v.Rating); v.Rating == Good {
		v.Findings = []model.Message{model.Say("Every order is served.")}
	} else {
		v.Cures = f.cures(overDelivers || scraps)
	}
	return v
}

// FirmOrders counts the orders that are neither fillers nor excluded.
func (f *Figures) FirmOrders() (count int) {
	for _, order := range f.Orders {
		if !order.Filler {
			count++
		}
	}
	return count
}

func percent(share float64) model.Message {
	return model.Say("{0}%", model.Number(math.Round(share*1000)/10))
}

// StatedGapShare is GapShare rounded up to a hundredth of a percent, so that "at most" stays true.
func (t Totals) StatedGapShare() float64 { return max(0, math.Ceil(t.GapShare*1e4-1e-9)) / 1e4 }

func (f *Figures) proof(rating Rating) model.Message {
	t, optimal := f.Totals, f.Plan.Status == model.Optimal
	switch {
	case rating == Partial:
		return model.Say("While orders are unmet, no distance from the best possible is stated.")
	case optimal && rating != Good:
		return model.Say("Searching longer will not help: these rules and this objective allow nothing better.")
	case optimal && len(f.Job.Locked) > 0:
		return model.Say("Proven best: with the locked rolls, no better plan exists.")
	case optimal:
		return model.Say("Proven best: no better plan exists.")
	case !t.GapKnown:
		return model.Say("The distance from the best possible is not known.")
	}
	share := model.Say("{0}%", model.Number(100*t.StatedGapShare()))
	switch f.Plan.Objective {
	case model.FewestRolls:
		return model.Say("At most {0} above the best possible (rolls: {1}).", share, model.Number(math.Ceil(t.Gap*10-1e-9)/10))
	case model.LeastCost:
		return model.Say("At most {0} above the best possible (cost: {1}).", share, model.Number(math.Ceil(t.Gap*100-1e-9)/100))
	case model.LeastLost:
		return model.Say("At most {0} ({1} of what is ordered) above the best possible.", model.Kg(t.Gap), share)
	}
	return model.Say("At most {0} ({1}) above the best possible.", share, model.Kg(t.Gap))
}

func (f *Figures) ending() model.Message {
	if f.Plan.Status == model.Optimal {
		return model.Message{}
	}
	switch f.Plan.Ended {
	case model.EndedByTime:
		return model.Say("The search ended when its time was up.")
	case model.EndedBySteps:
		return model.Say("The search ended after the given number of steps.")
	case model.EndedByStop:
		return model.Say("The search was stopped early.")
	case model.EndedByNoGain:
		return model.Say("The search ended when it found nothing more to gain.")
	case model.EndedByEmptyPool:
		return model.Say("The search ended because it had no candidate left.")
	}
	return model.Message{}
}
