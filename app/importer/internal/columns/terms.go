package columns

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// term is a column that is added to a quantity or taken from it.
type term struct {
	column *Column
	sign   float64
}

func termsOf(sign float64, columns ...*Column) (terms []term) {
	for _, c := range columns {
		terms = append(terms, term{c, sign})
	}
	return terms
}

var operator = regexp.MustCompile(` [-+] `)

// parseTerms reads "Ordered - Delivered" or "Jan + Feb". The first term is positive.
func (t *Table) parseTerms(text string) (terms []term) {
	signs := append([]string{" + "}, operator.FindAllString(text, -1)...)
	for i, key := range operator.Split(text, -1) {
		c := t.LookUp(key)
		if c == nil {
			return nil
		}
		terms = append(terms, term{c, map[string]float64{" + ": 1, " - ": -1}[signs[i]]})
	}
	return terms
}

// termsAnswer offers a column with others added or taken off as a field.
func (t *Table) termsAnswer(label model.Message, field model.Field, first *Column, terms []term) notice.Answer {
	key := func(c *Column) string {
		if operator.MatchString(c.Header) {
			return sheet.Letter(c.Index)
		}
		return t.Key(c)
	}
	words := []string{key(first)}
	for _, term := range terms {
		words = append(words, map[float64]string{1: "+", -1: "-"}[term.sign], key(term.column))
	}
	return notice.Offer(label, setting.ForField(setting.Map, t.Kind, field, strings.Join(words, " ")))
}

// applyTerms makes a column's cells the sum of its terms, and no less than 0. A cell that cannot be read shows through.
func (t *Table) applyTerms(c *Column) {
	if len(c.terms) == 0 {
		return
	}
	own := *c
	terms := append(termsOf(1, &own), c.terms...)
	var readers []func(*sheet.Row) (float64, bool)
	for _, term := range terms {
		term.column.Used, readers = true, append(readers, t.reader(term.column, &own))
	}
	unit := cmp.Or(t.EvidentUnit(c), value.Named(fields.Of(c.Field).Unit))
	format := &sheet.Format{}
	if t.Survey(c).Stated != "" {
		format.Literal = unit.Name
	}
	c.terms = nil
	t.derive(c, func(row *sheet.Row) sheet.Cell {
		sum, filled := 0.0, false
		for i, term := range terms {
			number, ok := readers[i](row)
			if !ok {
				return term.column.At(row)
			}
			if term.sign < 0 {
				number = -math.Abs(number) // some systems show what went out as negative
			}
			sum, filled = sum+number, filled || term.sign > 0 && (i > 0 || !fields.IsBlank(own.At(row)))
		}
		if !filled {
			return own.At(row)
		}
		text := strconv.FormatFloat(fields.Tidy(max(sum, 0)/cmp.Or(unit.Factor, 1)), 'f', -1, 64)
		return sheet.Cell{Text: text, Kind: sheet.Number, Format: format, Column: uint16(c.Index)}
	})
}
