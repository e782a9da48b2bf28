package project

import (
	"slices"
	"time"

	"slitplan/solver"
	"slitplan/solver/model"
)

// The limits of the settings.
const (
	MaxSeconds = 7 * 24 * 60 * 60
	MaxThreads = 256
	maxSteps   = 1e12
)

// Settings say how to search; see solver.Options. The zero Settings are the defaults.
type Settings struct {
	Objective  model.Objective    `json:"objective,omitempty"`
	SetupKg    float64            `json:"setup_kg,omitempty"`
	Seconds    float64            `json:"time_s,omitempty"`
	Steps      int64              `json:"steps,omitempty"`
	Threads    int                `json:"threads,omitempty"`
	Seed       uint64             `json:"seed,omitempty"`
	Method     solver.Method      `json:"method,omitempty"`
	Parameters *solver.Parameters `json:"parameters,omitempty"`
}

// Objectives lists the objectives, the default first.
func Objectives() []model.Objective {
	return []model.Objective{model.LeastWeight, model.LeastWaste, model.FewestRolls, model.LeastCost, model.LeastLost}
}

// Clone returns a copy that shares nothing with the settings.
func (s Settings) Clone() Settings {
	if s.Parameters != nil {
		s.Parameters = new(*s.Parameters)
	}
	return s
}

// Options returns the solver's options. They share nothing with the settings.
func (s Settings) Options() solver.Options {
	return solver.Options{
		Time: time.Duration(s.Seconds * float64(time.Second)), Steps: s.Steps, Threads: s.Threads, Seed: s.Seed,
		Method: s.Method, Objective: s.Objective, SetupKg: s.SetupKg, Parameters: s.Clone().Parameters,
	}
}

// Faults lists the settings that cannot be searched with.
func (s Settings) Faults() []model.Message {
	var faults []model.Message
	within := func(name string, value, least, most float64) {
		if !(value >= least && value <= most) {
			faults = append(faults, model.Say("The setting \"{0}\" is {1}. Give a number from {2} to {3}.",
				model.Text(name), model.Number(value), model.Number(least), model.Number(most)))
		}
	}
	if s.Objective != "" && !slices.Contains(Objectives(), s.Objective) {
		faults = append(faults, model.Say("There is no objective \"{0}\". Choose weight, waste, rolls, cost or lost.",
			excerpt(string(s.Objective))))
	}
	if !slices.Contains([]solver.Method{"", solver.MethodBest, solver.MethodPaper}, s.Method) {
		faults = append(faults, model.Say("There is no method \"{0}\". Choose best or paper.", excerpt(string(s.Method))))
	}
	within("setup-kg", s.SetupKg, 0, model.MaxOrderKg)
	within("time", s.Seconds, 0, MaxSeconds)
	within("steps", float64(s.Steps), 0, maxSteps)
	within("threads", float64(s.Threads), 0, MaxThreads)
	if s.Parameters != nil {
		for _, parameter := range s.Parameters.List() {
			within(parameter.Name, parameter.Get(), parameter.Min, parameter.Max)
		}
	}
	return faults
}
