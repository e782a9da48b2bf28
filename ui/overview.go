package ui

import (
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// overview shows each slitter's load, and what the plan's loss is made of.
type overview struct {
	*planScreen
	facts *parts.Facts
}

func newOverview(plan *planScreen) *overview { return &overview{plan, parts.NewFacts()} }

func (o *overview) refresh() {
	o.facts.Write(func() {
		if len(o.plan.Machines) > 0 {
			o.facts.Heading(o.l.T("Slitters"), o.l.T("click one for its sequence"))
		}
		for _, machine := range o.plan.Machines {
			o.addMachine(machine)
		}
		o.addLosses()
	})
}

func (o *overview) addMachine(machine figures.Machine) {
	load := joined(o.rolls(machine.Rolls), o.l.T("set-ups: {0}", model.Number(machine.Setups)))
	share := machine.Kg / max(o.plan.Totals.CutKg, model.MinRollKg)
	o.facts.Add(orderHeight, func(p *paint.Painter, box paint.Box) {
		if o.filter.machine.value == machine.ID {
			p.Fill(box.Inset(-parts.FactsMargin, 0), look.InfoWash)
		}
		p.Pair(box.Row(box.Y+5, 20), machine.ID, paint.Style{Bold: true}, o.roundWeight(machine.Kg), paint.Style{})
		p.Pair(box.Row(box.Y+25, 16), load, paint.Faint, o.length(machine.LengthM), paint.Faint)
		bar := box.Row(box.Y+43, 4)
		p.Fill(bar, theme.ColorNameHeaderBackground)
		bar.W *= float32(share)
		p.Fill(bar, theme.ColorNamePrimary)
	})
	o.facts.OnClick(func() { o.filter.toggleMachine(machine.ID) })
}

func (o *overview) addLosses() {
	o.facts.Heading(o.l.T("What the plan loses"), o.l.T("counted as scrap"))
	for _, part := range o.plan.LostParts() {
		if o.negligible(part.Amount) {
			continue
		}
		sum := o.roundWeight(part.Amount) + " × " + o.l.Percent(part.Price, 1)
		if part.Counted {
			sum = o.l.Number(part.Amount, 0) + " × " + o.weight(part.Price)
		}
		o.facts.Add(38, func(p *paint.Painter, box paint.Box) {
			p.Pair(box.Row(box.Y+2, 19), o.l.Text(part.Name), paint.Style{}, o.total(part.Kg), paint.Style{})
			p.Text(box.Row(box.Y+20, 16), sum, paint.Faint)
		})
	}
	bold := paint.Style{Bold: true}
	o.facts.Add(26, func(p *paint.Painter, box paint.Box) {
		p.Fill(box.Row(box.Y, 1), theme.ColorNameSeparator)
		p.Pair(box, o.l.T("Lost"), bold, o.total(o.plan.Totals.LostKg), bold)
	})
}
