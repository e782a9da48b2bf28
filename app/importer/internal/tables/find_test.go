package tables_test

import (
	"fmt"
	"strings"
	"testing"

	"slitplan/app/importer/internal/stagetest"
	"slitplan/solver/model"
)

func TestFind(t *testing.T) {
	for text, want := range map[string]string{
		"North Works|Monday\n\nRoll|Width|Weight\n|mm|t\nC1|1000|4.2\n":    "A4 Roll, Width mm, Weight t: 1",
		"Roll|Width|Weight\nC1|1000|4200\nRoll|Width|Weight\nC2|900|100\n": "A1 Roll, Width, Weight: 2",
		"Roll|Width|Weight||Order|Width|Weight\nC1|1000|4200||A1|90|50\n||||A2|80|5\n": "A1 Roll, Width, Weight: 1; E1 Order, Width, " +
			"Weight: 2",
	} {
		var got []string
		for _, found := range stagetest.Tables(t, "== Stock\n"+text)[model.TableStock] {
			got = append(got, fmt.Sprintf("%s %s: %d", found.HeaderPlace(nil).Cell, found.HeaderList(), len(found.Rows)))
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
