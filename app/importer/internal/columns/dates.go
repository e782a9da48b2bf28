package columns

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// settleDates decides whether 3/4/2026 is in March or in April: by the column, or else by the file's other dates.
func (t *Table) settleDates() {
	for _, c := range t.dateColumns() {
		if c.Meter.Dates = t.dateOrder(c); c.Meter.Dates != value.UnknownOrder {
			continue
		}
		for _, other := range t.set {
			for _, dates := range other.dateColumns() {
				if other.File.Book == t.File.Book {
					c.Meter.Dates = cmp.Or(c.Meter.Dates, other.dateOrder(dates))
				}
			}
		}
	}
}

func (t *Table) dateColumns() []*Column {
	return slices.DeleteFunc([]*Column{t.mapped[model.FieldDue], t.mapped[model.FieldReceived]}, func(c *Column) bool { return c == nil })
}

// dateOrder returns the order that a column proves, if it proves just one.
func (t *Table) dateOrder(c *Column) (order value.DateOrder) {
	for cell := range t.Cells(c.Column) {
		if cell.Kind != sheet.Text || !strings.ContainsAny(cell.Text, "/-") {
			continue
		}
		day, _ := value.ParseDay(cell.Text)
		if order != value.UnknownOrder && day.Proves != value.UnknownOrder && day.Proves != order {
			return value.UnknownOrder
		}
		order = cmp.Or(order, day.Proves)
	}
	return order
}
