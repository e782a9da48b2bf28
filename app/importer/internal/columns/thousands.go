package columns

import (
	"math"
	"slices"
	"strconv"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// reviewThousands asks about single weights and widths that are a thousand times off the others, as tonnes typed among kilograms are.
func (t *Table) reviewThousands() {
	choice, _ := t.settings.Last(setting.Thousands, t.Kind, "")
	for _, c := range []*Column{t.mapped[model.FieldWeight], t.mapped[model.FieldWidth]} {
		if c == nil || c.Units != nil || t.open[c.Field] || t.Reshaped || t.File.Exported() || choice == "keep" {
			continue
		}
		odd, mended := t.offByThousand(c)
		switch {
		case len(odd) == 0:
		case choice == "mend":
			t.mend(c, mended)
			t.log.Warn(t.Place(c, odd[0].Number),
				model.Say("\"{0}\" was scaled by 1,000 in these rows: {1}.", c.Name(), notice.RowList(odd)))
		default:
			t.open[c.Field] = true
			t.log.Ask(t.Place(c, odd[0].Number),
				model.Say("\"{0}\" is about 1,000 times off the other rows in these: {1}. What is meant by {2}?", c.Name(), notice.RowList(odd), notice.Short(c.At(&odd[0]).Plain())),
				notice.Offer(model.Say("It means {0}", model.Text(mended[odd[0].Number].Plain())),
					setting.ForTable(setting.Thousands, t.Kind, "mend")),
				notice.Offer(model.Say("It is right as it stands"), setting.ForTable(setting.Thousands, t.Kind, "keep")))
			return
		}
	}
}

// offByThousand finds the numbers that are absurd in the column's unit, but would lie among the others if scaled.
func (t *Table) offByThousand(c *Column) (odd []sheet.Row, mended map[int]sheet.Cell) {
	const thousand, leeway = 1000, 3
	least, most := 30.0, 100_000.0 // kg
	if c.Field == model.FieldWidth {
		least, most = 3, 20_000 // mm
	}
	numbers := make([]float64, len(t.Rows))
	var usual []float64
	for i := range t.Rows {
		if amount, _ := fields.AmountOf(c.At(&t.Rows[i])); amount.Unit == "" {
			numbers[i] = amount.Under(c.Meter.Decimal) * c.Meter.Unit.Factor
		}
		if numbers[i] >= least && numbers[i] <= most {
			usual = append(usual, numbers[i])
		}
	}
	if len(usual) < 2 {
		return nil, nil
	}
	slices.Sort(usual)
	low, high := usual[len(usual)/10]/leeway, usual[len(usual)*9/10]*leeway
	mended = map[int]sheet.Cell{}
	for i, number := range numbers {
		scaled := number * thousand
		if number > most {
			scaled = number / thousand
		}
		// An order may be for 12 kg, but hardly for 12.345.
		absurd := number > 0 && number < least && (t.Kind == model.TableStock || number != math.Trunc(number)) &&
			number*100 < high/leeway ||
			number > most && number > 30*high
		if absurd && scaled >= low && scaled <= high {
			text := strconv.FormatFloat(fields.Tidy(scaled/c.Meter.Unit.Factor), 'f', -1, 64)
			odd, mended[t.Rows[i].Number] = append(odd, t.Rows[i]), sheet.Cell{Text: text, Kind: sheet.Number, Format: &sheet.Format{}}
		}
	}
	return odd, mended
}
