package report

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Core loss is stated in W/kg whatever the planner's units.
const (
	lossUnit     = "W/kg"
	lossDecimals = 4
)

// join sets the parts that are not empty on one line.
func join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

// serial is a number that names something, and so has no thousands mark.
func serial(n int) model.Text { return model.Text(strconv.Itoa(n)) }

// span writes "3" or "3–7".
func span(first, last int) string {
	if first == last {
		return strconv.Itoa(first)
	}
	return strconv.Itoa(first) + "–" + strconv.Itoa(last)
}

// spans writes rising numbers as "1–4, 7".
func spans(numbers []int) string {
	var parts []string
	first := 0
	for i, n := range numbers {
		if i+1 == len(numbers) || numbers[i+1] > n+1 {
			parts, first = append(parts, span(numbers[first], n)), i+1
		}
	}
	return strings.Join(parts, ", ")
}

func notesLine(notes []model.Note) string {
	var parts []string
	for _, note := range notes {
		if note.Value != "" {
			parts = append(parts, note.Name+": "+note.Value)
		}
	}
	return join(parts...)
}

// withUnit keeps a number and its unit on one line. It is empty without a number.
func withUnit(number, unit string) string {
	if number == "" {
		return ""
	}
	return number + "\u00a0" + unit
}

// inUnit heads a column. The unit may go on a line of its own.
func inUnit(name, unit string) string { return name + " (" + unit + ")" }

func (p printout) inWidthUnit(name string) string  { return inUnit(name, p.WidthUnit()) }
func (p printout) inWeightUnit(name string) string { return inUnit(name, p.WeightUnit()) }
func (p printout) inLengthUnit(name string) string { return inUnit(name, p.LengthUnit()) }

func (p printout) date() string {
	if p.Language == locale.German {
		return p.day.Format("02.01.2006")
	}
	return p.day.Format("2006-01-02")
}

func (p printout) planName() string { return p.T("Plan {0}", model.Text(p.Identity)) }

func (p printout) pageOf(page, pages model.Text) string { return p.T("Page {0} of {1}", page, pages) }

func (p printout) count(n int) string { return p.Number(float64(n), 0) }

func (p printout) widthWithUnit(width model.Width) string {
	return withUnit(p.Width(width), p.WidthUnit())
}

func (p printout) weightWithUnit(kg float64) string {
	return withUnit(p.Weight(kg), p.WeightUnit())
}

// columnWeight always has a decimal, so that the digits of a column line up. It is empty for 0.
func (p printout) columnWeight(kg float64) string {
	text, mark := p.Weight(kg), p.Marks().Decimal
	switch {
	case text == "0":
		return ""
	case !strings.Contains(text, mark):
		return text + mark + "0"
	}
	return text
}

// length is empty where it is unknown.
func (p printout) length(metres float64) string {
	if metres == 0 {
		return ""
	}
	return p.Number(p.LengthValue(metres), 1)
}

// loss is empty where it is unknown.
func (p printout) loss(wattsPerKg float64) string {
	if wattsPerKg == 0 {
		return ""
	}
	return p.Number(wattsPerKg, lossDecimals)
}

func (p printout) lengthWithUnit(metres float64) string {
	return withUnit(p.length(metres), p.LengthUnit())
}

func (p printout) lossWithUnit(wattsPerKg float64) string {
	return withUnit(p.loss(wattsPerKg), lossUnit)
}

// shortfall is empty unless the plan is partial.
func (p printout) shortfall() string {
	if p.Plan.Status != model.Partial {
		return ""
	}
	return p.T("Unmet orders: {0} of {1}. Missing: {2}.", model.Number(len(p.Plan.Unmet)), model.Number(len(p.Orders)),
		model.Kg(p.Totals.MissingKg))
}

func (p printout) objective() string {
	switch p.Plan.Objective {
	case model.LeastWaste:
		return p.T("Planned for the least waste.")
	case model.FewestRolls:
		return p.T("Planned for the fewest rolls.")
	case model.LeastCost:
		return p.T("Planned for the least cost.")
	}
	return p.T("Planned for the least weight cut.")
}

// distance says how far the plan is from the best possible.
func (p printout) distance() string {
	switch {
	case p.Plan.Status == model.Partial:
		return p.T("While orders are unmet, no distance from the best possible is stated.")
	case p.Plan.Status == model.Optimal:
		return p.T("Proven best: no better plan exists.")
	case !p.Totals.GapKnown:
		return p.T("The distance from the best possible is not known.")
	}
	share := model.Text(p.Percent(p.gapShare(), 2))
	switch p.Plan.Objective {
	case model.FewestRolls:
		return p.T("At most {0} above the best possible (rolls: {1}).", share, model.Text(p.Number(p.Totals.Gap, 1)))
	case model.LeastCost:
		return p.T("At most {0} above the best possible (cost: {1}).", share, model.Text(p.Number(p.Totals.Gap, 2)))
	}
	return p.T("At most {0} ({1}) above the best possible.", share, model.Kg(p.Totals.Gap))
}

// gapShare is rounded up to a hundredth of a percent, so that "at most" stays true.
func (p printout) gapShare() float64 { return math.Ceil(p.Totals.GapShare*1e4-1e-9) / 1e4 }

// weighed is one part of the weight cut.
type weighed struct {
	name string
	kg   float64
}

// massBalance adds up to the weight cut.
func (p printout) massBalance() []weighed {
	return []weighed{
		{p.T("To orders"), p.Totals.ServedKg},
		{p.T("Over-delivery"), p.Totals.OverKg},
		{p.T("Back to stock"), p.Totals.ReusableKg},
		{p.T("Scrap"), p.Totals.ScrapKg},
	}
}

func (p printout) shareOfCut(kg float64) float64 {
	if p.Totals.CutKg == 0 {
		return 0
	}
	return kg / p.Totals.CutKg
}
