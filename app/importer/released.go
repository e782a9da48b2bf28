package importer

import (
	"io"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/jobbook"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// The names in this file were released here. Their work is done in other packages.

// WriteWorkbook writes a job as a workbook that imports again to the same job, but for its locks.
func WriteWorkbook(w io.Writer, job *model.Job) error { return jobbook.Write(w, job) }

// WriteTemplate writes a workbook with an example and short notes, in the locale's language and units.
func WriteTemplate(w io.Writer, l locale.Locale) error { return jobbook.WriteTemplate(w, l, nil) }

// RollCell writes a field of a roll for editing, in the locale's units. A cell that was not read keeps its text.
func RollCell(roll *model.Roll, field model.Field, l locale.Locale) string {
	return fields.Roll(roll).Text(field, l)
}

// SetRollCell reads typed text into a field. Text that cannot be read goes to Unread, and the error, a Problem, says why.
func SetRollCell(roll *model.Roll, field model.Field, text string, l locale.Locale) error {
	return problemUnless(fields.Roll(roll).Type(field, text, l))
}

// OrderCell is RollCell for an order.
func OrderCell(order *model.Order, field model.Field, l locale.Locale) string {
	return fields.Order(order).Text(field, l)
}

// SetOrderCell is SetRollCell for an order.
func SetOrderCell(order *model.Order, field model.Field, text string, l locale.Locale) error {
	return problemUnless(fields.Order(order).Type(field, text, l))
}

// RuleCell writes a rule for editing; a rule that is not stated is empty.
func RuleCell(rules *model.Rules, field model.Field, l locale.Locale) string {
	return fields.Rules(rules).Text(field, l)
}

// SetRuleCell reads typed text, such as "0-15; 60+" for the rests, into a rule. On an error the rule stays as it was.
func SetRuleCell(rules *model.Rules, field model.Field, text string, l locale.Locale) error {
	edited := *rules
	why, ok := fields.Rules(&edited).Type(field, text, l)
	if ok {
		*rules = edited
	}
	return problemUnless(why, ok)
}

// ParseNumber reads a typed number without a unit. The locale decides what 1.250 means. Its error is a Problem.
func ParseNumber(text string, l locale.Locale) (float64, error) {
	number, why, ok := fields.TypedNumber(text, l)
	return number, problemUnless(why, ok)
}

func problemUnless(why model.Message, ok bool) error {
	if ok {
		return nil
	}
	return Problem{Message: why}
}
