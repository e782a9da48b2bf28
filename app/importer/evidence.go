package importer

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

func otherKind(kind model.Table) model.Table {
	if kind == model.TableStock {
		return model.TableOrders
	}
	return model.TableStock
}

// kindNamed returns the table that a sheet's name or a title announces, if it announces just one.
func kindNamed(name string) model.Table {
	concepts := v.Parse(name).Concepts
	for _, signs := range [][2]v.Concepts{{v.Stock, v.Order | v.Demand | v.Customer}, {v.Roll | v.Rolls | v.Batch | v.Rest, v.Strips}} {
		switch stock, orders := concepts.Has(signs[0]), concepts.Has(signs[1]); {
		case stock && orders, concepts.Has(v.Strip) && !concepts.Has(v.Stock|v.Order|v.Demand):
			return ""
		case stock:
			return model.TableStock
		case orders:
			return model.TableOrders
		}
	}
	return ""
}

func (t *table) titleKind() model.Table {
	for _, row := range slices.Backward(t.titles) {
		if kind := kindNamed(row.Cells[0].Text); kind != "" && !isCaptions(row) || kind != "" && len(row.Cells) == 1 {
			return kind
		}
	}
	return ""
}

// headerKind weighs the words of the headers.
func (t *table) headerKind() model.Table {
	signs := map[v.Concepts]int{v.Order | v.Demand: 2, v.Customer | v.Strip | v.Priority: 1, v.Roll | v.Batch | v.Stock: -2, v.Location | v.Gross: -1}
	lean := 0
	for concepts, points := range signs {
		for i, c := range t.columns {
			if c.has(concepts) {
				lean += points
				if i == 0 {
					lean += points
				}
			}
		}
	}
	switch {
	case lean > 0:
		return model.TableOrders
	case lean < 0:
		return model.TableStock
	}
	return ""
}

// candidate is a table with the evidence for what it lists.
type candidate struct {
	*table
	seems model.Table
	// standing puts a table that can be read before one that cannot, and one in use before a hidden or an old one.
	standing int
	named    bool
}

func (r *run) weigh(t *table, shares bool) candidate {
	c := candidate{table: t}
	if !shares {
		c.seems = kindNamed(t.sheet.Name)
	}
	c.named = c.seems != ""
	for _, kind := range []model.Table{model.TableStock, model.TableOrders} {
		if r.Memory[memoryKey(kind, t)] != nil && r.Memory[memoryKey(otherKind(kind), t)] == nil {
			c.seems = cmp.Or(c.seems, kind)
		}
	}
	name := t.input.Source.name
	if shares {
		c.seems = cmp.Or(c.seems, t.titleKind())
	}
	c.seems = cmp.Or(c.seems, t.headerKind(), t.titleKind(), kindNamed(t.sheet.Name))
	if len(t.input.Source.book.Sheets) == 1 && !shares {
		c.seems = cmp.Or(c.seems, kindNamed(strings.TrimSuffix(name, filepath.Ext(name))))
	}
	mapped := slices.ContainsFunc(t.columns, func(c *column) bool { return r.named[v.Key(c.header)] })
	for _, good := range []bool{t.hasWidths() || mapped, t.naming(model.FieldWeight, model.FieldLength, fields.MinWeight) != nil || mapped || c.named,
		!t.sheet.Hidden, len(t.rows) > 0 || c.named, !v.Parse(t.sheet.Name).Concepts.Has(v.Old)} {
		c.standing *= 2
		if good {
			c.standing++
		}
	}
	return c
}

// readable is the least standing of a table with widths and weights.
const readable = 0b11000
