package columns

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

var bracketed = regexp.MustCompile(`[(\[（]([^()\[\]（）]{1,10})[)\]）]\s*$|(?:^|[\s'x×*])(1?[.,']?000|100)(?:s|\b)`)

// hasUnknownUnit finds a word that is not known, or a multiple such as "x 1000", where a header or a number format has its unit.
func (t *Table) hasUnknownUnit(c *Column) bool {
	if format := c.At(&t.Rows[0]).Format; format != nil && strings.ContainsFunc(format.Literal, unicode.IsLetter) &&
		t.Survey(c).Stated == "" {
		return true
	}
	parts := bracketed.FindStringSubmatch(c.Header)
	return parts != nil && (parts[2] != "" || vocabulary.Parse(parts[1]).Unknown > 0)
}

// isAbsurdIn reports whether most weights or widths are far too large in the unit that their header states, as after a format that scales.
func (t *Table) isAbsurdIn(c *Column, unit value.Unit) bool {
	most := 12_000.0 // mm
	switch {
	case unit.Factor <= 1:
		return false
	case c.Field == model.FieldWeight && t.Kind == model.TableStock && t.mapped[model.FieldCount] == nil:
		most = 100_000
	case c.Field == model.FieldWeight:
		most = 500_000
	case c.Field != model.FieldWidth:
		return false
	}
	values := t.numbersOf(c, c).values
	return 2*len(where(values, func(number float64) bool { return number > most })) > len(values)
}

// weightOf adds up a table's weights as they stand, times the counts of the stock.
func (t *Table) weightOf(c *Column) (sum float64) {
	read := t.reader(c, c)
	for i := range t.Rows {
		weight, _ := read(&t.Rows[i])
		count, _ := fields.AmountOf(t.mapped[model.FieldCount].At(&t.Rows[i]))
		if t.Kind == model.TableStock {
			weight *= max(count.Under(value.UnknownMark), 1)
		}
		sum += math.Abs(weight)
	}
	return sum
}

// fitsInTonnes reports whether bare weights are absurdly small beside the other table's, and would be about right in tonnes.
func (t *Table) fitsInTonnes(c *Column) bool {
	const kgInTonne, mostExcess, shortage = 1000, 3, 30
	other, inTonnes := 0.0, false
	for _, table := range t.others() {
		if weights := table.mapped[model.FieldWeight]; weights != nil {
			other, inTonnes = other+table.weightOf(weights), inTonnes || table.EvidentUnit(weights).Name == "t"
		}
	}
	own := t.weightOf(c)
	if t.Kind == model.TableStock {
		return own*shortage < other && (inTonnes || t.Survey(c).Largest < 100)
	}
	// A small order against a large store is usual, so without tonnes in the stock the orders must be light as well.
	return own*kgInTonne <= mostExcess*other &&
		(inTonnes && t.Survey(c).Largest < kgInTonne || t.Survey(c).Largest < 200 && !c.Has(vocabulary.Weight))
}

// looksLikeTonnes reports whether wide rolls, or all orders against heavy rolls, weigh a few kilograms with decimals.
func (t *Table) looksLikeTonnes(c *Column) bool {
	const mostTonnes, wideMm, heavyKg = 40, 500, 1000
	s := t.Survey(c)
	if s.Largest > mostTonnes || !s.Broken || t.Widths() == nil {
		return false
	}
	if t.Kind == model.TableStock {
		return t.Survey(t.Widths()).Largest*t.Widths().Meter.Unit.Factor >= wideMm && t.fitsInTonnes(c)
	}
	return slices.ContainsFunc(t.others(), func(stock *Table) bool {
		weights := stock.mapped[model.FieldWeight]
		return weights != nil && stock.Survey(weights).Largest*stock.EvidentUnit(weights).Factor >= heavyKg
	})
}

// statedDoubts lists the units that a column could be in, where its numbers belie the one that it states.
func (t *Table) statedDoubts(c *Column, stated value.Unit) []string {
	const widestMetres = 5
	switch s := t.Survey(c); {
	case t.File.Exported():
	case c.Field == model.FieldWeight && stated.Name == "kg" && t.looksLikeTonnes(c):
		return []string{"t", "kg"}
	case t.isAbsurdIn(c, stated):
		return []string{fields.Of(c.Field).Unit, stated.Name}
	case stated.Name == "mm" && c == t.Widths() && t.Kind == model.TableStock && s.Largest < widestMetres && s.Broken:
		return []string{"m", "mm"}
	}
	return nil
}
