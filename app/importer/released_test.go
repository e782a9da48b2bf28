package importer_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/app/importer"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

func TestEditingARoll(t *testing.T) {
	english, german, imperial := locale.Locale{}, locale.Locale{Language: locale.German}, locale.Locale{Units: locale.Imperial}
	for _, c := range []struct {
		l            locale.Locale
		field        model.Field
		typed, shown string
		want         model.Roll
	}{
		{english, model.FieldWidth, "1.250", "1.25", model.Roll{Width: 1250}},
		{german, model.FieldWidth, "1.250", "1250", model.Roll{Width: 1250_000}},
		{german, model.FieldWidth, "49.78", "49,78", model.Roll{Width: 49_780}},
		{imperial, model.FieldWidth, "6 1/2", "6.5", model.Roll{Width: 165_100}},
		{imperial, model.FieldWidth, "254 mm", "10", model.Roll{Width: 254_000}},
		{german, model.FieldWeight, "4,2 t", "4200", model.Roll{WeightKg: 4200}},
		{imperial, model.FieldWeight, "1,000", "1000", model.Roll{WeightKg: 453.59237}},
		{imperial, model.FieldLength, "1000", "1000", model.Roll{LengthM: 304.8}},
		{english, model.FieldCount, "", "", model.Roll{}},
		{english, model.FieldEdgeTrim, "0", "0", model.Roll{Rules: model.Rules{EdgeTrim: new(model.Width(0))}}},
		{german, model.FieldRest, "bis 7,5 oder ab 60", "0-7,5; 60+",
			model.Roll{Rules: model.Rules{Rest: []model.Interval{{Max: 7500}, {Min: 60_000, Max: model.Unbounded}}}}},
		{german, model.FieldUseFirst, "ja", "x", model.Roll{UseFirst: true}},
		{english, model.FieldID, " 007 ", "007", model.Roll{ID: "007"}},
		{english, model.FieldWeight, "heavy", "heavy", model.Roll{Unread: map[model.Field]string{model.FieldWeight: "heavy"}}},
		{english, model.FieldCount, "0", "0", model.Roll{Unread: map[model.Field]string{model.FieldCount: "0"}}},
	} {
		roll := model.Roll{Unread: map[model.Field]string{c.field: "earlier"}}
		err := importer.SetRollCell(&roll, c.field, c.typed, c.l)
		if shown := importer.RollCell(&roll, c.field, c.l); !cmp.Equal(roll, c.want) || shown != c.shown ||
			(err != nil) != (c.want.Unread != nil) {
			t.Errorf("%q as %s gives %+v, shown as %q; %v", c.typed, c.field, roll, shown, err)
		}
	}
}

func TestEditingOrdersAndRules(t *testing.T) {
	var l locale.Locale
	var order model.Order
	if err := importer.SetOrderCell(&order, model.FieldMaxCoil, "1.5 t", l); err != nil ||
		importer.OrderCell(&order, model.FieldMaxCoil, l) != "1500" {
		t.Errorf("got %+v; %v", order, err)
	}
	rules := model.Rules{Kerf: new(model.Mm(2))}
	checkRefusal(t, importer.SetRuleCell(&rules, model.FieldKerf, "thin", l), `"thin" cannot be read as "Kerf"`)
	if got := importer.RuleCell(&rules, model.FieldKerf, l); got != "2" {
		t.Errorf("a refused text changed the kerf to %q", got)
	}
	if err := importer.SetRuleCell(&rules, model.FieldKerf, "", l); err != nil || rules.Kerf != nil {
		t.Errorf("an empty text left the kerf %v; %v", rules.Kerf, err)
	}
	if number, err := importer.ParseNumber("1,250", l); number != 1250 || err != nil {
		t.Errorf("got %v; %v", number, err)
	}
}

func TestSplitCells(t *testing.T) {
	if diff := cmp.Diff([][]string{{"a", "", "b\nc"}, {"48\"", ""}}, importer.SplitCells("a\t\t\"b\nc\"\r\n48\"\t\r\n")); diff != "" {
		t.Error(diff)
	}
}
