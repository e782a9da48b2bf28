package lines

import (
	"cmp"
	"strconv"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// sheetWeights is what the stock tells about a square metre of each material, for orders that come as a length.
type sheetWeights map[string]*sheetWeight

type sheetWeight struct {
	kgPerM2, thickness, density spread
	// weighed is the kg of a square metre by the rolls' weights and lengths, and wound that of a cubic metre by their diameters.
	weighed, wound spread
	kgPerMm, core  spread
}

func (w *sheetWeight) addRoll(roll *model.Roll, ownKgPerM2, thicknessMm float64) {
	w.kgPerM2.add(cmp.Or(ownKgPerM2, weighedKgPerM2(roll)))
	w.thickness.add(thicknessMm)
	if !roll.Excluded && roll.Width > 0 {
		w.weighed.add(weighedKgPerM2(roll))
		w.kgPerMm.add(roll.WeightKg / roll.Width.Mm())
		w.core.add(roll.Core.Mm())
	}
}

// spread gathers the known values of a measure.
type spread struct{ least, most float64 }

func (s *spread) add(number float64) {
	if number > 0 {
		s.least, s.most = min(cmp.Or(s.least, number), number), max(s.most, number)
	}
}

// agreed returns the largest value, so that no order comes out short, or 0 where they differ by more than weighing explains.
func (s spread) agreed() float64 {
	const weighingError = 1.03
	if s.most > weighingError*s.least {
		return 0
	}
	return s.most
}

func (w sheetWeights) of(material string) *sheetWeight {
	if w[material] == nil {
		w[material] = &sheetWeight{}
	}
	return w[material]
}

// statedWeight reads the weight column. Where an order's cell holds a length, it returns that.
func (l *line) statedWeight() (kg, metres float64, stated bool) {
	c, cell := l.Of(model.FieldWeight), l.Cell(model.FieldWeight)
	if fields.IsBlank(cell) {
		return 0, 0, false
	}
	if m := c.MergeAt(l.Number); m != nil && m.Top != l.Number {
		l.fault(model.FieldWeight, model.FieldWeight,
			model.Say("One weight is merged over rows {0} to {1}. Give each row its own.", model.Number(m.Top), model.Number(m.Bottom)))
		return 0, 0, true
	}
	number, unit, ok := l.Meter(model.FieldWeight).Read(cell)
	if c.Sign != 0 {
		number *= c.Sign
	}
	switch {
	case !ok || unit.Dimension == value.Distance && unit.Factor < value.Named("ft").Factor:
		l.unreadable(model.FieldWeight, model.FieldWeight)
		return 0, 0, true
	case unit.Dimension == value.Distance:
		return 0, number, false
	}
	return number, 0, true
}

// ownKgPerM2 is the weight of a square metre by the line's specific weight, or its thickness and density, or else 0.
func (l *line) ownKgPerM2(width model.Width) float64 {
	if l.Of(fields.SpecificWeight) != nil {
		number, unit, ok := l.Meter(fields.SpecificWeight).Read(l.Cell(fields.SpecificWeight))
		if ok && unit.Dimension == value.LengthMass && width > 0 {
			return number / (width.Mm() / 1000)
		} else if ok {
			return number
		}
	}
	return l.Thickness() / 1000 * l.density()
}

func (l *line) density() float64 {
	if l.Of(model.FieldDensity) == nil {
		return 0
	}
	density, _, _ := l.Meter(model.FieldDensity).Read(l.Cell(model.FieldDensity))
	return density
}

// weightByLength works a weight out from what the line, the stock of its material and the rules give.
func (r *reader) weightByLength(l *line, width model.Width, metres float64, stock sheetWeight) float64 {
	if r.job.ByLength {
		return fields.Tidy(width.Mm() / 1000 * metres)
	}
	for _, field := range []model.Field{fields.SpecificWeight, model.FieldDensity} {
		l.number(field, model.FieldWeight)
	}
	thickness := cmp.Or(l.Thickness(), stock.thickness.agreed())
	kgPerM2 := cmp.Or(l.ownKgPerM2(width), stock.kgPerM2.agreed(),
		thickness/1000*cmp.Or(l.density(), stock.density.agreed(), r.job.DensityKgM3))
	switch {
	case l.faulty(model.FieldWeight):
		return 0
	case kgPerM2 == 0 && thickness > 0 && l.Of(model.FieldDensity) == nil:
		r.askDensity(l)
	case kgPerM2 == 0:
		blamed := l.Of(model.FieldLength)
		for _, field := range []model.Field{model.FieldWeight, model.FieldThickness, model.FieldDensity, fields.SpecificWeight} {
			if c := l.Of(field); c != nil && (blamed == nil || fields.IsBlank(c.At(l.Row.Row))) {
				blamed = c
			}
		}
		l.faults = append(l.faults, cellFault{model.FieldWeight, blamed, "", model.Say("The length cannot be turned into a weight. Enter the weight, the specific weight, or the thickness and the density.")})
	}
	return fields.Tidy(width.Mm() / 1000 * metres * kgPerM2)
}

func (r *reader) askDensity(l *line) {
	l.Wait(model.FieldWeight)
	if r.defaults.askedDensity {
		return
	}
	r.defaults.askedDensity = true
	density := func(material model.Message, kgPerM3 int) notice.Answer {
		return notice.Offer(model.Say("{0}, {1} kg/m³", material, model.Number(kgPerM3)),
			setting.Setting{Flag: setting.Density, Value: strconv.Itoa(kgPerM3)})
	}
	r.log.Ask(l.Place(l.Of(model.FieldLength), l.Number), model.Say("A weight from length and thickness needs the density. Which is it? Another can stand in a column or on the Rules sheet."),
		density(model.Say("Grain-oriented steel"), 7650), density(model.Say("Carbon steel"), 7850),
		density(model.Say("Stainless steel"), 7900),
		density(model.Say("Aluminium"), 2700), density(model.Say("Copper"), 8940))
}

// missingWeight reports a line that gives neither a weight nor a length.
func (l *line) missingWeight() {
	if field := model.FieldWeight; l.Of(field) != nil {
		l.unreadable(field, field)
	} else if l.Of(model.FieldLength) != nil {
		l.unreadable(model.FieldLength, field)
	}
}
