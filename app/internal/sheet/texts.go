package sheet

import (
	"regexp"
	"strconv"
	"strings"
)

func (w *workbook) readTexts(part string) error {
	return w.walk(part, func(*tag) error { return nil }, func(t *tag, text []byte) error {
		if string(t.name) == "si" {
			if w.texts = append(w.texts, unescape(string(text))); len(w.texts) > maxCells {
				return tooManyCells()
			}
		}
		return nil
	})
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescape restores the characters that XML cannot hold.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}
