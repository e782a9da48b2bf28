package importer

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// sieve tells a table's lines from the totals, headings and footers among them.
type sieve struct {
	*table
	id, width, amount *column
	// sums holds the amounts added up since the last total, and since the start.
	sums   [2]float64
	lines  int
	lastID string
}

// sift keeps the rows that are lines, and reports the others.
func (r *run) sift(t *table) {
	s := &sieve{table: t, id: t.mapped[model.FieldID], width: cmp.Or(t.widths(), t.mapped[model.FieldMaxLoss]),
		amount: cmp.Or(t.mapped[model.FieldWeight], t.mapped[fields.MinWeight], t.mapped[model.FieldLength])}
	last := len(t.rows) - 1
	for last >= 0 && !s.hasNumbers(&t.rows[last]) {
		last--
	}
	var lines, totals, texts []sheet.Row
	for i := range t.rows {
		row := &t.rows[i]
		apart := i > last && i > 0 && row.Number > t.rows[max(last, 0)].Number+i-max(last, 0)
		switch {
		case slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Kind == sheet.Verbatim }):
			lines = append(lines, *row)
		case s.isDecoration(row):
		case s.isTotal(row):
			totals, s.sums[0] = append(totals, *row), 0
		case s.isText(row, apart):
			texts = append(texts, *row)
		default:
			lines = append(lines, *row)
			s.count(row)
		}
	}
	if len(totals) > 0 {
		r.warn(t.place(nil, totals[0].Number), model.Say("Rows with totals were left out: {0}.", rowList(totals)))
	}
	if len(texts) > 0 {
		r.warn(t.place(t.column(int(texts[0].Cells[0].Column)), texts[0].Number), model.Say("Rows with no width or weight, such as \"{0}\", were left out: {1}.", model.Text(sheet.Shorten(texts[0].Cells[0].Plain())), rowList(texts)))
	}
	t.setRows(lines)
	r.siftHidden(t)
	r.checkText(t)
}

func (t *table) setRows(rows []sheet.Row) {
	if len(rows) != len(t.rows) {
		for _, c := range t.columns {
			c.surveyed = nil
		}
	}
	t.rows = rows
}

func (s *sieve) hasNumbers(row *sheet.Row) bool {
	if s.width == nil && s.amount == nil {
		return slices.ContainsFunc(row.Cells, isNumeric)
	}
	return isNumeric(s.width.at(row)) || isNumeric(s.amount.at(row))
}

func (s *sieve) isMeasured(row *sheet.Row) bool {
	return isNumeric(s.width.at(row)) && isNumeric(s.amount.at(row))
}

func (s *sieve) number(row *sheet.Row) (float64, bool) {
	amount, ok := fields.AmountOf(s.amount.at(row))
	if !ok {
		return 0, false
	}
	return amount.Under(s.survey(s.amount).mark()), true
}

func (s *sieve) count(row *sheet.Row) {
	number, _ := s.number(row)
	s.sums[0], s.sums[1], s.lines = s.sums[0]+number, s.sums[1]+number, s.lines+1
	s.lastID = s.id.at(row).Text
}

// isDecoration recognises a ruled line, and a title that is repeated on each page.
func (s *sieve) isDecoration(row *sheet.Row) bool {
	first := row.Cells[0]
	ruled := !slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return strings.Trim(cell.Text, "-=_+|`\x1a ") != "" })
	return ruled || first.Kind == sheet.Text && !s.isMeasured(row) &&
		slices.ContainsFunc(s.titles, func(title sheet.Row) bool { return title.Cells[0].Text == first.Text })
}

// isTotal needs a label such as "Total", or a sum with no id. A customer called Total does not make a total of its order.
func (s *sieve) isTotal(row *sheet.Row) bool {
	id, width := s.id.at(row), s.width.at(row)
	switch {
	case isNumeric(width) && s.width.mergeAt(row.Number) == nil:
		return s.isTotalWithWidth(row)
	case s.isLineID(id) && !vocabulary.Totals.Is(row.Cells[0].Text):
		return false
	}
	return namesTotal(row) || s.isSum(row) && fields.IsBlank(width) && (s.id != nil || len(row.Cells) <= 2)
}

func (s *sieve) isTotalWithWidth(row *sheet.Row) bool {
	isLabel := func(cell sheet.Cell) bool {
		return cell.Kind == sheet.Text && !fields.EndsWithDigit(cell.Text) && vocabulary.Totals.Is(cell.Text)
	}
	id, sumsSeveral := s.id.at(row), s.lines > 1 && s.isSum(row)
	if id.Kind != sheet.Empty {
		return isLabel(id) || sumsSeveral && vocabulary.Totals.Within(id.Text)
	}
	unlabelled := s.lastID != "" && row == &s.rows[len(s.rows)-1]
	return isLabel(row.Cells[0]) && (s.id != nil || s.isSum(row)) || sumsSeveral && (namesTotal(row) || unlabelled && s.addsWidths(row))
}

func namesTotal(row *sheet.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Kind == sheet.Text && vocabulary.Totals.Within(cell.Text) })
}

func (s *sieve) isSum(row *sheet.Row) bool {
	const rounding = 0.001
	number, ok := s.number(row)
	return ok && slices.ContainsFunc(s.sums[:], func(sum float64) bool { return sum != 0 && math.Abs(number-sum) <= rounding*math.Abs(sum) })
}

// addsWidths recognises an AutoSum that was dragged over the widths too.
func (s *sieve) addsWidths(total *sheet.Row) bool {
	rest := 0.0
	for i := range s.rows {
		amount, _ := fields.AmountOf(s.width.at(&s.rows[i]))
		if number := amount.Under(s.survey(s.width).mark()); &s.rows[i] == total {
			rest -= number
		} else {
			rest += number
		}
	}
	return math.Abs(rest) < 0.01
}

// isLineID reports whether a cell is built like the id above it, as "C12" is like "C9".
func (s *sieve) isLineID(id sheet.Cell) bool {
	shape := func(text string) string {
		return string(slices.Compact([]rune(strings.Map(func(r rune) rune {
			if unicode.IsDigit(r) {
				return '0'
			}
			return r
		}, text))))
	}
	return id.Kind != sheet.Empty && shape(id.Text) == shape(s.lastID) && (id.Kind != sheet.Number || len(id.Text) >= len(s.lastID)-1 && len(s.lastID) > 3)
}

// isText recognises a heading or a footer. A row that could be a line with bad cells is kept, so that they are reported.
func (s *sieve) isText(row *sheet.Row, apart bool) bool {
	width, amount, first := s.width.at(row), s.amount.at(row), row.Cells[0]
	if s.isMeasured(row) || s.width == nil && s.hasNumbers(row) {
		return false
	}
	if first.Kind == sheet.Text && (vocabulary.Footers.Starts(first.Text) || isCaptions(*row) || strings.HasPrefix(first.Text, "# ")) && !s.isLineID(s.id.at(row)) {
		return true
	}
	switch {
	case s.hasNumbers(row):
		return false
	case len(row.Cells) == 1:
		return true
	case s.isLineID(s.id.at(row)):
		return false
	}
	return apart || fields.IsBlank(width) && fields.IsBlank(amount)
}

// siftHidden lets the planner decide on the lines that the sheet does not show.
func (r *run) siftHidden(t *table) {
	var hidden, struck []sheet.Row
	for _, row := range t.rows {
		if row.Hidden {
			hidden = append(hidden, row)
		} else if format := t.widths().at(&row).Format; format != nil && format.Struck {
			struck = append(struck, row)
		}
	}
	if len(struck) > 0 {
		r.warn(t.place(t.widths(), struck[0].Number), model.Say("Rows that are struck through were read like the others: {0}. Exclude or delete them if they are done.", rowList(struck)))
	}
	if len(hidden) == 0 {
		return
	}
	place := t.place(nil, hidden[0].Number)
	switch choice, _ := r.settings.last(flagHidden, t.kind, ""); choice {
	case "include":
		r.warn(place, model.Say("Hidden or filtered-out rows were read too: {0}.", rowList(hidden)))
		return
	case "skip":
		r.warn(place, model.Say("Hidden or filtered-out rows were left out: {0}.", rowList(hidden)))
	default:
		r.ask(place, model.Say("These rows are hidden or filtered out: {0}. Should they be read?", rowList(hidden)),
			answer(model.Say("Read them too"), Setting{flagHidden, string(t.kind) + "=include"}),
			answer(model.Say("Leave them out"), Setting{flagHidden, string(t.kind) + "=skip"}))
	}
	t.setRows(slices.DeleteFunc(slices.Clone(t.rows), func(row sheet.Row) bool { return row.Hidden }))
}

// checkText finds the rows of a text file that a stray comma or quote has put out of step with the header.
func (r *run) checkText(t *table) {
	for _, number := range t.sheet.Runaway {
		if number > t.headerRow {
			r.warn(t.place(nil, number), model.Say("A quoted cell in this row runs over several lines that look like rows. Check for a stray quotation mark."))
		}
	}
	if t.sheet.Separator != ',' {
		return
	}
	usual := map[int]int{}
	for _, row := range t.rows {
		usual[row.Fields]++
	}
	for _, row := range t.rows {
		beyond := t.column(int(row.Cells[len(row.Cells)-1].Column)).header == "" && int(row.Cells[len(row.Cells)-1].Column) >= t.fields-1
		if row.Fields > t.fields && (beyond || 2*usual[row.Fields] <= len(t.rows)) {
			r.fail(t.place(nil, row.Number), model.Say("The row has {0} cells, but the header has {1}. Put numbers and texts that contain a comma in quotes, or save the file with semicolons.", model.Number(row.Fields), model.Number(t.fields)))
		}
	}
}
