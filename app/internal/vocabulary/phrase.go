package vocabulary

import "slices"

// Phrase is the meaning of a header, a title or a sheet's name.
type Phrase struct {
	Concepts Concepts
	// Units holds, for each word that is a unit, the units that it can stand for.
	Units [][]string
	// Known and Unknown count the words.
	Known, Unknown int
}

// Parse reads a text word by word, taking the longest known run of words first.
func Parse(text string) Phrase {
	const longestText = 300
	if len(text) > longestText {
		return Phrase{Unknown: 1}
	}
	return parseTokens(tokens(text))
}

func parseTokens(rest []token) (phrase Phrase) {
	const longestRun = 8
	for len(rest) > 0 {
		n := min(len(rest), longestRun)
		for ; n > 1; n-- {
			// A unit stays apart from the word before it: "net (t)" is not "nett".
			if e, ok := known().entries[join(rest[:n])]; ok && (e.spaced || !e.isWord || len(known().entries[rest[n-1].text].units) == 0) {
				break
			}
		}
		phrase.addCompound(join(rest[:n]), rest[n-1].closes)
		rest = rest[n:]
	}
	return phrase
}

// With returns the meaning of two phrases together.
func (p Phrase) With(other Phrase) Phrase {
	return Phrase{p.Concepts | other.Concepts, slices.Concat(p.Units, other.Units), p.Known + other.Known, p.Unknown + other.Unknown}
}

func (p *Phrase) addCompound(word string, closes bool) {
	const shortestEnding = 5
	parts := split(word, true)
	if parts == nil {
		p.Unknown++
		parts = misspelt(word)
		// A compound means what its end means: a "Vorbandbreite" is a width.
		for i := 3; parts == nil && i <= len(word)-shortestEnding; i++ {
			if e, ok := known().entries[word[i:]]; ok {
				parts = []entry{e}
			}
		}
	}
	for _, part := range parts {
		p.Known++
		// "UM" is a unit of measure, but behind a thickness it is the micrometre.
		if len(part.units) > 0 && (closes || !part.isWord) && (part.concepts != Unit || p.Concepts.Has(Thickness)) {
			p.Units = append(p.Units, part.units)
		} else {
			p.Concepts |= part.concepts
		}
	}
}

var shortEndings = []string{"nr", "no", "id", "kg", "lb", "mm", "cm"}

// split parts a compound such as "Auftragsgewicht" or "netweightkg" into known words, or returns nil.
func split(word string, whole bool) []entry {
	const shortestPart, longestWord = 3, 48
	entries := known().entries
	if e, ok := entries[word]; ok && (whole || len(word) >= shortestPart || slices.Contains(shortEndings, word)) {
		return []entry{e}
	}
	if len(word) > longestWord {
		return nil
	}
	for i := len(word) - 1; i >= shortestPart; i-- {
		head, ok := entries[word[:i]]
		if !ok {
			continue
		}
		tail := word[i:]
		if tail == "s" {
			return []entry{head}
		}
		others := split(tail, false)
		if others == nil && tail[0] == 's' {
			others = split(tail[1:], false)
		}
		if others != nil {
			return append([]entry{head}, others...)
		}
	}
	return nil
}

// misspelt finds the word for a measure that has two letters swapped, or one letter more or less.
func misspelt(word string) []entry {
	const shortest, longest, measures = 5, 14, Width | Weight | Quantity | Thickness | Length
	if len(word) < shortest || len(word) > longest {
		return nil
	}
	var tries []string
	for i := 1; i < len(word); i++ {
		if i+1 < len(word) {
			tries = append(tries, word[:i]+word[i+1:i+2]+word[i:i+1]+word[i+2:])
		}
		if len(word) > shortest {
			tries = append(tries, word[:i]+word[i+1:])
		}
		for _, letter := range "aeiucghknt" {
			tries = append(tries, word[:i]+string(letter)+word[i:])
		}
	}
	for _, try := range tries {
		if e := known().entries[try]; e.concepts.Has(measures) && !e.spaced {
			return []entry{e}
		}
	}
	return nil
}
