package locale_test

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"slitplan/app/locale"
	"slitplan/solver/model"
)

var (
	english  = locale.Locale{}
	german   = locale.Locale{Language: locale.German}
	imperial = locale.Locale{Units: locale.Imperial}
)

func TestNumbersAndUnits(t *testing.T) {
	for _, test := range []struct{ got, want string }{
		{english.Number(1234567.891, 2), "1,234,567.89"},
		{german.Number(-1234.5, 3), "-1.234,5"},
		{english.Number(999.96, 1), "1,000"},
		{english.Number(100, 0), "100"},
		{english.Number(-0.004, 2), "0"},
		{locale.Locale{Region: "fr-FR"}.Number(1234.5, 1), "1\u00a0234,5"},
		{locale.Locale{Language: locale.German, Region: "de-CH"}.Number(1234.5, 1), "1’234.5"},
		{locale.Locale{Region: "ar-EG"}.Number(1234.5, 1), "1,234.5"},
		{locale.Locale{Region: "no such region"}.Number(1234.5, 1), "1,234.5"},
		{english.Percent(0.00625, 3), "0.625%"},
		{german.Percent(0.985, 1), "98,5\u00a0%"},
		{english.Width(model.Mm(49.78)), "49.78"},
		{german.Width(model.Mm(1250.001)), "1250,001"},
		{imperial.Width(model.Mm(60.325)), "2.375"},
		{english.Weight(4200.26), "4,200.3"},
		{english.Weight(0.0012), "0.001"},
		{imperial.Weight(453.59237), "1,000"},
		{imperial.Number(imperial.LengthValue(304.8), 3) + imperial.LengthUnit(), "1,000ft"},
		{english.Number(english.LengthValue(304.8), 3) + english.LengthUnit(), "304.8m"},
	} {
		if test.got != test.want {
			t.Errorf("got %q, want %q", test.got, test.want)
		}
	}
}

func TestInchesGiveTheExactWidthBack(t *testing.T) {
	for width := model.MinWidth; width <= model.MaxWidth; width += 1 + width/1000 {
		inches, err := strconv.ParseFloat(imperial.Width(width), 64)
		if err != nil || model.Mm(inches*locale.MmPerInch) != width {
			t.Fatalf("%v is written as %s in", width, imperial.Width(width))
		}
	}
}

func TestMessagesAreTranslatedThroughAndThrough(t *testing.T) {
	job := &model.Job{Format: model.Format, Rolls: []model.Roll{{ID: "{1} %s", Width: model.Mm(-25.4), WeightKg: math.Pi}}}
	message := model.Validate(job)[0].Placed()
	if got, want := english.Text(message), "Roll {1} %s: the width is -25.4 mm. Enter a value from 0.01 mm to 1000000 mm."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	const start = "Rolle {1} %s: "
	got := locale.Locale{Language: locale.German, Units: locale.Imperial}.Text(message)
	if !strings.HasPrefix(got, start) || !strings.Contains(got, "Breite") || !strings.Contains(got, "-1 in") {
		t.Errorf("got %q", got)
	}
}

func TestATemplateWithoutTranslationStaysEnglish(t *testing.T) {
	got := german.T("untranslated {1} {0} {2}", model.Kg(1234.5), model.Number(0.25))
	if want := "untranslated 0,25 1.234,5 kg {2}"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWhatIsShownForReading(t *testing.T) {
	byLength, inFeet := english.For(&model.Job{ByLength: true}), imperial.For(&model.Job{ByLength: true})
	note := func(kind model.NoteKind, value string) string {
		return german.Note(model.Note{Value: value, Kind: kind})
	}
	for _, test := range []struct{ got, want string }{
		{imperial.ShortWidth(model.Mm(49.78)), "1.96"},
		{imperial.ShortWidth(model.Mm(2.4375 * locale.MmPerInch)), "2.4375"},
		{imperial.ShortWidth(model.Mm(1100)), "43.307"},
		{imperial.ShortWidth(1), "0.00004"},
		{english.ShortWidth(model.Mm(49.785)), "49.785"},
		{english.T("{0} {1}", model.Kg(0.0009), model.Kg(0.001)), "0.0009 kg 0.001 kg"},
		{english.Amount(600, model.Mm(500)), "600\u00a0kg"},
		{byLength.Amount(600, model.Mm(500)), "1,200\u00a0m"},
		{byLength.T("{0}", model.Kg(600)), "600 m²"},
		{inFeet.T("{0}", model.Kg(9.290304)), "100 ft²"},
		{german.T("{0}", model.Date("2026-12-21")), "21.12.2026"},
		{note(model.NoteNumber, "123456.5"), "123456,5"},
		{note(model.NoteDate, "2026-12-21"), "21.12.2026"},
		{note(model.NoteDate, "2026-12-21T06:30:00"), "21.12.2026 06:30"},
		{note(model.NoteNumber, "1767.74063333333"), "1767,741"},
		{note(model.NoteDate, "soon"), "soon"},
		{note("", "1.5"), "1.5"},
		{locale.Tag("522") + locale.Tag("A1"), "#522A1"},
	} {
		if test.got != test.want {
			t.Errorf("got %q, want %q", test.got, test.want)
		}
	}
}
