package tables

import (
	"maps"
	"slices"
	"strings"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
)

// headers recognises the header rows of a sheet.
type headers struct {
	sheet *sheet.Sheet
	// named holds the keys of the headers that the planner has mapped.
	named map[string]bool
	// across holds the merged areas by their top row.
	across map[int][]sheet.Area
}

func newHeaders(s *sheet.Sheet, named map[string]bool) *headers {
	h := &headers{s, named, map[int][]sheet.Area{}}
	for _, area := range s.Merges {
		if area.Right > area.Left {
			h.across[area.Top] = append(h.across[area.Top], area)
		}
	}
	return h
}

// at returns the table whose header has rows[i] as its main row, with the header's first row and the row after it.
// The row above can be part of the header if it is free.
func (h *headers) at(rows []sheet.Row, i int, free bool) (t *Table, first, next int) {
	const mostRows = 3
	if len(rows[i].Cells) < 2 || !h.isWords(rows[i]) {
		return nil, i, i
	}
	first, next = i, i+1
	for next < len(rows) && next-first < mostRows && (continues(rows[next-1], rows[next]) || h.subdivides(rows[next-1], rows[next])) {
		next++
	}
	if free && h.groups(rows[i-1], rows[i]) {
		first--
	}
	t = h.join(rows[first:next])
	if h.recognised(t) < 2 || IsCaptions(rows[i]) && next > i+1 && !IsCaptions(rows[i+1]) {
		return nil, i, i
	}
	return t, first, next
}

func (h *headers) recognised(t *Table) int {
	count := 0
	for _, c := range t.Columns {
		if h.isKnown(c.Header, c.Lower) && !c.Verbatim || c.Lower.Unknown == 0 && h.isKnown(c.Header, c.Phrase) {
			count++
		}
	}
	return count
}

func (h *headers) isKnown(text string, phrase vocabulary.Phrase) bool {
	return phrase.Unknown <= phrase.Known && len(meaning.Fields(phrase)) > 0 || len(h.named) > 0 && h.named[vocabulary.Key(text)]
}

// isWords allows numbers beside a width, because weeks and years can head columns.
func (h *headers) isWords(row sheet.Row) bool {
	if !slices.ContainsFunc(row.Cells, survey.IsNumeric) {
		return !slices.ContainsFunc(row.Cells[:2], func(cell sheet.Cell) bool { return cell.Kind == sheet.Verbatim })
	}
	t := h.join([]sheet.Row{row})
	return h.recognised(t) >= 2 &&
		slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Phrase.Unknown == 0 && c.Has(vocabulary.Width|vocabulary.Size) })
}

// IsCaptions recognises a row such as "Plant: North".
func IsCaptions(row sheet.Row) bool {
	return strings.HasSuffix(row.Cells[0].Text, ":") || strings.HasSuffix(row.Cells[0].Text, "：")
}

// continues reports whether a row holds units or the lower halves of the headers above it.
func continues(above, row sheet.Row) bool {
	known, others := 0, 0
	for _, cell := range row.Cells {
		switch phrase := vocabulary.Parse(cell.Text); {
		case survey.IsNumeric(cell) || cell.Kind == sheet.Verbatim:
			return false
		case phrase.Known > 0 && phrase.Unknown == 0:
			known++
		case phrase.Known+phrase.Unknown > 0:
			others++
		}
	}
	sectionTitle := len(row.Cells) == 1 && row.Cells[0].Column == above.Cells[0].Column
	return row.Number == above.Number+1 && known > 0 && known >= others && !sectionTitle
}

// subdivides reports whether a row of words, known or not, gives a merged header a name for each of its columns.
func (h *headers) subdivides(above, row sheet.Row) bool {
	if row.Number != above.Number+1 || len(above.Cells) < 2 || slices.ContainsFunc(row.Cells, survey.IsNumeric) ||
		row.At(int(above.Cells[0].Column)).Text != "" {
		return false
	}
	return slices.ContainsFunc(h.across[above.Number],
		func(a sheet.Area) bool { return row.At(a.Left).Text != "" && row.At(a.Right).Text != "" })
}

// groups reports whether a row holds the upper halves of the headers below it, rather than a title.
func (h *headers) groups(row, below sheet.Row) bool {
	if row.Number != below.Number-1 || IsCaptions(row) || slices.ContainsFunc(row.Cells, survey.IsNumeric) {
		return false
	}
	if len(row.Cells) > 1 {
		return true
	}
	left, right := int(below.Cells[0].Column), int(below.Cells[len(below.Cells)-1].Column)
	phrase := vocabulary.Parse(row.Cells[0].Text)
	spansAll := slices.ContainsFunc(h.across[row.Number], func(a sheet.Area) bool { return a.Left <= left && a.Right >= right })
	return int(row.Cells[0].Column) != left && !spansAll && phrase.Known > 0 && phrase.Unknown == 0
}

// join joins the rows of a header column by column.
func (h *headers) join(rows []sheet.Row) *Table {
	last := rows[len(rows)-1]
	t := &Table{Sheet: h.sheet, HeaderRow: last.Number}
	indexes := map[int]bool{}
	for _, row := range rows {
		t.Fields = max(t.Fields, row.Fields)
		for _, cell := range row.Cells {
			indexes[int(cell.Column)] = true
		}
	}
	for _, index := range slices.Sorted(maps.Keys(indexes)) {
		c := &Column{Index: index}
		for i := range slices.Backward(rows) {
			c.addAbove(h.part(rows, i, index))
		}
		t.Columns = append(t.Columns, c)
	}
	return t
}

// part returns a header row's cell for a column, and whether it heads several columns.
func (h *headers) part(rows []sheet.Row, i, index int) (cell sheet.Cell, shared bool) {
	row := rows[i]
	if i == len(rows)-1 {
		return row.At(index), false
	}
	for _, area := range h.across[row.Number] {
		if area.Left <= index && index <= area.Right {
			return row.At(area.Left), true
		}
	}
	// Without merges, as in a text file, a name reaches on over qualifiers such as "net" and "gross".
	const qualifiers = vocabulary.Net | vocabulary.Gross | vocabulary.Min | vocabulary.Max | vocabulary.Open | vocabulary.Actual
	below := rows[i+1]
	for left := index; left >= 0 && below.At(left).Kind == sheet.Text; left-- {
		if cell := row.At(left); cell.Kind != sheet.Empty {
			return cell, left < index || row.At(left+1).Kind == sheet.Empty && below.At(left+1).Kind != sheet.Empty
		}
		if concepts := vocabulary.Parse(below.At(left).Text).Concepts; concepts == 0 || concepts&^qualifiers != 0 {
			break
		}
	}
	return row.At(index), false
}

// addAbove adds a part of the header, from the bottom up. A group name counts only where it can change the meaning.
func (c *Column) addAbove(cell sheet.Cell, shared bool) {
	text := cell.Plain()
	phrase := vocabulary.Parse(text)
	switch {
	case cell.Kind == sheet.Verbatim:
		c.Header, c.Verbatim = text, true
	case text == "":
	case c.Lower.Known+c.Lower.Unknown == 0: // nothing so far, or a dash in a row of units
		c.Header, c.Phrase, c.Lower = text, phrase, phrase
	case text == c.Header:
	case c.Lower.Concepts == 0 && c.Lower.Unknown == 0:
		c.Header, c.Phrase, c.Lower = text+" "+c.Header, c.Phrase.With(phrase), c.Lower.With(phrase)
	case phrase.Unknown == 0 && (!shared || phrase.Concepts != 0 && c.Lower.Unknown == 0 &&
		!c.Lower.Concepts.Has(vocabulary.Other|vocabulary.Customer) || len(phrase.Units) > 0):
		c.Header, c.Phrase = text+" "+c.Header, c.Phrase.With(phrase)
	}
}
