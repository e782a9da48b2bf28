package importer

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
)

// survey is what the cells of a column look like.
type survey struct {
	table  *table
	column *column
	// filled leaves out placeholders such as "-".
	filled, numbers, sizeCells, verbatim int
	negative, zero                       int
	// bare counts the numbers without a unit; the next fields describe them.
	bare               int
	largest            float64
	broken, fractional bool // with decimals; written as 6 1/2
	// stated is the unit of the first number that has one; units holds them all.
	stated string
	units  map[string]bool
	proves map[value.Mark]bool
	// doubtful is the first row with a number such as 1.250.
	doubtful *sheet.Row
	// hundreds is set when a number without any mark is 100 or more.
	hundreds bool
}

// survey looks at a column once, until the table's rows change.
func (t *table) survey(c *column) *survey {
	if c.surveyed != nil {
		return c.surveyed
	}
	s := &survey{table: t, column: c, units: map[string]bool{}, proves: map[value.Mark]bool{}}
	for i := range t.rows {
		s.add(&t.rows[i], c.at(&t.rows[i]))
	}
	c.surveyed = s
	return s
}

func (s *survey) add(row *sheet.Row, cell sheet.Cell) {
	if fields.IsBlank(cell) {
		return
	}
	s.filled++
	if cell.Kind == sheet.Verbatim {
		s.verbatim++
		return
	}
	if amount, ok := fields.AmountOf(cell); ok && hasKnownUnit(amount) {
		s.numbers++
		s.addAmount(row, amount)
	} else if sides, ok := value.ParseSize(cell.Text); ok {
		s.sizeCells++
		s.addAmount(row, sides[0])
		s.addAmount(row, sides[1])
	}
}

func (s *survey) addAmount(row *sheet.Row, amount value.Amount) {
	number := amount.Under(s.column.meter.Decimal)
	if amount.Proves != value.UnknownMark {
		s.proves[amount.Proves] = true
	}
	if amount.Doubt != value.UnknownMark && s.doubtful == nil {
		s.doubtful = row
	}
	if number < 0 {
		s.negative++
	} else if number == 0 {
		s.zero++
	}
	if amount.Unit != "" {
		s.stated, s.units[amount.Unit] = cmp.Or(s.stated, amount.Unit), true
		return
	}
	s.bare++
	s.largest = max(s.largest, math.Abs(number))
	s.broken = s.broken || number != math.Trunc(number)
	s.fractional = s.fractional || amount.Fraction
	s.hundreds = s.hundreds || amount.Doubt == value.UnknownMark && amount.Proves == value.UnknownMark && number >= 100
}

// mark returns the decimal mark that the column proves, if it proves just one.
func (s *survey) mark() value.Mark { return onlyMark(s.proves) }

func onlyMark(proves map[value.Mark]bool) value.Mark {
	for mark := range proves {
		if len(proves) == 1 {
			return mark
		}
	}
	return value.UnknownMark
}

func (s *survey) mostly(count int) bool { return 2*(count+s.verbatim) >= s.filled }

// sample reports whether most of the first cells pass a test.
func (s *survey) sample(test func(text string) bool) bool {
	const enough = 200
	passed, seen := 0, 0
	for i := 0; i < len(s.table.rows) && seen < enough; i++ {
		if cell := s.column.at(&s.table.rows[i]); !fields.IsBlank(cell) {
			seen++
			if cell.Kind == sheet.Verbatim || test(cell.Plain()) {
				passed++
			}
		}
	}
	return 2*passed >= seen
}

func (s *survey) numeric() bool { return s.mostly(s.numbers) }
func (s *survey) sizes() bool   { return s.mostly(s.sizeCells) }
func (s *survey) words() bool   { return s.filled > 0 && !s.numeric() && !s.sizes() }
func (s *survey) mayWeigh() bool {
	return s.numbers+s.verbatim > 0 || !s.anyUnits() && s.sizeCells == 0
}

func (s *survey) notWords() bool {
	return s.sample(func(text string) bool { return strings.ContainsAny(text, "0123456789") })
}

func (s *survey) anyUnits() bool {
	return s.filled > 0 && s.numbers == 0 && s.sample(func(text string) bool {
		return value.Spelt(text, value.Mass|value.Distance).Name != "" || fields.IsPieces(text)
	})
}

// measured reports whether the numbers have a weight or a length as their unit, in their cells or in the next column.
func (s *survey) measured() bool {
	next := s.table.column(s.column.index + 1)
	return s.stated != "" || next != nil && s.table.survey(next).anyUnits() && slices.ContainsFunc(s.table.rows, func(row sheet.Row) bool {
		return value.Spelt(next.at(&row).Text, value.Mass|value.Distance).Name != ""
	})
}

// pieces reports whether a quantity looks like a number of rolls rather than a weight.
func (s *survey) pieces() bool {
	const mostPieces = 100
	if next := s.table.column(s.column.index + 1); next != nil && s.table.survey(next).anyUnits() {
		return !s.measured()
	}
	return s.filled > 0 && s.numeric() && !s.measured() && !s.broken && s.doubtful == nil && s.negative == 0 && s.largest < mostPieces
}

func (s *survey) notPieces() bool { return s.numeric() && !s.pieces() }

// tallies tells a number of rolls from their numbers, which count up or are all large, and mostly come first.
func (s *survey) tallies() bool {
	const leastLabel = 1000
	previous, countsUp, large := 0.0, s.numbers > 1, true
	for i := range s.table.rows {
		if amount, ok := fields.AmountOf(s.column.at(&s.table.rows[i])); ok {
			number := amount.Under(value.UnknownMark)
			countsUp, large, previous = countsUp && (previous == 0 || number > previous), large && number >= leastLabel, number
		}
	}
	leads := s.column == s.table.columns[0]
	labels := leads && (countsUp || large) || s.column.has(vocabulary.ID) && s.column.has(vocabulary.Count) && (large || countsUp && previous > 20)
	return s.numeric() && !s.broken && !labels
}

// upward tells "Tolerance +%" from "Tolerance -%".
func (s *survey) upward() bool {
	header := strings.TrimRight(s.column.header, " %()[]")
	return strings.ContainsAny(header, "+±") || !strings.HasSuffix(header, "-") && !strings.HasPrefix(header, "-")
}

func (s *survey) flags() bool {
	return s.sample(func(text string) bool { _, ok := fields.ParseFlag(text); return ok })
}

func (s *survey) priorities() bool {
	return s.sample(func(text string) bool { _, ok := fields.ParsePriority(text); return ok })
}

func (s *survey) ranges() bool {
	return s.filled > s.zero && s.sample(func(text string) bool { _, ok := value.ParseRanges(text); return ok })
}
