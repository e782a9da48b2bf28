package flow

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/report/internal/canvas"
)

const (
	// leastTextWidth is what each text column keeps before numbers have to wrap.
	leastTextWidth = 16.0
	textIndent     = 2.5
	// mostAir is how much a column that does not grow gains where there is width to spare.
	mostAir = 4.0
)

// measure gives the next column a width that wraps no cell, and the header only between words.
func (t *table) measure(column Column, cell int, rows []Row) placedColumn {
	placed := placedColumn{Column: column, cell: cell}
	if last := len(t.columns) - 1; last >= 0 && t.columns[last].Number && !column.Number {
		placed.indent = textIndent
	}
	whole := 0.0
	for _, row := range rows {
		style, text, fraction := column.style(row), row.Cells[cell], 0.0
		if column.Number {
			fraction = t.fractionWidth(style, text)
		}
		whole, placed.fraction = max(whole, t.TextWidth(style, text)-fraction), max(placed.fraction, fraction)
		if column.Ticks {
			whole = max(whole, float64(min(row.Ticks, ticksALine)-1)*tickPitch+tickSize)
		}
	}
	placed.aligned = whole + placed.fraction + placed.indent + 2*padX
	placed.width = max(placed.aligned, column.MinWidth)
	for _, row := range rows {
		if width := t.widthWithAside(placed, row); row.Aside != "" && width <= column.Asides {
			placed.width = max(placed.width, width)
		}
	}
	for word := range strings.SplitSeq(column.Header, " ") {
		placed.width = max(placed.width, t.TextWidth(headerStyle, word)+placed.indent+2*padX)
	}
	return placed
}

func (t *table) widthWithAside(column placedColumn, row Row) float64 {
	return column.indent + 2*padX + t.TextWidth(column.style(row), row.Cells[column.cell]) + asideGap + t.TextWidth(asideStyle, row.Aside)
}

func (t *table) fractionWidth(style canvas.Style, number string) float64 {
	if mark := strings.Index(number, t.decimalMark); mark >= 0 {
		return t.TextWidth(style, number[mark:])
	}
	return 0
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
	t.widen(all)
	x := t.Body.X
	for _, column := range all {
		column.x, x = x, x+column.width
	}
}

// widen spends the spare width: on headers of one line, then on some air, then on the columns that grow.
func (t *table) widen(all []*placedColumn) {
	spare := t.Body.Width - totalWidth(all)
	for _, column := range all {
		if more := t.TextWidth(headerStyle, column.Header) + column.indent + 2*padX - column.width; more > 0 && more <= spare {
			column.width, spare = column.width+more, spare-more
		}
	}
	air := min(mostAir, spare/float64(len(all)))
	for _, column := range t.where(func(c Column) bool { return !c.Ticks && c.MinWidth == 0 }) {
		column.width, spare = column.width+air, spare-air
	}
	growing := t.where(func(c Column) bool { return c.Grow })
	for _, column := range growing {
		column.width += spare / float64(len(growing))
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
