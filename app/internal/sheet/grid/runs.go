package grid

import "strings"

// Strike says whether a part of a text is struck through.
type Strike uint8

// A part with no font of its own is struck through if its cell is.
const (
	AsCell Strike = iota
	Struck
	NotStruck
)

// StrikeOf returns the Strike of a part that has a font of its own.
func StrikeOf(struck bool) Strike {
	if struck {
		return Struck
	}
	return NotStruck
}

// Rich gathers a text whose parts may have different fonts.
type Rich struct {
	text []byte
	// changes is empty while everything is AsCell.
	changes []change
}

type change struct {
	at     int
	strike Strike
}

// Add appends a part.
func (r *Rich) Add(text []byte, strike Strike) {
	last := AsCell
	if len(r.changes) > 0 {
		last = r.changes[len(r.changes)-1].strike
	}
	if strike != last && len(text) > 0 {
		r.changes = append(r.changes, change{len(r.text), strike})
	}
	r.text = append(r.text, text...)
}

// Reset empties the text.
func (r *Rich) Reset() { r.text, r.changes = r.text[:0], r.changes[:0] }

// Len counts the bytes.
func (r *Rich) Len() int { return len(r.text) }

// Text returns what has been gathered.
func (r *Rich) Text() Runs {
	runs := Runs{All: string(r.text)}
	if len(r.changes) == 0 {
		return runs
	}
	var underPlain, underStruck strings.Builder
	from := change{}
	for _, next := range append(r.changes, change{at: len(r.text)}) {
		if from.strike != Struck {
			underPlain.Write(r.text[from.at:next.at])
		}
		if from.strike == NotStruck {
			underStruck.Write(r.text[from.at:next.at])
		}
		from = next
	}
	runs.standing = &[2]string{underPlain.String(), underStruck.String()}
	return runs
}

// Runs is a text of which parts may be struck through.
type Runs struct {
	All string
	// standing is what is not struck through, in a plain cell and in one whose own font strikes. It is nil if the cell decides alone.
	standing *[2]string
}

// Map changes the characters of the text.
func (r Runs) Map(change func(string) string) Runs {
	if r.All = change(r.All); r.standing != nil {
		r.standing = &[2]string{change(r.standing[0]), change(r.standing[1])}
	}
	return r
}

// In returns the cell of the text. Where only a part is struck through, the cell holds the rest, and shortened is set.
func (r Runs) In(format *Format) (cell Cell, shortened bool) {
	if r.standing == nil {
		return format.Text(r.All), false
	}
	standing := r.standing[0]
	if format.Struck {
		standing = r.standing[1]
	}
	if Clean(standing) == "" {
		return format.WithStrike(true).Text(r.All), false
	}
	return format.WithStrike(false).Text(standing), Clean(standing) != Clean(r.All)
}

// Texts is a workbook's table of shared texts.
type Texts struct {
	all      []string
	standing map[int]*[2]string
	bytes    int
}

// Add appends a text, within the limits of a file.
func (t *Texts) Add(text Runs) error {
	if text.standing != nil {
		const overhead = 64
		if t.standing == nil {
			t.standing = map[int]*[2]string{}
		}
		t.standing[len(t.all)] = text.standing
		t.bytes += len(text.standing[0]) + len(text.standing[1]) + overhead
	}
	if t.all = append(t.all, text.All); len(t.all) > MaxCells {
		return TooManyCells()
	}
	if t.bytes += len(text.All); t.bytes > MaxTextBytes {
		return TooMuchText()
	}
	return nil
}

// At returns a text by its number, from 0.
func (t *Texts) At(index int) (text Runs, ok bool) {
	if index < 0 || index >= len(t.all) {
		return Runs{}, false
	}
	return Runs{t.all[index], t.standing[index]}, true
}
