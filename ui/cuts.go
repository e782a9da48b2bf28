package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

const (
	cutMargin      = 10
	cutTitleHeight = 30
	factsWidth     = 226
	factHeight     = 16
)

var faultStyle = paint.Style{Size: look.Small, Bold: true, Color: theme.ColorNameWarning}

// factsBeside reports whether a list is wide enough to name each roll beside its drawing, which shows more rolls.
func factsBeside(width float32) bool { return width >= 800 }

func (s *planScreen) cutHeight(row int, width float32) float32 {
	index, room := s.rows[row], width-2*cutMargin
	if factsBeside(width) {
		return max(s.pictureHeight(index, room-factsWidth)+12, 32+float32(len(s.factLines(&s.plan.Cuts[index])))*factHeight)
	}
	return cutTitleHeight + s.pictureHeight(index, room) + 4
}

func (s *planScreen) pictureHeight(index int, width float32) float32 {
	cut := &s.plan.Cuts[index]
	height := s.drawing.Height(cut, width)
	if cut.Steps > 1 || cut.Stops {
		height += drawing.LengthHeight
	}
	if remark := s.remarkOn(index); remark != "" {
		height += faultStyle.Height(remark, width)
	}
	return height
}

// remarkOn says what a change of the job has done to a cut, if anything.
func (s *planScreen) remarkOn(cut int) string {
	if fault, broken := s.affected.Cuts[cut]; broken {
		return s.l.Text(fault)
	}
	if slices.Contains(s.affected.Reprint, cut) {
		return s.l.T("Its widths or weights have changed. Print it again.")
	}
	return ""
}

func (s *planScreen) drawCut(p *paint.Painter, row int, box paint.Box) {
	index := s.rows[row]
	cut, beside := &s.plan.Cuts[index], factsBeside(box.W)
	if _, broken := s.affected.Cuts[index]; broken {
		p.Fill(box.Inset(0, 1), look.WarningWash)
	}
	if row > 0 && startsAnew(&s.plan.Cuts[s.rows[row-1]], cut) {
		p.Fill(box.Row(box.Y, 1), theme.ColorNameSeparator)
	}
	box = box.Inset(cutMargin, 0)
	title := box.Row(box.Y+5, 22)
	if !beside {
		p.Text(s.drawCutTitle(p, cut, title), s.rollFacts(cut), paint.Faint)
		s.drawPicture(p, index, box.Row(box.Y+cutTitleHeight, 0))
		return
	}
	title.W = factsWidth - cutMargin
	s.drawCutTitle(p, cut, title)
	for i, line := range s.factLines(cut) {
		p.Text(title.Row(title.Bottom()+float32(i)*factHeight, factHeight), line, paint.Faint)
	}
	s.drawPicture(p, index, box.From(box.X+factsWidth).Row(box.Y+9, 0))
}

// startsAnew reports whether a cut shares neither its roll nor its knives with the one above it.
func startsAnew(above, cut *figures.Cut) bool {
	return above.Piece != cut.Piece && above.Setup != cut.Setup
}

func (s *planScreen) drawPicture(p *paint.Painter, index int, box paint.Box) {
	cut := &s.plan.Cuts[index]
	s.drawing.Draw(p, cut, box)
	box.Y += s.drawing.Height(cut, box.W)
	if cut.Steps > 1 || cut.Stops {
		s.drawLength(p, box, index, cut.RunKg)
		box.Y += drawing.LengthHeight
	}
	p.Paragraph(box, s.remarkOn(index), faultStyle)
}

// drawLength draws the runs along the roll of a cut, which is given this weight.
func (s *planScreen) drawLength(p *paint.Painter, box paint.Box, index int, runKg float64) {
	piece := s.plan.Pieces[s.plan.Cuts[index].Piece]
	left := piece.Roll.WeightKg
	var stretches []drawing.Stretch
	for step, run := range piece.Runs {
		kg := s.plan.Cuts[run].RunKg
		if run == index {
			kg = runKg
		}
		left -= kg
		name, short := s.l.T("Run {0}", model.Number(step+1)), s.roundAmount(kg, piece.Roll.Width)
		texts := []string{name + ": " + s.stretch(piece.Roll, kg), name + ": " + short, short, name, s.count(step + 1)}
		stretches = append(stretches, drawing.Stretch{Kg: kg, Texts: texts, Current: run == index})
	}
	if left > model.ToleranceKg {
		rewind := func(amount string) string { return s.l.T("Rewind {0}", model.Text(amount)) }
		short := s.roundAmount(left, piece.Roll.Width)
		texts := []string{rewind(s.stretch(piece.Roll, left)), rewind(short), short}
		stretches = append(stretches, drawing.Stretch{Kg: left, Texts: texts, Rewound: true})
	}
	drawing.Length(p, box, s.l.T("Along the roll"), stretches)
}

// stretch words a length of a roll by its weight, and in metres where those are known.
func (s *planScreen) stretch(roll *model.Roll, kg float64) string {
	if metres := s.plan.Job.LengthM(roll); metres > 0 && !s.l.ByLength {
		return joined(s.roundWeight(kg), s.length(metres*kg/roll.WeightKg))
	}
	return s.roundAmount(kg, roll.Width)
}

// drawCutTitle returns the room that it leaves on the line.
func (s *planScreen) drawCutTitle(p *paint.Painter, cut *figures.Cut, line paint.Box) paint.Box {
	style, name, setup := paint.Style{Bold: true}, cut.Roll.ID, s.setupName(cut)
	if cut.Times > 1 {
		name = s.count(cut.Times) + " × " + locale.Tag(name)
	}
	if cut.Locked {
		line.W -= drawPadlock(p, line) + 6
	}
	line = line.From(line.X + p.Text(line, s.rollNumber(cut)+".", paint.Style{Color: look.Muted}) + 6)
	setupStyle := paint.Style{Size: look.Small, Color: look.Muted, Align: fyne.TextAlignTrailing}
	if style.Width(name)+setupStyle.Width(setup)+8 <= line.W {
		line.W -= p.Text(line, setup, setupStyle) + 8
	}
	return line.From(line.X + p.Text(line, name, style) + 10)
}

func (s *planScreen) setupName(cut *figures.Cut) string {
	return s.l.T("Set-up {0}", model.Number(s.plan.Setups[cut.Setup].Number))
}

// rollNumber is the number, or the range of numbers, under which a cut's rolls are printed.
func (w *Window) rollNumber(cut *figures.Cut) string {
	if cut.Times > 1 {
		return w.count(cut.Number) + "–" + w.count(cut.Number+cut.Times-1)
	}
	return w.count(cut.Number)
}

// drawPadlock draws at the right of the line.
func drawPadlock(p *paint.Painter, line paint.Box) (width float32) {
	body := paint.Box{X: line.Right() - 14, Y: line.Y + 10, W: 14, H: 9}
	p.Outline(paint.Box{X: body.X + 2, Y: body.Y - 7, W: 10, H: 13}, theme.ColorNamePrimary, 2, 5)
	p.Shape(body, theme.Color(theme.ColorNamePrimary), 2)
	return body.W
}

func (w *Window) factLines(cut *figures.Cut) []string {
	var due, parted string
	if cut.Due != "" {
		due = w.l.T("due {0}", cut.Due)
	}
	if cut.Parts > 1 {
		parted = w.l.T("parted into {0} lengths", model.Number(cut.Parts))
	}
	size := joined(w.width(cut.Roll.Width), w.l.Amount(cut.Roll.WeightKg, cut.Roll.Width))
	return withoutEmpty(size, cut.Roll.Material, joined(cut.Machine, due), joined(w.runName(cut), parted))
}

// runName is empty for a roll's only run.
func (w *Window) runName(cut *figures.Cut) string {
	if cut.Steps == 1 {
		return ""
	}
	return w.l.T("run {0} of {1}", model.Number(cut.Step), model.Number(cut.Steps))
}

func (w *Window) rollFacts(cut *figures.Cut) string { return joined(w.factLines(cut)...) }
