package lines

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// keptApart gathers the cells of a column that were kept as notes, so that one warning names them all.
type keptApart struct {
	column *columns.Column
	reason string
	lines  []*line
	why    func(rows model.Text) model.Message
}

// warnOnce warns of a column's cell in a line, together with the others for which it is called.
func (r *reader) warnOnce(l *line, c *columns.Column, why func(rows model.Text) model.Message) {
	r.gather(l, keptApart{column: c, why: why})
}

// warnOfNote says why a cell stays a note, together with the column's other cells that do so for that reason.
func (r *reader) warnOfNote(l *line, c *columns.Column, why model.Message) {
	r.gather(l, keptApart{column: c, reason: why.Template, why: func(rows model.Text) model.Message {
		return model.Say("{0} These rows keep the cell as a note only: {1}.", why, rows)
	}})
}

func (r *reader) gather(l *line, kind keptApart) {
	i := slices.IndexFunc(r.apart, func(a keptApart) bool { return a.column == kind.column && a.reason == kind.reason })
	if i < 0 {
		i, r.apart = len(r.apart), append(r.apart, kind)
	}
	if lines := r.apart[i].lines; len(lines) == 0 || lines[len(lines)-1] != l {
		r.apart[i].lines = append(r.apart[i].lines, l)
	}
}

func (r *reader) warnOfCells() {
	for _, a := range r.apart {
		r.log.Warn(a.lines[0].Place(a.column, a.lines[0].Number), a.why(rowsOf(a.lines)))
	}
}

func (l *line) keepAsNote(c *columns.Column, notes *[]model.Note) {
	if !c.Noted {
		*notes = append(*notes, l.note(c, c.At(l.Row.Row)))
	}
}

// readDetails reads the thickness, the core and the date of a roll or an order.
// None of them is needed for a plan, so a cell such as "ASAP" stays a note and does not stop the import.
func (r *reader) readDetails(l *line, into fields.Line) {
	const thickestMm = 30
	if mm := l.Thickness(); mm > 0 && mm <= thickestMm {
		into.SetNumber(model.FieldThickness, mm)
	}
	for _, field := range []model.Field{fields.UnmatchedThickness, model.FieldCore, model.FieldDue, model.FieldReceived} {
		c, kept := l.Of(field), field
		if field == fields.UnmatchedThickness {
			kept = model.FieldThickness
		}
		switch {
		case c == nil || into.Slot(kept).Store(l.Cell(field), l.Meter(field)):
		case l.Cell(field).Kind == sheet.Verbatim:
			l.unreadable(field, kept)
		default:
			l.keepAsNote(c, into.Notes)
			cell := l.Cell(field)
			why := fields.Unreadable(kept, cell)
			if _, isDate := value.ParseDay(cell.Text); isDate && into.Kind(kept) == fields.Date {
				why = model.Say("In \"{0}\" the day may come first, or the month. Write it as 2026-12-21.", notice.Short(cell.Text))
			}
			r.warnOfNote(l, c, why)
		}
	}
}

// readThicknessFromNames gives rolls the thickness at the end of their material's name, where the slitters ask for one.
func (r *reader) readThicknessFromNames() {
	const thickestMm = 30
	if !slices.ContainsFunc(r.job.Machines, func(m model.Machine) bool { return m.MinThicknessMm != nil || m.MaxThicknessMm != nil }) {
		return
	}
	for i, l := range r.origins[model.TableStock] {
		roll, c := &r.job.Rolls[i], cmp.Or(l.Of(model.FieldMaterial), l.Of(model.FieldGrade))
		words := strings.Fields(strings.TrimSuffix(roll.Material, "mm"))
		if roll.ThicknessMm != 0 || len(words) < 2 || c == nil || l.Of(fields.UnmatchedThickness) != nil || l.Imperial() {
			continue
		}
		last := words[len(words)-1]
		if mm, _ := strconv.ParseFloat(strings.Replace(last, ",", ".", 1), 64); mm > 0 && mm <= thickestMm &&
			c.At(l.Row.Row).Kind != sheet.Verbatim {
			roll.ThicknessMm = mm
			r.warnOnce(l, c, func(rows model.Text) model.Message {
				return model.Say("The slitters go by thickness, so the end of the material's name, such as {0}, was taken for it in these rows: {1}.", model.Text(last), rows)
			})
		}
	}
}
