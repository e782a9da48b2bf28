package formula

import (
	"math"
	"slices"
	"strings"
	"time"

	"slitplan/app/internal/sheet/grid"
)

// numeric are the functions of numbers, by their name and the count of their arguments. NaN is for Excel to decide.
var numeric = map[string][3]func(x, y float64) float64{
	"+":         {2: func(x, y float64) float64 { return cancelled(x+y, x) }},
	"-":         {2: func(x, y float64) float64 { return cancelled(x-y, x) }},
	"*":         {2: func(x, y float64) float64 { return x * y }},
	"/":         {2: func(x, y float64) float64 { return x / y }},
	"^":         {2: power},
	"POWER":     {2: power},
	"MOD":       {2: func(x, y float64) float64 { return x - y*math.Floor(x/y) }},
	"PI":        {0: func(_, _ float64) float64 { return math.Pi }},
	"VALUE":     {1: func(x, _ float64) float64 { return x }},
	"ABS":       {1: func(x, _ float64) float64 { return math.Abs(x) }},
	"SQRT":      {1: func(x, _ float64) float64 { return math.Sqrt(x) }},
	"EXP":       {1: func(x, _ float64) float64 { return math.Exp(x) }},
	"LN":        {1: func(x, _ float64) float64 { return math.Log(x) }},
	"INT":       {1: toDigits(math.Floor)},
	"TRUNC":     {1: toDigits(math.Trunc), 2: toDigits(math.Trunc)},
	"ROUND":     {1: toDigits(math.Round), 2: toDigits(math.Round)},
	"ROUNDDOWN": {1: toDigits(math.Trunc), 2: toDigits(math.Trunc)},
	"ROUNDUP":   {1: toDigits(roundUp), 2: toDigits(roundUp)},
	"MROUND":    {2: toMultiple(math.Round)},
	"CEILING":   {2: toMultiple(math.Ceil)},
	"FLOOR":     {2: toMultiple(math.Floor)},
}

// cancelled makes 0 of the noise that is left when two numbers cancel out.
func cancelled(sum, term float64) float64 {
	if math.Abs(sum) < 1e-15*math.Abs(term) {
		return 0
	}
	return sum
}

func power(x, y float64) float64 {
	if x == 0 && y == 0 {
		return math.NaN()
	}
	return math.Pow(x, y)
}

func roundUp(x float64) float64 { return math.Copysign(math.Ceil(math.Abs(x)), x) }

func toDigits(round func(float64) float64) func(x, digits float64) float64 {
	return func(x, digits float64) float64 {
		scale := math.Pow(10, math.Trunc(digits))
		return round(rounded(x*scale)) / scale
	}
}

func toMultiple(round func(float64) float64) func(x, step float64) float64 {
	return func(x, step float64) float64 {
		if x < 0 || step <= 0 {
			return math.NaN()
		}
		return round(rounded(x/step)) * step
	}
}

// apply works out an operator or a function of single values.
func (s scope) apply(name string, values []value) value {
	if strings.HasPrefix(name, "IS") && len(values) == 1 {
		return inspect(name, values[0])
	}
	if failed, ok := firstFailed(values...); ok {
		return failed
	}
	switch {
	case slices.Contains(operators[0], name):
		// Excel sorts texts by the planner's language.
		if name != "=" && name != "<>" && values[0].kind == textKind && values[1].kind == textKind {
			return unknown
		}
		return truth(grid.Satisfies(name, compare(values[0], values[1])))
	case (name == "TRUE" || name == "FALSE") && len(values) == 0:
		return truth(name == "TRUE")
	case name == "NOT" && len(values) == 1 && values[0].kind != textKind:
		return truth(values[0].number == 0)
	case name == "NA":
		return notFound
	case name == "DATE" || name == "TODAY":
		return s.date(name, values)
	}
	if forms, ok := numeric[name]; ok && len(values) < len(forms) && forms[len(values)] != nil {
		return applyNumeric(name, forms[len(values)], values)
	}
	return applyTextual(name, values)
}

func applyNumeric(name string, function func(x, y float64) float64, values []value) value {
	var numbers [2]float64
	for i, v := range values {
		if v = v.asNumber(); v.failed() {
			return v
		}
		numbers[i] = v.number
	}
	if name == "/" && numbers[1] == 0 {
		return dividedByNil
	}
	return number(function(numbers[0], numbers[1]))
}

func inspect(name string, v value) value {
	wanted, ok := map[string]kind{"ISBLANK": blankKind, "ISNUMBER": numberKind, "ISTEXT": textKind, "ISERROR": faultKind}[name]
	switch {
	case v.kind == unknownKind:
	case ok:
		return truth(v.kind == wanted)
	case name == "ISNA":
		return truth(v == notFound)
	}
	return unknown
}

func (s scope) date(name string, values []value) value {
	year, month, day := time.Now().Date()
	if name == "DATE" {
		odd := func(v value) bool { return v.kind != numberKind || math.Abs(v.number) > 9999 }
		if len(values) != 3 || slices.ContainsFunc(values, odd) || values[0].number < 1905 {
			return unknown
		}
		year, month, day = int(values[0].number), time.Month(values[1].number), int(values[2].number)
	}
	return number(grid.Serial(time.Date(year, month, day, 0, 0, 0, 0, time.UTC), s.From1904))
}
