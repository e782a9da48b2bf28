package fields

import (
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// The settings of a job that no fault of the model names.
const (
	JobName         model.Field = "name"
	StrictTolerance model.Field = "strict_tolerance"
	ByLength        model.Field = "by_length"
)

// shopFields are those of slitters and substitutes.
var shopFields = []Spec{
	{Field: model.FieldMinThickness, Name: model.Say("Thickness above"), Measure: mm,
		machine: func(m *model.Machine) Slot { return Optional(&m.MinThicknessMm) }},
	{Field: model.FieldMaxThickness, Name: model.Say("Thickness up to"), Measure: mm,
		machine: func(m *model.Machine) Slot { return Optional(&m.MaxThicknessMm) }},
	{Field: model.FieldMinWidth, Name: model.Say("Min. roll width"), Measure: mm,
		machine: func(m *model.Machine) Slot { return Plain(&m.MinWidth) }},
	{Field: model.FieldMaxWidth, Name: model.Say("Max. roll width"), Measure: mm,
		machine: func(m *model.Machine) Slot { return Plain(&m.MaxWidth) }},
	{Field: model.FieldMaxRoll, Name: model.Say("Max. roll weight"), Measure: kg,
		machine: func(m *model.Machine) Slot { return Plain(&m.MaxRollKg) }},
	{Field: model.FieldMinStrip, Name: model.Say("Min. strip width"), Measure: mm, Use: Rare,
		machine: func(m *model.Machine) Slot { return Plain(&m.MinStrip) }},

	{Field: model.FieldGrade, Name: model.Say("Grade"), Use: Needed, sheets: inBoth,
		substitute: func(s *model.Substitute) Slot { return text{&s.Grade} }},
	{Field: model.FieldStandIn, Name: model.Say("May be replaced by"), Use: Needed,
		substitute: func(s *model.Substitute) Slot { return text{&s.StandIn} }},
	{Field: model.FieldThicknessTolerance, Name: model.Say("Thickness tolerance"), Measure: mm,
		substitute: func(s *model.Substitute) Slot { return Plain(&s.ThicknessToleranceMm) }},
}

// ruleFields are the rules that a job states, and that a roll may override.
var ruleFields = []Spec{
	{Field: model.FieldEdgeTrim, Name: model.Say("Edge trim"), Measure: mm, Use: Override,
		rules:   func(r *model.Rules) Slot { return Optional(&r.EdgeTrim) },
		machine: func(m *model.Machine) Slot { return Optional(&m.EdgeTrim) }},
	{Field: model.FieldKerf, Name: model.Say("Kerf"), Measure: mm, Use: Override,
		rules:   func(r *model.Rules) Slot { return Optional(&r.Kerf) },
		machine: func(m *model.Machine) Slot { return Optional(&m.Kerf) }},
	{Field: model.FieldMaxStrips, Name: model.Say("Max. strips"), Use: Override,
		rules:   func(r *model.Rules) Slot { return Optional(&r.MaxStrips) },
		machine: func(m *model.Machine) Slot { return Optional(&m.MaxStrips) }},
	{Field: model.FieldRest, Name: model.Say("Allowed rests"), Measure: mm, Use: Override,
		rules:   func(r *model.Rules) Slot { return ranges{&r.Rest} },
		machine: func(m *model.Machine) Slot { return ranges{&m.Rest} }},
	{Field: model.FieldMaxRuns, Name: model.Say("Max. runs"), Use: Override,
		rules: func(r *model.Rules) Slot { return Optional(&r.MaxRuns) }},
	{Field: model.FieldMinRun, Name: model.Say("Min. run"), Measure: kg, Use: Override,
		rules: func(r *model.Rules) Slot { return Optional(&r.MinRunKg) }},
	{Field: model.FieldMinRewind, Name: model.Say("Min. rewind"), Measure: kg, Use: Override,
		rules: func(r *model.Rules) Slot { return Optional(&r.MinRewindKg) }},
	{Field: model.FieldMaxParts, Name: model.Say("Max. parts"), Use: Override,
		rules: func(r *model.Rules) Slot { return Optional(&r.MaxParts) }},
}

// jobFields are the rules that only the job as a whole has.
var jobFields = []Spec{
	{Field: JobName, Name: model.Say("Job name"), Use: Needed,
		job: func(j *model.Job) Slot { return text{&j.Name} }},
	{Field: model.FieldOverPercent, Name: model.Say("Over-delivery"), Measure: percent,
		job: func(j *model.Job) Slot { return Optional(&j.Tolerance.OverPercent) }},
	{Field: model.FieldUnderPercent, Name: model.Say("Under-delivery"), Measure: percent, sheets: inOrders,
		job: func(j *model.Job) Slot { return Plain(&j.Tolerance.UnderPercent) }},
	{Field: StrictTolerance, Name: model.Say("Strict over-delivery"),
		job: func(j *model.Job) Slot { return tick{&j.Tolerance.Strict} }},
	{Field: model.FieldHorizon, Name: model.Say("Horizon"),
		job: func(j *model.Job) Slot { return date{&j.Horizon} }},
	{Field: model.FieldDensity, Name: model.Say("Density"), Measure: Measure{value.Density, "kg/m³"}, sheets: inBoth,
		job: func(j *model.Job) Slot { return Plain(&j.DensityKgM3) }},
	{Field: ByLength, Name: model.Say("Planned by length"),
		job: func(j *model.Job) Slot { return tick{&j.ByLength} }},
	{Field: model.FieldOverPrice, Name: model.Say("Price of over-delivery"),
		job: func(j *model.Job) Slot { return Optional(&j.Prices.Over) }},
	{Field: model.FieldShortPrice, Name: model.Say("Price of under-delivery"),
		job: func(j *model.Job) Slot { return Optional(&j.Prices.Short) }},
	{Field: model.FieldRestPrice, Name: model.Say("Price of rests"),
		job: func(j *model.Job) Slot { return Optional(&j.Prices.Rest) }},
	{Field: model.FieldFillerPrice, Name: model.Say("Price of fillers"),
		job: func(j *model.Job) Slot { return Optional(&j.Prices.Filler) }},
	{Field: model.FieldSubstitutePrice, Name: model.Say("Price of substitutes"),
		job: func(j *model.Job) Slot { return Optional(&j.Prices.Substitute) }},
	{Field: model.FieldStopPrice, Name: model.Say("Price of a stop"), Measure: kg,
		job: func(j *model.Job) Slot { return Optional(&j.Prices.StopKg) }},
}
