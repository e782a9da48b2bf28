package sheet

import (
	"math"
	"strings"
	"time"
)

// Cell is a text, a number or a date. The zero Cell is empty.
type Cell struct {
	text     string
	number   float64
	isNumber bool
	isDate   bool // the number counts days, as Excel does
}

// Text returns a cell that Excel never reads as a number or a formula.
func Text(text string) Cell { return Cell{text: text} }

// Number returns a cell with a number, rid of the noise of binary sums.
func Number[T int | float64](number T) Cell {
	return Cell{number: round(float64(number), mostDecimals), isNumber: true}
}

// Known is like Number, but empty for 0, which stands for unknown or none.
func Known[T int | float64](number T) Cell {
	if number == 0 {
		return Cell{}
	}
	return Number(number)
}

// Verbatim returns a cell with a number that is not the result of a sum, and so is not rounded.
func Verbatim(number float64) Cell { return Cell{number: number, isNumber: true} }

// Date returns a cell with a day, or a day and a time. Before March 1900, where Excel's calendar fails, it is text.
func Date(moment time.Time) Cell {
	const secondsADay, daysBefore1970, firstTrueDay = 24 * 60 * 60, 25569, 61
	days := float64(moment.Unix())/secondsADay + daysBefore1970
	if days < firstTrueDay {
		return Text(moment.Format(time.DateOnly))
	}
	return Cell{number: days, isNumber: true, isDate: true}
}

func (c Cell) hasTime() bool { return c.number != math.Floor(c.number) }

const mostDecimals = 6

func round(number float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(number*scale) / scale
}

// Format says how numbers are shown.
type Format struct {
	Decimals int
	Exact    bool // more decimals where a number has them
	Grouped  bool // with thousands marks
	Percent  bool
	General  bool // each number as short as it can be
}

// holding returns the format with the decimals that the number needs: all of them if Exact, else enough not to show 0.
func (f Format) holding(number float64) Format {
	for f.Decimals < mostDecimals && !f.Percent {
		if shown := round(number, f.Decimals); shown == number || shown != 0 && !f.Exact {
			break
		}
		f.Decimals++
	}
	return f
}

func (f Format) code() string {
	if f.General {
		return ""
	}
	code := "0"
	if f.Grouped {
		code = "#,##0"
	}
	if f.Decimals > 0 {
		code += "." + strings.Repeat("0", f.Decimals)
	}
	if f.Percent {
		code += "%"
	}
	return code
}

// characters is at least how many the number takes.
func (f Format) characters(number float64) int {
	digits := int(math.Log10(max(math.Abs(number), 1))) + 1
	return digits + digits/3 + 1 + f.Decimals
}
