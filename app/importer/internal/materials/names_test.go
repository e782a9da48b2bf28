package materials_test

import (
	"strings"
	"testing"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/materials"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/stagetest"
	"slitplan/solver/model"
)

func TestNamesComeFromThePartsThatBothTablesHave(t *testing.T) {
	var log notice.Log
	set, _ := columns.Settle(stagetest.Tables(t, "== Stock\nRoll|Width|Weight|Mill|Grade|Thickness\nC1|900|500|North|M4|0.27\n"+
		"== Orders\nOrder|Width|Weight|Grade|Thickness\nA1|90|500|m 4|0,270\n"), setting.Choices{}, &log)
	names := materials.Settle(set, &model.Job{}, &log)
	for _, table := range set {
		if got := names.Of(columns.Row{Table: table, Row: &table.Rows[0]}).Text; got != "M4 0.27" {
			t.Errorf("%s: got %q", table.Kind, got)
		}
	}
	if len(log.Warnings) != 1 || !strings.Contains(log.Warnings[0].Message.String(), "Mill") {
		t.Errorf("got %v, want a warning of the mill", log.Warnings)
	}
}
