package columns

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/rows"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// The keys of what a line is known by apart from its own cells.
const (
	HeadingKey = "(heading)"
	TitleKey   = "(title)"
	RemarkKey  = "(remark)"
	SheetKey   = "(sheet)"
)

// addContext makes columns of the headings, the remarks, the titles and the sheet's name.
func (t *Table) addContext(headings []rows.Heading, remarks map[int]string) {
	add := func(key string, text func(*sheet.Row) string) {
		t.Context = append(t.Context, &Column{Column: tables.NewColumn(key, t.Columns[0].Index, func(row *sheet.Row) sheet.Cell {
			if text := text(row); text != "" {
				return sheet.Cell{Text: text, Kind: sheet.Text}
			}
			return sheet.Cell{}
		})})
	}
	if len(headings) > 0 {
		add(HeadingKey, func(row *sheet.Row) string {
			i, _ := slices.BinarySearchFunc(headings, row.Number, func(h rows.Heading, number int) int { return h.Row - number })
			if i == 0 {
				return ""
			}
			return headings[i-1].Text
		})
	}
	if len(remarks) > 0 {
		add(RemarkKey, func(row *sheet.Row) string { return remarks[row.Number] })
	}
	var titles []string
	for _, row := range t.Titles[max(len(t.Titles)-5, 0):] {
		for _, cell := range row.Cells {
			if cell.Kind != sheet.Date {
				titles = append(titles, cell.Plain())
			}
		}
	}
	if title := strings.Join(titles, " "); title != "" && (!t.Paged || len(headings) == 0) {
		add(TitleKey, func(*sheet.Row) string { return title })
	}
	if t.Sheet.Name != "" {
		add(SheetKey, func(*sheet.Row) string { return t.Sheet.Name })
	}
}

// IsContext reports whether a column stands for the headings, the titles or the sheet's name.
func (t *Table) IsContext(c *Column) bool { return slices.Contains(t.Context, c) }

// Describe names a column for a message.
func (t *Table) Describe(c *Column) model.Message {
	switch {
	case !t.IsContext(c):
		return model.Say("column \"{0}\"", c.Name())
	case c.Header == HeadingKey:
		return model.Say("the headings")
	case c.Header == RemarkKey:
		return model.Say("a remark")
	case c.Header == TitleKey:
		return model.Say("the title")
	}
	return model.Say("the sheet's name")
}

// Properties returns the columns that the planner has made a part of the material, and whether all others are ruled out.
func (t *Table) Properties() (chosen []*Column, only bool) {
	for _, s := range t.settings.Only(t.Kind, setting.Map) {
		if _, field, key := setting.Parts(s); field == fields.Property && key == "" {
			chosen, only = nil, true
		} else if c := t.LookUp(key); field == fields.Property && c != nil && !slices.Contains(chosen, c) {
			chosen = append(chosen, c)
		}
	}
	return chosen, only
}
