package importer

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// meter reads the cells of one field, in a sheet or as they are typed in the window.
type meter struct {
	field      model.Field
	dimensions value.Dimension
	// unit is that of a number which states none.
	unit    value.Unit
	decimal value.Mark
}

func newMeter(field model.Field, decimal value.Mark) meter {
	spec := fieldSpecs[field]
	return meter{field, spec.dimensions, value.Named(spec.unit), decimal}
}

// isBlank reports whether a cell is empty or holds a placeholder such as "-".
func isBlank(cell sheet.Cell) bool {
	return cell.Kind == sheet.Empty || cell.Kind == sheet.Text && len(cell.Text) <= 12 && !endsWithDigit(cell.Text) && vocabulary.Nothing.Is(cell.Text)
}

func endsWithDigit(text string) bool { return text != "" && startsWithDigit(text[len(text)-1:]) }

// amountOf returns the stored number, with the unit that its format shows, or reads a typed one.
func amountOf(cell sheet.Cell) (value.Amount, bool) {
	switch cell.Kind {
	case sheet.Text:
		return value.Parse(cell.Text)
	case sheet.Number:
		number, _ := strconv.ParseFloat(cell.Text, 64)
		if cell.Format.Percent {
			return value.Exactly(tidy(100*number), "%"), true
		}
		if literal := cell.Format.Literal; literal != "" && value.Spelt(literal, ^value.Dimension(0)).Name != "" {
			return value.Exactly(number, literal), true
		}
		return value.Exactly(number, ""), true
	}
	return value.Amount{}, false
}

// tidy drops the noise that arithmetic leaves, so that 4.2 t is 4200 kg.
func tidy(number float64) float64 {
	number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 13, 64), 64)
	return number
}

var currency = regexp.MustCompile(`(?i)[€$£¥₺元]|\b(eur|usd|gbp|chf|pln|try|cny|rmb|brl|tl|per|pro)\b|zł`)

// read returns the number in the job's unit for its dimension, and the unit that it came in.
func (m meter) read(cell sheet.Cell) (float64, value.Unit, bool) {
	amount, ok := amountOf(cell)
	switch {
	case m.field == model.FieldPrice && cell.Kind == sheet.Text:
		amount, ok = value.Parse(currency.ReplaceAllString(cell.Text, ""))
	case m.field == fieldTolerance && cell.Kind == sheet.Text:
		amount, ok = value.ParseTolerance(cell.Text)
	}
	if !ok {
		return 0, value.Unit{}, false
	}
	return m.convert(amount)
}

func (m meter) convert(amount value.Amount) (float64, value.Unit, bool) {
	number, unit := amount.Under(m.decimal), m.unit
	if m.dimensions == 0 {
		return number, unit, !amount.Fraction && (amount.Unit == "" || isPieces(amount.Unit))
	}
	if amount.Unit != "" {
		unit = m.spelt(amount.Unit)
	}
	if unit.Name == "" || amount.Fraction && unit.Name != "in" {
		return 0, value.Unit{}, false
	}
	factor := unit.Factor
	switch {
	case m.field == model.FieldPrice:
		factor = 1 / factor
	case m.field == model.FieldLength, m.field == model.FieldWeight && unit.Dimension == value.Distance:
		factor /= 1000
	}
	if factor != 1 {
		number = tidy(number * factor)
	}
	return number, unit, math.Abs(number) < 1e12
}

// spelt reads "ton" as the short ton where the planner has said so.
func (m meter) spelt(text string) value.Unit {
	unit := value.Spelt(text, m.dimensions&^value.Distance)
	if unit.Name == "" {
		return value.Spelt(text, m.dimensions)
	}
	if m.unit.Name == "short ton" && isTon(text) {
		return m.unit
	}
	return unit
}

func isTon(text string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return r < 'a' || r > 'z' }), func(word string) bool { return word == "ton" || word == "tons" }) &&
		!strings.Contains(strings.ToLower(text), "metric")
}

// size returns the thickness and the width in mm. The smaller side is the thickness; a plain number is a width.
func (m meter) size(cell sheet.Cell) (thickness, width float64, ok bool) {
	const thickestMm = 30
	sides, isSize := value.ParseSize(cell.Text)
	if !isSize || cell.Kind != sheet.Text {
		width, _, ok = m.read(cell)
		return 0, width, ok
	}
	if sides[1].Under(m.decimal) < sides[0].Under(value.UnknownMark) && sides[1].Doubt == value.UnknownMark {
		sides[0], sides[1] = sides[1], sides[0]
	}
	width, _, widthOK := m.convert(sides[1])
	m.decimal = value.UnknownMark
	thickness, _, thicknessOK := m.convert(sides[0])
	return thickness, width, widthOK && thicknessOK && thickness > 0 && thickness <= thickestMm && thickness < width
}

func (m meter) whole(cell sheet.Cell) (int, bool) {
	number, _, ok := m.read(cell)
	return int(number), ok && number == math.Trunc(number) && math.Abs(number) <= math.MaxInt32
}

func (m meter) rests(cell sheet.Cell) ([]model.Interval, bool) {
	ranges, ok := value.ParseRanges(cell.Text)
	if !ok || cell.Kind != sheet.Text && cell.Kind != sheet.Number {
		return nil, false
	}
	return value.Intervals(ranges, func(amount value.Amount) (float64, bool) {
		mm, _, ok := m.convert(amount)
		return mm, ok
	})
}

func parseFlag(text string) (set, ok bool) {
	set = vocabulary.Yes.Is(text) || vocabulary.Blocked.Is(text)
	return set, set || vocabulary.No.Is(text)
}

func parsePriority(text string) (int, bool) {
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

// unreadable says why a cell is no value of a field, and what to do.
func unreadable(field model.Field, cell sheet.Cell) model.Message {
	text, name := model.Text(sheet.Shorten(cell.Plain())), FieldName(field)
	switch cell.Kind {
	case sheet.Uncalculated:
		return model.Say("The formula for \"{0}\" has no stored result. Open the workbook in Excel and save it again.", name)
	case sheet.Date:
		return model.Say("\"{0}\" is a date, but \"{1}\" is expected. Set the cell's format to Number or Text, and type the value again.", text, name)
	case sheet.Empty:
		return model.Say("\"{0}\" is empty. Enter it, or delete the row.", name)
	}
	return model.Say("\"{0}\" cannot be read as \"{1}\". {2}", text, name, cure(field))
}

func cure(field model.Field) model.Message {
	switch field {
	case model.FieldRest:
		return model.Say("Type ranges such as 0-15; 60+.")
	case fieldSize:
		return model.Say("Type the thickness and the width, such as 0.27 x 1000.")
	case model.FieldUseFirst, model.FieldExcluded:
		return model.Say("Type yes or no.")
	case model.FieldCount, model.FieldMaxStrips, model.FieldPriority:
		return model.Say("Type a whole number.")
	}
	if unit := fieldSpecs[field].unit; unit != "" && field != model.FieldPrice {
		return model.Say("Type a number, with or without a unit such as {0}.", model.Text(unit))
	}
	return model.Say("Type a number.")
}
