package lines

import (
	"encoding/csv"
	"slices"
	"strings"

	"slitplan/app"
	"slitplan/app/importer"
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

// Edit returns the edit that puts text into a cell. A row past the last one is a new line.
func (v *View) Edit(at grid.Place, text string) app.Cell {
	line := v.Lines() + at.Row - len(v.Rows)
	if at.Row < len(v.Rows) {
		line = v.Rows[at.Row]
	}
	return app.Cell{Row: line, Field: v.Columns[at.Column].Field, Note: v.Columns[at.Column].Note, Text: text}
}

// Fill returns the edits that put one text into a range of cells.
func (v *View) Fill(first, last grid.Place, text string) (cells []app.Cell) {
	for row := first.Row; row <= last.Row; row++ {
		for column := first.Column; column <= last.Column; column++ {
			cells = append(cells, v.Edit(grid.Place{Row: row, Column: column}, text))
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
				cells = append(cells, v.Edit(at, text))
			} else if strings.TrimSpace(text) != "" {
				return nil, false
			}
		}
	}
	return cells, true
}

// HasHeaders reports whether copied rows start with their headers: no number in the first row, but one in the next.
func (v *View) HasHeaders(rows [][]string) bool {
	isNumber := func(text string) bool {
		_, err := importer.ParseNumber(text, v.locale)
		return err == nil && strings.TrimSpace(text) != ""
	}
	return len(rows) > 1 && len(rows[0]) > 1 && !slices.ContainsFunc(rows[0], isNumber) && slices.ContainsFunc(rows[1], isNumber)
}
