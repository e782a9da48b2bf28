package lines

import (
	"slitplan/app"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/look"
)

type cellOfLine struct {
	line  int
	field model.Field
}

type mark struct {
	tone   look.Tone
	reason model.Message
}

// Remark is something wrong with a cell.
type Remark struct {
	model.Fault
	Tone look.Tone
}

// Mark marks the cells that the findings speak of, and returns their remarks, the faults first.
func (v *View) Mark(findings *app.Findings) (remarks []Remark) {
	v.marks = map[cellOfLine]mark{}
	add := func(tone look.Tone, faults model.Faults) {
		for _, fault := range faults {
			if fault.Table != v.Table || fault.Row < 0 {
				continue
			}
			v.Add(fault.Field)
			fault.Message = v.reason(fault)
			remarks = append(remarks, Remark{fault, tone})
			if at := (cellOfLine{fault.Row, v.Columns[v.ColumnOf(fault.Field)].Field}); v.marks[at].tone == look.Plain {
				v.marks[at] = mark{tone, fault.Placed()}
			}
		}
	}
	add(look.Bad, findings.Faults)
	add(look.Caution, v.unservable(findings.Unservable))
	add(look.Caution, v.shortMaterials(remarks))
	add(look.Caution, findings.Cautions)
	return remarks
}

// reason prefers the reader's own words for a cell that it could not read, because they name the cure.
func (v *View) reason(fault model.Fault) model.Message {
	if why, unreadable := v.table.Unreadable(fault.Row, fault.Field); unreadable {
		return why
	}
	return fault.Message
}

var fieldOfCause = map[model.Cause]model.Field{
	model.NoMaterial: model.FieldMaterial, model.TooWide: model.FieldWidth, model.NoLayout: model.FieldWidth,
	model.StockShort: model.FieldWeight, model.CapBelowStrip: model.FieldMaxWeight, model.LossOutOfReach: model.FieldGroup,
}

func (v *View) unservable(unmet []model.Unmet) (faults model.Faults) {
	byOrder := map[string]model.Unmet{}
	for _, line := range unmet {
		byOrder[line.Order] = line
	}
	for row := range v.job.Orders {
		if line, found := byOrder[v.job.Orders[row].ID]; found {
			field := fieldOfCause[line.Cause]
			faults = append(faults, model.Fault{Table: model.TableOrders, Row: row, ID: line.Order, Field: field, Message: line.Message()})
		}
	}
	return faults
}

// shortMaterials marks the first order of each material that is ordered beyond its stock, unless an order of it has a remark.
func (v *View) shortMaterials(remarks []Remark) (faults model.Faults) {
	if v.Table != model.TableOrders {
		return nil
	}
	short := map[string]Total{}
	totals, _ := v.Totals()
	for _, total := range totals {
		if total.LeastKg > total.StockKg+model.ToleranceKg {
			short[total.Material] = total
		}
	}
	for _, remark := range remarks {
		delete(short, v.job.Orders[remark.Row].Material)
	}
	orders := v.job.Effective().Orders
	for row := range orders {
		if len(orders[row].Accepts) > 0 {
			delete(short, orders[row].Material)
		}
	}
	for row := range orders {
		order := &orders[row]
		if total, found := short[order.Material]; found && !order.Excluded && !order.Optional {
			delete(short, order.Material)
			faults = append(faults, model.Fault{Table: v.Table, Row: row, ID: order.ID, Field: model.FieldMaterial, Message: model.Say(
				"the orders of its material weigh {0}, but the stock holds only {1}. Add stock, or set priorities.",
				model.Kg(total.OrderedKg), model.Kg(total.StockKg))})
		}
	}
	return faults
}

// Reason says why a cell is marked. The tone is look.Plain for a cell that is not.
func (v *View) Reason(at grid.Place) (look.Tone, model.Message) {
	if at.Row >= len(v.Rows) {
		return look.Plain, model.Message{}
	}
	found := v.marks[cellOfLine{v.Rows[at.Row], v.Columns[at.Column].Field}]
	return found.tone, found.reason
}
