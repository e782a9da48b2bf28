package text

import "strings"

// longestLine is where the positions in a line are no longer told apart.
const longestLine = 20_000

// take counts the line at each position that one of its words takes up.
func (l line) take(taken []int) []int {
	for _, w := range l {
		for at := w.start; at < min(w.end, longestLine); at++ {
			taken = append(taken, make([]int, max(at+1-len(taken), 0))...)
			taken[at]++
		}
	}
	return taken
}

// stretch is a range of positions between two gaps that run down the list.
type stretch struct {
	word
	// caption has the words of the header in it.
	caption line
	filled  bool
}

// findColumns returns the positions of the columns, given how many of the lines take up each.
func findColumns(header line, taken []int, lines int, recognise Recognise) []word {
	var joined []stretch
	all, wide := stretches(header, taken, lines), len(header.phrases()) > 1
	for i := range all {
		s, last := all[i], len(joined)-1
		switch {
		// Values may stand beside their caption, and not under it.
		case last >= 0 && s.caption == nil && i+1 < len(all) && !all[i+1].filled && joined[last].filled &&
			all[i+1].start-s.end < s.start-joined[last].end:
			all[i+1] = s.with(all[i+1])
		case last >= 0 && continues(joined[last], s, wide, recognise):
			joined[last] = joined[last].with(s)
		default:
			joined = append(joined, s)
		}
	}
	columns := make([]word, len(joined))
	for i, s := range joined {
		columns[i] = s.word
	}
	return columns
}

// stretches lets one line in ten run across a gap.
func stretches(header line, taken []int, lines int) (all []stretch) {
	captioned := header.take(make([]int, len(taken)+1))
	taken = append(taken, make([]int, len(captioned)+1-len(taken))...)
	captioned = append(captioned, 0)
	open := false
	for at := range captioned {
		if captioned[at] == 0 && 10*taken[at] <= lines {
			open = false
			continue
		}
		if !open {
			all, open = append(all, stretch{word: word{start: at}}), true
		}
		s := &all[len(all)-1]
		s.end, s.filled = at+1, s.filled || taken[at] > 0
		if len(header) > 0 && header[0].start <= at {
			s.caption, header = append(s.caption, header[0]), header[1:]
		}
	}
	if all == nil {
		return []stretch{{}}
	}
	return all
}

func (s stretch) with(next stretch) stretch {
	s.end, s.filled, s.caption = next.end, s.filled || next.filled, append(s.caption, next.caption...)
	return s
}

// continues reports whether two stretches are one column.
func continues(left, right stretch, wideHeader bool, recognise Recognise) bool {
	switch {
	case left.caption == nil:
		return !right.filled || right.start-left.end == 1 && right.caption == nil
	case right.caption == nil:
		return !left.filled || right.start-left.end == 1
	}
	before, after := left.caption.joined(), right.caption.joined()
	if after.start-before.end > 1 {
		return false
	}
	if !left.filled || !right.filled {
		return recognise([]string{before.text, after.text}) < 2 || recognise([]string{before.text + " " + after.text}) == 1
	}
	// With values under both, the right one must be a mere ending, as in "Weight kg" over "12 500", or the left one mean nothing.
	const longestEnding = 3
	return wideHeader && recognise([]string{before.text + " " + after.text}) == 1 &&
		(len(strings.Trim(after.text, "()[].")) <= longestEnding || recognise([]string{before.text}) == 0)
}
