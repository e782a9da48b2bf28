package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/app/importer"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// details shows the selected run's strips, knife positions and weights, or the sums of several.
type details struct {
	*planScreen
	panel, actions   *fyne.Container
	facts            *parts.Facts
	lock, edit, omit *parts.Button
}

func newDetails(plan *planScreen) *details {
	d := &details{planScreen: plan, facts: parts.NewFacts()}
	d.lock = parts.NewButton("", nil, plan.toggleLock)
	d.edit = parts.NewButton(d.l.T("Edit…"), nil, plan.editLayout)
	d.omit = parts.NewButton(d.l.T("Exclude"), nil, plan.excludeRolls)
	d.actions = parts.Inset(parts.FactsMargin, 8, parts.Row(6, parts.Grow(d.lock), parts.Grow(d.edit), parts.Grow(d.omit)))
	d.panel = parts.Column(0, d.actions, parts.Grow(d.facts.List))
	return d
}

func (d *details) refresh() {
	cuts := d.selectedCuts()
	parts.SetVisible(len(cuts) > 0, d.actions)
	if d.lock.Text = d.l.T("Lock"); d.allLocked(cuts) {
		d.lock.Text = d.l.T("Unlock")
	}
	parts.SetEnabled(len(cuts) == 1 && !d.work.Outdated(), d.edit)
	parts.SetEnabled(!slices.ContainsFunc(cuts, func(cut int) bool { return d.plan.Cuts[cut].Locked }), d.omit)
	d.facts.Write(func() {
		switch len(cuts) {
		case 0:
			text := d.l.T("Select a roll to see its knife positions and weights, to lock it or to edit its layout.")
			d.facts.Paragraph(text, paint.Style{Color: look.Muted})
		case 1:
			cut := &d.plan.Cuts[cuts[0]]
			d.addRoll(cut)
			d.addStrips(cut)
			d.addKnives(cut)
			d.addWeights(cut)
			d.addNotes(cut.Roll)
		default:
			d.addSums(cuts)
		}
	})
}

func (d *details) addSums(cuts []int) {
	var runKg, stripsKg, reusableKg, scrapKg float64
	for _, i := range cuts {
		cut, times := &d.plan.Cuts[i], float64(d.plan.Cuts[i].Times)
		runKg, stripsKg = runKg+times*cut.RunKg, stripsKg+times*cut.StripsKg
		reusableKg, scrapKg = reusableKg+times*cut.ReusableKg, scrapKg+times*cut.ScrapKg
	}
	d.facts.Heading(d.l.T("Selected: {0}", d.rollsOf(cuts)), d.roundWeight(runKg))
	d.facts.Pair(d.l.T("Strips"), d.roundWeight(stripsKg))
	d.facts.Pair(d.l.T("Rests back to stock"), d.roundWeight(reusableKg))
	d.facts.Pair(d.l.T("Scrap, with the trim"), d.roundWeight(scrapKg))
	d.facts.Paragraph(d.l.T("The buttons below book, label or print just these. Alt+Up and Alt+Down move them in the cutting order."),
		paint.Faint)
}

func (d *details) addRoll(cut *figures.Cut) {
	name := func(field model.Field) string { return d.l.Text(importer.FieldName(field)) }
	d.facts.Heading(cut.Roll.ID, d.setupName(cut))
	d.facts.Pair(cut.Roll.Material, d.width(cut.Roll.Width))
	d.facts.Pair(name(model.FieldLocation), cut.Roll.Location)
	d.facts.Pair(d.l.T("Slitter"), cut.Machine)
	d.facts.Pair(name(model.FieldDue), d.l.Date(cut.Due))
	if cut.Steps > 1 || cut.Stops {
		d.facts.Pair(d.l.T("Run {0}", model.Number(cut.Step)), d.stretch(cut.Roll, cut.RunKg))
	}
	if cut.Parts > 1 {
		d.facts.Pair(d.l.T("{0} lengths, each", model.Number(cut.Parts)), d.stretch(cut.Roll, cut.RunKg/float64(cut.Parts)))
	}
	if piece := d.plan.Pieces[cut.Piece]; piece.RewoundKg > 0 {
		d.facts.Pair(d.l.T("Rewound"), d.stretch(cut.Roll, piece.RewoundKg))
		d.facts.Pair(d.l.T("Its new id"), piece.RewindID)
	}
}

func (d *details) addStrips(cut *figures.Cut) {
	d.facts.Heading(d.l.T("Strips"), d.l.T("one coil"))
	for _, run := range cut.Runs {
		strips := joined(d.count(run.Count)+" × "+d.width(run.Order.Width), locale.Tag(run.Order.ID))
		d.facts.Add(22, func(p *paint.Painter, box paint.Box) {
			drawing.Swatch(p, paint.Box{X: box.X, Y: box.Y + 3, W: 16, H: 16}, d.drawing.Swatches[run.Order.ID])
			p.Pair(box.From(box.X+22), strips, paint.Style{}, d.l.Amount(run.CoilKg, run.Order.Width), paint.Style{})
		})
		if notes, diameter := d.stripNotes(run); notes+diameter != "" {
			d.facts.Add(16, func(p *paint.Painter, box paint.Box) {
				p.Pair(box.From(box.X+22).Row(box.Y-3, 16), notes, paint.Faint, diameter, paint.Faint)
			})
		}
		if run.Substitute {
			text := d.l.T("substitute: {0} was ordered", model.Text(run.Order.Material))
			d.facts.Add(16, func(p *paint.Painter, box paint.Box) {
				p.Text(box.From(box.X+22).Row(box.Y-3, 16), text, paint.Style{Size: look.Small, Color: theme.ColorNameWarning})
			})
		}
	}
}

func (d *details) stripNotes(run figures.Run) (notes, diameter string) {
	if notes = run.Customer; run.Filler {
		notes = joined(d.l.T("filler"), notes)
	}
	if run.Diameter > 0 {
		diameter = "Ø " + d.width(run.Diameter)
	}
	return notes, diameter
}

func (d *details) addKnives(cut *figures.Cut) {
	const mostShown = 2000
	style, widest := paint.Style{Size: look.Small, Align: fyne.TextAlignTrailing}, float32(48)
	d.facts.Heading(d.l.T("Knife positions"), d.l.T("{0} from the left edge", model.Text(d.l.WidthUnit())))
	var positions []string
	for position := range cut.Knives() {
		if len(positions) == mostShown {
			positions = append(positions, "…")
			break
		}
		positions = append(positions, d.l.ShortWidth(position))
		widest = max(widest, style.Width(d.l.ShortWidth(position)))
	}
	across := max(1, int((sideWidth-2*parts.FactsMargin)/(widest+10)))
	for line := range slices.Chunk(positions, across) {
		d.facts.Add(21, func(p *paint.Painter, box paint.Box) {
			for i, position := range line {
				width := box.W / float32(across)
				p.Text(paint.Box{X: box.X + float32(i)*width, Y: box.Y, W: width, H: box.H}, position, style)
			}
		})
	}
}

func (d *details) addWeights(cut *figures.Cut) {
	d.facts.Heading(d.l.T("What the run gives"), d.l.T("on one roll"))
	d.facts.Pair(d.l.T("Strips"), d.weight(cut.StripsKg))
	if cut.Reusable {
		d.facts.Pair(d.l.T("Back to stock as {0}", model.Text(cut.RestID)), d.weight(cut.ReusableKg))
	}
	d.facts.Pair(d.l.T("Scrap, with the trim"), d.weight(cut.ScrapKg))
	d.facts.Pair(d.l.T("Cut in all"), d.weight(cut.RunKg))
}

func (d *details) addNotes(roll *model.Roll) {
	if len(roll.Notes) > 0 || roll.Received != "" {
		d.facts.Heading(d.l.T("From the stock list"), "")
	}
	d.facts.Pair(d.l.Text(importer.FieldName(model.FieldReceived)), d.l.Date(roll.Received))
	for _, note := range roll.Notes {
		d.facts.Pair(note.Name, d.l.Note(note))
	}
}
