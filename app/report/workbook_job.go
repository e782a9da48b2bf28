package report

import (
	"slices"

	"slitplan/app/figures"
	"slitplan/app/internal/fields"
	"slitplan/app/report/internal/sheet"
	"slitplan/solver/model"
)

// furtherFields are the declared fields that a sheet has no column of its own for. Each gets one where a line uses it.
type furtherFields struct {
	*workbook
	job   *model.Job
	table model.Table
	list  []model.Field
}

func (p *workbook) fieldsBeyond(job *model.Job, table model.Table, shown ...model.Field) furtherFields {
	shown = append(shown, model.FieldID, model.FieldMaterial, model.FieldWidth, model.FieldWeight, model.FieldExcluded)
	list := slices.DeleteFunc(fields.Columns(job, table), func(field model.Field) bool {
		return slices.Contains(shown, field) || !fields.InUse(job, table, field)
	})
	return furtherFields{p, job, table, list}
}

func (f furtherFields) columns(columns []sheet.Column) []sheet.Column {
	for _, field := range f.list {
		columns = append(columns, sheet.Column{Header: fields.TitleIn(f.job, field, f.Locale), Format: sheet.Format{Exact: true},
			Optional: true})
	}
	return columns
}

func (f furtherFields) cells(row int, cells []sheet.Cell) []sheet.Cell {
	line := fields.At(f.job, f.table, row)
	for _, field := range f.list {
		switch number, stated := line.LocalNumber(field, f.Locale); {
		case stated && line.Kind(field) == fields.Number:
			cells = append(cells, sheet.Number(number))
		case line.Kind(field) == fields.Date:
			cells = append(cells, dateCell(model.Date(line.Exact(field))))
		case line.Kind(field) == fields.Tick:
			cells = append(cells, f.yesCell(stated))
		default:
			cells = append(cells, sheet.Text(line.Text(field, f.Locale)))
		}
	}
	return cells
}

func (p *workbook) addOrders() {
	further := p.fieldsBeyond(p.Job, model.TableOrders, model.FieldGroup, model.FieldPriority, model.FieldMinWeight, model.FieldMaxWeight,
		model.FieldOptional)
	p.book.AddTable(p.T("Orders"), p.orderNotes.columns(further.columns([]sheet.Column{
		{Header: p.T("Order")},
		{Header: p.T("Material")},
		{Header: p.T("Group"), Optional: true},
		{Header: p.T("Priority"), Format: serialFormat, Optional: true},
		p.widthColumn(p.T("Width")),
		p.amountColumn(p.T("Ordered")),
		optional(p.amountColumn(p.T("At least"))),
		optional(p.amountColumn(p.T("At most"))),
		p.amountColumn(p.T("Planned")),
		p.amountColumn(p.T("Over-delivery")),
		optional(p.amountColumn(p.T("Short within tolerance"))),
		p.amountColumn(p.T("Missing")),
		optional(p.amountColumn(p.T("Substitutions"))),
		{Header: p.T("Coils"), Format: countFormat},
		p.lossColumn(),
		{Header: p.T("Status")},
		{Header: p.T("Reason"), Optional: true},
	})), func(yield func([]sheet.Cell) bool) {
		for _, order := range p.Orders {
			if !yield(p.orderNotes.cells(further.cells(order.Index, p.orderCells(order)), order.Notes)) {
				return
			}
		}
	})
}

func (p *workbook) orderCells(order figures.Order) []sheet.Cell {
	amount := func(kg float64) sheet.Cell { return p.amountCell(kg, order.Width) }
	known := func(kg float64) sheet.Cell { return sheet.Known(p.AmountValue(kg, order.Width)) }
	status, reason, least := p.T("Served"), "", sheet.Cell{}
	if order.Unmet != nil {
		status, reason = p.T("UNMET"), p.Text(order.Unmet.Message())
	}
	if order.Filler {
		status = p.T("Filler")
	} else if order.MinKg < order.WeightKg {
		least = amount(order.MinKg)
	}
	return []sheet.Cell{
		sheet.Text(order.ID), sheet.Text(order.Material), sheet.Text(order.Group), sheet.Known(order.Priority), p.widthCell(order.Width),
		amount(order.WeightKg), least, known(order.CapKg), amount(order.PlannedKg), amount(order.OverKg), known(order.ShortKg),
		amount(order.MissingKg), known(order.SubstituteKg), sheet.Number(order.Coils), sheet.Known(order.LossWKg),
		sheet.Text(status), sheet.Text(reason),
	}
}

// addStock lists the stock as it will be once the whole plan is booked.
func (p *workbook) addStock(rolls []model.Roll) {
	before := p.Job.Index().Rolls
	after := &model.Job{Rolls: rolls, ByLength: p.Job.ByLength}
	further := p.fieldsBeyond(after, model.TableStock, model.FieldLocation, model.FieldLength, model.FieldCount, model.FieldLoss)
	p.book.AddTable(p.T("Stock after"), p.rollNotes.columns(further.columns([]sheet.Column{
		{Header: p.T("Roll")},
		{Header: p.T("Material")},
		{Header: p.T("Location"), Optional: true},
		p.widthColumn(p.T("Width")),
		p.lengthColumn(p.T("Length")),
		p.trueWeightColumn(p.T("Weight")),
		{Header: p.T("Count"), Format: countFormat},
		p.weightColumn(p.T("Total")),
		p.lossColumn(),
		{Header: p.T("New rest")},
		{Header: p.T("Excluded"), Optional: true},
	})), func(yield func([]sheet.Cell) bool) {
		for i := range rolls {
			roll := &rolls[i]
			if !yield(p.rollNotes.cells(further.cells(i, []sheet.Cell{
				sheet.Text(roll.ID), sheet.Text(roll.Material), sheet.Text(roll.Location), p.widthCell(roll.Width),
				p.lengthCell(p.Job.LengthM(roll)), p.trueWeightCell(roll.WeightKg), sheet.Number(roll.Quantity()),
				p.weightCell(float64(roll.Quantity()) * roll.WeightKg),
				sheet.Known(roll.LossWKg), p.yesCell(before[roll.ID] == nil), p.yesCell(roll.Excluded),
			}), roll.Notes)) {
				return
			}
		}
	})
}
