package importer

import (
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// slot points to where a roll, an order or the rules keep a field. Exactly one of its pointers is set.
type slot struct {
	text     *string
	flag     *bool
	number   *float64
	whole    *int
	width    *model.Width
	optWidth **model.Width
	optWhole **int
	rests    *[]model.Interval
}

func ruleSlot(rules *model.Rules, field model.Field) slot {
	switch field {
	case model.FieldEdgeTrim:
		return slot{optWidth: &rules.EdgeTrim}
	case model.FieldKerf:
		return slot{optWidth: &rules.Kerf}
	case model.FieldMaxStrips:
		return slot{optWhole: &rules.MaxStrips}
	case model.FieldRest:
		return slot{rests: &rules.Rest}
	}
	return slot{}
}

func rollSlot(roll *model.Roll, field model.Field) slot {
	switch field {
	case model.FieldID:
		return slot{text: &roll.ID}
	case model.FieldWidth:
		return slot{width: &roll.Width}
	case model.FieldWeight:
		return slot{number: &roll.WeightKg}
	case model.FieldCount:
		return slot{whole: &roll.Count}
	case model.FieldMaterial:
		return slot{text: &roll.Material}
	case model.FieldLoss:
		return slot{number: &roll.LossWKg}
	case model.FieldLength:
		return slot{number: &roll.LengthM}
	case model.FieldPrice:
		return slot{number: &roll.PricePerKg}
	case model.FieldLocation:
		return slot{text: &roll.Location}
	case model.FieldUseFirst:
		return slot{flag: &roll.UseFirst}
	case model.FieldExcluded:
		return slot{flag: &roll.Excluded}
	}
	return ruleSlot(&roll.Rules, field)
}

func orderSlot(order *model.Order, field model.Field) slot {
	switch field {
	case model.FieldID:
		return slot{text: &order.ID}
	case model.FieldWidth:
		return slot{width: &order.Width}
	case model.FieldWeight:
		return slot{number: &order.WeightKg}
	case model.FieldMaxWeight:
		return slot{number: &order.MaxWeightKg}
	case model.FieldMaterial:
		return slot{text: &order.Material}
	case model.FieldGroup:
		return slot{text: &order.Group}
	case model.FieldPriority:
		return slot{whole: &order.Priority}
	case model.FieldMaxCoil:
		return slot{number: &order.MaxCoilKg}
	case model.FieldExcluded:
		return slot{flag: &order.Excluded}
	}
	return slot{}
}

// store reads a cell into the slot, and reports whether it could. A blank or unreadable cell leaves the zero value.
func (s slot) store(cell sheet.Cell, m meter) bool {
	if s.text != nil {
		*s.text = cell.Plain()
		return true
	}
	blank := isBlank(cell)
	usable := !blank && cell.Kind != sheet.Verbatim
	var ok bool
	switch {
	case s.flag != nil:
		set, isFlag := parseFlag(cell.Text)
		ok = keep(s.flag, set, usable && isFlag)
	case s.whole != nil && m.field == model.FieldPriority:
		priority, isPriority := parsePriority(cell.Plain())
		ok = keep(s.whole, priority, usable && isPriority)
	case s.whole != nil, s.optWhole != nil:
		whole, isWhole := m.whole(cell)
		ok = usable && isWhole
		keep(s.whole, whole, ok)
		keep(s.optWhole, &whole, ok)
	case s.rests != nil:
		rests, areRests := m.rests(cell)
		ok = keep(s.rests, rests, usable && areRests)
	default:
		number, _, isNumber := m.read(cell)
		ok = usable && isNumber
		keep(s.number, number, ok)
		keep(s.width, model.Mm(number), ok)
		if s.optWidth != nil {
			keep(s.optWidth, new(model.Mm(number)), ok)
		}
	}
	return ok || blank
}

func keep[T any](into *T, read T, ok bool) bool {
	if !ok {
		var zero T
		read = zero
	}
	if into != nil {
		*into = read
	}
	return ok
}
