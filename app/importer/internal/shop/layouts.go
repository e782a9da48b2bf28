package shop

import (
	"maps"
	"math"
	"slices"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// turn makes rows of the columns of a small sheet, without its titles.
func turn(rows []sheet.Row) []sheet.Row {
	const mostRows = 40
	rows = slices.DeleteFunc(slices.Clone(rows), func(row sheet.Row) bool { return len(row.Cells) < 2 || allAlike(row) })
	if len(rows) > mostRows {
		return nil
	}
	byColumn := map[int][]sheet.Cell{}
	for _, row := range rows {
		for _, cell := range row.Cells {
			column := int(cell.Column)
			cell.Column = uint16(min(row.Number-1, math.MaxUint16))
			byColumn[column] = append(byColumn[column], cell)
		}
	}
	var over []sheet.Row
	for _, column := range slices.Sorted(maps.Keys(byColumn)) {
		over = append(over, sheet.Row{Number: column + 1, Cells: byColumn[column]})
	}
	return over
}

func turnedReference(column, row int) string { return sheet.Reference(row-1, column+1) }

// turned reads a sheet that has a slitter in each column, and the names of the fields in the first.
func (f finder) turned(over []sheet.Row) *columns.Table {
	if len(over) < 2 || len(over[0].Cells) < 2 {
		return nil
	}
	if over[0].Cells[0].Column > over[1].Cells[0].Column { // the corner is empty, and the names stand beside it
		over[0].Cells = slices.Insert(over[0].Cells, 0, sheet.Cell{Text: "Slitter", Kind: sheet.Text, Column: over[1].Cells[0].Column})
	}
	header := 1
	if qualifies(over[1]) {
		header++
	}
	t := f.table(model.TableMachines, over[:header], over[header:])
	limited := columnOf(t, fields.ThicknessBand, model.FieldMaxThickness, model.FieldMaxWidth, model.FieldMaxRoll) != nil
	hasNoValue := func(row sheet.Row) bool { return !slices.ContainsFunc(row.Cells, isValue) }
	several := len(slices.DeleteFunc(slices.Clone(t.Rows), hasNoValue)) > 1
	if slices.ContainsFunc(over[0].Cells, isValue) || !f.listsMachines(t) || !several && (!limited || columnOf(t, model.FieldID) == nil) {
		return nil
	}
	return t
}

// unmerged returns a sheet's rows with each merged cell repeated over its area.
func unmerged(s *sheet.Sheet) []sheet.Row {
	const widest, mostAreas = 50, 2000
	rows := slices.Clone(s.Rows)
	for _, area := range s.Merges[:min(len(s.Merges), mostAreas)] {
		top, found := slices.BinarySearchFunc(rows, area.Top, func(row sheet.Row, number int) int { return row.Number - number })
		if !found || rows[top].At(area.Left).Kind == sheet.Empty || area.Top == area.Bottom && len(rows[top].Cells) == 1 {
			continue
		}
		cell := rows[top].At(area.Left)
		for i := top; i < len(rows) && rows[i].Number <= area.Bottom; i++ {
			cells := slices.Clone(rows[i].Cells)
			for column := area.Left; column <= min(area.Right, area.Left+widest); column++ {
				if cell.Column = uint16(column); rows[i].At(column).Kind == sheet.Empty {
					cells = append(cells, cell)
				}
			}
			slices.SortFunc(cells, func(a, b sheet.Cell) int { return int(a.Column) - int(b.Column) })
			rows[i].Cells = cells
		}
	}
	return rows
}
