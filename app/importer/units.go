package importer

import (
	"cmp"
	"regexp"
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// titleUnits finds the unit in "all weights in t", "(lbs)" and "单位：吨".
var titleUnits = regexp.MustCompile(`(?i)(?:\b(?:in|en|em|w)\s+|[(\[（]|(?:unit|units|einheit|单位)\s*[:：]\s*)(\pL+)\s*(?:[)\]）,;.]|\s(?:and|und|et|y|e|i)\s|$)`)

// statedUnit returns the unit that the planner, the header or a title gives a column.
func (t *table) statedUnit(c *column) value.Unit {
	dimensions := fields.Of(c.field).Dimensions
	if text, ok := t.unitSetting(c); ok {
		return value.Spelt(text, dimensions)
	}
	if unit := unitOf(c.phrase, dimensions); unit.Name != "" {
		return unit
	}
	if c.has(vocabulary.Grammage) {
		return value.Named("g/m²")
	}
	if c != t.widths() && c.field != model.FieldWeight {
		return value.Unit{}
	}
	for _, title := range t.titles {
		for _, match := range titleUnits.FindAllStringSubmatch(title.Cells[0].Text, -1) {
			if unit := value.Spelt(match[1], dimensions); slices.Contains([]string{"mm", "cm", "in", "kg", "t", "lb"}, unit.Name) {
				return unit
			}
		}
	}
	return value.Unit{}
}

func (t *table) unitSetting(c *column) (string, bool) {
	text, ok := t.settings.last(flagUnit, t.kind, c.field)
	if !ok && c.field == fields.Size {
		return t.settings.last(flagUnit, t.kind, model.FieldWidth)
	}
	return text, ok
}

// evidentUnit also counts the unit that the column's cells are typed in.
func (t *table) evidentUnit(c *column) value.Unit {
	if c == nil {
		return value.Unit{}
	}
	typed := t.survey(c).stated
	if c.units != nil && len(t.rows) > 0 {
		typed = c.units.at(&t.rows[0]).Text
	}
	return cmp.Or(t.statedUnit(c), value.Spelt(typed, fields.Of(c.field).Dimensions))
}

// settleUnits gives each column the unit of its bare numbers, and asks where the usual one is not credible.
func (r *run) settleUnits(t *table) {
	for _, c := range t.columns {
		c.meter = fields.NewMeter(c.field, c.meter.Decimal)
	}
	columns := t.measures()
	// The other columns follow the width and the weight.
	slices.SortStableFunc(columns, func(a, b *column) int {
		leads := func(c *column) int { return slices.Index([]*column{t.mapped[model.FieldWeight], t.widths()}, c) }
		return leads(b) - leads(a)
	})
	for _, c := range columns {
		stated := t.statedUnit(c)
		c.meter.Unit = cmp.Or(stated, t.followedUnit(c), c.meter.Unit)
		if weights := t.mapped[model.FieldWeight]; c.field == model.FieldMaxWeight && stated.Name == "" && weights != nil {
			c.units = cmp.Or(c.units, weights.units)
		}
		if c.field == model.FieldWeight && t.kind == model.TableOrders {
			c.meter.Dimensions |= value.Distance
		}
		if _, chosen := t.unitSetting(c); chosen || t.open[c.field] || c.field == model.FieldCount {
			continue
		}
		if options := r.unitDoubts(t, c, stated); len(options) > 0 {
			r.askUnit(t, c, options)
		} else if c.field == model.FieldWeight && stated.Name == "" && c.units == nil && t.survey(c).bare > 0 && !c.has(vocabulary.Weight|vocabulary.Net|vocabulary.Gross) {
			r.warn(t.headerPlace(c), model.Say("\"{0}\" states no unit, and was read as a weight in kg.", c.name()))
		}
	}
}

// followedUnit returns the unit that a column shares with the table's width or weight.
func (t *table) followedUnit(c *column) value.Unit {
	weights := t.mapped[model.FieldWeight]
	switch c.field {
	case fields.Thickness, model.FieldEdgeTrim, model.FieldKerf, model.FieldRest:
		if t.evidentUnit(t.widths()).Name == "in" {
			return value.Named("in")
		}
	case model.FieldLength:
		if t.evidentUnit(t.widths()).Imperial {
			return value.Named("ft")
		}
	case model.FieldMaxWeight, model.FieldMaxCoil:
		if weights != nil {
			return weights.meter.Unit
		}
	case fields.Density:
		if t.survey(c).largest < 25 {
			return value.Named("g/cm³")
		}
	}
	return value.Unit{}
}

// unitDoubts lists the units that a column could be in, where it is not plain.
func (r *run) unitDoubts(t *table, c *column, stated value.Unit) []string {
	s := t.survey(c)
	var named []string
	for _, names := range c.phrase.Units {
		if unit := value.Among(names, fields.Of(c.field).Dimensions); unit.Name != "" && !slices.Contains(named, unit.Name) {
			named = append(named, unit.Name)
		}
	}
	switch {
	case c.field == model.FieldWeight && t.evidentUnit(t.widths()).Imperial && t.evidentUnit(c).Name == "t" && fields.IsTon(c.header+" "+s.stated):
		return []string{"short ton", "t"}
	case s.bare == s.zero || c.units != nil:
		return nil
	case len(named) > 1:
		return named
	case stated.Name != "":
		return nil
	case c == t.widths():
		return r.widthDoubts(t, c)
	case c.field == model.FieldWeight:
		return r.weightDoubts(t, c)
	case c.field == fields.Tolerance && s.largest <= 0.25 && (c.phrase.Concepts != vocabulary.Tolerance || c.chosen):
		return []string{"fraction", "%"}
	case c.field == model.FieldMaxCoil && c.meter.Unit.Name == "t" && s.largest > 100:
		return []string{"kg", "t"}
	case t.weighsByLength():
		return factorDoubts(t, c)
	}
	return nil
}

func (r *run) widthDoubts(t *table, c *column) []string {
	const narrowestStockMm, widestInches = 80, 200
	s, options := t.survey(c), []string{"mm", "in", "cm"}
	if s.largest < 10 {
		options = append(options, "m")
	}
	doubtful := s.fractional || t.kind == model.TableStock && s.largest <= narrowestStockMm && s.stated == "" ||
		s.largest <= widestInches && (t.evidentUnit(t.mapped[model.FieldWeight]).Imperial || t.evidentUnit(c).Factor > 1 && s.largest*t.evidentUnit(c).Factor <= 5000)
	for _, other := range r.tables[otherKind(t.kind)] {
		if widths := other.widths(); widths != nil {
			unit, widest := other.evidentUnit(widths), other.survey(widths).largest
			fits := s.largest <= cmp.Or(widest, widestInches) || t.kind == model.TableStock && s.largest <= widestInches
			doubtful = doubtful || fits && (unit.Factor > 1 || other.open[widths.field] && unit.Name == "" && widest <= narrowestStockMm)
		}
	}
	if !doubtful {
		return nil
	}
	return options
}

func (r *run) weightDoubts(t *table, c *column) []string {
	const mostTonnes, wideMm = 50, 250
	s := t.survey(c)
	imperial, tonnes := t.evidentUnit(c).Imperial || t.evidentUnit(t.widths()).Imperial, t.evidentUnit(c).Name == "t"
	if widths := t.widths(); t.kind == model.TableStock && widths != nil {
		tonnes = tonnes || t.survey(widths).largest*widths.meter.Unit.Factor >= wideMm
	}
	for _, other := range r.tables[otherKind(t.kind)] {
		if weights := other.mapped[model.FieldWeight]; weights != nil {
			unit := other.evidentUnit(weights)
			imperial = imperial || unit.Imperial
			tonnes = tonnes || unit.Name == "t" || t.kind == model.TableOrders && (other.survey(weights).largest >= 1000 || other.open[model.FieldWeight])
		}
	}
	switch {
	case imperial:
		return []string{"lb", "kg", "t", "short ton"}
	case tonnes && s.largest < mostTonnes:
		return []string{"t", "kg"}
	}
	return nil
}

// weighsByLength reports whether some line has no weight of its own.
func (t *table) weighsByLength() bool {
	weights := t.mapped[model.FieldWeight]
	return t.mapped[model.FieldLength] != nil && (weights == nil || t.survey(weights).filled < len(t.rows))
}

// factorDoubts checks the columns that a weight is worked out from.
func factorDoubts(t *table, c *column) []string {
	switch largest := t.survey(c).largest; {
	case c.field == model.FieldLength && t.imperial():
		return []string{"ft", "in", "m"}
	case c.field == model.FieldLength && largest > 100_000:
		return []string{"mm", "m"}
	case c.field == fields.SpecificWeight && largest > 30:
		return []string{"g/m²", "kg/m²", "kg/m"}
	case c.field == fields.SpecificWeight && t.imperial():
		return []string{"lb/ft²", "lb/ft", "kg/m²"}
	case c.field == fields.Density && (largest < 0.5 || largest >= 25 && largest < 600):
		return []string{"lb/in³", "lb/ft³", "g/cm³", "kg/m³"}
	case c.field == fields.Thickness && largest*c.meter.Unit.Factor > 8 && t.mapped[fields.SpecificWeight] == nil:
		return []string{"mm", "µm"}
	}
	return nil
}

func (r *run) askUnit(t *table, c *column, options []string) {
	var answers []Answer
	for _, name := range options {
		answers = append(answers, answer(model.Say("In {0}", model.Text(name)), fieldSetting(flagUnit, t.kind, c.field, name)))
	}
	t.open[c.field] = true
	r.ask(t.headerPlace(c), model.Say("The unit of \"{0}\" is not clear; its numbers go up to {1}. Which is it?", c.name(), model.Number(t.survey(c).largest)), answers...)
}
