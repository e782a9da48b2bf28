package text

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"slitplan/app/internal/sheet/grid"
)

// word is a text with the positions that it takes up in a line of fixed width.
type word struct {
	text       string
	start, end int
}

type line []word

// lines yields the lines of a text with their numbers, whatever ends them.
func lines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number := 1; text != ""; number++ {
			end := strings.IndexAny(text, "\r\n")
			if end < 0 {
				end = len(text)
			}
			if !yield(number, text[:end]) {
				return
			}
			text = strings.TrimPrefix(strings.TrimPrefix(text[end:], "\r"), "\n")
		}
	}
}

// wordsOf stops one word past the limit of a row.
func wordsOf(text string) (words line) {
	const tabStop = 8
	at, from, start := 0, -1, 0
	for i, r := range text + " " {
		blank := r <= ' '
		if blank && from >= 0 {
			if words, from = append(words, word{text[from:i], start, at}), -1; len(words) > grid.MaxColumns {
				break
			}
		} else if !blank && from < 0 {
			from, start = i, at
		}
		if r == '\t' {
			at += tabStop - at%tabStop
		} else {
			at += widthOf(r)
		}
	}
	return words
}

func widthOf(r rune) int {
	switch {
	case r >= ' ' && r < utf8.RuneSelf:
		return 1
	case r < ' ' || unicode.Is(unicode.Mn, r):
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// phrases joins the words that a single space parts.
func (l line) phrases() (phrases line) {
	for from, i := 0, 1; i <= len(l); i++ {
		if i == len(l) || l[i].start-l[i-1].end > 1 {
			phrases, from = append(phrases, l[from:i].joined()), i
		}
	}
	return phrases
}

func (l line) joined() word { return word{strings.Join(l.texts(), " "), l[0].start, l[len(l)-1].end} }

func (l line) texts() []string {
	texts := make([]string, len(l))
	for i, w := range l {
		texts[i] = w.text
	}
	return texts
}

// numbers counts the words that are numbers.
func (l line) numbers() (count int) {
	for _, w := range l {
		if last := w.text[len(w.text)-1]; last >= '0' && last <= '9' && strings.Trim(w.text, "0123456789.,'+-") == "" {
			count++
		}
	}
	return count
}

// isRuler reports whether the line only underlines another.
func (l line) isRuler() bool {
	for _, w := range l {
		if strings.Trim(w.text, "-=_+*─═") != "" {
			return false
		}
	}
	return len(l) > 0
}
