package app

import (
	"slices"
	"strconv"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Cell is text typed or pasted into a table.
type Cell struct {
	// Row is the line's index in the job. Lines are added for a Row past the end.
	Row   int
	Field model.Field
	// Note names the carried column that the text is for, where Field is empty.
	Note string
	Text string
}

// SetCells reads the texts into the table, as one change. Text that cannot be read stays in its cell, as a fault.
func (w *Workspace) SetCells(table model.Table, cells []Cell) {
	w.editJob(func(job *model.Job) {
		last := 0
		for _, cell := range cells {
			last = max(last, cell.Row)
		}
		growTable(job, table, last+1)
		known := spellingsOf(w.Job())
		for _, cell := range cells {
			line := fields.Detach(job, table, cell.Row)
			if cell.Field == "" {
				setNote(line.Notes, cell, w.Locale())
			} else {
				material := line.Exact(model.FieldMaterial)
				line.Type(cell.Field, known.of(cell), w.Locale()) // what it cannot read stays in Unread
				if line.Exact(model.FieldMaterial) != material {
					known.giveThickness(line)
				}
			}
		}
	})
}

func setNote(notes *[]model.Note, cell Cell, l locale.Locale) {
	if notes == nil {
		return
	}
	typed := model.Note{Name: cell.Note, Value: strings.TrimSpace(cell.Text)}
	switch i := slices.IndexFunc(*notes, func(note model.Note) bool { return note.Name == cell.Note }); {
	case i >= 0:
		(*notes)[i] = fields.Retyped((*notes)[i], cell.Text, l)
	case typed.Value != "":
		*notes = append(*notes, typed)
	}
}

// growTable gives the job its own copy of the table, with at least so many lines. New lines get free ids.
func growTable(job *model.Job, table model.Table, lines int) {
	before := fields.Count(job, table)
	if fields.Own(job, table, lines); lines <= before || fields.IDPrefix(table) == "" {
		return
	}
	taken := map[string]bool{}
	for row := range before {
		taken[fields.At(job, table, row).Exact(model.FieldID)] = true
	}
	for row, n := before, before+1; row < lines; n++ {
		if id := fields.IDPrefix(table) + strconv.Itoa(n); !taken[id] {
			fields.At(job, table, row).SetText(model.FieldID, id)
			row++
		}
	}
}

// AddLine adds a line with the material of the last one to the end of a table.
func (w *Workspace) AddLine(table model.Table) {
	w.editJob(func(job *model.Job) {
		added := fields.Count(job, table)
		growTable(job, table, added+1)
		line, above := fields.At(job, table, added), fields.At(job, table, max(added-1, 0))
		line.SetText(model.FieldMaterial, above.Exact(model.FieldMaterial))
		spellingsOf(job).giveThickness(line)
	})
}

// DeleteLines removes lines from a table.
func (w *Workspace) DeleteLines(table model.Table, rows []int) {
	w.editJob(func(job *model.Job) { fields.Delete(job, table, rows) })
}

// Tick sets or clears a field such as model.FieldExcluded on some lines.
func (w *Workspace) Tick(table model.Table, rows []int, field model.Field, ticked bool) {
	cells := make([]Cell, len(rows))
	for i, row := range rows {
		if cells[i] = (Cell{Row: row, Field: field}); ticked {
			cells[i].Text = "x"
		}
	}
	if len(cells) > 0 {
		w.SetCells(table, cells)
	}
}
