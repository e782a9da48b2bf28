package sheet

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// mostEntryBytes is far above the 32,767 characters that Excel allows in a cell.
const mostEntryBytes = 4 << 20

var errEnough = errors.New("enough rows")

// walk calls start for each opening tag, and end for each closing tag with the text gathered in the <t> and <v>
// tags since the last cell or shared text began. It uses raw tokens, which are twice as fast, and so counts the depth itself.
func (w *workbook) walk(name string, start func(xml.StartElement) error, end func(tag string, text []byte) error) error {
	part, err := w.open(name)
	if err != nil {
		return err
	}
	defer part.Close()
	var text []byte
	depth, inText, phonetic := 0, false, false
	for err == nil {
		part.left = mostEntryBytes - len(text)
		var token xml.Token
		token, err = part.decoder.RawToken()
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			tag := token.Name.Local
			if tag == "c" || tag == "si" {
				text = text[:0]
			}
			phonetic = phonetic || tag == "rPh"
			inText = !phonetic && (tag == "t" || tag == "v")
			err = start(token)
		case xml.CharData:
			if inText {
				text = append(text, token...)
			}
		case xml.EndElement:
			depth--
			inText, phonetic = false, phonetic && token.Name.Local != "rPh"
			err = end(token.Name.Local, text)
		}
	}
	switch {
	case errors.Is(err, io.EOF) && (depth != 0 || part.decoder.InputOffset() == 0):
		return io.ErrUnexpectedEOF
	case errors.Is(err, io.EOF), errors.Is(err, errEnough):
		return nil
	}
	return err
}

func (w *workbook) readTexts(part string) error {
	return w.walk(part, func(xml.StartElement) error { return nil }, func(tag string, text []byte) error {
		if tag == "si" {
			if w.texts = append(w.texts, unescape(string(text))); len(w.texts) > maxCells {
				return tooManyCells()
			}
		}
		return nil
	})
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescape restores the characters that XML cannot hold.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}

// sheetReader is the state between the tags of a worksheet.
type sheetReader struct {
	*workbook
	sheet *Sheet
	row   Row
	// These describe the open cell.
	column           int
	kind             string
	format           *Format
	formula, settled bool
}

var plainFormat = &Format{}

func (w *workbook) readSheet(part string, sheet *Sheet) error {
	r := &sheetReader{workbook: w, sheet: sheet, format: plainFormat}
	if err := w.walk(part, r.start, r.end); err != nil {
		return err
	}
	slices.SortStableFunc(sheet.Rows, func(a, b Row) int { return cmp.Compare(a.Number, b.Number) })
	return nil
}

func attribute(element xml.StartElement, name string) string {
	for _, attribute := range element.Attr {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

// numberOf returns 0 for an attribute that is missing.
func numberOf(element xml.StartElement, name string) int {
	text := attribute(element, name)
	if text == "" {
		return 0
	}
	number, _ := strconv.Atoi(text)
	return number
}

func (r *sheetReader) start(element xml.StartElement) error {
	switch element.Name.Local {
	case "row":
		hidden := isTrue(attribute(element, "hidden")) || attribute(element, "ht") == "0"
		r.row = Row{Number: cmp.Or(numberOf(element, "r"), r.row.Number+1), Hidden: hidden, Cells: r.row.Cells[:0]}
		r.column = -1
	case "c":
		return r.startCell(element)
	case "f":
		r.formula = true
	case "v", "is":
		r.settled = true
	case "col":
		if isTrue(attribute(element, "hidden")) && len(r.sheet.hiddenColumns) < maxColumns {
			r.sheet.hiddenColumns = append(r.sheet.hiddenColumns, Area{Left: numberOf(element, "min") - 1, Right: numberOf(element, "max") - 1})
		}
	case "mergeCell":
		var area Area
		first, last, _ := strings.Cut(attribute(element, "ref"), ":")
		area.Left, area.Top = parseReference(first)
		if area.Right, area.Bottom = parseReference(last); area.Top > 0 && area.Bottom >= area.Top {
			r.sheet.Merges = append(r.sheet.Merges, area)
		}
		return r.count()
	}
	return nil
}

func (r *sheetReader) count() error {
	if r.cells++; r.cells > maxCells {
		return tooManyCells()
	}
	return nil
}

func (r *sheetReader) startCell(element xml.StartElement) error {
	r.column++
	if name := attribute(element, "r"); name != "" {
		var row int
		if r.column, row = parseReference(name); row == 0 {
			return fmt.Errorf("%q is no cell", name)
		}
	}
	if r.column >= maxColumns {
		return errors.New("a row is too long")
	}
	r.kind, r.format, r.formula, r.settled = attribute(element, "t"), plainFormat, false, false
	if style := numberOf(element, "s"); style >= 0 && style < len(r.formats) {
		r.format = &r.formats[style]
	}
	return nil
}

func (r *sheetReader) end(tag string, text []byte) error {
	switch {
	case tag == "c":
		cell, err := r.cell(string(text))
		if err != nil || cell.Kind == Empty {
			return err
		}
		cell.Column, cell.Format = uint16(r.column), r.format
		r.row.Cells = append(r.row.Cells, cell)
		return r.count()
	case tag == "row" && len(r.row.Cells) > 0:
		if r.sheet.Truncated = len(r.sheet.Rows) == maxRows; r.sheet.Truncated {
			return errEnough
		}
		row := r.row
		row.Cells, r.row.Cells = slices.Clone(row.Cells), row.Cells[:0]
		slices.SortStableFunc(row.Cells, func(a, b Cell) int { return cmp.Compare(a.Column, b.Column) })
		r.sheet.Rows = append(r.sheet.Rows, row)
	}
	return nil
}

func (r *sheetReader) cell(text string) (Cell, error) {
	if r.formula && (!r.settled || text == "" && (r.kind != "str" || r.stale) || text == "0" && r.stale) {
		r.pending = append(r.pending, formula{r.sheet, r.row.Number, r.column})
		return Cell{Text: "=", Kind: Uncalculated}, nil
	}
	switch r.kind {
	case "", "n":
		if cell, ok := numberCell(text, r.format); ok {
			return cell, nil
		}
	case "s":
		if text != "" {
			index, err := strconv.Atoi(strings.TrimSpace(text))
			if err != nil || index < 0 || index >= len(r.texts) {
				return Cell{}, fmt.Errorf("the text of %s is missing", Reference(r.column, r.row.Number))
			}
			return textCell(r.texts[index], r.format), nil
		}
	case "b":
		text = strings.ToUpper(strconv.FormatBool(isTrue(text)))
	case "d":
		text = strings.TrimSuffix(strings.TrimSuffix(text, "Z"), "T00:00:00")
	}
	return textCell(unescape(text), r.format), nil
}

func numberCell(text string, format *Format) (Cell, bool) {
	text = strings.TrimSpace(text)
	number, err := strconv.ParseFloat(text, 64)
	if format.date {
		return Cell{Text: text, Kind: Date}, err == nil
	}
	return Cell{Text: text, Kind: Number}, err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}

func textCell(text string, format *Format) Cell {
	if format.code == VerbatimFormat {
		return Cell{Text: text, Kind: Verbatim}
	}
	if text = Clean(text); text == "" {
		return Cell{}
	}
	return Cell{Text: text, Kind: Text}
}
