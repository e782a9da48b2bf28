package formula

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"slitplan/app/internal/sheet/grid"
)

// applyTextual works out a function of texts from values that have not failed.
func applyTextual(name string, values []value) value {
	texts := make([]string, len(values))
	for i, v := range values {
		if v = v.asText(); v.failed() {
			return v
		}
		texts[i] = v.text
	}
	switch count := len(values); {
	case name == "&" || name == "CONCATENATE" || name == "CONCAT":
		return text(strings.Join(texts, ""))
	case count == 1 && name == "UPPER":
		return text(strings.ToUpper(texts[0]))
	case count == 1 && name == "LOWER":
		return text(strings.ToLower(texts[0]))
	case count == 1 && name == "TRIM":
		return text(grid.Clean(texts[0]))
	case count == 1 && name == "LEN":
		return number(float64(utf8.RuneCountInString(texts[0])))
	case count == 3 && name == "SUBSTITUTE" && texts[1] != "":
		return text(strings.ReplaceAll(texts[0], texts[1], texts[2]))
	case count == 2 && name == "FIND":
		return position(texts[1], texts[0])
	case count == 2 && name == "SEARCH" && !hasWildcard(texts[0]):
		return position(strings.ToLower(texts[1]), strings.ToLower(texts[0]))
	case count == 2 && name == "TEXT":
		return padded(values[0], texts[1])
	case count > 0:
		return part(name, []rune(texts[0]), values[1:])
	}
	return unknown
}

func hasWildcard(text string) bool { return strings.ContainsAny(text, "*?~") }

func position(whole, wanted string) value {
	before, _, found := strings.Cut(whole, wanted)
	if !found {
		return value{kind: faultKind, text: "#VALUE!"}
	}
	return number(float64(utf8.RuneCountInString(before) + 1))
}

// padded knows only formats such as "000". The others are written in the planner's language.
func padded(v value, format string) value {
	if v.kind != numberKind || v.number < 0 || format == "" || strings.Trim(format, "0") != "" {
		return unknown
	}
	digits := grid.ShowNumber(math.Round(v.number))
	return text(strings.Repeat("0", max(len(format)-len(digits), 0)) + digits)
}

func part(name string, letters []rune, counts []value) value {
	if slices.ContainsFunc(counts, func(v value) bool { return v.kind != numberKind || v.number < 0 }) {
		return unknown
	}
	length := min(1, len(letters))
	if len(counts) > 0 {
		length = int(min(counts[len(counts)-1].number, float64(len(letters))))
	}
	switch {
	case name == "LEFT" && len(counts) < 2:
		return text(string(letters[:length]))
	case name == "RIGHT" && len(counts) < 2:
		return text(string(letters[len(letters)-length:]))
	case name == "MID" && len(counts) == 2 && counts[0].number >= 1:
		letters = letters[int(min(counts[0].number-1, float64(len(letters)))):]
		return text(string(letters[:min(length, len(letters))]))
	}
	return unknown
}
