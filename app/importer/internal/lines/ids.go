package lines

import (
	"fmt"
	"strconv"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// ids returns the lines' ids as displayed, with the missing ones made up and the repeated ones numbered.
func (r *reader) ids(kind model.Table) []string {
	lines := r.origins[kind]
	ids, uses := make([]string, len(lines)), make(map[string]int, len(lines))
	var missing, repeated, shortened []*line
	for i, l := range lines {
		cell := l.Cell(model.FieldID)
		ids[i] = r.display.Of(cell)
		switch {
		case cell.IsError() && !l.File.Exported():
			l.broken(model.FieldID, model.FieldID)
			fallthrough
		case cell.Kind == sheet.Empty:
			if ids[i] = "row " + strconv.Itoa(l.Number); l.Of(model.FieldID) != nil {
				missing = append(missing, l)
			}
		case cell.Kind == sheet.Text && value.ShortenedByExcel(cell.Text):
			shortened = append(shortened, l)
		}
		uses[ids[i]] = 0
	}
	var renamed []string
	for i, id := range ids {
		if uses[id]++; uses[id] == 1 || lines[i].Cell(model.FieldID).Kind == sheet.Verbatim {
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
	r.warnOfLines(repeated, model.Say("Repeated ids were numbered to keep them apart: {0}.", notice.Listed(renamed)))
	r.warnOfLines(shortened, model.Say("Excel has cut long ids down to forms such as 1.23E+11 in these rows: {0}. Export the list again as xlsx.", rowsOf(shortened)))
	return ids
}

func (r *reader) warnOfLines(lines []*line, message model.Message) {
	if len(lines) > 0 {
		r.log.Warn(lines[0].Place(lines[0].Of(model.FieldID), lines[0].Number), message)
	}
}

func rowsOf(lines []*line) model.Text {
	rows := make([]sheet.Row, len(lines))
	for i, l := range lines {
		rows[i] = *l.Row.Row
	}
	return notice.RowList(rows)
}
