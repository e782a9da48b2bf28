package report

import (
	"cmp"

	"slitplan/app/figures"
	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

func (p *planPDF) addFulfilment() {
	var rows []flow.Row
	t, coils, difference := p.Totals, 0, p.T("Over")
	if t.ShortKg > 0 {
		difference = p.T("Over / under")
	}
	for _, order := range p.Orders {
		if order.Filler {
			continue
		}
		amount, least := func(kg float64) string { return p.columnAmount(kg, order.Width) }, ""
		if order.MinKg < order.WeightKg {
			least = cmp.Or(amount(order.MinKg), "0")
		}
		over := amount(order.OverKg)
		if short := amount(order.ShortKg); short != "" && order.Unmet == nil {
			over = "−" + short
		}
		coils += order.Coils
		rows = append(rows, flow.Row{Strong: order.Unmet != nil, Detail: p.orderDetail(order), Cells: []string{
			order.ID, order.Material, order.Group, p.ShortWidth(order.Width), amount(order.WeightKg), least, amount(order.CapKg),
			cmp.Or(amount(order.PlannedKg), "0"), over, amount(order.MissingKg), p.count(order.Coils), p.loss(order.LossWKg),
		}})
	}
	if len(rows) == 0 {
		return
	}
	total := []string{
		0: p.T("Total"), 4: p.columnTotal(t.OrderedKg), 7: p.columnTotal(t.ServedKg + t.OverKg),
		9: p.columnTotal(t.MissingKg), 10: p.count(coils), 11: "",
	}
	if t.ShortKg == 0 {
		total[8] = p.columnTotal(t.OverKg)
	}
	p.addTable(p.T("Order fulfilment"), []flow.Column{
		{Header: p.T("Order"), Bold: true, Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.T("Group"), Optional: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inAmountUnit(p.T("Ordered")), Number: true},
		{Header: p.inAmountUnit(p.T("At least")), Number: true, Optional: true},
		{Header: p.inAmountUnit(p.T("At most")), Number: true, Optional: true},
		{Header: p.inAmountUnit(p.T("Planned")), Number: true},
		{Header: p.inAmountUnit(difference), Number: true},
		{Header: p.inAmountUnit(p.T("Missing")), Number: true, Optional: true},
		{Header: p.T("Coils"), Number: true},
		{Header: inUnit(p.T("Loss"), lossUnit), Number: true, Optional: true},
	}, append(rows, flow.Row{Strong: true, Cells: total}))
}

func (p printout) orderDetail(order figures.Order) string {
	substituted := ""
	if order.SubstituteKg > 0 {
		substituted = p.T("SUBSTITUTE material: {0}", model.Text(p.Amount(order.SubstituteKg, order.Width)))
	}
	return join(p.due(order.Due), substituted, p.notesLine(order.Notes))
}

// addFillers leaves out the fillers that get nothing.
func (p *planPDF) addFillers() {
	var rows []flow.Row
	for _, order := range p.Orders {
		if order.Filler && order.PlannedKg > 0 {
			rows = append(rows, flow.Row{Detail: p.orderDetail(order), Cells: []string{
				order.ID, order.Material, p.ShortWidth(order.Width), p.columnAmount(cmp.Or(order.CapKg, order.WeightKg), order.Width),
				p.columnAmount(order.PlannedKg, order.Width), p.count(order.Coils),
			}})
		}
	}
	p.addTable(p.T("Fillers"), []flow.Column{
		{Header: p.T("Order"), Bold: true, Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inAmountUnit(p.T("At most")), Number: true},
		{Header: p.inAmountUnit(p.T("Planned")), Number: true},
		{Header: p.T("Coils"), Number: true},
	}, rows)
}

func (p *planPDF) addLossGroups() {
	var rows []flow.Row
	for _, group := range p.Groups {
		reserve := ""
		if group.OrderedKg > 0 {
			reserve = p.Number(max(0, group.MaxLossWKg-group.LossWKg), lossDecimals)
		}
		rows = append(rows, flow.Row{Cells: []string{
			group.ID, p.groupVerdict(group.GroupLoss), p.columnWeight(group.OrderedKg), p.loss(group.LossWKg),
			p.Number(group.MaxLossWKg, 6), reserve,
		}})
	}
	p.addTable(p.T("Loss groups"), []flow.Column{
		{Header: p.T("Group"), Bold: true, Grow: true},
		{Header: p.T("Status"), Grow: true},
		{Header: p.inWeightUnit(p.T("Ordered")), Number: true},
		{Header: inUnit(p.T("Loss"), lossUnit), Number: true, Bold: true},
		{Header: inUnit(p.T("Limit"), lossUnit), Number: true},
		{Header: inUnit(p.T("Reserve"), lossUnit), Number: true},
	}, rows)
}

// groupVerdict knows no breach: a plan over a limit has no figures.
func (p printout) groupVerdict(group model.GroupLoss) string {
	if group.OrderedKg == 0 {
		return p.T("No order served")
	}
	return p.T("Within the limit")
}
