package notice_test

import (
	"testing"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

func TestRowList(t *testing.T) {
	if got := notice.RowList([]sheet.Row{{Number: 3}, {Number: 5}, {Number: 6}, {Number: 7}, {Number: 12}}); got != "3, 5-7, 12" {
		t.Errorf("got %s", got)
	}
}

func TestOnlyEvidenceMakesAQuestion(t *testing.T) {
	var log notice.Log
	log.Raise(true, notice.Place{Cell: "B3"}, model.Say("Width"))
	log.Raise(false, notice.Place{Cell: "C3"}, model.Say("Weight"))
	if len(log.Questions) != 1 || len(log.Doubts) != 1 || log.Doubts[0].Place.Cell != "C3" {
		t.Errorf("got %+v", log)
	}
}
