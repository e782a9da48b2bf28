// Package text reads tables from plain text: parted by a separator, or aligned by spaces.
package text

import (
	"iter"
	"slices"
	"strings"

	"slitplan/app/internal/sheet/grid"
)

// Recognise counts the known headers among the cells of a row. It picks a text's encoding and separator.
type Recognise func(cells []string) int

// Read reads a text as one sheet.
func Read(text string, recognise Recognise) (*grid.Book, error) {
	var cells grid.Builder
	sheet, best := cells.StartSheet("", false), findSeparator(text, recognise)
	if sheet.Separator = best.separator; isAligned(text, best, recognise) {
		sheet.Separator = ' '
		readAligned(&cells, text, recognise)
	} else {
		readDelimited(&cells, sheet, text)
	}
	return cells.Book()
}

func readDelimited(cells *grid.Builder, sheet *grid.Sheet, text string) {
	if strings.Count(text, string(sheet.Separator)) > grid.MaxCells/2 {
		cells.Expect(countFilled(text, sheet.Separator))
	}
	number, widest := 0, 0
	for fields := range Records(text, sheet.Separator) {
		if number++; len(fields) > grid.MaxColumns {
			cells.Fail(grid.TooWide(number))
		}
		if cells.Full() {
			return
		}
		if number == 1 && separatorHint(text) != 0 || !putRow(cells, number, fields) {
			continue
		}
		if widest > 2 && slices.ContainsFunc(fields, func(field string) bool {
			return strings.ContainsAny(field, "\r\n") && strings.Count(field, string(sheet.Separator)) >= widest-1
		}) {
			sheet.Runaway = append(sheet.Runaway, number)
		}
		widest = max(widest, len(fields))
	}
}

// countFilled lets a text with too many cells be refused before they take up memory.
func countFilled(text string, separator byte) (filled int) {
	for fields := range Records(text, separator) {
		for _, field := range fields {
			if strings.TrimSpace(field) != "" {
				filled++
			}
		}
		if filled > grid.MaxCells {
			break
		}
	}
	return filled
}

// putRow reports whether the row holds anything.
func putRow(cells *grid.Builder, number int, fields []string) (filled bool) {
	for column, field := range fields {
		// Exports write ="007" to keep Excel from dropping the zeros.
		if field = grid.Clean(field); len(field) > 2 && strings.HasPrefix(field, `="`) && strings.HasSuffix(field, `"`) {
			field = grid.Clean(field[2 : len(field)-1])
		}
		if field != "" {
			cells.Put(column, number, grid.Cell{Text: field, Kind: grid.Text})
			filled = true
		}
	}
	if filled {
		cells.SetFields(len(fields))
	}
	return filled
}

// separatorHint reads Excel's first line "sep=;".
func separatorHint(text string) byte {
	text = strings.TrimPrefix(text, `"`)
	if len(text) > 4 && strings.EqualFold(text[:4], "sep=") && text[4] < 0x80 && text[4] != '\n' && text[4] != '\r' {
		return text[4]
	}
	return 0
}

// The start of a text shows how it is laid out.
const sampleBytes, sampleRows = 32 << 10, 60

// split says how well a separator suits: by the most known headers in a row, and the most rows of equal length.
type split struct {
	separator      byte
	headers, alike int
}

// findSeparator goes by the headers first.
func findSeparator(text string, recognise Recognise) split {
	separators := []byte("\t;,|")
	if hint := separatorHint(text); hint != 0 {
		separators = []byte{hint}
	}
	best := split{separator: separators[0]}
	for _, separator := range separators {
		known, alike, rows, rowsByLength := 0, 0, 0, map[int]int{}
		for fields := range Records(text[:min(len(text), sampleBytes)], separator) {
			if len(fields) > 1 {
				known = max(known, recognise(fields))
				rowsByLength[len(fields)]++
				alike = max(alike, rowsByLength[len(fields)])
			}
			if rows++; rows == sampleRows {
				break
			}
		}
		if known > best.headers || known == best.headers && alike > best.alike {
			best = split{separator, known, alike}
		}
	}
	return best
}

// Records yields the fields of each row, blank rows too; the slice is reused. Unlike encoding/csv it takes
// every line end, and reads a quote that is never closed, such as an inch or a ditto mark, as plain text.
func Records(text string, separator byte) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		var fields []string
		for rest := text; rest != "" || len(fields) > 0; {
			var field string
			if field, rest = cutField(rest, separator); len(fields) <= grid.MaxColumns {
				fields = append(fields, field)
			}
			if rest != "" && rest[0] == separator {
				rest = rest[1:]
				continue
			}
			rest = strings.TrimPrefix(strings.TrimPrefix(rest, "\r"), "\n")
			if !yield(fields) {
				return
			}
			fields = fields[:0]
		}
	}
}

func cutField(text string, separator byte) (field, rest string) {
	isEnd := func(c byte) bool { return c == separator || c == '\n' || c == '\r' }
	if quoted, ok := strings.CutPrefix(strings.TrimLeft(text, " "), `"`); ok {
		if end := closingQuote(quoted); end >= 0 {
			field, rest = quoted[:end], strings.TrimLeft(quoted[end+1:], " ")
			twoDittos := end > 0 && isEnd(field[0]) && isEnd(field[end-1])
			if (rest == "" || isEnd(rest[0])) && !twoDittos {
				return strings.ReplaceAll(field, `""`, `"`), rest
			}
		}
	}
	end := 0
	for end < len(text) && !isEnd(text[end]) {
		end++
	}
	return text[:end], text[end:]
}

func closingQuote(text string) int {
	for at := 0; ; at += 2 {
		next := strings.IndexByte(text[at:], '"')
		if next < 0 {
			return -1
		}
		if at += next; !strings.HasPrefix(text[at:], `""`) {
			return at
		}
	}
}
