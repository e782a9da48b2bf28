package importer

import (
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// ruleCell is the value of a rule, with its label. The field is empty for a label that is not known.
type ruleCell struct {
	place  Place
	field  model.Field
	label  string
	phrase vocabulary.Phrase
	cell   sheet.Cell
}

func ruleNamed(label string) (model.Field, vocabulary.Phrase) {
	phrase := vocabulary.Parse(label)
	for i := range ruleMeanings {
		if ruleMeanings[i].match(phrase, model.TableRules) > 0 {
			return ruleMeanings[i].field, phrase
		}
	}
	return "", phrase
}

// findRules reads a sheet that is named for the rules, or that states at least two and has no other use.
func findRules(source *Source, s *sheet.Sheet, tables, groups []*table) (cells []ruleCell, isRules bool) {
	const mostRows = 500
	concepts := vocabulary.Parse(s.Name).Concepts
	named := concepts.Has(vocabulary.Rules) && kindNamed(s.Name) == ""
	listsLines := slices.ContainsFunc(tables, func(t *table) bool { return t.hasWidths() && t.naming(model.FieldWeight, model.FieldLength) != nil })
	if listsLines || concepts.Has(vocabulary.Old) || !named && (s.Hidden || len(s.Rows) > mostRows) {
		return nil, false
	}
	rows, known := s.Rows[:min(len(s.Rows), mostRows)], 0
	for i := 0; i < len(rows); i++ {
		found, across := rulesIn(rows[i:])
		for _, rule := range found {
			inGroups := slices.ContainsFunc(groups, func(t *table) bool { return rows[i].Number > t.headerRow && rule.field == "" })
			if rule.field != "" && (named || strings.ContainsAny(rule.cell.Text, "0123456789")) {
				known++
			} else if !named || inGroups {
				continue
			}
			rule.place.File, rule.place.Sheet = source.name, s.Name
			cells = append(cells, rule)
		}
		if across {
			i++
		}
	}
	if !named && known < 2 {
		return nil, false
	}
	return cells, true
}

// rulesIn reads the first row: labels over their values, a label before its value, or "label: value" in one cell.
func rulesIn(rows []sheet.Row) (cells []ruleCell, across bool) {
	row := rows[0]
	at := func(label string, cell sheet.Cell, row int) ruleCell {
		field, phrase := ruleNamed(label)
		return ruleCell{Place{Cell: sheet.Reference(int(cell.Column), row)}, field, label, phrase, cell}
	}
	if len(rows) > 1 && !slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return startsWithDigit(cell.Text) }) {
		for _, label := range row.Cells {
			below := rows[1].At(int(label.Column))
			if field, _ := ruleNamed(below.Text); field != "" {
				cells = nil
				break
			}
			if rule := at(label.Text, below, rows[1].Number); rule.field != "" && below.Kind != sheet.Empty {
				cells = append(cells, rule)
			}
		}
		if len(cells) > 1 || len(cells) == 1 && len(row.Cells) == 1 && len(rows[1].Cells) == 1 {
			return cells, true
		}
	}
	if label, text, found := strings.Cut(strings.NewReplacer("：", ":", " = ", ":").Replace(row.Cells[0].Text), ":"); found && len(row.Cells) == 1 && text != "" {
		return []ruleCell{at(label, sheet.Cell{Text: sheet.Clean(text), Kind: sheet.Text, Column: row.Cells[0].Column}, row.Number)}, false
	}
	for i, label := range row.Cells[:len(row.Cells)-1] {
		rest := row.Cells[i+1:]
		rule := at(label.Text, rest[0], row.Number)
		if rule.field == "" && (label.Kind != sheet.Text || !isNumeric(rest[0])) {
			continue
		}
		return []ruleCell{rule.withNeighbours(rest, row.Number)}, false
	}
	return nil, false
}

// withNeighbours takes a unit from the cell before or after the value, and the end of a rest from the cell after it.
func (rule ruleCell) withNeighbours(cells []sheet.Cell, row int) ruleCell {
	dimensions := fields.Of(rule.field).Dimensions
	for i, cell := range cells[:min(len(cells), 3)] {
		if cell.Kind != sheet.Text || value.Spelt(cell.Text, dimensions).Name == "" {
			continue
		}
		rule.phrase = rule.phrase.With(vocabulary.Parse(cell.Text))
		if cells = slices.Delete(slices.Clone(cells), i, i+1); len(cells) == 0 {
			cells = []sheet.Cell{{}}
		}
		rule.cell, rule.place.Cell = cells[0], sheet.Reference(int(cells[0].Column), row)
		break
	}
	// A remark two columns on is not the value of a rule that was left empty.
	if rule.field != fields.JobName && rule.cell.Kind == sheet.Text && strings.Count(rule.cell.Text, " ") > 3 && !startsWithDigit(rule.cell.Text) && strings.HasSuffix(rule.cell.Text, ".") {
		rule.cell = sheet.Cell{}
	}
	if rule.field == model.FieldRest && len(cells) > 1 && cells[0].Kind == sheet.Number && cells[1].Kind == sheet.Number {
		rule.cell = sheet.Cell{Text: cells[0].Plain() + "-" + cells[1].Plain(), Kind: sheet.Text}
	}
	return rule
}
