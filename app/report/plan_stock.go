package report

import (
	"slices"
	"strings"

	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

// pick is what the plan takes from one stock line.
type pick struct {
	roll     *model.Roll
	count    int
	setups   []int
	machines []string
}

// picks are in the order in which they are first needed.
func (p printout) picks() []*pick {
	var picks []*pick
	byRoll, counted := map[*model.Roll]*pick{}, map[int]bool{}
	for _, i := range p.chosen {
		cut := &p.Cuts[i]
		line := byRoll[cut.Roll]
		if line == nil {
			line = &pick{roll: cut.Roll}
			byRoll[cut.Roll], picks = line, append(picks, line)
		}
		if !counted[cut.Piece] {
			counted[cut.Piece], line.count = true, line.count+cut.Times
		}
		line.setups, line.machines = append(line.setups, p.setupNumber(cut)), slices.Compact(append(line.machines, cut.Machine))
	}
	return picks
}

func (p *planPDF) addPickList() {
	var rows []flow.Row
	rolls, kg := 0, 0.0
	for _, line := range p.picks() {
		roll, lineKg := line.roll, float64(line.count)*line.roll.WeightKg
		rolls, kg = rolls+line.count, kg+lineKg
		rows = append(rows, flow.Row{Ticks: 1, Detail: p.notesLine(roll.Notes), Cells: []string{
			"", roll.ID, roll.Location, roll.Material, p.ShortWidth(roll.Width), p.length(p.Job.LengthM(roll)),
			p.columnWeight(p.trueWeight(roll.WeightKg)), p.count(line.count), p.columnWeight(lineKg),
			strings.Join(line.machines, ", "), spansOf(line.setups),
		}})
	}
	if len(rows) == 0 {
		return
	}
	p.addTable(p.T("Pick list"), []flow.Column{
		{Ticks: true},
		{Header: p.T("Roll"), Bold: true, Grow: true},
		{Header: p.T("Location"), Optional: true, Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inLengthUnit(p.T("Length")), Number: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Weight")), Number: true, Optional: true},
		{Header: p.T("Rolls"), Number: true},
		{Header: p.inWeightUnit(p.T("Total")), Number: true},
		{Header: p.T("Slitter"), Optional: true},
		{Header: p.T("Set-up")},
	}, append(rows, flow.Row{Strong: true, Cells: []string{1: p.T("Total"), 7: p.count(rolls), 8: p.columnWeight(kg), 10: ""}}))
}

func (p *planPDF) addReturns() {
	var rests, rewinds []*returned
	for _, back := range p.returns() {
		if back.rewound {
			rewinds = append(rewinds, back)
		} else {
			rests = append(rests, back)
		}
	}
	p.addReturned(p.T("Rests returning to stock"), p.T("Coils"), rests)
	p.addReturned(p.T("Rewound rolls returning to stock"), p.T("Rolls"), rewinds)
}

func (p *planPDF) addReturned(title, counted string, lines []*returned) {
	if len(lines) == 0 {
		return
	}
	var rows []flow.Row
	count, kg := 0, 0.0
	for _, back := range lines {
		count, kg = count+back.count, kg+back.totalKg()
		rows = append(rows, flow.Row{Cells: []string{
			back.id, back.cut.Roll.ID, back.cut.Roll.Material, p.ShortWidth(back.width), p.length(back.metres),
			p.columnWeight(p.trueWeight(back.kg)), p.diameter(back.diameter), p.count(back.count), p.columnWeight(back.totalKg()),
			string(serial(p.setupNumber(back.cut))),
		}})
	}
	p.addTable(title, []flow.Column{
		{Header: p.T("New stock id"), Bold: true, Grow: true},
		{Header: p.T("From roll"), Grow: true},
		{Header: p.T("Material"), Optional: true, Grow: true},
		{Header: p.inWidthUnit(p.T("Width")), Number: true},
		{Header: p.inLengthUnit(p.T("Length")), Number: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Weight")), Number: true, Optional: true},
		{Header: p.inWidthUnit("Ø"), Number: true, Optional: true},
		{Header: counted, Number: true},
		{Header: p.inWeightUnit(p.T("Total")), Number: true},
		{Header: p.T("Set-up"), Number: true},
	}, append(rows, flow.Row{Strong: true, Cells: []string{0: p.T("Total"), 7: p.count(count), 8: p.columnWeight(kg), 9: ""}}))
}
