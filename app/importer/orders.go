package importer

import (
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

func (r *run) readOrders(materials *materials, weights sheetWeights) {
	groups := r.readGroups()
	if len(r.tables[model.TableOrders]) == 0 {
		return
	}
	for _, t := range r.tables[model.TableOrders] {
		r.findIDs(t)
		r.reviewGroups(t)
		for _, field := range []model.Field{model.FieldLength, model.FieldCount} {
			if c := t.mapped[field]; c != nil {
				c.noted = true
			}
		}
		if count := t.mapped[model.FieldCount]; count != nil && t.weighsByLength() && !t.mapped[model.FieldLength].has(vocabulary.Total|vocabulary.Each) {
			r.warn(t.headerPlace(count), model.Say("Each order's length was multiplied by \"{0}\".", count.name()))
		}
	}
	r.Job.Orders = []model.Order{}
	r.eachLine(model.TableOrders, func(l *line) bool {
		order := model.Order{Material: materials.of(l)}
		kept := r.readOrder(l, &order, *weights.of(order.Material))
		if kept {
			r.Job.Orders = append(r.Job.Orders, order)
		}
		return kept
	})
	for i, id := range r.ids(model.TableOrders) {
		r.Job.Orders[i].ID = id
		groups.join(r.origins[model.TableOrders][i], &r.Job.Orders[i])
	}
	groups.respell()
}

// readOrder does not keep a line that asks for nothing.
func (r *run) readOrder(l *line, order *model.Order, stock sheetWeight) (kept bool) {
	order.Width, order.Notes = l.width(), l.notes()
	l.store(fields.Order(order).Slot, model.FieldMaxWeight, model.FieldPriority, model.FieldMaxCoil, model.FieldExcluded)
	order.Excluded = order.Excluded || l.blocked()
	kg, metres, stated := l.statedWeight()
	byLength := !stated && (metres != 0 || !fields.IsBlank(l.cell(model.FieldLength)) && (isNumeric(l.cell(model.FieldLength)) || l.mapped[model.FieldWeight] == nil))
	if byLength && metres == 0 {
		metres = l.number(model.FieldLength, model.FieldWeight)
	}
	if count := l.mapped[model.FieldCount]; !fields.IsBlank(l.cell(model.FieldCount)) {
		if byLength && !l.mapped[model.FieldLength].has(vocabulary.Total) || stated && (l.weighsEach() || count.chosen) {
			times := l.number(model.FieldCount, model.FieldWeight)
			kg, metres = fields.Tidy(kg*times), metres*times
		}
	}
	switch {
	case l.faulty(model.FieldWeight):
	case metres != 0:
		kg = r.weightByLength(l, order.Width, metres, stock)
	case !stated && (!byLength || l.mapped[model.FieldWeight] != nil):
		l.missingWeight()
	case kg == 0 && !order.Excluded && !l.open[model.FieldWeight]:
		return false
	}
	order.WeightKg = kg
	r.applyTolerance(l, order)
	return true
}

// applyTolerance caps an order that has no maximum of its own. The ordered weight stays its minimum.
func (r *run) applyTolerance(l *line, order *model.Order) {
	over, unit, stated := r.defaults.tolerance, value.Named("%"), r.defaults.hasTolerance
	if cell := l.cell(fields.Tolerance); !fields.IsBlank(cell) {
		if over, unit, stated = l.meter(fields.Tolerance).Read(cell); !stated || over < 0 {
			l.unreadable(fields.Tolerance, model.FieldMaxWeight)
			return
		}
	}
	if !stated || order.MaxWeightKg != 0 || order.WeightKg <= 0 {
		return
	}
	if unit.Dimension == value.Share {
		over *= order.WeightKg / 100
	}
	order.MaxWeightKg = max(fields.Tidy(order.WeightKg+over), order.WeightKg)
}
