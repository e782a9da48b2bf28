// Package materials decides which columns make the material, and names each line's.
package materials

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// materialParts are the fields that a material's name is built from, in their order.
var materialParts = []model.Field{fields.Maker, model.FieldMaterial, model.FieldGrade, model.FieldThickness, fields.SpecificWeight}

// partColumn returns the column that gives a part. A specific weight counts only as paper's grammage.
func partColumn(t *columns.Table, part model.Field) *columns.Column {
	c := t.Of(part)
	switch {
	case part == model.FieldThickness && c == nil && t.Of(fields.Size) != nil && t.Survey(t.Of(fields.Size)).Sizes():
		return t.Of(fields.Size)
	case part == fields.SpecificWeight && t.EvidentUnit(c).Name != "g/m²":
		return nil
	}
	return c
}

func partsOf(tables []*columns.Table) []model.Field {
	return slices.DeleteFunc(slices.Clone(materialParts), func(part model.Field) bool {
		return !slices.ContainsFunc(tables, func(t *columns.Table) bool { return partColumn(t, part) != nil })
	})
}

func without(parts []model.Field, part model.Field) []model.Field {
	return slices.DeleteFunc(slices.Clone(parts), func(p model.Field) bool { return p == part })
}

// Settle decides which columns make the material, and warns of those that cannot.
// One table alone is matched to the lines that the job has already.
func Settle(set columns.Set, job *model.Job, log *notice.Log) *Names {
	m := &Names{parts: map[model.Table][]model.Field{}, names: map[string]string{}, keys: map[string]string{},
		properties: map[model.Table][]*source{}}
	stock, orders := set.Of(model.TableStock), set.Of(model.TableOrders)
	switch {
	case len(stock) > 0 && len(orders) > 0:
		for _, part := range []model.Field{fields.Maker, model.FieldMaterial, model.FieldGrade} {
			m.pair(stock, orders, part)
		}
		m.share(stock, orders)
		m.findProperties(stock, orders, log)
	case len(stock) > 0:
		m.follow(stock, materialsOf(job.Orders, func(o *model.Order) string { return o.Material }))
	case len(orders) > 0:
		m.follow(orders, materialsOf(job.Rolls, func(r *model.Roll) string { return r.Material }))
	}
	for _, t := range slices.Concat(stock, orders) {
		for _, part := range materialParts {
			c := partColumn(t, part)
			if c == nil || slices.Contains(m.parts[t.Kind], part) {
				continue
			}
			if c.Noted = true; len(t.Rows) > 0 && part != fields.SpecificWeight && !c.Used {
				log.Warn(t.HeaderPlace(c),
					model.Say("\"{0}\" has no matching column in \"{1}\", so it is not part of the material. Rolls and orders are matched without it.", c.Name(), fields.TableName(meaning.OtherTable(t.Kind))))
			}
		}
	}
	return m
}

func materialsOf[Line any](lines []Line, material func(*Line) string) []string {
	names := make([]string, len(lines))
	for i := range lines {
		names[i] = material(&lines[i])
	}
	return names
}

// follow matches one imported table to the materials that the job has already.
func (m *Names) follow(tables []*columns.Table, known []string) {
	m.joined = true
	wanted := map[string]bool{}
	for _, name := range slices.Backward(known) {
		key := strings.TrimSuffix(m.key(name), "mm")
		m.names[key], wanted[key] = name, true
	}
	m.parts[tables[0].Kind], _ = m.bestParts(tables, partsOf(tables), nil, wanted)
	m.followProperties(tables, wanted)
}

// pair picks among a table's columns for one part, such as "Grade" and "Quality", the one that has the other table's values.
func (m *Names) pair(stock, orders []*columns.Table, part model.Field) {
	only := []model.Field{part}
	for _, sides := range [][2][]*columns.Table{{stock, orders}, {orders, stock}} {
		for _, t := range sides[0] {
			for _, bid := range t.Claims() {
				first := t.Of(part)
				if bid.Field != part || bid.Column.Field != "" || first == nil || first.Chosen {
					continue
				}
				wanted := m.keysOf(sides[1], only)
				before := overlap(m.keysOf([]*columns.Table{t}, only), wanted)
				if t.Assign(bid.Column, part); overlap(m.keysOf([]*columns.Table{t}, only), wanted) <= before {
					t.Assign(first, part)
				}
			}
		}
	}
}

// share takes the parts that both tables have.
func (m *Names) share(stock, orders []*columns.Table) {
	inStock, inOrders := partsOf(stock), partsOf(orders)
	shared := slices.DeleteFunc(slices.Clone(inStock), func(part model.Field) bool { return !slices.Contains(inOrders, part) })
	// A strip has another article number than its roll, so numbers that never match are no material.
	if only := []model.Field{model.FieldMaterial}; slices.Contains(shared, model.FieldMaterial) &&
		(slices.Contains(shared, model.FieldGrade) || isArticle(stock) || isArticle(orders)) && !isChosen(stock) &&
		len(orders[0].Rows) > 0 && overlap(m.keysOf(stock, only), m.keysOf(orders, only)) == 0 {
		shared = without(shared, model.FieldMaterial)
	}
	m.parts[model.TableStock], m.parts[model.TableOrders] = shared, shared
	if slices.Contains(shared, model.FieldMaterial) || slices.Contains(shared, model.FieldGrade) {
		m.widen(stock, orders, shared)
		return
	}
	for _, sides := range [][2][]*columns.Table{{stock, orders}, {orders, stock}} {
		named, graded := sides[0], sides[1]
		if !slices.Contains(partsOf(named), model.FieldMaterial) || !slices.Contains(partsOf(graded), model.FieldGrade) {
			continue
		}
		with := func(part model.Field) []model.Field {
			return slices.DeleteFunc(slices.Clone(materialParts),
				func(p model.Field) bool { return p != part && !slices.Contains(shared, p) })
		}
		m.joined = true
		parts, matched := m.bestParts(graded, partsOf(graded), with(model.FieldGrade), m.keysOf(named, with(model.FieldMaterial)))
		if !matched {
			parts = with(model.FieldGrade)
		}
		if matched || !isArticle(named) {
			m.parts[named[0].Kind], m.parts[graded[0].Kind] = with(model.FieldMaterial), parts
		}
		return
	}
}

// widen helps where nothing matches because one table writes "M0H 0.27" and the other has a column for the thickness.
func (m *Names) widen(stock, orders []*columns.Table, shared []model.Field) {
	if len(partsOf(stock)) == len(shared) && len(partsOf(orders)) == len(shared) ||
		overlap(m.keysOf(stock, shared), m.keysOf(orders, shared)) > 0 {
		return
	}
	m.joined = true
	for _, sides := range [][2][]*columns.Table{{stock, orders}, {orders, stock}} {
		if parts, matched := m.bestParts(sides[0], partsOf(sides[0]), shared, m.keysOf(sides[1], shared)); matched {
			m.parts[sides[0][0].Kind] = parts
			return
		}
	}
	m.joined = false
}

func materialColumn(tables []*columns.Table) *columns.Column {
	return cmp.Or(tables[0].Of(model.FieldMaterial), &columns.Column{})
}

func isArticle(tables []*columns.Table) bool { return materialColumn(tables).Has(vocabulary.Article) }

func isChosen(tables []*columns.Table) bool { return materialColumn(tables).Chosen }
