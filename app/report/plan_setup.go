package report

import (
	"slices"
	"strings"

	"slitplan/app/figures"
	"slitplan/app/report/internal/canvas"
	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

const setupGap = 5.0

// chosenSetup is a set-up with those of its cuts that are printed.
type chosenSetup struct {
	figures.Setup
	cuts []*figures.Cut
}

func (p printout) chosenSetups() []chosenSetup {
	var setups []chosenSetup
	for i, index := range p.chosen {
		cut := &p.Cuts[index]
		if i == 0 || cut.Setup != p.Cuts[p.chosen[i-1]].Setup {
			setups = append(setups, chosenSetup{Setup: p.Setups[cut.Setup]})
		}
		setups[len(setups)-1].cuts = append(setups[len(setups)-1].cuts, cut)
	}
	return setups
}

// addSetups starts each slitter on a page of its own, so that its sheets can be handed to its operator.
func (p *planPDF) addSetups() {
	setups, inOrder := p.chosenSetups(), p.NumberedByPlace()
	for i, setup := range setups {
		title, head, firstPage := p.T("Set-up")+" "+string(serial(setup.Number)), flow.Block{}, p.doc.Page()
		if inOrder {
			title = p.T("Set-up {0} of {1}", serial(setup.Number), serial(len(p.Setups)))
		}
		if i == 0 || setup.Machine != setups[i-1].Machine {
			if i > 0 {
				p.doc.NewPage()
			}
			head, firstPage = p.beginSequence(setup.Machine), p.doc.Page()
		}
		p.addSetup(setup, title, head)
		for page := firstPage; page <= p.doc.Page(); page++ {
			p.pageMachines[page] = setup.Machine
		}
		p.doc.Space(setupGap)
	}
}

// beginSequence returns what goes above a slitter's first set-up.
func (p *planPDF) beginSequence(id string) flow.Block {
	if id == "" {
		p.beginSection(p.T("Set-ups in cutting order"), 0)
		return flow.Block{}
	}
	p.beginSection(p.slitter(id), 0)
	machine := p.Machines[slices.IndexFunc(p.Machines, func(m figures.Machine) bool { return m.ID == id })]
	printed := slices.DeleteFunc(slices.Clone(p.chosen), func(cut int) bool { return p.Cuts[cut].Machine != id })
	if len(printed) < len(machine.Cuts) {
		return p.heading(p.slitter(id)) // its load would not be that of these pages
	}
	return flow.Stack(p.heading(p.slitter(id)), p.doc.Paragraph(textStyle, join(
		p.T("Rolls: {0}", model.Number(machine.Rolls)), p.T("Set-ups: {0}", model.Number(machine.Setups)),
		string(p.along(machine.Kg, machine.LengthM)),
	)), flow.Gap(3))
}

// addSetup keeps a set-up on one page where it fits one. Else each page of its rolls repeats the layout,
// so that the operator never has to turn back; only a layout that is longer than a page is itself split.
func (p *planPDF) addSetup(setup chosenSetup, title string, head flow.Block) {
	first := setup.cuts[0]
	bands := bandsOf(first)
	equalWeights := !slices.ContainsFunc(setup.cuts, func(cut *figures.Cut) bool { return cut.RunKg != first.RunKg })
	banner, again := flow.Stack(head, p.setupBanner(title, setup)), p.setupBanner(p.continued(title), setup)
	drawing := p.drawing(first, bands)
	bandHeader, bandRows := p.bandTable(first, bands, equalWeights)
	rollHeader, rollRows := p.rollTable(setup, equalWeights)
	rollHeader = flow.Stack(flow.Gap(1.5), rollHeader)

	layout := flow.Stack(drawing, bandHeader, flow.Stack(bandRows...), rollHeader)
	tallestRoll := 0.0
	for _, row := range rollRows {
		tallestRoll = max(tallestRoll, row.Height)
	}
	switch whole := flow.Stack(banner, layout, flow.Stack(rollRows...)); {
	case whole.Height <= p.doc.Body.Height:
		p.doc.Add(whole)
	case max(banner.Height, again.Height)+layout.Height+tallestRoll <= p.doc.Body.Height:
		p.doc.AddRows(flow.Stack(banner, layout), flow.Stack(again, layout), rollRows)
	default:
		p.doc.NewPage()
		p.doc.AddRows(flow.Stack(banner, drawing, bandHeader), flow.Stack(again, bandHeader), bandRows)
		p.doc.Need(rollHeader.Height + rollRows[0].Height)
		if p.doc.AtTop() {
			p.doc.Add(again)
		}
		p.doc.AddRows(rollHeader, flow.Stack(again, rollHeader), rollRows)
	}
}

// materials are those of the set-up's rolls, which differ only where one stands in for another.
func (s chosenSetup) materials() []string {
	var materials []string
	for _, cut := range s.cuts {
		if !slices.Contains(materials, cut.Roll.Material) {
			materials = append(materials, cut.Roll.Material)
		}
	}
	return materials
}

func (p *planPDF) setupBanner(title string, setup chosenSetup) flow.Block {
	const pad, gap, mostMaterialLines = 1.2, 4.0, 12
	body, roll, materials := p.doc.Body, setup.cuts[0].Roll, strings.Join(setup.materials(), " / ")
	bold, white := canvas.Style{Size: 11, Bold: true}, canvas.Style{Size: 11, Bold: true, Shade: canvas.White}
	tabWidth := p.doc.TextWidth(bold, title) + 4*pad
	room := body.Width - tabWidth - 2*gap - pad
	facts := join(p.T("Roll width {0}", roll.Width), p.T("Rolls: {0}", model.Number(setup.Rolls)))
	if named := join(p.T("Roll")+" "+roll.ID, p.widthWithUnit(roll.Width)); setup.Rolls == 1 &&
		p.doc.TextWidth(bold, materials)+p.doc.TextWidth(strongStyle, named) <= room {
		facts = named
	}
	material := p.doc.Wrap(bold, materials, room-p.doc.TextWidth(strongStyle, facts), mostMaterialLines)
	height := float64(max(len(material), 1))*bold.Leading() + 2*pad
	return flow.Block{Height: height, Draw: func(top float64) {
		p.doc.Fill(canvas.Box{X: body.X, Y: top, Width: body.Width, Height: height}, canvas.Pale)
		p.doc.Fill(canvas.Box{X: body.X, Y: top, Width: tabWidth, Height: height}, canvas.Black)
		p.doc.Text(body.X+2*pad, top+pad, white, title)
		p.doc.Lines(body.X+tabWidth+gap, top+pad, bold, material)
		p.doc.Text(body.X+body.Width-pad, top+pad+0.3, strongStyle.Aligned(canvas.Right), facts)
	}}
}

// bandTable leaves the strips' weights to the rolls' table unless all rolls weigh the same.
func (p *planPDF) bandTable(cut *figures.Cut, bands []band, withWeights bool) (flow.Block, []flow.Block) {
	var rows []flow.Row
	var sum model.Width
	for i := range bands {
		b, weight, remark := &bands[i], "", ""
		if b.run != nil {
			remark = p.remark(b.run)
		}
		if withWeights && b.run != nil {
			weight = p.columnAmount(b.run.StripKg, b.width)
		}
		sum += b.total()
		rows = append(rows, flow.Row{Minor: b.run == nil, Aside: remark, Cells: []string{
			b.position, p.bandName(b), p.count(b.count) + "\u00a0×", p.ShortWidth(b.width), p.ShortWidth(b.total()), weight, p.knifeList(b),
		}})
	}
	rows = append(rows, flow.Row{Strong: true, Cells: []string{
		1: p.T("Sum = roll width"), 4: p.ShortWidth(sum), 6: p.T("Strips: {0}", model.Number(cut.Strips)),
	}})
	return p.doc.Table([]flow.Column{
		{Header: p.T("Pos."), Bold: true, MinWidth: 9},
		{Header: p.T("Order"), Bold: true, MinWidth: 36, Asides: 66},
		{Header: p.T("Count"), Number: true, Bold: true, MinWidth: 13},
		{Header: p.inWidthUnit(p.T("Width")), Number: true, Bold: true, MinWidth: 19},
		{Header: p.inWidthUnit(p.T("Sum")), Number: true, MinWidth: 20},
		{Header: p.inAmountUnit(p.T("Per strip")), Number: true, Optional: true, MinWidth: 23},
		{Header: p.inWidthUnit(p.T("Knife positions")), Grow: true},
	}, rows)
}

// remark says whom a strip is for.
func (p printout) remark(run *figures.Run) string {
	if run.Filler {
		return join(p.T("FILLER"), run.Customer, p.due(run.Order.Due))
	}
	return join(run.Customer, p.due(run.Order.Due))
}

func (p *planPDF) knifeList(b *band) string {
	if b.knifeCount > len(b.knives) {
		return p.T("{0} knives: from {1}, every {2}, to {3}", model.Number(b.knifeCount), b.knives[0], b.run.Pitch, b.lastKnife)
	}
	positions := make([]string, len(b.knives))
	for i, knife := range b.knives {
		positions[i] = p.ShortWidth(knife)
	}
	return strings.Join(positions, "\u00a0\u00a0\u00a0 ")
}
