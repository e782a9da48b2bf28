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
func (l Locale) Width(width model.Width) string {
	return strings.Replace(strconv.FormatFloat(l.WidthValue(width), 'f', -1, 64), ".", l.Marks().Decimal, 1)
}

// WeightValue returns the weight in the locale's unit.
func (l Locale) WeightValue(kg float64) float64 {
	if l.Units == Imperial {
		return kg / KgPerPound
	}
	return kg
}

// Weight writes a weight without its unit: to one decimal, or three where it is below 1.
func (l Locale) Weight(kg float64) string {
	value := l.WeightValue(kg)
	if math.Abs(value) < 1 {
		return l.Number(value, 3)
	}
	return l.Number(value, 1)
}

// LengthValue returns a roll's length in the locale's unit.
func (l Locale) LengthValue(metres float64) float64 {
	if l.Units == Imperial {
		return metres / MetresPerFoot
	}
	return metres
}

// WidthUnit is "mm" or "in".
func (l Locale) WidthUnit() string { return l.unit("mm", "in") }

// WeightUnit is "kg" or "lb".
func (l Locale) WeightUnit() string { return l.unit("kg", "lb") }

// LengthUnit is "m" or "ft".
func (l Locale) LengthUnit() string { return l.unit("m", "ft") }

func (l Locale) unit(metric, imperial string) string {
	if l.Units == Imperial {
		return imperial
	}
	return metric
}
