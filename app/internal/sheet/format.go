package sheet

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// VerbatimFormat shows text as it is. Slitplan's own workbooks mark with it the cells that must come back unchanged.
const VerbatimFormat = `@""`

// Format is what a cell's style says about its meaning.
type Format struct {
	Percent bool
	Struck  bool
	// Literal is the text shown beside the number, which may be its unit.
	Literal string

	code     string // empty where the number is shown plainly
	date     bool
	from1904 bool
}

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|\\.`)
	formatLayout   = regexp.MustCompile(`(?i)\[[^\]]*\]|[_*].|general`)
	formatScaled   = regexp.MustCompile(`[0#],+([^0#,]|$)`)
)

func newFormat(id int, code string) Format {
	if code == "" {
		date := id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58
		return Format{Percent: id == 9 || id == 10, date: date, code: map[int]string{2: "0.00", 3: "#,##0", 4: "#,##0.00"}[id]}
	}
	if code == VerbatimFormat {
		return Format{code: code}
	}
	positive, _, _ := strings.Cut(code, ";")
	pattern := formatLayout.ReplaceAllString(formatLiterals.ReplaceAllString(positive, ""), "")
	format := Format{code: code, Percent: strings.Contains(pattern, "%")}
	literal := strings.Join(formatLiterals.FindAllString(positive, -1), "")
	if strings.ContainsAny(pattern, "#?") || strings.Contains(pattern, "0") && !strings.Contains(pattern, ":") {
		literal += strings.TrimLeft(pattern, "0#?,./ %")
	} else {
		format.date = strings.ContainsAny(pattern, "dmyhsDMYHS")
	}
	// A comma after the digits shows thousands, so the unit beside them is not that of the stored number.
	if !format.date && !formatScaled.MatchString(pattern) {
		format.Literal = Clean(strings.NewReplacer(`"`, "", `\`, "").Replace(literal))
	}
	if code == "@" || strings.EqualFold(code, "general") || strings.Contains(strings.ToUpper(pattern), "E+") {
		format.code = ""
	}
	return format
}

// Plain gives a cell as text: a number unrounded but with its leading zeros, and a date as 2026-12-31.
func (c Cell) Plain() string {
	if c.Kind != Number && c.Kind != Date {
		return c.Text
	}
	number, _ := strconv.ParseFloat(c.Text, 64)
	switch {
	case c.Kind == Date && number >= 0 && number < 3e6:
		return c.Format.showDate(number)
	case c.Format.Percent:
		return showNumber(100*number) + "%"
	}
	text := showNumber(number)
	if c.Format.onlyPads() && number >= 0 && number == math.Trunc(number) {
		return strings.Repeat("0", max(len(c.Format.code)-len(text), 0)) + text
	}
	return text
}

func (f *Format) onlyPads() bool { return strings.Trim(f.code, "0") == "" }

// showNumber keeps Excel's fifteen digits, which drops the noise of binary fractions.
func showNumber(number float64) string {
	if number != math.Trunc(number) {
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
	}
	return strconv.FormatFloat(number, 'f', -1, 64)
}

func (f *Format) showDate(serial float64) string {
	moment, _ := excelize.ExcelDateToTime(serial, f.from1904)
	switch {
	case serial == math.Trunc(serial):
		return moment.Format(time.DateOnly)
	case serial < 1:
		return moment.Format("15:04")
	}
	return moment.Format("2006-01-02 15:04")
}
