package grid

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

const arrowRoom = 12

var (
	headerStyle = paint.Style{Size: look.Small, Bold: true, Color: look.Muted}
	gutterStyle = paint.Style{Size: look.Small, Color: look.Muted, Align: fyne.TextAlignTrailing}
	alignments  = [...]fyne.TextAlign{Text: fyne.TextAlignLeading, Number: fyne.TextAlignTrailing, Check: fyne.TextAlignCenter}
)

func (g *Grid) draw(p *paint.Painter, view paint.Box) {
	if len(g.columns) == 0 {
		return
	}
	fixed := g.box(Place{}).Row(view.Y, view.H)
	first := g.within(g.placeAt(fyne.NewPos(fixed.Right()+1, view.Y+headerHeight)))
	last := g.within(g.placeAt(fyne.NewPos(view.Right(), view.Bottom())))
	last.Row = min(last.Row, g.rows-1)
	g.drawPane(p, view.From(fixed.Right()), first, last)
	p.Fill(fixed, look.Card)
	g.drawPane(p, fixed, Place{Row: first.Row}, Place{Row: last.Row})
	g.drawGutter(p, view, first.Row, last.Row)
}

// drawPane draws a range of cells with their headers.
func (g *Grid) drawPane(p *paint.Painter, pane paint.Box, first, last Place) {
	for row := first.Row; row <= last.Row; row++ {
		if row%2 == 1 {
			p.Fill(pane.Row(g.box(Place{Row: row}).Y, rowHeight), look.Stripe)
		}
		for column := first.Column; column <= last.Column; column++ {
			g.drawCell(p, Place{row, column})
		}
	}
	g.drawSelection(p, pane, first.Column, last.Column)
	g.drawHeader(p, pane, first.Column, last.Column)
	bottom := min(pane.Bottom(), headerHeight+float32(g.rows)*rowHeight)
	for column := first.Column; column <= last.Column; column++ {
		p.Fill(paint.Box{X: g.box(Place{Column: column}).Right() - 1, Y: pane.Y, W: 1, H: bottom - pane.Y}, theme.ColorNameSeparator)
	}
}

func (g *Grid) drawCell(p *paint.Painter, at Place) {
	cell, box, kind := g.cell(at), g.box(at), g.columns[at.Column].Kind
	style := paint.Style{Align: alignments[kind]}
	if cell.Faint {
		style.Color = theme.ColorNameDisabled
	}
	if cell.Tone != look.Plain {
		p.Fill(box, cell.Tone.Wash())
		p.Fill(paint.Box{X: box.X, Y: box.Y, W: 3, H: box.H}, cell.Tone.Ink())
		style.Color = cell.Tone.Ink()
	}
	if kind == Check {
		p.Checkbox(box.X+box.W/2, box.Y+box.H/2, cell.Ticked)
		return
	}
	p.Text(box.Inset(cellMargin, 0), cell.Text, style)
}

func (g *Grid) drawSelection(p *paint.Painter, pane paint.Box, firstColumn, lastColumn int) {
	first, last := g.Selection()
	several := first != last
	if first.Column, last.Column = max(first.Column, firstColumn), min(last.Column, lastColumn); first.Column > last.Column {
		return
	}
	if several {
		from, to := g.box(first), g.box(last)
		top, bottom := max(from.Y, pane.Y), min(to.Bottom(), pane.Bottom())
		p.Fill(paint.Box{X: from.X, Y: top, W: to.Right() - from.X, H: bottom - top}, theme.ColorNameSelection)
	}
	cursor := g.box(g.cursor)
	cursor.W--
	switch {
	case g.cursor.Column < firstColumn || g.cursor.Column > lastColumn:
	case g.focused:
		p.Outline(cursor, theme.ColorNamePrimary, 2, 0)
	default:
		p.Outline(cursor, theme.ColorNameInputBorder, 1, 0)
	}
}

func (g *Grid) drawGutter(p *paint.Painter, view paint.Box, firstRow, lastRow int) {
	first, last := g.Selection()
	for row := firstRow; row <= lastRow; row++ {
		box := paint.Box{X: view.X, Y: g.box(Place{Row: row}).Y, W: g.lefts[0], H: rowHeight}
		p.Fill(box, theme.ColorNameHeaderBackground)
		if first.Row <= row && row <= last.Row {
			p.Fill(box, theme.ColorNameSelection)
		}
		p.Text(box.Inset(cellMargin-2, 0), strconv.Itoa(row+1), gutterStyle)
	}
	p.Fill(paint.Box{X: view.X, Y: view.Y, W: g.lefts[0], H: headerHeight}, theme.ColorNameHeaderBackground)
}

func (g *Grid) drawHeader(p *paint.Painter, view paint.Box, firstColumn, lastColumn int) {
	header := view.Row(view.Y, headerHeight)
	p.Fill(header, theme.ColorNameHeaderBackground)
	for c := firstColumn; c <= lastColumn; c++ {
		box, style := g.box(Place{Column: c}).Row(view.Y, headerHeight), headerStyle
		style.Align = alignments[g.columns[c].Kind]
		if c == g.Sorted {
			style.Color = theme.ColorNamePrimary
			g.drawArrow(p, box, style.Align)
		}
		upper, lower := titleLines(g.columns[c].Title)
		if box = box.Inset(cellMargin, 3); lower != "" {
			box.H /= 2
		}
		p.Text(box, upper, style)
		p.Text(box.Row(box.Bottom(), box.H), lower, style)
	}
	p.Fill(view.Row(header.Bottom()-1, 1), theme.ColorNameSeparator)
}

// titleLines breaks a long title at the space that makes it narrowest, so that its column need be no wider than its numbers.
func titleLines(title string) (upper, lower string) {
	const longestLine = 90
	upper = title
	if headerStyle.Width(title) <= longestLine {
		return upper, ""
	}
	width := func(a, b string) float32 { return max(headerStyle.Width(a), headerStyle.Width(b)) }
	for i, char := range title {
		if char == ' ' && width(title[:i], title[i+1:]) < width(upper, lower) {
			upper, lower = title[:i], title[i+1:]
		}
	}
	return upper, lower
}

func (g *Grid) drawArrow(p *paint.Painter, header paint.Box, title fyne.TextAlign) {
	x, y, rise := header.Right()-cellMargin, header.Y+header.H/2, float32(2)
	if title == fyne.TextAlignTrailing {
		x = header.X + cellMargin
	}
	if g.Descending {
		rise = -rise
	}
	p.Line(x-4, y+rise, x, y-rise, theme.ColorNamePrimary, 1.5)
	p.Line(x, y-rise, x+4, y+rise, theme.ColorNamePrimary, 1.5)
}
