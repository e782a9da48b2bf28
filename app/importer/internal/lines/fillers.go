package lines

import (
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/solver/model"
)

// readFiller reads a forecast or a stock size. It makes a filler of a row that has no demand, and reports whether it did.
func (l *line) readFiller(order *model.Order, demanded bool) bool {
	order.Optional = order.Optional || l.Fillers
	if l.fillerKg = l.number(fields.Filler, model.FieldWeight); demanded || l.fillerKg <= 0 {
		return false
	}
	order.WeightKg, order.Optional, order.MinWeightKg, order.MaxWeightKg = l.fillerKg, true, nil, 0
	l.fillerKg = 0
	return true
}

// addFillers adds a filler for each order whose row has a forecast beside its demand.
func (r *reader) addFillers() {
	taken := map[string]bool{}
	for i := range r.job.Orders {
		taken[r.job.Orders[i].ID] = true
	}
	for i, l := range slices.Clone(r.origins[model.TableOrders]) {
		if l.fillerKg <= 0 {
			continue
		}
		filler := r.job.Orders[i].Clone()
		filler.WeightKg, filler.Optional, filler.MinWeightKg, filler.MaxWeightKg = l.fillerKg, true, nil, 0
		filler.Priority, filler.Due, filler.Group = 0, "", ""
		for filler.ID += "+"; taken[filler.ID]; {
			filler.ID += "+"
		}
		taken[filler.ID] = true
		r.job.Orders, r.origins[model.TableOrders] = append(r.job.Orders, filler), append(r.origins[model.TableOrders], &line{Row: l.Row})
		r.loaded[l.Table]++
	}
}
