package lines

import (
	"bytes"
	"cmp"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
)

// sort orders numbers by value, and text as a reader would: C2 before C10.
func (v *View) sort() {
	type key struct {
		number float64
		text   []byte
	}
	column, keys := v.Columns[v.Sorted], make([]key, v.Lines())
	collator, buffer := collate.New(language.Make(string(v.locale.Language)), collate.Numeric, collate.IgnoreCase), &collate.Buffer{}
	for _, line := range v.Rows {
		if keys[line].number = v.value(line, column.Field); column.Kind == grid.Text {
			keys[line].text = collator.KeyFromString(buffer, v.text(line, column))
		}
	}
	slices.SortStableFunc(v.Rows, func(a, b int) int {
		if v.Descending {
			a, b = b, a
		}
		return cmp.Or(cmp.Compare(keys[a].number, keys[b].number), bytes.Compare(keys[a].text, keys[b].text))
	})
}

// value is a field as a number in the job's units: 1 for a tick, and 0 for text.
func (v *View) value(line int, field model.Field) float64 {
	if v.Table == model.TableStock {
		return rollValue(v.job, &v.job.Rolls[line], field)
	}
	return orderValue(&v.job.Orders[line], field)
}

func rollValue(job *model.Job, roll *model.Roll, field model.Field) float64 {
	switch field {
	case model.FieldWidth:
		return roll.Width.Mm()
	case model.FieldWeight:
		return roll.WeightKg
	case model.FieldCount:
		return float64(cmp.Or(roll.Count, 1))
	case model.FieldLoss:
		return roll.LossWKg
	case model.FieldPrice:
		return roll.PricePerKg
	case model.FieldLength:
		return roll.LengthM
	case model.FieldEdgeTrim:
		return job.RulesFor(roll).EdgeTrim.Mm()
	case model.FieldKerf:
		return job.RulesFor(roll).Kerf.Mm()
	case model.FieldMaxStrips:
		return float64(job.RulesFor(roll).MaxStrips)
	}
	return tick(field == model.FieldExcluded && roll.Excluded || field == model.FieldUseFirst && roll.UseFirst)
}

func orderValue(order *model.Order, field model.Field) float64 {
	switch field {
	case model.FieldWidth:
		return order.Width.Mm()
	case model.FieldWeight:
		return order.WeightKg
	case model.FieldMaxWeight:
		return order.MaxWeightKg
	case model.FieldMaxCoil:
		return order.MaxCoilKg
	case model.FieldPriority:
		return float64(order.Priority)
	}
	return tick(field == model.FieldExcluded && order.Excluded)
}

func tick(ticked bool) float64 {
	if ticked {
		return 1
	}
	return 0
}
