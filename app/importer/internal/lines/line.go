package lines

import (
	"slices"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// line is a row on its way to becoming a roll, an order or a group.
type line struct {
	columns.Row
	// faults holds what is wrong with the row's cells. Nothing of it is reported for an excluded line.
	faults []cellFault
	// lacksPart is the first column of the material that the row leaves empty.
	lacksPart *columns.Column
	// fillerKg is a forecast beside the row's demand.
	fillerKg float64
}

func newLine(t *columns.Table, i int) *line {
	return &line{Row: columns.Row{Table: t, Row: &t.Rows[i]}}
}

func (r *reader) material(l *line) string {
	name := r.Materials.Of(l.Row)
	l.lacksPart = name.Lacks
	for _, part := range name.Unreadable {
		l.broken(part, model.FieldMaterial)
	}
	return name.Text
}

type cellFault struct {
	field   model.Field
	column  *columns.Column
	text    string
	message model.Message
}

// fault blames a field's cell. The job keeps the text under another field where the sheet's is not one of the job's.
func (l *line) fault(field, under model.Field, message model.Message) {
	c := l.Of(field)
	l.faults = append(l.faults, cellFault{under, c, c.At(l.Row.Row).Plain(), message})
}

func (l *line) unreadable(field, under model.Field) {
	c := l.Of(field)
	if unit := c.Units.At(l.Row.Row); !fields.IsBlank(unit) && l.Meter(field).Unit.Name == "" && survey.IsNumeric(l.Cell(field)) {
		text := l.Cell(field).Plain() + " " + unit.Plain()
		l.faults = append(l.faults, cellFault{under, c.Units, text,
			model.Say("\"{0}\" is no unit of \"{1}\". Convert the number, and give a unit such as {2}.",
				notice.Short(unit.Plain()), fields.Name(field), model.Text(fields.Of(field).Unit))})
		return
	}
	l.fault(field, under, fields.Unreadable(field, l.Cell(field)))
}

// broken reports a cell that shows an error, or else cannot be read.
func (l *line) broken(field, under model.Field) {
	if cell := l.Cell(field); cell.Kind == sheet.Text && cell.IsError() {
		l.fault(field, under, model.Say("\"{0}\" shows the error {1}. Mend the formula, or type the value.", fields.Name(field), notice.Short(cell.Text)))
	} else {
		l.unreadable(field, under)
	}
}

func (l *line) faulty(field model.Field) bool {
	return slices.ContainsFunc(l.faults, func(f cellFault) bool { return f.field == field })
}

// store reads every field that the job keeps as it is, so that a new one needs no code here.
func (l *line) store(into fields.Line) {
	for _, c := range l.Columns {
		if c.Field == "" || l.Of(c.Field) != c || slices.Contains(workedOut, c.Field) {
			continue
		}
		if slot := into.Slot(c.Field); slot != nil && !slot.Store(l.Cell(c.Field), l.Meter(c.Field)) {
			l.unreadable(c.Field, c.Field)
		}
	}
}

// workedOut lists the fields that follow from several cells, in both tables.
var workedOut = []model.Field{model.FieldID, model.FieldWidth, model.FieldWeight, model.FieldMaterial, model.FieldLength, model.FieldGroup,
	model.FieldThickness, model.FieldCore, model.FieldDue, model.FieldReceived}

// number returns 0 for a field that is blank or unreadable; the latter is blamed on the job's field that depends on it.
func (l *line) number(field, under model.Field) float64 {
	var number float64
	if l.Of(field) != nil && !fields.Plain(&number).Store(l.Cell(field), l.Meter(field)) {
		l.unreadable(field, under)
	}
	return number
}

// width reads the width from its own column or from "thickness x width".
func (l *line) width() model.Width {
	field := model.FieldWidth
	if l.Of(field) == nil || fields.IsBlank(l.Cell(field)) && !fields.IsBlank(l.Cell(fields.Size)) {
		field = fields.Size
	}
	if l.Of(field) == nil {
		return 0
	}
	_, mm, ok := l.Meter(field).Size(l.Cell(field))
	if !ok {
		l.unreadable(field, model.FieldWidth)
		return 0
	}
	return model.Mm(mm)
}

func (l *line) unread() map[model.Field]string {
	var texts map[model.Field]string
	for _, fault := range l.faults {
		if fault.text != "" {
			if texts == nil {
				texts = map[model.Field]string{}
			}
			texts[fault.field] = fault.text
		}
	}
	return texts
}

// eachLine calls read for each row of a kind of table, and reports the rows that it leaves out or excludes.
func (r *reader) eachLine(kind model.Table, read func(*line) (kept bool)) {
	r.limitSize(kind)
	for _, t := range r.Tables.Of(kind) {
		var empty []sheet.Row
		var vague []*line

		for i := range t.Rows {
			l := newLine(t, i)
			if !read(l) {
				empty = append(empty, *l.Row.Row)
				continue
			}
			r.loaded[t]++
			r.origins[kind] = append(r.origins[kind], l)
			if l.lacksPart != nil {
				vague = append(vague, l)
			}

		}
		if len(empty) > 0 {
			r.log.Leave(t.Place(t.Of(model.FieldWeight), empty[0].Number),
				model.Say("Rows with a weight or a count of 0 were left out: {0}.", notice.RowList(empty)))
		}
		if len(vague) > 0 {
			c := vague[0].lacksPart
			r.log.Warn(t.Place(c, vague[0].Number), model.Say("A part of the material, such as \"{0}\", is empty in these rows: {1}. They match only lines that leave it empty too.", c.Name(), rowsOf(vague)))
		}
		if len(t.Rows) == 0 && kind != model.TableGroups {
			r.log.Warn(t.HeaderPlace(nil), model.Say("The table has no rows."))
		}
	}
}
