package fields

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Meter reads the cells of one field, in a sheet or as they are typed in the window.
type Meter struct {
	Field      model.Field
	Dimensions value.Dimension
	// Unit is that of a number which states none.
	Unit    value.Unit
	Decimal value.Mark
	Dates   value.DateOrder
}

// NewMeter returns a Meter with the job's unit.
func NewMeter(field model.Field, decimal value.Mark) Meter {
	spec := Of(field)
	return Meter{Field: field, Dimensions: spec.Dimensions, Unit: value.Named(spec.Unit), Decimal: decimal}
}

var imperialUnits = map[string]string{"mm": "in", "kg": "lb", "m": "ft", "kg/m³": "lb/ft³"}

// LocalMeter returns a Meter for what a planner types.
func LocalMeter(field model.Field, l locale.Locale) Meter {
	m := NewMeter(field, value.Point)
	if l.Marks().Decimal == "," {
		m.Decimal = value.Comma
	}
	if m.Dates = value.DayFirst; strings.HasSuffix(l.Region, "-US") || l.Region == "" && l.Units == locale.Imperial {
		m.Dates = value.MonthFirst
	}
	if imperial, differs := imperialUnits[m.Unit.Name]; differs && l.Units == locale.Imperial {
		m.Unit = value.Named(imperial)
	}
	return m
}

// IsPieces recognises a unit such as "pcs" or "coils".
func IsPieces(unit string) bool {
	phrase := vocabulary.Parse(unit)
	return phrase.Unknown == 0 &&
		phrase.Concepts.Has(vocabulary.Count|vocabulary.Roll|vocabulary.Rolls|vocabulary.Each|vocabulary.Strips|vocabulary.Unit)
}

// IsBlank reports whether a cell is empty or holds a placeholder such as "-".
func IsBlank(cell sheet.Cell) bool {
	const longestPlaceholder = 12
	return cell.Kind == sheet.Empty ||
		cell.Kind == sheet.Text && len(cell.Text) <= longestPlaceholder && !EndsWithDigit(cell.Text) && vocabulary.Nothing.Is(cell.Text)
}

// EndsWithDigit is a quick test that spares a look into the vocabulary.
func EndsWithDigit(text string) bool {
	return text != "" && text[len(text)-1] >= '0' && text[len(text)-1] <= '9'
}

// AmountOf returns the stored number, with the unit that its format shows, or reads a typed one.
func AmountOf(cell sheet.Cell) (value.Amount, bool) {
	switch cell.Kind {
	case sheet.Text:
		return value.Parse(cell.Text)
	case sheet.Number:
		number, _ := strconv.ParseFloat(cell.Text, 64)
		if cell.Format == nil {
			return value.Exactly(number, ""), true
		}
		if cell.Format.Percent {
			return value.Exactly(Tidy(100*number), "%"), true
		}
		if literal := cell.Format.Literal; literal != "" && value.Spelt(literal, ^value.Dimension(0)).Name != "" {
			return value.Exactly(number, literal), true
		}
		return value.Exactly(number, ""), true
	}
	return value.Amount{}, false
}

// NumberCell returns the cell of a stored number.
func NumberCell(number float64) sheet.Cell {
	return sheet.Cell{Text: strconv.FormatFloat(number, 'f', -1, 64), Kind: sheet.Number}
}

// Tidy drops the noise that arithmetic leaves, so that 4.2 t is 4200 kg.
func Tidy(number float64) float64 {
	number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 13, 64), 64)
	return number
}

var currency = regexp.MustCompile(`(?i)[€$£¥₺元]|\b(eur|usd|gbp|chf|pln|try|cny|rmb|brl|tl|per|pro)\b|zł`)

// WithoutCurrency leaves the number and the unit of a price.
func WithoutCurrency(text string) string { return currency.ReplaceAllString(text, "") }

// Read returns the number in the job's unit for its dimension, and the unit that it came in.
func (m Meter) Read(cell sheet.Cell) (float64, value.Unit, bool) {
	amount, ok := AmountOf(cell)
	switch {
	case m.Field == model.FieldPrice && cell.Kind == sheet.Text:
		amount, ok = value.Parse(WithoutCurrency(cell.Text))
	case m.Field == Tolerance && cell.Kind == sheet.Text:
		amount, ok = value.ParseTolerance(cell.Text)
	}
	if !ok {
		return 0, value.Unit{}, false
	}
	return m.Convert(amount)
}

// Convert is Read for a number that has been parsed.
func (m Meter) Convert(amount value.Amount) (float64, value.Unit, bool) {
	number, unit := amount.Under(m.Decimal), m.Unit
	if m.Dimensions == 0 {
		return number, unit, !amount.Fraction && (amount.Unit == "" || IsPieces(amount.Unit))
	}
	if amount.Unit != "" {
		unit = m.Spelt(amount.Unit)
	}
	if unit.Name == "" || amount.Fraction && unit.Name != "in" {
		return 0, value.Unit{}, false
	}
	factor := unit.Factor
	switch {
	case m.Field == model.FieldPrice:
		factor = 1 / factor
	case Of(m.Field).Measure == metres, m.Field == model.FieldWeight && unit.Dimension == value.Distance:
		factor /= 1000
	}
	if factor != 1 {
		number = Tidy(number * factor)
	}
	return number, unit, math.Abs(number) < 1e12
}

// inUnit converts a number from the job's unit to the Meter's.
func (m Meter) inUnit(number float64) float64 {
	perUnit, _, _ := m.Convert(value.Exactly(1, ""))
	return number / perUnit
}

// Spelt reads "ton" as the short ton where the planner has said so.
func (m Meter) Spelt(text string) value.Unit {
	unit := value.Spelt(text, m.Dimensions&^value.Distance)
	if unit.Name == "" {
		return value.Spelt(text, m.Dimensions)
	}
	if m.Unit.Name == "short ton" && IsTon(text) {
		return m.Unit
	}
	return unit
}

// IsTon reports whether a text has the word "ton", which in America is the short ton.
func IsTon(text string) bool {
	text = strings.ToLower(text)
	words := strings.FieldsFunc(text, func(r rune) bool { return r < 'a' || r > 'z' })
	return (slices.Contains(words, "ton") || slices.Contains(words, "tons")) && !strings.Contains(text, "metric")
}

// Size returns the thickness and the width in mm. The smaller side is the thickness; a plain number is a width.
func (m Meter) Size(cell sheet.Cell) (thickness, width float64, ok bool) {
	const thickestMm = 30
	sides, isSize := value.ParseSize(cell.Text)
	if !isSize || cell.Kind != sheet.Text {
		width, _, ok = m.Read(cell)
		return 0, width, ok
	}
	if sides[1].Under(m.Decimal) < sides[0].Under(value.UnknownMark) && sides[1].Doubt == value.UnknownMark {
		sides[0], sides[1] = sides[1], sides[0]
	}
	width, _, widthOK := m.Convert(sides[1])
	m.Decimal = value.UnknownMark
	thickness, _, thicknessOK := m.Convert(sides[0])
	return thickness, width, widthOK && thicknessOK && thickness > 0 && thickness <= thickestMm && thickness < width
}

func (m Meter) whole(cell sheet.Cell) (int, bool) {
	if m.Field == model.FieldPriority {
		return ParsePriority(cell.Plain())
	}
	number, _, ok := m.Read(cell)
	return int(number), ok && number == math.Trunc(number) && math.Abs(number) <= math.MaxInt32
}

func (m Meter) rests(cell sheet.Cell) ([]model.Interval, bool) {
	ranges, ok := value.ParseRanges(cell.Text)
	if !ok || cell.Kind != sheet.Text && cell.Kind != sheet.Number {
		return nil, false
	}
	return value.Intervals(ranges, func(amount value.Amount) (float64, bool) {
		mm, _, ok := m.Convert(amount)
		return mm, ok
	})
}

// ParseFlag reads a yes or a no in any language.
func ParseFlag(text string) (set, ok bool) {
	set = vocabulary.Yes.Is(text) || vocabulary.Blocked.Is(text)
	return set, set || vocabulary.No.Is(text)
}

// ParsePriority reads a number, or a word such as "high".
func ParsePriority(text string) (int, bool) {
	if amount, ok := value.Parse(strings.TrimLeft(text, "Pp")); ok {
		number := amount.Under(value.UnknownMark)
		return int(number), amount.Unit == "" && number == math.Trunc(number) && math.Abs(number) <= math.MaxInt32
	}
	for i, words := range []vocabulary.List{vocabulary.No, vocabulary.High, vocabulary.Medium, vocabulary.Low} {
		if words.Is(text) {
			return i, true
		}
	}
	return 0, false
}
