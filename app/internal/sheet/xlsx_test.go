package sheet_test

import (
	"slices"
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
	checkSheet(t, s, "2:Roll||'1.250|1.25|TRUE\n~3:4.2[t]|10%|0017|2024-08-10|4200")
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
