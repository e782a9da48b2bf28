package report

import (
	"cmp"

	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

// pick is what the plan takes from one stock line.
type pick struct {
	roll   *model.Roll
	count  int
	setups []int
}

// picks are in the order in which they are first needed.
func (p printout) picks() []*pick {
	var picks []*pick
	byRoll := map[*model.Roll]*pick{}
	for i := range p.Cuts {
		cut := &p.Cuts[i]
		line := byRoll[cut.Roll]
		if line == nil {
			line = &pick{roll: cut.Roll}
			byRoll[cut.Roll], picks = line, append(picks, line)
		}
		line.count += cut.Times
		line.setups = append(line.setups, cut.Setup+1)
	}
	return picks
}

func (p *planPDF) addPickList() {
	if len(p.Cuts) == 0 {
		return
	}
	var rows []flow.Row
	for _, line := range p.picks() {
		roll := line.roll
		rows = append(rows, flow.Row{Ticks: 1, Detail: notesLine(roll.Notes), Cells: []string{
			"", roll.ID, roll.Location, roll.Material, p.Width(roll.Width), p.length(roll.LengthM), p.columnWeight(roll.WeightKg),
			p.count(line.count), p.columnWeight(float64(line.count) * roll.WeightKg), spans(line.setups),
		}})
	}
	rows = append(rows, flow.Row{Strong: true, Cells: []string{
		1: p.T("Total"), 7: p.count(p.Totals.Rolls), 8: p.columnWeight(p.Totals.CutKg), 9: "",
	}})
	p.addTable(p.T("Pick list"), []flow.Column{
		{Ticks: true},
		{Header: p.T("Roll"), Bold: true, Grow: true},
		{Header: p.T("Location"), Optional: true, Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inLengthUnit(p.T("Length")), Number: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Weight")), Number: true},
		{Header: p.T("Rolls"), Number: true},
		{Header: p.inWeightUnit(p.T("Total")), Number: true},
		{Header: p.T("Set-up")},
	}, rows)
}

func (p *planPDF) addFulfilment() {
	if len(p.Orders) == 0 {
		return
	}
	var rows []flow.Row
	coils := 0
	for _, order := range p.Orders {
		coils += order.Coils
		rows = append(rows, flow.Row{Strong: order.Unmet != nil, Detail: notesLine(order.Notes), Cells: []string{
			order.ID, order.Material, order.Group, p.Width(order.Width), p.columnWeight(order.WeightKg), p.columnWeight(order.MaxWeightKg),
			cmp.Or(p.columnWeight(order.PlannedKg), "0"), p.columnWeight(order.OverKg), p.columnWeight(order.MissingKg),
			p.count(order.Coils), p.loss(order.LossWKg),
		}})
	}
	t := p.Totals
	rows = append(rows, flow.Row{Strong: true, Cells: []string{
		0: p.T("Total"), 4: p.columnWeight(t.OrderedKg), 6: p.columnWeight(t.ServedKg + t.OverKg),
		7: p.columnWeight(t.OverKg), 8: p.columnWeight(t.MissingKg), 9: p.count(coils), 10: "",
	}})
	p.addTable(p.T("Order fulfilment"), []flow.Column{
		{Header: p.T("Order"), Bold: true, Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.T("Group"), Optional: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inWeightUnit(p.T("Ordered")), Number: true},
		{Header: p.inWeightUnit(p.T("At most")), Number: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Planned")), Number: true},
		{Header: p.inWeightUnit(p.T("Over")), Number: true},
		{Header: p.inWeightUnit(p.T("Missing")), Number: true, Optional: true},
		{Header: p.T("Coils"), Number: true},
		{Header: inUnit(p.T("Loss"), lossUnit), Number: true, Optional: true},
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

func (p *planPDF) addRests() {
	var rows []flow.Row
	coils := 0
	for i := range p.Cuts {
		if cut := &p.Cuts[i]; cut.Reusable {
			coils += cut.Times * cut.Parts
			rows = append(rows, flow.Row{Cells: []string{
				cut.RestID, cut.Roll.ID, cut.Roll.Material, p.Width(cut.Rest), p.length(coilLength(cut)), p.columnWeight(cut.RestCoilKg),
				p.count(cut.Times * cut.Parts), p.columnWeight(float64(cut.Times) * cut.ReusableKg), span(cut.Setup+1, cut.Setup+1),
			}})
		}
	}
	if len(rows) == 0 {
		return
	}
	rows = append(rows, flow.Row{Strong: true,
		Cells: []string{0: p.T("Total"), 6: p.count(coils), 7: p.columnWeight(p.Totals.ReusableKg), 8: ""}})
	p.addTable(p.T("Rests returning to stock"), []flow.Column{
		{Header: p.T("New stock id"), Bold: true, Grow: true},
		{Header: p.T("From roll"), Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inLengthUnit(p.T("Length")), Number: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Weight")), Number: true},
		{Header: p.T("Coils"), Number: true},
		{Header: p.inWeightUnit(p.T("Total")), Number: true},
		{Header: p.T("Set-up"), Number: true},
	}, rows)
}
