package xlsx

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// textReader gathers the runs of a shared or an inline text, without the hints on their pronunciation.
type textReader struct {
	grid.Rich
	strike           grid.Strike
	inText, phonetic bool
}

func (r *textReader) visit(t *tags.Tag) error {
	if r.inText && !r.phonetic {
		r.Add(t.Before, r.strike)
	}
	switch string(t.Name) {
	case "t":
		r.inText = !t.Closes
	case "rPh":
		r.phonetic = !t.Closes
	case "r":
		r.strike = grid.AsCell
	case "rPr":
		if t.Opens {
			r.strike = grid.NotStruck
		}
	case "strike":
		if t.Opens {
			r.strike = grid.StrikeOf(isOn(t))
		}
	}
	if r.Len() > tags.MostEntryBytes {
		return tags.ErrTooLong
	}
	return nil
}

// take returns the text, and starts the next.
func (r *textReader) take() grid.Runs {
	text := r.Text().Map(unescape)
	r.Reset()
	return text
}

func (w *workbook) readTexts(part string) error {
	var reader textReader
	return w.parts.Walk(part, func(t *tags.Tag) error {
		if t.Closes && string(t.Name) == "si" {
			return w.texts.Add(reader.take())
		}
		return reader.visit(t)
	})
}

var escapes = regexp.MustCompile(`(_x[0-9A-Fa-f]{4}_)+`)

// unescape restores the characters that XML cannot hold. One beyond U+FFFF takes two escapes.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapes.ReplaceAllStringFunc(text, func(run string) string {
		var units []uint16
		for ; run != ""; run = run[len("_x0000_"):] {
			unit, _ := strconv.ParseUint(run[2:6], 16, 16)
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}
