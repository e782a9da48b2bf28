package importer

import (
	"cmp"
	"slices"

	"slitplan/solver/model"
)

// validate reports every bad cell in the order of the sheets: those that could not be read, and those out of range.
func (r *run) validate() {
	for _, fault := range model.Validate(r.Job) {
		lines := r.origins[fault.Table]
		if fault.Row < 0 || fault.Row >= len(lines) {
			continue // the rules and groups were checked as they were read, and the Base is not ours to report
		}
		l := lines[fault.Row]
		c := l.mapped[fault.Field]
		switch fault.Field {
		case model.FieldWidth:
			c = l.widths()
		case model.FieldWeight:
			c = cmp.Or(c, l.mapped[model.FieldLength])
		}
		follows := fault.Field == model.FieldWeight && l.faulty(model.FieldWidth) && isBlank(l.cell(model.FieldWeight)) ||
			fault.Field == model.FieldMaxWeight && l.open[model.FieldWeight]
		if !l.faulty(fault.Field) && !follows {
			l.faults = append(l.faults, cellFault{fault.Field, c, "", fault.Placed()})
		}
	}
	for i, l := range r.origins[model.TableStock] {
		if r.Job.Rolls[i].Unread = l.unread(); !r.Job.Rolls[i].Excluded {
			r.report(l)
		}
	}
	for i, l := range r.origins[model.TableOrders] {
		if r.Job.Orders[i].Unread = l.unread(); !r.Job.Orders[i].Excluded {
			r.report(l)
		}
	}
}

func (r *run) report(l *line) {
	slices.SortStableFunc(l.faults, func(a, b cellFault) int {
		return cmp.Or(a.column, l.columns[0]).index - cmp.Or(b.column, l.columns[0]).index
	})
	for _, fault := range l.faults {
		if !l.open[fault.field] && (fault.column == nil || !l.open[fault.column.field]) {
			r.fail(l.place(fault.column, l.row.Number), fault.message)
		}
	}
}

// caution warns of orders that no roll can serve, and of rolls that lack a loss.
func (r *run) caution() {
	if len(r.Questions) > 0 || len(r.Job.Rolls) == 0 {
		return
	}
	widest := map[string]model.Width{}
	for i := range r.Job.Rolls {
		if roll := &r.Job.Rolls[i]; !roll.Excluded {
			widest[roll.Material] = max(widest[roll.Material], roll.Width)
		}
	}
	var unstocked, tooWide []int
	for i, order := range r.Job.Orders {
		switch width, stocked := widest[order.Material]; {
		case order.Excluded:
		case !stocked:
			unstocked = append(unstocked, i)
		case order.Width > width && width > 0:
			tooWide = append(tooWide, i)
		}
	}
	r.warnOfOrders(unstocked, func(ids, materials model.Text) model.Message {
		return model.Say("No roll in stock has the material of these orders: {0}. They ask for: {1}.", ids, materials)
	})
	r.warnOfOrders(tooWide, func(ids, _ model.Text) model.Message {
		return model.Say("These orders are wider than every roll of their material: {0}. Check the widths and their unit.", ids)
	})
	if lacking := model.Cautions(r.Job); len(lacking) > 0 {
		var ids []string
		for _, fault := range lacking {
			ids = append(ids, fault.ID)
		}
		r.warn(r.origin(model.TableStock, lacking[0].Row, model.FieldLoss), model.Say("These rolls have no loss value, so the loss limits count them as 0 W/kg: {0}. Enter their loss, or exclude them.", listed(ids)))
	}
}

func (r *run) warnOfOrders(orders []int, message func(ids, materials model.Text) model.Message) {
	if len(orders) == 0 {
		return
	}
	var ids, materials []string
	for _, i := range orders {
		ids, materials = append(ids, r.Job.Orders[i].ID), append(materials, `"`+r.Job.Orders[i].Material+`"`)
	}
	slices.Sort(materials)
	r.warn(r.origin(model.TableOrders, orders[0], model.FieldID), message(listed(ids), listed(slices.Compact(materials))))
}

// origin is empty for a line of the Base.
func (r *run) origin(kind model.Table, index int, field model.Field) Place {
	if lines := r.origins[kind]; index < len(lines) {
		return lines[index].place(lines[index].mapped[field], lines[index].row.Number)
	}
	return Place{}
}
