// Package rows tells a table's lines from the totals, headings, footers and hidden rows among them.
package rows

import (
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// Keys are the columns that a line is known by. Each may be nil.
type Keys struct{ ID, Width, Amount *tables.Column }

// Sifted is a table's rows, sorted out.
type Sifted struct {
	Lines, Totals []sheet.Row
	// Texts are the headings and the footers.
	Texts    []sheet.Row
	Headings []Heading
	// Remarks holds the texts that speak of one line, by its row. Footers are the other texts below the last line.
	Remarks map[int]string
	Footers []sheet.Row
}

// sieve goes through a table from the top.
type sieve struct {
	*tables.Table
	id, width, amount     *tables.Column
	widthMark, amountMark value.Mark
	// sums holds the amounts added up since the last total, and since the start.
	sums   [2]float64
	lines  int
	lastID string
}

// Sift sorts out a table's rows, and reports those that are no lines.
func Sift(t *tables.Table, kind model.Table, keys Keys, flags setting.List, log *notice.Log) Sifted {
	mark := func(c *tables.Column) value.Mark { return survey.Of(t.Cells(c), value.UnknownMark).Mark() }
	s := &sieve{Table: t, id: keys.ID, width: keys.Width, amount: keys.Amount, widthMark: mark(keys.Width), amountMark: mark(keys.Amount)}
	sifted := s.sift()
	suspects := s.findSubtotals(&sifted)
	remarks, others := s.remarks(sifted)
	sifted.Remarks, sifted.Headings = remarks, s.headings(sifted, others)
	if len(sifted.Lines) > 0 {
		sifted.Footers = slices.DeleteFunc(others,
			func(row sheet.Row) bool { return row.Number < sifted.Lines[len(sifted.Lines)-1].Number })
	}
	if totals := sifted.Totals; len(totals) > 0 {
		log.Leave(t.Place(nil, totals[0].Number), model.Say("Rows with totals were left out: {0}.", notice.RowList(totals)))
	}
	if texts := sifted.Texts; len(texts) > 0 {
		first := texts[0].Cells[0]
		log.Leave(t.Place(t.Column(int(first.Column)), texts[0].Number),
			model.Say("Rows with no width or weight, such as \"{0}\", were left out: {1}.", notice.Short(first.Plain()), notice.RowList(texts)))
	}
	kept := *t
	kept.Rows = sifted.Lines
	for _, doubt := range doubtsAbout(kept.Rows, keys, suspects) {
		kept.Rows = doubt.Settle(&kept, kind, flags, log)
	}
	checkText(&kept, log)
	sifted.Lines = kept.Rows
	return sifted
}

func (s *sieve) sift() (sifted Sifted) {
	last := len(s.Rows) - 1
	for last >= 0 && !s.hasNumbers(&s.Rows[last]) {
		last--
	}
	for i := range s.Rows {
		row := &s.Rows[i]
		apart := i > last && i > 0 && row.Number > s.Rows[max(last, 0)].Number+i-max(last, 0)
		switch {
		case slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Kind == sheet.Verbatim }):
			sifted.Lines = append(sifted.Lines, *row)
		case s.isDecoration(row):
		case s.isTotal(row):
			sifted.Totals, s.sums[0] = append(sifted.Totals, *row), 0
		case s.isText(row, apart):
			sifted.Texts = append(sifted.Texts, *row)
		default:
			sifted.Lines = append(sifted.Lines, *row)
			s.count(row)
		}
	}
	return sifted
}
