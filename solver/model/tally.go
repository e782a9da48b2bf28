package model

import "cmp"

// Tally sums up what a list of cuts takes and gives. Cuts and strips that name nothing in the job add nothing.
type Tally struct {
	Rolls      int
	WeightKg   float64
	ReusableKg float64
	Cost       float64
	Taken      map[string]int     // rolls, by stock id
	MadeKg     map[string]float64 // by order id
	LossW      map[string]float64 // by order id

	ScrapKg, RewoundKg float64
	// The amounts that have Prices. OverKg and ShortKg leave fillers aside, and ShortKg counts down to the least weight only.
	OverKg, ShortKg, FillerKg, SubstituteKg float64
	Stops                                   int
	LostKg                                  float64

	ruled map[string]*Order // the orders under the job's rules
}

// Tally sums up the cuts.
func (j *Job) Tally(cuts []Cut) Tally {
	effective := j.Effective()
	index := effective.Index()
	t := effective.tally(index, cuts)
	if effective != j {
		t.ruled = index.Orders
	}
	return t
}

func (j *Job) tally(index Index, cuts []Cut) Tally {
	t := Tally{Taken: map[string]int{}, MadeKg: map[string]float64{}, LossW: map[string]float64{}}
	for _, piece := range index.Pieces(cuts) {
		t.Rolls += piece.Times
		t.Taken[piece.Roll.ID] += piece.Times
		t.Stops += piece.Times * piece.Stops()
		t.RewoundKg += float64(piece.Times) * piece.RewoundKg
		for _, i := range piece.Runs {
			t.addRun(j, index, piece.Roll, &cuts[i])
		}
	}
	for i := range j.Orders {
		switch order, made := &j.Orders[i], t.MadeKg[j.Orders[i].ID]; {
		case order.Excluded:
		case order.Optional:
			t.FillerKg += made
		default:
			t.OverKg += max(0, made-order.WeightKg)
			t.ShortKg += max(0, order.WeightKg-max(made, order.LeastKg()))
		}
	}
	price := j.Prices.InForce()
	t.LostKg = t.ScrapKg + price.Over*t.OverKg + price.Short*t.ShortKg + price.Rest*t.ReusableKg +
		price.Filler*t.FillerKg + price.Substitute*t.SubstituteKg + price.StopKg*float64(t.Stops)
	return t
}

func (t *Tally) addRun(job *Job, index Index, roll *Roll, cut *Cut) {
	times, scrap := float64(cut.Quantity()), roll.Width
	t.WeightKg += times * cut.Kg(roll)
	t.Cost += times * cut.Kg(roll) * roll.PricePerKg
	for _, strip := range cut.Strips {
		if order := index.Orders[strip.Order]; order != nil {
			kg := times * float64(strip.Count) * cut.KgOf(roll, order.Width)
			t.MadeKg[order.ID] += kg
			t.LossW[order.ID] += kg * roll.LossWKg
			scrap -= order.Width * Width(strip.Count)
			if order.Material != roll.Material {
				t.SubstituteKg += kg
			}
		}
	}
	rules, _ := job.RulesOn(roll, cut.Machine)
	if rest := index.rest(rules, roll, cut); rules.Reuses(rest) {
		t.ReusableKg += times * cut.KgOf(roll, rest)
		scrap -= rest
	}
	t.ScrapKg += times * cut.KgOf(roll, scrap)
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
	case LeastLost:
		return t.LostKg
	}
	return t.WeightKg
}

// MissingKg returns what the order lacks of its least weight, or 0 when it is served to within the tolerance or excluded.
func (t Tally) MissingKg(order *Order) float64 {
	order = cmp.Or(t.ruled[order.ID], order)
	if missing := order.LeastKg() - t.MadeKg[order.ID]; !order.Excluded && beyondTolerance(missing, order.WeightKg) {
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
