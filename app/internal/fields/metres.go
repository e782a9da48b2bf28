package fields

import (
	"slices"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// In a job that is planned by length, each kg stands for a square metre. The weights of rolls and orders are then
// shown and typed as the metres that they come to at the line's width.

// Columns lists the fields of a job's table. A job by length has no lengths beside its weights.
func Columns(job *model.Job, table model.Table) []model.Field {
	return slices.DeleteFunc(Kept(table), func(field model.Field) bool { return job.ByLength && field == model.FieldLength })
}

// Shown returns the field whose name and unit a job shows for one that it keeps.
func Shown(job *model.Job, field model.Field) model.Field {
	return Line{byLength: job.ByLength}.shown(field)
}

func (l Line) shown(field model.Field) model.Field {
	if length := Of(field).InMetres; l.byLength && length != "" {
		return length
	}
	return field
}

// TitleIn is the Title of a job's field on screen.
func TitleIn(job *model.Job, field model.Field, l locale.Locale) string {
	return Line{byLength: job.ByLength}.meter(field, l).title(l)
}

func (l Line) meter(field model.Field, in locale.Locale) Meter {
	m := LocalMeter(l.shown(field), in)
	if l.byLength && m.Dimensions == value.Mass {
		m.Unit = value.Unit{Name: "m²", Dimension: value.Mass, Factor: 1}
	}
	return m
}

func (l Line) inMetres(field model.Field, slot Slot) Slot {
	if slot == nil || l.shown(field) == field {
		return slot
	}
	widthMm, _ := l.Number(model.FieldWidth)
	return along{slot, widthMm / 1000}
}

// along shows an area as a length.
type along struct {
	area   Slot
	widthM float64
}

func (along) kind() Kind { return Number }

func (s along) number() (float64, bool) {
	area, stated := s.area.number()
	if s.widthM <= 0 {
		return 0, false
	}
	return Tidy(area / s.widthM), stated
}

func (s along) text(n notation) string {
	if length, stated := s.number(); stated {
		return writeQuantity(length, n)
	}
	return ""
}

// Store refuses a length as long as the line has no width.
func (s along) Store(cell sheet.Cell, m Meter) bool {
	var length *float64
	var area sheet.Cell
	ok := Optional(&length).Store(cell, m) && (length == nil || s.widthM > 0)
	if ok && length != nil {
		area = NumberCell(Tidy(*length * s.widthM))
	}
	return s.area.Store(area, NewMeter(model.FieldWeight, value.Point)) && ok
}

// keepMetres returns a function that restores the line's lengths after its width has changed.
func (l Line) keepMetres(in locale.Locale) (restore func()) {
	lengths := map[model.Field]string{}
	for _, field := range where(func(spec *Spec) bool { return l.shown(spec.Field) != spec.Field && l.Slot(spec.Field) != nil }) {
		lengths[field] = l.Text(field, in)
	}
	return func() {
		for field, text := range lengths {
			l.Type(field, text, in)
		}
	}
}
