package model

import "math"

// Tally sums up what a list of cuts takes and gives. Cuts and strips that name nothing in the job add nothing.
type Tally struct {
	Rolls      int
	WeightKg   float64
	ReusableKg float64
	Cost       float64
	Taken      map[string]int     // rolls, by stock id
	MadeKg     map[string]float64 // by order id
	LossW      map[string]float64 // by order id
}

// Tally sums up the cuts.
func (j *Job) Tally(cuts []Cut) Tally { return j.tally(j.Index(), cuts) }

func (j *Job) tally(index Index, cuts []Cut) Tally {
	t := Tally{Taken: map[string]int{}, MadeKg: map[string]float64{}, LossW: map[string]float64{}}
	for i := range cuts {
		cut, roll := &cuts[i], index.Rolls[cuts[i].Roll]
		if roll == nil || roll.Width <= 0 {
			continue
		}
		times := float64(cut.Quantity())
		t.Rolls += cut.Quantity()
		t.Taken[roll.ID] += cut.Quantity()
		t.WeightKg += times * roll.WeightKg
		t.Cost += times * roll.WeightKg * roll.PricePerKg
		for _, strip := range cut.Strips {
			if order := index.Orders[strip.Order]; order != nil {
				kg := times * float64(strip.Count) * roll.KgOf(order.Width)
				t.MadeKg[order.ID] += kg
				t.LossW[order.ID] += kg * roll.LossWKg
			}
		}
		if rules := j.RulesFor(roll); rules.Reuses(index.rest(rules, roll, cut)) {
			t.ReusableKg += times * roll.KgOf(index.rest(rules, roll, cut))
		}
	}
	return t
}

// Value returns the objective's value.
func (t Tally) Value(objective Objective) float64 {
	switch objective {
	case LeastWaste:
		return t.WeightKg - t.ReusableKg
	case FewestRolls:
		return float64(t.Rolls)
	case LeastCost:
		return t.Cost
	}
	return t.WeightKg
}

// MissingKg returns what the order lacks, or 0 when it is served to within the tolerance or excluded.
func (t Tally) MissingKg(order *Order) float64 {
	if missing := order.WeightKg - t.MadeKg[order.ID]; !order.Excluded && beyondTolerance(missing, order.WeightKg) {
		return missing
	}
	return 0
}

// GroupLoss is the mean loss of a group's served orders, weighted by what they ordered.
type GroupLoss struct{ LossWKg, OrderedKg float64 }

// GroupLosses returns the loss of each group that has a served order, by group id.
func (t Tally) GroupLosses(job *Job) map[string]GroupLoss {
	losses := map[string]GroupLoss{}
	for i := range job.Orders {
		order := &job.Orders[i]
		if made := t.MadeKg[order.ID]; order.Group != "" && made > 0 {
			group := losses[order.Group]
			group.OrderedKg += order.WeightKg
			group.LossWKg += (t.LossW[order.ID]/made - group.LossWKg) * order.WeightKg / group.OrderedKg
			losses[order.Group] = group
		}
	}
	return losses
}

// beyondTolerance leaves room for the rounding of sums of about the given size.
func beyondTolerance(excess, size float64) bool { return excess > ToleranceKg+1e-7+1e-14*size }

func (x Index) rest(rules RollRules, roll *Roll, cut *Cut) Width {
	var width Width
	strips := 0
	for _, strip := range cut.Strips {
		if order := x.Orders[strip.Order]; order != nil {
			width += order.Width * Width(strip.Count)
			strips += strip.Count
		}
	}
	return rules.RestOf(roll.Width, width, strips)
}

// partsNeeded is the fewest equal lengths that keep every coil of the cut within its order's limit.
func (x Index) partsNeeded(roll *Roll, cut *Cut) int {
	parts := 1
	for _, strip := range cut.Strips {
		if order := x.Orders[strip.Order]; order != nil && order.MaxCoilKg > 0 {
			parts = max(parts, int(math.Ceil(roll.KgOf(order.Width)/(order.MaxCoilKg+ToleranceKg))))
		}
	}
	return parts
}
