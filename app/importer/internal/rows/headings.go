package rows

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
)

// Heading is the text that stands over the lines from its row on.
type Heading struct {
	Row  int
	Text string
}

// headings takes the texts that have lines below them. Several in a row are levels, of which a later one replaces the last.
func (s *sieve) headings(sifted Sifted, texts []sheet.Row) (all []Heading) {
	texts = slices.Concat(texts, s.headingTotals(sifted))
	slices.SortFunc(texts, func(a, b sheet.Row) int { return a.Number - b.Number })
	var levels []string
	for i := range sifted.Lines {
		var fresh []string
		number := 0
		for ; len(texts) > 0 && texts[0].Number < sifted.Lines[i].Number; texts = texts[1:] {
			if text := s.headingIn(&texts[0], &sifted.Lines[i]); text != "" {
				fresh, number = append(fresh, text), texts[0].Number
			}
		}
		if i == 0 && len(fresh) == 0 && s.Paged && len(s.Titles) > 0 {
			title := &s.Titles[len(s.Titles)-1]
			fresh, number = []string{s.headingIn(title, &sifted.Lines[0])}, title.Number
		}
		if len(fresh) > 0 {
			levels = append(levels[:max(len(levels)-len(fresh), 0)], fresh...)
			all = append(all, Heading{number, strings.Join(levels, " ")})
		}
	}
	return all
}

// headingTotals returns the totals if they stand above their lines, and so name them.
func (s *sieve) headingTotals(sifted Sifted) []sheet.Row {
	if len(sifted.Totals) < 2 || len(sifted.Lines) == 0 || sifted.Totals[0].Number > sifted.Lines[0].Number {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(sifted.Totals), func(row sheet.Row) bool { return namesTotal(&row) })
}

func (s *sieve) headingIn(row, line *sheet.Row) string {
	first := row.Cells[0]
	if id := s.id.At(line); vocabulary.Footers.Starts(first.Text) || numbersColumns(row) ||
		first.Column == id.Column && shapeOf(first.Text) == shapeOf(id.Text) {
		return ""
	}
	var texts []string
	for _, cell := range row.Cells {
		if cell.Kind != sheet.Date && (cell != s.amount.At(row) || !survey.IsNumeric(cell)) {
			texts = append(texts, cell.Plain())
		}
	}
	return strings.Join(texts, " ")
}
