package shop

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// hairMm moves an end of a band to its other side: the job's bands leave their lower end out, and take their upper end in.
const hairMm = 0.0001

func (r *reader) readMachines() {
	ids := r.findIDs()
	name := cmp.Or(r.Sheet.Name, fields.Heading(r.Kind, model.FieldID, locale.Locale{}))
	if len(r.Titles) > 0 && ids == nil {
		name = r.Titles[0].Cells[0].Plain()
	}
	var others []sheet.Row
	var first *sheet.Row // of the slitter's lines
	once := r.statedOnce(ids)
	for i := range r.Rows {
		row := &r.Rows[i]
		id := ids.At(row)
		switch {
		case !slices.ContainsFunc(r.Columns, func(c *columns.Column) bool { return c.Field != "" && isValue(c.At(row)) && c != ids }) &&
			id.Kind != sheet.Verbatim:
			// A heading names the lines below it, which then have no name of their own.
			if len(row.Cells) == 1 && i+1 < len(r.Rows) && len(r.Rows[i+1].Cells) > 1 && ids.At(&r.Rows[i+1]).Kind == sheet.Empty {
				name, first = row.Cells[0].Plain(), nil
			} else {
				others = append(others, *row)
			}
			continue
		case id.Kind == sheet.Verbatim, id.Kind != sheet.Empty && !v.Ditto.Is(id.Text):
			name, first = id.Plain(), row
		}
		source := func(c *columns.Column) *sheet.Row {
			if first != nil && slices.Contains(once, c) {
				return first
			}
			return row
		}
		r.job.Machines, r.origins = append(r.job.Machines, r.readMachine(name, source)), append(r.origins, row)
	}
	r.warnOfReadings()
	r.warnOfOthers(others, func(column model.Text) model.Message {
		return model.Say("\"{0}\" is no limit that Slitplan knows, and was left out. Where several lines of a slitter take a roll, the first applies.", column)
	})
}

// statedOnce returns the columns that are filled only beside a slitter's name. They hold for its further lines too, as the name does.
func (r *reader) statedOnce(ids *columns.Column) (once []*columns.Column) {
	further := slices.DeleteFunc(slices.Clone(r.Rows), func(row sheet.Row) bool {
		id := ids.At(&row)
		return id.Kind != sheet.Empty && !v.Ditto.Is(id.Text) || !slices.ContainsFunc(row.Cells, isValue)
	})
	varies := func(c *columns.Column) bool {
		return slices.ContainsFunc(further, func(row sheet.Row) bool { return c.At(&row).Kind != sheet.Empty })
	}
	// The last band of several has a lower end and no upper one.
	lowerEnds := map[model.Field]model.Field{model.FieldMaxThickness: model.FieldMinThickness, model.FieldMaxWidth: model.FieldMinWidth}
	for _, c := range r.Columns {
		lower, isUpper := lowerEnds[c.Field]
		if ids == nil || len(further) == 0 || c == ids || c.Field == "" || r.Survey(c).Filled == 0 || varies(c) ||
			isUpper && varies(columnOf(r.Table.Table, lower)) {
			continue
		}
		once = append(once, c)
		r.log.Warn(r.place(c, r.HeaderRow), model.Say("The empty cells of \"{0}\" were read as the value above them.", c.Name()))
	}
	return once
}

// findIDs falls back on a first column of words, unless that sorts the materials.
func (r *reader) findIDs() *columns.Column {
	ids := columnOf(r.Table.Table, model.FieldID)
	if first := r.Columns[0]; ids == nil && first.Field == "" && r.Survey(first).Words() && !first.Has(v.Grade|v.Material) {
		ids, first.Field = first, model.FieldID
	}
	return ids
}

// readMachine takes each column's cell from the row that source gives.
func (r *reader) readMachine(id string, source func(*columns.Column) *sheet.Row) model.Machine {
	machine := model.Machine{ID: id}
	line := fields.Machine(&machine)
	for _, c := range r.Columns {
		row := source(c)
		cell := c.At(row)
		switch {
		case c.Field == "" || c.Field == model.FieldID || fields.IsBlank(cell) || v.Any.Is(cell.Text):
		case c.Field == fields.ThicknessBand:
			r.readThicknesses(&machine, c, row)
		case c.Field == fields.WidthBand:
			from, to, _ := r.band(line, model.FieldMaxWidth, c, row)
			machine.MinWidth, machine.MaxWidth = model.Mm(from), model.Mm(to)
		case c.Field == model.FieldMinThickness || c.Field == model.FieldRest:
			r.store(line, c, row, cell)
		default:
			r.store(line, c, row, withoutSign(cell))
		}
		if c.Field == model.FieldMinThickness && machine.MinThicknessMm != nil && !leavesEndOut(c) {
			machine.MinThicknessMm = r.including(id, *machine.MinThicknessMm)
		}
		if c.Field == model.FieldEdgeTrim && machine.EdgeTrim != nil && bothEdges(c) {
			*machine.EdgeTrim = fields.OneEdge(*machine.EdgeTrim)
		}
	}
	return machine
}

// withoutSign drops the sign of "≤ 20,000", which says no more than the header.
func withoutSign(cell sheet.Cell) sheet.Cell {
	if cell.Kind == sheet.Text {
		cell.Text = strings.TrimLeft(cell.Text, "≤≥ ")
	}
	return cell
}

func leavesEndOut(c *columns.Column) bool {
	return v.ParseShop(c.Header).Terms.Has(v.Above) || strings.Contains(strings.ReplaceAll(c.Header, ">=", ""), ">")
}

// bothEdges reports whether a trim is that of both edges together, as a "trim loss" is.
func bothEdges(c *columns.Column) bool { return c.Has(v.Total|v.Loss) && !c.Has(v.Each) }

func (r *reader) readThicknesses(machine *model.Machine, c *columns.Column, row *sheet.Row) {
	from, to, band := r.band(fields.Machine(machine), model.FieldMaxThickness, c, row)
	switch {
	case band.Above:
		machine.MinThicknessMm = &from
	case band.From != nil:
		machine.MinThicknessMm = r.including(machine.ID, from)
	}
	if band.Below {
		to = fields.Tidy(to - hairMm)
	}
	if band.To != nil {
		machine.MaxThicknessMm = &to
	}
}

// including returns the lower limit of a band that takes this thickness in, unless a line above has it already.
func (r *reader) including(id string, mm float64) *float64 {
	taken := slices.ContainsFunc(r.job.Machines, func(above model.Machine) bool {
		return above.ID == id && above.MaxThicknessMm != nil && *above.MaxThicknessMm == mm
	})
	if !taken && mm > 0 {
		mm = fields.Tidy(mm - hairMm)
	}
	return &mm
}

// band returns the ends of a band in mm, with 0 for an open one.
func (r *reader) band(line fields.Line, under model.Field, c *columns.Column, row *sheet.Row) (from, to float64, band value.Band) {
	cell := c.At(row)
	band, ok := value.ParseBand(cell.Plain())
	end := func(amount *value.Amount) (mm float64) {
		if amount != nil {
			var converted bool
			mm, _, converted = meterFor(c, *amount).Convert(*amount)
			ok = ok && converted
		}
		return mm
	}
	if amount, _ := fields.AmountOf(cell); cell.Kind == sheet.Number {
		band.To = &amount
	}
	if from, to = end(band.From), end(band.To); !ok || cell.Kind == sheet.Date {
		r.refuse(line, under, c, row, model.Say("\"{0}\" cannot be read as a range. Type it as 0.8<T≤2, 0.8-2 or ≤0.8, in a cell with the format Text.", notice.Short(cell.Plain())))
		return 0, 0, value.Band{}
	}
	return from, to, band
}

func (r *reader) warnOfReadings() {
	if r.assumedStrips {
		r.log.Warn(r.place(nil, r.HeaderRow), model.Say("The numbers of this table were read as the most strips a roll."))
	}
	if c := columnOf(r.Table.Table, model.FieldEdgeTrim); c != nil && bothEdges(c) && !c.Has(v.Total) {
		r.log.Warn(r.place(c, r.HeaderRow), model.Say("\"{0}\" was read as the trim of both edges together. If it is that of one, add \"per edge\" to the header.", c.Name()))
	}
	if c := columnOf(r.Table.Table, model.FieldMaxStrips); c.Has(v.Knives) {
		r.log.Warn(r.place(c, r.HeaderRow), model.Say("\"{0}\" was read as the most strips a roll.", c.Name()))
	}
}
