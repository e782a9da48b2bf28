package importer_test

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"slitplan/app/importer"
	"slitplan/solver/model"
)

// Most tests dress up the same three rolls and three orders.
const (
	rollRows   = "C1|1000|4200\nC2|640.5|1850.5\nC3|1250|12500\n"
	orderRows  = "A1|120|1500\nA2|49.78|800\nA3|310|2250.5\n"
	stockSheet = "== Stock\nRoll|Width (mm)|Weight (kg)\n" + rollRows
	orderSheet = "== Orders\nOrder|Width (mm)|Weight (kg)\n" + orderRows
	cleanRolls = "C1 1000 4200; C2 640.5 1850.5; C3 1250 12500"
	cleanOrder = "A1 120 1500; A2 49.78 800; A3 310 2250.5"
)

// workbook builds an xlsx file from text. "== Name" opens a sheet, and "|" parts the cells of a row. A cell is a number
// if it looks like one, a formula after "=" and a text after "'"; "12@0.0" has a format, and "¶" is a line break.
// A row after "~" is hidden. "!merge A1:B1", "!hide", "!hide C" and "!strike A2:C2" change the sheet.
func workbook(tb testing.TB, text string) []byte {
	tb.Helper()
	b := &builder{tb: tb, file: excelize.NewFile()}
	for line := range strings.Lines(text) {
		b.line(strings.TrimSuffix(line, "\n"))
	}
	var data bytes.Buffer
	b.must(b.file.Write(&data))
	return data.Bytes()
}

type builder struct {
	tb    testing.TB
	file  *excelize.File
	sheet string
	row   int
}

func (b *builder) must(err error) {
	if err != nil {
		b.tb.Fatal(err)
	}
}

func (b *builder) style(from, to string, style *excelize.Style) {
	id, err := b.file.NewStyle(style)
	b.must(err)
	b.must(b.file.SetCellStyle(b.sheet, from, to, id))
}

func (b *builder) line(line string) {
	word, rest, _ := strings.Cut(line, " ")
	from, to, _ := strings.Cut(rest, ":")
	switch {
	case word == "==" && b.sheet == "":
		b.must(b.file.SetSheetName("Sheet1", rest))
		b.sheet = rest
	case word == "==":
		_, err := b.file.NewSheet(rest)
		b.must(err)
		b.sheet, b.row = rest, 0
	case word == "!merge":
		b.must(b.file.MergeCell(b.sheet, from, to))
	case word == "!strike":
		b.style(from, to, &excelize.Style{Font: &excelize.Font{Strike: true}})
	case line == "!hide":
		b.must(b.file.SetSheetVisible(b.sheet, false))
	case word == "!hide":
		b.must(b.file.SetColVisible(b.sheet, rest, false))
	default:
		b.row++
		line, hidden := strings.CutPrefix(line, "~")
		for i, text := range strings.Split(line, "|") {
			name, _ := excelize.CoordinatesToCellName(i+1, b.row)
			b.cell(name, text)
		}
		b.must(b.file.SetRowVisible(b.sheet, b.row, !hidden))
	}
}

func (b *builder) cell(name, text string) {
	text, format, formatted := strings.Cut(text, "@")
	if formatted {
		b.style(name, name, &excelize.Style{CustomNumFmt: &format})
	}
	switch number, err := strconv.ParseFloat(text, 64); {
	case text == "":
	case err == nil:
		b.must(b.file.SetCellFloat(b.sheet, name, number, -1, 64))
	case text[0] == '=':
		b.must(b.file.SetCellFormula(b.sheet, name, text[1:]))
	default:
		b.must(b.file.SetCellStr(b.sheet, name, strings.ReplaceAll(strings.TrimPrefix(text, "'"), "¶", "\n")))
	}
}

func source(tb testing.TB, name string, data []byte) *importer.Source {
	tb.Helper()
	s, err := importer.Read(name, data)
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

// options takes flags as "map stock.width=B".
func options(tb testing.TB, flags ...string) importer.Options {
	tb.Helper()
	var o importer.Options
	for _, flag := range flags {
		name, value, _ := strings.Cut(flag, " ")
		if err := o.Set(name, value); err != nil {
			tb.Fatal(err)
		}
	}
	return o
}

func importBook(tb testing.TB, text string, flags ...string) *importer.Result {
	tb.Helper()
	return importer.Import(options(tb, flags...), importer.Input{Source: source(tb, "book.xlsx", workbook(tb, text))})
}

func importTexts(tb testing.TB, stock, orders string, flags ...string) *importer.Result {
	tb.Helper()
	return importer.Import(options(tb, flags...), importer.Input{Source: source(tb, "a.csv", []byte(stock)), Table: model.TableStock},
		importer.Input{Source: source(tb, "b.csv", []byte(orders)), Table: model.TableOrders})
}

func rollsOf(job *model.Job) string {
	var lines []string
	for _, roll := range job.Rolls {
		line := fmt.Sprintf("%s %v %.7g", roll.ID, roll.Width.Mm(), roll.WeightKg)
		if roll.Count > 1 {
			line += fmt.Sprintf(" x%d", roll.Count)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "; ")
}

func ordersOf(job *model.Job) string {
	var lines []string
	for _, order := range job.Orders {
		line := fmt.Sprintf("%s %v %.7g", order.ID, order.Width.Mm(), order.WeightKg)
		if order.MaxWeightKg != 0 {
			line += fmt.Sprintf("-%.7g", order.MaxWeightKg)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "; ")
}

// want is what an import without questions and problems must give. Empty lines stand for the clean ones.
type want struct {
	rolls, orders string
	// warning must be part of a warning. If it is empty, there must be none.
	warning string
}

func (w want) check(t *testing.T, result *importer.Result) {
	t.Helper()
	if err := result.Err(); err != nil {
		t.Fatalf("refused:\n%v", err)
	}
	if w.rolls == "" {
		w.rolls = cleanRolls
	}
	if w.orders == "" {
		w.orders = cleanOrder
	}
	if got := rollsOf(result.Job); got != w.rolls {
		t.Errorf("rolls: got %s, want %s", got, w.rolls)
	}
	if got := ordersOf(result.Job); got != w.orders {
		t.Errorf("orders: got %s, want %s", got, w.orders)
	}
	if got := fmt.Sprint(result.Warnings); w.warning == "" && len(result.Warnings) > 0 || !strings.Contains(got, w.warning) {
		t.Errorf("warnings: got %s, want %q", got, w.warning)
	}
	if faults := model.Validate(result.Job); len(faults) > 0 {
		t.Errorf("the job is not valid: %v", faults)
	}
}

type bookCase struct {
	name, book string
	want       want
}

func checkBooks(t *testing.T, cases []bookCase) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { c.want.check(t, importBook(t, c.book)) })
	}
}

func checkRefusal(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got %v, want a refusal with %q", err, part)
		}
	}
}

func checkUsable(t *testing.T, result *importer.Result) {
	t.Helper()
	if faults := model.Validate(result.Job); result.Err() == nil && len(faults) > 0 {
		t.Errorf("nothing was reported, but the job is not valid: %v", faults)
	}
}
