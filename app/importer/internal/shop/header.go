package shop

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// isValue recognises a number or a band, and the names in a workbook of our own.
func isValue(cell sheet.Cell) bool {
	if cell.Kind == sheet.Verbatim || survey.IsNumeric(cell) {
		return true
	}
	_, isBand := value.ParseBand(cell.Text)
	return isBand
}

// allAlike recognises a title that is merged over several columns.
func allAlike(row sheet.Row) bool {
	return !slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Text != row.Cells[0].Text })
}

// qualifies reports whether a row holds units or the lower halves of headers, such as "min" and "max".
func qualifies(row sheet.Row) bool {
	return !slices.ContainsFunc(row.Cells, isValue) && slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool {
		phrase := v.ParseShop(cell.Text)
		return phrase.Unknown == 0 && (len(phrase.Units) > 0 || phrase.Concepts.Has(v.Min|v.Max))
	})
}

// table joins the rows of a header, gives the columns their fields, and takes the rows up to the next header.
func (f finder) table(kind model.Table, header, below []sheet.Row) *columns.Table {
	last := header[len(header)-1]
	plain := &tables.Table{File: f.file, Sheet: f.sheet, HeaderRow: last.Number, Label: cmp.Or(f.sheet.Name, f.file.Name)}
	t := &columns.Table{Table: plain, Kind: kind}
	var group sheet.Cell
	for index := range int(max(last.Cells[len(last.Cells)-1].Column, header[0].Cells[len(header[0].Cells)-1].Column)) + 1 {
		upper, lower := header[0].At(index), last.At(index)
		if upper.Kind != sheet.Empty || !v.ParseShop(lower.Text).Concepts.Has(v.Min|v.Max) && !v.UpTo.Is(lower.Text) {
			group = upper
		}
		if text := strings.Join(slices.Compact([]string{group.Plain(), lower.Plain()}), " "); strings.TrimSpace(text) != "" {
			plain.Columns = append(plain.Columns, &tables.Column{Index: index, Header: strings.TrimSpace(text), Phrase: v.Parse(text)})
			t.Columns = append(t.Columns, &columns.Column{Column: plain.Columns[len(plain.Columns)-1]})
		}
	}
	t.Rows = below[:f.length(kind, last, below)]
	f.assign(t)
	return t
}

// length counts a table's rows. They end where another header follows, or a title before it.
func (f finder) length(kind model.Table, header sheet.Row, rows []sheet.Row) int {
	above := header.Number
	for i, row := range rows {
		isHeader := len(row.Cells) > 1 && !allAlike(row) && !slices.ContainsFunc(row.Cells, isValue) &&
			(kind == model.TableMachines || row.Number > above+1) && slices.ContainsFunc(row.Cells, isHeading)
		if isHeader && i > 0 && len(rows[i-1].Cells) == 1 && !isValue(rows[i-1].Cells[0]) {
			return i - 1
		} else if isHeader {
			return i
		}
		if len(row.Cells) > 1 {
			above = row.Number
		}
	}
	return len(rows)
}

func isHeading(cell sheet.Cell) bool {
	phrase := v.ParseShop(cell.Text)
	return phrase.Unknown == 0 && phrase.Concepts.Has(v.Width|v.Weight|v.Thickness|v.Grade|v.Material|v.Trim|v.Strips|v.Knives|v.Rules)
}

var signWords = strings.NewReplacer("≤", " max ", "<=", " max ", "≥", " min ", ">=", " min ", ">", " above ")

// assign gives each column the field that the planner chose for it, or else the first free one that its header names.
func (f finder) assign(t *columns.Table) {
	decided := map[model.Field]bool{}
	for _, s := range f.flags.Only(t.Kind, setting.Map) {
		_, field, key := setting.Parts(s)
		if c := columnOf(t, field); c != nil {
			c.Field = ""
		}
		if decided[field] = true; key != "" && t.LookUp(key) != nil {
			t.LookUp(key).Field, t.LookUp(key).Chosen = field, true
		}
	}
	for _, c := range t.Columns {
		words := strings.Fields(signWords.Replace(c.Header))
		if len(words) > 1 && c.Has(v.Thickness|v.Width) {
			if i := slices.IndexFunc(words[1:], v.UpTo.Is); i >= 0 && !strings.EqualFold(words[i], "up") {
				words[i+1] = "max"
			}
		}
		header := v.ParseShop(strings.Join(words, " "))
		for _, match := range meaning.ShopMatches(header, t.Kind) {
			if c.Field == "" && !decided[match.Field] && (match.Holds != meaning.Numbers || t.Survey(c).Numeric()) {
				c.Field, decided[match.Field] = match.Field, true
			}
		}
	}
}

func columnOf(t *columns.Table, wanted ...model.Field) *columns.Column {
	if i := slices.IndexFunc(t.Columns, func(c *columns.Column) bool { return slices.Contains(wanted, c.Field) }); i >= 0 {
		return t.Columns[i]
	}
	return nil
}
