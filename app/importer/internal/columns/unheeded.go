package columns

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

var coilLimits = []model.Field{model.FieldMinCoil, model.FieldMaxCoil, fields.CoilRange, fields.MinDiameter, fields.MaxDiameter,
	fields.MinPerWidth, fields.MaxPerWidth}

// warnOfLimits names the columns that seem to limit an order and were not understood, since the plan will not keep to them.
func (t *Table) warnOfLimits() {
	if t.Kind != model.TableOrders || t.File.Exported() {
		return
	}
	t.warnOfTinyCoils()
	for _, c := range t.Columns {
		if c.Field != "" || c.Verbatim || c.Used || t.IsNote(c) || t.Survey(c).Filled == t.Survey(c).Zero || !t.Survey(c).NotWords() {
			continue
		}
		if limitsCoils(v.ParseShop(c.Header)) && !slices.ContainsFunc(coilLimits, t.Declined) || t.limitsDelivery(c) {
			t.log.Warn(t.HeaderPlace(c), model.Say("\"{0}\" seems to limit the orders or their coils, but is kept as a note only. To enforce it, choose its field.", c.Name()))
		}
	}
}

func limitsCoils(header v.ShopPhrase) bool {
	has := header.Concepts.Has
	weighs := has(v.Weight|v.Size) && has(v.Roll|v.Strip)
	wound := header.Terms.Has(v.Diameter) && !header.Terms.Has(v.Inner)
	return has(v.Min|v.Max) && (weighs || wound) || meaning.UnitOf(header.Phrase, value.WidthMass).Name != ""
}

// limitsDelivery recognises a tolerance of no measure in particular that is too wide to be that of one.
func (t *Table) limitsDelivery(c *Column) bool {
	const leastPercent, measures = 3, v.Width | v.WidthLetter | v.Thickness | v.Length | v.Size | v.Trim | v.Grammage
	if !c.Has(v.Tolerance) || c.Has(measures) || v.ParseShop(c.Header).Terms != 0 ||
		t.mapped[fields.Tolerance] != nil || t.decided(fields.Tolerance) || meaning.UnitOf(c.Phrase, value.Distance).Name != "" {
		return false
	}
	return t.Survey(c).Sample(func(text string) bool {
		upper, ok := value.ParseTolerance(text)
		return ok && upper.Under(value.UnknownMark) >= leastPercent && value.Spelt(upper.Unit, value.Distance).Name == ""
	})
}

// warnOfTinyCoils suspects tonnes where a limit without a unit would part the largest order into hundreds of coils.
func (t *Table) warnOfTinyCoils() {
	const heaviestTonnes, manyCoils = 30, 200
	c, weights := t.stated(model.FieldMaxCoil), t.mapped[model.FieldWeight]
	if c == nil || weights == nil || t.EvidentUnit(c).Name != "" {
		return
	}
	if largest := t.Survey(c).Largest; largest < heaviestTonnes && manyCoils*largest < t.Survey(weights).Largest {
		unit := cmp.Or(t.EvidentUnit(weights).Name, "kg")
		t.log.Warn(t.HeaderPlace(c), model.Say("\"{0}\" was read in the unit {1}. If that is wrong, add the unit to the header.", c.Name(), model.Text(unit)))
	}
}
