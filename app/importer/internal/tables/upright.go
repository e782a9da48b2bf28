package tables

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// entry is a label with one of its values.
type entry struct {
	label          string
	cell           sheet.Cell
	labelAt, place string
}

// upright reads lines that stand as labels with their values beside them: one block, or one column, for each line.
func (h *headers) upright() *Table {
	const mostRows = 2000
	if len(h.sheet.Rows) > mostRows {
		return nil
	}
	t := &Table{Sheet: h.sheet, Reshaped: true, places: map[[2]int]string{}}
	for _, record := range records(h.sheet.Rows) {
		t.addRecord(record)
	}
	states := func(fields ...model.Field) bool {
		return slices.ContainsFunc(t.Columns, func(c *Column) bool {
			return c.Phrase.Unknown == 0 && c.Names(fields...) && survey.IsNumeric(c.At(&t.Rows[0]))
		})
	}
	if !states(model.FieldWidth, fields.Size) || !states(model.FieldWeight, model.FieldLength) {
		return nil
	}
	return t
}

func (t *Table) addRecord(record []entry) {
	row := sheet.Row{Number: len(t.Rows) + 1}
	for _, e := range record {
		index := slices.IndexFunc(t.Columns, func(c *Column) bool { return c.Header == e.label })
		if index < 0 {
			index = len(t.Columns)
			t.Columns, t.places[[2]int{index, 0}] = append(t.Columns, NewColumn(e.label, index, nil)), e.labelAt
		}
		e.cell.Column, t.places[[2]int{index, row.Number}] = uint16(index), e.place
		row.Cells = append(row.Cells, e.cell)
	}
	slices.SortFunc(row.Cells, func(a, b sheet.Cell) int { return int(a.Column) - int(b.Column) })
	t.Rows = append(t.Rows, row)
}

// records parts the entries into lines. A label that comes again begins the next.
func records(rows []sheet.Row) (all [][]entry) {
	for _, row := range rows {
		if len(row.Cells) > 2 && survey.IsNumeric(row.Cells[1]) && survey.IsNumeric(row.Cells[2]) &&
			NewColumn(row.Cells[0].Text, 0, nil).Names(model.FieldWidth, fields.Size) {
			return recordsAcross(rows, row.Cells[1:])
		}
	}
	for _, row := range rows {
		for _, e := range entriesIn(row) {
			if len(all) == 0 || slices.ContainsFunc(all[len(all)-1], func(other entry) bool { return other.label == e.label }) {
				all = append(all, nil)
			}
			all[len(all)-1] = append(all[len(all)-1], e)
		}
	}
	return all
}

func recordsAcross(rows []sheet.Row, widths []sheet.Cell) (all [][]entry) {
	for _, width := range widths {
		var record []entry
		for _, row := range rows {
			if cell := row.At(int(width.Column)); cell.Kind != sheet.Empty && row.Cells[0].Column < widths[0].Column {
				record = append(record, newEntry(row.Cells[0], cell, row.Number))
			}
		}
		if len(record) > 0 && !vocabulary.Totals.Is(record[0].cell.Text) {
			all = append(all, record)
		}
	}
	return all
}

// entriesIn reads "label | value", with a unit after it or more pairs, and "label: value" in one cell.
func entriesIn(row sheet.Row) (entries []entry) {
	for cells := row.Cells; len(cells) > 0; {
		label := cells[0]
		name, text, _ := strings.Cut(strings.Replace(label.Text, "：", ":", 1), ":")
		switch {
		case sheet.Clean(text) != "":
			cell := sheet.Cell{Text: sheet.Clean(text), Kind: sheet.Text, Column: label.Column}
			label.Text = name
			entries, cells = append(entries, newEntry(label, cell, row.Number)), cells[1:]
		case len(cells) == 1 || survey.IsNumeric(label):
			return entries
		case len(cells) > 2 && value.Spelt(cells[2].Text, ^value.Dimension(0)).Name != "":
			label.Text = name + " (" + cells[2].Text + ")"
			entries, cells = append(entries, newEntry(label, cells[1], row.Number)), cells[3:]
		default:
			entries, cells = append(entries, newEntry(label, cells[1], row.Number)), cells[2:]
		}
	}
	return entries
}

func newEntry(label, cell sheet.Cell, row int) entry {
	return entry{strings.TrimRight(label.Text, ":： "), cell, sheet.Reference(int(label.Column), row),
		sheet.Reference(int(cell.Column), row)}
}
