package roles

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Rule is the value of a rule, with its label. The field is empty for a label that is not known.
type Rule struct {
	Place  notice.Place
	Field  model.Field
	Label  string
	Phrase vocabulary.Phrase
	Cell   sheet.Cell
}

func ruleNamed(label string) (model.Field, vocabulary.Phrase) {
	phrase := vocabulary.Parse(label)
	if matches := meaning.ShopMatches(vocabulary.ParseShop(label), model.TableRules); len(matches) > 0 {
		return matches[0].Field, phrase
	}
	if matches := meaning.Matches(phrase, model.TableRules); len(matches) > 0 {
		return matches[0].Field, phrase
	}
	return "", phrase
}

// findRules reads a sheet that is named for the rules, or that states at least two and has no other use.
func findRules(file *tables.File, s *sheet.Sheet, found, groups []*tables.Table) (cells []Rule, isRules bool) {
	const mostRows = 500
	concepts := vocabulary.Parse(s.Name).Concepts
	named := concepts.Has(vocabulary.Rules) && meaning.TableNamed(s.Name) == ""
	listsLines := slices.ContainsFunc(found, func(t *tables.Table) bool {
		return t.HasWidths() && t.Naming(model.FieldWeight, model.FieldLength) != nil
	})
	if listsLines || concepts.Has(vocabulary.Old) || !named && (s.Hidden || len(s.Rows) > mostRows) {
		return nil, false
	}
	rows, known := s.Rows[:min(len(s.Rows), mostRows)], 0
	for i := 0; i < len(rows); i++ {
		found, across := rulesIn(rows[i:])
		for _, rule := range found {
			inGroups := slices.ContainsFunc(groups, func(t *tables.Table) bool { return rows[i].Number > t.HeaderRow && rule.Field == "" })
			if rule.Field != "" && (named || strings.ContainsAny(rule.Cell.Text, "0123456789")) {
				known++
			} else if !named || inGroups {
				continue
			}
			rule.Place.File, rule.Place.Sheet = file.Name, s.Name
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
func rulesIn(rows []sheet.Row) (cells []Rule, across bool) {
	row := rows[0]
	at := func(label string, cell sheet.Cell, row int) Rule {
		field, phrase := ruleNamed(label)
		return Rule{notice.Place{Cell: sheet.Reference(int(cell.Column), row)}, field, label, phrase, cell}
	}
	if len(rows) > 1 && !slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return survey.StartsWithDigit(cell.Text) }) {
		for _, label := range row.Cells {
			below := rows[1].At(int(label.Column))
			if field, _ := ruleNamed(below.Text); field != "" {
				cells = nil
				break
			}
			if rule := at(label.Text, below, rows[1].Number); rule.Field != "" && below.Kind != sheet.Empty {
				cells = append(cells, rule)
			}
		}
		if len(cells) > 1 || len(cells) == 1 && len(row.Cells) == 1 && len(rows[1].Cells) == 1 {
			return cells, true
		}
	}
	if label, text, found := strings.Cut(strings.NewReplacer("：", ":", " = ", ":").Replace(row.Cells[0].Text), ":"); found &&
		len(row.Cells) == 1 && text != "" {
		return []Rule{at(label, sheet.Cell{Text: sheet.Clean(text), Kind: sheet.Text, Column: row.Cells[0].Column}, row.Number)}, false
	}
	for i, label := range row.Cells[:len(row.Cells)-1] {
		rest := row.Cells[i+1:]
		rule := at(label.Text, rest[0], row.Number)
		if rule.Field == "" && (label.Kind != sheet.Text || !StatesAmount(rest[0])) {
			continue
		}
		return []Rule{rule.withNeighbours(rest, row.Number)}, false
	}
	return nil, false
}

// StatesAmount recognises the value of a rule whose label is not known, so that it is not passed over in silence.
func StatesAmount(cell sheet.Cell) bool {
	_, isTolerance := value.ParseTolerance(cell.Text)
	_, isBand := value.ParseBand(cell.Text)
	return survey.IsNumeric(cell) || cell.Kind == sheet.Text && (isTolerance || isBand)
}

// withNeighbours takes a unit from the cell before or after the value, and the end of a rest from the cell after it.
func (rule Rule) withNeighbours(cells []sheet.Cell, row int) Rule {
	dimensions := fields.Of(rule.Field).Dimensions
	for i, cell := range cells[:min(len(cells), 3)] {
		if cell.Kind != sheet.Text || value.Spelt(cell.Text, dimensions).Name == "" {
			continue
		}
		rule.Phrase = rule.Phrase.With(vocabulary.Parse(cell.Text))
		if cells = slices.Delete(slices.Clone(cells), i, i+1); len(cells) == 0 {
			cells = []sheet.Cell{{}}
		}
		rule.Cell, rule.Place.Cell = cells[0], sheet.Reference(int(cells[0].Column), row)
		break
	}
	// A remark two columns on is not the value of a rule that was left empty.
	if rule.Field != fields.JobName && rule.Cell.Kind == sheet.Text && strings.Count(rule.Cell.Text, " ") > 3 &&
		!survey.StartsWithDigit(rule.Cell.Text) && strings.HasSuffix(rule.Cell.Text, ".") {
		rule.Cell = sheet.Cell{}
	}
	if rule.Field == model.FieldRest && len(cells) > 1 && cells[0].Kind == sheet.Number && cells[1].Kind == sheet.Number {
		rule.Cell = sheet.Cell{Text: cells[0].Plain() + "-" + cells[1].Plain(), Kind: sheet.Text}
	}
	return rule
}
