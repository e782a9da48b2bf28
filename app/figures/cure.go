package figures

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/model"
)

// Cure is a change of settings after which planning again should do better. Fields that are 0 change nothing.
type Cure struct {
	Message   model.Message
	Objective model.Objective
	// MinRunKg and MinRewindKg allow rewinding, or ease it.
	MinRunKg, MinRewindKg float64
	// ReuseFrom is the narrowest rest that returns to stock.
	ReuseFrom model.Width
	// OverPercent limits over-delivery.
	OverPercent float64
}

// Apply writes the cure's rules into the job. The Objective is for the caller to set.
func (c Cure) Apply(job *model.Job) {
	if c.MinRunKg > 0 {
		job.Rules.MinRunKg = new(c.MinRunKg)
	}
	if c.MinRewindKg > 0 {
		job.Rules.MinRewindKg = new(c.MinRewindKg)
	}
	if c.OverPercent > 0 {
		job.Tolerance.OverPercent = new(c.OverPercent)
	}
	if c.ReuseFrom > 0 {
		job.Rules.Rest = reusingFrom(c.ReuseFrom, job.RulesFor(&model.Roll{}).Rest)
		for i := range job.Machines {
			job.Machines[i].Rest = reusingFrom(c.ReuseFrom, job.Machines[i].Rest)
		}
	}
	job.Format = max(job.Format, job.NeededFormat())
}

// reusingFrom forbids no rest that was allowed, and leaves rules that state none alone.
func reusingFrom(width model.Width, stated []model.Interval) []model.Interval {
	if len(stated) == 0 {
		return stated
	}
	var rests []model.Interval
	for _, rest := range stated {
		if rest.Reusable() {
			width = min(width, rest.Min)
		}
	}
	for _, rest := range stated {
		if rest.Min < width {
			rests = append(rests, model.Interval{Min: rest.Min, Max: min(rest.Max, width)})
		}
	}
	return append(rests, model.Interval{Min: width, Max: model.Unbounded})
}

// What a cure proposes, as shares of a usual roll of the plan, and when it is worth naming.
const (
	usualRun, usualRewind = 0.15, 0.25
	leastRunOrRewind      = 0.05
	usualReusableRest     = 0.1
	usualOverPercent      = 10
	leastRelief           = 0.2 // of the over-delivery and scrap
)

// remedy is a cure with the weight that it could keep from over-delivery and scrap.
type remedy struct {
	Cure
	savedKg float64
}

func (f *Figures) cures(wasteful bool) []Cure {
	var cures []Cure
	if wasteful {
		wastes := f.wastes()
		remedies := []remedy{f.shorterRuns(wastes), f.usingRests(wastes), f.narrowerRests(wastes)}
		slices.SortStableFunc(remedies, func(a, b remedy) int { return cmp.Compare(b.savedKg, a.savedKg) })
		for _, r := range remedies {
			if r.savedKg > leastRelief*(f.Totals.OverKg+f.Totals.ScrapKg) {
				cures = append(cures, r.Cure)
			}
		}
	}
	if cure, helps := f.lighterStrips(); helps {
		cures = slices.Insert(slices.DeleteFunc(cures, func(other Cure) bool { return other.MinRewindKg > 0 }), 0, cure)
	}
	return cures
}

// shorterRuns is for runs that waste much, and that only the rules keep as long as they are.
func (f *Figures) shorterRuns(wastes []waste) remedy {
	wastes = slices.DeleteFunc(slices.Clone(wastes), func(w waste) bool {
		held := math.IsInf(w.Rules.MinRewindKg, 1) || w.Steps == 1 && w.RunKg <= w.Rules.ShortestRunKg(w.Roll.WeightKg)+model.ToleranceKg
		return !held || !takesJobRuns(w.Roll) || w.spareKg < leastRunOrRewind*w.Roll.WeightKg
	})
	if len(wastes) == 0 {
		return remedy{}
	}
	cure := f.rewinding(
		median(wastes, func(w waste) float64 { return w.Roll.WeightKg }),
		median(wastes, func(w waste) float64 { return w.RunKg - w.spareKg }),
		median(wastes, func(w waste) float64 { return w.Roll.WeightKg - w.RunKg + w.spareKg }),
	)
	r := remedy{Cure: cure}
	for _, w := range wastes {
		if runKg := max(w.RunKg-w.spareKg, cure.MinRunKg); w.Roll.WeightKg-runKg >= cure.MinRewindKg {
			r.savedKg += float64(w.Times) * max(0, w.RunKg-runKg)
		}
	}
	return r
}

// lighterStrips is for orders that go short because whole strips are too heavy for their caps.
func (f *Figures) lighterStrips() (cure Cure, helps bool) {
	type need struct{ rollKg, runKg float64 }
	var needs []need
	for _, order := range f.Orders {
		if order.Unmet == nil || order.Unmet.Cause != model.CapBelowStrip && order.Unmet.Cause != model.CapBetweenStrips &&
			order.Unmet.Rule != model.FieldMaxWeight {
			continue
		}
		for i := range f.Job.Rolls {
			roll := &f.Job.Rolls[i]
			// One strip over this run is what the order lacks.
			runKg := min(order.MissingKg*float64(roll.Width)/float64(order.Width), roll.WeightKg/2)
			if !roll.Excluded && order.Takes(roll.Material) && roll.Width >= order.Width && takesJobRuns(roll) &&
				runKg >= leastRunOrRewind*roll.WeightKg && runKg < f.Job.RulesFor(roll).ShortestRunKg(roll.WeightKg) {
				needs = append(needs, need{roll.WeightKg, runKg})
				break
			}
		}
	}
	if len(needs) == 0 {
		return Cure{}, false
	}
	shortest := slices.MinFunc(needs, func(a, b need) int { return cmp.Compare(a.runKg, b.runKg) })
	return f.rewinding(median(needs, func(n need) float64 { return n.rollKg }), shortest.runKg, shortest.rollKg/2), true
}

func takesJobRuns(roll *model.Roll) bool { return roll.MinRunKg == nil && roll.MinRewindKg == nil }

// rewinding proposes round limits that allow such a run and rewind on such a roll, and tightens no limit that is in force.
func (f *Figures) rewinding(rollKg, runKg, rewindKg float64) Cure {
	limit := func(usual, needed float64, stated *float64) float64 {
		kg := roundDown(max(leastRunOrRewind*rollKg, min(usual*rollKg, needed)))
		if stated != nil {
			return min(kg, *stated)
		}
		return kg
	}
	rules := f.Job.Rules
	cure := Cure{Objective: model.LeastLost}
	cure.MinRunKg, cure.MinRewindKg = limit(usualRun, runKg, rules.MinRunKg), limit(usualRewind, rewindKg, rules.MinRewindKg)
	cure.Message = model.Say("Allow rewinding, with runs from {0} and rewound rolls from {1}",
		model.Kg(cure.MinRunKg), model.Kg(cure.MinRewindKg))
	if f.Job.RulesFor(&model.Roll{}).ShortestRunKg(rollKg) == 0 { // runs may be of any length already
		cure.MinRunKg, cure.Message = 0, model.Say("Allow rewinding, with rewound rolls from {0}", model.Kg(cure.MinRewindKg))
	}
	return f.withObjective(cure)
}

// usingRests is for plans that fill a roll with strips although the rules let some of it return to stock.
func (f *Figures) usingRests(wastes []waste) remedy {
	var r remedy
	for _, w := range wastes {
		if w.Rules.Reuses(w.widestRest) {
			r.savedKg += w.keptByRest(f.Job.Prices.InForce().Rest)
		} else if f.Plan.Objective == model.FewestRolls && w.spareKg >= w.Rules.MinRewindKg {
			r.savedKg += float64(w.Times) * w.spareKg
		}
	}
	switch {
	case f.Plan.Objective != model.LeastLost && f.Plan.Objective != model.LeastWaste:
		r.Cure = Cure{Objective: model.LeastLost, Message: model.Say("Plan for the least loss, which counts over-delivery and scrap.")}
	case f.Job.Tolerance.OverPercent == nil && len(f.Job.Locked) == 0 && f.Totals.SurplusKg > usualOverPercent*f.Totals.ServedKg/100:
		r.Cure = Cure{OverPercent: usualOverPercent, Message: model.Say("Limit over-delivery to {0}.", percent(usualOverPercent/100.0))}
	default:
		return remedy{}
	}
	return r
}

// narrowerRests is for rests that would be worth keeping, but that the rules scrap or forbid.
func (f *Figures) narrowerRests(wastes []waste) remedy {
	wastes = slices.DeleteFunc(slices.Clone(wastes), func(w waste) bool { return len(w.Roll.Rest) > 0 || w.Rules.Reuses(w.widestRest) })
	if len(wastes) == 0 {
		return remedy{}
	}
	// A rest is worth keeping when it can still give a strip.
	narrowest := slices.MinFunc(f.Orders, func(a, b Order) int { return cmp.Compare(a.Width, b.Width) }).Width
	usual := model.Mm(roundDown(usualReusableRest * median(wastes, func(w waste) float64 { return w.Roll.Width.Mm() })))
	from := max(usual, min(narrowest+2*wastes[0].Rules.EdgeTrim, 2*usual))
	r := remedy{Cure: f.withObjective(Cure{
		Objective: model.LeastLost, ReuseFrom: from, Message: model.Say("Let rests from {0} return to stock", from),
	})}
	for _, w := range wastes {
		if w.widestRest >= from {
			r.savedKg += w.keptByRest(f.Job.Prices.InForce().Rest)
		}
	}
	return r
}

// withObjective ends the cure's sentence, and names its objective only if that is a change.
func (f *Figures) withObjective(cure Cure) Cure {
	if cure.Objective == f.Plan.Objective {
		cure.Objective, cure.Message = "", model.Say("{0}.", cure.Message)
	} else {
		cure.Message = model.Say("{0}, and plan for the least loss.", cure.Message)
	}
	return cure
}

func median[T any](items []T, value func(T) float64) float64 {
	values := make([]float64, len(items))
	for i, item := range items {
		values[i] = value(item)
	}
	slices.Sort(values)
	return values[(len(values)-1)/2]
}

// roundDown returns the next number down that begins with 1, 1.5, 2, 3 or 5, as a planner would choose it.
func roundDown(value float64) float64 {
	scale := math.Pow10(int(math.Floor(math.Log10(value))))
	for _, lead := range []float64{5, 3, 2, 1.5} {
		if lead*scale <= value {
			return lead * scale
		}
	}
	return scale
}
