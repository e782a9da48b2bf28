package importer

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// materials names each line's material. Lines that spell it differently get the first spelling.
type materials struct {
	parts map[model.Table][]model.Field
	// joined is set where one side has in a single text what the other has in several columns.
	joined bool
	names  map[string]string
	keys   map[string]string
	// above holds each column's last value, for ditto marks.
	above map[*column]string
}

func (m *materials) key(text string) string {
	key, ok := m.keys[text]
	if !ok {
		key = value.SpellingKey(text)
		m.keys[text] = key
	}
	return key
}

func (m *materials) of(l *line) string {
	if cell := l.cell(model.FieldMaterial); cell.Kind == sheet.Verbatim {
		return cell.Text
	}
	name, key := m.spell(l, m.parts[l.kind])
	if first, ok := m.names[key]; ok {
		return first
	}
	m.names[key] = name
	return name
}

// spell returns the name of a line's material from some of its parts, and the key to compare it by.
func (m *materials) spell(l *line, parts []model.Field) (name, key string) {
	var names, keys []string
	for _, part := range parts {
		text, partKey := m.part(l, part)
		if keys = append(keys, partKey); text != "" {
			names = append(names, text)
		}
	}
	if name = strings.Join(names, " "); m.joined || name == "" {
		return name, strings.TrimSuffix(m.key(name), "mm")
	}
	return name, strings.Join(keys, "\x00")
}

func (m *materials) part(l *line, part model.Field) (text, key string) {
	c, cell := l.mapped[part], l.cell(part)
	mm := 0.0
	if part == fields.Thickness {
		mm = l.thickness()
	}
	switch {
	case mm > 0:
		const finestStep = 1e4
		text = strconv.FormatFloat(math.Round(mm*finestStep)/finestStep, 'f', -1, 64)
	case fields.IsBlank(cell):
		l.lacksPart = cmp.Or(l.lacksPart, c)
	case cell.Kind == sheet.Text && len(cell.Text) <= 6 && !fields.EndsWithDigit(cell.Text) && vocabulary.Ditto.Is(cell.Text):
		text = m.above[c]
	case part == fields.SpecificWeight:
		kgPerM2, _, _ := l.meter(part).Read(cell)
		text = strconv.FormatFloat(fields.Tidy(1000*kgPerM2), 'f', -1, 64) + " g/m²"
	case cell.Kind == sheet.Uncalculated, part == fields.Thickness && !isNumeric(cell) && 2*l.survey(c).numbers > l.survey(c).filled, part == fields.Thickness && cell.Kind == sheet.Date:
		l.unreadable(part, model.FieldMaterial)
	case cell.Kind == sheet.Text && strings.HasPrefix(cell.Text, "#") && strings.ContainsAny(cell.Text, "!?/"):
		l.fault(part, model.FieldMaterial, model.Say("\"{0}\" shows the error {1}. Mend the formula, or type the value.", FieldName(part), model.Text(sheet.Shorten(cell.Text))))
	default:
		text = cell.Plain()
	}
	m.above[c] = text
	return text, m.key(text)
}

// keysOf returns the materials that some tables have by some parts.
func (m *materials) keysOf(tables []*table, parts []model.Field) map[string]bool {
	keys := map[string]bool{}
	for _, t := range tables {
		for i := range t.rows {
			_, key := m.spell(&line{table: t, row: &t.rows[i]}, parts)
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
func (m *materials) bestParts(tables []*table, parts, required []model.Field, wanted map[string]bool) ([]model.Field, bool) {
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
