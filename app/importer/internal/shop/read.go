package shop

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// reader reads one table.
type reader struct {
	Table
	job *model.Job
	log *notice.Log
	// origins holds the row of each line that the table gave.
	origins []*sheet.Row
}

// Read replaces the job's slitters and substitutes where the tables have any, and returns the number of lines that each gave.
// With imperial set, numbers without a unit are in inches and pounds.
func Read(job *model.Job, found []Table, flags setting.List, imperial bool, log *notice.Log) map[*columns.Table]int {
	loaded := map[*columns.Table]int{}
	var read model.Job
	for _, t := range found {
		r := &reader{Table: t, job: &model.Job{Format: model.FormatShop}, log: log}
		r.settleUnits(flags, imperial)
		if t.Kind == model.TableMachines {
			r.readMachines()
		} else {
			r.readSubstitutes()
		}
		r.validate()
		loaded[t.Table] = len(r.origins)
		read.Machines, read.Substitutes = append(read.Machines, r.job.Machines...), append(read.Substitutes, r.job.Substitutes...)
	}
	if len(read.Machines) > 0 {
		job.Machines = read.Machines
	}
	if len(read.Substitutes) > 0 {
		job.Substitutes = read.Substitutes
	}
	return loaded
}

// place is a column's cell in a row, on the sheet as the planner sees it.
func (r *reader) place(c *columns.Column, row int) notice.Place {
	place := r.Place(c, row)
	if r.cellAt != nil {
		place.Cell = r.cellAt(cmp.Or(c, r.Columns[0]).Index, row)
	}
	return place
}

// settleUnits takes each column's unit from the planner, the header or the table's other headers.
func (r *reader) settleUnits(flags setting.List, imperial bool) {
	for _, c := range r.Columns {
		if unit := meaning.UnitOf(c.Phrase, value.Distance); unit.Name != "" {
			imperial = unit.Imperial
		}
	}
	for _, c := range r.Columns {
		c.Meter = fields.NewMeter(c.Field, value.UnknownMark)
		chosen, _ := flags.Last(setting.Unit, r.Kind, c.Field)
		const mostTonnes = 100
		switch stated := cmp.Or(value.Spelt(chosen, c.Meter.Dimensions), meaning.UnitOf(c.Phrase, c.Meter.Dimensions)); {
		case stated.Name == "t" && chosen == "" && imperial && fields.IsTon(c.Header):
			r.assume(c, "short ton")
		case stated.Name != "":
			c.Meter.Unit = stated
		case c.Meter.Dimensions == value.Mass && r.Survey(c).Bare > 0 && r.Survey(c).Largest < mostTonnes && !r.Survey(c).Doubtful:
			r.assume(c, "t")
		case c.Meter.Dimensions == value.Mass && imperial:
			r.assume(c, "lb")
		case c.Meter.Dimensions == value.Distance && imperial:
			c.Meter.Unit = value.Named("in")
		}
	}
}

func (r *reader) assume(c *columns.Column, unit string) {
	c.Meter.Unit = value.Named(unit)
	r.log.Warn(r.place(c, r.HeaderRow), model.Say("\"{0}\" was read in the unit {1}. If that is wrong, add the unit to the header.", c.Name(), model.Text(unit)))
}

// meterFor reads 25,000 kg and 1.250 mm as thousands, since no slitter's limit is that small, and else as decimals.
func meterFor(c *columns.Column, amount value.Amount) fields.Meter {
	m := c.Meter
	unit := cmp.Or(value.Spelt(amount.Unit, m.Dimensions), m.Unit)
	large := slices.Contains([]model.Field{model.FieldMaxRoll, model.FieldMinWidth, model.FieldMaxWidth, fields.WidthBand}, c.Field)
	if large && unit.Factor <= 1 && amount.Doubt != value.UnknownMark {
		m.Decimal = value.Point + value.Comma - amount.Doubt
	}
	return m
}

// store reads a cell into a field of a line. What it cannot read is reported, and stays in the line for the planner to mend.
func (r *reader) store(line fields.Line, c *columns.Column, row *sheet.Row, cell sheet.Cell) {
	amount, _ := fields.AmountOf(cell)
	if !line.Slot(c.Field).Store(cell, meterFor(c, amount)) {
		r.refuse(line, c.Field, c, row, fields.Unreadable(c.Field, cell))
	}
}

func (r *reader) refuse(line fields.Line, under model.Field, c *columns.Column, row *sheet.Row, why model.Message) {
	line.KeepUnread(under, c.At(row).Plain())
	r.log.Fail(r.place(c, row.Number), why)
}

func (r *reader) validate() {
	for _, fault := range model.Validate(r.job) {
		if fault.Row < 0 {
			r.log.Fail(r.SheetPlace(), fault.Placed())
		} else if _, unread := fields.At(r.job, r.Kind, fault.Row).UnreadText(fault.Field); !unread {
			c := cmp.Or(columnOf(r.Table.Table, fault.Field), columnOf(r.Table.Table, fields.ThicknessBand))
			r.log.Fail(r.place(c, r.origins[fault.Row].Number), fault.Placed())
		}
	}
}

// warnOfOthers names the columns and the rows that were not read.
func (r *reader) warnOfOthers(rows []sheet.Row, why func(column model.Text) model.Message) {
	for _, c := range r.Columns {
		if c.Field == "" && r.Survey(c).Filled > 0 {
			r.log.Leave(r.place(c, r.HeaderRow), why(c.Name()))
		}
	}
	if len(rows) > 0 {
		r.log.Leave(r.place(nil, rows[0].Number), model.Say("Rows such as \"{0}\" are no lines of \"{1}\", and were left out: {2}.",
			notice.Short(rows[0].Cells[0].Plain()), fields.TableName(r.Kind), notice.RowList(rows)))
	}
}
