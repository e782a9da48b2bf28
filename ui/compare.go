package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// comparison sets the plan beside an earlier one: the figures, and the rolls that differ.
type comparison struct {
	*Window
	measures, differences *parts.Facts
	drawing               drawing.Rolls
}

func (w *Window) canCompare() bool {
	return w.hasPlan() && (w.work.PreviousPlan() != nil || w.work.KeptPlan() != nil)
}

func (w *Window) keepPlan() {
	w.work.KeepPlan()
	w.footer.notify(look.Good, w.l.T("The plan is kept. Compare later plans with it under Plan."), "")
}

func (w *Window) showComparison() {
	const measuresWidth = 400
	var others []*figures.Figures
	var names []string
	if previous := w.work.PreviousPlan(); previous != nil {
		others, names = append(others, previous), append(names, w.l.T("With the plan before"))
	}
	if kept := w.work.KeptPlan(); kept != nil {
		others, names = append(others, kept), append(names, w.l.T("With the plan that you kept"))
	}
	c := &comparison{Window: w, measures: parts.NewFacts(), differences: parts.NewFacts()}
	choice := parts.NewChoice(names, 0, func(i int) { c.show(others[i]) })
	c.show(others[0])
	left := parts.Sized(measuresWidth, 0, parts.Column(8, choice, parts.Grow(parts.Card(c.measures.List))))
	dialog := &dialogs.Dialog{
		Title: w.l.T("Compare the plan"), Size: fyne.NewSize(1240, 620), Focus: c.differences.List,
		Body: parts.Panes(8, left, parts.Grow(parts.Card(c.differences.List))),
	}
	dialog.Button(w.l.T("Close"), nil)
	w.dialogs.Show(dialog)
}

func (c *comparison) show(before *figures.Figures) {
	now := c.work.Plan()
	compared := c.work.Compare(before)
	c.measures.Write(func() {
		c.addMeasure(paint.Faint, "", c.l.T("Before"), c.l.T("Now"), "")
		for _, m := range compared.Measures {
			style := paint.Style{Size: look.Small, Bold: true}
			if m.Better {
				style.Color = look.Good.Ink()
			} else if m.Worse {
				style.Color = look.Bad.Ink()
			}
			c.addMeasure(style, c.l.Text(m.Name), c.l.Text(m.Before), c.l.Text(m.After), c.l.Text(m.Change))
		}
	})
	c.drawing = drawing.Rolls{Locale: c.l, Swatches: c.palette.Swatches(slices.Concat(now.Job.Orders, before.Job.Orders))}
	c.drawing.Full = max(widestRoll(before), widestRoll(now))
	c.differences.Write(func() {
		c.differences.Paragraph(c.l.T("Cut alike in both plans: {0}.", model.Text(c.rolls(compared.Same))), paint.Style{})
		for _, roll := range compared.Rolls {
			c.addRoll(roll, before, now)
		}
	})
}

func (c *comparison) addMeasure(change paint.Style, name, before, after, difference string) {
	const column = 88
	c.measures.Add(26, func(p *paint.Painter, box paint.Box) {
		p.Fill(box.Row(box.Bottom()-1, 1), theme.ColorNameSeparator)
		drawColumns(p, box, column, []string{name, before, after, difference}, paint.Style{Size: look.Small}, change)
	})
}

func (c *comparison) addRoll(roll figures.RollChange, before, now *figures.Figures) {
	fate := c.l.T("cut differently")
	switch {
	case len(roll.Before) == 0:
		fate = c.l.T("newly cut")
	case len(roll.After) == 0:
		fate = c.l.T("no longer cut")
	}
	if roll.Count > 1 {
		fate = joined(c.rolls(roll.Count), fate)
	}
	c.differences.Heading(roll.ID, fate)
	for _, cut := range roll.Before {
		c.addCut(c.l.T("Before"), &before.Cuts[cut])
	}
	for _, cut := range roll.After {
		c.addCut(c.l.T("Now"), &now.Cuts[cut])
	}
}

func (c *comparison) addCut(when string, cut *figures.Cut) {
	const indent = 96
	height := func(width float32) float32 { return c.drawing.Height(cut, width-indent) + 8 }
	c.differences.AddMeasured(height, func(p *paint.Painter, box paint.Box) {
		words := paint.Box{X: box.X, Y: box.Y + 4, W: indent - 6, H: 18}
		p.Text(words, when, paint.Style{})
		p.Text(words.Row(words.Y+18, 16), c.roundAmount(cut.RunKg, cut.Roll.Width), paint.Faint)
		p.Text(words.Row(words.Y+34, 16), cut.Machine, paint.Faint)
		c.drawing.Draw(p, cut, box.From(box.X+indent).Row(box.Y+6, 0))
	})
}
