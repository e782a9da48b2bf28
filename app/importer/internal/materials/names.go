package materials

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// Names names each line's material. Lines that spell it differently get the first spelling.
type Names struct {
	parts map[model.Table][]model.Field
	// joined is set where one side has in a single text what the other has in several columns.
	joined bool
	names  map[string]string
	keys   map[string]string
	// properties follow the parts. The two tables have as many, unless one is read alone.
	properties map[model.Table][]*source
}

func (m *Names) key(text string) string {
	key, ok := m.keys[text]
	if !ok {
		key = value.SpellingKey(text)
		m.keys[text] = key
	}
	return key
}

// Name is a line's material.
type Name struct {
	Text string
	// Lacks is the first column of the material that the row leaves empty.
	Lacks *columns.Column
	// Unreadable lists the parts whose cells cannot be used.
	Unreadable []model.Field
}

// Of names a row's material.
func (m *Names) Of(row columns.Row) Name {
	if cell := row.Cell(model.FieldMaterial); cell.Kind == sheet.Verbatim {
		return Name{Text: cell.Text}
	}
	name, key := m.spell(row, m.parts[row.Kind])
	if first, ok := m.names[key]; ok {
		name.Text = first
	}
	m.names[key] = name.Text
	return name
}

// spell returns the name of a line's material from some of its parts, and the key to compare it by.
func (m *Names) spell(row columns.Row, parts []model.Field) (name Name, key string) {
	var names, keys []string
	for _, part := range parts {
		text, partKey := m.part(row, part, &name)
		if keys = append(keys, partKey); text != "" {
			names = append(names, text)
		}
	}
	for _, s := range m.properties[row.Kind] {
		text := s.text(row)
		if keys = append(keys, m.key(text)); text != "" {
			names = append(names, text)
		} else {
			name.Lacks = cmp.Or(name.Lacks, s.in[row.Table])
		}
	}
	if name.Text = strings.Join(names, " "); m.joined || name.Text == "" {
		return name, strings.TrimSuffix(m.key(name.Text), "mm")
	}
	return name, strings.Join(keys, "\x00")
}

func (m *Names) part(row columns.Row, part model.Field, name *Name) (text, key string) {
	c, cell := row.Of(part), row.Cell(part)
	mm := 0.0
	if part == model.FieldThickness {
		mm = row.Thickness()
	}
	switch {
	case mm > 0:
		text = thicknessText(mm)
	case fields.IsBlank(cell):
		name.Lacks = cmp.Or(name.Lacks, c)
	case part == model.FieldThickness && c.Gauge && survey.IsNumeric(cell):
		text = cell.Plain() + " ga"
	case part == fields.SpecificWeight:
		kgPerM2, _, _ := row.Meter(part).Read(cell)
		text = strconv.FormatFloat(fields.Tidy(1000*kgPerM2), 'f', -1, 64) + " g/m²"
	case cell.IsError(),
		part == model.FieldThickness &&
			(cell.Kind == sheet.Date || !survey.IsNumeric(cell) && 2*row.Survey(c).Numbers > row.Survey(c).Filled):
		name.Unreadable = append(name.Unreadable, part)
	default:
		text = cell.Plain()
	}
	return text, m.key(text)
}

func thicknessText(mm float64) string {
	const finestStep = 1e4
	return strconv.FormatFloat(math.Round(mm*finestStep)/finestStep, 'f', -1, 64)
}

// keysOf returns the materials that some tables have by some parts.
func (m *Names) keysOf(tables []*columns.Table, parts []model.Field) map[string]bool {
	keys := map[string]bool{}
	for _, t := range tables {
		for i := range t.Rows {
			_, key := m.spell(columns.Row{Table: t, Row: &t.Rows[i]}, parts)
			keys[key] = true
		}
	}
	return keys
}

func overlap(a, b map[string]bool) (count int) {
	for key := range a {
		if b[key] {
			count++
		}
	}
	return count
}

// bestParts returns the parts that match the most of the wanted materials, and the more parts the better.
// It keeps the required ones, and reports whether anything matched.
func (m *Names) bestParts(tables []*columns.Table, parts, required []model.Field, wanted map[string]bool) ([]model.Field, bool) {
	best, most := parts, 0
	for set := 1<<len(parts) - 1; set >= 0; set-- {
		var tried []model.Field
		for i, part := range parts {
			if set&(1<<i) != 0 {
				tried = append(tried, part)
			}
		}
		if slices.ContainsFunc(required, func(part model.Field) bool { return !slices.Contains(tried, part) }) {
			continue
		}
		if count := overlap(m.keysOf(tables, tried), wanted); count > most || count == most && count > 0 && len(tried) > len(best) {
			best, most = tried, count
		}
	}
	return best, most > 0
}
