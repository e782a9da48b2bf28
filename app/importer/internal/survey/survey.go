// Package survey tells what the cells of a column look like: numbers, sizes, words, their units and their decimal marks.
package survey

import (
	"cmp"
	"iter"
	"math"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
)

// Survey is what the cells of a column look like.
type Survey struct {
	// Filled leaves out placeholders such as "-".
	Filled, Numbers, SizeCells, Verbatim int
	Negative, Zero                       int
	// Bare counts the numbers without a unit; the next fields describe them.
	Bare               int
	Largest            float64
	Broken, Fractional bool // with decimals; written as 6 1/2
	// Stated is the unit of the first number that has one; Units holds them all.
	Stated string
	Units  map[string]bool
	Proves map[value.Mark]bool
	// Doubtful is set when there is a number such as 1.250.
	Doubtful bool
	// Hundreds is set when a number without any mark is 100 or more.
	Hundreds bool

	decimal value.Mark
	first   []sheet.Cell
}

// Of surveys a column's cells. The decimal mark may be unknown.
func Of(cells iter.Seq[sheet.Cell], decimal value.Mark) *Survey {
	s := &Survey{decimal: decimal, Units: map[string]bool{}, Proves: map[value.Mark]bool{}}
	for cell := range cells {
		s.add(cell)
	}
	return s
}

func (s *Survey) add(cell sheet.Cell) {
	if fields.IsBlank(cell) {
		return
	}
	const enoughSamples = 200
	if s.Filled++; len(s.first) < enoughSamples {
		s.first = append(s.first, cell)
	}
	if cell.Kind == sheet.Verbatim {
		s.Verbatim++
		return
	}
	if amount, ok := fields.AmountOf(cell); ok && hasKnownUnit(amount) {
		s.Numbers++
		s.addAmount(amount)
	} else if sides, ok := value.ParseSize(cell.Text); ok {
		s.SizeCells++
		s.addAmount(sides[0])
		s.addAmount(sides[1])
	}
}

func (s *Survey) addAmount(amount value.Amount) {
	number := amount.Under(s.decimal)
	if amount.Proves != value.UnknownMark {
		s.Proves[amount.Proves] = true
	}
	if amount.Doubt != value.UnknownMark {
		s.Doubtful = true
	}
	if number < 0 {
		s.Negative++
	} else if number == 0 {
		s.Zero++
	}
	if amount.Unit != "" {
		s.Stated, s.Units[amount.Unit] = cmp.Or(s.Stated, amount.Unit), true
		return
	}
	s.Bare++
	s.Largest = max(s.Largest, math.Abs(number))
	s.Broken = s.Broken || number != math.Trunc(number)
	s.Fractional = s.Fractional || amount.Fraction
	s.Hundreds = s.Hundreds || amount.Doubt == value.UnknownMark && amount.Proves == value.UnknownMark && number >= 100
}

// Mark returns the decimal mark that the column proves, if it proves just one.
func (s *Survey) Mark() value.Mark { return OnlyMark(s.Proves) }

// OnlyMark returns the one mark that is proven, and else none.
func OnlyMark(proves map[value.Mark]bool) value.Mark {
	for mark := range proves {
		if len(proves) == 1 {
			return mark
		}
	}
	return value.UnknownMark
}

func (s *Survey) mostly(count int) bool { return 2*(count+s.Verbatim) >= s.Filled }

// Sample reports whether most of the first cells pass a test.
func (s *Survey) Sample(test func(text string) bool) bool {
	passed := 0
	for _, cell := range s.first {
		if cell.Kind == sheet.Verbatim || test(cell.Plain()) {
			passed++
		}
	}
	return 2*passed >= len(s.first)
}

// Numeric reports whether most cells are numbers.
func (s *Survey) Numeric() bool { return s.mostly(s.Numbers) }

// Sizes reports whether most cells are such as "0.27 x 1000".
func (s *Survey) Sizes() bool { return s.mostly(s.SizeCells) }

// Words reports whether most cells are neither numbers nor sizes.
func (s *Survey) Words() bool { return s.Filled > 0 && !s.Numeric() && !s.Sizes() }

// MayWeigh reports whether the cells could be weights, if bad ones.
func (s *Survey) MayWeigh() bool {
	return s.Numbers+s.Verbatim > 0 || !s.AnyUnits() && s.SizeCells == 0
}

// NotWords reports whether most cells have a digit.
func (s *Survey) NotWords() bool {
	return s.Sample(func(text string) bool { return strings.ContainsAny(text, "0123456789") })
}

// AnyUnits reports whether most cells are units.
func (s *Survey) AnyUnits() bool {
	return s.Filled > 0 && s.Numbers == 0 && s.Sample(func(text string) bool {
		return value.Spelt(text, value.Mass|value.Distance).Name != "" || fields.IsPieces(text)
	})
}

// Flags reports whether most cells say yes or no.
func (s *Survey) Flags() bool {
	return s.Sample(func(text string) bool { _, ok := fields.ParseFlag(text); return ok })
}

// Priorities reports whether most cells are priorities.
func (s *Survey) Priorities() bool {
	return s.Sample(func(text string) bool { _, ok := fields.ParsePriority(text); return ok })
}

// Ranges reports whether most cells are ranges of widths.
func (s *Survey) Ranges() bool {
	return s.Filled > s.Zero && s.Sample(func(text string) bool { _, ok := value.ParseRanges(text); return ok })
}
