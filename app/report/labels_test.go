package report_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"slitplan/app/report"
	"slitplan/solver/model"
)

func TestEachCoilAndRestHasALabel(t *testing.T) {
	t.Parallel()
	f := shop(t)
	file, warnings := exportPDF(t, report.Labels, f, english)
	text := file.text(t)
	for part, want := range map[string]int{
		"49.78 mm · 209.1 kg · 2,030 m": 4, "230 mm · 690 kg · 1,450 m": 3, "260 mm · 390 kg": 18, "Part 2 of 2": 9,
		"REST TO STOCK": 2, "100.88 mm · 423.7 kg": 1, "Customer: Nordtrafo": 8, "Heat: H-7731": 8, " of 34": 34, f.Identity: 34 + 5,
	} {
		if got := strings.Count(text, part); got != want {
			t.Errorf("%q appears %d times, want %d", part, got, want)
		}
	}
	if len(warnings) > 0 {
		t.Error(warnings)
	}
}

func TestBarcodesScanFromTheRenderedPage(t *testing.T) {
	t.Parallel()
	codes := []string{"A2/C1/1", "A2/C1/2", "A2/C1/3", "A1/C1/4", "A1/C1/5", "A1/C1/6", "A1/C1/7", "C1-R1"}
	for perSheet, options := range map[int]report.Options{8: english, 6: american} {
		file, _ := exportPDF(t, report.Labels, shop(t), options)
		wantBarcodes(t, file, codes[:perSheet]...)
	}
}

func TestTheLongestBarcodeScans(t *testing.T) {
	t.Parallel()
	const id = "Abc-defgh ijk.lm"
	file, warnings := exportPDF(t, report.Labels, named(t, id), english)
	wantBarcodes(t, file, id+"/"+id+"/1", id+"/"+id+"/2", id+"-R1")
	if len(warnings) > 0 {
		t.Error(warnings)
	}
}

func TestIDsThatCode128CannotHoldGetThePlansCode(t *testing.T) {
	t.Parallel()
	for _, id := range []string{"Сталь", "año", "tab\tbed", strings.Repeat("long", 9)} {
		f := named(t, id)
		file, warnings := exportPDF(t, report.Labels, f, english)
		wantBarcodes(t, file, f.Identity+"/1", f.Identity+"/2", f.Identity+"/3")
		if len(warnings) != 1 {
			t.Fatalf("%q: warnings %v", id, warnings)
		}
		wantAll(t, warnings[0].String(), id, "3 in all")
	}
}

func wantBarcodes(t *testing.T, file pdfFile, want ...string) {
	t.Helper()
	if got := slices.Sorted(slices.Values(file.barcodes(t))); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("scanned %q, want %q", got, want)
	}
}

func TestTooManyLabelsAreRefusedByName(t *testing.T) {
	t.Parallel()
	for want, size := range map[string][2]int{"50,001": {50_001, 1}, "20,000,000,000": {1_000_000, 20_000}} {
		var file bytes.Buffer
		_, err := report.Labels(&file, extreme(t, size[0], size[1]), english)
		var faults model.Faults
		if !errors.As(err, &faults) || file.Len() > 0 {
			t.Fatalf("wrote %d bytes, error %v", file.Len(), err)
		}
		wantAll(t, english.Locale.Text(faults[0].Placed()), "needs "+want+" labels; the limit is 50,000")
	}
}
