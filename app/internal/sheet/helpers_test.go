package sheet_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"slitplan/app/internal/sheet"
)

func knownHeaders(cells []string) (count int) {
	for _, cell := range cells {
		if slices.Contains([]string{"Roll", "Width", "Weight", "Größe"}, cell) {
			count++
		}
	}
	return count
}

func read(tb testing.TB, data []byte) *sheet.Book {
	tb.Helper()
	book, err := sheet.Read(data, "", knownHeaders)
	if err != nil {
		tb.Fatal(err)
	}
	return book
}

// show writes a sheet's rows with "|" between the cells. A hidden row starts with "~", and a text that could pass for a
// number with "'". A cell that is struck through stands in "--", and the text of its format follows it in brackets.
func show(s *sheet.Sheet) string {
	var lines []string
	for _, row := range s.Rows {
		cells := make([]string, row.Cells[len(row.Cells)-1].Column+1)
		for _, cell := range row.Cells {
			cells[cell.Column] = showCell(cell)
		}
		lines = append(lines, fmt.Sprintf("%s%d:%s", map[bool]string{true: "~"}[row.Hidden], row.Number, strings.Join(cells, "|")))
	}
	return strings.Join(lines, "\n")
}

func showCell(cell sheet.Cell) string {
	text := cell.Plain()
	if cell.Format == nil {
		return text
	}
	if cell.Kind == sheet.Text && strings.Trim(text, "0123456789.,-:% ") == "" {
		text = "'" + text
	}
	if cell.Kind == sheet.Number && cell.Format.Literal != "" {
		text += "[" + cell.Format.Literal + "]"
	}
	if cell.Format.Struck {
		text = "--" + text + "--"
	}
	return text
}

func checkSheet(t *testing.T, s *sheet.Sheet, want string) {
	t.Helper()
	if got := show(s); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func checkRefused(t *testing.T, data []byte, says string) {
	t.Helper()
	if _, err := sheet.Read(data, "", knownHeaders); err == nil || !strings.Contains(err.Error(), says) {
		t.Errorf("got %v, want a refusal with %q", err, says)
	}
}

func zipOf(parts map[string]string) []byte {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		part, _ := w.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		_, _ = io.WriteString(part, parts[name])
	}
	_ = w.Close()
	return data.Bytes()
}

// xlsx is a workbook of one sheet, given as the insides of its parts. Style n has the nth format, counted from 1.
type xlsx struct {
	rows, afterRows, texts, settings string
	formats                          []string
}

func (x xlsx) parts() map[string]string {
	var codes, styles strings.Builder
	for i, code := range x.formats {
		fmt.Fprintf(&codes, `<numFmt numFmtId="%d" formatCode='%s'/>`, 164+i, strings.ReplaceAll(code, "<", "&lt;"))
		fmt.Fprintf(&styles, `<xf numFmtId="%d"/>`, 164+i)
	}
	return map[string]string{
		"xl/workbook.xml":            `<workbook><sheets><sheet name="Stock" id="a"/></sheets>` + x.settings + `</workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="one.xml"/></Relationships>`,
		"xl/one.xml":                 `<worksheet><sheetData>` + x.rows + `</sheetData>` + x.afterRows + `</worksheet>`,
		"xl/sharedStrings.xml":       `<sst>` + x.texts + `</sst>`,
		"xl/styles.xml": `<styleSheet><numFmts>` + codes.String() + `</numFmts><cellXfs><xf/>` + styles.String() +
			`</cellXfs></styleSheet>`,
	}
}

func (x xlsx) bytes() []byte { return zipOf(x.parts()) }

// rowsOf writes lines such as "C1|1000|=B1*2" as the rows of a worksheet.
func rowsOf(lines ...string) string {
	var xml strings.Builder
	escape := strings.NewReplacer("&", "&amp;", "<", "&lt;").Replace
	for _, line := range lines {
		xml.WriteString("<row>")
		for text := range strings.SplitSeq(line, "|") {
			switch {
			case strings.HasPrefix(text, "="):
				xml.WriteString("<c><f>" + escape(text[1:]) + "</f></c>")
			case strings.HasPrefix(text, "'"):
				xml.WriteString(`<c t="str"><v>` + escape(text[1:]) + "</v></c>")
			default:
				xml.WriteString("<c><v>" + escape(text) + "</v></c>")
			}
		}
		xml.WriteString("</row>")
	}
	return xml.String()
}
