package sheet_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"slitplan/app/internal/sheet"
)

func TestWorkbookCells(t *testing.T) {
	s := read(t, xlsx{
		texts:   `<si><r><t>Ro</t></r><r><t>ll_x000D_</t></r><rPh><t>ロ</t></rPh></si>`,
		formats: []string{`0.0" t"`, "0%", "0000", "dd.mm.yyyy", `0.0," t"`},
		rows: `<row r="2"><c t="s"><v>0</v></c><c r="C2" t="str"><v>1.250</v></c><c><v>1.250</v></c><c t="b"><v>1</v></c></row>` +
			`<row hidden="1"><c s="1"><v>4.2</v></c><c s="2"><v>0.1</v></c><c s="3"><v>17</v></c><c s="4"><v>45514</v></c>` +
			`<c s="5"><v>4200</v></c></row>`,
		afterRows: `<cols><col min="2" max="3" hidden="1"/></cols><mergeCells><mergeCell ref="A2:B3"/></mergeCells>`,
	}.bytes()).Sheets[0]
	checkSheet(t, s, "2:Roll||'1.250|1.25|TRUE\n~3:4.2[t]|10%|0017|2024-08-10|4200[kg]")
	if !slices.Equal(s.Merges, []sheet.Area{{Left: 0, Top: 2, Right: 1, Bottom: 3}}) || s.ColumnHidden(0) || !s.ColumnHidden(2) {
		t.Errorf("got the merges %v, and the wrong columns hidden", s.Merges)
	}
}

func TestDatesNumbersAndErrors(t *testing.T) {
	row := read(t, xlsx{
		settings: `<workbookPr date1904="1"/>`,
		formats:  []string{"yyyy-mm-dd hh:mm"},
		rows:     `<row><c s="1"><v>44052.5</v></c><c><v>7.5</v></c><c t="e"><v>#N/A</v></c></row>`,
	}.bytes()).Sheets[0].Rows[0]
	if got, ok := row.At(0).Time(); !ok || !got.Equal(time.Date(2024, 8, 10, 12, 0, 0, 0, time.UTC)) {
		t.Errorf("got the date %v", got)
	}
	if got, ok := row.At(1).Value(); !ok || got != 7.5 || row.At(1).IsError() || !row.At(2).IsError() {
		t.Errorf("got %v", row.Cells)
	}
	for text, want := range map[string]bool{"#DIV/0!": true, "#NV": true, "#¿NOMBRE?": true, "#####": true, "#12": false, "#A": false} {
		if (sheet.Cell{Text: text, Kind: sheet.Text}).IsError() != want {
			t.Errorf("%s: want IsError to be %v", text, want)
		}
	}
}

func TestSums(t *testing.T) {
	s := read(t, xlsx{rows: rowsOf("1|2", "3|4|=A2+B2", "=SUM($A$1:A2)|=SUBTOTAL(9,B1:B2)|=SUM(A3:B3)", "=A1+A3|=B3*2")}.bytes()).Sheets[0]
	for at, want := range map[[2]int][2]int{{0, 3}: {1, 2}, {1, 3}: {1, 2}, {0, 4}: {1, 3}, {2, 2}: {}, {2, 3}: {}, {1, 4}: {}} {
		if top, bottom, ok := s.SumAt(at[0], at[1]); [2]int{top, bottom} != want || ok != (top > 0) {
			t.Errorf("%s: got rows %d to %d, want %v", sheet.Reference(at[0], at[1]), top, bottom, want)
		}
	}
}

func TestDisplay(t *testing.T) {
	cell := read(t, xlsx{formats: []string{`"C-"0000`}, rows: `<row><c s="1"><v>17</v></c></row>`}.bytes()).Sheets[0].Rows[0].At(0)
	if got := new(sheet.Display).Of(cell); got != "C-0017" {
		t.Errorf("got %q", got)
	}
}

func TestDamagedWorksheets(t *testing.T) {
	for _, rows := range []string{`<row r="-1"/>`, `<row><c r="7"/></row>`, `<row><c t="s"><v>3</v></c></row>`, `<row>`} {
		checkRefused(t, xlsx{rows: rows}.bytes(), "damaged")
	}
}

func TestUnitsInFormats(t *testing.T) {
	for _, c := range []struct{ code, number, want string }{
		{`[<100]0.0" t";0" kg"`, "4.2", "4.2[t]"},
		{`[<100]0.0" t";0" kg"`, "4200", "4200[kg]"},
		{`[>=1000000]0.0,," kt";[>=1000]0.0," t";0" kg"`, "4200", "4200[kg]"},
		{`[Red][>5]0" lb";[<=1]0" t";0" kg"`, "3", "3[kg]"},
		{`0" kg";[Red]\-0" t";"none";@`, "-3", "-3[t]"},
		{`#,##0" kg"_);\(#,##0" kg"\);"-"`, "-3", "-3[kg]"},
		{`0.000\"`, "48", `48["]`},
		{`#\ ??/16" in"`, "48.5", "48.5[in]"},
		{`0\ \k\g`, "5", "5[kg]"},
		{`0 t`, "5", "5[t]"},
		{`General" mm"`, "5", "5[mm]"},
		{`"kg "#,##0`, "5", "5[kg]"},
		{`"ca. "0" "000" lbs"`, "5000", "5000[lbs]"},
		{`#,##0.00\ [$t-407]`, "5", "5[t]"},
		{`0" m;m"`, "5", "5[m;m]"},
		{`0.0E+00" kg"`, "5", "5[kg]"},
		{`0.0,`, "4200", "4200"},
		{`[$-409]d\-mmm;@`, "45514", "2024-08-10"},
		{`[h]:mm`, "0.5", "12:00"},
	} {
		book := read(t, xlsx{formats: []string{c.code}, rows: `<row><c s="1"><v>` + c.number + `</v></c></row>`}.bytes())
		if got := showCell(book.Sheets[0].Rows[0].At(0)); got != c.want {
			t.Errorf("%s in %s: got %s, want %s", c.number, c.code, got, c.want)
		}
	}
}

func TestTextsOfCells(t *testing.T) {
	const struck, plain = `<r><rPr><strike/></rPr><t>900</t></r>`, `<r><rPr><strike val="0"/></rPr><t> 850</t></r>`
	book := read(t, xlsx{
		texts: `<si>` + struck + plain + `</si><si>` + struck + `<r><t> </t></r></si><si><t>_xD83D__xDE00__x005F_x0041_</t></si>`,
		rows: `<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>` +
			`<c t="inlineStr"><is>` + plain + struck + `</is></c></row>` +
			`<row><c t="inlineStr"><v>12</v><is><t>12</t></is></c><c><v>7</v><is><t>7.0</t></is></c><c t="inlineStr"><v>C1</v><is/></c>` +
			`<c t="d"><v>2024-08-10T00:00:00Z</v></c></row>`,
		afterRows: `<controls><anchor><from><x:col>1</x:col><x:row>0</x:row></from></anchor></controls><ext><x:f>A1</x:f></ext>`,
	}.bytes())
	checkSheet(t, book.Sheets[0], "1:'850|--'900--|😀_x0041_|'850\n2:'12|7|C1|2024-08-10")
	if got := fmt.Sprint(book.Warnings); !strings.Contains(got, "read: A1, D1.") {
		t.Errorf("got the warnings %s", got)
	}
}

func TestAnchorBehindTheLastRow(t *testing.T) {
	x := xlsx{rows: `<row r="1048576"><c><v>1</v></c></row>`, afterRows: `<controls><x:row>3</x:row></controls>`}
	checkSheet(t, read(t, x.bytes()).Sheets[0], "1048576:1")
}

func TestCellsOutOfOrder(t *testing.T) {
	x := xlsx{rows: `<row r="3"><c r="B3"><v>1</v></c><c r="A3"><v>2</v></c></row><row r="1"><c><v>3</v></c></row>` +
		`<row r="3"><c r="B3"><v>4</v></c></row>`}
	checkSheet(t, read(t, x.bytes()).Sheets[0], "1:3\n3:2|4")
}

func TestPartsUnderOtherNames(t *testing.T) {
	parts := xlsx{rows: rowsOf("1")}.parts()
	checkSheet(t, read(t, zipOf(map[string]string{
		"_rels/.rels":              `<Relationships><Relationship Id="a" Type="x/officeDocument" Target="/Book/Main.xml"/></Relationships>`,
		"book/main.xml":            parts["xl/workbook.xml"],
		"book/_rels/main.xml.rels": parts["xl/_rels/workbook.xml.rels"],
		"book/one.xml":             parts["xl/one.xml"],
	})).Sheets[0], "1:1")
}
