package shop

import (
	"reflect"
	"testing"

	"slitplan/app/internal/fields"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

func TestEverySuggestionCanBeCutAndGrantsNoShortfall(t *testing.T) {
	for _, kind := range Kinds() {
		p := Suggested(kind)
		rules := p.Job().RulesFor(&model.Roll{})
		if err := model.Validate(p.Job()).Err(); err != nil || p.Objective != model.LeastLost {
			t.Errorf("%s: objective %q, %v", kind, p.Objective, err)
		}
		if rules.EdgeTrim == 0 || rules.MaxStrips == 0 || rules.ShortestRunKg(5000) == 5000 || !rules.Reuses(model.Mm(400)) {
			t.Errorf("%s: the rules are %+v", kind, rules)
		}
		if *p.Tolerance.OverPercent > 10 || p.Tolerance.UnderPercent != 0 {
			t.Errorf("%s: the tolerance is %+v", kind, p.Tolerance)
		}
	}
}

// A field that is added to the job's rules fails here until Completed knows it.
func TestEachRuleOfTheJobBeatsTheProfileAndNoOther(t *testing.T) {
	var english locale.Locale
	ruleFields := fields.Kept(model.TableRules)
	stating := func(field model.Field, job *model.Job, value string) *model.Job {
		value += map[model.Field]string{model.FieldRest: "+", model.FieldDensity: "000"}[field]
		if next, err := WithRule(job, field, value, english); err == nil && fields.KindOf(model.TableRules, field) != fields.Tick {
			return next
		}
		return job
	}
	full := &model.Job{}
	for _, field := range ruleFields {
		full = stating(field, full, "2")
	}
	profile := Profile{}.WithRulesOf(full)
	for _, field := range ruleFields {
		own, want := stating(field, &model.Job{}, "3"), stating(field, profile.Job(), "3")
		if got := profile.Completed(own); !reflect.DeepEqual(Profile{}.WithRulesOf(got), Profile{}.WithRulesOf(want)) {
			t.Errorf("with its own %s the job is %+v", field, got)
		}
	}
}

func TestARefusedValueChangesNothing(t *testing.T) {
	p := Suggested(Paper)
	for field, text := range map[model.Field]string{model.FieldEdgeTrim: "some", model.FieldMaxRuns: "0", model.FieldUnderPercent: "101"} {
		if p.Set(field, text, locale.Locale{}) == nil || !reflect.DeepEqual(p, Suggested(Paper)) {
			t.Errorf("%s took %q", field, text)
		}
	}
}
