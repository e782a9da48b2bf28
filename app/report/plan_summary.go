package report

import (
	"cmp"
	"strconv"

	"slitplan/app/report/internal/canvas"
	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

func (p *planPDF) addSummary() {
	p.doc.Add(p.title(), flow.Gap(5))
	if p.Plan.Status == model.Partial {
		p.doc.Add(p.warningBanner(), flow.Gap(5))
	}
	p.doc.Add(p.tiles(p.headline()), p.tiles(p.balance()), flow.Gap(3),
		p.doc.Paragraph(strongStyle, p.distance()), p.doc.Paragraph(textStyle, join(p.objective(), p.cost())))
	p.doc.Space(sectionGap)
	p.addUnmet()
	if len(p.Cuts) == 0 {
		p.doc.Add(p.heading(p.T("This plan cuts no roll.")))
		p.doc.Space(sectionGap)
		return
	}
	p.doc.Add(p.heading(p.T("Contents")), p.contents())
	p.doc.Space(sectionGap)
	p.doc.Add(p.heading(p.T("How to read a set-up")), p.legend())
	p.doc.Space(sectionGap)
	p.doc.Add(p.release())
	p.doc.NewPage()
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

func (p *planPDF) warningBanner() flow.Block {
	const height, pad = 18.0, 3.0
	body := p.doc.Body
	return flow.Block{Height: height, Draw: func(top float64) {
		p.doc.Fill(canvas.Box{X: body.X, Y: top, Width: body.Width, Height: height}, canvas.Black)
		large := canvas.Style{Size: 17, Bold: true, Shade: canvas.White}
		p.doc.Text(body.X+pad, top+pad, large, p.T("INCOMPLETE PLAN"))
		p.doc.Text(body.X+pad, top+pad+large.Leading(), canvas.Style{Size: 11, Bold: true, Shade: canvas.White}, p.shortfall())
	}}
}

type tile struct{ name, value, remark string }

func (p *planPDF) headline() []tile {
	return []tile{
		{name: p.T("Rolls"), value: p.count(p.Totals.Rolls)},
		{name: p.T("Set-ups"), value: p.count(p.Totals.Setups)},
		{name: p.T("Weight cut"), value: p.weightWithUnit(p.Totals.CutKg)},
		{name: p.T("Yield"), value: p.Percent(p.Totals.Yield, 1)},
	}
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

func (p *planPDF) addUnmet() {
	var rows []flow.Row
	for _, order := range p.Orders {
		if order.Unmet != nil {
			rows = append(rows, flow.Row{Detail: p.Text(order.Unmet.Message()), Cells: []string{
				order.ID, order.Material, p.Width(order.Width),
				p.columnWeight(order.WeightKg), cmp.Or(p.columnWeight(order.PlannedKg), "0"), p.columnWeight(order.MissingKg),
			}})
		}
	}
	p.addTable(p.T("Unmet orders"), []flow.Column{
		{Header: p.T("Order"), Bold: true, Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inWeightUnit(p.T("Ordered")), Number: true},
		{Header: p.inWeightUnit(p.T("Planned")), Number: true},
		{Header: p.inWeightUnit(p.T("Missing")), Number: true, Bold: true},
	}, rows)
}

// contents reads the sections only when it is drawn, and so keeps room for as many as there will be.
func (p *planPDF) contents() flow.Block {
	const lineHeight = 5.5
	listed, lines := len(p.sections), 3 // the pick list, the set-ups and the orders
	if len(p.Groups) > 0 {
		lines++
	}
	if p.Totals.ReusableKg > 0 {
		lines++
	}
	body := p.doc.Body
	return flow.Block{Height: float64(lines) * lineHeight, Draw: func(top float64) {
		for _, s := range p.sections[listed:] {
			p.doc.Text(body.X, top+0.7, textStyle, s.title)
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
	return flow.Stack(swatches, p.doc.Paragraph(textStyle,
		p.T("The reference edge is on the left. Knife positions are measured from it; with a kerf, a position is the kerf's left side. A rest that is scrap runs off with the right-hand trim. The letters below a drawing name the lines of its table.")))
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
