package lines

import (
	"fmt"
	"strings"
	"testing"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/stagetest"
	"slitplan/solver/model"
)

func TestNotesBeyondTheLimitAreDroppedByColumn(t *testing.T) {
	const stock = "== Stock\nRoll|Width|Weight|Hue|Tint|Rare|Customer\nC1|900|500|a|b|c|North\nC2|900|500|a|b||South\n"
	for most, want := range map[load]string{{7, 100}: "Hue Tint Rare Customer", {5, 100}: "Hue Rare Customer", {7, 30}: "Customer"} {
		var log notice.Log
		set, _ := columns.Settle(stagetest.Tables(t, stock), setting.Choices{}, &log)
		limitNotes(set.Of(model.TableStock), most, &log)
		var kept []string
		for _, note := range newLine(set[0], 0).notes() {
			kept = append(kept, note.Name)
		}
		warned := strings.Contains(fmt.Sprint(log.LeftOut), "Tint")
		if got := strings.Join(kept, " "); got != want || warned == strings.Contains(want, "Tint") {
			t.Errorf("%v: got %s with %v, want %s", most, got, log.LeftOut, want)
		}
	}
}
