package value

import (
	"regexp"
	"strings"

	"slitplan/app/internal/vocabulary"
)

// Band is one range of thicknesses or widths, as a slitter's table gives it. An end that is nil is open.
type Band struct {
	From, To *Amount
	// Above and Below are set where the end itself is left out.
	Above, Below bool
}

var (
	bandSigns = strings.NewReplacer("≤", "<=", "≦", "<=", "≥", ">=", "≧", ">=", "=<", "<=", "=>", ">=", "~", "-", "…", "-", "...", "-",
		"..", "-", "÷", "-", "以下", " max", "以上", "+")
	bandParts = regexp.MustCompile(`\d+ \d+/\d+|\d+/\d+|[.,]?\d(?:[\d.,']*\d)?|[<>]=?|[-+"]|\pL+(?: \pL+)*`)
)

// ParseBand reads "0.8<T≤2.0", "≤0.8", "T>2.5", "0,8 - 2 mm", "over 2 up to 3" and "3+". A lone number is an upper end.
func ParseBand(text string) (Band, bool) {
	var numbers []Amount
	var signs []string // before each number, and after the last
	sign, unit := "", ""
	for _, part := range bandParts.FindAllString(bandSigns.Replace(plain(text)), -1) {
		if amount, isNumber := Parse(part); isNumber {
			numbers, signs, sign = append(numbers, amount), append(signs, sign), ""
			continue
		}
		words, ok := bandWords(part, &unit)
		if sign += words; !ok {
			return Band{}, false
		}
	}
	if sign == "x" && strings.HasSuffix(strings.ToLower(plain(text)), "t") { // right after a number it is the tonne
		sign, unit = "", "t"
	}
	for i := range numbers {
		numbers[i].Unit = unit
	}
	switch shape := strings.Join(append(signs, sign), "n"); shape {
	case "n", "<=n", "x<=n", "-n", "n<=", "n>=x":
		return Band{To: &numbers[0]}, true
	case "<n", "x<n", "n>x":
		return Band{To: &numbers[0], Below: true}, true
	case ">=n", "x>=n", "n+", "n-", "n<=x":
		return Band{From: &numbers[0]}, true
	case ">n", "x>n", "n<x":
		return Band{From: &numbers[0], Above: true}, true
	case "n-n", "n<=n", ">=n-n", ">=n<=n", ">=n-<=n", "n<=x<=n", "x>=n<=n", "xn-n":
		return Band{From: &numbers[0], To: &numbers[1]}, true
	case "n<x<=n", ">n-n", ">n<=n", ">n-<=n", "x>n<=n", "x>nx<=n":
		return Band{From: &numbers[0], To: &numbers[1], Above: true}, true
	case "n<=x<n", "n-<n", "n<=<n", ">=n<n", ">=n-<n":
		return Band{From: &numbers[0], To: &numbers[1], Below: true}, true
	case "n>=x>n", "n>=x>=n", "n>x>=n", "n>x>n":
		return Band{From: &numbers[1], To: &numbers[0], Above: strings.HasSuffix(shape, ">n"), Below: strings.HasPrefix(shape, "n>x")}, true
	case "n<x<n", ">n<n", ">n-<n":
		return Band{From: &numbers[0], To: &numbers[1], Above: true, Below: true}, true
	}
	return Band{}, false
}

// bandWords turns words into signs. The name of what is measured, such as "T", becomes an x.
func bandWords(text string, unit *string) (signs string, ok bool) {
	if strings.ContainsAny(text, "<>+-") {
		return text, true
	}
	for words := strings.Fields(text); len(words) > 0; {
		n := len(words)
		for ; n > 0; n-- {
			if sign, known := bandWord(strings.Join(words[:n], " "), unit); known {
				signs += sign
				break
			}
		}
		if n == 0 {
			return "", false
		}
		words = words[n:]
	}
	return signs, true
}

func bandWord(text string, unit *string) (sign string, known bool) {
	phrase := vocabulary.ParseShop(text)
	whole := phrase.Unknown == 0 && phrase.Known <= 1
	switch spelt := Spelt(text, Distance|Mass); {
	case vocabulary.OrMore.Is(text):
		return "+", true
	case vocabulary.UpTo.Is(text), whole && phrase.Terms == 0 && phrase.Concepts == vocabulary.Max:
		return "<=", true
	case vocabulary.From.Is(text), whole && phrase.Terms == 0 && phrase.Concepts == vocabulary.Min:
		return ">=", true
	case phrase.Terms == vocabulary.Above && phrase.Known+phrase.Unknown == 0:
		return ">", true
	case phrase.Terms == vocabulary.Under && phrase.Known+phrase.Unknown == 0:
		return "<", true
	case vocabulary.Or.Is(text):
		return "", true
	case spelt.Name != "" && !strings.EqualFold(text, "t") && !strings.EqualFold(text, "g"): // both name a thickness
		*unit = spelt.Name
		return "", true
	}
	return "x", len([]rune(text)) == 1 || whole && phrase.Terms == 0 && phrase.Concepts.Has(vocabulary.Thickness|vocabulary.Width)
}
