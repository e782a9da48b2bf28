package columns

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// measures returns the mapped columns that hold numbers.
func (t *Table) measures() []*Column {
	return slices.DeleteFunc(slices.Clone(t.Columns), func(c *Column) bool {
		return fields.Of(c.Field).Dimensions == 0 && c.Field != model.FieldCount
	})
}

// isSmall reports whether a column cannot hold thousands in any of its units, so that its 1.250 is one and a quarter.
func (t *Table) isSmall(c *Column) bool {
	spellings := maps.Clone(t.Survey(c).Units)
	if c.Units != nil {
		for i := range t.Rows {
			spellings[c.Units.At(&t.Rows[i]).Text] = true
		}
	} else if t.Survey(c).Bare > 0 || len(spellings) == 0 {
		spellings[t.statedUnit(c).Name] = true
	}
	for spelling := range spellings {
		if !isSmallIn(t.Kind, c.Field, value.Spelt(spelling, fields.Of(c.Field).Dimensions)) {
			return false
		}
	}
	return true
}

func isSmallIn(kind model.Table, field model.Field, unit value.Unit) bool {
	switch field {
	case model.FieldWidth, fields.Size, model.FieldRest:
		return unit.Factor > value.Named("cm").Factor
	case model.FieldWeight:
		return kind == model.TableStock && unit.Factor >= value.Named("short ton").Factor
	case model.FieldThickness:
		return unit.Name != "µm"
	case model.FieldDensity:
		return unit.Name == "g/cm³"
	case fields.SpecificWeight:
		return unit.Name == "kg/m²"
	}
	return slices.Contains([]model.Field{model.FieldLoss, model.FieldMaxLoss, model.FieldEdgeTrim, model.FieldKerf}, field)
}

// doubt returns the first number of a column that could be read two ways.
func (t *Table) doubt(c *Column) (*sheet.Row, value.Amount) {
	for i := range t.Rows {
		cell := c.At(&t.Rows[i])
		if cell.Kind != sheet.Text || !strings.ContainsAny(cell.Text, ".,．，") {
			continue
		}
		amounts, _ := value.ParseSize(cell.Text)
		switch {
		case c.Field == model.FieldRest:
			ranges, _ := value.ParseRanges(cell.Text)
			amounts = value.Ends(ranges)
		case amounts != nil:
			amounts = amounts[1:]
		case c.Field == model.FieldPrice:
			cell.Text = fields.WithoutCurrency(cell.Text)
			fallthrough
		default:
			amount, _ := value.Parse(cell.Text)
			amounts = []value.Amount{amount}
		}
		if j := slices.IndexFunc(amounts, func(a value.Amount) bool { return a.Doubt != value.UnknownMark }); j >= 0 {
			return &t.Rows[i], amounts[j]
		}
	}
	return nil, value.Amount{}
}

// fileMark returns the decimal mark that all the typed numbers of a file agree on.
func (set Set) fileMark(book *sheet.Book) value.Mark {
	proves := map[value.Mark]bool{}
	for _, t := range set {
		if t.File.Book != book {
			continue
		}
		for _, c := range t.Columns {
			s := t.Survey(c)
			switch measure := fields.Of(c.Field).Dimensions != 0; {
			case measure && t.isSmall(c) && len(s.Proves) == 0:
				if row, amount := t.doubt(c); row != nil {
					proves[amount.Doubt] = true
				}
			case measure, c.Field == "" && s.Numbers == s.Filled && s.Mark() == value.Comma:
				maps.Copy(proves, s.Proves)
			}
		}
	}
	return survey.OnlyMark(proves)
}

// settleDecimals decides what 1.250 means in each column: by the planner's word, the column, or the file.
func (t *Table) settleDecimals() {
	choice, _ := t.settings.Last(setting.Decimal, t.Kind, "")
	asked := false
	for _, c := range t.measures() {
		row, amount := t.doubt(c)
		if row == nil {
			continue
		}
		s := t.Survey(c)
		mark := map[string]value.Mark{"point": value.Point, "comma": value.Comma}[choice]
		switch {
		case t.isSmall(c):
			continue
		case mark != value.UnknownMark:
		case len(s.Proves) > 0:
			mark = s.Mark()
		default:
			// Beside 640 and 800, a file's decimal point is not enough to make 1.250 a hundred times smaller.
			if mark = t.set.fileMark(t.File.Book); mark == amount.Doubt && s.Hundreds && s.Stated == "" {
				mark = value.UnknownMark
			}
		}
		c.Meter.Decimal, c.surveyed = mark, nil
		if mark != value.UnknownMark {
			continue
		}
		if t.open[c.Field] = true; !asked {
			asked = true
			t.log.Ask(t.Place(c, row.Number), model.Say("\"{0}\" is ambiguous: its mark may part decimals or thousands. Which is the decimal mark?", notice.Short(c.At(row).Text)),
				notice.Offer(model.Say("The point, so this is {0}", model.Number(amount.Under(value.Point))),
					setting.Setting{Flag: setting.Decimal, Value: string(t.Kind) + "=point"}),
				notice.Offer(model.Say("The comma, so this is {0}", model.Number(amount.Under(value.Comma))),
					setting.Setting{Flag: setting.Decimal, Value: string(t.Kind) + "=comma"}))
		}
	}
}

// MarkOf returns the decimal mark of a column that is carried along: its own, or else that of the table's weights or widths.
func (t *Table) MarkOf(c *Column) value.Mark {
	for _, c := range []*Column{c, t.mapped[model.FieldWeight], t.Widths()} {
		if c != nil {
			if mark := cmp.Or(c.Meter.Decimal, t.Survey(c).Mark()); mark != value.UnknownMark {
				return mark
			}
		}
	}
	return value.UnknownMark
}
