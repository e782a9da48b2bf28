// Package fields declares every field of a job's tables once. Import, export, editing, sorting and the tables' columns
// follow from the declarations in the files declarations*.go.
package fields

import (
	"slices"

	"slitplan/app/internal/value"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Spec declares a field.
type Spec struct {
	Field model.Field
	// Name is what a planner calls it.
	Name model.Message
	Measure
	Use Use
	// InMetres is the field that stands in for a weight in a job that is planned by length.
	InMetres model.Field
	// unstated is the number that an empty cell stands for.
	unstated float64

	// The field's place in each kind of line that has it. A roll also has the fields of its own rules.
	roll       func(*model.Roll) Slot
	order      func(*model.Order) Slot
	group      func(*model.Group) Slot
	rules      func(*model.Rules) Slot
	machine    func(*model.Machine) Slot
	substitute func(*model.Substitute) Slot
	job        func(*model.Job) Slot
	// sheets lists the tables whose sheets may have the field, although their lines do not.
	sheets []model.Table
}

// Measure says what a field's numbers measure. The zero Measure has no unit.
type Measure struct {
	Dimensions value.Dimension
	// Unit is that of the job, and of a column that states none.
	Unit string
}

// Use says when a field gets a column.
type Use uint8

// The uses.
const (
	// Usual fields are always on screen, and in a workbook where a line has a value.
	Usual Use = iota
	// Needed fields are in every sheet.
	Needed
	// Rare fields are on screen where a line has a value, or when the planner asks for them.
	Rare
	// Override marks the rules. As a roll's own they are Rare, and follow the notes.
	Override
)

var byField = func() map[model.Field]*Spec {
	specs := map[model.Field]*Spec{}
	for i := range declarations {
		specs[declarations[i].Field] = &declarations[i]
	}
	return specs
}()

var undeclared Spec

// Of returns a field's declaration, which is empty for an unknown field. It must not be changed.
func Of(field model.Field) *Spec {
	if spec := byField[field]; spec != nil {
		return spec
	}
	return &undeclared
}

// Name is what a planner calls a field.
func Name(field model.Field) model.Message { return Of(field).Name }

// Kept lists the fields that the job keeps for a table, in the order of their columns.
func Kept(table model.Table) []model.Field {
	blank := blankLine(table)
	return where(func(spec *Spec) bool { return blank.Slot(spec.Field) != nil })
}

// UseIn says when a field gets a column in a table.
func UseIn(table model.Table, field model.Field) Use {
	switch use := Of(field).Use; {
	case use != Override || table == model.TableStock:
		return use
	case table == model.TableMachines && field != model.FieldEdgeTrim && field != model.FieldMaxStrips:
		return Rare
	}
	return Usual
}

// InUse reports whether any line of a table has something in a field.
func InUse(job *model.Job, table model.Table, field model.Field) bool {
	for row := range Count(job, table) {
		line := At(job, table, row)
		_, stated := line.Number(field)
		if _, unread := line.UnreadText(field); stated || unread {
			return true
		}
	}
	return false
}

// Mappable lists what a column of a table's sheet can stand for.
func Mappable(table model.Table) []model.Field {
	if table == model.TableRules {
		return nil
	}
	return append(Kept(table), where(func(spec *Spec) bool { return slices.Contains(spec.sheets, table) })...)
}

func where(wanted func(*Spec) bool) (found []model.Field) {
	for i := range declarations {
		if wanted(&declarations[i]) {
			found = append(found, declarations[i].Field)
		}
	}
	return found
}

// KindOf returns the kind of a field that the table keeps.
func KindOf(table model.Table, field model.Field) Kind { return blankLine(table).Kind(field) }

// Title is a field's name with its unit, which the import knows in each of the program's languages.
func Title(field model.Field, l locale.Locale) string { return LocalMeter(field, l).title(l) }

func (m Meter) title(l locale.Locale) string {
	switch field, unit := m.Field, m.Unit.Name; {
	case field == model.FieldPrice:
		return l.T("Price per {0}", model.Text(unit))
	case unit != "":
		return l.Text(Name(field)) + " (" + unit + ")"
	}
	return l.Text(Name(m.Field))
}

// Heading is the Title in a workbook, where the id's column says what the lines are.
func Heading(table model.Table, field model.Field, l locale.Locale) string {
	if field == model.FieldID {
		return l.Text(tables[table].lineName)
	}
	return Title(field, l)
}
