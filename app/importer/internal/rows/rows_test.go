package rows_test

import (
	"fmt"
	"testing"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/rows"
	"slitplan/app/importer/internal/stagetest"
	"slitplan/solver/model"
)

func sift(t *testing.T, text string) string {
	table := stagetest.Tables(t, "== Stock\nRoll|Width|Weight\n"+text)[model.TableStock][0]
	keys := rows.Keys{ID: table.Columns[0], Width: table.Columns[1], Amount: table.Columns[2]}
	sifted := rows.Sift(table, model.TableStock, keys, nil, new(notice.Log))
	return fmt.Sprint(notice.RowList(sifted.Lines), " / ", notice.RowList(sifted.Totals), " / ", notice.RowList(sifted.Texts))
}

func TestSift(t *testing.T) {
	for text, want := range map[string]string{
		"Hall 1\nC1|900|100\nC2|900|200\nTotal||300\nPrinted today\n": "3-4 / 5 / 2, 6",
		"C1|500|100\nC2|500|100\nC3|1000|200\n":                       "2-4 /  / ",
		"C1|900|100\nC2|?|?\n":                                        "2-3 /  / ",
	} {
		if got := sift(t, text); got != want {
			t.Errorf("%q: got lines / totals / texts %q, want %q", text, got, want)
		}
	}
}
