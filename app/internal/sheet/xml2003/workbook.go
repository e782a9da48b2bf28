// Package xml2003 reads Excel's "XML Spreadsheet 2003", which many ERP systems export under the name .xls.
package xml2003

import (
	"cmp"
	"errors"
	"io"

	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

const mostStyles = 1 << 18

type workbook struct {
	cells    grid.Builder
	formulas formula.List
	skipper  tags.Skipper
	stored   formula.Stored

	styles map[string]*style
	style  *style // the open one

	sheet *grid.Sheet
	// columnStyles has the styles of the columns so far.
	columnStyles       []string
	row, rows, column  int
	rowStyle, fallback string
	cell               *cell
}

type style struct {
	code, fill, colour string
	struck             bool
	format             *grid.Format
}

// Read reads a workbook from UTF-8.
func Read(xml io.Reader) (*grid.Book, error) {
	w := &workbook{styles: map[string]*style{}}
	if err := tags.Walk(xml, func(t *tags.Tag) error { return cmp.Or(w.visit(t), w.cells.Err()) }); err != nil {
		return nil, err
	}
	return w.formulas.Finish(&w.cells)
}

func (w *workbook) visit(t *tags.Tag) error {
	switch name := string(t.Name); {
	case w.skipper.Skips(t):
	case w.cell != nil:
		return w.visitCell(t)
	case name == "Uncalced":
		w.stored = formula.Stale
	case name == "Worksheet" && t.Opens:
		w.sheet = w.cells.StartSheet(t.Text("Name"), false)
		w.columnStyles, w.row, w.rows, w.style = nil, 0, 1, nil
	case w.sheet == nil:
		return w.visitStyle(t)
	case name == "Visible" && t.Closes:
		w.sheet.Hidden = string(t.Before) == "SheetHidden" || string(t.Before) == "SheetVeryHidden"
	case name == "PivotTable" || name == "ConditionalFormatting" || name == "QueryTable":
		w.skipper.Start(t)
	case t.Opens:
		return w.visitTable(t)
	}
	return nil
}

func (w *workbook) visitStyle(t *tags.Tag) error {
	switch name := string(t.Name); {
	case !t.Opens:
	case name == "Style":
		if w.style = new(style); w.styles[t.Text("Parent")] != nil {
			*w.style = *w.styles[t.Text("Parent")]
		}
		if w.styles[t.Text("ID")] = w.style; len(w.styles) > mostStyles {
			return tags.ErrTooLong
		}
	case w.style == nil:
	case name == "Font":
		w.style.struck, w.style.colour = t.IsSet("StrikeThrough"), t.Text("Color")
	case name == "Interior":
		w.style.fill = t.Text("Color")
	case name == "NumberFormat":
		w.style.code = grid.CodeOfName(t.Text("Format"))
	}
	return nil
}

func (w *workbook) format(name string) *grid.Format {
	s := cmp.Or(w.styles[name], w.styles["Default"])
	if s == nil {
		return grid.Plain
	}
	if s.format == nil {
		s.format = grid.NewFormat(s.code, false).WithColours(s.fill, s.colour).WithStrike(s.struck)
	}
	return s.format
}

func (w *workbook) visitTable(t *tags.Tag) error {
	switch string(t.Name) {
	case "Table":
		w.fallback = t.Text("StyleID")
	case "Column":
		first := max(t.Number("Index")-1, len(w.columnStyles))
		end := min(first+max(t.Number("Span"), 0)+1, grid.MaxColumns)
		for len(w.columnStyles) < end {
			if w.columnStyles = append(w.columnStyles, ""); len(w.columnStyles) > first {
				w.columnStyles[len(w.columnStyles)-1] = t.Text("StyleID")
			}
		}
		if t.IsSet("Hidden") {
			w.cells.HideColumns(first, end-1)
		}
	case "Row":
		w.row = cmp.Or(t.Number("Index"), w.row+w.rows)
		if w.rows, w.column, w.rowStyle = max(t.Number("Span"), 0)+1, 0, t.Text("StyleID"); t.IsSet("Hidden") {
			w.cells.HideRows(w.row, w.row+w.rows-1)
		}
	case "Cell":
		if w.row < 1 || w.row > grid.LastRow || t.Number("Index") < 0 {
			return errors.New("a cell has no valid name")
		}
		if w.startCell(t); t.Closes {
			w.endCell()
		}
	}
	return nil
}
