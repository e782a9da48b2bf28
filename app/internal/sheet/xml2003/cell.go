package xml2003

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

type cell struct {
	column            int
	format            *grid.Format
	kind, formula     string
	isArray           bool
	text              grid.Rich
	inData, inComment bool
	comment           []byte
	strikes           int // the open <S> tags
}

func (w *workbook) startCell(t *tags.Tag) {
	column := cmp.Or(t.Number("Index"), w.column+1) - 1
	style := cmp.Or(t.Text("StyleID"), w.rowStyle)
	if style == "" && column < len(w.columnStyles) {
		style = w.columnStyles[column]
	}
	w.cell = &cell{column: column, format: w.format(cmp.Or(style, w.fallback)), formula: t.Text("Formula")}
	w.cell.isArray = t.Text("ArrayRange") != ""
	w.column = column + max(t.Number("MergeAcross"), 0) + 1
	w.cells.Merge(grid.Area{Left: column, Top: w.row, Right: w.column - 1, Bottom: w.row + t.Number("MergeDown")})
}

func (w *workbook) visitCell(t *tags.Tag) error {
	c := w.cell
	if c.inComment {
		if len(c.comment) < tags.MostEntryBytes {
			c.comment = append(c.comment, t.Before...)
		}
		c.inComment = string(t.Name) != "Comment"
		return nil
	}
	if c.inData && c.strikes > 0 {
		c.text.Add(t.Before, grid.Struck)
	} else if c.inData {
		c.text.Add(t.Before, grid.AsCell)
	}
	switch string(t.Name) {
	case "Comment":
		c.inComment = !t.Closes
	case "PhoneticText":
		w.skipper.Start(t)
	case "Data":
		if c.inData = !t.Closes; t.Opens {
			c.kind = cmp.Or(t.Text("Type"), "String")
		}
	case "S":
		if t.Opens {
			c.strikes++
		}
		if t.Closes {
			c.strikes--
		}
	case "Cell":
		w.endCell()
	}
	if c.text.Len() > tags.MostEntryBytes {
		return tags.ErrTooLong
	}
	return nil
}

func (w *workbook) endCell() {
	c, text := w.cell, w.cell.text.Text()
	w.cell = nil
	w.cells.Comment(c.column, w.row, string(c.comment))
	value, _ := text.In(c.format)
	switch c.kind {
	case "Number":
		value = value.Format.Numeral(value.Text)
	case "DateTime":
		value = c.format.Date(text.All)
	case "Boolean":
		value = c.format.Truth(tags.IsTrue(text.All))
	}
	switch {
	case c.formula != "":
		f := formula.Formula{Sheet: w.sheet, Column: c.column, Row: w.row, Stored: w.stored}
		if !c.isArray {
			f.Text = inA1Notation(c.formula, c.column, w.row)
		}
		// Exporters leave the result out, or store 0, since Excel calculates such a file when it opens it.
		if value.Kind == grid.Empty && c.kind != "String" {
			f.Stored = formula.Stale
		}
		f.Stored = max(f.Stored, formula.Unsure)
		w.cells.Put(c.column, w.row, w.formulas.Add(f, value, c.format))
	case c.kind == "String":
		w.cells.PutRuns(c.column, w.row, text, c.format)
	default:
		w.cells.Put(c.column, w.row, value)
	}
}

const coordinate = `(\[-?\d+\]|\d+)?`

var formulaToken = regexp.MustCompile(`"[^"]*"|'[^']*'|\bR` + coordinate + `C` + coordinate + `[\pL\pN_.!(]*|[\pL_][\pL\pN_.]*!?`)

var cellToken = regexp.MustCompile(`^R` + coordinate + `C` + coordinate + `$`)

// inA1Notation turns =SUM(R[-2]C:R[-1]C) into the formula of a cell. It returns "" for one with whole rows or columns,
// whose names such as C3 would pass for cells.
func inA1Notation(text string, column, row int) string {
	sound := true
	text = formulaToken.ReplaceAllStringFunc(text, func(token string) string {
		match := cellToken.FindStringSubmatch(token)
		if match == nil {
			_, asRow := grid.ParseReference(token)
			sound = sound && asRow == 0
			return token
		}
		toColumn, toRow := place(match[2], column+1), place(match[1], row)
		sound = sound && toColumn > 0 && toRow > 0
		return grid.Reference(toColumn-1, toRow)
	})
	if !sound {
		return ""
	}
	return text
}

func place(coordinate string, own int) int {
	number, _ := strconv.ParseInt(strings.Trim(coordinate, "[]"), 10, 30)
	if coordinate == "" || coordinate[0] == '[' {
		return own + int(number)
	}
	return int(number)
}
