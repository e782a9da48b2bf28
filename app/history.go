package app

import (
	"reflect"
	"slices"

	"slitplan/app/internal/operation"
	"slitplan/solver/model"
)

const mostUndos = 200

// history holds the steps to undo and to redo.
type history struct{ undo, redo []step }

// step leads to a state. Its job lacks the two big tables, and holds only how they differ,
// so that a day's edits of a large stock take little memory.
type step struct {
	state
	rolls  splice[model.Roll]
	orders splice[model.Order]
}

// splice replaces all but the first and the last lines of a table.
type splice[T model.Roll | model.Order] struct {
	head, tail int
	between    []T
}

func newSplice[T model.Roll | model.Order](from, to []T) (s splice[T]) {
	same := func(a, b *T) bool { return a == b || reflect.DeepEqual(a, b) }
	shorter := min(len(from), len(to))
	for s.head < shorter && same(&from[s.head], &to[s.head]) {
		s.head++
	}
	for s.head+s.tail < shorter && same(&from[len(from)-1-s.tail], &to[len(to)-1-s.tail]) {
		s.tail++
	}
	s.between = append(s.between, to[s.head:len(to)-s.tail]...)
	return s
}

func (s splice[T]) apply(lines []T) []T {
	switch {
	case len(s.between) == 0 && s.head+s.tail == len(lines):
		return lines
	case len(s.between)+s.head+s.tail == 0:
		return nil
	}
	return slices.Concat(lines[:s.head], s.between, lines[len(lines)-s.tail:])
}

func newStep(from, to state) step {
	s := step{to, newSplice(from.work.Job.Rolls, to.work.Job.Rolls), newSplice(from.work.Job.Orders, to.work.Job.Orders)}
	s.work = s.work.Bare()
	s.work.Job = new(*to.work.Job)
	s.work.Job.Rolls, s.work.Job.Orders = nil, nil
	return s
}

func (s step) apply(from state) state {
	to := s.state
	to.work.Job = new(*s.work.Job)
	to.work.Job.Rolls, to.work.Job.Orders = s.rolls.apply(from.work.Job.Rolls), s.orders.apply(from.work.Job.Orders)
	to.work = to.work.Settled()
	return to
}

func (h *history) record(before, after state) {
	h.undo, h.redo = append(h.undo, newStep(after, before)), nil
	h.undo = slices.Delete(h.undo, 0, max(0, len(h.undo)-mostUndos))
}

// CanUndo reports whether there is a change to undo.
func (w *Workspace) CanUndo() bool { return len(w.history.undo) > 0 }

// CanRedo reports whether there is an undone change to make again.
func (w *Workspace) CanRedo() bool { return len(w.history.redo) > 0 }

// Undo takes back the last change: an edit, an import, a plan, a lock or a booking. It returns the tables that it changed.
func (w *Workspace) Undo() []model.Table { return w.travel(&w.history.undo, &w.history.redo) }

// Redo makes the last undone change again, and returns the tables that it changed.
func (w *Workspace) Redo() []model.Table { return w.travel(&w.history.redo, &w.history.undo) }

func (w *Workspace) travel(from, back *[]step) []model.Table {
	last := len(*from) - 1
	if last < 0 {
		return nil
	}
	next := (*from)[last].apply(w.state)
	changed := changedTables(w.work, next.work)
	*from, *back = slices.Delete(*from, last, last+1), append(*back, newStep(next, w.state))
	w.enter(next)
	return changed
}

// changedTables counts the name, the groups, the slitters, the substitutes and the settings as rules.
func changedTables(a, b operation.Work) (tables []model.Table) {
	note := func(table model.Table, same bool) {
		if !same {
			tables = append(tables, table)
		}
	}
	rules := func(job model.Job) model.Job {
		job.Format, job.Rolls, job.Orders, job.Locked = 0, nil, nil, nil
		return job
	}
	note(model.TableStock, reflect.DeepEqual(a.Job.Rolls, b.Job.Rolls))
	note(model.TableOrders, reflect.DeepEqual(a.Job.Orders, b.Job.Orders))
	note(model.TableRules, reflect.DeepEqual(rules(*a.Job), rules(*b.Job)) && reflect.DeepEqual(a.Settings, b.Settings))
	note(model.TablePlan, a.SamePlan(b))
	return tables
}
