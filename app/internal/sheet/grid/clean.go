package grid

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var terminalColour = regexp.MustCompile(`\x1b\[[0-9;]*m`)

// Clean takes out of a text what the planner does not see: outer and repeated spaces, line breaks,
// control characters, a terminal's colour codes, and the difference between two ways to store an accent.
func Clean(text string) string {
	if isCleanASCII(text) {
		return text
	}
	if strings.IndexByte(text, 0x1b) >= 0 {
		text = terminalColour.ReplaceAllString(text, "")
	}
	visible := strings.Map(func(r rune) rune {
		if !unicode.IsSpace(r) && (unicode.IsControl(r) || strings.ContainsRune("\u200b\ufeff\u00ad\u200e\u200f", r)) {
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(visible), " "))
}

func isCleanASCII(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == ' ' && (i == 0 || i == len(text)-1 || text[i-1] == ' ') {
			return false
		}
	}
	return true
}

// Shorten cuts a cell's text to what fits in a message.
func Shorten(text string) string {
	const most = 60
	count := 0
	for i := range text {
		if count++; count > most {
			return text[:i] + "…"
		}
	}
	return text
}
