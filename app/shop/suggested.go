package shop

import "slitplan/solver/model"

// Kind is a kind of shop.
type Kind string

// The kinds of shop that have a suggested profile.
const (
	Transformer   Kind = "transformer"
	ServiceCentre Kind = "service-centre"
	Paper         Kind = "paper"
)

// Kinds lists the kinds of shop.
func Kinds() []Kind { return []Kind{Transformer, ServiceCentre, Paper} }

// Name is what a planner calls the kind.
func (k Kind) Name() model.Message {
	switch k {
	case Transformer:
		return model.Say("Transformer steel")
	case ServiceCentre:
		return model.Say("Steel service centre")
	case Paper:
		return model.Say("Paper and film")
	}
	return model.Say("{0}", model.Text(k))
}

// suggestion is a row of the table of starting values.
type suggestion struct {
	trimMm, scrapUpToMm, reuseFromMm float64
	strips, runs                     int
	runKg, rewindKg, stopKg          float64
	overPercent, densityKgM3         float64
}

// Only electrical steel has one density. A wrong one would print wrong metres, so the others state none.
var suggestions = map[Kind]suggestion{
	Transformer: {
		trimMm: 3, scrapUpToMm: 60, reuseFromMm: 60, strips: 12, runs: 2,
		runKg: 150, rewindKg: 200, stopKg: 15, overPercent: 5, densityKgM3: 7650,
	},
	ServiceCentre: {
		trimMm: 5, scrapUpToMm: 200, reuseFromMm: 200, strips: 24, runs: 3,
		runKg: 1000, rewindKg: 1500, stopKg: 50, overPercent: 10,
	},
	Paper: {
		trimMm: 10, scrapUpToMm: 300, reuseFromMm: 300, strips: 12, runs: 4,
		runKg: 50, rewindKg: 100, stopKg: 20, overPercent: 10,
	},
}

// Suggested returns starting values for a kind of shop, to be corrected; for an unknown kind, the zero Profile.
// None allows under-delivery, which is the planner's to grant.
func Suggested(kind Kind) Profile {
	s, known := suggestions[kind]
	if !known {
		return Profile{}
	}
	return Profile{
		Kind: kind, Objective: model.LeastLost,
		Rules: model.Rules{
			EdgeTrim: new(model.Mm(s.trimMm)), MaxStrips: &s.strips, MaxRuns: &s.runs, MinRunKg: &s.runKg, MinRewindKg: &s.rewindKg,
			Rest: []model.Interval{{Max: model.Mm(s.scrapUpToMm)}, {Min: model.Mm(s.reuseFromMm), Max: model.Unbounded}},
		},
		Prices: model.Prices{StopKg: &s.stopKg}, Tolerance: model.Tolerance{OverPercent: &s.overPercent}, DensityKgM3: s.densityKgM3,
	}
}
