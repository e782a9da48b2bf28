package fields

import (
	"cmp"
	"math"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// Tolerance reads how far a cell such as "+10/-5" lets a number lie above and below its aim.
// Both are in the job's unit for their dimension.
func (m Meter) Tolerance(cell sheet.Cell) (over, under float64, unit value.Unit, ok bool) {
	if over, unit, ok = m.Read(cell); !ok || cell.Kind != sheet.Text {
		return over, 0, unit, ok && over >= 0
	}
	_, lower, _ := value.ParseSides(cell.Text)
	under, lowerUnit, ok := m.Convert(lower)
	return over, math.Abs(under), unit, ok && over >= 0 && lowerUnit.Dimension == unit.Dimension
}

// Span reads a range such as "500-800", with 0 for an open end. A lone number is its upper end.
func (m Meter) Span(cell sheet.Cell) (least, most float64, ok bool) {
	band, isBand := value.ParseBand(cell.Text)
	if !isBand || cell.Kind != sheet.Text {
		most, _, ok = m.Read(cell)
		return 0, most, ok
	}
	ok = true
	end := func(amount *value.Amount) float64 {
		if amount == nil {
			return 0
		}
		// No coil is ordered to the gram.
		if unit := cmp.Or(value.Spelt(amount.Unit, m.Dimensions), m.Unit); amount.Doubt != value.UnknownMark && unit.Factor <= 1 {
			m.Decimal = value.Point + value.Comma - amount.Doubt
		}
		number, _, converted := m.Convert(*amount)
		ok = ok && converted
		return number
	}
	least, most = end(band.From), end(band.To)
	return least, most, ok
}

// OneEdge halves the trim of both edges. It rounds up, because too little trim spoils the outer strips.
func OneEdge(bothEdges model.Width) model.Width { return bothEdges - bothEdges/2 }
