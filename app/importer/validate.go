package importer

import (
	"cmp"
	"slices"

	"slitplan/app/internal/fields"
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
		follows := fault.Field == model.FieldWeight && l.faulty(model.FieldWidth) && fields.IsBlank(l.cell(model.FieldWeight)) ||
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
