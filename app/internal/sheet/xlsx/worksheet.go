package xlsx

import (
	"cmp"
	"errors"

	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// sheetReader is the state between the tags of a worksheet.
type sheetReader struct {
	*workbook
	sheet *grid.Sheet
	// inData is set among the cells. Elsewhere <row> and <col> are the anchors of buttons and pictures.
	inData      bool
	column, row int
	cell        cellReader
	shared      map[int]formula.Formula
	// arrays are the ranges that one formula fills, where its results do not hold.
	arrays []grid.Area
	part   string
	stored formula.Stored
}

func (w *workbook) readSheet(part string, entry entry) error {
	r := &sheetReader{workbook: w, shared: map[int]formula.Formula{}, part: part, stored: w.stored}
	if w.marked[part] {
		r.stored = formula.Stale
	}
	r.sheet = w.cells.StartSheet(entry.name, entry.hidden)
	if err := w.parts.Walk(part, r.visit); err != nil {
		return err
	}
	for _, area := range r.arrays {
		r.markUncalculated(area)
	}
	w.readComments(part)
	return w.cells.Err()
}

func (r *sheetReader) visit(t *tags.Tag) error {
	if string(t.Name) == "sheetData" {
		r.inData = !t.Closes
	}
	switch {
	case r.inData:
		return r.visitData(t)
	case !t.Opens:
	case string(t.Name) == "col" && (t.IsSet("hidden") || t.Text("width") == "0"):
		r.cells.HideColumns(t.Number("min")-1, t.Number("max")-1)
	case string(t.Name) == "mergeCell":
		if area, ok := grid.ParseArea(t.Text("ref")); ok {
			r.cells.Merge(area)
		}
	case string(t.Name) == "sheetCalcPr" && t.IsSet("fullCalcOnLoad") && r.stored != formula.Stale:
		r.marked[r.part] = true
	}
	return nil
}

func (r *sheetReader) visitData(t *tags.Tag) error {
	switch string(t.Name) {
	case "row":
		if t.Opens {
			return r.startRow(t)
		}
		return nil
	case "c":
		if t.Opens {
			return r.startCell(t)
		}
		return r.endCell()
	}
	return r.cell.visit(t)
}

func (r *sheetReader) startRow(t *tags.Tag) error {
	if r.cells.Full() {
		return tags.ErrEnough
	}
	if r.column, r.row = -1, cmp.Or(t.Number("r"), r.row+1); r.row < 1 || r.row > grid.LastRow {
		return errors.New("a row has no valid number")
	}
	if t.IsSet("hidden") || t.Text("ht") == "0" {
		r.cells.HideRows(r.row, r.row)
	}
	return nil
}

func (r *sheetReader) markUncalculated(area grid.Area) {
	r.cells.Expect((area.Right - area.Left + 1) * (area.Bottom - area.Top + 1))
	for row := area.Top; row <= area.Bottom && !r.cells.Full(); row++ {
		for column := area.Left; column <= area.Right; column++ {
			r.cells.Put(column, row, grid.Plain.Uncalculated())
		}
	}
}
