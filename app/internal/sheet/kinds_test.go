package sheet_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"slitplan/app/internal/sheet"
)

// fixture returns one small workbook, as LibreOffice saved it in a format.
func fixture(tb testing.TB, extension string) []byte {
	tb.Helper()
	data, err := os.ReadFile("testdata/lists." + extension)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// spreadsheetXML is the same workbook.
const spreadsheetXML = `<?xml version="1.0"?><Workbook xmlns:ss="s"><Styles><Style ss:ID="id"><NumberFormat ss:Format="0000"/>
<Font ss:Color="#0000FF"/></Style>
<Style ss:ID="in"><NumberFormat ss:Format="0.000\&quot;"/></Style><Style ss:ID="%"><NumberFormat ss:Format="Percent"/></Style>
<Style ss:ID="kg"><NumberFormat ss:Format='[&lt;100]0.0" t";0" kg"'/></Style>
<Style ss:ID="heir" ss:Parent="kg"><Interior ss:Color="#FF0000"/></Style>
<Style ss:ID="out"><Font ss:StrikeThrough="1"/></Style></Styles>
<Worksheet ss:Name="Stock &amp; Süd"><Table><Column ss:Index="5" ss:Hidden="1" ss:StyleID="%"/>
<Row><Cell ss:MergeAcross="2"><Data ss:Type="String">Coils</Data></Cell></Row>
<Row><Cell><Data>Roll</Data></Cell><Cell><Data>Width</Data></Cell><Cell><Data>Weight</Data></Cell><Cell><Data>Received</Data></Cell>
<Cell><Data>Share</Data></Cell><Cell><Data>Remark</Data></Cell></Row>
<Row><Cell ss:StyleID="id"><Data ss:Type="Number">17</Data></Cell><Cell ss:StyleID="in"><Data ss:Type="Number">48.125</Data></Cell>
<Cell ss:StyleID="kg"><Data ss:Type="Number">4.2</Data></Cell><Cell><Data ss:Type="DateTime">2024-08-10T00:00:00.000</Data></Cell>
<Cell><Data ss:Type="Number">0.125</Data></Cell><Cell><Data ss:Type="String">东区 &lt;😀></Data></Cell></Row>
<Row><Cell ss:StyleID="out"><Data>C2</Data></Cell><Cell ss:StyleID="out"><Data ss:Type="Number">1250</Data></Cell>
<Cell ss:StyleID="heir"><Data ss:Type="Number">5100</Data></Cell>
<Cell ss:StyleID="heir"><Data ss:Type="DateTime">2024-08-10T14:30:00.000</Data></Cell>
<Cell><Data ss:Type="Error">#DIV/0!</Data></Cell><Cell><Data>1.250</Data><Comment><ss:Data>a comment</ss:Data></Comment></Cell></Row>
<Row ss:Hidden="1"><Cell><Data>C3</Data></Cell><Cell><Data ss:Type="Number">-640.5</Data></Cell>
<Cell><Data ss:Type="Number">900</Data></Cell></Row>
<Row><Cell><Data>C4</Data></Cell><Cell><ss:Data ss:Type="String"><S>900</S><B> 850</B></ss:Data></Cell><Cell ss:Formula="=R[-2]C2*2.5"/>
<Cell ss:Index="6" ss:Formula='=RC1&amp;"x"'/></Row>
<Row ss:Index="8"><Cell/><Cell/><Cell ss:Formula="=SUM(R3C:R[-2]C)"><Data ss:Type="Number">0</Data></Cell></Row></Table></Worksheet>
<Worksheet ss:Name="Old"><Table><Row ss:Index="2"><Cell ss:Index="2"><Data ss:Type="Number">7</Data></Cell></Row></Table>
<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>`

func TestEveryKindOfWorkbookReadsAlike(t *testing.T) {
	const want = `1:Coils
2:Roll|Width|Weight|Received|Share|Remark
3:0017|48.125["]|4.2[t]|2024-08-10|12.5%|东区 <😀>
4:--C2--|--1250--|5100[kg]|2024-08-10 14:30|#DIV/0!|'1.250
~5:C3|-640.5|900
6:C4|'850|3125|||C4x
8:||9129.2`
	for kind, data := range map[string][]byte{
		"xlsx": fixture(t, "xlsx"), "xls": fixture(t, "xls"), "ods": fixture(t, "ods"), "xml": []byte(spreadsheetXML),
	} {
		t.Run(kind, func(t *testing.T) {
			book := read(t, data)
			s, old := book.Sheets[0], book.Sheets[1]
			checkSheet(t, s, want)
			top, bottom, _ := s.SumAt(2, 8)
			got := fmt.Sprintln(s.Name, s.Hidden, s.Merges, s.ColumnHidden(3), s.ColumnHidden(4), top, bottom,
				old.Hidden, len(book.Warnings))
			if want := "Stock & Süd false [{0 1 2 1}] false true 3 6 true 1\n"; got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
}

func flatODS(rows string) []byte {
	return []byte(`<office:document><office:spreadsheet><table:table table:name="A">` + rows +
		`</table:table></office:spreadsheet></office:document>`)
}

const repeatsAndFormulas = `<table:table-row table:number-rows-repeated="2">
<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="7"/></table:table-row>
<table:table-row><table:table-cell table:formula="of:=ROUND(SUM([$A.A1:.B2])/3;1)"/><table:covered-table-cell><text:p>x</text:p>
</table:covered-table-cell><table:table-cell office:value-type="time" office:time-value="PT08H30M00S"/>
<table:table-cell><draw:frame><table:table><table:table-cell/></table:table></draw:frame><text:p>a<text:s/>b</text:p><text:p>c</text:p>
</table:table-cell></table:table-row>
<table:table-row table:number-rows-repeated="1048570"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`

func TestOpenDocument(t *testing.T) {
	checkSheet(t, read(t, flatODS(repeatsAndFormulas)).Sheets[0], "1:7|7\n2:7|7\n3:9.3||08:30|a b c")
	checkRefused(t, zipOf(map[string]string{"content.xml": "x", "META-INF/manifest.xml": "<m:encryption-data/>"}), "password")
	checkRefused(t, zipOf(map[string]string{"content.xml": "<office:text/>"}), "not an Excel workbook")
}

const framedPage = `<html><head><meta charset="windows-1250"><title>x</title><style>.kg {mso-number-format:"0\.0\\ \0022t\0022";}
td.done, .gone {text-decoration: line-through} @media print {.kg {display: none}}</style><script>write("<td>")</script></head>
<h1>Stock</h1><table><tr><td><table>
<tr><th rowspan=2>Roll<th colspan=2>Size<th style="display:none">Key
<tr><td>Width<br>(mm)<td>Weight
<tr><td>Plze` + "\xf2" + `&nbsp;1<td><table><tr><td>1.250</table><td class=kg x:num="4.25">4,3 t
<tr style="DISPLAY: none"><td class=done>C2<td><del>900</del> <b>850</b><span hidden>1</span><td rowspan=9>&nbsp;
</table></td></tr></table><table><tr><td>End</table>`

const webArchive = "MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=b\r\n\r\n" +
	"--b\r\nContent-Type: text/html\r\n\r\n<x:ExcelWorksheet><x:Name>Stock</x:Name><frameset>\r\n" +
	"--b\r\nContent-Type: text/html; charset=windows-1252\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n" +
	"<table><tr><td class=3Ds>S=FC=\r\nd</table>\r\n--b\r\nContent-Type: text/css\r\n\r\n.s {text-decoration:line-through}\r\n--b--\r\n"

func TestWebPages(t *testing.T) {
	book := read(t, []byte(framedPage))
	s := book.Sheets[0]
	checkSheet(t, s, "1:Stock\n2:Roll|Size||Key\n3:|Width (mm)|Weight\n4:Plzeň 1|'1.250|4.25[t]\n~5:--C2--|'850\n7:End")
	merges := []sheet.Area{{Left: 0, Top: 2, Right: 0, Bottom: 3}, {Left: 1, Top: 2, Right: 2, Bottom: 2}}
	if !slices.Equal(s.Merges, merges) || !s.ColumnHidden(3) || book.Guess != nil {
		t.Errorf("got the merges %v and the guess %v, or column D is not hidden", s.Merges, book.Guess)
	}
	if got := show(read(t, fixture(t, "html")).Sheets[0]); !strings.Contains(got, `3:0017|48.125["]|4.2[t]|2024-08-10|东区 <😀>`) {
		t.Errorf("got %s", got)
	}
	s = read(t, []byte(webArchive)).Sheets[0]
	if checkSheet(t, s, "1:--Süd--"); s.Name != "Stock" {
		t.Errorf("got the name %q", s.Name)
	}
	checkRefused(t, []byte("<html><frameset></html>"), "no table")
	checkRefused(t, []byte("<table><tr><td>C1<td>42"), "incomplete")
}

func TestFilesThatAreCutOff(t *testing.T) {
	for _, data := range [][]byte{fixture(t, "xls"), fixture(t, "ods"), []byte(spreadsheetXML), []byte(webArchive)} {
		checkRefused(t, data[:len(data)/2], "damaged or incomplete")
	}
}

func TestLimits(t *testing.T) {
	const cell = `<table:table-cell table:number-columns-repeated="%d"><text:p>%s</text:p></table:table-cell>`
	repeated := func(rows, columns int, text string) []byte {
		return flatODS(fmt.Sprintf(`<table:table-row table:number-rows-repeated="%d">`+cell+`</table:table-row>`, rows, columns, text))
	}
	checkRefused(t, repeated(100_000, 101, "x"), "filled cells")
	checkRefused(t, repeated(1, 20_000, "x"), "more than 16384 columns")
	checkRefused(t, repeated(1, 4000, strings.Repeat("x", 30_000)), "100 MB of text")
	checkRefused(t, xlsx{rows: `<row><c><f t="array" ref="A1:XFD9000">1</f></c></row>`}.bytes(), "filled cells")
}

// marks lists a sheet's comments, and the cells that have the colour of a given one.
func marks(s *sheet.Sheet, column, row int) string {
	var alike []string
	for _, r := range s.Rows {
		for _, cell := range r.Cells {
			if colour := cell.Format.Colour; colour == s.Cell(column, row).Format.Colour {
				alike = append(alike, sheet.Reference(int(cell.Column), r.Number))
			} else if colour != "" {
				alike = append(alike, "other")
			}
		}
	}
	return fmt.Sprint(s.Comments, alike)
}

func TestColoursAndComments(t *testing.T) {
	for _, data := range [][]byte{fixture(t, "xlsx"), fixture(t, "xls"), fixture(t, "ods"), []byte(spreadsheetXML)} {
		if got := marks(read(t, data).Sheets[0], 2, 4); got != "[{5 4 a comment}] [other C4 D4]" {
			t.Errorf("%.4q: got %s", data, got)
		}
	}
	const page = `<table><tr bgcolor=red><td>a<td style="background:#FFF">b` +
		`<tr><td style="background-color: RED">c<td style=color:red>d</table>`
	if got := marks(read(t, []byte(page)).Sheets[0], 0, 1); got != "[] [A1 A2 other]" {
		t.Errorf("got %s", got)
	}
	parts := xlsx{rows: rowsOf("1")}.parts()
	parts["xl/_rels/one.xml.rels"] = `<Relationships><Relationship Id="a" Type="x/comments" Target="c.xml"/>` +
		`<Relationship Id="b" Type="x/threadedComment" Target="t.xml"/></Relationships>`
	parts["xl/c.xml"] = `<comments><comment ref="B2"><text><t>[Threaded comment] sold</t></text></comment></comments>`
	parts["xl/t.xml"] = `<ThreadedComments><threadedComment ref="B2"><text>sold</text></threadedComment></ThreadedComments>`
	if got := marks(read(t, zipOf(parts)).Sheets[0], 0, 1); got != "[{1 2 sold}] [A1]" {
		t.Errorf("got %s", got)
	}
}
