package columns

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// mapShopColumns maps the columns of the shop rules. Their headers are more particular than the others, and so go first.
func (t *Table) mapShopColumns() {
	for _, c := range t.Columns {
		if c.Verbatim {
			continue
		}
		for _, m := range meaning.ShopMatches(vocabulary.ParseShop(c.Header), t.Kind) {
			if c.Field == "" && t.mapped[m.Field] == nil && !t.decided(m.Field) && t.holdsShop(c, m.Holds) {
				t.Assign(c, m.Field)
				c.Noted = t.wasCarried(c)
			}
		}
	}
	t.findCore()
	if t.Kind == model.TableOrders {
		t.joinAccepts()
	}
	if c := t.mapped[model.FieldOptional]; c != nil && !t.Survey(c).Flags() && t.Survey(c).Numeric() {
		t.Assign(c, fields.Filler)
	}
	for _, field := range []model.Field{fields.Diameter, fields.MinDiameter, fields.MaxDiameter, fields.MinPerWidth, fields.MaxPerWidth} {
		if c := t.mapped[field]; c != nil {
			c.Noted = true // the job keeps only the weights that follow
		}
	}
}

func (t *Table) holdsShop(c *Column, content meaning.Content) bool {
	switch s := t.Survey(c); content {
	case meaning.Dates:
		return s.Sample(func(text string) bool { return fields.DateOf(sheet.Cell{Text: text}, value.DayFirst) != "" }) ||
			slices.ContainsFunc(t.Rows, func(row sheet.Row) bool { return c.At(&row).Kind == sheet.Date })
	case meaning.Names:
		return s.Filled == 0 || s.Verbatim > 0 || !s.Flags() || slices.ContainsFunc(t.Rows, func(row sheet.Row) bool {
			_, isFlag := fields.ParseFlag(c.At(&row).Plain())
			return !isFlag && !fields.IsBlank(c.At(&row))
		})
	case meaning.Spans:
		return s.Numbers < s.Filled && s.Verbatim == 0 && s.Sample(func(text string) bool {
			band, isBand := value.ParseBand(text)
			_, isNumber := value.Parse(text)
			return band.From != nil && band.To != nil || isBand && !isNumber && !c.Has(vocabulary.Min)
		})
	case meaning.LowerSide:
		return !t.upward(c)
	}
	return t.holds(c, content)
}

// wasCarried recognises a note in a workbook of the first release, which wrote every note as text. It must stay a note too.
func (t *Table) wasCarried(c *Column) bool {
	first := []model.Field{model.FieldID, model.FieldWidth, model.FieldWeight}
	ours := t.Sheet.Name == fields.TableName(t.Kind).String() && len(t.Columns) > len(first) &&
		slices.EqualFunc(t.Columns[:len(first)], first, func(c *Column, field model.Field) bool {
			return c.Header == fields.Heading(t.Kind, field, locale.Locale{})
		})
	listed := c.Field == model.FieldOptional || c.Field == model.FieldMachines || c.Field == model.FieldAccepts
	return ours && (!listed || c.Header != fields.Title(c.Field, locale.Locale{})) &&
		slices.ContainsFunc(t.Rows, func(row sheet.Row) bool { return c.At(&row).Kind == sheet.Text && c.At(&row).Format != nil })
}

// findCore takes a bare "ID" beside an outer diameter for the inner one.
func (t *Table) findCore() {
	for _, field := range []model.Field{fields.Diameter, fields.MinDiameter, fields.MaxDiameter} {
		outer := t.mapped[field]
		if outer == nil || t.mapped[model.FieldCore] != nil || t.decided(model.FieldCore) {
			continue
		}
		for _, c := range []*Column{t.Column(outer.Index - 1), t.Column(outer.Index + 1)} {
			if c != nil && c != t.Columns[0] && c.Field == "" && slices.Contains([]string{"id", "coilid"}, vocabulary.Key(c.Header)) &&
				t.Survey(c).Numeric() && t.Survey(c).Largest < t.Survey(outer).Largest {
				t.Assign(c, model.FieldCore)
			}
		}
	}
}

// Declined reports whether the planner has mapped a field to nothing.
func (t *Table) Declined(field model.Field) bool { return t.mapped[field] == nil && t.decided(field) }

// followsRows reports whether a field takes the unit that a column gives each row's weight.
func followsRows(field model.Field) bool {
	return field == model.FieldMaxWeight || field == model.FieldMinWeight || field == fields.Filler
}

// followedShopUnit is followedUnit for the columns of the shop rules.
func (t *Table) followedShopUnit(c *Column) value.Unit {
	weights, imperial := t.mapped[model.FieldWeight], t.EvidentUnit(t.Widths()).Imperial
	switch spec := fields.Of(c.Field); {
	case c.Field == model.FieldUnderPercent && t.mapped[fields.Tolerance] != nil:
		return value.Spelt(t.statedUnit(t.mapped[fields.Tolerance]).Name, value.Share)
	case c.Field == model.FieldWeight || c.Field == model.FieldPrice || c == t.Widths():
	case spec.Dimensions == value.Mass && weights != nil:
		return weights.Meter.Unit
	case spec.Unit == "mm" && t.EvidentUnit(t.Widths()).Name == "in":
		return value.Named("in")
	case spec.Unit == "m" && imperial:
		return value.Named("ft")
	}
	return value.Unit{}
}

// joinAccepts takes "Allowed grades" beside the order's own, and makes one list of "Alternative 1", "Alternative 2" and so on.
func (t *Table) joinAccepts() {
	const grades = vocabulary.Grade | vocabulary.Material
	hasOwn := slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Field == "" && c.Has(grades) && !c.Has(vocabulary.Allowed) })
	var listing []*Column
	for _, c := range t.Columns {
		header := vocabulary.ParseShop(strings.TrimRight(c.Header, " 0123456789"))
		named := slices.ContainsFunc(meaning.ShopMatches(header, t.Kind),
			func(m meaning.Match) bool { return m.Field == model.FieldAccepts })
		allowed := hasOwn && header.Terms == 0 && header.Unknown == 0 && header.Concepts&^grades == vocabulary.Allowed && c.Has(grades)
		if c.Field == model.FieldAccepts || c.Field == "" && !c.Verbatim && (named || allowed) && t.holdsShop(c, meaning.Names) {
			listing = append(listing, c)
		}
	}
	if len(listing) == 0 || t.decided(model.FieldAccepts) {
		return
	}
	cells := map[int]sheet.Cell{}
	for i := range t.Rows {
		var names []string
		for _, c := range listing {
			if cell := c.At(&t.Rows[i]); !fields.IsBlank(cell) {
				names = append(names, cell.Plain())
			}
		}
		if len(listing) > 1 && len(names) > 0 {
			cells[t.Rows[i].Number] = sheet.Cell{Text: strings.Join(names, "; "), Kind: sheet.Text}
		}
	}
	t.Assign(listing[0], model.FieldAccepts)
	t.mend(listing[0], cells)
	for _, c := range listing[1:] {
		c.Used = true
	}
}
