package rows

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"slitplan/app/importer/internal/survey"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
)

func (s *sieve) hasNumbers(row *sheet.Row) bool {
	if s.width == nil && s.amount == nil {
		return slices.ContainsFunc(row.Cells, survey.IsNumeric)
	}
	return survey.IsNumeric(s.width.At(row)) || survey.IsNumeric(s.amount.At(row))
}

func (s *sieve) isMeasured(row *sheet.Row) bool {
	return survey.IsNumeric(s.width.At(row)) && survey.IsNumeric(s.amount.At(row))
}

func (s *sieve) number(row *sheet.Row) (float64, bool) {
	amount, ok := fields.AmountOf(s.amount.At(row))
	if !ok {
		return 0, false
	}
	return amount.Under(s.amountMark), true
}

func (s *sieve) count(row *sheet.Row) {
	number, _ := s.number(row)
	s.sums[0], s.sums[1], s.lines = s.sums[0]+number, s.sums[1]+number, s.lines+1
	s.lastID = s.id.At(row).Text
}

// isDecoration recognises a ruled line, and a title that is repeated on each page.
func (s *sieve) isDecoration(row *sheet.Row) bool {
	first := row.Cells[0]
	ruled := !slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return strings.Trim(cell.Text, "-=_+|`\x1a ") != "" })
	return ruled || first.Kind == sheet.Text && !s.isMeasured(row) &&
		slices.ContainsFunc(s.Titles, func(title sheet.Row) bool { return title.Cells[0].Text == first.Text })
}

// isTotal needs a label such as "Total", or a sum with no id. A customer called Total does not make a total of its order.
func (s *sieve) isTotal(row *sheet.Row) bool {
	id, width := s.id.At(row), s.width.At(row)
	switch {
	case survey.IsNumeric(width) && s.width.MergeAt(row.Number) == nil:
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
	id, sumsSeveral := s.id.At(row), s.lines > 1 && s.isSum(row)
	if id.Kind != sheet.Empty {
		return isLabel(id) || sumsSeveral && vocabulary.Totals.Within(id.Text)
	}
	unlabelled := s.lastID != "" && row == &s.Rows[len(s.Rows)-1]
	return isLabel(row.Cells[0]) && (s.id != nil || s.isSum(row)) || sumsSeveral && (namesTotal(row) || unlabelled && s.addsWidths(row))
}

func namesTotal(row *sheet.Row) bool {
	return slices.ContainsFunc(row.Cells,
		func(cell sheet.Cell) bool { return cell.Kind == sheet.Text && vocabulary.Totals.Within(cell.Text) })
}

func (s *sieve) isSum(row *sheet.Row) bool {
	const rounding = 0.001
	number, ok := s.number(row)
	return ok && slices.ContainsFunc(s.sums[:],
		func(sum float64) bool { return sum != 0 && math.Abs(number-sum) <= rounding*math.Abs(sum) })
}

// addsWidths recognises an AutoSum that was dragged over the widths too.
func (s *sieve) addsWidths(total *sheet.Row) bool {
	rest := 0.0
	for i := range s.Rows {
		amount, _ := fields.AmountOf(s.width.At(&s.Rows[i]))
		if number := amount.Under(s.widthMark); &s.Rows[i] == total {
			rest -= number
		} else {
			rest += number
		}
	}
	return math.Abs(rest) < 0.01
}

// shapeOf is equal for ids that are built alike, as "C12" and "C9" are.
func shapeOf(text string) string {
	return string(slices.Compact([]rune(strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return '0'
		}
		return r
	}, text))))
}

// isLineID reports whether a cell is built like the id above it.
func (s *sieve) isLineID(id sheet.Cell) bool {
	return id.Kind != sheet.Empty && shapeOf(id.Text) == shapeOf(s.lastID) &&
		(id.Kind != sheet.Number || len(id.Text) >= len(s.lastID)-1 && len(s.lastID) > 3)
}

// isText recognises a heading or a footer. A row that could be a line with bad cells is kept, so that they are reported.
func (s *sieve) isText(row *sheet.Row, apart bool) bool {
	width, amount, first := s.width.At(row), s.amount.At(row), row.Cells[0]
	if numbersColumns(row) {
		return true
	}
	if s.isMeasured(row) || s.width == nil && s.hasNumbers(row) {
		return false
	}
	if first.Kind == sheet.Text && (vocabulary.Footers.Starts(first.Text) || tables.IsCaptions(*row) ||
		strings.HasPrefix(first.Text, "# ")) && !s.isLineID(s.id.At(row)) {
		return true
	}
	switch {
	case amount.Kind == sheet.Date && !survey.IsNumeric(width) && !s.isLineID(s.id.At(row)):
		return true
	case s.hasNumbers(row):
		return false
	case len(row.Cells) == 1:
		return true
	case s.isLineID(s.id.At(row)):
		return false
	}
	return apart || fields.IsBlank(width) && fields.IsBlank(amount)
}

// numbersColumns recognises the row "1 2 3 4" that some forms have under their header.
func numbersColumns(row *sheet.Row) bool {
	for i, cell := range row.Cells {
		if cell.Text != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(row.Cells) > 2
}
