package materials

import (
	"iter"
	"slices"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// source is a column of the stock or of the orders, or their headings, that may hold a part of the material.
type source struct {
	tables columns.Set
	key    string
	// table and column are the first that have it, for messages.
	table  *columns.Table
	column *columns.Column
	in     map[*columns.Table]*columns.Column
	// prose is set for a text that may hold a part among other words.
	prose bool
	// chosen is set when the planner has made it a part.
	chosen bool
	// refine, if set, takes the part out of a text.
	refine func(string) string
	// texts counts the rows by their text.
	texts map[string]int
}

const (
	// mostValues is far more than a store has of grades or colours; mostSources bounds the pairs that are tried.
	mostValues  = 2000
	mostSources = 40
)

// sourcesOf lists the columns that are not part of the material yet, but could be.
func sourcesOf(tables columns.Set, used []model.Field) (all []*source) {
	for _, t := range tables {
		chosen, only := t.Properties()
		for _, c := range slices.Concat(chosen, candidates(t, used, only)) {
			key := t.Key(c)
			if c.Field != "" && c.Field != fields.Size {
				key = string(c.Field)
			}
			i := slices.IndexFunc(all, func(s *source) bool { return s.key == key && s.prose == isProse(t, c) })
			if i < 0 {
				i = len(all)
				all = append(all, &source{tables: tables, key: key, table: t, column: c, prose: isProse(t, c),
					in: map[*columns.Table]*columns.Column{}})
			}
			all[i].in[t], all[i].chosen = c, all[i].chosen || slices.Contains(chosen, c)
		}
	}
	all = slices.DeleteFunc(all, func(s *source) bool { return !s.count() })
	return all[:min(len(all), mostSources)]
}

func candidates(t *columns.Table, used []model.Field, onlyChosen bool) (found []*columns.Column) {
	if onlyChosen || t.File.Exported() {
		return nil
	}
	for _, part := range materialParts {
		if c := partColumn(t, part); c != nil && !slices.Contains(used, part) && part != fields.SpecificWeight {
			found = append(found, c)
		}
	}
	if c := t.Of(fields.Size); c != nil && c.Whole != nil {
		found = append(found, c.Whole)
	}
	for _, c := range slices.DeleteFunc(t.Spare(), isNoProperty) {
		if c.Says(vocabulary.Properties) && t.Widths() != nil && c.Index < t.Widths().Index {
			t.FillGaps(c)
		}
		found = append(found, c)
	}
	found = append(found, t.Context...)
	return slices.DeleteFunc(found, t.IsNote)
}

func isNoProperty(c *columns.Column) bool {
	const others = vocabulary.Weight | vocabulary.Quantity | vocabulary.Count | vocabulary.Length | vocabulary.Width | vocabulary.Price |
		vocabulary.Currency | vocabulary.Priority | vocabulary.Status | vocabulary.Unit | vocabulary.Order | vocabulary.Batch |
		vocabulary.Item | vocabulary.Tolerance | vocabulary.Min | vocabulary.Max | vocabulary.Loss
	if c.Says(vocabulary.Properties) && !c.Has(vocabulary.Min|vocabulary.Max|vocabulary.Price|vocabulary.Status) {
		return false
	}
	// One known word among unknown ones says little, so a unit of another kind outweighs it.
	misread := c.Phrase.Unknown > 0 && len(c.Phrase.Units) > 0 &&
		!c.Has(vocabulary.Width|vocabulary.Length|vocabulary.Loss|vocabulary.Tolerance)
	return c.Has(others) && !misread || c.Says(vocabulary.Asides) || c.Says(vocabulary.Dates) ||
		meaning.UnitOf(c.Phrase, value.Mass).Factor > 0.1
}

func isProse(t *columns.Table, c *columns.Column) bool {
	return t.IsContext(c) || c.Field != fields.Size && c.Field != model.FieldThickness &&
		t.Survey(c).Words() && t.Survey(c).Sample(func(text string) bool { return len(wordsOf(text)) > 1 })
}

// count reports whether the source has few enough values to be a part, or is prose.
func (s *source) count() bool {
	s.texts = map[string]int{}
	for row := range rowsOf(s.tables) {
		if s.texts[s.text(row)]++; len(s.texts) > mostValues && !s.prose || s.in[row.Table].At(row.Row).Kind == sheet.Date {
			return false
		}
	}
	return len(s.texts) > 1 || s.texts[""] == 0
}

func rowsOf(tables columns.Set) iter.Seq[columns.Row] {
	return func(yield func(columns.Row) bool) {
		for _, t := range tables {
			for i := range t.Rows {
				if !yield(columns.Row{Table: t, Row: &t.Rows[i]}) {
					return
				}
			}
		}
	}
}

func (s *source) text(row columns.Row) string {
	c := s.in[row.Table]
	cell := c.At(row.Row)
	switch {
	case fields.IsBlank(cell):
		return ""
	case (c.Field == model.FieldThickness || c.Field == fields.Size) && row.Thickness() > 0:
		return thicknessText(row.Thickness())
	case s.refine != nil:
		return s.refine(cell.Plain())
	}
	return cell.Plain()
}

// refined returns a source that reads this one's texts another way.
func (s *source) refined(refine func(string) string) *source {
	made, parts := *s, map[string]string{"": ""}
	made.texts = map[string]int{}
	for text, rows := range s.texts {
		if text != "" {
			parts[text] = refine(text)
		}
		made.texts[parts[text]] += rows
	}
	made.refine = func(text string) string { return parts[text] }
	return &made
}

// values returns the source's texts by their keys.
func (s *source) values() map[string]string {
	values := map[string]string{}
	for text := range s.texts {
		if key := value.SpellingKey(text); text != "" && (values[key] == "" || text < values[key]) {
			values[key] = text
		}
	}
	return values
}

// isProperty reports whether the header names a part of a material.
func (s *source) isProperty() bool {
	c := s.column
	return slices.Contains(materialParts, c.Field) || c.Field == fields.Size || c.Says(vocabulary.Properties) ||
		c.Has(vocabulary.Grade|vocabulary.Material|vocabulary.Thickness|vocabulary.Maker|vocabulary.Spec)
}

func (s *source) isOwner() bool {
	if s.isContext() {
		return false
	}
	return s.column.Has(vocabulary.Customer|vocabulary.Location) || s.column.Says(vocabulary.Owners)
}

// givesSizes reports whether the thickness is read from these texts already.
func (s *source) givesSizes() bool {
	sizes := s.table.Of(fields.Size)
	return sizes != nil && sizes.Whole == s.column
}

func (s *source) isContext() bool { return s.table.IsContext(s.column) }

// mayName reports whether the source's texts may hold another's values among their words.
func (s *source) mayName(other *source) bool {
	return s.prose && (other.isProperty() || other.chosen) && !other.isContext()
}

// isScattered reports whether hardly two rows agree in a column that is not called a part, so that its values may meet others by chance.
func (s *source) isScattered() bool {
	const enoughRows = 6
	rows := 0
	for _, count := range s.texts {
		rows += count
	}
	return !s.isProperty() && s.refine == nil && rows >= enoughRows && 5*len(s.texts) > 4*rows
}
