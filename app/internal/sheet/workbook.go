package sheet

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"slitplan/solver/model"
)

// workbook streams the cells of an xlsx file. The row iterator of excelize does not tell the text "1.250" from
// the number, nor give formats and merges, and its other readers hold a whole sheet's XML tree in memory.
type workbook struct {
	parts    map[string]*zip.File
	unpacked uint64
	texts    []string
	formats  []Format
	cells    int
	// stale is set by programs that store 0 for every formula and leave the calculation to Excel.
	stale   bool
	pending []formula
	// slots counts the cells that excelize would hold, the gaps in the rows too; vast is set by a formula that could fill the memory.
	slots int
	vast  bool
}

func readWorkbook(data []byte) (book *Book, err error) {
	err = guard(func() error {
		w, err := openArchive(data)
		if err != nil {
			return err
		}
		if book, err = w.read(); err == nil {
			book.Calculated = w.calculate(data)
		}
		return err
	})
	if refusal, ok := errors.AsType[Refusal](err); ok {
		return nil, refusal
	}
	if err != nil {
		return nil, Refusal{model.Say("The workbook is damaged or incomplete ({0}). Export it again, or open it in Excel and save it as xlsx.",
			model.Text(Shorten(err.Error())))}
	}
	return book, nil
}

// guard turns a panic into an error: excelize can panic on damaged files.
func guard(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	return work()
}

// openArchive can trust the stated sizes, because archive/zip refuses to unpack more.
func openArchive(data []byte) (*workbook, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	w := &workbook{parts: map[string]*zip.File{}}
	for _, file := range archive.File {
		if w.unpacked += min(file.UncompressedSize64, maxUnpackedBytes+1); w.unpacked > maxUnpackedBytes {
			return nil, Refusal{model.Say("Unpacked, the workbook is larger than the limit of 1 GB. Copy the stock and the orders into a new workbook.")}
		}
		w.parts[partKey(file.Name)] = file
	}
	switch {
	case w.parts["xl/workbook.bin"] != nil:
		return nil, saveAsWorkbook(model.Say("a binary workbook (.xlsb)"))
	case w.parts["content.xml"] != nil:
		return nil, saveAsWorkbook(model.Say("an OpenDocument file (.ods)"))
	case w.parts["xl/workbook.xml"] == nil && w.parts["xl/_rels/workbook.xml.rels"] == nil:
		return nil, Refusal{model.Say("This is an archive or a document, but not an Excel workbook. Unpack it, or save the list as xlsx or CSV.")}
	}
	return w, nil
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func (w *workbook) read() (*Book, error) {
	var index struct {
		Settings struct {
			From1904 string `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Calculation struct {
			OnLoad string `xml:"fullCalcOnLoad,attr"`
		} `xml:"calcPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			Link  string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := w.unmarshal("xl/workbook.xml", &index); err != nil {
		return nil, err
	}
	w.stale = isTrue(index.Calculation.OnLoad)
	worksheets, err := w.readLinks(isTrue(index.Settings.From1904))
	if err != nil {
		return nil, err
	}
	book := &Book{}
	for _, entry := range index.Sheets {
		part, ok := worksheets[entry.Link]
		if !ok { // a chart
			continue
		}
		delete(worksheets, entry.Link)
		sheet := &Sheet{Name: entry.Name, Hidden: entry.State != "" && entry.State != "visible"}
		if err := w.readSheet(part, sheet); err != nil {
			return nil, err
		}
		book.Sheets = append(book.Sheets, sheet)
	}
	return book, nil
}

// readLinks loads the texts and the styles, and returns the parts of the worksheets by their link.
func (w *workbook) readLinks(from1904 bool) (map[string]string, error) {
	var list struct {
		Links []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	err := w.unmarshal("xl/_rels/workbook.xml.rels", &list)
	worksheets, texts, styles := map[string]string{}, "xl/sharedstrings.xml", "xl/styles.xml"
	for _, link := range list.Links {
		part := partKey(link.Target)
		if !strings.HasPrefix(link.Target, "/") {
			part = path.Join("xl", part)
		}
		switch path.Base(link.Type) {
		case "worksheet":
			worksheets[link.ID] = part
		case "sharedStrings":
			texts = part
		case "styles":
			styles = part
		}
	}
	if err == nil && w.parts[texts] != nil {
		err = w.readTexts(texts)
	}
	if err == nil && w.parts[styles] != nil {
		err = w.readFormats(styles, from1904)
	}
	return worksheets, err
}

func (w *workbook) readFormats(part string, from1904 bool) error {
	var styles struct {
		Codes []struct {
			ID   int    `xml:"numFmtId,attr"`
			Code string `xml:"formatCode,attr"`
		} `xml:"numFmts>numFmt"`
		Fonts []struct {
			Strike *struct {
				Value string `xml:"val,attr"`
			} `xml:"strike"`
		} `xml:"fonts>font"`
		Cells []struct {
			Code int `xml:"numFmtId,attr"`
			Font int `xml:"fontId,attr"`
		} `xml:"cellXfs>xf"`
	}
	if err := w.unmarshal(part, &styles); err != nil {
		return err
	}
	custom := map[int]Format{}
	for _, code := range styles.Codes {
		custom[code.ID] = newFormat(code.ID, code.Code)
	}
	for _, style := range styles.Cells {
		format, ok := custom[style.Code]
		if !ok {
			format = newFormat(style.Code, "")
		}
		format.from1904 = from1904
		if style.Font >= 0 && style.Font < len(styles.Fonts) {
			strike := styles.Fonts[style.Font].Strike
			format.Struck = strike != nil && (strike.Value == "" || isTrue(strike.Value))
		}
		w.formats = append(w.formats, format)
	}
	return nil
}

func isTrue(attribute string) bool { return attribute == "1" || attribute == "true" }

// unmarshal reads one of the small parts.
func (w *workbook) unmarshal(name string, into any) error {
	const mostBytes = 64 << 20
	part, err := w.open(name)
	if err != nil {
		return err
	}
	defer part.Close()
	decoder := xml.NewDecoder(transform.NewReader(io.LimitReader(part, mostBytes), unicode.BOMOverride(transform.Nop)))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder.Decode(into)
}

func (w *workbook) open(name string) (io.ReadCloser, error) {
	if file := w.parts[name]; file != nil {
		return file.Open()
	}
	return nil, fmt.Errorf("%s is missing", name)
}
