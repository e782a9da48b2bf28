package flow

import (
	"cmp"
	"slices"
	"strings"
)

// leastTextWidth is what each text column keeps before numbers have to wrap.
const leastTextWidth = 16.0

// wantedWidth wraps no cell, and the header only between words.
func (t *table) wantedWidth(column Column, cell int, rows []Row) float64 {
	width := 0.0
	for word := range strings.SplitSeq(column.Header, " ") {
		width = max(width, t.TextWidth(headerStyle, word))
	}
	for _, row := range rows {
		width = max(width, t.TextWidth(column.style(row), row.Cells[cell]))
		if column.Ticks {
			width = max(width, float64(min(row.Ticks, ticksALine)-1)*tickPitch+tickSize)
		}
	}
	return max(width+2*padX, column.MinWidth)
}

// fitWidths makes the columns fill the body exactly.
func (t *table) fitWidths() {
	all := t.where(func(Column) bool { return true })
	texts := t.where(func(c Column) bool { return !c.Number && !c.Ticks && !c.Blank })
	if room := t.Body.Width - totalWidth(all) + totalWidth(texts); room >= leastTextWidth*float64(len(texts)) {
		narrow(texts, room)
	} else {
		narrow(all, t.Body.Width)
	}
	spare := t.Body.Width - totalWidth(all)
	for _, column := range all {
		if more := t.TextWidth(headerStyle, column.Header) + 2*padX - column.width; more > 0 && more <= spare {
			column.width, spare = column.width+more, spare-more
		}
	}
	growing := t.where(func(c Column) bool { return c.Grow })
	if len(growing) == 0 {
		growing = all
	}
	for _, column := range growing {
		column.width += spare / float64(len(growing))
	}
	x := t.Body.X
	for _, column := range all {
		column.x, x = x, x+column.width
	}
}

func (t *table) where(wanted func(Column) bool) []*placedColumn {
	var columns []*placedColumn
	for i := range t.columns {
		if wanted(t.columns[i].Column) {
			columns = append(columns, &t.columns[i])
		}
	}
	return columns
}

// narrow takes width from the widest columns until all fit the room.
func narrow(columns []*placedColumn, room float64) {
	byWidth := slices.SortedStableFunc(slices.Values(columns), func(a, b *placedColumn) int { return cmp.Compare(a.width, b.width) })
	for i, column := range byWidth {
		column.width = min(column.width, room/float64(len(columns)-i))
		room -= column.width
	}
}

func totalWidth(columns []*placedColumn) float64 {
	total := 0.0
	for _, column := range columns {
		total += column.width
	}
	return total
}
