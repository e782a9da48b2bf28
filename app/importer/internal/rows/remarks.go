package rows

import (
	"regexp"
	"slices"
	"strings"

	"slitplan/app/importer/internal/survey"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
)

// remarks finds the texts that speak of single lines: a second row under a line, or a footnote with its id or its asterisk.
// It returns them by the line's row, and the texts that are left.
func (s *sieve) remarks(sifted Sifted) (remarks map[int]string, others []sheet.Row) {
	if len(sifted.Lines) == 0 || len(sifted.Texts) == 0 {
		return nil, sifted.Texts
	}
	remarks = map[int]string{}
	named := s.linesByMark(sifted.Lines)
	first, last := &sifted.Lines[0], &sifted.Lines[len(sifted.Lines)-1]
	headed := sifted.Texts[0].Number < first.Number
	for i, row := range sifted.Texts {
		text := tables.TextOf(row)
		var about []int
		for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(" ,;:()，：", r) }) {
			about = append(about, named[strings.TrimSuffix(word, ".")]...)
		}
		if mark := footnoteMark.FindString(text); mark != "" {
			about = append(about, named[mark]...)
		}
		_, follows := slices.BinarySearchFunc(sifted.Lines, row.Number-1,
			func(line sheet.Row, number int) int { return line.Number - number })
		indented := row.Cells[0].Column > first.Cells[0].Column || i > 0 && len(sifted.Texts) >= len(sifted.Lines) && len(sifted.Lines) > 2
		if len(about) == 0 && follows && indented && !headed {
			about = []int{row.Number - 1}
		}
		if len(about) == 0 || len(row.Cells) == 1 && len(named[text]) > 0 && row.Number < last.Number {
			others = append(others, row)
			continue
		}
		for _, number := range about {
			remarks[number] = strings.TrimSpace(remarks[number] + " " + text)
		}
	}
	return remarks, others
}

var (
	footnoteMark = regexp.MustCompile(`^(\*+|[†¹²³]|\(\d\))`)
	markedCell   = regexp.MustCompile(`^\*+|(\*+|[†¹]|\(\d\))$`)
)

// linesByMark gives the rows of the lines by their ids and by their asterisks.
func (s *sieve) linesByMark(lines []sheet.Row) map[string][]int {
	const shortestNumber = 4
	named := map[string][]int{}
	for i := range lines {
		row := &lines[i]
		if id := s.id.At(row).Plain(); len(id) >= shortestNumber || id != "" && !survey.StartsWithDigit(id) {
			named[id] = append(named[id], row.Number)
		}
		for _, cell := range row.Cells {
			if cell.Kind != sheet.Text || !strings.ContainsAny(cell.Text, "*†¹)") {
				continue
			}
			if mark := markedCell.FindString(cell.Text); mark != "" {
				named[mark] = append(named[mark], row.Number)
			}
		}
	}
	return named
}
