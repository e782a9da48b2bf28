package ods

import (
	"regexp"
	"strings"
	"time"

	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// cell is one with its repeats.
type cell struct {
	column, columns int
	format          *grid.Format
	// value is Empty where the cell holds a text.
	value         grid.Cell
	text          grid.Runs
	kind, formula string
	stored        formula.Stored
}

func (s *table) startCell(t *tags.Tag) {
	s.cell, s.inCell = cell{column: s.column, columns: 1}, true
	s.text.reset()
	var style, value string
	merged := grid.Area{Left: s.column, Top: s.row, Right: s.column, Bottom: s.row}
	for name := range t.All {
		switch name := string(name); name {
		case "style-name":
			style = t.Text(name)
		case "value-type":
			s.cell.kind = t.Text(name)
		case "value", "date-value", "time-value", "boolean-value", "string-value":
			value = t.Text(name)
		case "formula":
			s.cell.formula = t.Text(name)
		case "number-columns-repeated":
			s.cell.columns = max(t.Number(name), 1)
		case "number-columns-spanned":
			merged.Right += max(t.Number(name), 1) - 1
		case "number-rows-spanned":
			merged.Bottom += max(t.Number(name), 1) - 1
		}
	}
	s.cells.Merge(merged)
	s.cell.format = s.formatAt(s.column, style)
	s.cell.value = valueOf(s.cell.kind, value, s.cell.format)
	s.column = min(s.column+s.cell.columns, 2*grid.MaxColumns)
}

func valueOf(kind, value string, format *grid.Format) grid.Cell {
	switch {
	case value == "":
		return grid.Cell{}
	case kind == "date":
		return format.Date(value)
	case kind == "boolean":
		return format.Truth(tags.IsTrue(value))
	case kind == "time":
		length, err := time.ParseDuration(strings.ToLower(strings.TrimPrefix(value, "PT")))
		if err != nil {
			return grid.Cell{}
		}
		return format.Days(length.Hours() / 24)
	case kind == "string":
		return format.Text(value)
	case kind == "percentage" && !format.Percent:
		return format.Lend(grid.Percentage).Numeral(value)
	}
	return format.Numeral(value)
}

// endCell drops what a merged cell covers.
func (s *table) endCell(visible bool) {
	if !s.inCell {
		return
	}
	s.inCell = false
	c := s.cell
	if c.value.Kind == grid.Empty || c.formula != "" {
		c.text = s.text.Text()
	}
	shown := c.format.Text(c.text.All)
	if !visible || c.value.Kind == grid.Empty && shown.Kind == grid.Empty && c.formula == "" {
		return
	}
	if c.formula != "" {
		// A formula that fails may have the value 0 beside its error.
		if c.value.Kind == grid.Empty || c.value.Text == "0" && shown.IsError() {
			c.value = shown
		}
		if c.formula = inExcelNotation(c.formula); c.kind == "" && c.value.Kind == grid.Empty && s.text.paragraphs == 0 {
			c.stored = formula.Stale
		}
	}
	if c.column+c.columns > grid.MaxColumns {
		s.cells.Fail(grid.TooWide(s.row))
	}
	s.filled = append(s.filled, c)
}

func (s *table) put(c cell, row int) {
	for column := c.column; column < c.column+c.columns && !s.cells.Full(); column++ {
		switch {
		case c.formula != "":
			f := formula.Formula{Sheet: s.sheet, Column: column, Row: row, Text: c.formula, Stored: c.stored}
			s.cells.Put(column, row, s.formulas.Add(f, c.value, c.format))
		case c.value.Kind != grid.Empty:
			s.cells.Put(column, row, c.value)
		default:
			s.cells.PutRuns(column, row, c.text, c.format)
		}
	}
}

var formulaToken = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|;|COM\.MICROSOFT\.`)

// inExcelNotation turns of:=SUM([$Stock.C2:.C9];1) into SUM(Stock!C2:C9,1).
func inExcelNotation(text string) string {
	_, text, _ = strings.Cut(text, "=")
	return formulaToken.ReplaceAllStringFunc(text, func(token string) string {
		switch token[0] {
		case ';':
			return ","
		case '[':
			first, last, isRange := strings.Cut(token[1:len(token)-1], ":.")
			dot := strings.LastIndexByte(first, '.')
			if dot < 0 || strings.Contains(first, ":") {
				return token
			}
			name := strings.TrimPrefix(strings.TrimPrefix(first[:dot], "$")+"!"+first[dot+1:], "!")
			if isRange {
				name += ":" + last
			}
			return name
		case 'C':
			return ""
		}
		return token
	})
}
