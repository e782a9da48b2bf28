package lines_test

import (
	"testing"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/lines"
	"slitplan/app/importer/internal/materials"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/stagetest"
	"slitplan/solver/model"
)

func TestReadKeepsBadRowsAndReportsTheirCells(t *testing.T) {
	var log notice.Log
	set, _ := columns.Settle(stagetest.Tables(t, "== Stock\nRoll|Width|Weight|Kerf\nC1|900|500|2\nC2|wide|500\nC3|900|0\n"+
		"== Orders\nOrder|Width|Weight|Tolerance %\nA1|90|500|10\n"), setting.Choices{}, &log)
	var job model.Job
	loaded := lines.Read(&job, lines.Input{Tables: set, Materials: materials.Settle(set, &job, &log)}, &log)
	if loaded[set[0]] != 2 || *job.Rolls[0].Kerf != model.Mm(2) || job.Rolls[1].Unread[model.FieldWidth] != "wide" {
		t.Errorf("got the rolls %+v", job.Rolls)
	}
	if job.Orders[0].MaxWeightKg != 550 || len(log.Problems) != 1 || log.Problems[0].Place.Cell != "B3" {
		t.Errorf("got %+v and %v", job.Orders, log.Problems)
	}
}
