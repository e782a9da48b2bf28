package value

import (
	"regexp"
	"strings"
)

// times has the Cyrillic х too.
var times = regexp.MustCompile(`\s*[xXхХ×*]\s*`)

// ParseSize reads the thickness and the width of "0.27 x 1000 mm", in the order typed. It allows a third part,
// which is a length or a word, as in "1.6X100XC".
func ParseSize(text string) ([]Amount, bool) {
	if !strings.ContainsAny(text, "xXхХ×*ｘＸ＊") || text[0] >= 'A' && text[0] <= 'z' {
		return nil, false
	}
	parts := times.Split(plain(text), 4)
	if len(parts) < 2 || len(parts) > 3 {
		return nil, false
	}
	first, firstOK := Parse(parts[0])
	second, secondOK := Parse(parts[1])
	if first.Unit == "" {
		first.Unit = second.Unit
	}
	return []Amount{first, second}, firstOK && secondOK
}
