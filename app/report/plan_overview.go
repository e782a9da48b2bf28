package report

import (
	"cmp"

	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

func (p *planPDF) addPurchases() {
	var rows []flow.Row
	purchases, kg := p.Purchases(), 0.0
	for _, purchase := range purchases {
		kg += purchase.Kg
		rows = append(rows, flow.Row{Cells: []string{
			cmp.Or(purchase.Material, "–"), p.columnWeight(purchase.Kg), p.ShortWidth(purchase.LeastWidth), p.purchaseDetail(purchase),
		}})
	}
	if len(rows) == 0 {
		return
	}
	p.addTable(p.T("What to buy"), []flow.Column{
		{Header: p.T("Material"), Bold: true, MinWidth: 40},
		{Header: p.inWeightUnit(p.T("Strips missing")), Number: true, Bold: true},
		{Header: p.inWidthUnit(p.T("Least width")), Number: true},
		{Header: p.T("For"), Grow: true},
	}, append(rows, flow.Row{Strong: true, Detail: p.purchaseNote(purchases), Cells: []string{p.T("Total"), p.columnWeight(kg), "", ""}}))
}

func (p *planPDF) addUnmet() {
	var rows []flow.Row
	for _, order := range p.Orders {
		if amount := func(kg float64) string { return p.columnAmount(kg, order.Width) }; order.Unmet != nil {
			rows = append(rows, flow.Row{Detail: p.Text(order.Unmet.Message()), Cells: []string{
				order.ID, order.Material, p.Date(order.Due), p.ShortWidth(order.Width),
				amount(order.WeightKg), cmp.Or(amount(order.PlannedKg), "0"), amount(order.MissingKg),
			}})
		}
	}
	p.addTable(p.T("Unmet orders"), []flow.Column{
		{Header: p.T("Order"), Bold: true, Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.T("Due date"), Optional: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inAmountUnit(p.T("Ordered")), Number: true},
		{Header: p.inAmountUnit(p.T("Planned")), Number: true},
		{Header: p.inAmountUnit(p.T("Missing")), Number: true, Bold: true},
	}, rows)
}

func (p *planPDF) addMachines() {
	var rows []flow.Row
	for _, machine := range p.Machines {
		rows = append(rows, flow.Row{Cells: []string{
			machine.ID, p.count(machine.Rolls), p.count(machine.Setups), p.length(machine.LengthM), p.columnWeight(machine.Kg),
			p.Percent(p.shareOfCut(machine.Kg), 0),
		}})
	}
	p.addTable(p.T("Load of the slitters"), []flow.Column{
		{Header: p.T("Slitter"), Bold: true, Grow: true},
		{Header: p.T("Rolls"), Number: true},
		{Header: p.T("Set-ups"), Number: true},
		{Header: p.inLengthUnit(p.T("Length")), Number: true, Optional: true},
		{Header: p.inWeightUnit(p.cutName()), Number: true},
		{Header: p.T("Share"), Number: true},
	}, rows)
}

func (p *planPDF) addLost() {
	var rows []flow.Row
	for _, part := range p.LostParts() {
		price := p.Number(part.Price, 6)
		if part.Counted {
			price = p.weightWithUnit(part.Price)
		}
		rows = append(rows, flow.Row{Cells: []string{p.Text(part.Name), p.lostAmount(part) + " × " + price, p.columnWeight(part.Kg)}})
	}
	if len(rows) == 0 || p.Plan.Objective != model.LeastLost {
		return
	}
	p.addTable(p.T("What the plan loses"), []flow.Column{
		{Header: p.T("Kind"), Bold: true, Grow: true},
		{Header: p.T("Amount") + " × " + p.T("Price")},
		{Header: p.inWeightUnit(p.T("Lost")), Number: true},
	}, append(rows, flow.Row{Strong: true, Cells: []string{p.T("Total"), "", p.columnWeight(p.Totals.LostKg)}}))
}
