package materials

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
)

var (
	// The marks between words, with the "x" of a size and the "mm" after a number. A comma between digits is none.
	sizeMark  = regexp.MustCompile(`(?i)([\d.,]\d|^\d|\s\d)\s*(?:mm)?\s*[xх×*]\s*(\d)`)
	unitMark  = regexp.MustCompile(`(?i)(\d)\s*(?:mm|x\s*c)\b`)
	wordMarks = regexp.MustCompile(`[\s;:/()\[\]|_+=，：]+|,(?:\s|$)|(?:^|\s)[-–—]+(?:\s|$)`)
	wholeSize = regexp.MustCompile(`(?i)(?:\bt)?(\d*[.,]?\d+)\s*(?:mm|t)?\s*[xх×*]\s*[wb]?\d[\d.,]*(?:\s*mm)?(?:\s*[xх×*]\s*\w+)?`)
)

func wordsOf(text string) []string {
	text = unitMark.ReplaceAllString(sizeMark.ReplaceAllString(text, "$1 $2"), "$1")
	return strings.Fields(wordMarks.ReplaceAllString(text, " "))
}

// valueWithin returns a function that finds the longest of some values among a text's words. It gives "" for two of them.
func valueWithin(values map[string]string) func(string) string {
	const longestValue = 5
	byWords := map[string]string{}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		byWords[value.SpellingKey(strings.Join(wordsOf(values[key]), " "))] = values[key]
	}
	return func(text string) (found string) {
		words := wordsOf(wholeSize.ReplaceAllString(text, " $1 "))
		for n := min(len(words), longestValue); n > 0 && found == ""; n-- {
			for i := range len(words) - n + 1 {
				switch hit := byWords[value.SpellingKey(strings.Join(words[i:i+n], " "))]; {
				case hit != "" && found != "" && hit != found:
					return ""
				case hit != "":
					found = hit
				}
			}
		}
		return found
	}
}

// telling returns the words of a text that could name a material. Of a size only the thickness does.
func telling(text string) (words []string) {
	skip := false
	for _, word := range wordsOf(wholeSize.ReplaceAllString(text, " $1 ")) {
		phrase := vocabulary.Parse(word)
		numbered := strings.ContainsAny(word, "0123456789")
		// What follows "Hall" or "week" is no grade.
		counts := phrase.Concepts.Has(vocabulary.Location|vocabulary.Customer) || vocabulary.Periods.Is(word) || vocabulary.Owners.Is(word)
		whole := strings.Trim(word, "0123456789") == ""
		dated := numbered && (vocabulary.Periods.Starts(word) && phrase.Known+phrase.Unknown < 3 ||
			strings.Count(word, ".")+strings.Count(word, "-") > 1 && survey.StartsWithDigit(word))
		common := !numbered && phrase.Unknown == 0 && len(word) > 1 || strings.HasPrefix(strings.ToLower(word), "sheet")
		year := whole && len(word) == 4 && strings.HasPrefix(word, "20")
		if !skip && !counts && !dated && !common && !year {
			words = append(words, word)
		}
		skip = counts
	}
	return words
}

// sharedWords returns a function that keeps those words of a text which both sources use.
func sharedWords(a, b *source) func(string) string {
	uses := func(s *source) map[string]bool {
		used := map[string]bool{}
		for text := range s.texts {
			for _, word := range telling(text) {
				used[value.SpellingKey(word)] = true
			}
		}
		return used
	}
	inA, inB := uses(a), uses(b)
	return func(text string) string {
		if a.givesSizes() && b.givesSizes() {
			text = wholeSize.ReplaceAllString(text, " ")
		}
		words := slices.DeleteFunc(telling(text), func(word string) bool {
			key := value.SpellingKey(word)
			return !inA[key] || !inB[key]
		})
		// Any two texts share small numbers.
		if !slices.ContainsFunc(words, func(word string) bool { return len(word) > 2 || strings.Trim(word, "0123456789") != "" }) &&
			!a.isContext() {
			return ""
		}
		// Names before numbers, so that the order in which a text has them does not matter.
		slices.SortStableFunc(words, func(x, y string) int {
			rank := func(word string) string {
				return strconv.FormatBool(survey.StartsWithDigit(word)) + value.SpellingKey(word)
			}
			return strings.Compare(rank(x), rank(y))
		})
		return strings.Join(slices.Compact(words), " ")
	}
}
