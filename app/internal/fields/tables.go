package fields

import (
	"slices"

	"slitplan/solver/model"
)

// table declares a table of a job.
type table struct {
	name, lineName model.Message
	// idPrefix starts the ids of new lines.
	idPrefix string
	lines    lines
}

var tables = map[model.Table]table{
	model.TableStock: {model.Say("Stock"), model.Say("Roll"), "R",
		list[model.Roll]{func(j *model.Job) *[]model.Roll { return &j.Rolls }, Roll, (*model.Roll).Clone}},
	model.TableOrders: {model.Say("Orders"), model.Say("Order"), "A",
		list[model.Order]{func(j *model.Job) *[]model.Order { return &j.Orders }, Order, (*model.Order).Clone}},
	model.TableGroups: {model.Say("Groups"), model.Say("Group"), "G",
		list[model.Group]{func(j *model.Job) *[]model.Group { return &j.Groups }, Group, func(g *model.Group) model.Group { return *g }}},
	model.TableMachines: {model.Say("Slitters"), model.Say("Slitter"), "S",
		list[model.Machine]{func(j *model.Job) *[]model.Machine { return &j.Machines }, Machine, (*model.Machine).Clone}},
	model.TableSubstitutes: {name: model.Say("Substitutes"),
		lines: list[model.Substitute]{func(j *model.Job) *[]model.Substitute { return &j.Substitutes }, Substitute,
			(*model.Substitute).Clone}},
	model.TableRules: {name: model.Say("Rules"), lines: jobRules{}},
}

// TableName is what a planner calls a table.
func TableName(name model.Table) model.Message { return tables[name].name }

// IDPrefix starts the ids of a table's new lines.
func IDPrefix(name model.Table) string { return tables[name].idPrefix }

// Count returns the number of lines in a table. The rules are one line.
func Count(job *model.Job, name model.Table) int { return tables[name].lines.count(job) }

// At returns a line of a table.
func At(job *model.Job, name model.Table, row int) Line {
	line := tables[name].lines.at(job, row)
	line.byLength = job.ByLength
	return line
}

// Own gives the job its own copy of a table, with empty lines added up to a length. The lines still share their parts.
func Own(job *model.Job, name model.Table, length int) { tables[name].lines.own(job, length) }

// Detach returns a line of a table that the job owns, after giving it parts of its own, so that it can be changed.
func Detach(job *model.Job, name model.Table, row int) Line {
	tables[name].lines.detach(job, row)
	return At(job, name, row)
}

// Copy returns a copy of a line, to try things on.
func Copy(job *model.Job, name model.Table, row int) Line {
	line := tables[name].lines.copy(job, row)
	line.byLength = job.ByLength
	return line
}

// Delete gives the job a copy of a table without some rows.
func Delete(job *model.Job, name model.Table, rows []int) { tables[name].lines.delete(job, rows) }

func blankLine(name model.Table) Line {
	var job model.Job
	if _, known := tables[name]; !known {
		return Line{}
	}
	Own(&job, name, 1)
	return At(&job, name, 0)
}

// anySlot returns a place of a field in whichever table has one, or nil.
func anySlot(field model.Field) Slot {
	for name := range tables {
		if slot := blankLine(name).Slot(field); slot != nil {
			return slot
		}
	}
	return nil
}

// lines is where a job keeps a table.
type lines interface {
	count(job *model.Job) int
	at(job *model.Job, row int) Line
	own(job *model.Job, length int)
	detach(job *model.Job, row int)
	copy(job *model.Job, row int) Line
	delete(job *model.Job, rows []int)
}

type list[T any] struct {
	of    func(*model.Job) *[]T
	line  func(*T) Line
	clone func(*T) T
}

func (l list[T]) count(job *model.Job) int        { return len(*l.of(job)) }
func (l list[T]) at(job *model.Job, row int) Line { return l.line(&(*l.of(job))[row]) }
func (l list[T]) detach(job *model.Job, row int)  { (*l.of(job))[row] = l.clone(&(*l.of(job))[row]) }

func (l list[T]) copy(job *model.Job, row int) Line { return l.line(new(l.clone(&(*l.of(job))[row]))) }

func (l list[T]) own(job *model.Job, length int) {
	*l.of(job) = append(slices.Clone(*l.of(job)), make([]T, max(0, length-l.count(job)))...)
}

func (l list[T]) delete(job *model.Job, rows []int) {
	dropped := make([]bool, l.count(job))
	for _, row := range rows {
		dropped[row] = true
	}
	var kept []T
	for row, line := range *l.of(job) {
		if !dropped[row] {
			kept = append(kept, line)
		}
	}
	*l.of(job) = kept
}

// jobRules shows the job's rules as a table of one line. Its slots replace their values, and so need no copies.
type jobRules struct{}

func (jobRules) count(*model.Job) int              { return 1 }
func (jobRules) at(job *model.Job, _ int) Line     { return Line{rules: &job.Rules, job: job} }
func (r jobRules) copy(job *model.Job, _ int) Line { return r.at(new(*job), 0) }
func (jobRules) own(*model.Job, int)               {}
func (jobRules) detach(*model.Job, int)            {}
func (jobRules) delete(*model.Job, []int)          {}
