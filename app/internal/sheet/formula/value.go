package formula

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"slitplan/app/internal/sheet/grid"
)

type kind uint8

// Numbers, texts and truths stand in the order in which Excel sorts them.
const (
	// unknownKind is what cannot be worked out with certainty. It spoils all that uses it.
	unknownKind kind = iota
	faultKind        // one of Excel's errors
	areaKind
	blankKind
	numberKind
	textKind
	truthKind
)

type value struct {
	kind   kind
	number float64
	text   string
	area   *area
}

type area struct {
	sheet *grid.Sheet
	grid.Area
}

func (a *area) width() int  { return a.Right - a.Left + 1 }
func (a *area) height() int { return a.Bottom - a.Top + 1 }

var (
	unknown      = value{}
	notFound     = value{kind: faultKind, text: "#N/A"}
	dividedByNil = value{kind: faultKind, text: "#DIV/0!"}
)

func number(n float64) value {
	if math.IsNaN(n) || math.IsInf(n, 0) {
		return unknown
	}
	return value{kind: numberKind, number: n}
}

func text(s string) value {
	const longestResult = 255
	if len(s) > longestResult {
		return unknown
	}
	return value{kind: textKind, text: s}
}

func truth(is bool) value {
	if is {
		return value{kind: truthKind, number: 1}
	}
	return value{kind: truthKind}
}

func valueOf(cell grid.Cell) value {
	switch {
	case cell.Kind == grid.Empty:
		return value{kind: blankKind}
	case cell.Kind == grid.Uncalculated:
		return unknown
	case cell.Kind == grid.Number || cell.Kind == grid.Date:
		n, _ := strconv.ParseFloat(cell.Text, 64)
		return number(n)
	case cell.IsError():
		return value{kind: faultKind, text: cell.Text}
	case cell.Text == "TRUE" || cell.Text == "FALSE":
		return truth(cell.Text == "TRUE")
	}
	return text(cell.Text)
}

func (v value) cell(format *grid.Format) (grid.Cell, bool) {
	switch v.kind {
	case blankKind, numberKind:
		return format.Number(rounded(v.number)), true
	case textKind, faultKind:
		return format.Text(v.text), true
	case truthKind:
		return format.Truth(v.number != 0), true
	}
	return grid.Cell{}, false
}

// rounded keeps Excel's fifteen digits.
func rounded(n float64) float64 {
	if n != math.Trunc(n) {
		n, _ = strconv.ParseFloat(grid.ShowNumber(n), 64)
	}
	return n + 0 // turns -0 into 0
}

// failed reports whether the value is passed on in place of any result.
func (v value) failed() bool { return v.kind <= faultKind }

// asNumber takes of the texts only whole numbers: what "1.250" is depends on the planner's country.
func (v value) asNumber() value {
	if v.kind == textKind {
		whole, err := strconv.Atoi(v.text)
		if err != nil {
			return unknown
		}
		return number(float64(whole))
	}
	if v.failed() {
		return v
	}
	return number(v.number)
}

func (v value) asText() value {
	switch v.kind {
	case blankKind:
		return text("")
	case numberKind:
		return text(grid.ShowNumber(v.number))
	case truthKind: // is a word of the planner's language
		return unknown
	}
	return v
}

// compare orders two values that have not failed. A blank equals 0, "" and FALSE.
func compare(a, b value) int {
	if a.kind == blankKind {
		a.kind = b.kind
	} else if b.kind == blankKind {
		b.kind = a.kind
	}
	switch {
	case a.kind != b.kind:
		return cmp.Compare(a.kind, b.kind)
	case a.kind == textKind && strings.EqualFold(a.text, b.text):
		return 0
	case a.kind == textKind:
		return strings.Compare(a.text, b.text)
	case math.Abs(a.number-b.number) <= 1e-15*math.Abs(a.number):
		return 0
	}
	return cmp.Compare(a.number, b.number)
}

// firstFailed prefers what is unknown to an error, which IFERROR would catch.
func firstFailed(values ...value) (failed value, ok bool) {
	for _, v := range values {
		if v.kind == unknownKind {
			return v, true
		}
		if v.failed() && !ok {
			failed, ok = v, true
		}
	}
	return failed, ok
}
