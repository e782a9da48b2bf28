package vocabulary

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"slitplan/assets"
)

// Terms is a set of the meanings that only shop rules need. Their words are in assets/vocabulary/shop.
// They are read apart from the Concepts, to which a "delivery date" or a "core" says only that a column is no weight.
type Terms uint32

// The terms.
const (
	Diameter Terms = 1 << iota
	Inner
	Outer
	Date
	Due
	Received
	Machine
	// Line is a slitter only in a table of slitters.
	Line
	Substitute
	// Replaces heads the grade that another stands in for.
	Replaces
	Optional
	Under
	Above
	Run
	Rewind
	Part
	Stop
	Horizon
	Strict
	ByLength
	Unmatched
)

var termsByName = map[string]Terms{
	"diameter": Diameter, "inner": Inner, "outer": Outer, "date": Date, "due": Due, "received": Received, "machine": Machine,
	"line": Line, "substitute": Substitute, "replaces": Replaces, "optional": Optional, "under": Under, "above": Above, "run": Run,
	"rewind": Rewind, "part": Part, "stop": Stop, "horizon": Horizon, "strict": Strict, "by_length": ByLength, "unmatched": Unmatched,
}

// Has reports whether any of the given terms is in the set.
func (t Terms) Has(some Terms) bool { return t&some != 0 }

// ShopPhrase is the terms of a text, and the meaning of its other words.
type ShopPhrase struct {
	Terms Terms
	Phrase
}

// ParseShop reads a header, a label or a sheet's name for the shop rules.
func ParseShop(text string) ShopPhrase {
	const longestText, longestRun = 300, 5
	if len(text) > longestText {
		return ShopPhrase{Phrase: Phrase{Unknown: 1}}
	}
	var found ShopPhrase
	var others []token
	for rest := tokens(strings.NewReplacer("Ø", " diameter ", "⌀", " diameter ").Replace(text)); len(rest) > 0; {
		n := min(len(rest), longestRun)
		for ; n > 0; n-- {
			if term, known := shopWords()[join(rest[:n])]; known {
				found.Terms, found.Concepts = found.Terms|term.terms, found.Concepts|term.concepts
				break
			}
		}
		if n == 0 {
			others, n = append(others, rest[0]), 1
		}
		rest = rest[n:]
	}
	found.Phrase = found.With(parseTokens(others))
	return found
}

type shopWord struct {
	terms    Terms
	concepts Concepts
}

// shopWords panics on a damaged file, which is a fault of the build that the tests catch.
var shopWords = sync.OnceValue(func() map[string]shopWord {
	words := map[string]shopWord{}
	names, _ := fs.Glob(assets.Vocabulary, "vocabulary/shop/*.json")
	for _, name := range names {
		var byMeaning map[string][]string
		data, err := assets.Vocabulary.ReadFile(name)
		if err == nil {
			err = json.Unmarshal(data, &byMeaning)
		}
		for meaning, spellings := range byMeaning {
			var word shopWord
			for part := range strings.SplitSeq(meaning, "+") {
				if _, isConcept := conceptsByName[part]; termsByName[part] == 0 && !isConcept {
					err = fmt.Errorf("%s is neither a term nor a concept", part)
				}
				word = shopWord{word.terms | termsByName[part], word.concepts | conceptsByName[part]}
			}
			for _, spelling := range spellings {
				if other, taken := words[Key(spelling)]; taken && other != word {
					err = fmt.Errorf("%s has two meanings", spelling)
				}
				words[Key(spelling)] = word
			}
		}
		if err != nil {
			panic(fmt.Sprintf("%s: %v", name, err))
		}
	}
	return words
})
