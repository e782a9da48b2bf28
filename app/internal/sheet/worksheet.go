package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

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
	source           []byte // of the formula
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

func (r *sheetReader) start(t *tag) error {
	switch string(t.name) {
	case "row":
		hidden := t.isSet("hidden") || string(t.attribute("ht")) == "0"
		r.row = Row{Number: cmp.Or(t.number("r"), r.row.Number+1), Hidden: hidden, Cells: r.row.Cells[:0]}
		if r.column = -1; r.row.Number < 1 || r.row.Number > excelize.TotalRows {
			return errors.New("a row has no valid number")
		}
	case "c":
		return r.startCell(t)
	case "f":
		r.formula = true
	case "v", "is":
		r.settled = true
	case "col":
		if t.isSet("hidden") && len(r.sheet.hiddenColumns) < maxColumns {
			r.sheet.hiddenColumns = append(r.sheet.hiddenColumns, Area{Left: t.number("min") - 1, Right: t.number("max") - 1})
		}
	case "mergeCell":
		var area Area
		first, last, _ := strings.Cut(string(t.attribute("ref")), ":")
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

func (r *sheetReader) startCell(t *tag) error {
	r.column++
	r.kind, r.format, r.formula, r.settled = "", plainFormat, false, false
	style, row := 0, r.row.Number
	for name, text := range t.all {
		switch string(name) {
		case "r":
			r.column, row = parseReference(string(text))
		case "t":
			r.kind = string(text)
		case "s":
			style, _ = strconv.Atoi(string(text))
		}
	}
	if row == 0 || r.column >= maxColumns {
		return errors.New("a cell has no valid name")
	}
	if style >= 0 && style < len(r.formats) {
		r.format = &r.formats[style]
	}
	return nil
}

func (r *sheetReader) end(t *tag, text []byte) error {
	if string(t.name) == "row" {
		r.slots += r.column + 1
	}
	switch {
	case string(t.name) == "f":
		r.vast, r.source = r.vast || isVast(t.before), append(r.source[:0], t.before...)
		r.sheet.noteSum(r.column, r.row.Number, string(t.before))
	case string(t.name) == "c":
		cell, err := r.cell(string(text))
		if err != nil || cell.Kind == Empty {
			return err
		}
		cell.Column, cell.Format = uint16(r.column), r.format
		r.row.Cells = append(r.row.Cells, cell)
		return r.count()
	case string(t.name) == "row" && len(r.row.Cells) > 0:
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
		r.pending = append(r.pending, formula{r.sheet, r.row.Number, r.column, string(r.source)})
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
