// Package meaning says what the words of a header, a title or a name can stand for, whatever the cells below them hold.
package meaning

import (
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Content is what a column's cells must be for its header to have a meaning.
type Content int

// The contents.
const (
	Anything Content = iota
	Numbers
	Digits // texts with digits in them
	Words
	Sizes
	Weights
	Pieces   // a quantity that looks like a number of rolls
	NoPieces // a quantity that does not
	Tallies  // numbers of rolls, rather than their serial numbers
	Units
	Flags
	Priorities
	Ranges
	UpperSide // of a tolerance
	LowerSide
	Dates
	Names
	Spans // of weights
)

// Match is a field that a header can name. Of several columns, the one with the highest rank gets the field.
type Match struct {
	Field model.Field
	Rank  int
	Holds Content
}

// Matches returns what a header can name in a kind of table.
func Matches(header v.Phrase, kind model.Table) []Match {
	var matches []Match
	for i := range meaningsByTable[kind] {
		m := &meaningsByTable[kind][i]
		if rank := m.match(header, kind); rank > 0 {
			matches = append(matches, Match{m.field, rank, m.holds})
		}
	}
	return matches
}

// match returns the rank of a header under this meaning, or 0.
func (m *meaning) match(header v.Phrase, kind model.Table) int {
	allowed := m.allows | v.WidthLetter
	if m.field == model.FieldPrice {
		allowed |= v.Currency
	}
	for _, some := range m.needs {
		if !header.Concepts.Has(some) {
			return 0
		}
		allowed |= some
	}
	if header.Concepts&^allowed != 0 || header.Unknown > 0 && !m.loose || !m.takesUnits(header) {
		return 0
	}
	rank := m.rank + preference(m.field, header.Concepts, kind)
	if header.Unknown > 0 {
		rank = max(rank-35, min(rank, 1))
	}
	return max(rank, 0)
}

// takesUnits refuses a unit of another kind: a "tolerance in mm" is not one of the weight.
func (m *meaning) takesUnits(header v.Phrase) bool {
	dimensions := fields.Of(m.field).Dimensions
	for _, names := range header.Units {
		// A loss is stated "at 1.7 T", which is no tonne.
		if value.Among(names, dimensions).Name == "" && (dimensions != value.Loss || names[0] != "t") {
			return false
		}
	}
	unit := UnitOf(header, m.unit)
	if m.field == model.FieldLength && m.unit != 0 {
		return unit.Factor >= value.Named("ft").Factor
	}
	if m.field == model.FieldThickness && m.unit != 0 {
		return unit.Factor > 0 && unit.Factor < 1
	}
	return m.unit == 0 || unit.Name != ""
}

// UnitOf returns the first unit of these dimensions that a header states, or none.
func UnitOf(header v.Phrase, dimensions value.Dimension) value.Unit {
	for _, names := range header.Units {
		if unit := value.Among(names, dimensions); unit.Name != "" {
			return unit
		}
	}
	return value.Unit{}
}

// preference ranks the measures of one table: net over gross, open over ordered, and its own over the other table's.
func preference(field model.Field, concepts v.Concepts, kind model.Table) int {
	if field != model.FieldWidth && field != model.FieldWeight && field != model.FieldLength {
		return 0
	}
	own, foreign := v.Roll|v.Stock, v.Order|v.Demand|v.Customer
	if kind == model.TableOrders {
		own, foreign = v.Strip|v.Strips|v.Order|v.Demand, v.Roll
		if concepts.Has(v.Stock) {
			return -100
		}
		if field == model.FieldWeight && concepts.Has(v.Each|v.Unit|v.Count) {
			return -40
		}
	}
	points := 0
	for concept, worth := range map[v.Concepts]int{v.Net: 10, v.Gross: -45, v.Open: 12, v.Actual: 4, v.Total: -1, own: 3} {
		if concepts.Has(concept) {
			points += worth
		}
	}
	switch {
	case concepts.Has(foreign) && !concepts.Has(own):
		points -= 30
	case concepts.Has(v.Rest) && field == model.FieldWidth:
		points -= 30
	case concepts.Has(v.Rest):
		points += 12
	}
	return points
}

// Fields returns the fields that a header could stand for in any table, whatever its cells hold.
func Fields(header v.Phrase) []model.Field {
	if header.Known == 0 {
		return nil
	}
	var fields []model.Field
	for _, kind := range []model.Table{model.TableStock, model.TableOrders} {
		for i := range meaningsByTable[kind] {
			if m := &meaningsByTable[kind][i]; m.match(header, kind) > 0 {
				fields = append(fields, m.field)
			}
		}
	}
	return fields
}

// CountHeaders counts the cells that are known headers, word for word.
func CountHeaders(cells []string) int {
	count := 0
	for _, cell := range cells {
		if cell != "" && !survey.StartsWithDigit(cell) {
			if header := v.Parse(cell); header.Unknown == 0 && len(Fields(header)) > 0 {
				count++
			}
		}
	}
	return count
}
