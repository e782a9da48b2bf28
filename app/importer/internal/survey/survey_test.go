package survey_test

import (
	"slices"
	"testing"

	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
)

func of(texts ...string) *survey.Survey {
	var cells []sheet.Cell
	for _, text := range texts {
		cells = append(cells, sheet.Cell{Text: text, Kind: sheet.Text})
	}
	return survey.Of(slices.Values(cells), value.UnknownMark)
}

func TestSurvey(t *testing.T) {
	s := of("1.250", "640,5", "-", "0", "-3", "4 t", "soon")
	if s.Filled != 6 || s.Numbers != 5 || s.Zero != 1 || s.Negative != 1 || s.Stated != "t" || s.Mark() != value.Comma || !s.Doubtful {
		t.Errorf("got %+v", s)
	}
	if !s.Numeric() || !of("0.27 x 1000").Sizes() || !of("kg", "t").AnyUnits() || !of("M4", "M5").Words() {
		t.Error("a column was taken for another kind")
	}
}
