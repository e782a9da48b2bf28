package lines

import (
	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

func (r *reader) readOrders(weights sheetWeights) {
	groups := r.readGroups()
	if len(r.Tables.Of(model.TableOrders)) == 0 {
		return
	}
	coils := map[*columns.Table][2]*columns.Column{}
	for _, t := range r.Tables.Of(model.TableOrders) {
		count, each := t.CoilsBesideTotal()
		coils[t] = [2]*columns.Column{count, each}
		t.FindIDs()
		t.ReviewGroups(len(r.job.Groups) > 0)
		for _, field := range []model.Field{model.FieldLength, model.FieldCount} {
			if c := t.Of(field); c != nil {
				c.Noted = !r.job.ByLength || field == model.FieldCount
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
		if beside := coils[l.Table]; kept && beside[0] != nil && beside[1] != nil {
			r.asCoilsOfTotal(l, &order, beside[0], beside[1])
		}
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
	r.readAccepts()
	r.addFillers()
}

// demand is what a row asks for: a weight or a length, in all or for each of some pieces.
type demand struct {
	kg, metres, pieces float64
	// stated is set where the row has a weight, and counted where that or the length is for each piece.
	stated, byLength, counted bool
}

func (l *line) demand() (d demand) {
	d.kg, d.metres, d.stated = l.statedWeight()
	d.byLength = !d.stated && (d.metres != 0 ||
		!fields.IsBlank(l.Cell(model.FieldLength)) && (survey.IsNumeric(l.Cell(model.FieldLength)) || l.Of(model.FieldWeight) == nil))
	if d.byLength && d.metres == 0 {
		d.metres = l.number(model.FieldLength, model.FieldWeight)
	}
	d.counted = !fields.IsBlank(l.Cell(model.FieldCount)) &&
		(d.byLength && !l.Of(model.FieldLength).Has(vocabulary.Total) || d.stated && l.WeighsEach())
	if d.counted {
		d.pieces = l.number(model.FieldCount, model.FieldWeight)
	}
	return d
}

func (d demand) total() (kg, metres float64) {
	if d.counted {
		return fields.Tidy(d.kg * d.pieces), d.metres * d.pieces
	}
	return d.kg, d.metres
}

// readOrder does not keep a line that asks for nothing.
func (r *reader) readOrder(l *line, order *model.Order, stock sheetWeight) (kept bool) {
	order.Width, order.Notes = l.width(), l.notes()
	l.store(fields.Order(order))
	r.readDetails(l, fields.Order(order))
	r.readMachines(l, &order.Machines)
	order.Excluded = order.Excluded || r.Withheld[l.Table][l.Number]
	d := l.demand()
	kg, metres := d.total()
	filled := l.readFiller(order, kg > 0 || metres > 0)
	switch {
	case filled:
		kg, d.pieces = order.WeightKg, 0
	case l.faulty(model.FieldWeight):
	case l.CountsOnly():
		kg = r.wholeStripsKg(l, order.Width, stock)
	case metres != 0:
		kg = r.weightByLength(l, order.Width, metres, stock)
	case !d.stated && (!d.byLength || l.Of(model.FieldWeight) != nil):
		l.missingWeight()
	case kg == 0 && !order.Excluded && !l.Waits(model.FieldWeight):
		return false
	}
	order.WeightKg = kg
	if !filled {
		r.readOrderLimits(l, order, stock)
	}
	r.readCoilLimits(l, order, stock)
	if d.pieces > 0 && metres != 0 {
		asReels(order, d.metres, d.pieces, stock)
	} else if d.pieces > 0 {
		r.asCoils(l, order, d.kg, l.Of(model.FieldCount))
	}
	return true
}
