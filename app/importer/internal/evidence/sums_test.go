package evidence_test

import (
	"slices"
	"testing"

	"slitplan/app/importer/internal/evidence"
)

type series = evidence.Series

func TestParts(t *testing.T) {
	whole := series{1900, 850, 600}
	for _, c := range []struct {
		name       string
		candidates []series
		want       []int
	}{
		{"two of three", []series{{1500, 0, 600}, {508, 508, 508}, {400, 850, 0}}, []int{0, 2}},
		{"stopped at 0", []series{{1500, 0, 620}, {400, 850, 0}}, []int{0, 1}},
		{"a copy and a trifle", []series{{1900, 850, 600}, {1, 1, 1}}, nil},
		{"unrelated", []series{{1500, 0, 600}, {300, 850, 0}}, nil},
	} {
		if got := evidence.Parts(whole, c.candidates); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestProductNeedsACountAboveOne(t *testing.T) {
	if !evidence.IsProduct(series{1.9, 0.85}, series{4, 2}, series{475, 425}) || evidence.IsProduct(series{475}, series{1}, series{475}) {
		t.Error("a product in tonnes must be found, and a copy must not")
	}
}
