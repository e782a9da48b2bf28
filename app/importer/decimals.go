package importer

import (
	"maps"
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// measures returns the mapped columns that hold numbers.
func (t *table) measures() []*column {
	return slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool {
		return fields.Of(c.field).Dimensions == 0 && c.field != model.FieldCount
	})
}

// isSmall reports whether a column cannot hold thousands in any of its units, so that its 1.250 is one and a quarter.
func (t *table) isSmall(c *column) bool {
	spellings := maps.Clone(t.survey(c).units)
	if c.units != nil {
		for i := range t.rows {
			spellings[c.units.at(&t.rows[i]).Text] = true
		}
	} else if t.survey(c).bare > 0 || len(spellings) == 0 {
		spellings[t.statedUnit(c).Name] = true
	}
	for spelling := range spellings {
		if !isSmallIn(t.kind, c.field, value.Spelt(spelling, fields.Of(c.field).Dimensions)) {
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
	case fields.Thickness:
		return unit.Name != "µm"
	case fields.Density:
		return unit.Name == "g/cm³"
	case fields.SpecificWeight:
		return unit.Name == "kg/m²"
	}
	return slices.Contains([]model.Field{model.FieldLoss, model.FieldMaxLoss, model.FieldEdgeTrim, model.FieldKerf}, field)
}

// doubt returns the first number of a column that could be read two ways.
func (t *table) doubt(c *column) (*sheet.Row, value.Amount) {
	for i := range t.rows {
		cell := c.at(&t.rows[i])
		if cell.Kind != sheet.Text || !strings.ContainsAny(cell.Text, ".,．，") {
			continue
		}
		amounts, _ := value.ParseSize(cell.Text)
		switch {
		case c.field == model.FieldRest:
			ranges, _ := value.ParseRanges(cell.Text)
			amounts = value.Ends(ranges)
		case amounts != nil:
			amounts = amounts[1:]
		case c.field == model.FieldPrice:
			cell.Text = fields.WithoutCurrency(cell.Text)
			fallthrough
		default:
			amount, _ := value.Parse(cell.Text)
			amounts = []value.Amount{amount}
		}
		if j := slices.IndexFunc(amounts, func(a value.Amount) bool { return a.Doubt != value.UnknownMark }); j >= 0 {
			return &t.rows[i], amounts[j]
		}
	}
	return nil, value.Amount{}
}

// fileMark returns the decimal mark that all the typed numbers of a file agree on.
func (r *run) fileMark(source *Source) value.Mark {
	proves := map[value.Mark]bool{}
	for _, t := range r.all() {
		if t.input.Source != source {
			continue
		}
		for _, c := range t.columns {
			s := t.survey(c)
			switch measure := fields.Of(c.field).Dimensions != 0; {
			case measure && t.isSmall(c) && len(s.proves) == 0:
				if row, amount := t.doubt(c); row != nil {
					proves[amount.Doubt] = true
				}
			case measure, c.field == "" && s.numbers == s.filled && s.mark() == value.Comma:
				maps.Copy(proves, s.proves)
			}
		}
	}
	return onlyMark(proves)
}

// settleDecimals decides what 1.250 means in each column: by the planner's word, the column, or the file.
func (r *run) settleDecimals(t *table) {
	choice, _ := r.settings.last(flagDecimal, t.kind, "")
	asked := false
	for _, c := range t.measures() {
		row, amount := t.doubt(c)
		if row == nil {
			continue
		}
		s := t.survey(c)
		mark := map[string]value.Mark{"point": value.Point, "comma": value.Comma}[choice]
		switch {
		case t.isSmall(c):
			continue
		case mark != value.UnknownMark:
		case len(s.proves) > 0:
			mark = s.mark()
		default:
			// Beside 640 and 800, a file's decimal point is not enough to make 1.250 a hundred times smaller.
			if mark = r.fileMark(t.input.Source); mark == amount.Doubt && s.hundreds && s.stated == "" {
				mark = value.UnknownMark
			}
		}
		c.meter.Decimal, c.surveyed = mark, nil
		if mark != value.UnknownMark {
			continue
		}
		if t.open[c.field] = true; !asked {
			asked = true
			r.ask(t.place(c, row.Number), model.Say("\"{0}\" is ambiguous: its mark may part decimals or thousands. Which is the decimal mark?", model.Text(sheet.Shorten(c.at(row).Text))),
				answer(model.Say("The point, so this is {0}", model.Number(amount.Under(value.Point))), Setting{flagDecimal, string(t.kind) + "=point"}),
				answer(model.Say("The comma, so this is {0}", model.Number(amount.Under(value.Comma))), Setting{flagDecimal, string(t.kind) + "=comma"}))
		}
	}
}
