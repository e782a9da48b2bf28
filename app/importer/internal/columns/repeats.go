package columns

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/importer/internal/rows"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// reviewRepeats asks about lines that are listed again: a roll that was counted twice, or an order that was revised.
func (t *Table) reviewRepeats() {
	ids := t.mapped[model.FieldID]
	if ids == nil || t.Widths() == nil || t.Reshaped || t.File.Exported() || t.Kind == model.TableGroups {
		return
	}
	revision := cmp.Or(append(where(t.Spare(), func(c *Column) bool { return c.Says(vocabulary.Revisions) }), nil)...)
	keys := t.lineKeys(revision != nil)
	latest, distinct := map[string]int{}, map[string]bool{}
	var earlier []sheet.Row
	twins := 0
	for i := range t.Rows {
		row := &t.Rows[i]
		if ids.At(row).Kind == sheet.Empty || ids.MergeAt(row.Number) != nil {
			continue
		}
		var key strings.Builder
		for _, c := range keys {
			key.WriteString(c.At(row).Plain() + "\x00")
		}
		distinct[ids.At(row).Text] = true
		before, seen := latest[key.String()]
		if weights := t.mapped[model.FieldWeight]; seen && weights != nil && weights.At(row).Text == weights.At(&t.Rows[before]).Text {
			twins++
		}
		switch {
		case !seen:
			latest[key.String()] = i
		case compareRevisions(revision.At(row), revision.At(&t.Rows[before])) < 0:
			earlier = append(earlier, *row)
		default:
			earlier, latest[key.String()] = append(earlier, t.Rows[before]), i
		}
	}
	// Where most ids come several times they name batches or contracts, not lines, unless the weights repeat too.
	copied := twins == len(earlier) && (t.Kind == model.TableStock || len(latest) > 1)
	if revision == nil && !copied && (5*len(distinct) < 3*len(t.Rows) && t.Kind == model.TableStock || 5*len(earlier) > 2*len(t.Rows)) {
		return
	}
	slices.SortFunc(earlier, func(a, b sheet.Row) int { return a.Number - b.Number })
	doubt := rows.Doubt{Rows: earlier, Flag: setting.Repeats, What: model.Say("have a later row with the same id")}
	t.setRows(doubt.Settle(t.Table, t.Kind, t.settings, t.log))
}

// lineKeys returns the columns that tell one line from another with the same id.
func (t *Table) lineKeys(revised bool) []*Column {
	return where(t.Columns, func(c *Column) bool {
		switch {
		case c.Field == model.FieldID, c.Field == "" && c.Has(vocabulary.Item) && t.Kind == model.TableOrders:
			return true
		case revised:
			return false
		case t.Kind == model.TableStock:
			return c == t.Widths() || c.Field == "" && c.Has(vocabulary.ID|vocabulary.Roll) && !c.Has(vocabulary.Other) && c != t.Columns[0]
		}
		return c == t.Widths() || c.Field == model.FieldDue || c.Has(vocabulary.Customer) ||
			slices.Contains([]model.Field{model.FieldMaterial, model.FieldGrade, model.FieldThickness}, c.Field)
	})
}

// compareRevisions puts 9 before 10, and A before B.
func compareRevisions(a, b sheet.Cell) int {
	return cmp.Or(len(a.Text)-len(b.Text), strings.Compare(a.Text, b.Text))
}
