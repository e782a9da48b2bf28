package roles_test

import (
	"testing"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/roles"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/stagetest"
	"slitplan/app/importer/internal/tables"
	"slitplan/solver/model"
)

func TestAssign(t *testing.T) {
	file := stagetest.File(t, "== One\nOrder|Width|Weight\nA1|90|50\n== Two\nCoil|Width|Weight\nC1|900|500\n"+
		"== Three\nGroup|Max. loss\nT1|1\n== Rules\nKerf|1\nTrim|5\n")
	var log notice.Log
	found := roles.Assign([]*tables.File{file}, setting.Choices{}, false, &log)
	for kind, want := range map[model.Table]string{model.TableOrders: "One", model.TableStock: "Two", model.TableGroups: "Three"} {
		if got := found.Tables[kind]; len(got) != 1 || got[0].Label != want {
			t.Errorf("%s: got %v, want the sheet %s", kind, got, want)
		}
	}
	if len(found.Rules) != 2 || found.Rules[0].Field != model.FieldKerf || len(log.Questions)+len(log.Problems) > 0 {
		t.Errorf("got the rules %v and %v", found.Rules, log)
	}
}

func TestAssignAsksWithoutEvidence(t *testing.T) {
	file := stagetest.File(t, "== One\nID|Width|Weight\n1|90|50\n== Two\nID|Width|Weight\n1|900|500\n")
	var log notice.Log
	if found := roles.Assign([]*tables.File{file}, setting.Choices{}, false, &log); len(log.Questions) != 1 {
		t.Errorf("got %v and %v, want one question", found, log)
	}
}
