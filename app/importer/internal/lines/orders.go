package lines

import (
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

func (r *reader) readOrders(weights sheetWeights) {
	groups := r.readGroups()
	if len(r.Tables.Of(model.TableOrders)) == 0 {
		return
	}
	for _, t := range r.Tables.Of(model.TableOrders) {
		t.FindIDs()
		t.ReviewGroups(len(r.job.Groups) > 0)
		for _, field := range []model.Field{model.FieldLength, model.FieldCount} {
			if c := t.Of(field); c != nil {
				c.Noted = true
			}
		}
		if count := t.Of(model.FieldCount); count != nil && t.WeighsByLength() &&
			!t.Of(model.FieldLength).Has(vocabulary.Total|vocabulary.Each) {
			r.log.Warn(t.HeaderPlace(count), model.Say("Each order's length was multiplied by \"{0}\".", count.Name()))
		}
	}
	r.job.Orders = []model.Order{}
	r.eachLine(model.TableOrders, func(l *line) bool {
		order := model.Order{Material: r.material(l)}
		kept := r.readOrder(l, &order, *weights.of(order.Material))
		if kept {
			r.job.Orders = append(r.job.Orders, order)
		}
		return kept
	})
	for i, id := range r.ids(model.TableOrders) {
		r.job.Orders[i].ID = id
		groups.join(r.origins[model.TableOrders][i], &r.job.Orders[i])
	}
	groups.respell()
}

// readOrder does not keep a line that asks for nothing.
func (r *reader) readOrder(l *line, order *model.Order, stock sheetWeight) (kept bool) {
	order.Width, order.Notes = l.width(), l.notes()
	l.store(fields.Order(order))
	order.Excluded = order.Excluded || l.blocked()
	kg, metres, stated := l.statedWeight()
	byLength := !stated && (metres != 0 ||
		!fields.IsBlank(l.Cell(model.FieldLength)) && (survey.IsNumeric(l.Cell(model.FieldLength)) || l.Of(model.FieldWeight) == nil))
	if byLength && metres == 0 {
		metres = l.number(model.FieldLength, model.FieldWeight)
	}
	if count := l.Of(model.FieldCount); !fields.IsBlank(l.Cell(model.FieldCount)) {
		if byLength && !l.Of(model.FieldLength).Has(vocabulary.Total) || stated && (l.WeighsEach() || count.Chosen) {
			times := l.number(model.FieldCount, model.FieldWeight)
			kg, metres = fields.Tidy(kg*times), metres*times
		}
	}
	switch {
	case l.faulty(model.FieldWeight):
	case metres != 0:
		kg = r.weightByLength(l, order.Width, metres, stock)
	case !stated && (!byLength || l.Of(model.FieldWeight) != nil):
		l.missingWeight()
	case kg == 0 && !order.Excluded && !l.Waits(model.FieldWeight):
		return false
	}
	order.WeightKg = kg
	r.applyTolerance(l, order)
	return true
}

// applyTolerance caps an order that has no maximum of its own. The ordered weight stays its minimum.
func (r *reader) applyTolerance(l *line, order *model.Order) {
	over, unit, stated := r.defaults.tolerance, value.Named("%"), r.defaults.hasTolerance
	if cell := l.Cell(fields.Tolerance); !fields.IsBlank(cell) {
		if over, unit, stated = l.Meter(fields.Tolerance).Read(cell); !stated || over < 0 {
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
