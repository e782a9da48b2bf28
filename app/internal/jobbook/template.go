package jobbook

import (
	"io"
	"math"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// WriteTemplate writes a workbook with an example and short notes, in the locale's language and units.
// It has the rules, the slitters and the substitutes of a shop, or plain rules where shop is nil.
func WriteTemplate(w io.Writer, l locale.Locale, shop *model.Job) error {
	t := template{l}
	if shop == nil {
		shop = &model.Job{Rules: t.rules()}
	}
	e := newExport(shop, l)
	pages := append([]page{t.stock(), t.orders(), t.groups()}, e.filledTables(model.TableMachines, model.TableSubstitutes)...)
	return write(w, append(pages, e.rules(), page{Name: l.T("Read me"), Rows: t.notes()}))
}

// template makes up examples in round numbers of the locale's units.
type template struct{ locale.Locale }

// column is a field with its examples, one for each row.
type column struct {
	field    model.Field
	examples []sheet.Cell
}

func (t template) page(table model.Table, columns ...column) page {
	p := page{Name: t.Text(fields.TableName(table)), Filter: true, Rows: make([][]sheet.Cell, 1+len(columns[0].examples))}
	for _, c := range columns {
		cells := append([]sheet.Cell{textCell(fields.Heading(table, c.field, t.Locale))}, c.examples...)
		for row, cell := range append(cells, make([]sheet.Cell, len(p.Rows)-len(cells))...) {
			p.Rows[row] = append(p.Rows[row], cell)
		}
	}
	return p
}

func (t template) stock() page {
	return t.page(model.TableStock,
		column{model.FieldID, textCells("C-1001", "C-1002", "C-0987-R")},
		column{model.FieldWidth, t.widths(1000, 950, 320)},
		column{model.FieldWeight, t.weights(4200, 3800, 1250)},
		column{model.FieldCount, numbers(0, 2)},
		column{model.FieldGrade, textCells(grade, grade, grade)},
		column{model.FieldThickness, t.thicknesses()},
		column{model.FieldLoss, numbers(0.95, 0.98, 0.93)},
		column{model.FieldLocation, textCells("A-01", "A-02", "R-01")},
		column{model.FieldReceived, dates("2026-02-16", "2026-03-02", "2025-11-24")},
		column{model.FieldUseFirst, textCells("", "", "x")},
		column{model.FieldExcluded, nil},
		column{model.FieldEdgeTrim, []sheet.Cell{{}, {}, fields.NumberCell(0)}},
		column{model.FieldRest, textCells("", "", fields.Rules(new(t.rules())).Text(model.FieldRest, t.Locale))},
	)
}

func (t template) orders() page {
	p := t.page(model.TableOrders,
		column{model.FieldID, textCells("A-1", "A-2", "A-3")},
		column{model.FieldWidth, t.widths(240, 160, 90)},
		column{model.FieldWeight, t.weights(1900, 1300, 700)},
		column{fields.Tolerance, numbers(20)},
		column{model.FieldGrade, textCells(grade, grade, grade)},
		column{model.FieldThickness, t.thicknesses()},
		column{model.FieldDue, dates("2026-03-25", "2026-03-25", "2026-04-01")},
		column{model.FieldGroup, textCells("T1", "T1")},
		column{model.FieldPriority, numbers(1)},
		column{model.FieldMinCoil, nil},
		column{model.FieldMaxCoil, t.weights(600)},
		column{model.FieldOptional, nil},
		column{model.FieldAccepts, nil},
	)
	for row, cell := range textCells(t.T("Customer"), "P-101", "P-101", "P-102") {
		p.Rows[row] = append(p.Rows[row], cell)
	}
	return p
}

func (t template) groups() page {
	return t.page(model.TableGroups, column{model.FieldID, textCells("T1")}, column{model.FieldMaxLoss, numbers(0.97)})
}

func (t template) rules() model.Rules {
	trim, scrap, reusable := 5.0, 15.0, 60.0
	if t.Units == locale.Imperial {
		trim, scrap, reusable = 0.2*locale.MmPerInch, 0.625*locale.MmPerInch, 2.5*locale.MmPerInch
	}
	return model.Rules{EdgeTrim: new(model.Mm(trim)), Kerf: new(model.Width(0)), MaxStrips: new(12),
		Rest: []model.Interval{{Max: model.Mm(scrap)}, {Min: model.Mm(reusable), Max: model.Unbounded}}}
}

const grade = "M100-27P"

func (t template) thicknesses() []sheet.Cell {
	if t.Units == locale.Imperial {
		return numbers(0.011, 0.011, 0.011)
	}
	return numbers(0.27, 0.27, 0.27)
}

func (t template) widths(mm ...float64) []sheet.Cell {
	for i := range mm {
		mm[i] = math.Round(t.WidthValue(model.Mm(mm[i]))*100) / 100
	}
	return numbers(mm...)
}

func (t template) weights(kg ...float64) []sheet.Cell {
	for i := range kg {
		kg[i] = math.Round(t.WeightValue(kg[i])/10) * 10
	}
	return numbers(kg...)
}

// numbers leaves the cell of a 0 empty.
func numbers(values ...float64) []sheet.Cell {
	cells := make([]sheet.Cell, len(values))
	for i, number := range values {
		if number != 0 {
			cells[i] = fields.NumberCell(number)
		}
	}
	return cells
}

func dates(days ...string) []sheet.Cell {
	cells := make([]sheet.Cell, len(days))
	for i, day := range days {
		cells[i] = dateCell(day)
	}
	return cells
}

func (t template) notes() [][]sheet.Cell {
	var rows [][]sheet.Cell
	for _, note := range []string{
		t.T("How to fill in this workbook"),
		t.T("Replace the examples with your own rolls and orders. Only the first three columns are needed; delete the columns and sheets that you do not use."),
		t.T("A roll's weight is that of one roll. The count says how many such rolls there are; empty means one."),
		t.T("An order is cut only from rolls of its grade and thickness. Case and spaces do not matter."),
		t.T("The tolerance is the over-delivery that an order allows; +10/-5 also allows 5% less. Empty leaves it to the rules."),
		t.T("The edge trim comes off each of the two edges. A roll's own trim and allowed rests replace those on the Rules sheet."),
		t.T("Allowed rests of 0-15; 60+ mean that up to 15 is scrap, 60 or more goes back to stock, and nothing between may remain."),
		t.T("Max. runs lets a roll have several layouts. With a min. rewind, a roll may be slit in part, and the remainder rewound."),
		t.T("The orders of a group must keep, on average, within the group's loss limit."),
		t.T("Priority 1 is served first when stock is short. Type x for \"Use first\" and \"Excluded\"."),
		t.T("A filler, marked with x, is cut only where it saves scrap. \"Also accepts\" lists further grades, with semicolons between them."),
		t.T("You may add columns of your own, such as a heat number. They are carried along to the reports."),
	} {
		rows = append(rows, textCells(note))
	}
	return rows
}
