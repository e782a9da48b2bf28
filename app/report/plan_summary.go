package report

import (
	"slices"
	"strconv"

	"slitplan/app/figures"
	"slitplan/app/report/internal/canvas"
	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

func (p *planPDF) addSummary() {
	p.doc.Add(p.title(), flow.Gap(5))
	verdict := p.Verdict()
	p.doc.Add(p.warning(verdict), p.tiles(p.headline()), p.tiles(p.balance()), flow.Gap(3),
		p.doc.Paragraph(strongStyle, p.proof(verdict)), p.doc.Paragraph(textStyle, join(p.objective(), p.cost())),
		p.doc.Paragraph(textStyle, p.yieldNote()))
	p.doc.Space(sectionGap)
	p.addPurchases()
	p.addUnmet()
	p.addMachines()
	p.addLost()
	if len(p.Cuts) == 0 {
		p.doc.Add(p.heading(p.T("This plan cuts no roll.")))
		p.doc.Space(sectionGap)
		return
	}
	p.doc.Add(p.heading(p.T("Contents")), p.contents(), flow.Gap(2), p.release())
	p.doc.Space(sectionGap)
	p.doc.Add(p.heading(p.T("How to read a set-up")), p.legend())
	p.doc.Space(sectionGap)
	if p.doc.Page() == 1 {
		p.doc.NewPage()
	}
}

func (p *planPDF) title() flow.Block {
	const mostNameLines = 3
	body, nameStyle := p.doc.Body, canvas.Style{Size: 14}
	name := p.doc.Wrap(nameStyle, p.Job.Name, body.Width, mostNameLines)
	return flow.Block{Height: titleStyle.Leading() + float64(len(name))*nameStyle.Leading(), Draw: func(top float64) {
		p.doc.Text(body.X, top, titleStyle, p.T("Cutting plan"))
		p.doc.Text(body.X+body.Width, top+2.7, nameStyle.Aligned(canvas.Right), p.date())
		p.doc.Lines(body.X, top+titleStyle.Leading(), nameStyle, name)
	}}
}

// warning is a black banner with what is wrong, and the cures below it. It is empty for a good plan.
func (p *planPDF) warning(verdict figures.Verdict) flow.Block {
	const pad, mostLines = 3.0, 4
	if verdict.Rating == figures.Good {
		return flow.Block{}
	}
	body := p.doc.Body
	large, small := canvas.Style{Size: 17, Bold: true, Shade: canvas.White}, canvas.Style{Size: 11, Bold: true, Shade: canvas.White}
	var findings []string
	for _, finding := range verdict.Findings {
		findings = append(findings, p.doc.Wrap(small, p.Text(finding), body.Width-2*pad, mostLines)...)
	}
	height := 2*pad + large.Leading() + float64(len(findings))*small.Leading()
	blocks := []flow.Block{{Height: height + 1.5, Draw: func(top float64) {
		p.doc.Fill(canvas.Box{X: body.X, Y: top, Width: body.Width, Height: height}, canvas.Black)
		p.doc.Text(body.X+pad, top+pad, large, p.alarm(verdict.Rating))
		p.doc.Lines(body.X+pad, top+pad+large.Leading(), small, findings)
	}}}
	for _, cure := range p.cures(verdict) {
		blocks = append(blocks, p.doc.Paragraph(strongStyle, cure))
	}
	return flow.Stack(append(blocks, flow.Gap(3.5))...)
}

type tile struct{ name, value, remark string }

func (p *planPDF) headline() []tile {
	tiles := []tile{
		{name: p.T("Rolls"), value: p.count(p.Totals.Rolls)},
		{name: p.T("Set-ups"), value: p.count(p.Totals.Setups)},
		{name: p.cutName(), value: p.weightWithUnit(p.Totals.CutKg)},
	}
	if p.fillsOrRewinds() {
		tiles = append(tiles, tile{name: p.T("Rewound"), value: p.weightWithUnit(p.Totals.RewoundKg)})
	}
	return append(tiles, tile{name: p.T("Yield"), value: p.Percent(p.Totals.Yield, 1)})
}

func (p *planPDF) balance() []tile {
	var tiles []tile
	for _, part := range p.massBalance() {
		tiles = append(tiles, tile{part.name, p.weightWithUnit(part.kg), p.Percent(p.shareOfCut(part.kg), 1)})
	}
	return tiles
}

func (p *planPDF) cost() string {
	if p.Totals.Cost == 0 {
		return ""
	}
	return p.T("Cost of the rolls: {0}", model.Text(p.Number(p.Totals.Cost, 2)))
}

func (p *planPDF) tiles(tiles []tile) flow.Block {
	const height, pad = 15.5, 2.2
	width := p.doc.Body.Width / float64(len(tiles))
	return flow.Block{Height: height, Draw: func(top float64) {
		for i, t := range tiles {
			x, small := p.doc.Body.X+float64(i)*width, canvas.Style{Size: 8.5}
			p.doc.Frame(canvas.Box{X: x, Y: top, Width: width, Height: height}, 0.2, canvas.Black)
			p.doc.Text(x+pad, top+pad, small, t.name)
			p.doc.Text(x+width-pad, top+pad, small.Aligned(canvas.Right), t.remark)
			p.doc.Text(x+pad, top+pad+5, p.doc.Shrink(canvas.Style{Size: 15, Bold: true}, t.value, width-2*pad, 1), t.value)
		}
	}}
}

// contents reads the sections only when it is drawn, and so keeps room for as many as there will be.
func (p *planPDF) contents() flow.Block {
	const lineHeight = 5.5
	listed, lines := len(p.sections), 2 // the pick list and the orders
	sequences := slices.CompactFunc(p.chosenSetups(), func(a, b chosenSetup) bool { return a.Machine == b.Machine })
	lines += len(sequences)
	for _, present := range []bool{p.Totals.FillerKg > 0, len(p.Groups) > 0, p.Totals.ReusableKg > 0, p.Totals.RewoundKg > 0} {
		if present {
			lines++
		}
	}
	body := p.doc.Body
	return flow.Block{Height: float64(lines) * lineHeight, Draw: func(top float64) {
		for _, s := range p.sections[listed:] {
			p.doc.Text(body.X, top+0.7, textStyle, p.doc.Clip(textStyle, s.title, body.Width-2*lineHeight))
			p.doc.Text(body.X+body.Width, top+0.7, textStyle.Aligned(canvas.Right), strconv.Itoa(s.page))
			top += lineHeight
			p.doc.Line(body.X, top, body.X+body.Width, top, 0.1, canvas.Grey)
		}
	}}
}

func (p *planPDF) legend() flow.Block {
	const swatchWidth, swatchHeight = 9.0, 5.0
	kinds := []band{{kind: stripBand}, {kind: trimBand}, {kind: scrapBand}, {kind: reusableBand}}
	swatches := flow.Block{Height: swatchHeight + 2.5, Draw: func(top float64) {
		for i, b := range kinds {
			x, name := p.doc.Body.X+float64(i)*p.doc.Body.Width/float64(len(kinds)), p.T("Strip")
			if b.kind != stripBand {
				name = p.bandName(&b)
			}
			paint(p.doc.Canvas, canvas.Box{X: x, Y: top, Width: swatchWidth, Height: swatchHeight}, b.kind, canvas.Pale)
			p.doc.Text(x+swatchWidth+2, top+0.5, textStyle, name)
		}
	}}
	runs := ""
	if p.Totals.Stops > 0 {
		runs = p.T("A run is one layout over a length of a roll. Its stop and its partings count from the run's own start, and at the roll's full width.")
	}
	if slices.ContainsFunc(p.Cuts, func(cut figures.Cut) bool { return cut.Stops && cut.RunM == 0 }) {
		runs += " " + p.T("To get every stop as a length too, give the rolls' lengths, or their thicknesses and the density.")
	}
	return flow.Stack(swatches, p.doc.Paragraph(textStyle,
		p.T("The reference edge is on the left. Knife positions are measured from it; with a kerf, a position is the kerf's left side. A rest that is scrap runs off with the right-hand trim. The letters below a drawing name the lines of its table.")),
		p.doc.Paragraph(textStyle, runs))
}

// release is where the plan is signed off.
func (p *planPDF) release() flow.Block {
	const height, gap = 14.0, 8.0
	names := []string{p.T("Released by"), p.T("Date"), p.T("Signature")}
	width := (p.doc.Body.Width + gap) / float64(len(names))
	return flow.Block{Height: height, Draw: func(top float64) {
		for i, name := range names {
			x, y := p.doc.Body.X+float64(i)*width, top+height-smallStyle.Leading()-0.5
			p.doc.Line(x, y, x+width-gap, y, 0.2, canvas.Black)
			p.doc.Text(x, y+0.5, smallStyle, name)
		}
	}}
}
