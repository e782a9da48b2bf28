package importer

import (
	"cmp"
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// line is a row on its way to becoming a roll, an order or a group.
type line struct {
	*table
	row *sheet.Row
	// faults holds what is wrong with the row's cells. Nothing of it is reported for an excluded line.
	faults []cellFault
	// lacksPart is the first column of the material that the row leaves empty.
	lacksPart *column
}

type cellFault struct {
	field   model.Field
	column  *column
	text    string
	message model.Message
}

func (l *line) cell(field model.Field) sheet.Cell { return l.mapped[field].at(l.row) }

// meter takes the row's own unit where a column gives one.
func (l *line) meter(field model.Field) fields.Meter {
	c := l.mapped[field]
	m := c.meter
	if unit := c.units.at(l.row); !fields.IsBlank(unit) {
		m.Unit = m.Spelt(unit.Text)
	}
	return m
}

// fault blames a field's cell. The job keeps the text under another field where the sheet's is not one of the job's.
func (l *line) fault(field, under model.Field, message model.Message) {
	c := l.mapped[field]
	l.faults = append(l.faults, cellFault{under, c, c.at(l.row).Plain(), message})
}

func (l *line) unreadable(field, under model.Field) {
	c := l.mapped[field]
	if unit := c.units.at(l.row); !fields.IsBlank(unit) && l.meter(field).Unit.Name == "" && isNumeric(l.cell(field)) {
		text := l.cell(field).Plain() + " " + unit.Plain()
		l.faults = append(l.faults, cellFault{under, c.units, text, model.Say("\"{0}\" is no unit of \"{1}\". Convert the number, and give a unit such as {2}.", model.Text(sheet.Shorten(unit.Plain())), FieldName(field), model.Text(fields.Of(field).Unit))})
		return
	}
	l.fault(field, under, fields.Unreadable(field, l.cell(field)))
}

func (l *line) faulty(field model.Field) bool {
	return slices.ContainsFunc(l.faults, func(f cellFault) bool { return f.field == field })
}

// store reads the fields that go into the job as they are.
func (l *line) store(slotOf func(model.Field) fields.Slot, fields ...model.Field) {
	for _, field := range fields {
		if l.mapped[field] != nil && !slotOf(field).Store(l.cell(field), l.meter(field)) {
			l.unreadable(field, field)
		}
	}
}

// number returns 0 for a field that is blank or unreadable; the latter is blamed on the job's field that depends on it.
func (l *line) number(field, under model.Field) float64 {
	var number float64
	if l.mapped[field] != nil && !fields.Plain(&number).Store(l.cell(field), l.meter(field)) {
		l.unreadable(field, under)
	}
	return number
}

// width reads the width from its own column or from "thickness x width".
func (l *line) width() model.Width {
	field := model.FieldWidth
	if l.mapped[field] == nil || fields.IsBlank(l.cell(field)) && !fields.IsBlank(l.cell(fields.Size)) {
		field = fields.Size
	}
	if l.mapped[field] == nil {
		return 0
	}
	_, mm, ok := l.meter(field).Size(l.cell(field))
	if !ok {
		l.unreadable(field, model.FieldWidth)
		return 0
	}
	return model.Mm(mm)
}

// thickness is in mm, and 0 where it is not known.
func (l *line) thickness() float64 {
	if l.mapped[fields.Thickness] != nil && !fields.IsBlank(l.cell(fields.Thickness)) {
		mm, _, _ := l.meter(fields.Thickness).Read(l.cell(fields.Thickness))
		return mm
	}
	if l.mapped[fields.Size] != nil {
		if mm, _, ok := l.meter(fields.Size).Size(l.cell(fields.Size)); ok {
			return mm
		}
	}
	return 0
}

// blocked reports whether the status says that the line is not to be planned.
func (l *line) blocked() bool {
	return l.mapped[fields.Status] != nil && vocabulary.Blocked.Starts(l.cell(fields.Status).Text)
}

// notes carries along the cells that the job has no field for.
func (l *line) notes() []model.Note {
	var notes []model.Note
	for _, c := range l.columns {
		if c.field != "" && !c.noted {
			continue
		}
		if cell := c.at(l.row); cell.Kind != sheet.Empty {
			notes = append(notes, c.note(cell))
		}
	}
	return notes
}

func (c *column) note(cell sheet.Cell) model.Note {
	name := c.header
	if !c.verbatim {
		name = cmp.Or(name, sheet.Letter(c.index))
	}
	if cell.Kind == sheet.Uncalculated {
		return model.Note{Name: name, Value: "#N/A"}
	}
	return model.Note{Name: name, Value: cell.Plain()}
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
func (r *run) eachLine(kind model.Table, read func(*line) (kept bool)) {
	for _, t := range r.tables[kind] {
		var empty, blocked []sheet.Row
		var vague []*line
		if c := t.mapped[fields.Status]; c != nil {
			c.noted = true
		}
		for i := range t.rows {
			l := &line{table: t, row: &t.rows[i]}
			if !read(l) {
				empty = append(empty, *l.row)
				continue
			}
			t.loaded++
			r.origins[kind] = append(r.origins[kind], l)
			if l.lacksPart != nil {
				vague = append(vague, l)
			}
			if l.blocked() {
				blocked = append(blocked, *l.row)
			}
		}
		if len(empty) > 0 {
			r.warn(t.place(t.mapped[model.FieldWeight], empty[0].Number), model.Say("Rows with a weight or a count of 0 were left out: {0}.", rowList(empty)))
		}
		if len(vague) > 0 {
			c := vague[0].lacksPart
			r.warn(t.place(c, vague[0].row.Number), model.Say("A part of the material, such as \"{0}\", is empty in these rows: {1}. They match only lines that leave it empty too.", c.name(), rowsOf(vague)))
		}
		if len(blocked) > 0 {
			r.warn(t.place(t.mapped[fields.Status], blocked[0].Number), model.Say("Rows with a status such as \"{0}\" were read, but are excluded from the plan: {1}.", model.Text(sheet.Shorten(t.mapped[fields.Status].at(&blocked[0]).Text)), rowList(blocked)))
		}
		if len(t.rows) == 0 && kind != model.TableGroups {
			r.warn(t.headerPlace(nil), model.Say("The table has no rows."))
		}
	}
}
