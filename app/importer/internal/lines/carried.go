package lines

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// load measures cells that go into a job.
type load struct{ cells, bytes int }

// Within these limits a job can be solved, printed, saved and opened again in 1 GB of memory.
var mostNotes = map[model.Table]load{model.TableStock: {1_000_000, 30 << 20}, model.TableOrders: {250_000, 8 << 20}}

const mostFieldBytes = 30 << 20

// carried is a column of notes, in all the sheets of a table.
type carried struct {
	load
	name    string
	known   bool
	columns []*columns.Column
}

// limitNotes drops whole columns from the notes of a table that has too many. Those with a known header are kept first,
// and then those to the left.
func limitNotes(tables []*columns.Table, most load, log *notice.Log) {
	var dropped []string
	left := most
	for _, notes := range carriedBy(tables) {
		if notes.cells <= left.cells && notes.bytes <= left.bytes {
			left = load{left.cells - notes.cells, left.bytes - notes.bytes}
			continue
		}
		dropped = append(dropped, notes.name)
		for _, c := range notes.columns {
			c.Dropped = true
		}
	}
	if len(dropped) > 0 {
		log.Leave(tables[0].HeaderPlace(nil), model.Say("The columns that planning does not use hold more than {0} cells or {1} MB, so {2} of them are not carried along to the reports: {3}. Delete other columns to make room.",
			model.Number(most.cells), model.Number(most.bytes>>20), model.Number(len(dropped)), notice.Listed(dropped)))
	}
}

func carriedBy(tables []*columns.Table) (all []*carried) {
	byName := map[string]*carried{}
	for _, t := range tables {
		for _, c := range t.Columns {
			if c.Field != "" && !c.Noted {
				continue
			}
			name := cmp.Or(c.Header, sheet.Letter(c.Index))
			if byName[name] == nil {
				byName[name] = &carried{name: name, known: c.Noted || c.Phrase.Known > 0 && c.Phrase.Unknown == 0}
				all = append(all, byName[name])
			}
			notes, own := byName[name], loadOf(t, c)
			notes.columns = append(notes.columns, c)
			// A saved project repeats the name for each cell.
			notes.load = load{notes.cells + own.cells, notes.bytes + own.bytes + own.cells*len(name)}
		}
	}
	isKnown := func(notes *carried) bool { return notes.known }
	isUnknown := func(notes *carried) bool { return !notes.known }
	return append(slices.DeleteFunc(slices.Clone(all), isUnknown), slices.DeleteFunc(all, isKnown)...)
}

func loadOf(t *columns.Table, c *columns.Column) (l load) {
	for i := range t.Rows {
		if cell := c.At(&t.Rows[i]); cell.Kind != sheet.Empty {
			l = load{l.cells + 1, l.bytes + len(cell.Text)}
		}
	}
	return l
}

// limitSize keeps a table within what a job can hold.
func (r *reader) limitSize(kind model.Table) {
	tables, bytes := r.Tables.Of(kind), 0
	for _, t := range tables {
		for _, c := range t.Columns {
			if c.Field != "" {
				bytes += loadOf(t, c).bytes
			}
		}
	}
	if bytes > mostFieldBytes {
		r.log.Fail(tables[0].HeaderPlace(nil), model.Say("The columns that planning uses hold more than {0} MB of text. Shorten the ids and the other texts, or split the job.",
			model.Number(mostFieldBytes>>20)))
	}
	if most, ok := mostNotes[kind]; ok {
		limitNotes(tables, most, r.log)
	}
}
