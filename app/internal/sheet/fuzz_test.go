package sheet_test

import (
	"bytes"
	"io"
	"testing"

	"github.com/richardlehane/mscfb"

	"slitplan/app/internal/sheet"
)

// checkSound fails if a file is read into a book that breaks the promises of its types.
func checkSound(t *testing.T, data []byte) {
	book, err := sheet.ReadUnguarded(data, "", knownHeaders)
	if err != nil {
		return
	}
	var display sheet.Display
	for _, s := range book.Sheets {
		for _, area := range s.Merges {
			if area.Left < 0 || area.Top < 1 || area.Right < area.Left || area.Bottom < area.Top {
				t.Fatalf("got the merge %v", area)
			}
		}
		for i, row := range s.Rows[:min(len(s.Rows), 100)] {
			if len(row.Cells) == 0 || row.Number < 1 || i > 0 && row.Number <= s.Rows[i-1].Number {
				t.Fatalf("row %d is empty or out of order", row.Number)
			}
			for j, cell := range row.Cells[:min(len(row.Cells), 100)] {
				_, isNumber := cell.Value()
				if cell.Kind == sheet.Empty || j > 0 && cell.Column <= row.Cells[j-1].Column || isNumber != (cell.Kind == sheet.Number) ||
					display.Of(cell) == "" && cell.Kind != sheet.Verbatim {
					t.Fatalf("got the cell %+v in row %d", cell, row.Number)
				}
			}
		}
	}
}

func FuzzWorksheet(f *testing.F) {
	f.Add(`<row r="2" hidden="1"><c r="B2" t="s" s="1"><v>0</v></c><c t="inlineStr"><is><r><rPr><strike/></rPr><t>a&amp;</t></r></is></c>`+
		`<c><f t="shared" si="1">A1</f><v><![CDATA[1]]></v></c><c><f t="array" ref="D2:D3"/></c><!-- x --></row>`,
		`<mergeCell ref="A1:B2"/><sheetCalcPr fullCalcOnLoad="1"/>`, `<si><t>_xD83D_</t><rPh><t>a</t></rPh></si>`)
	f.Fuzz(func(t *testing.T, rows, afterRows, texts string) {
		checkSound(t, xlsx{rows: rows, afterRows: afterRows, texts: texts, formats: []string{"0%"}}.bytes())
	})
}

func FuzzWorkbookParts(f *testing.F) {
	parts := xlsx{settings: `<calcPr calcMode="manual"/><definedName name="a">1</definedName>`, formats: []string{"0%"}}.parts()
	f.Add(parts["xl/workbook.xml"], parts["xl/_rels/workbook.xml.rels"], parts["xl/styles.xml"])
	f.Fuzz(func(t *testing.T, index, links, styles string) {
		parts := xlsx{rows: `<row><c s="1"><f>a</f></c></row>`}.parts()
		parts["xl/workbook.xml"], parts["xl/_rels/workbook.xml.rels"], parts["xl/styles.xml"] = index, links, styles
		checkSound(t, zipOf(parts))
	})
}

func FuzzNumberFormat(f *testing.F) {
	f.Add(`[Red][<100]#,##0.0," t";\(0\ ??/16\"\);[$kg-407]General_);@`, "4.2")
	f.Add(`[h]:mm:ss.0`, "1e9")
	f.Fuzz(func(t *testing.T, code, number string) {
		checkSound(t, xlsx{formats: []string{code}, rows: `<row><c s="1"><v>` + number + `</v></c></row>`}.bytes())
	})
}

func FuzzFormula(f *testing.F) {
	for _, seed := range []string{
		`IF(A1>=-2^2%,ROUND(SUM($A$1:B2,'Stock'!A:A),1),"a""b"&MID(B1,1,2))`, `SUMIFS(A:A,B:B,"<>x")+COUNTIF(A1:A2,1)*SUBTOTAL(9,A1:A2)`,
		`INDEX(A1:B2,MATCH(2,A1:A2,0),)+VLOOKUP(1,A:B,2)+XLOOKUP(1,A:A,B:B,0)`, `CHOOSE(2,IFS(0,1),SUMPRODUCT(1:1,2:2),DATE(2024,1,ROW()))`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, formula string) {
		checkSound(t, xlsx{rows: rowsOf("1|x", "2|=C3", "||="+formula)}.bytes())
	})
}

func FuzzOldWorkbook(f *testing.F) {
	container, err := mscfb.New(bytes.NewReader(fixture(f, "xls")))
	if err != nil {
		f.Fatal(err)
	}
	for _, file := range container.File {
		if file.Name == "Workbook" {
			records, _ := io.ReadAll(file)
			f.Add(records)
		}
	}
	f.Add(excel97())
	f.Add(excel95())
	f.Add(fixture(f, "xls"))
	f.Fuzz(checkSound)
}

func FuzzOpenDocument(f *testing.F) {
	f.Add(flatODS(repeatsAndFormulas))
	f.Add([]byte(`<office:document><number-style name="n"><number decimal-places="1"/><text> t</text>` +
		`<map condition="value()>1" apply-style-name="n"/></number-style><style name="c" parent-style-name="c" data-style-name="n">` +
		`<text-properties text-line-through-style="solid"/></style><spreadsheet><table><table-column default-cell-style-name="c"/>` +
		`<table-row visibility="filter"><table-cell value-type="float" value="1" number-rows-spanned="2"/>` +
		`<table-cell><p><span style-name="c">a</span></p></table-cell></table-row></table></spreadsheet></office:document>`))
	f.Fuzz(checkSound)
}

func FuzzSpreadsheetXML(f *testing.F) {
	f.Add([]byte(spreadsheetXML))
	f.Fuzz(checkSound)
}

func FuzzWebPage(f *testing.F) {
	f.Add([]byte(framedPage))
	f.Add([]byte(webArchive))
	f.Fuzz(checkSound)
}

func FuzzText(f *testing.F) {
	f.Add([]byte("sep=;\nRoll;\"Width\n(mm)\";Gr\xf6\xdfe\r\n=\"007\";48\";\"\n"))
	f.Add([]byte("Stock  1\nRoll    Width (mm) Weight\n----  ---\n东 1      1000   4 200\nC2\t640,5\nRoll Width\n1 2\n"))
	f.Fuzz(checkSound)
}
