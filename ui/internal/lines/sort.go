package lines

import (
	"bytes"
	"cmp"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"slitplan/ui/internal/grid"
)

// sort orders numbers and dates by value, and text as a reader would: C2 before C10.
func (v *View) sort() {
	type key struct {
		number float64
		text   []byte
	}
	column, keys := v.Columns[v.Sorted], make([]key, v.Lines())
	collator, buffer := collate.New(language.Make(string(v.locale.Language)), collate.Numeric, collate.IgnoreCase), &collate.Buffer{}
	for _, line := range v.Rows {
		if keys[line].number = v.value(line, column); column.Kind == grid.Text {
			keys[line].text = collator.KeyFromString(buffer, v.text(line, column))
		}
	}
	slices.SortStableFunc(v.Rows, func(a, b int) int {
		if v.Descending {
			a, b = b, a
		}
		return cmp.Or(cmp.Compare(keys[a].number, keys[b].number), bytes.Compare(keys[a].text, keys[b].text))
	})
}

func (v *View) value(line int, column Column) float64 {
	switch {
	case column.Plan:
		return v.planned[line].kg
	case column.Field == "":
		_, value := v.table.Note(line, column.Note)
		return value
	}
	return v.table.Value(line, column.Field)
}
