package figures

import (
	"slices"

	"slitplan/solver/model"
)

// Totals are the headline figures. CutKg = ServedKg + OverKg + FillerKg + ReusableKg + ScrapKg.
type Totals struct {
	Rolls, Setups int
	Runs, Stops   int
	CutKg         float64 // of the runs; what is rewound is not cut
	OrderedKg     float64 // of all orders, met or not, fillers aside
	ServedKg      float64 // strips, up to what each order asks for
	OverKg        float64 // strips beyond that
	SurplusKg     float64 // the part of OverKg that no cap stated by the planner covers
	FillerKg      float64
	ReusableKg    float64
	ScrapKg       float64 // trim, kerf and rests that are not reusable
	MissingKg     float64
	ShortKg       float64 // below the orders' weights, but within their tolerance
	SubstituteKg  float64
	RewoundKg     float64
	LostKg        float64 // the value of model.LeastLost, whatever the plan's objective
	Cost          float64 // of the rolls that have a price
	// Yield is the share of CutKg that is neither scrap nor surplus.
	Yield float64
	// Gap is how far at most the plan lies above the best possible, in the objective's unit. GapShare is Gap
	// as a share of the bound, or for model.LeastLost of OrderedKg. Both are 0 unless GapKnown.
	Gap, GapShare float64
	GapKnown      bool
}

func (f *Figures) addTotals(tally model.Tally) {
	t := Totals{
		Rolls: tally.Rolls, Setups: len(f.Setups), Stops: tally.Stops, CutKg: tally.WeightKg, FillerKg: tally.FillerKg,
		OverKg:  tally.OverKg,
		ShortKg: tally.ShortKg, SubstituteKg: tally.SubstituteKg, RewoundKg: tally.RewoundKg, LostKg: tally.LostKg, Cost: tally.Cost,
	}
	for _, order := range f.Orders {
		if !order.Filler {
			t.OrderedKg += order.WeightKg
			t.ServedKg += order.PlannedKg - order.OverKg
			t.SurplusKg += order.SurplusKg
			t.MissingKg += order.MissingKg
		}
	}
	for i := range f.Cuts {
		cut := &f.Cuts[i]
		t.Runs += cut.Times
		t.ReusableKg += float64(cut.Times) * cut.ReusableKg
		t.ScrapKg += float64(cut.Times) * cut.ScrapKg
	}
	if t.CutKg > 0 {
		t.Yield = max(0, 1-(t.ScrapKg+t.SurplusKg)/t.CutKg)
	}
	bound, base := f.Plan.ObjectiveBound, f.Plan.ObjectiveBound
	switch f.Plan.Objective {
	case "", model.LeastWeight:
		bound, base = f.Plan.LowerBoundKg, f.Plan.LowerBoundKg
	case model.LeastLost:
		if bound > 0 || f.Plan.Ended != "" || f.Plan.Status == model.Optimal { // a search may well prove no more than 0
			base = t.OrderedKg
		}
	}
	if t.GapKnown = base > 0 && f.Plan.Status != model.Partial; t.GapKnown {
		t.Gap = max(0, tally.Value(f.Plan.Objective)-bound)
		t.GapShare = t.Gap / base
	}
	f.Totals = t
}

// LostPart is one term of Totals.LostKg: Kg = Amount × Price.
type LostPart struct {
	Name   model.Message
	Amount float64 // in kg, unless Counted
	Price  float64
	Kg     float64
	// Counted marks the stops, whose Amount is a number and whose Price is in kg.
	Counted bool
}

// LostParts lists the terms of Totals.LostKg whose amount is not 0.
func (f *Figures) LostParts() []LostPart {
	t, price := f.Totals, f.Job.Prices.InForce()
	parts := []LostPart{
		{Name: model.Say("Scrap"), Amount: t.ScrapKg, Price: 1},
		{Name: model.Say("Over-delivery"), Amount: t.OverKg, Price: price.Over},
		{Name: model.Say("Short within tolerance"), Amount: t.ShortKg, Price: price.Short},
		{Name: model.Say("Reusable rests"), Amount: t.ReusableKg, Price: price.Rest},
		{Name: model.Say("Fillers"), Amount: t.FillerKg, Price: price.Filler},
		{Name: model.Say("Substitutions"), Amount: t.SubstituteKg, Price: price.Substitute},
		{Name: model.Say("Stops"), Amount: float64(t.Stops), Price: price.StopKg, Counted: true},
	}
	for i := range parts {
		parts[i].Kg = parts[i].Amount * parts[i].Price
	}
	return slices.DeleteFunc(parts, func(part LostPart) bool { return part.Amount < model.ToleranceKg })
}
