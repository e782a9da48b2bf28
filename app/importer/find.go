package importer

import (
	"cmp"
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// findTables returns a sheet's tables, which may lie below or beside one another.
func findTables(input Input, s *sheet.Sheet, named map[string]bool) []*table {
	h := newHeaders(s, named)
	var tables []*table
	for _, rows := range h.bands() {
		tables = append(tables, h.stacked(rows)...)
	}
	if !slices.ContainsFunc(tables, (*table).hasNumbers) {
		if guessed := h.guess(); guessed != nil {
			tables = []*table{guessed}
		}
	}
	for _, t := range tables {
		t.input, t.label = input, cmp.Or(s.Name, input.Source.name, "text")
		t.complete()
		if len(tables) > 1 {
			t.label += "!" + t.headerPlace(nil).Cell
		}
	}
	return tables
}

func (t *table) hasNumbers() bool {
	return t.hasWidths() || slices.ContainsFunc(t.rows, func(row sheet.Row) bool { return slices.ContainsFunc(row.Cells, isNumeric) })
}

func (t *table) hasWidths() bool { return t.naming(model.FieldWidth, fields.Size) != nil }

// listsGroups recognises a table of loss groups and their limits.
func (t *table) listsGroups() bool {
	limits := slices.ContainsFunc(t.columns, func(c *column) bool { return c.has(vocabulary.Max) })
	named := t.naming(model.FieldGroup) != nil || vocabulary.Parse(t.sheet.Name).Concepts.Has(vocabulary.Group)
	return !t.hasWidths() && named && (limits || t.naming(model.FieldMaxLoss) != nil)
}

// bands parts the rows at the empty columns that have a table on either side.
func (h *headers) bands() [][]sheet.Row {
	const searchedRows = 100
	rows := h.sheet.Rows
	top := rows[:min(len(rows), searchedRows)]
	var starts []int
	for _, span := range filledSpans(top) {
		if slices.ContainsFunc(h.stacked(clip(top, span[0], span[1])), func(t *table) bool {
			return t.listsGroups() || t.hasWidths() && t.naming(model.FieldWeight, model.FieldLength) != nil
		}) {
			starts = append(starts, span[0])
		}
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
	for _, column := range slices.Compact(filled) {
		if len(spans) == 0 || spans[len(spans)-1][1] != column {
			spans = append(spans, [2]int{column, column})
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
		find := func(column int) int {
			i, _ := slices.BinarySearchFunc(row.Cells, column, func(c sheet.Cell, column int) int { return int(c.Column) - column })
			return i
		}
		if row.Cells = row.Cells[find(left):find(next)]; len(row.Cells) > 0 {
			clipped = append(clipped, row)
		}
	}
	return clipped
}

// stacked finds the tables that lie below one another.
func (h *headers) stacked(rows []sheet.Row) []*table {
	var tables []*table
	current := &table{} // gathers what stands above the first header
	var measures []*column
	hasWidths := false
	for i := 0; i < len(rows); i++ {
		var t *table
		var first, next int
		if !isData(&rows[i], measures, i) {
			t, first, next = h.at(rows, i, len(current.rows) > 0)
		}
		if t == nil || hasWidths && !t.hasWidths() && !t.listsGroups() && !startsBlock(rows, first, i) {
			current.rows = append(current.rows, rows[i])
			continue
		}
		current.rows = current.rows[:len(current.rows)-(i-first)]
		if t.titles = trailingTitles(current.rows, len(tables) == 0); !repeats(t, current) {
			current.rows = current.rows[:len(current.rows)-len(t.titles)]
			tables, current, hasWidths = append(tables, t), t, t.hasWidths()
			measures = slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool {
				return !c.names(model.FieldWidth, fields.Size, model.FieldWeight, model.FieldLength, model.FieldMaxLoss)
			})
		}
		i = next - 1
	}
	return tables
}

// isData spares most rows the test for a header. Far down a sheet, a header cannot have numbers among its words.
func isData(row *sheet.Row, measures []*column, index int) bool {
	const topRows = 100
	return slices.ContainsFunc(measures, func(c *column) bool { return isNumeric(c.at(row)) }) || index > topRows && slices.ContainsFunc(row.Cells, isNumeric)
}

// startsBlock reports whether a header without a width stands apart enough to end the table above it.
func startsBlock(rows []sheet.Row, first, main int) bool {
	apart := first > 0 && (rows[first-1].Number < rows[first].Number-1 || len(rows[first-1].Cells) == 1)
	return apart && !slices.ContainsFunc(rows[main].Cells, func(cell sheet.Cell) bool {
		return isNumeric(cell) || vocabulary.Parse(cell.Text).Unknown > 0 && len(rows[main].Cells) <= 3
	})
}

// trailingTitles returns the rows that belong to the header after them.
func trailingTitles(rows []sheet.Row, all bool) []sheet.Row {
	first := len(rows)
	for first > 0 && (all || len(rows[first-1].Cells) == 1 && !isNumeric(rows[first-1].Cells[0]) && len(rows)-first < 2) {
		first--
	}
	return slices.Clone(rows[first:])
}

// repeats reports whether a header only repeats the one above, as on a new page.
func repeats(t, above *table) bool {
	kind := t.titleKind()
	return above.headerRow > 0 && t.headerKeys() == above.headerKeys() && (kind == "" || kind == above.titleKind()) &&
		slices.EqualFunc(t.columns, above.columns, func(a, b *column) bool { return a.index == b.index })
}

// guess takes the last row of words before the numbers as a header, so that the planner can map it.
func (h *headers) guess() *table {
	rows := h.sheet.Rows
	for i := range min(len(rows)-1, 100) {
		below := rows[i+1].Cells
		if len(rows[i].Cells) > 1 && !slices.ContainsFunc(rows[i].Cells, isNumeric) && slices.ContainsFunc(below, isNumeric) && len(below) > 1 && !isCaptions(rows[i+1]) {
			t := h.table(rows[i : i+1])
			t.titles, t.rows = rows[:i], slices.Clone(rows[i+1:])
			return t
		}
	}
	return nil
}
