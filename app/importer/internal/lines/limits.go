package lines

import (
	"cmp"
	"math"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// readOrderLimits reads how much more and how much less than its weight an order may get.
// A limit in kg beats one in metres, and that a tolerance.
func (r *reader) readOrderLimits(l *line, order *model.Order, stock sheetWeight) {
	// Lists write 0 for no limit, and not for an order that need get nothing.
	if least := l.Of(model.FieldMinWeight); order.MinWeightKg != nil && *order.MinWeightKg == 0 && !least.Has(vocabulary.Order) {
		order.MinWeightKg = nil
	}
	if order.MinWeightKg == nil && !fields.IsBlank(l.Cell(fields.MinLength)) {
		order.MinWeightKg = new(r.weightOf(l, fields.MinLength, order, stock))
	}
	order.MaxWeightKg = cmp.Or(order.MaxWeightKg, r.weightOf(l, fields.MaxLength, order, stock))
	over, under := l.tolerances(order.WeightKg)
	if over != nil && order.MaxWeightKg == 0 && order.WeightKg > 0 {
		order.MaxWeightKg = max(fields.Tidy(order.WeightKg+*over), order.WeightKg)
	}
	if under > 0 && order.MinWeightKg == nil && order.WeightKg > 0 {
		order.MinWeightKg = new(fields.Tidy(order.WeightKg - under))
	}
}

// tolerances returns the kg above and below a weight that the row allows. Without a limit above, that is nil.
func (l *line) tolerances(kg float64) (over *float64, under float64) {
	inKg := func(number float64, unit value.Unit) float64 {
		if unit.Dimension == value.Share {
			return number * kg / 100
		}
		return number
	}
	if cell := l.Cell(fields.Tolerance); !fields.IsBlank(cell) {
		above, below, unit, ok := l.Meter(fields.Tolerance).Tolerance(cell)
		if !ok {
			l.unreadable(fields.Tolerance, model.FieldMaxWeight)
			return nil, 0
		}
		over, under = new(inKg(above, unit)), inKg(below, unit)
	}
	if l.Of(model.FieldUnderPercent) != nil && !fields.IsBlank(l.Cell(model.FieldUnderPercent)) {
		under = math.Abs(l.number(model.FieldUnderPercent, model.FieldMinWeight)) * kg / 100
	}
	return over, under
}

// weightOf returns the weight of a length in one of an order's columns, or 0.
func (r *reader) weightOf(l *line, field model.Field, order *model.Order, stock sheetWeight) float64 {
	if metres := l.number(field, model.FieldWeight); metres != 0 {
		return r.weightByLength(l, order.Width, metres, stock)
	}
	return 0
}

// readCoilLimits narrows an order's coil weights by each way in which the row limits them.
func (r *reader) readCoilLimits(l *line, order *model.Order, stock sheetWeight) {
	narrow := func(leastKg, mostKg float64) {
		if leastKg > 0 {
			order.MinCoilKg = max(order.MinCoilKg, toGram(leastKg))
		}
		if mostKg > 0 {
			order.MaxCoilKg = min(cmp.Or(order.MaxCoilKg, math.Inf(1)), toGram(mostKg))
		}
	}
	widthMm := order.Width.Mm()
	narrow(r.weightOf(l, fields.MinCoilLength, order, stock), r.weightOf(l, fields.MaxCoilLength, order, stock))
	narrow(l.number(fields.MinPerWidth, model.FieldMinCoil)*widthMm, 0)
	if least, most, isRange := l.limitRange(fields.MaxPerWidth); isRange {
		narrow(least*widthMm, most*widthMm)
	} else {
		narrow(0, l.number(fields.MaxPerWidth, model.FieldMaxCoil)*widthMm)
	}
	for _, field := range []model.Field{fields.MinDiameter, fields.MaxDiameter} {
		leastMm, mostMm := r.diameters(l, field)
		narrow(r.woundKg(l, field, leastMm, order, stock), r.woundKg(l, field, mostMm, order, stock))
	}
	if cell := l.Cell(fields.CoilRange); !fields.IsBlank(cell) {
		leastKg, mostKg, ok := l.Meter(fields.CoilRange).Span(cell)
		if narrow(leastKg, mostKg); !ok {
			l.unreadable(fields.CoilRange, model.FieldMaxCoil)
		}
	}
	if order.MaxCoilKg > 0 && order.MinCoilKg > order.MaxCoilKg {
		r.dropLeastCoil(l, order)
	}
}

func toGram(kg float64) float64 { return math.Round(kg*1000) / 1000 }

// limitRange reads a cell such as "900-1200" or "max. 8" in a column that mostly holds an upper limit.
func (l *line) limitRange(field model.Field) (least, most float64, isRange bool) {
	cell := l.Cell(field)
	if _, isNumber := fields.AmountOf(cell); isNumber || cell.Kind != sheet.Text {
		return 0, 0, false
	}
	return l.Meter(field).Span(cell)
}

// diameters returns the limits in a column of outer diameters, with 0 for none.
func (r *reader) diameters(l *line, field model.Field) (leastMm, mostMm float64) {
	cell := l.Cell(field)
	if fields.IsBlank(cell) {
		return 0, 0
	}
	if leastMm, mostMm, isRange := l.limitRange(field); isRange {
		return leastMm, mostMm
	}
	mm, _, ok := l.Meter(field).Read(cell)
	switch {
	case !ok || cell.Kind == sheet.Date:
		r.warnOfNote(l, l.Of(field), fields.Unreadable(field, cell))
		return 0, 0
	case field == fields.MinDiameter:
		return mm, 0
	}
	return 0, mm
}

// dropLeastCoil keeps the upper limit, since a coil that is too heavy cannot be lifted, and a light one is only a nuisance.
func (r *reader) dropLeastCoil(l *line, order *model.Order) {
	sources := []model.Field{model.FieldMinCoil, fields.MinCoilLength, fields.MinPerWidth, fields.MinDiameter, fields.CoilRange}
	for _, field := range []model.Field{fields.MaxPerWidth, fields.MaxDiameter} {
		if least, _, _ := l.limitRange(field); least > 0 {
			sources = append(sources, field)
		}
	}
	for _, field := range sources {
		if c := l.Of(field); !fields.IsBlank(l.Cell(field)) {
			l.keepAsNote(c, &order.Notes)
			r.log.Warn(l.Place(c, l.Number), model.Say("The least coil weight, {0}, is above the most, {1}. It is kept as a note only; correct one of the two.",
				model.Kg(order.MinCoilKg), model.Kg(order.MaxCoilKg)))
		}
	}
	order.MinCoilKg = 0
}

// woundKg returns the weight of an order's coil at an outer diameter from a column, or 0 where that cannot be known.
func (r *reader) woundKg(l *line, field model.Field, outerMm float64, order *model.Order, stock sheetWeight) float64 {
	if outerMm == 0 {
		return 0
	}
	c, cell := l.Of(field), l.Cell(field)
	order.Core = cmp.Or(order.Core, r.defaults.core, model.Mm(stock.core.agreed()))
	density, assumed := r.woundDensity(l, stock)
	noted := func(why model.Message) float64 {
		r.warnOfNote(l, c, why)
		return 0
	}
	switch {
	case order.Core == 0:
		return noted(model.Say("\"{0}\" gives a coil's weight only with the core's diameter. Add that as a column, or on the Rules sheet.", c.Name()))
	case outerMm <= order.Core.Mm():
		return noted(model.Say("The diameter {0} is not above that of the core, {1}. Check their units.", notice.Short(cell.Plain()), order.Core))
	case density == 0:
		return noted(model.Say("\"{0}\" gives a coil's weight only with the density. Add that as a column, or on the Rules sheet.", c.Name()))
	case assumed:
		r.warnOnce(l, l.Of(model.FieldCore), func(rows model.Text) model.Message {
			return model.Say("Diameters were turned into coil weights with the density of steel, {0} kg/m³, in these rows: {1}. Another can stand in a column or on the Rules sheet.", model.Number(density), rows)
		})
	}
	return density * ringM3(outerMm, order.Core, order.Width)
}

// woundDensity is the weight of a cubic metre of coil, by the row, the stock or the rules. Only metal is taken for steel.
func (r *reader) woundDensity(l *line, stock sheetWeight) (kgPerM3 float64, assumed bool) {
	const steel, thinnestSteelMm = 7850, 0.15
	thickness, kgPerM2 := cmp.Or(l.Thickness(), stock.thickness.agreed()), cmp.Or(l.ownKgPerM2(l.width()), stock.kgPerM2.agreed())
	if r.job.ByLength {
		kgPerM2 = 1
	} else if stated := cmp.Or(l.density(), stock.density.agreed(), r.job.DensityKgM3); stated > 0 {
		return stated, false
	}
	switch {
	case thickness > 0 && kgPerM2 > 0:
		return kgPerM2 / (thickness / 1000), false
	case stock.wound.least > 0:
		return stock.wound.least, false
	case kgPerM2 == 0 && (thickness == 0 || thickness >= thinnestSteelMm):
		return steel, true
	}
	return 0, false
}

func ringM3(outerMm float64, core, width model.Width) float64 {
	return math.Pi / 4 * (outerMm*outerMm - core.Mm()*core.Mm()) * width.Mm() / 1e9
}

// woundDensityOf returns the weight of a cubic metre of a roll whose diameters are known, or else 0.
func (l *line) woundDensityOf(roll *model.Roll) float64 {
	if l.Of(fields.Diameter) == nil || roll.Core <= 0 || roll.Width <= 0 {
		return 0
	}
	outerMm, _, _ := l.Meter(fields.Diameter).Read(l.Cell(fields.Diameter))
	if outerMm <= roll.Core.Mm() {
		return 0
	}
	return roll.WeightKg / ringM3(outerMm, roll.Core, roll.Width)
}
