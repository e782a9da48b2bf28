package fields

import (
	"math"
	"strconv"
	"strings"

	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Rounded writes a field for reading. Weights, lengths and inches are rounded.
func (l Line) Rounded(field model.Field, in locale.Locale) string {
	number, stated := l.Number(field)
	if _, unread := l.UnreadText(field); unread {
		return l.Text(field, in)
	}
	switch measure := Of(l.shown(field)).Measure; {
	case field == model.FieldCount:
		return in.Number(number, 0)
	case !stated:
		return ""
	case measure == kg && field != model.FieldPrice && !l.byLength:
		return in.Weight(number)
	case measure == metres:
		return in.Number(in.LengthValue(number), 0)
	case measure == mm && in.Units == locale.Imperial && l.Kind(field) == Number:
		return roundedInches(number/locale.MmPerInch, in)
	case l.Kind(field) == Ranges && in.Units == locale.Imperial:
		return l.Slot(field).text(notation{width: func(w model.Width) string { return roundedInches(in.WidthValue(w), in) }})
	}
	return l.Text(field, in)
}

// RoundedWeight writes a weight of the line as its weight column would.
func (l Line) RoundedWeight(weightKg float64, in locale.Locale) string {
	if l.byLength {
		return in.Number(in.LengthValue(l.ShownNumber(weightKg)), 0)
	}
	return in.Weight(weightKg)
}

// roundedInches writes thousandths, as shops do, but keeps sixteenths whole and three digits of a thickness.
func roundedInches(inches float64, in locale.Locale) string {
	decimals := 3
	if sixteenths := 16 * inches; math.Abs(sixteenths-math.Round(sixteenths)) < 1e-3 || math.Abs(inches) < 0.1 {
		decimals = 4
	}
	text := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(inches, 'f', decimals, 64), "0"), ".")
	return strings.Replace(text, ".", in.Marks().Decimal, 1)
}
