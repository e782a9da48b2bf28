// Package shop holds what stays the same in a shop from week to week, and what Slitplan suggests for each kind of shop.
package shop

import (
	"cmp"
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Profile is a shop's rules, slitters and goal. Its fields mean what they do in a job and its settings.
type Profile struct {
	// Kind names the suggestion that the profile started from, if any.
	Kind        Kind               `json:"shop,omitempty"`
	Objective   model.Objective    `json:"objective,omitempty"`
	SetupKg     float64            `json:"setup_kg,omitempty"`
	Rules       model.Rules        `json:"rules,omitzero"`
	Prices      model.Prices       `json:"prices,omitzero"`
	Tolerance   model.Tolerance    `json:"tolerance,omitzero"`
	DensityKgM3 float64            `json:"density_kg_m3,omitempty"`
	Machines    []model.Machine    `json:"machines,omitempty"`
	Substitutes []model.Substitute `json:"substitutes,omitempty"`
}

// WithRulesOf returns the profile with the job's rules, prices, tolerance, density, slitters and substitutes in place of its own.
func (p Profile) WithRulesOf(job *model.Job) Profile {
	p.Rules, p.Prices, p.Tolerance, p.DensityKgM3 = job.Rules, job.Prices, job.Tolerance, job.DensityKgM3
	p.Machines, p.Substitutes = job.Machines, job.Substitutes
	return p
}

// Imposed returns the job with the profile's rules in place of its own. The result shares its lines with the job.
func (p Profile) Imposed(job *model.Job) *model.Job {
	next := *job
	next.Rules, next.Prices, next.Tolerance, next.DensityKgM3 = p.Rules, p.Prices, p.Tolerance, p.DensityKgM3
	next.Machines, next.Substitutes = slices.Clone(p.Machines), slices.Clone(p.Substitutes)
	next.Format = next.NeededFormat()
	return &next
}

// Completed is Imposed, but each rule that the job states itself wins, and so does its table of slitters or substitutes.
func (p Profile) Completed(job *model.Job) *model.Job {
	own, rules := job.Rules, p.Rules
	p.Rules = model.Rules{
		EdgeTrim: cmp.Or(own.EdgeTrim, rules.EdgeTrim), Kerf: cmp.Or(own.Kerf, rules.Kerf),
		MaxStrips: cmp.Or(own.MaxStrips, rules.MaxStrips), Rest: firstStated(own.Rest, rules.Rest),
		MaxRuns: cmp.Or(own.MaxRuns, rules.MaxRuns), MinRunKg: cmp.Or(own.MinRunKg, rules.MinRunKg),
		MinRewindKg: cmp.Or(own.MinRewindKg, rules.MinRewindKg), MaxParts: cmp.Or(own.MaxParts, rules.MaxParts),
	}
	stated, prices := job.Prices, p.Prices
	p.Prices = model.Prices{
		Over: cmp.Or(stated.Over, prices.Over), Short: cmp.Or(stated.Short, prices.Short), Rest: cmp.Or(stated.Rest, prices.Rest),
		Filler: cmp.Or(stated.Filler, prices.Filler), Substitute: cmp.Or(stated.Substitute, prices.Substitute),
		StopKg: cmp.Or(stated.StopKg, prices.StopKg),
	}
	if job.Tolerance.OverPercent != nil {
		p.Tolerance.OverPercent, p.Tolerance.Strict = job.Tolerance.OverPercent, job.Tolerance.Strict
	}
	p.Tolerance.UnderPercent = cmp.Or(job.Tolerance.UnderPercent, p.Tolerance.UnderPercent)
	p.DensityKgM3 = cmp.Or(job.DensityKgM3, p.DensityKgM3)
	p.Machines, p.Substitutes = firstStated(job.Machines, p.Machines), firstStated(job.Substitutes, p.Substitutes)
	return p.Imposed(job)
}

func firstStated[T model.Interval | model.Machine | model.Substitute](own, other []T) []T {
	if len(own) > 0 {
		return own
	}
	return other
}

// Job returns a job with no lines and the profile's rules.
func (p Profile) Job() *model.Job { return p.Imposed(&model.Job{}) }

// Text writes a rule, a price or a tolerance for editing, in the locale's units. One that is not stated is empty.
func (p Profile) Text(field model.Field, l locale.Locale) string {
	return fields.At(p.Job(), model.TableRules, 0).Text(field, l)
}

// Set reads typed text into a rule, a price or a tolerance. On an error, which is model.Faults, nothing changes.
func (p *Profile) Set(field model.Field, text string, l locale.Locale) error {
	job, err := WithRule(p.Job(), field, text, l)
	if err == nil {
		*p = p.WithRulesOf(job)
	}
	return err
}

// WithRule returns the job with typed text read into one of the values that hold for all its lines. The error is model.Faults.
func WithRule(job *model.Job, field model.Field, text string, l locale.Locale) (*model.Job, error) {
	next := new(*job)
	if why, ok := fields.At(next, model.TableRules, 0).Type(field, text, l); !ok {
		return nil, model.Faults{{Table: model.TablePlan, Row: -1, Field: field, Message: why}}
	}
	next.Format = next.NeededFormat()
	bare := *next
	bare.Rolls, bare.Orders, bare.Groups, bare.Locked, bare.Machines, bare.Substitutes = nil, nil, nil, nil, nil, nil
	for _, fault := range model.Validate(&bare) {
		if fault.Field == field {
			return nil, model.Faults{fault}
		}
	}
	return next, nil
}
