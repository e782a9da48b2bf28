package tables

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Find returns a sheet's tables, which may lie below or beside one another.
// The keys of the headers that the planner has mapped count as known headers.
func Find(file *File, s *sheet.Sheet, named map[string]bool) []*Table {
	h := newHeaders(s, named)
	var tables []*Table
	for _, rows := range h.bands() {
		tables = append(tables, h.stacked(rows)...)
	}
	if !slices.ContainsFunc(tables, (*Table).listsLines) && !slices.ContainsFunc(tables, (*Table).ListsGroups) {
		if reshaped := cmp.Or(h.upright(), h.widthsAcross()); reshaped != nil {
			tables = []*Table{reshaped}
		}
	}
	if !slices.ContainsFunc(tables, (*Table).hasNumbers) {
		if guessed := h.guess(); guessed != nil {
			tables = []*Table{guessed}
		}
	}
	for _, t := range tables {
		t.File, t.Label = file, cmp.Or(s.Name, file.Name, "text")
		if !t.Reshaped {
			t.complete()
		}
		if len(tables) > 1 {
			t.Label += "!" + t.HeaderPlace(nil).Cell
		}
	}
	return tables
}

// bands parts the rows at the empty columns that have a table on either side.
func (h *headers) bands() [][]sheet.Row {
	const searchedRows = 100
	rows := h.sheet.Rows
	top := rows[:min(len(rows), searchedRows)]
	var starts []int
	for _, span := range filledSpans(top) {
		if slices.ContainsFunc(h.stacked(clip(top, span[0], span[1])), func(t *Table) bool {
			return t.ListsGroups() || t.HasWidths() && t.Naming(model.FieldWeight, model.FieldLength) != nil
		}) {
			starts = append(starts, span[0])
		}
	}
	if len(starts) < 2 {
		starts = h.adjoining(top)
	}
	if len(starts) < 2 {
		return [][]sheet.Row{rows}
	}
	starts[0] = 0
	starts = append(starts, 1<<16)
	var bands [][]sheet.Row
	for i := range len(starts) - 1 {
		bands = append(bands, clip(rows, starts[i], starts[i+1]))
	}
	return bands
}

// adjoining returns the first columns of lists that touch: with the same headers again, or the stock beside the orders.
func (h *headers) adjoining(top []sheet.Row) (starts []int) {
	found := h.stacked(top)
	if len(found) != 1 {
		return nil
	}
	t, from := found[0], 0
	lists := func(columns []*Column) bool {
		part := &Table{Columns: columns}
		return part.HasWidths() && part.Naming(model.FieldWeight, model.FieldLength) != nil
	}
	alone := meaning.TableNamed(h.sheet.Name) == ""
	for i, c := range t.Columns {
		if i < from+2 || !lists(t.Columns[from:i]) || !lists(t.Columns[i:]) {
			continue
		}
		first := t.Columns[from]
		again := vocabulary.Key(c.Header) == vocabulary.Key(first.Header) ||
			c.Phrase.Concepts == first.Phrase.Concepts && c.Phrase.Known > 0
		left, right := meaning.TableNamed(first.Header), meaning.TableNamed(c.Header)
		if again || alone && c.Names(model.FieldID) && left != "" && right == meaning.OtherTable(left) {
			starts, from = append(starts, c.Index), i
		}
	}
	return append([]int{0}, starts...)
}

// filledSpans returns the first and the next column of each run of used columns, if there are several.
// A lone cell does not count, because a title may stand over the gap.
func filledSpans(rows []sheet.Row) [][2]int {
	var filled []int
	for _, row := range rows {
		for _, cell := range row.Cells {
			if len(row.Cells) > 1 {
				filled = append(filled, int(cell.Column))
			}
		}
	}
	slices.Sort(filled)
	var spans [][2]int
	for _, Column := range slices.Compact(filled) {
		if len(spans) == 0 || spans[len(spans)-1][1] != Column {
			spans = append(spans, [2]int{Column, Column})
		}
		spans[len(spans)-1][1]++
	}
	if len(spans) < 2 {
		return nil
	}
	return spans
}

func clip(rows []sheet.Row, left, next int) []sheet.Row {
	var clipped []sheet.Row
	for _, row := range rows {
		find := func(Column int) int {
			i, _ := slices.BinarySearchFunc(row.Cells, Column, func(c sheet.Cell, Column int) int { return int(c.Column) - Column })
			return i
		}
		if row.Cells = row.Cells[find(left):find(next)]; len(row.Cells) > 0 {
			clipped = append(clipped, row)
		}
	}
	return clipped
}

// stacked finds the tables that lie below one another.
func (h *headers) stacked(rows []sheet.Row) []*Table {
	var tables []*Table
	current := &Table{} // gathers what stands above the first header
	var measures []*Column
	hasWidths := false
	for i := 0; i < len(rows); i++ {
		var t *Table
		var first, next int
		if !isData(&rows[i], measures, i) {
			t, first, next = h.at(rows, i, len(current.Rows) > 0)
		}
		if t == nil || hasWidths && !t.HasWidths() && !t.ListsGroups() && !startsBlock(rows, first, i) {
			current.Rows = append(current.Rows, rows[i])
			continue
		}
		current.Rows = current.Rows[:len(current.Rows)-(i-first)]
		if t.Titles = trailingTitles(current.Rows, len(tables) == 0); !repeats(t, current) {
			current.Rows = current.Rows[:len(current.Rows)-len(t.Titles)]
			tables, current, hasWidths = append(tables, t), t, t.HasWidths()
			measures = slices.DeleteFunc(slices.Clone(t.Columns), func(c *Column) bool {
				return !c.Names(model.FieldWidth, fields.Size, model.FieldWeight, model.FieldLength, model.FieldMaxLoss)
			})
		} else {
			current.Paged = true
		}
		i = next - 1
	}
	return tables
}

// isData spares most rows the test for a header. Far down a sheet, a header cannot have numbers among its words.
func isData(row *sheet.Row, measures []*Column, index int) bool {
	const topRows = 100
	return slices.ContainsFunc(measures, func(c *Column) bool { return survey.IsNumeric(c.At(row)) }) ||
		index > topRows && slices.ContainsFunc(row.Cells, survey.IsNumeric)
}

// startsBlock reports whether a header without a width stands apart enough to end the table above it.
func startsBlock(rows []sheet.Row, first, main int) bool {
	apart := first > 0 && (rows[first-1].Number < rows[first].Number-1 || len(rows[first-1].Cells) == 1)
	return apart && !slices.ContainsFunc(rows[main].Cells, func(cell sheet.Cell) bool {
		return survey.IsNumeric(cell) || vocabulary.Parse(cell.Text).Unknown > 0 && len(rows[main].Cells) <= 3
	})
}

// trailingTitles returns the rows that belong to the header after them.
func trailingTitles(rows []sheet.Row, all bool) []sheet.Row {
	first := len(rows)
	for first > 0 && (all || len(rows[first-1].Cells) == 1 && !survey.IsNumeric(rows[first-1].Cells[0]) && len(rows)-first < 2) {
		first--
	}
	return slices.Clone(rows[first:])
}

// repeats reports whether a header only repeats the one above, as on a new page.
func repeats(t, above *Table) bool {
	kind := t.TitleKind()
	return above.HeaderRow > 0 && t.HeaderKeys() == above.HeaderKeys() && (kind == "" || kind == above.TitleKind()) &&
		slices.EqualFunc(t.Columns, above.Columns, func(a, b *Column) bool { return a.Index == b.Index })
}

// guess takes the last row of words before the numbers as a header, so that the planner can map it.
func (h *headers) guess() *Table {
	rows := h.sheet.Rows
	for i := range min(len(rows)-1, 100) {
		below := rows[i+1].Cells
		if len(rows[i].Cells) > 1 && !slices.ContainsFunc(rows[i].Cells, survey.IsNumeric) &&
			slices.ContainsFunc(below, survey.IsNumeric) && len(below) > 1 && !IsCaptions(rows[i+1]) {
			t := h.join(rows[i : i+1])
			t.Titles, t.Rows = rows[:i], slices.Clone(rows[i+1:])
			return t
		}
	}
	return nil
}

// listsLines reports whether a table has a weight or a length beside a column of widths.
func (t *Table) listsLines() bool {
	return t.Naming(model.FieldWeight, model.FieldLength) != nil && slices.ContainsFunc(t.Columns, func(c *Column) bool {
		return c.Names(model.FieldWidth, fields.Size) && cornerLabel(c.Header) == c.Header &&
			(len(t.Rows) == 0 || slices.ContainsFunc(t.Rows, func(row sheet.Row) bool { return survey.IsNumeric(c.At(&row)) }))
	})
}
