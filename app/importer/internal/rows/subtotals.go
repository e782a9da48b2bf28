package rows

import (
	"math"
	"slices"
	"strings"

	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
)

// ledger looks among the lines for subtotals that no word announces.
type ledger struct {
	*sieve
	rows    []sheet.Row
	amounts []float64
	// starts marks the lines that have a total or a heading right above them.
	starts []bool
	// usualID is the shape that most ids have.
	usualID string
}

// findSubtotals moves the lines that add up their neighbours to the totals, and returns those that may do so by chance.
func (s *sieve) findSubtotals(sifted *Sifted) (suspects []sheet.Row) {
	if s.amount == nil || s.Reshaped {
		return nil
	}
	l := s.newLedger(sifted)
	proven := make([]bool, len(l.rows))
	var singles []int
	for i, start := 0, 0; i < len(l.rows); i++ {
		if l.starts[i] {
			start = i
		}
		switch above := l.sumsAbove(i, start); {
		case l.isLine(i):
		case l.hasSumFormula(i), above > 1 && l.standsOut(i, i-above, i), l.sumsAll(i, proven), l.sumsBelow(i):
			proven[i], start = true, i+1
		case above == 1 && i-start == 1 && l.standsOut(i, start, i):
			singles, start = append(singles, i), i+1
		case above > 1 && above == i-start && l.closes(i, start):
			suspects, start = append(suspects, l.rows[i]), i+1
		}
	}
	// The subtotal of one line only repeats it, which means nothing unless there are others.
	if slices.Contains(proven, true) {
		for _, i := range singles {
			proven[i] = true
		}
	}
	sifted.Lines = nil
	for i, row := range l.rows {
		if proven[i] {
			sifted.Totals = append(sifted.Totals, row)
		} else {
			sifted.Lines = append(sifted.Lines, row)
		}
	}
	slices.SortFunc(sifted.Totals, func(a, b sheet.Row) int { return a.Number - b.Number })
	return suspects
}

func (s *sieve) newLedger(sifted *Sifted) *ledger {
	l := &ledger{sieve: s, rows: sifted.Lines}
	breaks, shapes := map[int]bool{}, map[string]int{}
	for _, row := range slices.Concat(sifted.Totals, sifted.Texts) {
		breaks[row.Number] = true
	}
	for i := range l.rows {
		amount, _ := s.number(&l.rows[i])
		starts := i == 0
		for number := l.rows[i].Number - 1; i > 0 && number > l.rows[i-1].Number; number-- {
			starts = starts || breaks[number]
		}
		l.amounts, l.starts = append(l.amounts, amount), append(l.starts, starts)
		if id := shapeOf(s.id.At(&l.rows[i]).Text); id != "" {
			if shapes[id]++; shapes[id] > shapes[l.usualID] {
				l.usualID = id
			}
		}
	}
	return l
}

// isLine reports whether a row has an id such as the others have, or is of a workbook that Slitplan wrote.
func (l *ledger) isLine(i int) bool {
	id := l.id.At(&l.rows[i])
	return l.amounts[i] <= 0 || id.Kind == sheet.Verbatim ||
		id.Kind != sheet.Empty &&
			(shapeOf(id.Text) == l.usualID || strings.ContainsAny(id.Text, "0123456789") && survey.IsNumeric(l.width.At(&l.rows[i])))
}

func (l *ledger) hasSumFormula(i int) bool {
	top, bottom, ok := l.Sheet.SumAt(l.amount.Index, l.rows[i].Number)
	return ok && bottom > l.HeaderRow && (top < bottom || l.id != nil)
}

func same(a, b float64) bool {
	const rounding = 0.0002
	return math.Abs(a-b) <= rounding*math.Abs(b)
}

// sumsAbove returns how many of the lines right above it a line adds up.
func (l *ledger) sumsAbove(i, start int) int {
	const longestBlock = 500
	sum := 0.0
	for j := i - 1; j >= max(start, i-longestBlock) && sum < l.amounts[i]; j-- {
		if sum += l.amounts[j]; same(sum, l.amounts[i]) {
			return i - j
		}
	}
	return 0
}

// sumsAll recognises a grand total below the subtotals.
func (l *ledger) sumsAll(i int, proven []bool) bool {
	if i != len(l.rows)-1 || i < 2 {
		return false
	}
	sum := 0.0
	for j := range i {
		if !proven[j] {
			sum += l.amounts[j]
		}
	}
	return same(sum, l.amounts[i]) && l.standsOut(i, 0, 1)
}

// sumsBelow recognises a subtotal that heads its lines.
func (l *ledger) sumsBelow(i int) bool {
	sum := 0.0
	for j := i + 1; j < len(l.rows) && sum < l.amounts[i] && !l.starts[j] && l.standsOut(i, j, j+1); j++ {
		if sum += l.amounts[j]; same(sum, l.amounts[i]) {
			return j > i+1 || fields.IsBlank(l.width.At(&l.rows[i]))
		}
	}
	return false
}

// standsOut reports whether a row lacks what each of some lines has: an id, or else some cell.
func (l *ledger) standsOut(i, from, to int) bool {
	for j := from; j < to; j++ {
		if l.id != nil && !l.isLine(j) || l.id == nil && l.filled(j) <= l.filled(i) {
			return false
		}
	}
	return true
}

func (l *ledger) filled(i int) (count int) {
	for _, c := range l.Columns {
		if c.At(&l.rows[i]).Kind != sheet.Empty {
			count++
		}
	}
	return count
}

// closes reports whether a row ends a block of lines of its own width, or adds up their widths too.
func (l *ledger) closes(i, start int) bool {
	widthOf := func(j int) float64 {
		amount, _ := fields.AmountOf(l.width.At(&l.rows[j]))
		return amount.Under(l.widthMark)
	}
	sum, equal := 0.0, true
	for j := start; j < i; j++ {
		sum, equal = sum+widthOf(j), equal && widthOf(j) == widthOf(i)
	}
	last := i+1 == len(l.rows) || widthOf(i+1) != widthOf(i) || l.rows[i+1].Number > l.rows[i].Number+1
	return last && (equal || same(sum, widthOf(i)))
}
