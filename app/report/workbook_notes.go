package report

import (
	"slices"
	"strconv"
	"strings"

	"slitplan/app/report/internal/sheet"
	"slitplan/solver/model"
)

// maxNoteColumns keeps a sheet's size in step with the job's where every line names its notes differently.
const maxNoteColumns = 100

// noteColumns gives each name of a note a column, in the order in which the names first appear.
type noteColumns struct {
	names   []string
	dropped bool
}

func (p *workbook) findNotes() []model.Message {
	for i := range p.Job.Rolls {
		p.rollNotes.add(p.Job.Rolls[i].Notes)
	}
	for _, order := range p.Orders {
		p.orderNotes.add(order.Notes)
	}
	if p.rollNotes.dropped || p.orderNotes.dropped {
		return []model.Message{model.Say("The report carries only the first {0} further columns of the stock and of the orders. Remove the columns that you do not need.",
			model.Number(maxNoteColumns))}
	}
	return nil
}

func (n *noteColumns) add(notes []model.Note) {
	for _, note := range notes {
		switch {
		case slices.Contains(n.names, note.Name):
		case len(n.names) < maxNoteColumns:
			n.names = append(n.names, note.Name)
		default:
			n.dropped = true
		}
	}
}

// columns appends the notes' columns. It numbers a header that is taken, because a pivot table needs each only once.
func (n *noteColumns) columns(columns []sheet.Column) []sheet.Column {
	for _, name := range n.names {
		header := name
		taken := func(column sheet.Column) bool { return strings.EqualFold(column.Header, header) }
		for i := 2; header == "" || slices.ContainsFunc(columns, taken); i++ {
			header = name + " (" + strconv.Itoa(i) + ")"
		}
		columns = append(columns, sheet.Column{Header: header, Format: sheet.Format{General: true}, Optional: true})
	}
	return columns
}

// cells appends a cell for each of the notes' columns.
func (n *noteColumns) cells(cells []sheet.Cell, notes []model.Note) []sheet.Cell {
	own, texts := make([]sheet.Cell, len(n.names)), make([]string, len(n.names))
	for _, note := range notes {
		switch i := slices.Index(n.names, note.Name); {
		case i < 0 || note.Value == "":
		case texts[i] == "":
			own[i], texts[i] = noteCell(note), note.Value
		default:
			texts[i] = join(texts[i], note.Value)
			own[i] = sheet.Text(texts[i])
		}
	}
	return append(cells, own...)
}

func noteCell(note model.Note) sheet.Cell {
	const mostDigits = 15 // that Excel keeps
	if number, isNumber := note.Number(); isNumber && len(strings.Replace(strings.TrimLeft(note.Value, "-0"), ".", "", 1)) <= mostDigits {
		return sheet.Verbatim(number)
	}
	if moment, isDate := note.Time(); isDate {
		return sheet.Date(moment)
	}
	return sheet.Text(note.Value)
}
