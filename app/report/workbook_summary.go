package report

import (
	"slitplan/app/locale"
	"slitplan/app/report/internal/sheet"
	"slitplan/solver/model"
)

func (p *workbook) addSummary() {
	page := p.book.AddPage(p.T("Summary"))
	page.Title(join(p.T("Cutting plan"), p.Job.Name))
	page.Sentence(p.planName())
	page.Sentence(p.objective() + " " + p.distance())
	if p.Plan.Status == model.Partial {
		page.Alert(join(p.T("INCOMPLETE PLAN"), p.shortfall()))
	}
	page.Heading(p.T("Key figures"))
	chartTop := page.Row() + 1
	p.addKeyFigures(page)

	page.Heading(p.T("Where the weight goes"))
	page.Header(p.T("Use"), p.inWeightUnit(p.T("Weight")), p.T("Share"))
	first := page.Row() + 1
	for _, part := range p.massBalance() {
		page.Line(part.name, p.weightFigure(part.kg), figure(p.shareOfCut(part.kg), shareFormat))
	}
	page.BarChart(p.inWeightUnit(p.T("Where the weight goes")), first, page.Row(), chartTop, weightFormat)
	p.addUnmet(page)
	p.addLossGroups(page)
}

func (p *workbook) addKeyFigures(page *sheet.Page) {
	t, kg, none := p.Totals, words(p.WeightUnit()), sheet.Figure{}
	dateCode := "yyyy-mm-dd"
	if p.Language == locale.German {
		dateCode = `dd\.mm\.yyyy`
	}
	page.Date(p.T("Date"), p.day, dateCode)
	page.Line(p.T("Rolls"), figure(float64(t.Rolls), countFormat), none)
	page.Line(p.T("Set-ups"), figure(float64(t.Setups), countFormat), none)
	page.Line(p.T("Weight cut"), p.weightFigure(t.CutKg), kg)
	page.Line(p.T("Ordered"), p.weightFigure(t.OrderedKg), kg)
	page.Line(p.T("Missing"), p.weightFigure(t.MissingKg), kg)
	page.Line(p.T("Yield"), figure(t.Yield, shareFormat), none)
	if t.GapKnown {
		page.Line(p.T("Above the best, at most"), figure(p.gapShare(), shareFormat), none)
	}
	if t.Cost > 0 {
		page.Line(p.T("Cost of the rolls"), figure(t.Cost, moneyFormat), none)
	}
}

func (p *workbook) addUnmet(page *sheet.Page) {
	if p.Plan.Status != model.Partial {
		return
	}
	page.Heading(p.T("Unmet orders"))
	page.Header(p.T("Order"), p.inWeightUnit(p.T("Ordered")), p.inWeightUnit(p.T("Missing")), p.T("Reason"))
	for _, order := range p.Orders {
		if order.Unmet != nil {
			page.Line(order.ID, p.weightFigure(order.WeightKg), p.weightFigure(order.MissingKg), words(p.Text(order.Unmet.Message())))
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
