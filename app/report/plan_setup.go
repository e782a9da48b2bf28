package report

import (
	"slices"
	"strings"

	"slitplan/app/figures"
	"slitplan/app/report/internal/canvas"
	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

const (
	setupGap = 5.0
	// mostTicks is how many equal rolls get a box each. More share one box.
	mostTicks = 30
)

func (p *planPDF) addSetups() {
	if len(p.Setups) == 0 {
		return
	}
	p.doc.NewPage()
	p.beginSection(p.T("Set-ups in cutting order"), 0)
	firstRoll := 1
	for i, setup := range p.Setups {
		p.addSetup(i, firstRoll)
		p.doc.Space(setupGap)
		firstRoll += setup.Rolls
	}
	p.doc.NewPage()
}

// addSetup keeps a set-up on one page where it fits one. Else each page of its rolls repeats the layout,
// so that the operator never has to turn back; only a layout that is longer than a page is itself split.
func (p *planPDF) addSetup(index, firstRoll int) {
	cuts := p.Cuts[p.Setups[index].First:p.Setups[index].End]
	bands := bandsOf(&cuts[0])
	equalWeights := !slices.ContainsFunc(cuts, func(cut figures.Cut) bool { return cut.Roll.WeightKg != cuts[0].Roll.WeightKg })
	title := p.T("Set-up {0} of {1}", serial(index+1), serial(len(p.Setups)))
	banner, again := p.setupBanner(title, p.Setups[index]), p.setupBanner(p.continued(title), p.Setups[index])
	drawing := p.drawing(&cuts[0], bands)
	bandHeader, bandRows := p.bandTable(&cuts[0], bands, equalWeights)
	rollHeader, rollRows := p.rollTable(cuts, firstRoll, equalWeights)
	rollHeader = flow.Stack(flow.Gap(1.5), rollHeader)

	layout := flow.Stack(drawing, bandHeader, flow.Stack(bandRows...), rollHeader)
	tallestRoll := 0.0
	for _, row := range rollRows {
		tallestRoll = max(tallestRoll, row.Height)
	}
	switch whole := flow.Stack(banner, layout, flow.Stack(rollRows...)); {
	case whole.Height <= p.doc.Body.Height:
		p.doc.Add(whole)
	case again.Height+layout.Height+tallestRoll <= p.doc.Body.Height:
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

func (p *planPDF) setupBanner(title string, setup figures.Setup) flow.Block {
	const pad, gap, mostMaterialLines = 1.2, 4.0, 12
	body, roll := p.doc.Body, p.Cuts[setup.First].Roll
	bold, white := canvas.Style{Size: 11, Bold: true}, canvas.Style{Size: 11, Bold: true, Shade: canvas.White}
	tabWidth := p.doc.TextWidth(bold, title) + 4*pad
	room := body.Width - tabWidth - 2*gap - pad
	facts := join(p.T("Roll width {0}", roll.Width), p.T("Rolls: {0}", model.Number(setup.Rolls)))
	if named := join(p.T("Roll")+" "+roll.ID, p.widthWithUnit(roll.Width)); setup.Rolls == 1 &&
		p.doc.TextWidth(bold, roll.Material)+p.doc.TextWidth(strongStyle, named) <= room {
		facts = named
	}
	material := p.doc.Wrap(bold, roll.Material, room-p.doc.TextWidth(strongStyle, facts), mostMaterialLines)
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
		b, weight := &bands[i], ""
		if withWeights && b.run != nil {
			weight = p.columnWeight(b.run.StripKg)
		}
		sum += b.total()
		rows = append(rows, flow.Row{Minor: b.run == nil, Cells: []string{
			b.position, p.bandName(b), p.count(b.count) + "\u00a0×", p.Width(b.width), p.Width(b.total()), weight, p.knifeList(b),
		}})
	}
	rows = append(rows, flow.Row{Strong: true, Cells: []string{
		1: p.T("Sum = roll width"), 4: p.Width(sum), 6: p.T("Strips: {0}", model.Number(cut.Strips)),
	}})
	return p.doc.Table([]flow.Column{
		{Header: p.T("Pos."), Bold: true, MinWidth: 9},
		{Header: p.T("Order"), Bold: true, MinWidth: 36},
		{Header: p.T("Count"), Number: true, Bold: true, MinWidth: 13},
		{Header: p.inWidthUnit(p.T("Width")), Number: true, Bold: true, MinWidth: 19},
		{Header: p.inWidthUnit(p.T("Sum")), Number: true, MinWidth: 20},
		{Header: p.inWeightUnit(p.T("Per strip")), Number: true, Optional: true, MinWidth: 23},
		{Header: p.inWidthUnit(p.T("Knife positions")), Grow: true},
	}, rows)
}

func (p *planPDF) knifeList(b *band) string {
	if b.knifeCount > len(b.knives) {
		return p.T("{0} knives: from {1}, every {2}, to {3}", model.Number(b.knifeCount), b.knives[0], b.run.Pitch, b.lastKnife)
	}
	positions := make([]string, len(b.knives))
	for i, knife := range b.knives {
		positions[i] = p.Width(knife)
	}
	return strings.Join(positions, "\u00a0\u00a0\u00a0 ")
}

func (p *planPDF) rollTable(cuts []figures.Cut, number int, equalWeights bool) (flow.Block, []flow.Block) {
	var rows []flow.Row
	for i := range cuts {
		cut := &cuts[i]
		row := flow.Row{Ticks: cut.Times, Alert: p.parting(cut), Cells: []string{
			"", span(number, number+cut.Times-1), cut.Roll.ID, cut.Roll.Location, p.count(cut.Times), p.columnWeight(cut.Roll.WeightKg),
			p.length(cut.Roll.LengthM), p.columnWeight(cut.ScrapKg), cut.RestID, p.columnWeight(cut.ReusableKg), "",
		}}
		if cut.Times > mostTicks {
			row.Ticks = 1
		}
		if !equalWeights || cut.Parts > 1 {
			row.Detail = p.coilWeights(cut)
		}
		rows, number = append(rows, row), number+cut.Times
	}
	return p.doc.Table([]flow.Column{
		{Header: "✓", Ticks: true},
		{Header: p.T("No."), Number: true},
		{Header: p.T("Roll"), Bold: true, Grow: true},
		{Header: p.T("Location"), Optional: true},
		{Header: p.T("Rolls"), Number: true},
		{Header: p.inWeightUnit(p.T("Weight")), Number: true},
		{Header: p.inLengthUnit(p.T("Length")), Number: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Scrap")), Number: true},
		{Header: p.T("Rest to stock as"), Bold: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Rest")), Number: true, Optional: true},
		{Header: p.T("Signature"), Blank: true, MinWidth: 26},
	}, rows)
}

func (p *planPDF) parting(cut *figures.Cut) string {
	switch {
	case cut.Parts == 1:
		return ""
	case cut.Roll.LengthM > 0:
		return p.T("► Part each roll into {0} equal lengths of {1}.", model.Number(cut.Parts),
			model.Text(p.lengthWithUnit(coilLength(cut))))
	}
	return p.T("► Part each roll into {0} equal lengths.", model.Number(cut.Parts))
}

func (p *planPDF) coilWeights(cut *figures.Cut) string {
	weights := make([]string, len(cut.Runs))
	for i, run := range cut.Runs {
		weights[i] = position(i) + "\u00a0=\u00a0" + p.weightWithUnit(run.CoilKg)
	}
	if cut.Reusable && cut.Parts > 1 {
		weights = append(weights, p.T("Rest")+"\u00a0=\u00a0"+p.weightWithUnit(cut.RestCoilKg))
	}
	return p.T("Per coil: {0}", model.Text(join(weights...)))
}
