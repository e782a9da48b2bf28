package lines

import (
	"encoding/csv"
	"slices"
	"strings"

	"slitplan/app"
	"slitplan/app/importer"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
)

// Copy writes a range of cells as a spreadsheet copies them.
func (v *View) Copy(first, last grid.Place) string {
	var text strings.Builder
	writer := csv.NewWriter(&text)
	writer.Comma, writer.UseCRLF = '\t', true
	for row := first.Row; row <= last.Row; row++ {
		var cells []string
		for column := first.Column; column <= last.Column; column++ {
			cells = append(cells, v.Text(grid.Place{Row: row, Column: column}))
		}
		_ = writer.Write(cells) // a strings.Builder does not fail
	}
	writer.Flush()
	return text.String()
}

// edit adds the edit that puts text into a cell, unless the cell shows the plan. A row past the last one is a new line.
func (v *View) edit(cells []app.Cell, at grid.Place, text string) []app.Cell {
	line, column := v.Lines()+at.Row-len(v.Rows), v.Columns[at.Column]
	if at.Row < len(v.Rows) {
		line = v.Rows[at.Row]
	}
	if column.Plan {
		return cells
	}
	return append(cells, app.Cell{Row: line, Field: column.Field, Note: column.Note, Text: text})
}

// Type returns the edits for text typed into a cell. The draft takes the material of the row above it, as an added line does.
func (v *View) Type(at grid.Place, text string) (cells []app.Cell) {
	if at.Row == len(v.Rows) && at.Row > 0 && v.Has(model.FieldMaterial) {
		material := v.ColumnOf(model.FieldMaterial)
		cells = v.edit(cells, grid.Place{Row: at.Row, Column: material}, v.Text(grid.Place{Row: at.Row - 1, Column: material}))
	}
	return v.edit(cells, at, text)
}

// Fill returns the edits that put one text into a range of cells.
func (v *View) Fill(first, last grid.Place, text string) (cells []app.Cell) {
	for row := first.Row; row <= last.Row; row++ {
		for column := first.Column; column <= last.Column; column++ {
			cells = v.edit(cells, grid.Place{Row: row, Column: column}, text)
		}
	}
	return cells
}

// Paste returns the edits that put rows of cells into the table from a corner. It reports false,
// and no edits, when they reach past the last column.
func (v *View) Paste(corner grid.Place, rows [][]string) (cells []app.Cell, fits bool) {
	for r, row := range rows {
		for c, text := range row {
			if at := (grid.Place{Row: corner.Row + r, Column: corner.Column + c}); at.Column < len(v.Columns) {
				cells = v.edit(cells, at, text)
			} else if strings.TrimSpace(text) != "" {
				return nil, false
			}
		}
	}
	return cells, true
}

// HasHeaders reports whether copied rows start with their headers: no number in the first row, but one in the next.
// Substitutes may have no numbers at all, and are known by a title.
func (v *View) HasHeaders(rows [][]string) bool {
	isNumber := func(text string) bool {
		_, err := importer.ParseNumber(text, v.locale)
		return err == nil && strings.TrimSpace(text) != ""
	}
	isTitle := func(text string) bool {
		return slices.ContainsFunc(v.Columns, func(column Column) bool { return strings.EqualFold(column.Title, strings.TrimSpace(text)) })
	}
	if len(rows) < 2 || len(rows[0]) < 2 || slices.ContainsFunc(rows[0], isNumber) {
		return false
	}
	if v.Table == model.TableSubstitutes {
		return slices.ContainsFunc(rows[0], isTitle)
	}
	return slices.ContainsFunc(rows[1], isNumber)
}
