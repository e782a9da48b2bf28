package report

import (
	"slitplan/app/figures"
	"slitplan/app/report/internal/sheet"
	"slitplan/solver/model"
)

func (p *workbook) addSummary() {
	page := p.book.AddPage(p.T("Summary"))
	page.Title(join(p.T("Cutting plan"), p.Job.Name))
	verdict := p.Verdict()
	page.Sentence(join(p.planName(), p.Text(verdict.Ending)))
	page.Sentence(p.objective() + " " + p.Text(verdict.Proof))
	if verdict.Rating != figures.Good {
		page.Alert(join(p.alarm(verdict.Rating), p.Text(verdict.Findings[0])))
		for _, finding := range verdict.Findings[1:] {
			page.Sentence(p.Text(finding))
		}
		for _, cure := range p.cures(verdict) {
			page.Sentence(cure)
		}
	}
	page.Heading(p.T("Key figures"))
	chartTop := page.Row() + 1
	p.addKeyFigures(page)

	title := p.T("Where the weight goes")
	if p.ByLength {
		title = p.T("Where the area goes")
	}
	page.Heading(title)
	page.Header(p.T("Use"), p.inWeightUnit(p.weightName()), p.T("Share"))
	first := page.Row() + 1
	for _, part := range p.massBalance() {
		page.Line(part.name, p.weightFigure(part.kg), figure(p.shareOfCut(part.kg), shareFormat))
	}
	page.BarChart(p.inWeightUnit(title), first, page.Row(), chartTop, weightFormat)
	p.addLost(page)
	p.addPurchases(page)
	p.addUnmet(page)
	p.addLossGroups(page)
}

func (p *workbook) addKeyFigures(page *sheet.Page) {
	t, kg, none := p.Totals, words(p.WeightUnit()), sheet.Figure{}
	page.Line(p.T("Date"), sheet.Figure{Cell: sheet.Date(p.day)}, none)
	page.Line(p.T("Rolls"), figure(float64(t.Rolls), countFormat), none)
	page.Line(p.T("Set-ups"), figure(float64(t.Setups), countFormat), none)
	page.Line(p.cutName(), p.weightFigure(t.CutKg), kg)
	if t.Stops > 0 {
		page.Line(p.T("Rewound"), p.weightFigure(t.RewoundKg), kg)
		page.Line(p.T("Stops"), figure(float64(t.Stops), countFormat), none)
	}
	page.Line(p.T("Ordered"), p.weightFigure(t.OrderedKg), kg)
	page.Line(p.T("Missing"), p.weightFigure(t.MissingKg), kg)
	page.Line(p.T("Yield"), figure(t.Yield, shareFormat), none)
	if t.GapKnown {
		page.Line(p.T("Above the best, at most"), figure(t.StatedGapShare(), shareFormat), none)
	}
	if t.Cost > 0 {
		page.Line(p.T("Cost of the rolls"), figure(t.Cost, moneyFormat), none)
	}
}

func (p *workbook) addLost(page *sheet.Page) {
	if p.Plan.Objective != model.LeastLost {
		return
	}
	page.Heading(p.T("What the plan loses"))
	page.Header(p.T("Kind"), p.inWeightUnit(p.T("Lost")), p.T("Price"), p.T("Amount"))
	for _, part := range p.LostParts() {
		price := part.Price
		if part.Counted {
			price = p.WeightValue(price)
		}
		page.Line(p.Text(part.Name), p.weightFigure(part.Kg), figure(price, moneyFormat), words(p.lostAmount(part)))
	}
	page.Line(p.T("Total"), p.weightFigure(p.Totals.LostKg), sheet.Figure{}, sheet.Figure{})
}

func (p *workbook) addPurchases(page *sheet.Page) {
	purchases := p.Purchases()
	if len(purchases) == 0 {
		return
	}
	page.Heading(p.T("What to buy"))
	page.Header(p.T("Material"), p.inWeightUnit(p.T("Strips missing")), p.inWidthUnit(p.T("Least width")), p.T("For"))
	for _, purchase := range purchases {
		page.Line(purchase.Material, p.weightFigure(purchase.Kg), figure(p.WidthValue(purchase.LeastWidth), p.widthFormat()),
			words(p.purchaseDetail(purchase)))
	}
	page.Sentence(p.purchaseNote(purchases))
}

func (p *workbook) addUnmet(page *sheet.Page) {
	if p.Plan.Status != model.Partial {
		return
	}
	page.Heading(p.T("Unmet orders"))
	page.Header(p.T("Order"), p.inAmountUnit(p.T("Ordered")), p.inAmountUnit(p.T("Missing")), p.T("Reason"))
	for _, order := range p.Orders {
		if order.Unmet != nil {
			amount := func(kg float64) sheet.Figure { return figure(p.AmountValue(kg, order.Width), weightFormat) }
			page.Line(order.ID, amount(order.WeightKg), amount(order.MissingKg), words(p.Text(order.Unmet.Message())))
		}
	}
}

func (p *workbook) addLossGroups(page *sheet.Page) {
	if len(p.Groups) == 0 {
		return
	}
	page.Heading(p.T("Loss groups"))
	page.Header(p.T("Group"), inUnit(p.T("Loss"), lossUnit), inUnit(p.T("Limit"), lossUnit), p.T("Status"))
	for _, group := range p.Groups {
		page.Line(group.ID, sheet.Figure{Cell: sheet.Known(group.LossWKg), Format: lossFormat},
			figure(group.MaxLossWKg, lossFormat), words(p.groupVerdict(group.GroupLoss)))
	}
}

func figure(number float64, format sheet.Format) sheet.Figure {
	return sheet.Figure{Cell: sheet.Number(number), Format: format}
}

func words(text string) sheet.Figure { return sheet.Figure{Cell: sheet.Text(text)} }

func (p *workbook) weightFigure(kg float64) sheet.Figure {
	return figure(p.WeightValue(kg), weightFormat)
}
