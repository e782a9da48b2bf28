package report

import (
	"strings"

	"slitplan/solver/model"
)

// Core loss is stated in W/kg whatever the planner's units.
const (
	lossUnit     = "W/kg"
	lossDecimals = 4
)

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

// inAmountUnit heads a column that tells how much of a roll or strip there is: its weight, or in a job by length its length.
func (p printout) inAmountUnit(name string) string { return inUnit(name, p.AmountUnit()) }

func (p printout) count(n int) string { return p.Number(float64(n), 0) }

func (p printout) widthWithUnit(width model.Width) string {
	return withUnit(p.ShortWidth(width), p.WidthUnit())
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

// columnAmount is for a column headed by inAmountUnit. It is empty for 0.
func (p printout) columnAmount(kg float64, width model.Width) string {
	if p.ByLength {
		return p.length(kg / (width.Mm() / 1000))
	}
	return p.columnWeight(kg)
}

// columnTotal sums such a column. Lengths of different widths add up only as an area.
func (p printout) columnTotal(kg float64) string {
	if p.ByLength && p.columnWeight(kg) != "" {
		return withUnit(p.Number(p.WeightValue(kg), 0), p.WeightUnit())
	}
	return p.columnWeight(kg)
}

// trueWeight is for a weight that stands beside its length, and so is left out of a job by length.
func (p printout) trueWeight(kg float64) float64 {
	if p.ByLength {
		return 0
	}
	return kg
}

// along measures a stretch of a roll or strip in each way that is known.
func (p printout) along(kg, metres float64) model.Text {
	switch {
	case p.ByLength:
		return model.Text(p.lengthWithUnit(metres))
	case metres == 0:
		return model.Text(p.weightWithUnit(kg))
	}
	return model.Text(p.lengthWithUnit(metres) + " (" + p.weightWithUnit(kg) + ")")
}

// diameter is empty where it is unknown.
func (p printout) diameter(outer model.Width) string {
	if outer == 0 {
		return ""
	}
	return strings.Replace(p.Number(p.WidthValue(outer), 1), p.Marks().Thousands, "", 1)
}

func (p printout) diameterOnCore(outer, core model.Width) string {
	if outer == 0 {
		return ""
	}
	return p.T("Ø {0} on a core of {1}", model.Text(withUnit(p.diameter(outer), p.WidthUnit())), model.Text(p.widthWithUnit(core)))
}

// length is empty where it is unknown.
func (p printout) length(metres float64) string {
	if metres < 1e-6 {
		return ""
	}
	return p.Length(metres)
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
