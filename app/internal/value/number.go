// Package value reads the numbers, units, sizes and ranges that planners type into cells.
package value

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

// Mark is a decimal mark.
type Mark byte

// The decimal marks.
const (
	UnknownMark Mark = 0
	Point       Mark = '.'
	Comma       Mark = ','
)

func (m Mark) other() Mark { return Point + Comma - m }

// Amount is a number as it was typed, and the text beside it.
type Amount struct {
	// Proves is the decimal mark that the spelling shows, if it shows one.
	Proves Mark
	// Doubt is the mark in a number such as 1.250, which may part decimals or thousands.
	Doubt Mark
	// Fraction is set for 6 1/2, which only inches are written as.
	Fraction bool
	Unit     string

	number, grouped float64
}

// Exactly returns the Amount of a stored number.
func Exactly(number float64, unit string) Amount { return Amount{number: number, Unit: unit} }

// Under returns the number, given the decimal mark of its surroundings. With no mark, 1.250 gives 1.25.
func (a Amount) Under(decimal Mark) float64 {
	if a.Doubt != UnknownMark && decimal == a.Doubt.other() {
		return a.grouped
	}
	return a.number
}

var (
	plainSigns = strings.NewReplacer("−", "-", "–", "-", "—", "-", "’", "'", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "⁄", "/",
		"½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8")
	fraction = regexp.MustCompile(`^(?:(\d{1,6})(?: +| ?- ?))?(\d{1,3}) ?/ ?(\d{1,3})`)
)

func plain(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		text = plainSigns.Replace(width.Fold.String(text))
	}
	return strings.TrimSpace(text)
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// Parse reads a number with any usual marks and sign, and keeps what follows it as its unit.
func Parse(text string) (Amount, bool) {
	if amount, ok := parseSimple(text); ok {
		return amount, true
	}
	text, negative := cutSign(plain(text))
	amount, rest, ok := cutFraction(text)
	if !ok {
		amount, rest, ok = cutDecimal(text)
	}
	if after, found := strings.CutPrefix(rest, "-"); found && !negative {
		rest, negative = after, true
	}
	amount.Unit = strings.TrimSpace(rest)
	if !ok || math.IsInf(amount.number, 0) || isMoreNumber(amount.Unit) {
		return Amount{}, false
	}
	if negative && amount.number != 0 {
		amount.number, amount.grouped = -amount.number, -amount.grouped
	}
	return amount, true
}

// parseSimple is the quick way for most cells: a few digits, with at most one mark that cannot part thousands.
func parseSimple(text string) (Amount, bool) {
	const exactDigits = 15
	digits, scale, mark := 0.0, 1.0, UnknownMark
	for i := range len(text) {
		switch c := text[i]; {
		case isDigit(c):
			if digits = 10*digits + float64(c-'0'); mark != UnknownMark {
				scale *= 10
			}
		case mark == UnknownMark && (Mark(c) == Point || Mark(c) == Comma):
			mark = Mark(c)
		default:
			return Amount{}, false
		}
	}
	ok := text != "" && len(text) <= exactDigits && scale != 1000 && (scale > 1 || mark == UnknownMark)
	return Amount{number: digits / scale, Proves: mark}, ok
}

// isMoreNumber recognises the remains of a date, a sum or a range, which must not pass as a unit.
func isMoreNumber(rest string) bool {
	rest = strings.TrimLeft(rest, "/ ")
	return rest != "" && strings.IndexByte("0123456789.,+-", rest[0]) >= 0
}

func cutSign(text string) (rest string, negative bool) {
	switch {
	case strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")"):
		return strings.TrimSpace(text[1 : len(text)-1]), true
	case strings.HasPrefix(text, "-"), strings.HasPrefix(text, "+"):
		return strings.TrimSpace(text[1:]), text[0] == '-'
	}
	return strings.TrimPrefix(text, "'"), false // the apostrophe with which Excel marks text
}

func cutFraction(text string) (Amount, string, bool) {
	if !strings.Contains(text, "/") {
		return Amount{}, "", false
	}
	parts := fraction.FindStringSubmatch(text)
	if parts == nil {
		return Amount{}, "", false
	}
	whole, _ := strconv.Atoi(parts[1])
	above, _ := strconv.Atoi(parts[2])
	below, _ := strconv.Atoi(parts[3])
	halved := below&(below-1) == 0
	inches := float64(whole) + float64(above)/float64(max(below, 1))
	return Amount{number: inches, Fraction: true}, text[len(parts[0]):], above < below && halved
}

func cutDecimal(text string) (Amount, string, bool) {
	end := 0
	for end < len(text) && (isDigit(text[end]) || end+1 < len(text) && isDigit(text[end+1]) && strings.IndexByte("., '", text[end]) >= 0) {
		end++
	}
	digits, rest := text[:end], text[end:]
	exponent := exponentOf(rest)
	amount, ok := readMarks(digits, exponent)
	rest = rest[len(exponent):]
	for _, ending := range []string{",-", ".-"} { // a round sum
		rest = strings.TrimPrefix(rest, ending)
	}
	if rest == "." {
		rest = ""
	}
	return amount, rest, ok
}

func exponentOf(text string) string {
	if len(text) < 2 || text[0]|0x20 != 'e' {
		return ""
	}
	end := 1
	if text[1] == '+' || text[1] == '-' {
		end++
	}
	first := end
	for end < len(text) && isDigit(text[end]) {
		end++
	}
	if end == first {
		return ""
	}
	return text[:end]
}

// readMarks tries the last mark as the decimal mark, and as one more thousands mark.
func readMarks(digits, exponent string) (Amount, bool) {
	last := strings.LastIndexAny(digits, ".,")
	grouped, isGrouped := ungroup(digits, "", exponent)
	if last < 0 {
		return Amount{number: grouped}, isGrouped
	}
	mark := Mark(digits[last])
	number, isDecimal := ungroup(digits[:last], digits[last+1:], exponent)
	isDecimal = isDecimal && strings.IndexByte(digits, byte(mark)) == last
	switch {
	case isDecimal && isGrouped && exponent == "":
		return Amount{number: number, grouped: grouped, Doubt: mark}, true
	case isDecimal:
		return Amount{number: number, Proves: mark}, true
	}
	return Amount{number: grouped, Proves: mark.other()}, isGrouped
}

// ungroup takes one kind of thousands mark, between groups of three digits or, as in India, of two before the last.
func ungroup(whole, decimals, exponent string) (float64, bool) {
	if first := strings.IndexAny(whole, "., '"); first >= 0 {
		mark := whole[first : first+1]
		groups := strings.Split(whole, mark)
		if first == 0 || first > 3 || whole[0] == '0' {
			return 0, false
		}
		for i, group := range groups[1:] {
			indian := mark == "," && len(group) == 2 && first <= 2 && i+2 < len(groups)
			if len(group) != 3 && !indian || strings.ContainsAny(group, "., '") {
				return 0, false
			}
		}
		whole = strings.Join(groups, "")
	}
	if decimals != "" {
		whole += "." + decimals
	}
	number, err := strconv.ParseFloat(whole+exponent, 64)
	return number, err == nil
}
