package report_test

import (
	"bytes"
	"encoding/xml"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/app/report"
	"slitplan/solver/model"
)

type exporter func(io.Writer, *figures.Figures, report.Options) ([]model.Message, error)

var (
	exporters = map[string]exporter{"PDF": report.PDF, "Labels": report.Labels, "Workbook": report.Workbook}
	english   = report.Options{Date: day}
	german    = report.Options{Date: day, Locale: locale.Locale{Language: locale.German}}
	american  = report.Options{Date: day, Locale: locale.Locale{Units: locale.Imperial}, Paper: report.Letter}
)

func export(t *testing.T, write exporter, f *figures.Figures, options report.Options) ([]byte, []model.Message) {
	t.Helper()
	var file bytes.Buffer
	warnings, err := write(&file, f, options)
	if err != nil {
		t.Fatal(err)
	}
	return file.Bytes(), warnings
}

// pdfFile is the path of an exported PDF.
type pdfFile string

func exportPDF(t *testing.T, write exporter, f *figures.Figures, options report.Options) (pdfFile, []model.Message) {
	t.Helper()
	data, warnings := export(t, write, f, options)
	path := filepath.Join(t.TempDir(), "plan.pdf")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return pdfFile(path), warnings
}

// run skips the test where the tool is missing; make test installs them all.
func run(t *testing.T, tool string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		t.Skipf("%s is not installed", tool)
	}
	var complaints bytes.Buffer
	command := exec.Command(tool, args...)
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil || strings.Contains(complaints.String(), "Syntax") {
		t.Fatalf("%s: %v: %s", tool, err, &complaints)
	}
	return string(output)
}

// pages returns each page's text, line by line, with single spaces between the words.
func (file pdfFile) pages(t *testing.T) []string {
	t.Helper()
	pages := strings.Split(strings.TrimSuffix(run(t, "pdftotext", "-layout", string(file), "-"), "\f"), "\f")
	for i, page := range pages {
		var lines []string
		for line := range strings.Lines(page) {
			// pdftotext drops the space between two single characters.
			if words := strings.Fields(strings.ReplaceAll(line, "×", " ×")); len(words) > 0 {
				lines = append(lines, strings.Join(words, " "))
			}
		}
		pages[i] = strings.Join(lines, "\n") + "\n"
	}
	return pages
}

func (file pdfFile) text(t *testing.T) string { return strings.Join(file.pages(t), "") }

type word struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

// page is measured in points.
type page struct {
	Width  float64 `xml:"width,attr"`
	Height float64 `xml:"height,attr"`
	Words  []word  `xml:"word"`
}

func (file pdfFile) words(t *testing.T) []page {
	t.Helper()
	var document struct {
		Pages []page `xml:"body>doc>page"`
	}
	if err := xml.Unmarshal([]byte(run(t, "pdftotext", "-bbox", string(file), "-")), &document); err != nil || len(document.Pages) == 0 {
		t.Fatalf("no pages: %v", err)
	}
	return document.Pages
}

// barcodes scans the first page as a printer of 300 dpi would print it.
func (file pdfFile) barcodes(t *testing.T) []string {
	t.Helper()
	run(t, "pdftoppm", "-r", "300", "-gray", "-singlefile", string(file), string(file))
	scanned := run(t, "zbarimg", "--quiet", "--raw", "-Sdisable", "-Scode128.enable", string(file)+".pgm")
	return strings.Split(strings.TrimSpace(scanned), "\n")
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Fatalf("missing %q in:\n%.6000s", part, text)
		}
	}
}
