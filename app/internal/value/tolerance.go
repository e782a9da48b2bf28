package value

import "strings"

// ParseTolerance reads the upper side of "5", "±5 %", "+10/-5%" or "-0 +10".
func ParseTolerance(text string) (Amount, bool) {
	text = plain(text)
	for _, both := range []string{"±", "+/-", "-/+", "+-"} {
		if rest, ok := strings.CutPrefix(text, both); ok {
			return Parse(rest)
		}
	}
	plus, minus := strings.IndexByte(text, '+'), strings.IndexByte(text, '-')
	if plus < 0 || minus < 0 {
		return Parse(strings.TrimPrefix(text, "0/"))
	}
	const between = " /;"
	second := max(plus, minus)
	upper, upperOK := Parse(strings.TrimRight(text[:second], between))
	lower, lowerOK := Parse(text[second:])
	if plus > minus {
		upper, lower = lower, upper
	}
	if upper.Unit == "" {
		upper.Unit = lower.Unit
	}
	return upper, upperOK && lowerOK
}
