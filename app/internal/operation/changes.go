package operation

import (
	"slitplan/app/internal/fields"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// ChangeKind says what an import does to a line.
type ChangeKind string

// The kinds of change.
const (
	Added   ChangeKind = "added"
	Changed ChangeKind = "changed"
	Gone    ChangeKind = "gone"
)

// Change is a line of the stock or the orders that an import adds, changes or drops.
type Change struct {
	Table   model.Table
	ID      string
	Kind    ChangeKind
	Details []model.Message
}

// Changes lists how the stock and the orders of an imported job differ from the work's.
func (w Work) Changes(imported *model.Job, l locale.Locale) (changes []Change) {
	for _, table := range []model.Table{model.TableStock, model.TableOrders} {
		rows := map[string]int{}
		for row := range fields.Count(w.Job, table) {
			rows[fields.At(w.Job, table, row).Exact(model.FieldID)] = row
		}
		for row := range fields.Count(imported, table) {
			line := fields.At(imported, table, row)
			id := line.Exact(model.FieldID)
			if old, listed := rows[id]; !listed {
				changes = append(changes, Change{table, id, Added, described(line, imported, l)})
			} else if details := differences(table, fields.At(w.Job, table, old), line, imported, l); len(details) > 0 {
				changes = append(changes, Change{table, id, Changed, details})
			}
			delete(rows, id)
		}
		for row := range fields.Count(w.Job, table) {
			line := fields.At(w.Job, table, row)
			if _, left := rows[line.Exact(model.FieldID)]; left {
				changes = append(changes, Change{table, line.Exact(model.FieldID), Gone, described(line, w.Job, l)})
			}
		}
	}
	return changes
}

func described(line fields.Line, job *model.Job, l locale.Locale) (details []model.Message) {
	for _, field := range []model.Field{model.FieldMaterial, model.FieldWidth, model.FieldWeight, model.FieldCount} {
		if count, _ := line.Number(field); field == model.FieldCount && count <= 1 {
			continue
		}
		if text := line.Rounded(field, l); text != "" {
			details = append(details, model.Say("{0}: {1}", model.Text(fields.TitleIn(job, field, l)), model.Text(text)))
		}
	}
	return details
}

// differences passes over the notes, and over what differs by less than a table shows.
func differences(table model.Table, old, line fields.Line, job *model.Job, l locale.Locale) (details []model.Message) {
	shown := func(text string) model.Text {
		if text == "" {
			return "–"
		}
		return model.Text(text)
	}
	for _, field := range fields.Kept(table) {
		if before, after := old.Rounded(field, l), line.Rounded(field, l); before != after {
			details = append(details, model.Say("{0}: {1} → {2}", model.Text(fields.TitleIn(job, field, l)), shown(before), shown(after)))
		}
	}
	return details
}
