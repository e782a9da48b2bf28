package columns

import (
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Row is a line of a table, read by the meaning of its columns.
type Row struct {
	*Table
	*sheet.Row
}

// Cell returns a field's cell, which is empty if the table has no such column.
func (r Row) Cell(field model.Field) sheet.Cell { return r.Of(field).At(r.Row) }

// Meter reads a mapped field. It takes the row's own unit where a column gives one.
func (r Row) Meter(field model.Field) fields.Meter {
	c := r.Of(field)
	m := c.Meter
	if unit := c.Units.At(r.Row); !fields.IsBlank(unit) {
		m.Unit = m.Spelt(unit.Text)
	}
	return m
}

// Thickness is in mm, and 0 where it is not known.
func (r Row) Thickness() float64 {
	if cell := r.Cell(model.FieldThickness); !fields.IsBlank(cell) {
		if amount, _ := fields.AmountOf(cell); r.Of(model.FieldThickness).Gauge && amount.Unit == "" {
			return 0
		}
		mm, _, _ := r.Meter(model.FieldThickness).Read(cell)
		return mm
	}
	if r.Of(fields.Size) != nil {
		if mm, _, ok := r.Meter(fields.Size).Size(r.Cell(fields.Size)); ok {
			return mm
		}
	}
	return 0
}
