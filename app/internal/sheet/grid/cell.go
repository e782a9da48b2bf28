package grid

import (
	"regexp"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"
)

// Kind is what a cell stores.
type Kind uint8

// The kinds of cell.
const (
	Empty Kind = iota
	Text
	Number // its Text is the stored number, with a decimal point
	Date   // a number with the format of a date or a time
	// Verbatim is text with VerbatimFormat, which must not be tidied or interpreted. It may be empty.
	Verbatim
	// Uncalculated is a formula whose stored result is missing or out of date, and that could not be worked out.
	Uncalculated
)

// Cell is one cell of a row.
type Cell struct {
	Text   string
	Format *Format // nil in a text file
	Column uint16
	Kind   Kind
}

// Value returns the stored number of a Number.
func (c Cell) Value() (float64, bool) {
	if c.Kind != Number {
		return 0, false
	}
	number, err := strconv.ParseFloat(c.Text, 64)
	return number, err == nil
}

// Time returns the moment that a Date stands for, in UTC.
func (c Cell) Time() (time.Time, bool) {
	const lastDay = 3e6
	serial, err := strconv.ParseFloat(c.Text, 64)
	if c.Kind != Date || err != nil || !(serial >= 0 && serial < lastDay) {
		return time.Time{}, false
	}
	moment, err := excelize.ExcelDateToTime(serial, c.Format.from1904)
	return moment, err == nil
}

// errorText matches the errors of spreadsheets in their languages, which text files hold too.
var errorText = regexp.MustCompile(
	`^(#[¡¿]?[\pL_/]{2,}(/0)?[!?]|#(N/[ABD]|N\.[AD]\.?|NV|YOK|I/T|SAKNAS|PUUTTUU|HIÁNYZIK|Н/Д|GETTING_DATA|#{2,})|Err:5\d\d)$`)

// IsError reports whether the cell shows an error such as #N/A, or is Uncalculated.
func (c Cell) IsError() bool {
	return c.Kind == Uncalculated || c.Kind == Text && len(c.Text) > 2 && (c.Text[0] == '#' || c.Text[0] == 'E') &&
		errorText.MatchString(c.Text)
}
