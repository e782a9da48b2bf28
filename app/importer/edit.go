package importer

import (
	"strconv"
	"strings"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// RollCell writes a field of a roll for editing, in the locale's units. A cell that was not read keeps its text.
func RollCell(roll *model.Roll, field model.Field, l locale.Locale) string {
	return editedText(rollSlot(roll, field), roll.Unread, field, l)
}

// SetRollCell reads typed text into a field. Text that cannot be read goes to Unread, and the error, a Problem, says why.
func SetRollCell(roll *model.Roll, field model.Field, text string, l locale.Locale) error {
	return edit(rollSlot(roll, field), &roll.Unread, field, text, l)
}

// OrderCell is RollCell for an order.
func OrderCell(order *model.Order, field model.Field, l locale.Locale) string {
	return editedText(orderSlot(order, field), order.Unread, field, l)
}

// SetOrderCell is SetRollCell for an order.
func SetOrderCell(order *model.Order, field model.Field, text string, l locale.Locale) error {
	return edit(orderSlot(order, field), &order.Unread, field, text, l)
}

// RuleCell writes one of the four rules for editing; a rule that is not stated is empty.
func RuleCell(rules *model.Rules, field model.Field, l locale.Locale) string {
	return editedText(ruleSlot(rules, field), nil, field, l)
}

// SetRuleCell reads typed text, such as "0-15; 60+" for the rests, into a rule. On an error the rule stays as it was.
func SetRuleCell(rules *model.Rules, field model.Field, text string, l locale.Locale) error {
	edited := *rules
	err := edit(ruleSlot(&edited, field), new(map[model.Field]string), field, text, l)
	if err == nil {
		*rules = edited
	}
	return err
}

// ParseNumber reads a typed number without a unit. The locale decides what 1.250 means. Its error is a Problem.
func ParseNumber(text string, l locale.Locale) (float64, error) {
	amount, ok := value.Parse(text)
	if !ok || amount.Unit != "" || amount.Fraction {
		return 0, Problem{Message: model.Say("\"{0}\" is not a number.", model.Text(sheet.Shorten(text)))}
	}
	return amount.Under(markOf(l)), nil
}

func markOf(l locale.Locale) value.Mark {
	if l.Marks().Decimal == "," {
		return value.Comma
	}
	return value.Point
}

func localMeter(field model.Field, l locale.Locale) meter {
	m := newMeter(field, markOf(l))
	if name, ok := map[string]string{"mm": l.WidthUnit(), "kg": l.WeightUnit(), "m": l.LengthUnit()}[m.unit.Name]; ok {
		m.unit = value.Named(name)
	}
	return m
}

func edit(s slot, unread *map[model.Field]string, field model.Field, text string, l locale.Locale) error {
	cell := sheet.Cell{Text: sheet.Clean(text)}
	if cell.Text != "" {
		cell.Kind = sheet.Text
	}
	if delete(*unread, field); len(*unread) == 0 {
		*unread = nil
	}
	ok := s.store(cell, localMeter(field, l))
	// The job reads a count of 0 as 1, which is not what was typed.
	if ok && (field != model.FieldCount || s.whole == nil || *s.whole != 0 || isBlank(cell)) {
		return nil
	}
	if *unread == nil {
		*unread = map[model.Field]string{}
	}
	(*unread)[field] = cell.Text
	if ok {
		return Problem{Message: model.Say("A count must be at least 1. To do without the roll, exclude it.")}
	}
	return Problem{Message: unreadable(field, cell)}
}

func editedText(s slot, unread map[model.Field]string, field model.Field, l locale.Locale) string {
	if text, ok := unread[field]; ok {
		return text
	}
	switch {
	case s.text != nil:
		return *s.text
	case s.flag != nil && *s.flag:
		return "x"
	case s.number != nil && *s.number != 0:
		return editedNumber(*s.number, localMeter(field, l))
	case s.whole != nil && *s.whole != 0:
		return strconv.Itoa(*s.whole)
	case s.optWhole != nil && *s.optWhole != nil:
		return strconv.Itoa(**s.optWhole)
	case s.width != nil && *s.width != 0:
		return l.Width(*s.width)
	case s.optWidth != nil && *s.optWidth != nil:
		return l.Width(**s.optWidth)
	case s.rests != nil:
		return restsText(*s.rests, l.Width)
	}
	return ""
}

// editedNumber keeps six decimals, so that opening a cell and closing it again changes no weight by a gram.
func editedNumber(number float64, m meter) string {
	perUnit, _, _ := m.convert(value.Exactly(1, ""))
	text := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(number/perUnit, 'f', 6, 64), "0"), ".")
	return strings.Replace(text, ".", string(m.decimal), 1)
}

func restsText(rests []model.Interval, show func(model.Width) string) string {
	parts := make([]string, len(rests))
	for i, rest := range rests {
		if parts[i] = show(rest.Min) + "+"; rest.Max != model.Unbounded {
			parts[i] = show(rest.Min) + "-" + show(rest.Max)
		}
	}
	return strings.Join(parts, "; ")
}
