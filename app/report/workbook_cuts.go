package report

import (
	"slitplan/app/figures"
	"slitplan/app/report/internal/sheet"
	"slitplan/solver/model"
)

// addCuttingPlan has a row for each cut and order. Coils and Planned count all rolls of the cut, so that they can be summed.
func (p *workbook) addCuttingPlan() {
	columns := p.rollNotes.columns(p.orderNotes.columns([]sheet.Column{
		{Header: p.T("Set-up"), Format: serialFormat},
		{Header: p.T("No."), Format: serialFormat},
		{Header: p.T("Roll")},
		{Header: p.T("Material")},
		{Header: p.T("Location"), Optional: true},
		p.widthColumn(p.T("Roll width")),
		p.weightColumn(p.T("Roll weight")),
		{Header: p.T("Rolls"), Format: countFormat},
		{Header: p.T("Order")},
		p.widthColumn(p.T("Strip width")),
		{Header: p.T("Strips per roll"), Format: countFormat},
		{Header: p.T("Lengths per roll"), Format: countFormat},
		p.lengthColumn(p.T("Coil length")),
		p.weightColumn(p.T("Coil weight")),
		{Header: p.T("Coils"), Format: countFormat},
		p.weightColumn(p.T("Planned")),
		{Header: p.T("Plan")},
	}))
	p.book.AddTable(p.T("Cutting plan"), columns, func(yield func([]sheet.Cell) bool) {
		number := 1
		for i := range p.Cuts {
			cut, roll := &p.Cuts[i], p.Cuts[i].Roll
			for _, run := range runsByOrder(cut) {
				strips := run.Count * cut.Times
				if !yield(p.rollNotes.cells(p.orderNotes.cells([]sheet.Cell{
					sheet.Number(cut.Setup + 1), sheet.Number(number), sheet.Text(roll.ID), sheet.Text(roll.Material),
					sheet.Text(roll.Location),
					p.widthCell(roll.Width), p.weightCell(roll.WeightKg), sheet.Number(cut.Times),
					sheet.Text(run.Order.ID), p.widthCell(run.Order.Width), sheet.Number(run.Count), sheet.Number(cut.Parts),
					p.lengthCell(coilLength(cut)), p.weightCell(run.CoilKg), sheet.Number(strips * cut.Parts),
					p.weightCell(float64(strips) * run.StripKg), sheet.Text(p.Identity),
				}, run.Order.Notes), roll.Notes)) {
					return
				}
			}
			number += cut.Times
		}
	})
}

// runsByOrder joins the runs of an order that lie apart on the roll.
func runsByOrder(cut *figures.Cut) []figures.Run {
	var runs []figures.Run
	places := map[*model.Order]int{}
	for _, run := range cut.Runs {
		if i, seen := places[run.Order]; seen {
			runs[i].Count += run.Count
		} else {
			places[run.Order], runs = len(runs), append(runs, run)
		}
	}
	return runs
}

// addLayouts has the lines of each set-up as the cutting plan prints them.
func (p *workbook) addLayouts() {
	p.book.AddTable(p.T("Layouts"), []sheet.Column{
		{Header: p.T("Set-up"), Format: serialFormat},
		{Header: p.T("Rolls"), Format: countFormat},
		{Header: p.T("Material")},
		p.widthColumn(p.T("Roll width")),
		{Header: p.T("Kind")},
		{Header: p.T("Pos.")},
		{Header: p.T("Order")},
		{Header: p.T("Count"), Format: countFormat},
		p.widthColumn(p.T("Width")),
		p.widthColumn(p.T("Sum")),
		p.widthColumn(p.T("First knife")),
		p.widthColumn(p.T("Knife spacing")),
		p.widthColumn(p.T("Last knife")),
	}, func(yield func([]sheet.Cell) bool) {
		for i, setup := range p.Setups {
			cut := &p.Cuts[setup.First]
			for _, b := range bandsOf(cut) {
				if !yield(append([]sheet.Cell{
					sheet.Number(i + 1), sheet.Number(setup.Rolls), sheet.Text(cut.Roll.Material), p.widthCell(cut.Roll.Width),
				}, p.bandCells(&b)...)) {
					return
				}
			}
		}
	})
}

func (p *workbook) bandCells(b *band) []sheet.Cell {
	kind, order := p.bandName(b), ""
	if b.run != nil {
		kind, order = p.T("Strip"), kind
	}
	var first, spacing, last sheet.Cell
	if b.knifeCount > 0 {
		first, last = p.widthCell(b.knives[0]), p.widthCell(b.lastKnife)
	}
	if b.knifeCount > 1 {
		spacing = p.widthCell(b.run.Pitch)
	}
	return []sheet.Cell{
		sheet.Text(kind), sheet.Text(b.position), sheet.Text(order), sheet.Number(b.count), p.widthCell(b.width), p.widthCell(b.total()),
		first, spacing, last,
	}
}

func (p *workbook) addRests() {
	p.book.AddTable(p.T("Rests"), p.rollNotes.columns([]sheet.Column{
		{Header: p.T("New stock id")},
		{Header: p.T("From roll")},
		{Header: p.T("Set-up"), Format: serialFormat},
		{Header: p.T("Material")},
		p.widthColumn(p.T("Width")),
		p.lengthColumn(p.T("Length")),
		p.weightColumn(p.T("Weight")),
		{Header: p.T("Coils"), Format: countFormat},
		p.weightColumn(p.T("Total")),
		p.lossColumn(),
	}), func(yield func([]sheet.Cell) bool) {
		for i := range p.Cuts {
			if cut := &p.Cuts[i]; cut.Reusable && !yield(p.rollNotes.cells([]sheet.Cell{
				sheet.Text(cut.RestID), sheet.Text(cut.Roll.ID), sheet.Number(cut.Setup + 1), sheet.Text(cut.Roll.Material),
				p.widthCell(cut.Rest), p.lengthCell(coilLength(cut)), p.weightCell(cut.RestCoilKg), sheet.Number(cut.Times * cut.Parts),
				p.weightCell(float64(cut.Times) * cut.ReusableKg), sheet.Known(cut.Roll.LossWKg),
			}, cut.Roll.Notes)) {
				return
			}
		}
	})
}
