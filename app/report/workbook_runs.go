package report

import (
	"slitplan/app/figures"
	"slitplan/app/report/internal/sheet"
)

// addRuns has a row for each cut. A plan of whole rolls needs none.
func (p *workbook) addRuns() {
	if p.Totals.Stops == 0 {
		return
	}
	p.book.AddTable(p.T("Runs"), []sheet.Column{
		{Header: p.T("Slitter"), Optional: true},
		{Header: p.T("Set-up"), Format: serialFormat},
		{Header: p.T("No."), Format: serialFormat},
		{Header: p.T("Roll")},
		{Header: p.T("Rolls"), Format: countFormat},
		{Header: p.T("Run on the roll"), Format: serialFormat},
		{Header: p.T("Due date"), Optional: true},
		p.trueWeightColumn(p.T("Start at")),
		p.trueWeightColumn(p.T("Stop at")),
		p.trueWeightColumn(p.T("Run")),
		p.lengthColumn(p.T("Start at")),
		p.lengthColumn(p.T("Stop at")),
		p.lengthColumn(p.T("Run")),
		{Header: p.T("Parts"), Format: countFormat},
		p.trueWeightColumn(p.T("Part every")),
		p.lengthColumn(p.T("Part every")),
		p.weightColumn(p.T("Scrap")),
		{Header: p.T("Rewound as"), Optional: true},
		optional(p.amountColumn(p.T("Rewound"))),
	}, func(yield func([]sheet.Cell) bool) {
		for _, i := range p.chosen {
			if !yield(p.runCells(&p.Cuts[i])) {
				return
			}
		}
	})
}

func (p *workbook) runCells(cut *figures.Cut) []sheet.Cell {
	var start, rewindID, rewound sheet.Cell
	if cut.RunM > 0 {
		start = sheet.Number(p.LengthValue(cut.StartM))
	}
	if back := p.rewindOf(cut); back != nil {
		rewindID, rewound = sheet.Text(back.id), p.amountCell(back.kg, back.width)
	}
	return []sheet.Cell{
		sheet.Text(cut.Machine), sheet.Number(p.setupNumber(cut)), sheet.Number(cut.Number), sheet.Text(cut.Roll.ID),
		sheet.Number(cut.Times), sheet.Number(cut.Step), dateCell(cut.Due),
		p.trueWeightCell(cut.StartKg), p.trueWeightCell(cut.StopKg), p.trueWeightCell(cut.RunKg),
		start, p.lengthCell(cut.StopM), p.lengthCell(cut.RunM),
		sheet.Number(cut.Parts), p.trueWeightCell(cut.RunKg / float64(cut.Parts)), p.lengthCell(cut.CoilM),
		p.weightCell(cut.ScrapKg), rewindID, rewound,
	}
}

func (p *workbook) addMachines() {
	if len(p.Machines) == 0 {
		return
	}
	p.book.AddTable(p.T("Slitters"), []sheet.Column{
		{Header: p.T("Slitter")},
		{Header: p.T("Rolls"), Format: countFormat},
		{Header: p.T("Set-ups"), Format: countFormat},
		p.lengthColumn(p.T("Length")),
		p.weightColumn(p.cutName()),
		{Header: p.T("Share"), Format: shareFormat},
	}, func(yield func([]sheet.Cell) bool) {
		for _, machine := range p.Machines {
			if !yield([]sheet.Cell{
				sheet.Text(machine.ID), sheet.Number(machine.Rolls), sheet.Number(machine.Setups), p.lengthCell(machine.LengthM),
				p.weightCell(machine.Kg), sheet.Number(p.shareOfCut(machine.Kg)),
			}) {
				return
			}
		}
	})
}
