package sheet_test

import (
	"fmt"
	"strings"
	"testing"
)

// The results agree with LibreOffice's. "=" is a formula that must be left to Excel.
func TestFormulas(t *testing.T) {
	data := []string{"DC01|1000|4.2|a", "DC04|1250|0.1|'1.250", "dc01|640.5|-2.675", "C10|2000|1.005|'7", "C1|3000|8|=NOSUCH()"}
	for formula, want := range map[string]string{
		"-2^2": "4", "2^3^2": "64", "2+3*4-1": "13", "10%*50": "5", "1-0.9-0.1": "0", "0.1+0.2=0.3": "TRUE", "C3*0": "0",
		"ROUND(C3,2)": "-2.68", "ROUND(C4,2)": "1.01", "ROUNDUP(0.1*3,1)": "0.3", "ROUNDDOWN(4.35*100,0)": "435", "MOD(-7,3)": "2",
		"CEILING(4.21,0.05)": "4.25", "SUM(B:B)": "7890.5", "SUM(A1:A5,3)": "3", "AVERAGE(B1:B2)": "1125", "COUNTA(A1:D4)": "15",
		"SUBTOTAL(9,B1:B2)": "2250", "SUMPRODUCT(B1:B2,C1:C2)": "4325", `SUMIF(A1:A5,"dc01",B1:B5)`: "1640.5",
		`SUMIF(A:A,"C1",B:B)`:                         "3000",
		`SUMIFS(C1:C5,A1:A5,"<>DC04",B1:B5,"<=2000")`: "2.53", `COUNTIF(B1:B5,">1000")`: "3", `VLOOKUP("c1",A:C,3,0)`: "8",
		"VLOOKUP(1100,B1:C2,2)": "4.2", `VLOOKUP("x",A1:C5,2,FALSE)`: "#N/A", `IFERROR(VLOOKUP("x",A1:C5,2,FALSE),5)`: "5",
		"HLOOKUP(1000,B1:C5,3,FALSE)": "640.5", `INDEX(B1:B5,MATCH("C10",A1:A5,0))`: "2000", `IF(D3="",1,D5)`: "1", "1/0": "#DIV/0!",
		"IF(AND(B1>5,OR(C3>0,NOT(FALSE))),1,2)": "1", "D4*2": "14", `A1&" "&stock!B1`: "DC01 1000", `"C"&TEXT(ROW(),"000")`: "C006",
		"LEFT(A1,2)&RIGHT(A1)&MID(A4,2,9)": "DC110", "Density*2": "8.4", "DATE(2024,8,10)": "45514",

		"D2*2": "=", "D5+1": "=", "SUM(D1:D5)": "=", "IFERROR(D5,0)": "=", "F6+1": "=", "B1:B5*2": "=", "Moving*2": "=", "Other!A1": "=",
		`SUMPRODUCT((A1:A5="C1")*B1:B5)`: "=", "SUM(IF(B1:B5>0,C1:C5))": "=", "VLOOKUP(1100,B1:C5,2)": "=", `SUMIF(A1:A5,"D*",B1:B5)`: "=",
		"SUM({1,2})": "=", "[1]Stock!B1": "=", "Table[Width]": "=", "B1 B2": "=", "SUM(B1": "=", `A1<"Z"`: "=",
	} {
		x := xlsx{
			rows:     rowsOf(append(data, "|||||="+formula)...),
			settings: `<definedName name="Density">Stock!$C$1</definedName><definedName name="Moving">Stock!C1</definedName>`,
		}
		if got := read(t, x.bytes()).Sheets[0].Rows[5].At(5).Plain(); got != want {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}

func TestStoredResults(t *testing.T) {
	const rows = `<row><c><v>5</v></c><c><f t="shared" si="0" ref="B1:B2">A1*$A$1</f><v>99</v></c><c><f>NOSUCH()</f><v>3</v></c></row>` +
		`<row><c><v>2</v></c><c><f t="shared" si="0"/><v>10</v></c><c><f t="array" ref="C2:C3">A1:A2</f><v>5</v></c></row>` +
		`<row><c r="C3"><v>2</v></c></row>`
	const stored, recalculated = "1:5|99|3\n2:2|10|5\n3:||2", "1:5|25|=\n2:2|10|=\n3:||="
	for _, c := range []struct {
		x              xlsx
		want, warnings string
	}{
		{xlsx{settings: `<calcPr calcMode="manual"/>`}, stored, "[]"},
		{xlsx{settings: `<calcPr fullCalcOnLoad="1"/>`}, recalculated, "calculated here: B1."},
		{xlsx{settings: `<calcPr calcCompleted="0"/>`}, recalculated, "calculated here: B1."},
		{xlsx{afterRows: `<sheetCalcPr fullCalcOnLoad="true"/>`}, recalculated, "calculated here: B1."},
		{xlsx{settings: `<calcPr calcMode="manual" calcOnSave="0"/>`}, "1:5|25|3\n2:2|10|5\n3:||2", "may be out of date: C1."},
	} {
		c.x.rows = rows
		book := read(t, c.x.bytes())
		if checkSheet(t, book.Sheets[0], c.want); !strings.Contains(fmt.Sprint(book.Warnings), c.warnings) {
			t.Errorf("got the warnings %v, want %q", book.Warnings, c.warnings)
		}
	}
}

func TestFormulasInAnyOrder(t *testing.T) {
	book := read(t, xlsx{rows: rowsOf("=A2*2|=B3", `=A4+1|=IF(A4>0,"",1)`, `=IF(1,"")|=B1`, "4")}.bytes())
	if checkSheet(t, book.Sheets[0], "1:10|=\n2:5\n3:|=\n4:4"); book.Calculated != 2 {
		t.Errorf("%d were calculated", book.Calculated)
	}
}

func TestSubtotalsLeaveOutOneAnother(t *testing.T) {
	rows := rowsOf("1", "2", "=SUBTOTAL(9,A1:A2)", "4", "=SUBTOTAL(109,A1:A4)") + `<row hidden="1"><c><v>8</v></c></row>` +
		rowsOf("=SUBTOTAL(9,A1:A6)")
	checkSheet(t, read(t, xlsx{rows: rows}.bytes()).Sheets[0], "1:1\n2:2\n3:3\n4:4\n5:7\n~6:8\n7:=")
}
