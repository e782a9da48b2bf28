package importer_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"

	"slitplan/app/importer"
)

const orderText = "Order|Width|Weight\n" + orderRows

func TestTextFiles(t *testing.T) {
	const commas = "Roll,Width,Weight\nC1,1000,4200\nC2,640.5,1850.5\nC3,1250,12500\n"
	for name, text := range map[string]string{
		"commas":            commas,
		"tabs":              strings.ReplaceAll(commas, ",", "\t"),
		"spaces after":      strings.ReplaceAll(commas, ",", ", "),
		"Windows":           "\ufeff" + strings.ReplaceAll(commas, "\n", "\r\n") + "\x1a",
		"old Mac":           strings.ReplaceAll(commas, "\n", "\r"),
		"no last line end":  strings.TrimSpace(commas),
		"empty last column": strings.ReplaceAll(commas, "\n", ",\n") + ",,,\n",
		"separator line":    "sep=~\n" + strings.ReplaceAll(commas, ",", "~"),
		"comments":          "# Exported: today, by night job\n" + commas,
		"semicolons":        "Lager, Halle 1, KW 51\nRolle;Breite, mm;Gewicht, kg\nC1;1.000;4.200\nC2;640,5;1.850,5\nC3;1.250;12.500\n",
		"quotes": "\"Roll\",\"Width\n(mm)\",\"Weight\",Remark\n=\"C1\",\"1,000\",\"4,200\",\"say \"\"no\"\", twice\"\n" +
			"C2, \"640.5\",\"1,850.5\",48\" core\nC3,1250,12500,\"unclosed\n",
		"SAP list": "19.12.2026  Stock\n---------------\n|Charge |Breite |Gewicht  |\n|-------------|\n" +
			"|C1     |1.000  | 4.200,000 |\n|C2 | 640,5|1.850,500|\n|C3|1.250|12.500,000|\n-----------\n",
		"Markdown": "```\n| Roll | Width | Weight |\n|---|---|---|\n| C1 | 1000 | 4200 |\n| C2 | 640.5 | 1850.5 |\n" +
			"| C3 | 1250 | 12500 |\n```\n",
	} {
		t.Run(name, func(t *testing.T) { want{}.check(t, importTexts(t, text, orderText)) })
	}
}

func TestTextOutOfStep(t *testing.T) {
	checkRefusal(t, importTexts(t, "Roll,Width,Weight\nC1,1000,4200\nC2,640,5,1850,5\n", orderText).Err(),
		"a.csv A3: The row has 5 cells, but the header has 3")
	checkRefusal(t, importTexts(t, "Roll,Width,Weight,Remark\nC1,1000,4,200,\nC2,640,900,\nC3,640,900,\n", orderText).Err(),
		"a.csv A2: The row has 5 cells")
	checkRefusal(t, importTexts(t, "Roll;Width;Weight\nC1;1.250;4.200\n", "Order;Width;Weight\nA1;49.78;800\n").Err(), "a.csv B2",
		"--decimal stock=comma")
	swallowed := importTexts(t, "Roll,Width,Weight,Remark\nC1,1000,4200,\"dent\nC2,900,100,48\"\n", orderText)
	want{rolls: "C1 1000 4200", warning: "stray quotation mark"}.check(t, swallowed)
}

func TestEncodings(t *testing.T) {
	for _, c := range []struct {
		encoding         encoding.Encoding
		header, location string
		warning          string
	}{
		{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "卷号;宽度;重量;库位", "东区", ""},
		{unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "Roll;Width;Weight;Location", "Süd", ""},
		{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "Roll;Width;Weight;Location", "Süd", ""},
		{charmap.Windows1252, "N° bobine;Largeur;Poids;Dépôt", "Entrée", ""},
		{charmap.Windows1252, "Rolle;Breite;Gewicht;Lagerort", "Größe Süd", "windows-1252"},
		{charmap.Windows1250, "Krąg;Szerokość;Ciężar;Miejsce", "Łódź", ""},
		{charmap.Windows1250, "Roll;Width;Weight;Location", "Wrocław", "windows-1250"},
		{charmap.Windows1254, "Rulo;Genişlik;Ağırlık;Konum", "İç Saha", ""},
		{charmap.Windows1251, "Roll;Width;Weight;Location", "Склад два", "windows-1251"},
		{simplifiedchinese.GBK, "钢卷号;宽度;净重;库位", "东区", ""},
		{simplifiedchinese.GBK, "Roll;Width;Weight;Location", "东区仓库", "gbk"},
		{traditionalchinese.Big5, "鋼捲號;寬度;淨重;庫位", "東區", ""},
	} {
		t.Run(c.location, func(t *testing.T) {
			text, err := c.encoding.NewEncoder().String(c.header + "\r\nC1;1000;4200;" + c.location + "\r\n")
			if err != nil {
				t.Fatal(err)
			}
			result := importTexts(t, text, orderText)
			if (want{rolls: "C1 1000 4200", warning: c.warning}).check(t, result); result.Job.Rolls[0].Location != c.location {
				t.Errorf("got %q, want %q", result.Job.Rolls[0].Location, c.location)
			}
		})
	}
	named := importTexts(t, "Roll;Width;Weight\nPlze\xf2;1000;4200\n", orderText, "encoding cp1250")
	want{rolls: "Plzeň 1000 4200"}.check(t, named)
	want{rolls: "Zoë-Süd-Öl 1000 4200", warning: "utf-8"}.check(t,
		importTexts(t, "Roll;Width;Weight\nZo\xeb-Süd-Öl;1000;4200\n", orderText))
}

// rezip changes the parts of a workbook.
func rezip(tb testing.TB, data []byte, change func(name, content string) string) []byte {
	tb.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		tb.Fatal(err)
	}
	parts := map[string]string{}
	for _, file := range archive.File {
		part, _ := file.Open()
		content, _ := io.ReadAll(part)
		parts[file.Name] = change(file.Name, string(content))
	}
	return zipOf(parts)
}

func zipOf(parts map[string]string) []byte {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for name, content := range parts {
		part, _ := w.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		_, _ = io.WriteString(part, content)
	}
	_ = w.Close()
	return data.Bytes()
}

func TestWorkbooksOfOtherPrograms(t *testing.T) {
	book := workbook(t, "== Stock\n"+header+"C1|1000|=B2*4.2\n"+orderSheet)
	for name, c := range map[string]struct {
		old, new, warning string
	}{
		"stored result":  {"</f>", "</f><v>4200</v>", ""},
		"empty result":   {` t="str"><f>B2*4.2</f>`, "><f>B2*4.2</f><v></v>", "calculated"},
		"macros enabled": {"openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.sheet.macroEnabled.main", "calculated"},
	} {
		t.Run(name, func(t *testing.T) {
			data := rezip(t, book, func(_, content string) string { return strings.ReplaceAll(content, c.old, c.new) })
			want{rolls: "C1 1000 4200", warning: c.warning}.check(t,
				importer.Import(importer.Options{}, importer.Input{Source: source(t, "b.xlsm", data)}))
		})
	}
	const bare = `<x:worksheet xmlns:x="x"><x:sheetData><x:row><x:c t="inlineStr"><x:is><x:r><x:t>Ro</x:t></x:r><!-- a > b --><x:r>` +
		`<x:t><![CDATA[l]]>&#108;</x:t></x:r><x:rPh><x:t>ロ</x:t></x:rPh></x:is></x:c>` +
		`<x:c t="str"><x:v>Width</x:v></x:c><x:c t="inlineStr"><x:is><x:t>Weight_x000D_</x:t></x:is></x:c></x:row>` +
		`<x:row><x:c t="str"><x:v>C1</x:v></x:c><x:c><x:v>1E3</x:v></x:c><x:c note="1>0" t = 'n'><x:v>4200</x:v></x:c></x:row>` +
		`</x:sheetData></x:worksheet>`
	data := rezip(t, book, func(name, content string) string {
		if strings.HasSuffix(name, "sheet1.xml") {
			return bare
		}
		return content
	})
	want{rolls: "C1 1000 4200"}.check(t, importer.Import(importer.Options{}, importer.Input{Source: source(t, "b.xlsx", data)}))
	zeros := rezip(t, book, func(_, content string) string {
		return strings.NewReplacer(` t="str"><f>B2*4.2</f>`, "><f>B2*4.2</f><v>0</v>", "<calcPr ",
			`<calcPr fullCalcOnLoad="1" `).Replace(content)
	})
	want{rolls: "C1 1000 4200", warning: "calculated"}.check(t,
		importer.Import(importer.Options{}, importer.Input{Source: source(t, "b.xlsx", zeros)}))
}

func TestRefusedFiles(t *testing.T) {
	book := workbook(t, stockSheet+orderSheet)
	locked, err := excelize.Encrypt(book, &excelize.Options{Password: "secret"})
	if err != nil {
		t.Fatal(err)
	}
	var bomb bytes.Buffer
	w := zip.NewWriter(&bomb)
	_, _ = w.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 2 << 30})
	_ = w.Close()
	inSheet := func(change func(string) string) []byte {
		return rezip(t, book, func(name, content string) string {
			if strings.HasSuffix(name, "sheet1.xml") {
				return change(content)
			}
			return content
		})
	}
	for _, c := range []struct {
		data []byte
		says []string
	}{
		{append([]byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), make([]byte, 600)...), []string{"damaged", "xlsx"}},
		{[]byte("\x09\x04\x06\x00\x00\x00\x10\x00\x00\x00"), []string{".xls)"}},
		{locked, []string{"password", "xlsx"}},
		{[]byte("<?xml version=\"1.0\"?><Stock/>"), []string{"XML", "xlsx"}},
		{zipOf(map[string]string{"xl/workbook.bin": ""}), []string{".xlsb"}},
		{zipOf(map[string]string{"word/document.xml": ""}), []string{"not an Excel workbook"}},
		{[]byte("%PDF-1.7"), []string{"PDF"}},
		{[]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x01\x02\x03"), []string{"neither"}},
		{nil, []string{"empty"}},
		{book[:len(book)/2], []string{"damaged"}},
		{inSheet(func(s string) string { s, _, _ = strings.Cut(s, `<row r="4"`); return s }), []string{"damaged"}},
		{inSheet(func(string) string { return "" }), []string{"damaged"}},
		{inSheet(func(s string) string { return strings.Replace(s, "<v>0</v>", "<v>999</v>", 1) }), []string{"damaged", "A1"}},
		{inSheet(func(s string) string { return strings.Replace(s, "4200", strings.Repeat("4", 5<<20), 1) }),
			[]string{"damaged", "too long"}},
		{bomb.Bytes(), []string{"1 GB"}},
	} {
		_, err := importer.Read("list.xls", c.data)
		checkRefusal(t, err, append(c.says, "list.xls: ")...)
	}
}

func TestFormulaLeftToExcel(t *testing.T) {
	checkRefusal(t, importBook(t, "== Stock\n"+header+"C1|1000|=SUM(B2:B3*4.2)\n"+orderSheet).Err(), "Stock!C2", "no stored result")
}

func TestOpen(t *testing.T) {
	path := filepath.Join(t.TempDir(), "big.csv")
	_, err := importer.Open(path)
	checkRefusal(t, err, "big.csv: There is no such file")
	if err := os.WriteFile(path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Truncate(path, 100<<20+1); err != nil {
		t.Fatal(err)
	}
	_, err = importer.Open(path)
	checkRefusal(t, err, "100 MB")
	_, err = importer.Open(filepath.Dir(path))
	checkRefusal(t, err, "cannot be read")
}

func TestTableLimits(t *testing.T) {
	checkRefusal(t, importTexts(t, "Width,Weight\n"+strings.Repeat("900,1\n", 200_001), orderText).Err(), "limit of 200000 rows")
	checkRefusal(t, importTexts(t, "Width,Weight"+strings.Repeat(",Hue", 1000)+"\n900,1\n", orderText).Err(), "limit of 1000 columns")
}

// importAnything fails where an import without questions or problems gives a job that cannot be planned.
func importAnything(t *testing.T, data []byte) {
	s, err := importer.Read("any", data)
	if err != nil {
		return
	}
	checkUsable(t, importer.Import(importer.Options{}, importer.Input{Source: s}))
}

func TestDamagedWorkbooks(t *testing.T) {
	book := workbook(t, "== Stock\n"+header+"17@000|1000|=B2*4.2\nC2||900\n!merge B2:B3\n"+orderSheet+"== Rules\nKerf|1\n")
	random := rand.New(rand.NewPCG(4, 4))
	for range 150 {
		importAnything(t, rezip(t, book, func(name, content string) string {
			if at := random.IntN(len(content)); strings.HasPrefix(name, "xl/") && random.IntN(3) == 0 {
				return content[:at] + string(`9-"<A`[random.IntN(5)]) + content[at+random.IntN(2):]
			}
			return content
		}))
	}
}

// TestJumbledSheets shuffles headers and values that mean something, which reaches further than random bytes do.
func TestJumbledSheets(t *testing.T) {
	headers := strings.Split("Roll|Order|Width|Width|Weight|Weight|Size|Length|Thickness|Density|kg/m2|Qty|Unit|Count|Grade|Material|"+
		"Article|Group|Max loss|Min weight|Max weight|Tolerance|Need|Status|Rest|Trim|Price|Net|t||Quality|Hue", "|")
	cells := strings.Split(`1000|900|120|4200|1.250|0,27|7.65|0|-5|3|0.3x900|6 1/2|kg|m|pc|5%|0-15, `+
		`60+|M4|"|-|Total|blocked||||C1|x|#REF!|1e11`, "|")
	flags := []string{"map orders.weight=-Need", "map stock.width=", "map stock.count=Width", "map orders.id=", "map stock.size=A",
		"map orders.unit=B", "map groups.max_loss=", "density 7650", "sheet orders=any"}
	random := rand.New(rand.NewPCG(7, 7))
	row := func(from []string, length int) string {
		picked := make([]string, length)
		for i := range picked {
			picked[i] = from[random.IntN(len(from))]
		}
		return strings.Join(picked, ";") + "\n"
	}
	for range 500 {
		var text strings.Builder
		for _, id := range []string{"Roll;Width;", "Order;Width;", ""} {
			length := 1 + random.IntN(6)
			text.WriteString(id + row(headers, length))
			for range random.IntN(4) {
				text.WriteString(map[bool]string{true: "X;900;"}[id != "" && random.IntN(4) > 0] + row(cells, length))
			}
		}
		var o importer.Options
		if random.IntN(2) == 0 {
			o = options(t, flags[random.IntN(len(flags))])
		}
		input := importer.Input{Source: source(t, "any", []byte(text.String()))}
		for range 4 {
			result := importer.Import(o, input)
			if checkUsable(t, result); t.Failed() {
				t.Fatal(text.String(), o)
			}
			if len(result.Questions) == 0 {
				break
			}
			answers := result.Questions[0].Answers
			o.Answer(answers[random.IntN(len(answers))])
		}
	}
}

func FuzzImport(f *testing.F) {
	f.Add([]byte("Stock\nRoll;Size;Weight (t);Qty;Unit;Rest\n;mm;t\nC1;0,27x1.000;4,2;2;pc;0-15, 60+\nTotal;;4,2\n\n" +
		"Order;Width;Length;Thickness;Density;Tol %;Group;Max loss\nA1;120;500;0.3;7.65;5;T1;1\n"))
	f.Add([]byte("Roll,Width,Weight,Grade,,Order,Width,need,Min weight,Max weight,Material\nC1,1000,4200,M4,,A1,\"6 1/2\",-3,1,2,M4\n"))
	f.Fuzz(importAnything)
}

func BenchmarkImport(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		var text strings.Builder
		file := excelize.NewFile()
		stream, _ := file.NewStreamWriter("Sheet1")
		for i := range rows + 1 {
			row := []any{fmt.Sprintf("C%06d", i), fmt.Sprintf("M%d", i%40), 0.27, 300 + i%900, 1000.5 + float64(i%7000), 0.95, 2000 + i%500,
				fmt.Sprintf("A-%d", i%300), "North", 46000 + i%300}
			if i == 0 {
				row = []any{"Coil no.", "Grade", "Thickness", "Width (mm)", "Net weight (kg)", "Loss", "Length", "Location", "Owner",
					"Received"}
			}
			if err := stream.SetRow(fmt.Sprint("A", i+1), row); err != nil {
				b.Fatal(err)
			}
			fmt.Fprintf(&text, strings.Repeat("%v;", len(row))+"\n", row...)
		}
		_ = stream.Flush()
		book, _ := file.WriteToBuffer()
		_ = file.Close()
		for format, data := range map[string]string{"xlsx": book.String(), "csv": text.String()} {
			b.Run(fmt.Sprintf("%s/%d", format, rows), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if result := importTexts(b, data,
						"Order|Width|Weight|Grade|Thickness\nA1|120|1500|M1|0.27\n"); len(result.Job.Rolls) != rows || result.Err() != nil {
						b.Fatal(result.Err())
					}
				}
			})
		}
	}
}

func TestStaleResultIsReported(t *testing.T) {
	data := rezip(t, workbook(t, "== Stock\n"+header+"C1|1000|=B2*4.2\n"+orderSheet), func(_, content string) string {
		return strings.NewReplacer("</f>", "</f><v>1234</v>", "<calcPr ", `<calcPr fullCalcOnLoad="1" `).Replace(content)
	})
	result := importer.Import(importer.Options{}, importer.Input{Source: source(t, "b.xlsx", data)})
	want{rolls: "C1 1000 4200", warning: "Stock!C2: The stored results"}.check(t, result)
}

func TestListsAlignedBySpaces(t *testing.T) {
	const stock = `NORTH WORKS        COIL STOCK        PAGE 1

COIL NO   WIDTH  NET WEIGHT  LOCATION
-------  ------  ----------  --------
C1         1000     4,200.0  BAY 1
C2        640.5     1,850.5
C3         1250    12,500.0  BAY 12
`
	const orders = `Auftrag  Breite Menge kg Kunde
A1          120    1 500 Müller GmbH
A2        49,78      800 Nord AG
A3          310  2 250,5
`
	want{}.check(t, importTexts(t, stock, orders))
}
