package lines

import (
	"cmp"
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/solver/model"
)

// validate reports every bad cell in the order of the sheets: those that could not be read, and those out of range.
func (r *reader) validate() {
	for _, fault := range model.Validate(r.job) {
		lines := r.origins[fault.Table]
		if fault.Row < 0 || fault.Row >= len(lines) {
			continue // the rules and groups were checked as they were read, and the Base is not ours to report
		}
		l := lines[fault.Row]
		c := l.Of(fault.Field)
		switch fault.Field {
		case model.FieldWidth:
			c = l.Widths()
		case model.FieldWeight:
			c = cmp.Or(c, l.Of(model.FieldLength))
		}
		follows := fault.Field == model.FieldWeight && l.faulty(model.FieldWidth) && fields.IsBlank(l.Cell(model.FieldWeight)) ||
			fault.Field == model.FieldMaxWeight && l.Waits(model.FieldWeight)
		if !l.faulty(fault.Field) && !follows {
			l.faults = append(l.faults, cellFault{fault.Field, c, "", fault.Placed()})
		}
	}
	for i, l := range r.origins[model.TableStock] {
		if r.job.Rolls[i].Unread = l.unread(); !r.job.Rolls[i].Excluded {
			r.report(l)
		}
	}
	for i, l := range r.origins[model.TableOrders] {
		if r.job.Orders[i].Unread = l.unread(); !r.job.Orders[i].Excluded {
			r.report(l)
		}
	}
}

func (r *reader) report(l *line) {
	slices.SortStableFunc(l.faults, func(a, b cellFault) int {
		return cmp.Or(a.column, l.Columns[0]).Index - cmp.Or(b.column, l.Columns[0]).Index
	})
	for _, fault := range l.faults {
		if !l.Waits(fault.field) && (fault.column == nil || !l.Waits(fault.column.Field)) {
			r.log.Fail(l.Place(fault.column, l.Number), fault.message)
		}
	}
}
