// Package jobbook writes a job, and the template for one, as a workbook that the import reads.
package jobbook

import (
	"io"
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Write writes a job as a workbook that imports again to the same job, but for its locks.
func Write(w io.Writer, job *model.Job) error {
	e := newExport(job)
	pages := []page{e.table(model.TableStock), e.table(model.TableOrders)}
	if len(job.Groups) > 0 {
		pages = append(pages, e.table(model.TableGroups))
	}
	return write(w, append(pages, e.rules()))
}

// export lays a job out as sheets. A text that the import would tidy or interpret is written as a verbatim cell.
type export struct {
	job *model.Job
	// spellings holds the ways in which each material and each group is written, by their keys.
	spellings map[model.Field]map[string]map[string]bool
	groups    map[string]bool
}

func newExport(job *model.Job) *export {
	e := &export{job, map[model.Field]map[string]map[string]bool{model.FieldMaterial: {}, model.FieldGroup: {}}, map[string]bool{}}
	seen := map[[2]string]bool{}
	add := func(field model.Field, text string) {
		if seen[[2]string{string(field), text}] {
			return
		}
		seen[[2]string{string(field), text}] = true
		key := value.SpellingKey(text)
		if e.spellings[field][key] == nil {
			e.spellings[field][key] = map[string]bool{}
		}
		e.spellings[field][key][text] = true
	}
	for i := range job.Rolls {
		add(model.FieldMaterial, job.Rolls[i].Material)
	}
	for i := range job.Orders {
		add(model.FieldMaterial, job.Orders[i].Material)
		add(model.FieldGroup, job.Orders[i].Group)
	}
	for _, group := range job.Groups {
		add(model.FieldGroup, group.ID)
		e.groups[group.ID] = true
	}
	return e
}

func (e *export) rules() page {
	name := []sheet.Cell{textCell(fields.Name(fields.JobName).String()), e.text(fields.JobName, e.job.Name)}
	rules := page{Name: fields.TableName(model.TableRules).String(), Rows: [][]sheet.Cell{textCells("Rule", "Value"), name}}
	for _, field := range fields.Kept(model.TableRules) {
		rules.Rows = append(rules.Rows, []sheet.Cell{textCell(fields.Title(field, locale.Locale{})), e.cell(model.TableRules, 0, field)})
	}
	return rules
}

// columns puts the needed fields first, and leaves out those that no line uses.
func (e *export) columns(table model.Table) []model.Field {
	var needed, used []model.Field
	for _, field := range fields.Kept(table) {
		if fields.Of(field).Use == fields.Needed {
			needed = append(needed, field)
		} else if field == model.FieldMaterial && e.hasMaterials() || e.uses(table, field) {
			used = append(used, field)
		}
	}
	return append(needed, used...)
}

func (e *export) uses(table model.Table, field model.Field) bool {
	for row := range fields.Count(e.job, table) {
		if e.cell(table, row, field).Kind != sheet.Empty {
			return true
		}
	}
	return false
}

func (e *export) table(table model.Table) page {
	columns, notes := e.columns(table), make([][]model.Note, fields.Count(e.job, table))
	for row := range notes {
		if line := fields.At(e.job, table, row); line.Notes != nil {
			notes[row] = *line.Notes
		}
	}
	header, names := headerRow(table, columns, locale.Locale{}), noteColumns(notes)
	for _, name := range names {
		header = append(header, guarded(name, true)) // whatever it is called and holds, a note stays a note
	}
	p := page{Name: fields.TableName(table).String(), Filter: true, Rows: [][]sheet.Cell{header}}
	for row := range notes {
		cells := make([]sheet.Cell, len(header))
		for i, field := range columns {
			cells[i] = e.cell(table, row, field)
		}
		at := 0
		for _, note := range notes[row] {
			at += slices.Index(names[at:], note.Name) + 1
			cells[len(columns)+at-1] = guarded(note.Value, note.Value == "")
		}
		p.Rows = append(p.Rows, cells)
	}
	return p
}

// noteColumns returns a list of names in which each line's notes appear in their order.
func noteColumns(lines [][]model.Note) []string {
	var names []string
	for _, notes := range slices.SortedStableFunc(slices.Values(lines), func(a, b []model.Note) int { return len(b) - len(a) }) {
		at := 0
		for _, note := range notes {
			next := slices.Index(names[at:], note.Name)
			if next < 0 {
				names, next = slices.Insert(names, at, note.Name), 0
			}
			at += next + 1
		}
	}
	return names
}

func (e *export) hasMaterials() bool {
	materials := e.spellings[model.FieldMaterial]
	return len(materials) > 1 || len(materials) == 1 && (len(materials[""]) > 1 || !materials[""][""])
}

func (e *export) cell(table model.Table, row int, field model.Field) sheet.Cell {
	line := fields.At(e.job, table, row)
	if text, unread := line.UnreadText(field); unread {
		return guarded(text, true)
	}
	switch kind := line.Kind(field); {
	case table == model.TableGroups && field == model.FieldID:
		return e.text(model.FieldGroup, line.Exact(field))
	case kind == fields.Text:
		return e.text(field, line.Exact(field))
	case kind != fields.Number:
		return textCell(line.Exact(field))
	}
	_, excluded := line.Number(model.FieldExcluded)
	if number, stated := line.Number(field); stated || excluded && fields.Of(field).Use == fields.Needed {
		return numberCell(number)
	}
	return sheet.Cell{}
}

func (e *export) text(field model.Field, text string) sheet.Cell {
	switch {
	case field == model.FieldID:
		return guarded(text, text == "" || endsTable(text) || value.ShortenedByExcel(text))
	case text == "":
		return guarded(text, field == model.FieldMaterial && e.hasMaterials())
	case e.spellings[field] != nil:
		special := fields.IsBlank(textCell(text)) || vocabulary.Ditto.Is(text) || strings.HasPrefix(text, "#") || endsTable(text)
		return guarded(text, special || len(e.spellings[field][value.SpellingKey(text)]) > 1 || field == model.FieldGroup && !e.groups[text])
	}
	return guarded(text, fields.IsBlank(textCell(text)) || field == fields.JobName && vocabulary.Parse(text).Known > 0)
}

func endsTable(text string) bool {
	return vocabulary.Totals.Within(text) || vocabulary.Footers.Starts(text)
}
