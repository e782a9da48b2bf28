package report

import (
	"strings"

	"slitplan/app/figures"
	"slitplan/app/report/internal/sheet"
	"slitplan/solver/model"
)

// addCuttingPlan has a row for each cut and order. Coils and Planned count all rolls of the cut, so that they can be summed.
func (p *workbook) addCuttingPlan() {
	columns := p.rollNotes.columns(p.orderNotes.columns([]sheet.Column{
		{Header: p.T("Slitter"), Optional: true},
		{Header: p.T("Set-up"), Format: serialFormat},
		{Header: p.T("No."), Format: serialFormat},
		{Header: p.T("Roll")},
		{Header: p.T("Material")},
		{Header: p.T("Location"), Optional: true},
		p.widthColumn(p.T("Roll width")),
		p.trueWeightColumn(p.T("Roll weight")),
		{Header: p.T("Rolls"), Format: countFormat},
		optional(p.amountColumn(p.T("Run"))),
		{Header: p.T("Order")},
		{Header: p.T("Due date"), Optional: true},
		{Header: p.T("Filler"), Optional: true},
		{Header: p.T("Substitute for"), Optional: true},
		p.widthColumn(p.T("Strip width")),
		{Header: p.T("Strips per roll"), Format: countFormat},
		{Header: p.T("Lengths per roll"), Format: countFormat},
		p.lengthColumn(p.T("Coil length")),
		p.trueWeightColumn(p.T("Coil weight")),
		p.diameterColumn(p.T("Coil diameter")),
		{Header: p.T("Coils"), Format: countFormat},
		p.amountColumn(p.T("Planned")),
		{Header: p.T("Plan")},
	}))
	p.book.AddTable(p.T("Cutting plan"), columns, func(yield func([]sheet.Cell) bool) {
		for _, i := range p.chosen {
			cut := &p.Cuts[i]
			for _, run := range runsByOrder(cut) {
				if !yield(p.rollNotes.cells(p.orderNotes.cells(p.stripCells(cut, run), run.Order.Notes), cut.Roll.Notes)) {
					return
				}
			}
		}
	})
}

func (p *workbook) stripCells(cut *figures.Cut, run figures.Run) []sheet.Cell {
	roll, order, strips := cut.Roll, run.Order, run.Count*cut.Times
	var length, ordered sheet.Cell
	if p.Totals.Stops > 0 {
		length = p.amountCell(cut.RunKg, roll.Width)
	}
	if run.Substitute {
		ordered = sheet.Text(order.Material)
	}
	return []sheet.Cell{
		sheet.Text(cut.Machine), sheet.Number(p.setupNumber(cut)), sheet.Number(cut.Number), sheet.Text(roll.ID), sheet.Text(roll.Material),
		sheet.Text(roll.Location), p.widthCell(roll.Width), p.trueWeightCell(roll.WeightKg), sheet.Number(cut.Times), length,
		sheet.Text(order.ID), dateCell(order.Due), p.yesCell(run.Filler), ordered, p.widthCell(order.Width), sheet.Number(run.Count),
		sheet.Number(cut.Parts), p.lengthCell(cut.CoilM), p.trueWeightCell(run.CoilKg), p.diameterCell(run.Diameter),
		sheet.Number(strips * cut.Parts), p.amountCell(float64(strips)*run.StripKg, order.Width), sheet.Text(p.Identity),
	}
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
		{Header: p.T("Slitter"), Optional: true},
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
		for _, setup := range p.chosenSetups() {
			cut, materials := setup.cuts[0], strings.Join(setup.materials(), " / ")
			for _, b := range bandsOf(cut) {
				if !yield(append([]sheet.Cell{
					sheet.Text(setup.Machine), sheet.Number(setup.Number), sheet.Number(setup.Rolls), sheet.Text(materials),
					p.widthCell(cut.Roll.Width),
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

// addRests lists the rewound rolls too.
func (p *workbook) addRests() {
	returns := p.returns()
	p.book.AddTable(p.T("Rests"), p.rollNotes.columns([]sheet.Column{
		{Header: p.T("New stock id")},
		{Header: p.T("Rewound"), Optional: true},
		{Header: p.T("From roll")},
		{Header: p.T("Set-up"), Format: serialFormat},
		{Header: p.T("Material")},
		p.widthColumn(p.T("Width")),
		p.lengthColumn(p.T("Length")),
		p.trueWeightColumn(p.T("Weight")),
		p.diameterColumn(p.T("Diameter")),
		{Header: p.T("Coils"), Format: countFormat},
		p.weightColumn(p.T("Total")),
		p.lossColumn(),
	}), func(yield func([]sheet.Cell) bool) {
		for _, back := range returns {
			if roll := back.cut.Roll; !yield(p.rollNotes.cells([]sheet.Cell{
				sheet.Text(back.id), p.yesCell(back.rewound), sheet.Text(roll.ID), sheet.Number(p.setupNumber(back.cut)),
				sheet.Text(roll.Material), p.widthCell(back.width), p.lengthCell(back.metres), p.trueWeightCell(back.kg),
				p.diameterCell(back.diameter), sheet.Number(back.count), p.weightCell(back.totalKg()), sheet.Known(roll.LossWKg),
			}, roll.Notes)) {
				return
			}
		}
	})
}
