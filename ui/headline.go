package ui

import (
	"fyne.io/fyne/v2/theme"

	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

const headlineHeight = 56

type figure struct{ name, value string }

// headlineFigures lists last those that a narrow window does without.
func (s *planScreen) headlineFigures() []figure {
	l, totals := s.l, s.plan.Totals
	all := []figure{
		{l.T("Rolls"), s.count(totals.Rolls)},
		{l.T("Set-ups"), s.count(totals.Setups)},
		{l.T("Cut in all"), s.total(totals.CutKg)},
		{l.T("Yield"), l.Percent(totals.Yield, 1)},
		{l.T("Scrap"), s.total(totals.ScrapKg)},
		{l.T("Over-delivery"), s.total(totals.OverKg)},
		{l.T("Back to stock"), s.total(totals.ReusableKg)},
	}
	if totals.Cost > 0 {
		all = append(all, figure{l.T("Cost"), l.Number(totals.Cost, 0)})
	}
	if totals.RewoundKg > 0 {
		all = append(all, figure{l.T("Rewound"), s.total(totals.RewoundKg)})
	}
	if totals.FillerKg > 0 {
		all = append(all, figure{l.T("Fillers"), s.total(totals.FillerKg)})
	}
	if s.plan.Plan.Objective == model.LeastLost {
		all = append(all, figure{l.T("Lost"), s.total(totals.LostKg)})
	}
	return all
}

// negligible reports whether a sum is a few grams that the plan's own rounding leaves.
func (s *planScreen) negligible(kg float64) bool {
	const mostKg, mostShare = 0.05, 1e-4
	return kg < mostKg && kg < mostShare*s.plan.Totals.CutKg
}

func (s *planScreen) total(kg float64) string {
	if s.negligible(kg) {
		kg = 0
	}
	return s.roundWeight(kg)
}

// drawHeadline gives each figure the room that its text needs, and an equal share of what is left.
func (s *planScreen) drawHeadline(p *paint.Painter, box paint.Box) {
	const margin = 14
	all := s.headlineFigures()
	nameStyle, valueStyle := paint.Faint, paint.Style{Size: look.Large, Bold: true}
	if s.work.Outdated() {
		valueStyle.Color = theme.ColorNameDisabled
	}
	need := func(f figure) float32 { return max(nameStyle.Width(f.name), valueStyle.Width(f.value)) + margin + 2 }
	spare := box.W
	for i, f := range all {
		if need(f) > spare {
			all = all[:i]
			break
		}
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
