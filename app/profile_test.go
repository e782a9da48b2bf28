package app

import (
	"testing"

	"slitplan/app/figures"
	"slitplan/app/shop"
	"slitplan/solver/model"
)

func TestNewProjectsTakeTheProfileWhichOutlivesTheProgram(t *testing.T) {
	first := newBench(t, Config{})
	if first.NewProject(); first.Profile() != nil || first.Job().Rules.EdgeTrim != nil {
		t.Errorf("without a profile the job is %+v", first.Job())
	}
	profile := shop.Suggested(shop.ServiceCentre)
	first.must(profile.Set(model.FieldEdgeTrim, "7", first.Locale()))
	first.must(first.SetProfile(profile))
	b := newBench(t, Config{Folder: first.config.Folder})
	b.NewProject()
	equal(t, "the new project", profile, b.ProfileOfProject())
	if b.Unsaved() || b.RuleText(model.FieldEdgeTrim) != "7" || b.Settings().Objective != model.LeastLost {
		t.Errorf("the job is %+v", b.Job())
	}
}

func TestRulesForAllOrdersSurviveNewOrdersAndStampNone(t *testing.T) {
	b := withSmallJob(t, Config{})
	profile := shop.Suggested(shop.Transformer)
	profile.Machines, profile.Substitutes = []model.Machine{{ID: "Light"}}, []model.Substitute{{Grade: "M4", StandIn: "M0H"}}
	b.ApplyProfile(profile)
	b.set(model.TableOrders, 0, model.FieldMaxWeight, "2000")
	b.must(b.SetOverDelivery(OverDelivery{Limited: true, Percent: 12.5}))
	equal(t, "caps", [2]float64{2000, 0}, [2]float64{b.Job().Orders[0].MaxWeightKg, b.Job().Orders[1].MaxWeightKg})
	equal(t, "the allowance", OverDelivery{Limited: true, Percent: 12.5, ByOrder: true}, b.OverDelivery())
	before := b.ProfileOfProject()
	sheets := b.NewImport(true)
	sheets.AddText("Order\tWidth (mm)\tWeight (kg)\tMaterial\nN\t100\t800\tM4 0.27\n", model.TableOrders)
	b.read(sheets).Accept()
	equal(t, "the rules", before, b.ProfileOfProject())
	if order := b.Job().Effective().Orders[0]; order.MaxWeightKg != 900 || !order.Takes("M0H 0.27") {
		t.Errorf("the new order is %+v", order)
	}
	if b.SetOverDelivery(OverDelivery{Limited: true, Percent: -1}) == nil {
		t.Error("a negative percentage was taken")
	}
}

func TestACureIsOneChange(t *testing.T) {
	b := withSmallPlan(t)
	b.must(b.ApplyCure(figures.Cure{Objective: model.LeastLost, MinRunKg: 150, MinRewindKg: 200}))
	if b.RuleText(model.FieldMinRewind) != "200" || b.Settings().Objective != model.LeastLost {
		t.Errorf("the rules are %+v", b.Job().Rules)
	}
	equal(t, "the tables", []model.Table{model.TableRules}, b.Undo())
	equal(t, "the job", smallJob(), b.Job())
}
