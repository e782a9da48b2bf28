// Package vocabulary knows the words of planners' sheets in several languages. The words are data, in assets/vocabulary.
package vocabulary

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"slitplan/assets"
)

// language is one file of the vocabulary.
type language struct {
	Headers map[string][]string `json:"headers"` // by concepts, joined with "+"
	Units   map[string][]string `json:"units"`
	Cells   map[List][]string   `json:"cells"`
}

type entry struct {
	concepts Concepts
	isWord   bool
	units    []string
	// spaced is set when the entry is spelt as several words.
	spaced bool
}

type dictionary struct {
	entries map[string]entry
	lists   map[List]map[string]bool
}

// known panics on a damaged file, which is a fault of the build that the tests catch.
var known = sync.OnceValue(func() *dictionary {
	d := &dictionary{map[string]entry{}, map[List]map[string]bool{}}
	names, _ := fs.Glob(assets.Vocabulary, "vocabulary/*.json")
	var faults []string
	for _, name := range names {
		var words language
		data, err := assets.Vocabulary.ReadFile(name)
		if err == nil {
			err = json.Unmarshal(data, &words)
		}
		if err != nil {
			faults = append(faults, fmt.Sprintf("%s: %v", name, err))
		}
		faults = append(faults, d.addHeaders(words.Headers)...)
		d.addOthers(words)
	}
	if len(faults) > 0 {
		panic("vocabulary: " + strings.Join(faults, "; "))
	}
	return d
})

func (d *dictionary) addHeaders(headers map[string][]string) (faults []string) {
	for names, words := range headers {
		var concepts Concepts
		for name := range strings.SplitSeq(names, "+") {
			concept, ok := conceptsByName[name]
			if !ok {
				faults = append(faults, name+" is no concept")
			}
			concepts |= concept
		}
		for _, word := range words {
			e := d.entries[Key(word)]
			if e.isWord && e.concepts != concepts {
				faults = append(faults, word+" has two meanings")
			}
			d.entries[Key(word)] = entry{concepts, true, e.units, e.spaced || len(tokens(word)) > 1}
		}
	}
	return faults
}

func (d *dictionary) addOthers(words language) {
	for unit, spellings := range words.Units {
		for _, spelling := range spellings {
			if e := d.entries[Key(spelling)]; !slices.Contains(e.units, unit) {
				e.units = append(e.units, unit)
				d.entries[Key(spelling)] = e
			}
		}
	}
	for list, cells := range words.Cells {
		if d.lists[list] == nil {
			d.lists[list] = map[string]bool{}
		}
		for _, cell := range cells {
			d.lists[list][cellKey(cell)] = true
		}
	}
}

// token is a run of letters or of digits, a Chinese character, or a sign such as # and %.
type token struct {
	text string
	// closes is set at the end of the text or of a bracket, where "in" is a unit and not a preposition.
	closes bool
}

var plainSpelling = strings.NewReplacer("ß", "ss", "ł", "l", "ı", "i", "ø", "o", "œ", "o", "ae", "a", "oe", "o", "ue", "u", "′′", `"`,
	"''", `"`, "”", `"`)

// fold drops case and accents, and spells "ä" and "ae" alike.
func fold(text string) string {
	return plainSpelling.Replace(strings.Map(func(r rune) rune {
		if r >= 0x300 && unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text)))
}

func tokens(text string) []token {
	const none, letters, digits, single = 0, 1, 2, 3
	var all []token
	text = fold(text) + ")"
	start, open := 0, none
	for i, r := range text {
		class := none
		switch {
		case strings.ContainsRune(`#%"€$£¥`, r), r > 0x2e80 && unicode.Is(unicode.Han, r):
			class = single
		case unicode.IsLetter(r):
			class = letters
		case unicode.IsDigit(r):
			class = digits
		}
		if class != open || class == single {
			if open != none {
				all = append(all, token{text: text[start:i]})
			}
			start, open = i, class
		}
		if (r == ')' || r == ']') && len(all) > 0 {
			all[len(all)-1].closes = true
		}
	}
	return all
}

// Key is equal for texts that differ only in case, accents, spaces and punctuation.
func Key(text string) string { return join(tokens(text)) }

func join(tokens []token) string {
	var key strings.Builder
	for _, token := range tokens {
		key.WriteString(token.text)
	}
	return key.String()
}

// cellKey keeps the signs, because "-" and "*" are words in a cell.
func cellKey(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '.' || r == ':' {
			return -1
		}
		return r
	}, fold(text))
}

// Is reports whether the text is one of the list's words.
func (l List) Is(text string) bool { return len(text) < 64 && known().lists[l][cellKey(text)] }

// Starts reports whether the text begins with one of the list's words.
func (l List) Starts(text string) bool {
	all := tokens(text)
	for n := 1; n <= min(len(all), 3); n++ {
		if known().lists[l][join(all[:n])] {
			return true
		}
	}
	return l.Is(text)
}

// Within reports whether one of the list's words stands anywhere in the text, with or without the s of a plural.
func (l List) Within(text string) bool {
	const shortestPlural = 5
	all := tokens(text)
	for i := range all {
		for n := 1; n <= min(len(all)-i, 3); n++ {
			words := join(all[i : i+n])
			if known().lists[l][words] || len(words) > shortestPlural && known().lists[l][strings.TrimSuffix(words, "s")] {
				return true
			}
		}
	}
	return l.Is(text)
}

// Units returns the units that a text such as "lbs." can stand for. "mt" is both tonnes and metres.
func Units(text string) []string { return known().entries[Key(text)].units }
