package report_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"slitplan/app/figures"
	"slitplan/app/report"
	"slitplan/solver/model"
)

var pdfExporters = map[string]exporter{"PDF": report.PDF, "Labels": report.Labels}

func TestTheSamePlanAndDayGiveTheSameBytes(t *testing.T) {
	t.Parallel()
	for name, write := range pdfExporters {
		build := func(date time.Time) []byte {
			data, _ := export(t, write, named(t, "Việt Сталь 硅钢"), report.Options{Date: date})
			return data
		}
		first := build(day)
		if !bytes.Equal(first, build(day.Add(3*time.Hour))) {
			t.Errorf("%s differs between runs", name)
		}
	}
}

func TestScriptsPrintInEmbeddedFonts(t *testing.T) {
	t.Parallel()
	const text = `Việt Đẵng İğşı Χάλυβας Сталь Їж (a\b) {nb} {0} %d`
	file, warnings := exportPDF(t, report.PDF, named(t, text), english)
	wantAll(t, file.pages(t)[0], text)
	if len(warnings) > 0 {
		t.Error(warnings)
	}
	if fonts := run(t, "pdffonts", string(file)); strings.Count(fonts, "Identity-H       yes") != 2 || strings.Count(fonts, "\n") != 4 {
		t.Errorf("want two embedded fonts, got:\n%s", fonts)
	}
}

func TestUnprintableCharactersAreNamed(t *testing.T) {
	t.Parallel()
	for name, write := range pdfExporters {
		file, warnings := exportPDF(t, write, named(t, "ok😀 שם"), english)
		wantAll(t, file.text(t), "ok□ □□")
		if len(warnings) == 0 {
			t.Fatalf("%s gives no warning", name)
		}
		wantAll(t, warnings[len(warnings)-1].String(), "😀", "ש")
	}
}

func TestNoTextCrashesAnExport(t *testing.T) {
	t.Parallel()
	var everyKind strings.Builder
	for r := rune(1); everyKind.Len() < 900; r += r/20 + 1 {
		everyKind.WriteRune(r)
	}
	for _, text := range []string{"\u0301👩\u200d👧🏳\ufe0f \x00\a\r\n\x7f \xff\xed\xa0\x80 \uffff\ufeff\u202e", everyKind.String()} {
		for name, write := range exporters {
			if data, _ := export(t, write, named(t, text), english); len(data) == 0 {
				t.Errorf("%s wrote nothing for %q", name, text)
			}
		}
	}
}

func TestNoTextOverlapsOrLeavesThePage(t *testing.T) {
	t.Parallel()
	plans := map[string]*figures.Figures{
		"partial": partial(t), "plant": plant(t), "narrow": oneLayout(t, 2, 30, 8.01), "long": named(t, strings.Repeat("W", 990)),
	}
	germanInches := report.Options{Locale: german.Locale, Paper: report.Letter}
	germanInches.Locale.Units = american.Locale.Units
	for name, f := range plans {
		for kind, write := range pdfExporters {
			file, _ := exportPDF(t, write, f, germanInches)
			for i, page := range file.words(t) {
				if fault := page.crowding(); fault != "" {
					t.Errorf("%s of %s, page %d: %s", kind, name, i+1, fault)
				}
			}
		}
	}
}

func (p page) crowding() string {
	const margin, slack = 15, 1.5 // points; a word's box is taller than its letters
	for i, a := range p.Words {
		if a.Left < margin || a.Top < margin || a.Right > p.Width-margin || a.Bottom > p.Height-margin {
			return fmt.Sprintf("%v is off the page", a)
		}
		for _, b := range p.Words[:i] {
			if min(a.Right, b.Right)-max(a.Left, b.Left) > slack && min(a.Bottom, b.Bottom)-max(a.Top, b.Top) > slack {
				return fmt.Sprintf("%v overlaps %v", a, b)
			}
		}
	}
	return ""
}

func TestPlansWithoutCuts(t *testing.T) {
	t.Parallel()
	job, _ := shopJob()
	for _, f := range []*figures.Figures{measure(t, job, nil), measure(t, &model.Job{}, nil)} {
		for _, write := range pdfExporters {
			file, _ := exportPDF(t, write, f, english)
			wantAll(t, file.text(t), "This plan cuts no roll")
		}
		book := exportWorkbook(t, f, english)
		if cuts, stock := book.table("Cutting plan"), book.table("Stock after"); len(cuts) != 0 || len(stock) != len(f.Job.Rolls) {
			t.Errorf("cuts %v, stock %v", cuts, stock)
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("the disk is full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsReported(t *testing.T) {
	t.Parallel()
	for name, write := range exporters {
		if _, err := write(fullDisk{}, shop(t), english); !errors.Is(err, errFull) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// BenchmarkExport shows linear growth as a steady time per cut. Each cut has a layout of its own and seven labels.
func BenchmarkExport(b *testing.B) {
	for _, name := range []string{"PDF", "Labels", "Workbook"} {
		for _, cuts := range []int{500, 2000, 7000} {
			b.Run(fmt.Sprintf("%s/%d", name, cuts), func(b *testing.B) {
				f := manyCuts(b, cuts)
				b.ReportAllocs()
				for b.Loop() {
					if _, err := exporters[name](io.Discard, f, english); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N*cuts), "ms/cut")
			})
		}
	}
}
