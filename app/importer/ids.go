package importer

import (
	"fmt"
	"strconv"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// findIDs takes the first column for the ids where no header names one, if its texts all differ.
func (r *run) findIDs(t *table) {
	if t.mapped[model.FieldID] != nil || len(t.rows) == 0 || t.open[model.FieldWidth] || t.open[model.FieldWeight] {
		return
	}
	for _, c := range t.columns {
		free := c.field == "" && (c == t.columns[0] || c.has(vocabulary.Article|vocabulary.Material)) || c.field == model.FieldMaterial && c.noted
		if free && !t.decided(model.FieldID) && !c.has(vocabulary.Customer) && t.distinct(c) {
			t.assign(c, model.FieldID)
			c.noted = false
			r.warnGuess(t, c)
			return
		}
	}
	r.warn(t.headerPlace(nil), model.Say("No column holds the ids, so each line is named after its row."))
}

func (t *table) distinct(c *column) bool {
	seen := make(map[string]bool, len(t.rows))
	for i := range t.rows {
		cell := c.at(&t.rows[i])
		if cell.Kind == sheet.Empty || cell.Kind == sheet.Date || seen[cell.Text] {
			return false
		}
		seen[cell.Text] = true
	}
	return true
}

// ids returns the lines' ids as displayed, with the missing ones made up and the repeated ones numbered.
func (r *run) ids(kind model.Table) []string {
	lines := r.origins[kind]
	ids, uses := make([]string, len(lines)), make(map[string]int, len(lines))
	var missing, repeated, shortened []*line
	for i, l := range lines {
		cell := l.cell(model.FieldID)
		ids[i] = r.display.Of(cell)
		switch {
		case cell.Kind == sheet.Uncalculated:
			l.unreadable(model.FieldID, model.FieldID)
			fallthrough
		case cell.Kind == sheet.Empty:
			if ids[i] = "row " + strconv.Itoa(l.row.Number); l.mapped[model.FieldID] != nil {
				missing = append(missing, l)
			}
		case cell.Kind == sheet.Text && value.ShortenedByExcel(cell.Text):
			shortened = append(shortened, l)
		}
		uses[ids[i]] = 0
	}
	var renamed []string
	for i, id := range ids {
		if uses[id]++; uses[id] == 1 || lines[i].cell(model.FieldID).Kind == sheet.Verbatim {
			continue
		}
		for taken := true; taken; {
			ids[i] = fmt.Sprintf("%s (%d)", id, uses[id])
			if _, taken = uses[ids[i]]; taken {
				uses[id]++
			}
		}
		uses[ids[i]] = 0
		repeated, renamed = append(repeated, lines[i]), append(renamed, ids[i])
	}
	r.warnOfLines(missing, model.Say("Lines with no id are named after their rows: {0}.", rowsOf(missing)))
	r.warnOfLines(repeated, model.Say("Repeated ids were numbered to keep them apart: {0}.", listed(renamed)))
	r.warnOfLines(shortened, model.Say("Excel has cut long ids down to forms such as 1.23E+11 in these rows: {0}. Export the list again as xlsx.", rowsOf(shortened)))
	return ids
}

func (r *run) warnOfLines(lines []*line, message model.Message) {
	if len(lines) > 0 {
		r.warn(lines[0].place(lines[0].mapped[model.FieldID], lines[0].row.Number), message)
	}
}

func rowsOf(lines []*line) model.Text {
	rows := make([]sheet.Row, len(lines))
	for i, l := range lines {
		rows[i] = *l.row
	}
	return rowList(rows)
}
