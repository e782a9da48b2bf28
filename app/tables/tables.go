// Package tables shows a job's tables as columns and cells of text, in a planner's language and units.
// Workspace.SetCells reads such text back.
package tables

import (
	"slitplan/app/internal/fields"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Table is one table of a job. The rules are a table of one line.
type Table struct {
	job    *model.Job
	name   model.Table
	locale locale.Locale
}

// Of returns a table of a job, which it never changes.
func Of(job *model.Job, name model.Table, l locale.Locale) Table { return Table{job, name, l} }

// Kind is what a column holds.
type Kind uint8

// The kinds of column.
const (
	Text Kind = iota
	Number
	Tick
)

// Column is the column of a field.
type Column struct {
	Field model.Field
	// Title is the field's name with its unit.
	Title string
	Kind  Kind
	// Idle is set for a rarely needed column that no line uses.
	Idle bool
	// Last is set for a column that belongs after the notes.
	Last bool
}

// Title is what a planner calls the table.
func (t Table) Title() string { return t.locale.Text(fields.TableName(t.name)) }

// Lines counts the table's lines.
func (t Table) Lines() int { return fields.Count(t.job, t.name) }

// Columns lists the table's fields.
func (t Table) Columns() []Column {
	var columns []Column
	for _, field := range fields.Columns(t.job, t.name) {
		column := Column{Field: field, Title: fields.TitleIn(t.job, field, t.locale)}
		switch fields.KindOf(t.name, field) {
		case fields.Number:
			column.Kind = Number
		case fields.Tick:
			column.Kind = Tick
		}
		use := fields.UseIn(t.name, field)
		column.Last = use == fields.Override
		column.Idle = (use == fields.Rare || use == fields.Override) && !fields.InUse(t.job, t.name, field)
		columns = append(columns, column)
	}
	return columns
}

func (t Table) line(row int) fields.Line { return fields.At(t.job, t.name, row) }

// Text is a cell's exact text, for editing and copying.
func (t Table) Text(row int, field model.Field) string { return t.line(row).Text(field, t.locale) }

// Rounded is a cell's text for reading.
func (t Table) Rounded(row int, field model.Field) string {
	return t.line(row).Rounded(field, t.locale)
}

// Value is the number that a cell sorts by: 1 for a tick, 0 for text, and the job's rule where a line has none of its own.
func (t Table) Value(row int, field model.Field) float64 {
	number, stated := t.line(row).Number(field)
	if !stated && fields.Of(field).Use == fields.Override {
		number, _ = fields.At(t.job, model.TableRules, 0).Number(field)
	}
	return number
}

// Notes returns the cells that a line carries along.
func (t Table) Notes(row int) []model.Note {
	if notes := t.line(row).Notes; notes != nil {
		return *notes
	}
	return nil
}

// Note returns what a line carries in a column: its text for editing, and for a number or a date the value that it sorts by.
func (t Table) Note(row int, name string) (text string, value float64) {
	for _, note := range t.Notes(row) {
		if note.Name == name {
			value, _ = fields.NoteValue(note)
			return t.locale.Note(note), value
		}
	}
	return "", 0
}

// Unreadable says why a cell holds text that is not its field's value, and what to type instead.
func (t Table) Unreadable(row int, field model.Field) (why model.Message, unreadable bool) {
	text, unread := t.line(row).UnreadText(field)
	if !unread {
		return why, false
	}
	why, ok := fields.Copy(t.job, t.name, row).Type(field, text, t.locale)
	return why, !ok
}
