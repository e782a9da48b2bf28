package importer

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

var (
	writtenRoll = slices.Concat([]model.Field{model.FieldID, model.FieldWidth, model.FieldWeight, model.FieldCount, model.FieldMaterial,
		model.FieldLoss, model.FieldLength, model.FieldPrice, model.FieldLocation, model.FieldUseFirst, model.FieldExcluded}, ruleFields)
	writtenOrder = []model.Field{model.FieldID, model.FieldWidth, model.FieldWeight, model.FieldMaxWeight, model.FieldMaterial,
		model.FieldGroup, model.FieldPriority, model.FieldMaxCoil, model.FieldExcluded}
)

// WriteWorkbook writes a job as a workbook that imports again to the same job, but for its locks.
func WriteWorkbook(w io.Writer, job *model.Job) error {
	return sheet.Write(w, newExport(job).pages())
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
		key := spellingKey(text)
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

// record is a roll or an order as the export sees it.
type record struct {
	slotOf   func(model.Field) slot
	unread   map[model.Field]string
	notes    []model.Note
	excluded bool
}

func (e *export) pages() []sheet.Page {
	rolls, orders := make([]record, len(e.job.Rolls)), make([]record, len(e.job.Orders))
	for i := range rolls {
		roll := &e.job.Rolls[i]
		rolls[i] = record{func(field model.Field) slot { return rollSlot(roll, field) }, roll.Unread, roll.Notes, roll.Excluded}
	}
	for i := range orders {
		order := &e.job.Orders[i]
		orders[i] = record{func(field model.Field) slot { return orderSlot(order, field) }, order.Unread, order.Notes, order.Excluded}
	}
	pages := []sheet.Page{e.table(model.TableStock, writtenRoll, rolls), e.table(model.TableOrders, writtenOrder, orders)}
	if len(e.job.Groups) > 0 {
		page := sheet.Page{Name: "Groups", Rows: [][]sheet.Cell{headerRow(model.TableGroups, []model.Field{model.FieldID, model.FieldMaxLoss}, locale.Locale{})}}
		for _, group := range e.job.Groups {
			page.Rows = append(page.Rows, []sheet.Cell{e.text(model.FieldGroup, group.ID), numberCell(group.MaxLossWKg)})
		}
		pages = append(pages, page)
	}
	rules := sheet.Page{Name: "Rules", Rows: [][]sheet.Cell{textCells("Rule", "Value"), {textCell(FieldName(fieldName).String()), e.text(fieldName, e.job.Name)}}}
	for _, field := range ruleFields {
		stated := record{slotOf: func(field model.Field) slot { return ruleSlot(&e.job.Rules, field) }}
		rules.Rows = append(rules.Rows, []sheet.Cell{textCell(heading(model.TableRules, field, locale.Locale{})), e.cell(stated, field)})
	}
	return append(pages, rules)
}

// table leaves out the columns that no line uses.
func (e *export) table(kind model.Table, fields []model.Field, records []record) sheet.Page {
	fields = slices.DeleteFunc(slices.Clone(fields), func(field model.Field) bool {
		needed := slices.Contains(writtenOrder[:3], field) || field == model.FieldMaterial && e.hasMaterials()
		return !needed && !slices.ContainsFunc(records, func(r record) bool { return e.cell(r, field).Kind != sheet.Empty })
	})
	names := noteColumns(records)
	header := headerRow(kind, fields, locale.Locale{})
	for _, name := range names {
		header = append(header, guarded(name, name == "" || vocabulary.Parse(name).Known > 0 && isClaimed(name) || isNumeric(textCell(name))))
	}
	page := sheet.Page{Name: tableName(kind).String(), Filter: true, Rows: [][]sheet.Cell{header}}
	for _, r := range records {
		row := make([]sheet.Cell, len(header))
		for i, field := range fields {
			row[i] = e.cell(r, field)
		}
		at := 0
		for _, note := range r.notes {
			at += slices.Index(names[at:], note.Name) + 1
			row[len(fields)+at-1] = guarded(note.Value, note.Value == "")
		}
		page.Rows = append(page.Rows, row)
	}
	return page
}

// isClaimed reports whether the import could take a note's header for a field.
func isClaimed(name string) bool {
	phrase := vocabulary.Parse(name)
	return len(fieldsNamed(phrase)) > 0 || phrase.Concepts.Has(vocabulary.Unit|vocabulary.Quantity) || phrase.Concepts == 0 && phrase.Unknown == 0
}

// noteColumns returns a list of names in which each line's notes appear in their order.
func noteColumns(records []record) []string {
	var names []string
	for _, r := range slices.SortedStableFunc(slices.Values(records), func(a, b record) int { return len(b.notes) - len(a.notes) }) {
		at := 0
		for _, note := range r.notes {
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

func (e *export) cell(r record, field model.Field) sheet.Cell {
	if text, ok := r.unread[field]; ok {
		return guarded(text, true)
	}
	switch s := r.slotOf(field); {
	case s.text != nil:
		return e.text(field, *s.text)
	case s.flag != nil && *s.flag:
		return textCell("x")
	case s.number != nil && (*s.number != 0 || field == model.FieldWeight && r.excluded):
		return numberCell(*s.number)
	case s.whole != nil && *s.whole != 0:
		return numberCell(float64(*s.whole))
	case s.optWhole != nil && *s.optWhole != nil:
		return numberCell(float64(**s.optWhole))
	case s.width != nil:
		return numberCell(s.width.Mm())
	case s.optWidth != nil && *s.optWidth != nil:
		return numberCell((*s.optWidth).Mm())
	case s.rests != nil && len(*s.rests) > 0:
		return textCell(restsText(*s.rests, unambiguous))
	}
	return sheet.Cell{}
}

// unambiguous writes 1.125 mm as 1.1250, which no one takes for a thousand.
func unambiguous(width model.Width) string {
	text := strconv.FormatFloat(width.Mm(), 'f', -1, 64)
	if _, decimals, _ := strings.Cut(text, "."); len(decimals) == 3 {
		return text + "0"
	}
	return text
}

func (e *export) text(field model.Field, text string) sheet.Cell {
	switch {
	case field == model.FieldID:
		return guarded(text, text == "" || vocabulary.Totals.Within(text) || vocabulary.Footers.Starts(text) || shortenedByExcel.MatchString(text))
	case text == "":
		return guarded(text, field == model.FieldMaterial && e.hasMaterials())
	case e.spellings[field] != nil:
		special := isBlank(textCell(text)) || vocabulary.Ditto.Is(text) || strings.HasPrefix(text, "#") || vocabulary.Totals.Within(text) || vocabulary.Footers.Starts(text)
		return guarded(text, special || len(e.spellings[field][spellingKey(text)]) > 1 || field == model.FieldGroup && !e.groups[text])
	}
	return guarded(text, isBlank(textCell(text)) || field == fieldName && vocabulary.Parse(text).Known > 0)
}

// guarded returns a text cell, which is verbatim if it must be or if its spaces would be tidied.
func guarded(text string, verbatim bool) sheet.Cell {
	if verbatim || sheet.Clean(text) != text {
		return sheet.Cell{Text: text, Kind: sheet.Verbatim}
	}
	return textCell(text)
}

func textCell(text string) sheet.Cell {
	if text == "" {
		return sheet.Cell{}
	}
	return sheet.Cell{Text: text, Kind: sheet.Text}
}

func textCells(texts ...string) []sheet.Cell {
	cells := make([]sheet.Cell, len(texts))
	for i, text := range texts {
		cells[i] = textCell(text)
	}
	return cells
}

func numberCell(number float64) sheet.Cell {
	return sheet.Cell{Text: strconv.FormatFloat(number, 'f', -1, 64), Kind: sheet.Number}
}

func headerRow(kind model.Table, fields []model.Field, l locale.Locale) []sheet.Cell {
	cells := make([]sheet.Cell, len(fields))
	for i, field := range fields {
		cells[i] = textCell(heading(kind, field, l))
	}
	return cells
}

// heading is a field's name with its unit, which the import knows in each of the program's languages.
func heading(kind model.Table, field model.Field, l locale.Locale) string {
	unit := localMeter(field, l).unit.Name
	switch {
	case field == model.FieldID && kind == model.TableStock:
		return l.T("Roll")
	case field == model.FieldID && kind == model.TableOrders:
		return l.T("Order")
	case field == model.FieldID:
		return l.Text(FieldName(model.FieldGroup))
	case field == model.FieldPrice:
		return l.T("Price per {0}", model.Text(unit))
	case unit != "":
		return l.Text(FieldName(field)) + " (" + unit + ")"
	}
	return l.Text(FieldName(field))
}
