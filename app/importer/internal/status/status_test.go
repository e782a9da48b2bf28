package status_test

import (
	"testing"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/stagetest"
	"slitplan/app/importer/internal/status"
)

func TestReview(t *testing.T) {
	const withheld, asked, planned = "withheld", "asked", "planned"
	for text, want := range map[string]string{
		"Open": planned, "not started": planned, "Cancelled by customer": withheld, "Shipped": withheld, "not released": withheld,
		"to be shipped": asked, "hold released": asked, "partly delivered": asked, "7": asked,
	} {
		var log notice.Log
		found := stagetest.Tables(t, "== Orders\nOrder|Width|Weight|Status\nA1|90|500|new\nA2|80|500|"+text+"\n")
		set, _ := columns.Settle(found, setting.Choices{}, &log)
		got := planned
		if status.Review(set, &log)[set[0]][3] {
			got = withheld
		} else if len(log.Questions) > 0 {
			got = asked
		}
		if got != want {
			t.Errorf("%q is %s, want %s", text, got, want)
		}
	}
}
