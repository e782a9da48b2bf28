package notice_test

import (
	"testing"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

func TestRowList(t *testing.T) {
	if got := notice.RowList([]sheet.Row{{Number: 3}, {Number: 5}, {Number: 6}, {Number: 7}, {Number: 12}}); got != "3, 5-7, 12" {
		t.Errorf("got %s", got)
	}
}

func TestQuestionNamesItsPlaceAndFlags(t *testing.T) {
	var log notice.Log
	log.Ask(notice.Place{File: "a.xlsx", Sheet: "Stock", Cell: "B3"}, model.Say("Width"),
		notice.Offer(model.Say("Weight"), setting.Setting{Flag: setting.Hidden, Value: "skip"}))
	if got := log.Questions[0].String(); got != "a.xlsx Stock!B3: Width\n  Weight: --hidden skip" {
		t.Errorf("got %q", got)
	}
}
