package value

import (
	"math"
	"regexp"
	"strings"

	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Range is an interval as it was typed. An end that is nil is 0 or unbounded.
type Range struct {
	From, To *Amount
	// Strict is set for < and >, which leave the end itself out.
	Strict bool
}

var (
	rangeSigns = strings.NewReplacer("≤", "<=", "≥", ">=", "…", "-", "...", "-", "..", "-", "~", "-", "|", ";", "\n", ";", ", ", ";",
		"、", ";", "-∞", "+", "+,", "+;")
	rangeWords = regexp.MustCompile(`\pL[\pL'. ]*`)
	// Between two whole ranges a comma cannot be a decimal mark.
	commaBetween = regexp.MustCompile(`^([^,;]+-[^,;]+),([^,;]*[-+>][^,;]*)$`)
)

// ParseRanges reads "0-15; 60+", "<=15 or >=60" and "0 bis 15 mm, ab 60". A lone number other than 0 is refused,
// because it may mean "up to" as well as "exactly".
func ParseRanges(text string) ([]Range, bool) {
	if vocabulary.Any.Is(text) {
		return []Range{{}}, true
	}
	text = rangeWords.ReplaceAllStringFunc(rangeSigns.Replace(plain(text)), wordsAsSigns)
	var ranges []Range
	for part := range strings.SplitSeq(commaBetween.ReplaceAllString(text, "$1;$2"), ";") {
		if part = strings.TrimSpace(part); part == "" {
			continue
		}
		next, ok := parseRange(part)
		if !ok {
			return nil, false
		}
		ranges = append(ranges, next)
	}
	if len(ranges) == 0 || len(ranges) == 1 && ranges[0].From == ranges[0].To && ranges[0].To.number != 0 {
		return nil, false
	}
	return ranges, true
}

// wordsAsSigns leaves the units among the words as they are.
func wordsAsSigns(text string) string {
	signs := []struct {
		words vocabulary.List
		sign  string
	}{{vocabulary.OrMore, "+"}, {vocabulary.UpTo, "<="}, {vocabulary.From, ">="}, {vocabulary.Or, ";"}}
	const longestPhrase = 3
	var result strings.Builder
words:
	for words := strings.Fields(text); len(words) > 0; {
		for n := min(len(words), longestPhrase); n > 0; n-- {
			for _, s := range signs {
				if s.words.Is(strings.Join(words[:n], " ")) {
					result.WriteString(s.sign)
					words = words[n:]
					continue words
				}
			}
		}
		result.WriteString(words[0] + " ")
		words = words[1:]
	}
	return result.String()
}

func parseRange(text string) (Range, bool) {
	end := func(text string) *Amount {
		if amount, ok := Parse(text); ok && amount.number >= 0 {
			return &amount
		}
		return nil
	}
	if rest, ok := strings.CutPrefix(text, "<"); ok {
		rest, closed := strings.CutPrefix(rest, "=")
		to := end(rest)
		return Range{To: to, Strict: !closed}, to != nil
	}
	rest, above := strings.CutPrefix(text, ">")
	rest, closed := strings.CutPrefix(rest, "=")
	if before, after, found := strings.Cut(strings.Replace(rest, "<=", "-", 1), "-"); found && strings.TrimSpace(after) != "" {
		from, to := end(before), end(after)
		return Range{From: from, To: to}, from != nil && to != nil && above == closed
	}
	if above || strings.ContainsAny(rest, "+-") {
		before, after, _ := strings.Cut(strings.TrimSuffix(rest, "-"), "+")
		from := end(before + after)
		return Range{From: from, Strict: above && !closed}, from != nil && !strings.ContainsAny(after, "0123456789") &&
			!strings.HasPrefix(rest, "-")
	}
	exactly := end(rest)
	return Range{From: exactly, To: exactly}, exactly != nil
}

// Intervals converts ranges. A unit typed anywhere among them counts for the ends that have none;
// mm converts an end, and reports whether it could.
func Intervals(ranges []Range, mm func(Amount) (float64, bool)) ([]model.Interval, bool) {
	unit, allOK := "", true
	for _, end := range Ends(ranges) {
		if end.Unit != "" {
			unit = end.Unit
		}
	}
	convert := func(end Amount) model.Width {
		if end.Unit == "" {
			end.Unit = unit
		}
		number, ok := mm(end)
		allOK = allOK && ok && math.Abs(number) <= model.MaxWidth.Mm()
		return model.Mm(number)
	}
	intervals := make([]model.Interval, len(ranges))
	for i, r := range ranges {
		interval, gap := model.Interval{Max: model.Unbounded}, model.Width(0)
		if r.Strict {
			gap = 1
		}
		if r.From != nil {
			interval.Min = convert(*r.From) + gap
		}
		if r.To != nil {
			interval.Max = convert(*r.To) - gap
		}
		intervals[i], allOK = interval, allOK && interval.Min <= interval.Max
	}
	return intervals, allOK
}

// Ends lists the numbers in some ranges.
func Ends(ranges []Range) []Amount {
	var ends []Amount
	for _, r := range ranges {
		for _, end := range []*Amount{r.From, r.To} {
			if end != nil {
				ends = append(ends, *end)
			}
		}
	}
	return ends
}
