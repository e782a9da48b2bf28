package value

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var (
	decimalNumber = regexp.MustCompile(`\d*[.,]\d+`)
	plainLetters  = strings.NewReplacer("–", "-", "—", "-", "‐", "-", "−", "-", "’", "'", "ı", "i", "ß", "ss", "\u0307", "")
)

// SpellingKey is equal for texts that differ only in case, spaces and the spelling of their numbers.
func SpellingKey(text string) string {
	text = plainLetters.Replace(strings.ToLower(norm.NFKC.String(text)))
	text = decimalNumber.ReplaceAllStringFunc(text, func(number string) string {
		mark := strings.IndexAny(number, ".,")
		return strings.TrimSuffix(strings.TrimLeft(number[:mark], "0")+"."+strings.TrimRight(number[mark+1:], "0"), ".")
	})
	text = strings.TrimSuffix(strings.Join(strings.Fields(text), ""), ".")
	// SAP pads its material numbers with zeros.
	if !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) }) && len(text) > 1 {
		return strings.TrimLeft(text[:len(text)-1], "0") + text[len(text)-1:]
	}
	return text
}

var scientific = regexp.MustCompile(`^\d[.,]\d+E\+\d\d$`)

// ShortenedByExcel recognises what Excel leaves of a long number in a text file, such as 1.23457E+11.
func ShortenedByExcel(text string) bool { return scientific.MatchString(text) }
