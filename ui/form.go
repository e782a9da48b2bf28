package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/parts"
)

// ruleForm words the rules as fields. It edits a project's or a shop profile's alike.
type ruleForm struct {
	*Window
	l       locale.Locale // of the numbers in the fields
	text    func(rule model.Field) string
	set     func(rule model.Field, typed string) error
	rules   func() model.Rules
	fields  []*parts.Field
	updates []func() // of the parts that are not fields
}

func (f *ruleForm) showValues() {
	for _, field := range f.fields {
		field.Update()
	}
	for _, update := range f.updates {
		update()
	}
}

func (f *ruleForm) refused() bool { return slices.ContainsFunc(f.fields, (*parts.Field).Refused) }

func (f *ruleForm) dropRefused() {
	for _, field := range f.fields {
		field.Reset()
	}
}

func (f *ruleForm) field(text parts.FieldText, value func() string, accept func(string) error) *fyne.Container {
	field := parts.NewField(text, value, func(typed string) string { return f.refusal(accept(strings.TrimSpace(typed))) })
	f.fields = append(f.fields, field)
	return field.Container
}

// rule returns the field of a rule. Empty says what an empty entry means.
func (f *ruleForm) rule(rule model.Field, name, hint, unit, empty string) *fyne.Container {
	return f.field(parts.FieldText{Name: name, Hint: hint, Unit: unit, Empty: empty},
		func() string { return f.text(rule) },
		func(typed string) error { return f.set(rule, typed) })
}

func (f *ruleForm) knivesSection() fyne.CanvasObject {
	l := f.l
	return parts.Section(l.T("Knives"),
		f.rule(model.FieldEdgeTrim, l.T("Edge trim"), l.T("Cut off each of the two edges."), l.WidthUnit(), "0"),
		f.rule(model.FieldKerf, l.T("Kerf"), l.T("Lost between two strips."), l.WidthUnit(), "0"),
		f.rule(model.FieldMaxStrips, l.T("Strips from one roll"), l.T("The most that your knives allow."), "", l.T("no limit")))
}

func (f *ruleForm) runsSection(more ...fyne.CanvasObject) fyne.CanvasObject {
	l := f.l
	return parts.Section(l.T("Part of a roll"), append([]fyne.CanvasObject{
		f.rule(model.FieldMinRewind, l.T("Rewind from"), l.T("The least that you take off and put back in stock."), l.WeightUnit(),
			l.T("never")),
		f.rule(model.FieldMaxRuns, l.T("Runs on one roll"), l.T("A run is one setting of the knives over some length."), "", "1"),
		f.rule(model.FieldMinRun, l.T("Shortest run"), l.T("The least that is worth setting the knives for."), l.WeightUnit(), l.T("any")),
		f.rule(model.FieldMaxParts, l.T("Parts of one run"), l.T("The most lengths that you part it into, for lighter coils."), "",
			l.T("no limit")),
	}, more...)...)
}

func (f *ruleForm) densityField() fyne.CanvasObject {
	l := f.l
	return f.rule(model.FieldDensity, l.T("Density"), l.T("With a thickness, it gives metres and diameters."), "kg/m³", l.T("unknown"))
}

func (f *ruleForm) toleranceFields() []fyne.CanvasObject {
	l := f.l
	return []fyne.CanvasObject{
		f.rule(model.FieldOverPercent, l.T("Over-delivery"), l.T("For orders with no maximum of their own."), "%", l.T("no limit")),
		f.rule(model.FieldUnderPercent, l.T("Under-delivery"), l.T("An order this much short still counts as served."), "%", "0"),
	}
}

func (f *ruleForm) pricesSection() fyne.CanvasObject {
	l, usual := f.l, model.Prices{}.InForce()
	share := func(rule model.Field, name, hint string, price float64) fyne.CanvasObject {
		return f.rule(rule, name, hint, "×", f.number(price))
	}
	return parts.Section(l.T("What counts as lost"),
		parts.Hint(l.T("Scrap counts in full. Say how much the other losses count beside it: at 0.5, two tonnes are as bad as one of scrap.")),
		share(model.FieldOverPrice, l.T("Too much delivered"), l.T("Beyond an order's weight."), usual.Over),
		share(model.FieldShortPrice, l.T("Too little delivered"), l.T("Within the under-delivery that you allow."), usual.Short),
		share(model.FieldRestPrice, l.T("Rests back to stock"), l.T("They may lie there for long."), usual.Rest),
		share(model.FieldFillerPrice, l.T("Fillers"), l.T("Stock sizes, and orders that are not due yet."), usual.Filler),
		share(model.FieldSubstitutePrice, l.T("Substitutes"), l.T("Another grade than the one ordered."), usual.Substitute),
		f.rule(model.FieldStopPrice, l.T("Each stop"), l.T("A run that ends before its roll does."), l.WeightUnit(),
			l.Weight(usual.StopKg)))
}
