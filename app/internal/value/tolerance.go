package value

import (
	"cmp"
	"strings"
)

// ParseTolerance reads the upper side of "5", "±5 %", "+10/-5%" or "-0 +10".
func ParseTolerance(text string) (Amount, bool) {
	upper, _, ok := ParseSides(text)
	return upper, ok
}

// ParseSides reads both sides of a tolerance. The lower is not above 0, and is 0 where only one number is given.
func ParseSides(text string) (upper, lower Amount, ok bool) {
	text = plain(text)
	for _, both := range []string{"±", "+/-", "-/+", "+-"} {
		if rest, found := strings.CutPrefix(text, both); found {
			upper, ok = Parse(rest)
			lower, _ = Parse("-" + strings.TrimSpace(rest))
			return upper, lower, ok
		}
	}
	plus, minus := strings.IndexByte(text, '+'), strings.IndexByte(text, '-')
	if rest, found := strings.CutPrefix(text, "0/"); found && minus >= 0 && plus < 0 {
		text, plus, minus = "+0/"+rest, 0, minus+1
	}
	if plus < 0 || minus < 0 {
		upper, ok = Parse(strings.TrimPrefix(text, "0/"))
		return upper, Exactly(0, upper.Unit), ok
	}
	const between = " /;"
	second := max(plus, minus)
	upper, upperOK := Parse(strings.TrimRight(text[:second], between))
	lower, lowerOK := Parse(text[second:])
	if plus > minus {
		upper, lower = lower, upper
	}
	upper.Unit = cmp.Or(upper.Unit, lower.Unit)
	lower.Unit = cmp.Or(lower.Unit, upper.Unit)
	return upper, lower, upperOK && lowerOK
}
