package xlsx

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// cellReader gathers what stands inside a cell's tags.
type cellReader struct {
	kind   string
	format *grid.Format
	inline textReader

	value, formula                  []byte
	inValue, inFormula              bool
	hasValue, hasInline, hasFormula bool
	// group numbers a formula that cells share, or is -1. spread is the range of an array formula.
	group  int
	spread string
}

func (r *sheetReader) startCell(t *tags.Tag) error {
	c := &r.cell
	c.inline.Reset()
	*c = cellReader{inline: c.inline, value: c.value[:0], formula: c.formula[:0]}
	r.column++
	style, row := 0, r.row
	for name, text := range t.All {
		switch string(name) {
		case "r":
			r.column, row = grid.ParseReference(string(text))
		case "t":
			c.kind = string(text)
		case "s":
			style, _ = strconv.Atoi(string(text))
		}
	}
	if c.format = r.formats.At(style); row == 0 || r.row == 0 || r.column >= grid.MaxColumns {
		return errors.New("a cell has no valid name")
	}
	return nil
}

func (c *cellReader) visit(t *tags.Tag) error {
	if c.inValue {
		c.value = append(c.value, t.Before...)
	} else if c.inFormula {
		c.formula = append(c.formula, t.Before...)
	}
	if len(c.value)+len(c.formula) > tags.MostEntryBytes {
		return tags.ErrTooLong
	}
	switch string(t.Name) {
	case "v":
		c.hasValue, c.inValue = true, !t.Closes
	case "is":
		c.hasInline = true
	case "f":
		if c.hasFormula, c.inFormula = true, !t.Closes; t.Opens {
			if c.group, c.spread = -1, t.Text("ref"); t.Text("t") == "shared" {
				c.group, c.spread = t.Number("si"), ""
			}
		}
	default:
		return c.inline.visit(t)
	}
	return nil
}

func (r *sheetReader) endCell() error {
	c := &r.cell
	if c.format == nil || r.column < 0 {
		return errors.New("a cell has no start")
	}
	value := string(c.value)
	var text grid.Runs
	switch {
	// Some programs write both a value and an inline text. The cell's type says which of them Excel shows.
	case c.hasInline && (value == "" || c.kind == "inlineStr" && c.inline.Len() > 0):
		text = c.inline.take()
	case c.kind == "s" && value != "":
		index, err := strconv.Atoi(strings.TrimSpace(value))
		var ok bool
		if text, ok = r.texts.At(index); err != nil || !ok {
			return fmt.Errorf("the text of %s is missing", grid.Reference(r.column, r.row))
		}
	default:
		r.put(c.cellOf(value))
		return nil
	}
	if c.hasFormula {
		r.put(c.format.Text(text.All))
	} else {
		r.cells.PutRuns(r.column, r.row, text, c.format)
	}
	return nil
}

func (c *cellReader) cellOf(value string) grid.Cell {
	switch {
	case c.kind == "" || c.kind == "n":
		return c.format.Numeral(value)
	case c.kind == "b" && value != "":
		return c.format.Truth(tags.IsTrue(value))
	case c.kind == "d":
		return c.format.Date(value)
	}
	return c.format.Text(unescape(value))
}

func (r *sheetReader) put(cell grid.Cell) {
	if r.cell.hasFormula {
		cell = r.formulaCell(cell)
	}
	r.cells.Put(r.column, r.row, cell)
}

func (r *sheetReader) formulaCell(result grid.Cell) grid.Cell {
	c := &r.cell
	f := formula.Formula{Sheet: r.sheet, Column: r.column, Row: r.row, Text: string(c.formula), Stored: r.stored}
	if first, ok := r.shared[c.group]; ok && f.Text == "" {
		f.Text, f.Right, f.Down = first.Text, f.Column-first.Column, f.Row-first.Row
	} else if c.group >= 0 && len(r.shared) < mostEntries {
		r.shared[c.group] = f
	}
	if len(c.value) == 0 && !c.hasInline && (!c.hasValue || c.kind != "str") {
		f.Stored = formula.Stale
	}
	if area, ok := grid.ParseArea(c.spread); ok && (area.Bottom > area.Top || area.Right > area.Left) {
		if f.Stored == formula.Stale && len(r.arrays) < mostEntries {
			r.arrays = append(r.arrays, area)
		}
		return result
	}
	return r.formulas.Add(f, result, c.format)
}
