package grid

import (
	"math"
	"strconv"
	"strings"
)

// VerbatimFormat shows text as it is. Slitplan's own workbooks mark with it the cells that must come back unchanged.
const VerbatimFormat = `@""`

// Format is what a cell's style says about its meaning.
type Format struct {
	Percent bool
	Struck  bool
	// Colour is the same for cells of one file with the same fill and font colour, and empty for black on white.
	Colour string
	// Literal is the text shown beside the number, which may be its unit.
	Literal string

	code     string // empty where the number is shown plainly
	date     bool
	from1904 bool
	sections []section // of a code with several
	twin     *Format   // differs only in Struck
	lent     map[*Format]*Format
}

// These formats have their twins from the start, so that files can be read at the same time.
var (
	// Plain is the format of a cell with no style.
	Plain = new(Format).WithStrike(true).WithStrike(false)
	// Percentage shows 0.1 as 10%.
	Percentage = BuiltIn(9, false).WithStrike(true).WithStrike(false)
	dateFormat = BuiltIn(14, false).WithStrike(true).WithStrike(false)
)

// NewFormat reads one of Excel's format codes, such as `[<100]0.0" t";0" kg"`.
func NewFormat(code string, from1904 bool) *Format {
	const longestCode = 1000
	if code == VerbatimFormat {
		return &Format{code: code}
	}
	if len(code) > longestCode {
		code = ""
	}
	sections := parseSections(code)
	for i := range sections {
		s := &sections[i]
		s.format.from1904 = from1904
		if code != "@" && !strings.EqualFold(code, "general") && !s.scientific {
			s.format.code = code
		}
	}
	format := *sections[0].format
	if len(sections) > 1 {
		format.sections = sections
	}
	return &format
}

// CodeOfName returns the code of a format that Excel's XML and HTML call by a name, such as "Short Date". A code stays as it is.
func CodeOfName(name string) string {
	switch strings.ToLower(name) {
	case "general number", "currency", "euro currency", "scientific", "yes/no", "true/false", "on/off":
		return ""
	case "fixed":
		return "0.00"
	case "standard":
		return "#,##0.00"
	case "percent":
		return "0.00%"
	case "general date", "long date", "medium date", "short date", "long time", "medium time", "short time":
		return "yyyy-mm-dd hh:mm"
	}
	return name
}

// BuiltIn returns the format that Excel knows by a number.
func BuiltIn(id int, from1904 bool) *Format {
	date := id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58
	code := map[int]string{2: "0.00", 3: "#,##0", 4: "#,##0.00"}[id]
	return &Format{Percent: id == 9 || id == 10, date: date, from1904: from1904, code: code}
}

// sectionFor returns the part of the format that shows the number.
func (f *Format) sectionFor(number float64) *Format {
	for i, s := range f.sections {
		applies := i == len(f.sections)-1 || i == 2
		switch {
		case s.comparison != "":
			applies = s.holds(number)
		case i == 0:
			applies = number > 0 || number == 0 && len(f.sections) == 2
		case i == 1:
			applies = applies || number < 0
		}
		if applies {
			return f.Lend(s.format)
		}
	}
	return f
}

// Number returns the cell of a stored number. It is a Date if the format shows one.
func (f *Format) Number(number float64) Cell {
	if math.IsNaN(number) || math.IsInf(number, 0) {
		return f.Text("#NUM!")
	}
	style := byte('f')
	if size := math.Abs(number); size > 1e21 || size != 0 && size < 1e-9 {
		style = 'g'
	}
	return f.numberCell(strconv.FormatFloat(number, style, -1, 64), number)
}

// Numeral returns the cell of a number that is stored in digits with a decimal point. Anything else is Text.
func (f *Format) Numeral(text string) Cell {
	const mostDigits = 24
	text = strings.TrimSpace(text)
	number, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil || math.IsNaN(number) || math.IsInf(number, 0) || strings.ContainsAny(text, "xX_"):
		return f.Text(text)
	case len(text) > mostDigits:
		return f.Number(number)
	}
	return f.numberCell(text, number)
}

func (f *Format) numberCell(text string, number float64) Cell {
	if f = f.sectionFor(number); f.date {
		return Cell{Text: text, Format: f, Kind: Date}
	}
	return Cell{Text: text, Format: f, Kind: Number}
}

// Text returns the cell of a text, which is Empty if the planner sees nothing in it.
func (f *Format) Text(text string) Cell {
	if f.code == VerbatimFormat {
		return Cell{Text: text, Format: f, Kind: Verbatim}
	}
	if text = Clean(text); text == "" {
		return Cell{Format: f}
	}
	return Cell{Text: text, Format: f, Kind: Text}
}

// Truth returns the cell of TRUE or FALSE.
func (f *Format) Truth(truth bool) Cell { return f.Text(strings.ToUpper(strconv.FormatBool(truth))) }

// Uncalculated returns the cell of a formula whose result is not known.
func (f *Format) Uncalculated() Cell { return Cell{Text: "=", Format: f, Kind: Uncalculated} }
