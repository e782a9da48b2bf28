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
	e := newExport(job, locale.Locale{})
	pages := []page{e.table(model.TableStock), e.table(model.TableOrders)}
	pages = append(pages, e.filledTables(model.TableGroups, model.TableMachines, model.TableSubstitutes)...)
	if job.NeededFormat() == model.Format {
		e.unoffered = shopRules
	}
	return write(w, append(pages, e.rules()))
}

// export lays a job out as sheets. A text that the import would tidy or interpret is written as a verbatim cell.
type export struct {
	job    *model.Job
	locale locale.Locale
	// spellings holds the ways in which each material and each group is written, by their keys.
	spellings map[model.Field]map[string]map[string]bool
	groups    map[string]bool
	// unoffered holds the rules that get no empty row to fill in.
	unoffered []model.Field
}

// The first release refuses a Rules sheet that names these, even without a value.
var shopRules = []model.Field{model.FieldMaxRuns, model.FieldMinRun, model.FieldMinRewind, model.FieldMaxParts}

func newExport(job *model.Job, l locale.Locale) *export {
	e := &export{job: job, locale: l, groups: map[string]bool{}}
	e.spellings = map[model.Field]map[string]map[string]bool{model.FieldMaterial: {}, model.FieldGroup: {}}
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

// rules lists the cutting rules for the planner to fill in, and the job's other settings where it has them.
func (e *export) rules() page {
	header := textCells(e.locale.T("Rule"), e.locale.T("Value"))
	rules := page{Name: e.locale.Text(fields.TableName(model.TableRules)), Rows: [][]sheet.Cell{header}}
	for _, field := range neededFirst(fields.Kept(model.TableRules)) {
		toFillIn := fields.Of(field).Use != fields.Usual && !slices.Contains(e.unoffered, field)
		if cell := e.cell(model.TableRules, 0, field); cell.Kind != sheet.Empty || toFillIn {
			rules.Rows = append(rules.Rows, []sheet.Cell{textCell(fields.Title(field, e.locale)), cell})
		}
	}
	return rules
}

func neededFirst(all []model.Field) []model.Field {
	needed := func(field model.Field) bool { return fields.Of(field).Use == fields.Needed }
	others := slices.DeleteFunc(slices.Clone(all), needed)
	return append(slices.DeleteFunc(all, func(field model.Field) bool { return !needed(field) }), others...)
}

// columns leaves out the fields that no line uses.
func (e *export) columns(table model.Table) []model.Field {
	return slices.DeleteFunc(neededFirst(fields.Columns(e.job, table)), func(field model.Field) bool {
		needed := fields.Of(field).Use == fields.Needed || field == model.FieldMaterial && e.hasMaterials() ||
			table == model.TableMachines && fields.UseIn(table, field) == fields.Usual
		return !needed && !fields.InUse(e.job, table, field)
	})
}

func (e *export) filledTables(tables ...model.Table) (pages []page) {
	for _, table := range tables {
		if fields.Count(e.job, table) > 0 {
			pages = append(pages, e.table(table))
		}
	}
	return pages
}

func (e *export) table(table model.Table) page {
	columns, notes := e.columns(table), make([][]model.Note, fields.Count(e.job, table))
	for row := range notes {
		if line := fields.At(e.job, table, row); line.Notes != nil {
			notes[row] = *line.Notes
		}
	}
	var header []sheet.Cell
	for _, field := range columns {
		if field == model.FieldThickness {
			field = fields.UnmatchedThickness // the material has its whole name already
		}
		header = append(header, textCell(fields.Heading(table, fields.Shown(e.job, field), e.locale)))
	}
	names := noteColumns(notes)
	for _, name := range names {
		header = append(header, guarded(name, true)) // whatever it is called and holds, a note stays a note
	}
	p := page{Name: e.locale.Text(fields.TableName(table)), Filter: true, Rows: [][]sheet.Cell{header}}
	for row := range notes {
		cells := make([]sheet.Cell, len(header))
		for i, field := range columns {
			cells[i] = e.cell(table, row, field)
		}
		at := 0
		for _, note := range notes[row] {
			at += slices.Index(names[at:], note.Name) + 1
			cells[len(columns)+at-1] = noteCell(note)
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
	case kind == fields.Text && (table == model.TableMachines || table == model.TableSubstitutes):
		return guarded(line.Exact(field), true)
	case kind == fields.Text:
		return e.text(field, line.Exact(field))
	case kind == fields.Date && line.Exact(field) != "":
		return dateCell(line.Exact(field))
	case kind == fields.Names && line.Exact(field) != "":
		return guarded(line.Exact(field), true) // the names are those of the job, and need no matching
	case kind == fields.Ranges && e.locale.Units == locale.Imperial:
		return textCell(line.Text(field, e.locale))
	case kind != fields.Number:
		return textCell(line.Exact(field))
	}
	_, excluded := line.Number(model.FieldExcluded)
	if number, stated := line.LocalNumber(field, e.locale); stated || excluded && fields.Of(field).Use == fields.Needed {
		return fields.NumberCell(number)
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
		return guarded(text, special || len(e.spellings[field][value.SpellingKey(text)]) > 1 ||
			field == model.FieldGroup && !e.groups[text])
	}
	return guarded(text, fields.IsBlank(textCell(text)) || field == fields.JobName && vocabulary.Parse(text).Known > 0)
}

func endsTable(text string) bool {
	return vocabulary.Totals.Within(text) || vocabulary.Footers.Starts(text)
}
