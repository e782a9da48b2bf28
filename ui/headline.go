package ui

import (
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

const headlineHeight = 56

// drawHeadline gives each figure the room that its text needs, and an equal share of what is left.
func (s *planScreen) drawHeadline(p *paint.Painter, box paint.Box) {
	const margin = 14
	type figure struct{ name, value string }
	l, totals := s.l, s.plan.Totals
	all := []figure{
		{l.T("Rolls"), s.count(totals.Rolls)},
		{l.T("Weight cut"), s.roundWeight(totals.CutKg)},
		{l.T("Yield"), l.Percent(totals.Yield, 1)},
		{l.T("Scrap"), s.roundWeight(totals.ScrapKg)},
		{l.T("Back to stock"), s.roundWeight(totals.ReusableKg)},
		{l.T("Over-delivery"), s.roundWeight(totals.OverKg)},
		{l.T("Set-ups"), s.count(totals.Setups)},
	}
	if totals.Cost > 0 {
		all = append(all, figure{l.T("Cost"), l.Number(totals.Cost, 0)})
	}
	nameStyle, valueStyle := paint.Faint, paint.Style{Size: look.Large, Bold: true}
	if s.work.Outdated() {
		valueStyle.Color = theme.ColorNameDisabled
	}
	need := func(f figure) float32 { return max(nameStyle.Width(f.name), valueStyle.Width(f.value)) + margin + 2 }
	spare := box.W
	for _, f := range all {
		spare -= need(f)
	}
	parts.DrawCard(p, box)
	x := box.X
	for i, f := range all {
		if i > 0 {
			p.Fill(paint.Box{X: x, Y: box.Y + 10, W: 1, H: box.H - 20}, theme.ColorNameSeparator)
		}
		tile := paint.Box{X: x + margin, W: need(f) + spare/float32(len(all)) - margin}
		p.Text(tile.Row(box.Y+6, 17), f.name, nameStyle)
		p.Text(tile.Row(box.Y+22, 28), f.value, valueStyle)
		x = float32(int(tile.Right()))
	}
}
