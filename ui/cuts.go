package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

const (
	cutMargin      = 16
	cutTitleHeight = 30
)

func (s *planScreen) drawCutsHeader(p *paint.Painter, box paint.Box) {
	box = box.Inset(cutMargin, 0)
	title := s.l.T("Rolls in cutting order")
	if len(s.plan.Cuts) == 0 {
		title = s.l.T("This plan cuts no roll")
	}
	taken := p.Text(box, title, paint.Style{Size: 14, Bold: true})
	drawing.Legend(p, box.From(box.X+taken+cutMargin), s.l)
}

func (s *planScreen) cutHeight(row int, width float32) float32 {
	return cutTitleHeight + s.drawing.Height(&s.plan.Cuts[row], width-2*cutMargin) + 4
}

func (s *planScreen) drawCut(p *paint.Painter, row int, box paint.Box) {
	cut := &s.plan.Cuts[row]
	newSetup := s.plan.Setups[cut.Setup].First == row
	if newSetup && row > 0 {
		p.Fill(box.Row(box.Y, 1), theme.ColorNameSeparator)
	}
	box = box.Inset(cutMargin, 0)
	title, setup := box.Row(box.Y+5, 22), s.l.T("Set-up {0}", model.Number(cut.Setup+1))
	if !newSetup {
		setup = s.l.T("same set-up")
	}
	title.W -= p.Text(title, setup, paint.Style{Size: look.Small, Color: look.Muted, Align: fyne.TextAlignTrailing}) + 12
	if cut.Locked {
		title = title.From(title.X + s.drawLocked(p, title) + 8)
	}
	name := cut.Roll.ID
	if cut.Times > 1 {
		name = s.count(cut.Times) + " × " + name
	}
	title = title.From(title.X + p.Text(title, name, paint.Style{Bold: true}) + 10)
	p.Text(title, s.rollFacts(cut), paint.Style{Size: 12, Color: look.Muted})
	s.drawing.Draw(p, cut, box.Row(box.Y+cutTitleHeight, box.H-cutTitleHeight))
}

func (s *planScreen) drawLocked(p *paint.Painter, line paint.Box) (width float32) {
	style, text := paint.Style{Size: look.Small, Bold: true, Color: theme.ColorNameForegroundOnPrimary, Align: fyne.TextAlignCenter}, s.l.T("Locked")
	pill := paint.Box{X: line.X, Y: line.Y + 2, W: style.Width(text) + 16, H: line.H - 4}
	p.Shape(pill, theme.Color(theme.ColorNamePrimary), pill.H/2)
	p.Text(pill, text, style)
	return pill.W
}

func (w *Window) rollFacts(cut *figures.Cut) string {
	facts := []string{cut.Roll.Material, w.width(cut.Roll.Width), w.weight(cut.Roll.WeightKg), cut.Roll.Location}
	if cut.Parts > 1 {
		facts = append(facts, w.l.T("parted into {0} lengths", model.Number(cut.Parts)))
	}
	return strings.Join(slices.DeleteFunc(facts, func(fact string) bool { return fact == "" }), "  ·  ")
}
