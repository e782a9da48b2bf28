package text

import (
	"slices"
	"strings"

	"slitplan/app/internal/sheet/grid"
)

// isAligned reports whether spaces part the columns of a text, as in a printed list, and no separator does.
func isAligned(text string, best split, recognise Recognise) bool {
	if best.headers >= 2 || separatorHint(text) != 0 {
		return false
	}
	headers, numeric, spaced, parted := 0, 0, 0, 0
	for number, content := range lines(text[:min(len(text), sampleBytes)]) {
		if number > sampleRows {
			break
		}
		l := wordsOf(content)
		if headers = max(headers, knownHeaders(l, recognise)); l.numbers() < 2 {
			continue
		}
		// A comma may be a decimal mark.
		if numeric++; strings.ContainsAny(content, "\t;|") || strings.Contains(content, ", ") {
			parted++
		} else if len(l.phrases()) > 1 {
			spaced++
		}
	}
	return headers >= 2 && (2*parted < numeric || best.alike < 2) || 2*spaced > numeric && spaced >= best.alike
}

func knownHeaders(l line, recognise Recognise) int {
	if len(l) < 2 || 2*l.numbers() > len(l) {
		return 0
	}
	if phrases := l.phrases(); len(phrases) > 1 {
		return max(recognise(phrases.texts()), recognise(l.texts())-1)
	}
	return recognise(l.texts())
}

// block is a header with the lines under it. The text before the first header has none.
type block struct {
	header line
	// The lines are kept as text, since their words would take many times the memory.
	lines []string
	first int // the number of the first of them
	// wide is set if the header has gaps of several spaces, known if it names columns, and filled once data follows it.
	wide, known, filled bool
}

func readAligned(cells *grid.Builder, text string, recognise Recognise) {
	b, words := block{first: 1}, 0
	for number, content := range lines(text) {
		l := wordsOf(content)
		if len(l) > grid.MaxColumns {
			cells.Fail(grid.TooWide(number))
		}
		if words += len(l.phrases()); words > grid.MaxCells || number > grid.MaxCells {
			cells.Fail(grid.TooManyCells())
		}
		if cells.Full() {
			return
		}
		if b.endsAt(l, recognise) {
			b.put(cells, recognise)
			b = block{header: l, first: number, wide: len(l.phrases()) > 1, known: knownHeaders(l, recognise) >= 2}
		} else if b.header != nil && !b.filled {
			b.filled = b.isData(l)
		}
		b.lines = append(b.lines, content)
	}
	b.put(cells, recognise)
}

// endsAt reports whether a line is the next header. Until one is known, any line of several captions may be one.
func (b *block) endsAt(l line, recognise Recognise) bool {
	if l.numbers() > 0 && b.filled {
		return slices.Equal(l, b.header)
	}
	if l.isRuler() {
		return false
	}
	return knownHeaders(l, recognise) >= 2 || !b.filled && !b.known && l.numbers() == 0 && len(l.phrases()) > 1
}

func (b *block) put(cells *grid.Builder, recognise Recognise) {
	fields := func(l line) []string { return l.phrases().texts() }
	if b.filled {
		fields = b.splitter(recognise)
	}
	for i, content := range b.lines {
		if l := wordsOf(content); !l.isRuler() && !cells.Full() {
			putRow(cells, b.first+i, fields(l))
		}
	}
}

// isData tells the lines of the list from the titles and footers among them.
func (b *block) isData(l line) bool {
	return l.numbers() >= 2 && (!b.wide || len(l.phrases()) > 1) || l.numbers() == 1 && len(l.phrases()) > 2
}

// splitter goes by the count of the cells if every line has as many as the header, and else by their positions.
func (b *block) splitter(recognise Recognise) func(line) []string {
	captions, named := len(b.header.phrases()), b.header.captions(recognise)
	byPhrases, byWords, taken, count := captions > 1, true, []int(nil), 0
	for _, content := range b.lines[1:] {
		if l := wordsOf(content); b.isData(l) {
			byPhrases, byWords = byPhrases && len(l.phrases()) == captions, byWords && len(l) == len(named)
			taken, count = l.take(taken), count+1
		}
	}
	columns := findColumns(b.header, taken, count, recognise)
	switch {
	case byPhrases && len(columns) <= captions:
		return func(l line) []string {
			if phrases := l.phrases(); len(phrases) == captions {
				return phrases.texts()
			}
			return b.place(l, columns)
		}
	case byWords && len(columns) < len(named) && !byPhrases:
		return func(l line) []string {
			if slices.Equal(l, b.header) {
				return named.texts()
			} else if b.isData(l) {
				return l.texts()
			}
			return l.phrases().texts()
		}
	}
	return func(l line) []string { return b.place(l, columns) }
}

// place gives each word to the nearest column. A title or a footer stays whole.
func (b *block) place(l line, columns []word) []string {
	if phrases := l.phrases(); len(phrases) == 1 && !b.isData(l) && !slices.Equal(l, b.header) {
		l = phrases
		l[0].end = l[0].start + 1
	}
	parts, at := make([]line, len(columns)), 0
	for _, w := range l {
		for at+1 < len(columns) && overlap(w, columns[at+1]) > overlap(w, columns[at]) {
			at++
		}
		parts[at] = append(parts[at], w)
	}
	fields := make([]string, len(columns))
	for i, words := range parts {
		fields[i] = strings.Join(words.texts(), " ")
	}
	return fields
}

// overlap is negative by the distance between two that do not.
func overlap(a, b word) int { return min(a.end, b.end) - max(a.start, b.start) }

// captions joins the words of a header that mean something only together, such as "Width (mm)" and "Net weight".
func (l line) captions(recognise Recognise) (captions line) {
	for _, w := range l {
		if last := len(captions) - 1; last >= 0 && belongTogether(captions[last], w, recognise) {
			captions[last] = line{captions[last], w}.joined()
		} else {
			captions = append(captions, w)
		}
	}
	return captions
}

func belongTogether(left, right word, recognise Recognise) bool {
	const longestCaption = 40
	if right.start-left.end > 1 || len(left.text) > longestCaption {
		return false
	}
	return strings.ContainsAny(right.text[:1], "([") ||
		recognise([]string{left.text + " " + right.text}) == 1 && recognise([]string{left.text, right.text}) < 2
}
