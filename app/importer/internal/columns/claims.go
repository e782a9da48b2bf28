package columns

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Claim is a column's bid for a field.
type Claim struct {
	Column *Column
	Field  model.Field
	rank   int
	// unsure is set when the header has more words than the field explains.
	unsure bool
}

// Claims lists all bids, the best first.
func (t *Table) Claims() []Claim {
	var claims []Claim
	for _, c := range t.Columns {
		if c.Verbatim {
			continue
		}
		own := t.claimsOf(c, c.Phrase, false)
		if len(own) == 0 && !c.Has(vocabulary.Other|vocabulary.Tolerance|vocabulary.Min|vocabulary.Max) {
			own = t.claimsOf(c, c.Lower, true)
		}
		claims = append(claims, own...)
	}
	slices.SortStableFunc(claims, func(a, b Claim) int { return b.rank - a.rank })
	return claims
}

// harmlessWhenEmpty lists the fields whose mere presence changes nothing else.
var harmlessWhenEmpty = slices.Concat([]model.Field{model.FieldEdgeTrim, model.FieldKerf, model.FieldMaxStrips, model.FieldRest},
	[]model.Field{model.FieldCount, model.FieldLoss, model.FieldPrice, model.FieldLocation,
		model.FieldUseFirst, model.FieldExcluded, model.FieldMaxWeight, fields.Tolerance, model.FieldPriority, model.FieldMaxCoil,
		model.FieldMinWeight, model.FieldMinCoil})

func (t *Table) claimsOf(c *Column, header vocabulary.Phrase, lowerOnly bool) []Claim {
	var claims []Claim
	for _, m := range meaning.Matches(header, t.Kind) {
		rank := m.Rank
		if !t.holds(c, m.Holds) {
			continue
		}
		if m.Field == model.FieldID && header.Unknown > 0 && !t.Distinct(c) {
			continue
		}
		measure := m.Field == model.FieldWidth || m.Field == model.FieldWeight
		if (m.Field == model.FieldWeight || m.Field == model.FieldLength) && header.Unknown > 0 &&
			(c.isTaken() || c.Says(vocabulary.Tare)) {
			continue
		}
		empty := t.isEmpty(c)
		if empty && !measure && t.Kind != model.TableGroups && !slices.Contains(harmlessWhenEmpty, m.Field) {
			continue
		}
		if empty || measure && t.Survey(c).Numbers+t.Survey(c).SizeCells == t.Survey(c).Zero && len(t.Rows) > 0 {
			rank = min(rank, 10)
		}
		if lowerOnly || t.Sheet.ColumnHidden(c.Index) {
			rank--
		}
		claims = append(claims, Claim{c, m.Field, rank, header.Unknown > 0})
	}
	return claims
}

func (t *Table) isEmpty(c *Column) bool {
	for i := range t.Rows {
		if !fields.IsBlank(c.At(&t.Rows[i])) {
			return false
		}
	}
	return len(t.Rows) > 0
}

// measured reports whether the numbers have a weight or a length as their unit, in their cells or in the next column.
func (t *Table) measured(c *Column) bool {
	s := t.Survey(c)
	next := t.Column(c.Index + 1)
	return s.Stated != "" || next != nil && t.Survey(next).AnyUnits() && slices.ContainsFunc(t.Rows, func(row sheet.Row) bool {
		return value.Spelt(next.At(&row).Text, value.Mass|value.Distance).Name != ""
	})
}

// pieces reports whether a quantity looks like a number of rolls rather than a weight.
func (t *Table) pieces(c *Column) bool {
	s := t.Survey(c)
	const mostPieces = 100
	if next := t.Column(c.Index + 1); next != nil && t.Survey(next).AnyUnits() {
		return !t.measured(c)
	}
	return s.Filled > 0 && s.Numeric() && !t.measured(c) && !s.Broken && !s.Doubtful && s.Negative == 0 && s.Largest < mostPieces
}

func (t *Table) holds(c *Column, content meaning.Content) bool {
	if content == meaning.Anything {
		return true
	}
	switch s := t.Survey(c); content {
	case meaning.Sizes:
		return s.Sizes()
	case meaning.Numbers:
		return s.Numeric()
	case meaning.Weights:
		return s.MayWeigh()
	case meaning.NoPieces:
		return s.Numeric() && !t.pieces(c)
	case meaning.Words:
		return s.Words()
	case meaning.Tallies:
		return t.tallies(c)
	case meaning.Units:
		return s.AnyUnits()
	case meaning.Flags:
		return s.Flags()
	case meaning.Pieces:
		return t.pieces(c)
	case meaning.Digits:
		return s.NotWords()
	case meaning.Ranges:
		return s.Ranges()
	case meaning.UpperSide:
		return t.upward(c)
	case meaning.Priorities:
		return s.Priorities()
	}
	return false
}

// tallies tells a number of rolls from their numbers, which count up or are all large, and mostly come first.
func (t *Table) tallies(c *Column) bool {
	s := t.Survey(c)
	const leastLabel = 1000
	previous, countsUp, large := 0.0, s.Numbers > 1, true
	for i := range t.Rows {
		if amount, ok := fields.AmountOf(c.At(&t.Rows[i])); ok {
			number := amount.Under(value.UnknownMark)
			countsUp, large, previous = countsUp && (previous == 0 || number > previous), large && number >= leastLabel, number
		}
	}
	leads := c == t.Columns[0]
	labels := leads && (countsUp || large) || c.Has(vocabulary.ID) && c.Has(vocabulary.Count) && (large || countsUp && previous > 20)
	return s.Numeric() && !s.Broken && !labels
}

// upward tells "Tolerance +%" from "Tolerance -%".
func (t *Table) upward(c *Column) bool {
	header := strings.TrimRight(c.Header, " %()[]")
	return strings.ContainsAny(header, "+±") || !strings.HasSuffix(header, "-") && !strings.HasPrefix(header, "-")
}
