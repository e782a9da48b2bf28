package roles

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/tables"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// headerKind weighs the words of the headers.
func headerKind(t *tables.Table) model.Table {
	signs := map[v.Concepts]int{v.Order | v.Demand: 2, v.Customer | v.Strip | v.Priority: 1, v.Roll | v.Batch | v.Stock: -2,
		v.Location | v.Gross: -1}
	lean := 0
	for concepts, points := range signs {
		for i, c := range t.Columns {
			if c.Has(concepts) {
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
	*tables.Table
	// kind is set once the table is taken.
	kind, seems model.Table
	// standing puts a table that can be read before one that cannot, and one in use before a hidden or an old one.
	standing int
	named    bool
}

func (r *chooser) weigh(t *tables.Table, shares bool) *candidate {
	c := &candidate{Table: t}
	if !shares {
		c.seems = meaning.TableNamed(t.Sheet.Name)
	}
	c.named = c.seems != ""
	for _, kind := range []model.Table{model.TableStock, model.TableOrders} {
		if keys := t.HeaderKeys(); r.choices.Remembered(kind, keys) != nil && r.choices.Remembered(meaning.OtherTable(kind), keys) == nil {
			c.seems = cmp.Or(c.seems, kind)
		}
	}
	name := t.File.Name
	if shares {
		c.seems = cmp.Or(c.seems, t.TitleKind())
	}
	c.seems = cmp.Or(c.seems, headerKind(t), t.TitleKind(), meaning.TableNamed(t.Sheet.Name))
	if len(t.File.Book.Sheets) == 1 && !shares {
		c.seems = cmp.Or(c.seems, meaning.TableNamed(strings.TrimSuffix(name, filepath.Ext(name))))
	}
	mapped := slices.ContainsFunc(t.Columns, func(c *tables.Column) bool { return r.named[v.Key(c.Header)] })
	for _, good := range []bool{t.HasWidths() || mapped,
		t.Naming(model.FieldWeight, model.FieldLength, model.FieldMinWeight) != nil || mapped || c.named,
		!t.Sheet.Hidden, len(t.Rows) > 0 || c.named, !v.Parse(t.Sheet.Name).Concepts.Has(v.Old)} {
		c.standing *= 2
		if good {
			c.standing++
		}
	}
	return c
}

// readable is the least standing of a table with widths and weights.
const readable = 0b11000
