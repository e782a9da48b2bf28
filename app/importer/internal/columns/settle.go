package columns

import (
	"cmp"
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/rows"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/tables"
	"slitplan/solver/model"
)

// Set is the tables of one import, in the order of Kinds.
type Set []*Table

// Kinds lists the kinds of table that have columns.
var Kinds = []model.Table{model.TableStock, model.TableOrders, model.TableGroups}

// Of returns the tables of one kind.
func (s Set) Of(kind model.Table) Set {
	return slices.DeleteFunc(slices.Clone(s), func(t *Table) bool { return t.Kind != kind })
}

// Settle gives the tables' columns their meaning, and keeps the rows that are lines. It reports whether the tables are within the limits.
func Settle(found map[model.Table][]*tables.Table, choices setting.Choices, log *notice.Log) (Set, bool) {
	set := newSet(found, choices, log)
	lines := map[model.Table]int{}
	for _, t := range set {
		const maxColumns = 1000
		if len(t.Columns) > maxColumns {
			log.Fail(t.SheetPlace(),
				model.Say("The table has more than the limit of {0} columns. Delete those that are not needed.", model.Number(maxColumns)))
			return nil, false
		}
		if !t.Sheet.Truncated {
			t.dropTolerances()
			t.mapColumns()
			t.sift()
			t.resolveAsAbove()
			t.reviewRepeats()
		}
		if lines[t.Kind] += len(t.Rows); t.Sheet.Truncated || lines[t.Kind] > model.MaxLines {
			log.Fail(t.SheetPlace(),
				model.Say("The table has more than the limit of {0} rows. Filter the export, or split it by material.", model.Number(model.MaxLines)))
			return nil, false
		}
		t.siftSigned()
	}
	// Each step may look at what the steps before it have settled in the other tables.
	for _, step := range []func(*Table){(*Table).settleDecimals, (*Table).reviewWidths, (*Table).reviewQuantities, (*Table).review,
		(*Table).reviewLosses, (*Table).settleUnits, (*Table).reviewThousands, (*Table).reviewStockWeights, (*Table).settleDates} {
		for _, t := range set {
			step(t)
		}
	}
	return set, true
}

func newSet(found map[model.Table][]*tables.Table, choices setting.Choices, log *notice.Log) (set Set) {
	for _, kind := range Kinds {
		for _, plain := range found[kind] {
			t := &Table{Table: new(*plain), Kind: kind, mapped: map[model.Field]*Column{}, open: map[model.Field]bool{}, log: log}
			t.Table.Columns = slices.Clone(plain.Columns)
			t.settings = slices.Concat(choices.Remembered(kind, t.HeaderKeys()), choices.Flags)
			for _, c := range plain.Columns {
				t.Columns = append(t.Columns, &Column{Column: c})
			}
			set = append(set, t)
		}
	}
	for _, t := range set {
		t.set = set
	}
	return set
}

func (t *Table) sift() {
	sifted := rows.Sift(t.Table, t.Kind, rows.Keys{
		ID:     t.mapped[model.FieldID].plain(),
		Width:  cmp.Or(t.Widths(), t.mapped[model.FieldMaxLoss]).plain(),
		Amount: cmp.Or(t.mapped[model.FieldWeight], t.mapped[model.FieldMinWeight], t.mapped[model.FieldLength]).plain(),
	}, t.settings, t.log)
	t.setRows(sifted.Lines)
	t.totals = sifted.Totals
	t.Footers = sifted.Footers
	t.addContext(sifted.Headings, sifted.Remarks)
}
