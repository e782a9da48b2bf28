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
	factsWidth     = 190
	factHeight     = 16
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

// factsBeside reports whether a list is wide enough to name each roll beside its drawing, which shows more rolls.
func factsBeside(width float32) bool { return width >= 800 }

func (s *planScreen) cutHeight(row int, width float32) float32 {
	cut := &s.plan.Cuts[row]
	if factsBeside(width) {
		return max(s.drawing.Height(cut, width-2*cutMargin-factsWidth)+12, 30+float32(len(s.factLines(cut)))*factHeight)
	}
	return cutTitleHeight + s.drawing.Height(cut, width-2*cutMargin) + 4
}

func (s *planScreen) drawCut(p *paint.Painter, row int, box paint.Box) {
	cut, muted := &s.plan.Cuts[row], paint.Faint
	if s.plan.Setups[cut.Setup].First == row && row > 0 {
		p.Fill(box.Row(box.Y, 1), theme.ColorNameSeparator)
	}
	beside := factsBeside(box.W)
	box = box.Inset(cutMargin, 0)
	title := box.Row(box.Y+5, 22)
	if !beside {
		p.Text(s.drawCutTitle(p, row, title), s.rollFacts(cut), muted)
		s.drawing.Draw(p, cut, box.Row(box.Y+cutTitleHeight, 0))
		return
	}
	title.W = factsWidth - cutMargin
	s.drawCutTitle(p, row, title)
	for i, line := range s.factLines(cut) {
		p.Text(title.Row(title.Bottom()+float32(i)*factHeight, factHeight), line, muted)
	}
	s.drawing.Draw(p, cut, box.From(box.X+factsWidth).Row(box.Y+9, 0))
}

// drawCutTitle returns the room that it leaves on the line.
func (s *planScreen) drawCutTitle(p *paint.Painter, row int, line paint.Box) paint.Box {
	cut, style := &s.plan.Cuts[row], paint.Style{Bold: true}
	name, setup := cut.Roll.ID, s.l.T("Set-up {0}", model.Number(cut.Setup+1))
	if cut.Times > 1 {
		name = s.count(cut.Times) + " × " + name
	}
	if cut.Locked {
		line.W -= drawPadlock(p, line) + 6
	}
	setupStyle := paint.Style{Size: look.Small, Color: look.Muted, Align: fyne.TextAlignTrailing}
	if style.Width(name)+setupStyle.Width(setup)+8 <= line.W {
		line.W -= p.Text(line, setup, setupStyle) + 8
	}
	return line.From(line.X + p.Text(line, name, style) + 10)
}

// drawPadlock draws at the right of the line.
func drawPadlock(p *paint.Painter, line paint.Box) (width float32) {
	body := paint.Box{X: line.Right() - 14, Y: line.Y + 10, W: 14, H: 9}
	p.Outline(paint.Box{X: body.X + 2, Y: body.Y - 7, W: 10, H: 13}, theme.ColorNamePrimary, 2, 5)
	p.Shape(body, theme.Color(theme.ColorNamePrimary), 2)
	return body.W
}

func (w *Window) factLines(cut *figures.Cut) []string {
	lines := []string{w.width(cut.Roll.Width) + separator + w.weight(cut.Roll.WeightKg), cut.Roll.Material}
	if cut.Parts > 1 {
		lines = append(lines, w.l.T("parted into {0} lengths", model.Number(cut.Parts)))
	}
	return slices.DeleteFunc(lines, func(line string) bool { return line == "" })
}

func (w *Window) rollFacts(cut *figures.Cut) string { return strings.Join(w.factLines(cut), separator) }
