package columns_test

import (
	"slices"
	"testing"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/stagetest"
	"slitplan/solver/model"
)

func TestSettle(t *testing.T) {
	found := stagetest.Tables(t, "== Stock\nCoil|Breite (cm)|Brutto|Netto (t)|Hue\nC1|100|4,25|4,2|red\nSumme|||4,2\n")
	set, _ := columns.Settle(found, setting.Choices{}, new(notice.Log))
	var got []string
	for _, c := range set[0].Columns {
		got = append(got, string(c.Field)+c.Meter.Unit.Name)
	}
	if want := []string{"id", "widthcm", "", "weightt", ""}; !slices.Equal(got, want) || len(set[0].Rows) != 1 {
		t.Errorf("got %q in %d rows, want %q in one", got, len(set[0].Rows), want)
	}
}

func TestAFieldWaitsForItsAnswer(t *testing.T) {
	found := stagetest.Tables(t, "== Stock\nCoil|Width|Weight\nC1|1000|4.2\n")
	for _, flags := range []setting.List{nil, {setting.ForField(setting.Unit, model.TableStock, model.FieldWeight, "t")}} {
		var log notice.Log
		set, _ := columns.Settle(found, setting.Choices{Flags: flags}, &log)
		if open := flags == nil; set[0].Waits(model.FieldWeight) != open || len(log.Questions) > 0 != open {
			t.Errorf("with %v: got %v", flags, log.Questions)
		}
	}
}
