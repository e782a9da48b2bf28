package ui

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/importer"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// understood ends the import's preview: what would be planned with, by material, and what was left out.
func (s *importScreen) understood(result *importer.Result) fyne.CanvasObject {
	const rowHeight, mostShown = 24, 12
	all, materials := sumOf(result.Understood), slices.Clone(result.Understood)
	slices.SortStableFunc(materials,
		func(a, b importer.MaterialSum) int { return min(b.Orders, 1) - min(a.Orders, 1) }) // ordered ones first
	sums := parts.NewFacts()
	add := func(style paint.Style, texts ...string) {
		sums.Add(rowHeight, func(p *paint.Painter, box paint.Box) {
			p.Fill(box.Row(box.Bottom()-1, 1), theme.ColorNameSeparator)
			drawColumns(p, box, min(96, box.W/6), texts, style, style)
		})
	}
	sums.Write(func() {
		add(paint.Faint, s.l.T("Material"), s.l.T("Rolls"), s.l.T("In stock"), s.l.T("Orders"), s.l.T("Ordered"))
		add(paint.Style{Bold: true}, s.sumTexts(s.l.T("In all"), all)...)
		for _, sum := range materials {
			var style paint.Style
			if sum.OrderedKg > sum.StockKg && all.Rolls > 0 {
				style.Color = look.Caution.Ink()
			}
			add(style, s.sumTexts(cmp.Or(sum.Material, s.l.T("No material named")), sum)...)
		}
	})
	height := float32(rowHeight * (2 + min(len(result.Understood), mostShown)))
	leftOut := []parts.Message{{Tone: look.Good, Text: s.l.T("Nothing was left out.")}}
	if len(result.LeftOut) > 0 {
		leftOut = s.placed(look.Plain, result.LeftOut)
	}
	return parts.Panes(parts.Gap,
		parts.Grow(titledCard(s.l.T("What was understood"), parts.Sized(0, height, sums.List))),
		parts.Grow(titledCard(s.l.T("What was left out"), parts.Sized(0, s.listHeight(leftOut, 2, 240), parts.NewMessageList(leftOut)))))
}

func sumOf(materials []importer.MaterialSum) (all importer.MaterialSum) {
	for _, sum := range materials {
		all.Rolls, all.StockKg = all.Rolls+sum.Rolls, all.StockKg+sum.StockKg
		all.Orders, all.OrderedKg = all.Orders+sum.Orders, all.OrderedKg+sum.OrderedKg
	}
	return all
}

// inShort gives the totals for the footer, which is in sight however long the page is.
func (s *importScreen) inShort() string {
	all := sumOf(s.sheets.Result.Understood)
	stock, ordered := model.Text(s.tonnes(all.StockKg)), model.Text(s.tonnes(all.OrderedKg))
	return s.l.T("Understood: {0} with {1}, and {2} for {3}. The end of the page has each material.",
		model.Text(s.rolls(all.Rolls)), stock, model.Text(s.orders(all.Orders)), ordered)
}

func (s *importScreen) sumTexts(name string, sum importer.MaterialSum) []string {
	return []string{name, s.count(sum.Rolls), s.tonnes(sum.StockKg), s.count(sum.Orders), s.tonnes(sum.OrderedKg)}
}

// tonnes leaves a small weight, pounds and areas in their own units.
func (s *importScreen) tonnes(kg float64) string {
	l := s.work.Locale().For(s.sheets.Result.Job)
	if l.WeightUnit() == "kg" && (kg == 0 || kg >= 100) {
		return l.Number(kg/1000, 2) + " t"
	}
	return l.Number(l.WeightValue(kg), 0) + " " + l.WeightUnit()
}

// drawColumns draws a name and then figures, each at the right of a column of this width. The last has a style of its own.
func drawColumns(p *paint.Painter, box paint.Box, width float32, texts []string, style, last paint.Style) {
	p.Text(paint.Box{X: box.X, Y: box.Y, W: box.W - width*float32(len(texts)-1) + 8, H: box.H}, texts[0], style)
	for i := 1; i < len(texts); i++ {
		if i == len(texts)-1 {
			style = last
		}
		style.Align = fyne.TextAlignTrailing
		p.Text(paint.Box{X: box.Right() - float32(len(texts)-i)*width, Y: box.Y, W: width, H: box.H}, texts[i], style)
	}
}
