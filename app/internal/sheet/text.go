package sheet

import (
	"iter"
	"slices"
	"strings"

	"slitplan/solver/model"
)

func readText(text string, recognise Recognise) (*Sheet, error) {
	sheet := &Sheet{}
	sheet.Separator, _ = findSeparator(text, recognise)
	number, cells, widest := 0, 0, 0
	for fields := range Records(text, sheet.Separator) {
		number++
		if len(fields) > maxColumns {
			return nil, Refusal{model.Say("Row {0} has more than {1} columns. Check that the file is a table.",
				model.Number(number), model.Number(maxColumns))}
		}
		row := textRow(number, fields)
		if len(row.Cells) == 0 || number == 1 && separatorHint(text) != 0 {
			continue
		}
		if widest > 2 && slices.ContainsFunc(fields, func(field string) bool {
			return strings.ContainsAny(field, "\r\n") && strings.Count(field, string(sheet.Separator)) >= widest-1
		}) {
			sheet.Runaway = append(sheet.Runaway, number)
		}
		widest = max(widest, len(fields))
		if cells += len(row.Cells); cells > maxCells {
			return nil, tooManyCells()
		}
		if sheet.Truncated = len(sheet.Rows) == maxRows; sheet.Truncated {
			break
		}
		sheet.Rows = append(sheet.Rows, row)
	}
	return sheet, nil
}

func textRow(number int, fields []string) Row {
	filled := 0
	for _, field := range fields {
		if field != "" {
			filled++
		}
	}
	row := Row{Number: number, Fields: len(fields), Cells: make([]Cell, 0, filled)}
	for column, field := range fields {
		// Exports write ="007" to keep Excel from dropping the zeros.
		if field = Clean(field); len(field) > 2 && strings.HasPrefix(field, `="`) && strings.HasSuffix(field, `"`) {
			field = Clean(field[2 : len(field)-1])
		}
		if field != "" {
			row.Cells = append(row.Cells, Cell{Text: field, Column: uint16(column), Kind: Text})
		}
	}
	return row
}

// separatorHint reads Excel's first line "sep=;".
func separatorHint(text string) byte {
	text = strings.TrimPrefix(text, `"`)
	if len(text) > 4 && strings.EqualFold(text[:4], "sep=") && text[4] < 0x80 && text[4] != '\n' && text[4] != '\r' {
		return text[4]
	}
	return 0
}

// findSeparator takes the one that gives the most known headers in a row, and then the most rows of equal length.
func findSeparator(text string, recognise Recognise) (best byte, headers int) {
	const sampleBytes, sampleRows = 32 << 10, 60
	separators := []byte("\t;,|")
	if hint := separatorHint(text); hint != 0 {
		separators = []byte{hint}
	}
	best, mostAlike := separators[0], 0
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
		if known > headers || known == headers && alike > mostAlike {
			best, headers, mostAlike = separator, known, alike
		}
	}
	return best, headers
}

// Records yields the fields of each row, blank rows too; the slice is reused. Unlike encoding/csv it takes
// every line end, and reads a quote that is never closed, such as an inch or a ditto mark, as plain text.
func Records(text string, separator byte) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		var fields []string
		for rest := text; rest != "" || len(fields) > 0; {
			var field string
			if field, rest = cutField(rest, separator); len(fields) <= maxColumns {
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
