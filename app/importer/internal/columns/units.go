package columns

import (
	"cmp"
	"regexp"
	"slices"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// titleUnits finds the unit in "all weights in t", "(lbs)" and "单位：吨".
var titleUnits = regexp.MustCompile(`(?i)(?:\b(?:in|en|em|w)\s+|[(\[（]|(?:unit|units|einheit|单位)\s*[:：]\s*)(\pL+)\s*(?:[)\]）,;.]|` +
	`\s(?:and|und|et|y|e|i)\s|$)`)

// statedUnit returns the unit that the planner, the header or a title gives a column.
func (t *Table) statedUnit(c *Column) value.Unit {
	dimensions := fields.Of(c.Field).Dimensions
	if text, ok := t.unitSetting(c); ok {
		return value.Spelt(text, dimensions)
	}
	if unit := meaning.UnitOf(c.Phrase, dimensions); unit.Name != "" {
		return unit
	}
	if c.unitLike.Name != "" {
		return c.unitLike
	}
	if c.Has(vocabulary.Grammage) {
		return value.Named("g/m²")
	}
	if c != t.Widths() && c.Field != model.FieldWeight {
		return value.Unit{}
	}
	for _, title := range t.Titles {
		for _, match := range titleUnits.FindAllStringSubmatch(title.Cells[0].Text, -1) {
			if unit := value.Spelt(match[1], dimensions); slices.Contains([]string{"mm", "cm", "in", "kg", "t", "lb"}, unit.Name) {
				return unit
			}
		}
	}
	return value.Unit{}
}

func (t *Table) unitSetting(c *Column) (string, bool) {
	text, ok := t.settings.Last(setting.Unit, t.Kind, c.Field)
	if !ok && c.Field == fields.Size {
		return t.settings.Last(setting.Unit, t.Kind, model.FieldWidth)
	}
	return text, ok
}

// EvidentUnit also counts the unit that the column's cells are typed in.
func (t *Table) EvidentUnit(c *Column) value.Unit {
	if c == nil {
		return value.Unit{}
	}
	typed := t.Survey(c).Stated
	if c.Units != nil && len(t.Rows) > 0 {
		typed = c.Units.At(&t.Rows[0]).Text
	}
	return cmp.Or(t.statedUnit(c), value.Spelt(typed, fields.Of(c.Field).Dimensions))
}

// settleUnits gives each column the unit of its bare numbers, and asks where the usual one is not credible.
func (t *Table) settleUnits() {
	for _, c := range t.Columns {
		c.Meter = fields.NewMeter(c.Field, c.Meter.Decimal)
	}
	columns := t.measures()
	// The other columns follow the width and the weight.
	slices.SortStableFunc(columns, func(a, b *Column) int {
		leads := func(c *Column) int { return slices.Index([]*Column{t.mapped[model.FieldWeight], t.Widths()}, c) }
		return leads(b) - leads(a)
	})
	for _, c := range columns {
		stated := t.statedUnit(c)
		c.Meter.Unit = cmp.Or(stated, t.followedUnit(c), c.Meter.Unit)
		if weights := t.mapped[model.FieldWeight]; followsRows(c.Field) && stated.Name == "" && weights != nil {
			c.Units = cmp.Or(c.Units, weights.Units)
		}
		if c.Field == model.FieldWeight && t.Kind == model.TableOrders {
			c.Meter.Dimensions |= value.Distance
		}
		if _, chosen := t.unitSetting(c); chosen || t.open[c.Field] || c.Field == model.FieldCount {
			continue
		}
		if options := t.unitDoubts(c, stated); len(options) > 0 {
			t.askUnit(c, options)
		} else if c.Field == model.FieldWeight && stated.Name == "" && c.Units == nil && t.Survey(c).Bare > 0 &&
			!c.Has(vocabulary.Weight|vocabulary.Net|vocabulary.Gross) {
			t.log.Warn(t.HeaderPlace(c), model.Say("\"{0}\" states no unit, and was read as a weight in kg.", c.Name()))
		}
	}
}

// followedUnit returns the unit that a column shares with the table's width or weight.
func (t *Table) followedUnit(c *Column) value.Unit {
	switch c.Field {
	case model.FieldThickness, model.FieldEdgeTrim, model.FieldKerf, model.FieldRest:
		if t.EvidentUnit(t.Widths()).Name == "in" {
			return value.Named("in")
		}
	case model.FieldDensity:
		if t.Survey(c).Largest < 25 {
			return value.Named("g/cm³")
		}
	}
	return t.followedShopUnit(c)
}

// unitDoubts lists the units that a column could be in, where it is not plain.
func (t *Table) unitDoubts(c *Column, stated value.Unit) []string {
	s := t.Survey(c)
	var named []string
	for _, names := range c.Phrase.Units {
		if unit := value.Among(names, fields.Of(c.Field).Dimensions); unit.Name != "" && !slices.Contains(named, unit.Name) {
			named = append(named, unit.Name)
		}
	}
	switch {
	case c.Field == model.FieldWeight && t.EvidentUnit(t.Widths()).Imperial && t.EvidentUnit(c).Name == "t" &&
		fields.IsTon(c.Header+" "+s.Stated):
		return []string{"short ton", "t"}
	case s.Bare == s.Zero || c.Units != nil:
		return nil
	case len(named) > 1:
		return named
	case stated.Name != "":
		return t.statedDoubts(c, stated)
	case c.Field == model.FieldWeight && t.hasUnknownUnit(c):
		return []string{"kg", "t", "q", "lb"}
	case c == t.Widths() && t.hasUnknownUnit(c):
		return []string{"mm", "cm", "in", "m"}
	case c == t.Widths():
		return t.widthDoubts(c)
	case c.Field == model.FieldWeight:
		return t.weightDoubts(c)
	case len(t.limitDoubts(c)) > 0:
		return t.limitDoubts(c)
	case t.WeighsByLength():
		return t.factorDoubts(c)
	}
	return nil
}

func (t *Table) widthDoubts(c *Column) []string {
	const narrowestStockMm, widestInches = 80, 200
	s, options := t.Survey(c), []string{"mm", "in", "cm"}
	if s.Largest < 10 {
		options = append(options, "m")
	}
	doubtful := s.Fractional || t.Kind == model.TableStock && s.Largest <= narrowestStockMm && s.Stated == "" ||
		s.Largest <= widestInches && (t.EvidentUnit(t.mapped[model.FieldWeight]).Imperial ||
			t.EvidentUnit(c).Factor > 1 && s.Largest*t.EvidentUnit(c).Factor <= 5000)
	for _, other := range t.others() {
		if widths := other.Widths(); widths != nil {
			unit, widest := other.EvidentUnit(widths), other.Survey(widths).Largest
			fits := s.Largest <= cmp.Or(widest, widestInches) || t.Kind == model.TableStock && s.Largest <= widestInches
			doubtful = doubtful || fits && (unit.Factor > 1 || other.open[widths.Field] && unit.Name == "" && widest <= narrowestStockMm)
		}
	}
	if !doubtful {
		return nil
	}
	return options
}

func (t *Table) weightDoubts(c *Column) []string {
	const mostTonnes, wideMm = 50, 250
	s := t.Survey(c)
	imperial, tonnes := t.EvidentUnit(c).Imperial || t.EvidentUnit(t.Widths()).Imperial, t.EvidentUnit(c).Name == "t"
	if widths := t.Widths(); t.Kind == model.TableStock && widths != nil {
		tonnes = tonnes || t.Survey(widths).Largest*widths.Meter.Unit.Factor >= wideMm
	}
	for _, other := range t.others() {
		if weights := other.mapped[model.FieldWeight]; weights != nil {
			unit := other.EvidentUnit(weights)
			imperial = imperial || unit.Imperial
			tonnes = tonnes || unit.Name == "t" ||
				t.Kind == model.TableOrders && (other.Survey(weights).Largest >= 1000 || other.open[model.FieldWeight])
		}
	}
	switch {
	case imperial:
		return []string{"lb", "kg", "t", "short ton"}
	case tonnes && s.Largest < mostTonnes, t.fitsInTonnes(c):
		return []string{"t", "kg"}
	}
	return nil
}

// WeighsByLength reports whether some line has no weight of its own.
func (t *Table) WeighsByLength() bool {
	weights := t.mapped[model.FieldWeight]
	return t.mapped[model.FieldLength] != nil && (weights == nil || t.Survey(weights).Filled < len(t.Rows))
}

// factorDoubts checks the columns that a weight is worked out from.
func (t *Table) factorDoubts(c *Column) []string {
	switch largest := t.Survey(c).Largest; {
	case c.Field == model.FieldLength && t.Imperial():
		return []string{"ft", "in", "m"}
	case c.Field == model.FieldLength && largest > 100_000:
		return []string{"mm", "m"}
	case c.Field == fields.SpecificWeight && largest > 30:
		return []string{"g/m²", "kg/m²", "kg/m"}
	case c.Field == fields.SpecificWeight && t.Imperial():
		return []string{"lb/ft²", "lb/ft", "kg/m²"}
	case c.Field == model.FieldDensity && (largest < 0.5 || largest >= 25 && largest < 600):
		return []string{"lb/in³", "lb/ft³", "g/cm³", "kg/m³"}
	case c.Field == model.FieldThickness && !c.Gauge && largest*c.Meter.Unit.Factor > 8 && t.mapped[fields.SpecificWeight] == nil:
		return []string{"mm", "µm"}
	}
	return nil
}

func (t *Table) askUnit(c *Column, options []string) {
	var answers []notice.Answer
	for _, name := range options {
		answers = append(answers,
			notice.Offer(model.Say("In {0}", model.Text(name)), setting.ForField(setting.Unit, t.Kind, c.Field, name)))
	}
	t.open[c.Field] = true
	t.log.Ask(t.HeaderPlace(c),
		model.Say("The unit of \"{0}\" is not clear; its numbers go up to {1}. Which is it?", c.Name(), model.Number(t.Survey(c).Largest)), answers...)
}
