package locale

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"slitplan/solver/model"
)

// The exact sizes of the imperial units.
const (
	MmPerInch     = 25.4
	KgPerPound    = 0.45359237
	MetresPerFoot = 0.3048
)

// Marks are the signs that a region writes numbers with.
type Marks struct{ Decimal, Thousands string }

var marksByRegion sync.Map

// Marks returns the region's decimal and thousands marks.
func (l Locale) Marks() Marks {
	region := cmp.Or(l.Region, string(l.Language), string(English))
	if known, ok := marksByRegion.Load(region); ok {
		if marks, ok := known.(Marks); ok {
			return marks
		}
	}
	marks := Marks{".", ","}
	sample := message.NewPrinter(language.Make(region)).Sprintf("%.1f", 11222.3)
	if parts := strings.FieldsFunc(sample, func(r rune) bool { return r >= '1' && r <= '3' }); len(parts) == 2 {
		marks = Marks{parts[1], parts[0]}
	}
	marksByRegion.Store(region, marks)
	return marks
}

// Number writes a number with thousands marks and at most so many decimals.
func (l Locale) Number(value float64, decimals int) string {
	digits := strconv.FormatFloat(math.Abs(value), 'f', decimals, 64)
	whole, fraction, _ := strings.Cut(digits, ".")
	marks := l.Marks()
	for i := len(whole) - 3; i > 0; i -= 3 {
		whole = whole[:i] + marks.Thousands + whole[i:]
	}
	if fraction = strings.TrimRight(fraction, "0"); fraction != "" {
		whole += marks.Decimal + fraction
	}
	if value < 0 && whole != "0" {
		return "-" + whole
	}
	return whole
}

// Percent writes a share of 1 as a percentage with at most so many decimals.
func (l Locale) Percent(share float64, decimals int) string {
	if l.Language == German {
		return l.Number(100*share, decimals) + "\u00a0%"
	}
	return l.Number(100*share, decimals) + "%"
}

// WidthValue returns the width in the locale's unit, with the fewest decimals that give the same width back.
func (l Locale) WidthValue(width model.Width) float64 {
	if l.Units != Imperial {
		return width.Mm()
	}
	inches := width.Mm() / MmPerInch
	for scale := 1.0; scale <= 1e6; scale *= 10 {
		if rounded := math.Round(inches*scale) / scale; model.Mm(rounded*MmPerInch) == width {
			return rounded
		}
	}
	return inches
}

// Width writes a width exactly and without its unit. It has no thousands mark: 1.250 could be misread at the slitter.
func (l Locale) Width(width model.Width) string { return l.ungrouped(l.WidthValue(width)) }

// ShortWidth is Width for reading rather than editing: inches have three decimals,
// or four where the width was evidently given so.
func (l Locale) ShortWidth(width model.Width) string {
	const finestRounded, slackMm = 0.01, 0.00051 // a sixteenth of an inch ends on half a micrometre
	value := l.WidthValue(width)
	if l.Units != Imperial || math.Abs(value) < finestRounded {
		return l.ungrouped(value)
	}
	metric := width%(model.Millimetre/10) == 0
	if value = math.Round(value*1e4) / 1e4; metric || math.Abs(value*MmPerInch-width.Mm()) > slackMm {
		value = math.Round(width.Mm()/MmPerInch*1e3) / 1e3
	}
	return l.ungrouped(value)
}

func (l Locale) ungrouped(value float64) string {
	return strings.Replace(strconv.FormatFloat(value, 'f', -1, 64), ".", l.Marks().Decimal, 1)
}

// WeightValue returns the weight in the locale's unit.
func (l Locale) WeightValue(kg float64) float64 {
	switch {
	case l.Units != Imperial:
		return kg
	case l.ByLength:
		return kg / (MetresPerFoot * MetresPerFoot)
	}
	return kg / KgPerPound
}

// Weight writes a weight without its unit: to one decimal, or three where it is below 1.
func (l Locale) Weight(kg float64) string {
	value := l.WeightValue(kg)
	if math.Abs(value) < 1 {
		return l.Number(value, 3)
	}
	return l.Number(value, 1)
}

// statedWeight keeps a weight below a gram apart from the gram, which is the least that a job may state.
func (l Locale) statedWeight(kg float64) string {
	if math.Abs(kg) < model.MinRollKg {
		return l.Number(l.WeightValue(kg), 9)
	}
	return l.Weight(kg)
}

// AmountValue returns how much of a roll or strip of this width there is: its weight, or with ByLength its length.
func (l Locale) AmountValue(kg float64, width model.Width) float64 {
	if l.ByLength && width > 0 {
		return l.LengthValue(kg / (width.Mm() / 1000))
	}
	return l.WeightValue(kg)
}

// Amount writes AmountValue with its unit.
func (l Locale) Amount(kg float64, width model.Width) string {
	if l.ByLength {
		return l.Number(l.AmountValue(kg, width), 1) + "\u00a0" + l.AmountUnit()
	}
	return l.Weight(kg) + "\u00a0" + l.AmountUnit()
}

// AmountUnit is the unit of AmountValue.
func (l Locale) AmountUnit() string {
	if l.ByLength {
		return l.LengthUnit()
	}
	return l.WeightUnit()
}

// Length writes a length without its unit, to one decimal.
func (l Locale) Length(metres float64) string { return l.Number(l.LengthValue(metres), 1) }

// LengthValue returns a roll's length in the locale's unit.
func (l Locale) LengthValue(metres float64) float64 {
	if l.Units == Imperial {
		return metres / MetresPerFoot
	}
	return metres
}

// WidthUnit is "mm" or "in".
func (l Locale) WidthUnit() string { return l.unit("mm", "in") }

// WeightUnit is "kg" or "lb", or with ByLength "m²" or "ft²".
func (l Locale) WeightUnit() string {
	if l.ByLength {
		return l.LengthUnit() + "²"
	}
	return l.unit("kg", "lb")
}

// LengthUnit is "m" or "ft".
func (l Locale) LengthUnit() string { return l.unit("m", "ft") }

func (l Locale) unit(metric, imperial string) string {
	if l.Units == Imperial {
		return imperial
	}
	return metric
}
