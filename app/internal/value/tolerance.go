package value

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"slitplan/app/internal/vocabulary"
)

// ParseTolerance reads the upper side of "5", "±5 %", "+10/-5%" or "-0 +10".
func ParseTolerance(text string) (Amount, bool) {
	upper, _, ok := ParseSides(text)
	return upper, ok
}

// ParseSides reads both sides of a tolerance. The lower is not above 0, and is 0 where only one number is given.
func ParseSides(text string) (upper, lower Amount, ok bool) {
	text = plain(text)
	if word, rest, found := strings.Cut(text, " "); found && (vocabulary.UpTo.Is(word) || vocabulary.Key(word) == "max") {
		text = rest
	}
	if upper, lower, ok = aroundWhole(text); ok {
		return upper, lower, true
	}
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
	const between = " /;.,"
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

var shareRange = regexp.MustCompile(`^(\d\d|100) ?%? ?- ?(1\d\d) ?%$`)

// aroundWhole reads "90-110%".
func aroundWhole(text string) (upper, lower Amount, ok bool) {
	ends := shareRange.FindStringSubmatch(text)
	if ends == nil {
		return upper, lower, false
	}
	least, _ := strconv.ParseFloat(ends[1], 64)
	most, _ := strconv.ParseFloat(ends[2], 64)
	return Exactly(most-100, "%"), Exactly(least-100, "%"), true
}
