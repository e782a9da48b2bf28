package report_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"slitplan/app/figures"
	"slitplan/app/report"
	"slitplan/solver/model"
)

type workbook struct {
	t        *testing.T
	file     *excelize.File
	data     []byte
	warnings []model.Message
}

func exportWorkbook(t *testing.T, f *figures.Figures, options report.Options) workbook {
	t.Helper()
	data, warnings := export(t, report.Workbook, f, options)
	file, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	return workbook{t, file, data, warnings}
}

func (w workbook) rows(sheet string, raw bool) [][]string {
	w.t.Helper()
	rows, err := w.file.GetRows(sheet, excelize.Options{RawCellValue: raw})
	if err != nil {
		w.t.Fatal(err)
	}
	return rows
}

// shown is a sheet as Excel displays it.
func (w workbook) shown(sheet string) string {
	var text strings.Builder
	for _, row := range w.rows(sheet, false) {
		text.WriteString(strings.TrimRight(strings.Join(row, "|"), "|") + "\n")
	}
	return text.String()
}

// table returns each row's stored values by header.
func (w workbook) table(sheet string) []map[string]string {
	var table []map[string]string
	rows := w.rows(sheet, true)
	for _, row := range rows[1:] {
		cells := map[string]string{}
		for i, cell := range row {
			cells[rows[0][i]] = cell
		}
		table = append(table, cells)
	}
	return table
}

// wantSum adds up a column over the rows that hold the key; the empty key takes all.
func (w workbook) wantSum(sheet, column, keyColumn, key string, want float64) {
	w.t.Helper()
	sum := 0.0
	for _, row := range w.table(sheet) {
		number, err := strconv.ParseFloat(row[column], 64)
		if err != nil {
			w.t.Fatal(err)
		}
		if row[keyColumn] == key {
			sum += number
		}
	}
	if math.Abs(sum-want) > model.ToleranceKg {
		w.t.Errorf("%s, %s of %q: %v, want %v", sheet, column, key, sum, want)
	}
}

func (w workbook) part(name string) string {
	w.t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(w.data), int64(len(w.data)))
	if err != nil {
		w.t.Fatal(err)
	}
	data, err := fs.ReadFile(archive, name)
	if err != nil {
		w.t.Fatal(err)
	}
	return string(data)
}

func TestWorkbookStatesThePlan(t *testing.T) {
	t.Parallel()
	f := partial(t)
	book := exportWorkbook(t, f, english)
	if got := strings.Join(book.file.GetSheetList(), ", "); got != "Summary, Cutting plan, Layouts, Orders, Rests, Stock after" {
		t.Errorf("sheets: %s", got)
	}
	wantAll(t, book.shown("Summary"), "Plan "+f.Identity, "INCOMPLETE PLAN",
		"Date|2026-12-14\nRolls|5\nSet-ups|2\nWeight cut|14,400.0|kg\n",
		"To orders|13,300.0|92.36%\n", "WIDE|650.0|650.0|The strip is wider", "T1|0.9792|1.0000|Within the limit")
	wantAll(t, book.shown("Cutting plan"), "|Plan|Customer|Due|Heat\n",
		"1|1|C1|M0H 0.27|Bay 3|1000|4,200.0|1|A1|49.78|4|1|2,030.0|209.1|4|836.3|"+f.Identity+"|Nordtrafo|2026-12-21|H-7731\n",
		"2|3|007|M4 0.30||800|2,400.0|3|=1+1|260.00|3|2||390.0|18|7,020.0|")
	wantAll(t, book.shown("Layouts"), "1|2|M0H 0.27|1000|Strip|B|A1|4|49.78|199.12|744.78|49.78|894.12\n",
		"2|3|M4 0.30|800|Kerf|||2|0.50|1.00\n")
	wantAll(t, book.shown("Orders"), "A1|M0H 0.27|T1|49.78|1,400.0|1,500.0|1,433.7|33.7|0.0|8|0.9792|Served|||Nordtrafo|2026-12-21\n",
		"|650.0|0||UNMET|The strip")
	wantAll(t, book.shown("Rests"), "C1-R1|C1|1|M0H 0.27|100.88|2,030.0|423.7|1|423.7|0.9500|H-7731\n")
	wantAll(t, book.shown("Stock after"), "|Kerf (mm)|Heat\n007|M4 0.30|800.00||2,400.0|2|4,800.0|||0.5\nSPARE|",
		"C2-R1|M0H 0.27|100.88|1,450.0|302.6|1|302.6|1.0200|yes\n")
}

func TestWorkbookSumsAgreeWithTheFigures(t *testing.T) {
	t.Parallel()
	for _, f := range []*figures.Figures{shop(t), manyCuts(t, 30), extreme(t, 1_000_000, 20_000)} {
		book := exportWorkbook(t, f, english)
		for _, order := range f.Orders {
			book.wantSum("Cutting plan", "Planned (kg)", "Order", order.ID, order.PlannedKg)
			book.wantSum("Cutting plan", "Coils", "Order", order.ID, float64(order.Coils))
		}
		for i, setup := range f.Setups {
			book.wantSum("Layouts", "Sum (mm)", "Set-up", strconv.Itoa(i+1), f.Cuts[setup.First].Roll.Width.Mm())
		}
		stockKg := 0.0
		for _, roll := range f.Job.Rolls {
			stockKg += float64(roll.Quantity()) * roll.WeightKg
		}
		book.wantSum("Orders", "Over-delivery (kg)", "", "", f.Totals.OverKg)
		book.wantSum("Rests", "Total (kg)", "", "", f.Totals.ReusableKg)
		book.wantSum("Stock after", "Total (kg)", "", "", stockKg-f.Totals.CutKg+f.Totals.ReusableKg)
	}
}

func TestAnOrderTwiceOnARollHasOneRow(t *testing.T) {
	t.Parallel()
	job, cuts := shopJob()
	cuts[0] = cut("C1", 1, strips("A1", 1), strips("A2", 3), strips("A1", 3))
	rows := exportWorkbook(t, measure(t, job, cuts), english).table("Cutting plan")
	if len(rows) != 5 || rows[0]["Strips per roll"] != "4" {
		t.Errorf("rows: %v", rows)
	}
}

func TestWorkbookFollowsLanguageAndUnits(t *testing.T) {
	t.Parallel()
	book := exportWorkbook(t, shop(t), german)
	book.wantSum("Schneidplan", "Geplant (kg)", "Auftrag", "A2", 4968)
	wantAll(t, book.part("xl/charts/chart1.xml"), "Übersicht")
	book = exportWorkbook(t, shop(t), american)
	book.wantSum("Orders", "Ordered (lb)", "Order", "A1", 1400/0.45359237)
	wantAll(t, book.shown("Orders"), "Width (in)", "|1.960|")
	wantAll(t, book.part("xl/worksheets/sheet2.xml"), `paperSize="1"`)
}

func TestTextStaysTextAndNumbersAreNumbers(t *testing.T) {
	t.Parallel()
	for _, id := range []string{"=1+1", "007", "1e5", "+49", "@SUM(A1)", "TRUE", "2026-12-01", "_x0041_", " <a&b> ", "😀硅"} {
		book := exportWorkbook(t, named(t, id), english)
		if row := book.table("Cutting plan")[0]; row["Roll"] != id || row["Order"] != id || row["Material"] != id {
			t.Errorf("%q became %v", id, row)
		}
		wantAll(t, book.shown("Summary"), "\n"+id+"|1.0000|")
		roll, _ := book.file.GetCellType("Cutting plan", "C2")
		width, _ := book.file.GetCellType("Cutting plan", "F2")
		if roll != excelize.CellTypeInlineString || width != excelize.CellTypeUnset {
			t.Errorf("%q: the id has type %v and the width %v", id, roll, width)
		}
		for sheet := 1; sheet <= 6; sheet++ {
			if strings.Contains(book.part(fmt.Sprintf("xl/worksheets/sheet%d.xml", sheet)), "<f>") {
				t.Errorf("%q made a formula on sheet %d", id, sheet)
			}
		}
	}
}

func TestSheetsAreReadyToFilterAndPrint(t *testing.T) {
	t.Parallel()
	book := exportWorkbook(t, shop(t), english)
	wantAll(t, book.part("xl/charts/chart1.xml"), "<barChart>", "Summary&#39;!$B$17:$B$20")
	if rows := book.rows("Summary", true); rows[16][0] != "To orders" || rows[19][0] != "Scrap" {
		t.Errorf("the chart shows %v", rows[16:20])
	}
	for i, name := range book.file.GetSheetList()[1:] {
		rows := book.rows(name, true)
		corner, _ := excelize.CoordinatesToCellName(len(rows[0]), len(rows), true)
		wantAll(t, book.part(fmt.Sprintf("xl/worksheets/sheet%d.xml", i+2)), `state="frozen"`, `<autoFilter ref="$A$1:`+corner,
			`<dimension ref="A1:`+strings.ReplaceAll(corner, "$", ""), `<cols><col min="1" max="1" width=`,
			`fitToPage="true"`, `orientation="landscape"`, `paperSize="9"`, "Page &amp;P of &amp;N")
		titles := func(d excelize.DefinedName) bool { return d.Name == "_xlnm.Print_Titles" && d.Scope == name }
		if !slices.ContainsFunc(book.file.GetDefinedName(), titles) {
			t.Errorf("%s does not repeat its header in print", name)
		}
	}
}

func TestNotesGetHeadersOfTheirOwn(t *testing.T) {
	t.Parallel()
	job, cuts := shopJob()
	job.Rolls[0].Notes = []model.Note{{Name: "Customer", Value: "Mill"}, {Name: "plan", Value: "old"}}
	for i := range 150 {
		job.Rolls[1].Notes = append(job.Rolls[1].Notes, model.Note{Name: fmt.Sprint("N", i), Value: "x"})
	}
	book := exportWorkbook(t, measure(t, job, cuts), english)
	if row := book.table("Cutting plan")[0]; row["Customer"] != "Volta" || row["Customer (2)"] != "Mill" || row["plan (2)"] != "old" {
		t.Errorf("row: %v", row)
	}
	wantAll(t, fmt.Sprint(book.warnings), "only the first 100 further columns")
}
