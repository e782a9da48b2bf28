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
func WriteTemplate(w io.Writer, l locale.Locale) error {
	width := func(mm float64) sheet.Cell { return numberCell(math.Round(l.WidthValue(model.Mm(mm))*100) / 100) }
	weight := func(kg float64) sheet.Cell { return numberCell(math.Round(l.WeightValue(kg)/10) * 10) }
	text, number, none := textCell, numberCell, sheet.Cell{}
	rests := "0-15; 60+"
	if l.Units == locale.Imperial {
		rests = "0-5/8; 2 1/2+"
	}
	rule := func(field model.Field, value sheet.Cell) []sheet.Cell {
		return []sheet.Cell{text(fields.Heading(model.TableRules, field, l)), value}
	}
	stock := headerRow(model.TableStock, []model.Field{model.FieldID, model.FieldWidth, model.FieldWeight, model.FieldCount, fields.Grade, fields.Thickness,
		model.FieldLoss, model.FieldLocation, model.FieldUseFirst, model.FieldExcluded, model.FieldEdgeTrim, model.FieldRest}, l)
	orders := append(headerRow(model.TableOrders, []model.Field{model.FieldID, model.FieldWidth, model.FieldWeight, fields.Tolerance, fields.Grade, fields.Thickness,
		model.FieldGroup, model.FieldPriority, model.FieldMaxCoil}, l), text(l.T("Customer")))
	thickness := number(0.27)
	if l.Units == locale.Imperial {
		thickness = number(0.011)
	}
	return write(w, []page{
		{Name: l.Text(fields.TableName(model.TableStock)), Filter: true, Rows: [][]sheet.Cell{stock,
			{text("C-1001"), width(1000), weight(4200), none, text("M100-27P"), thickness, number(0.95), text("A-01")},
			{text("C-1002"), width(950), weight(3800), number(2), text("M100-27P"), thickness, number(0.98), text("A-02")},
			{text("C-0987-R"), width(320), weight(1250), none, text("M100-27P"), thickness, number(0.93), text("R-01"), text("x"), none, number(0), text(rests)},
		}},
		{Name: l.Text(fields.TableName(model.TableOrders)), Filter: true, Rows: [][]sheet.Cell{orders,
			{text("A-1"), width(240), weight(1900), number(20), text("M100-27P"), thickness, text("T1"), number(1), weight(600), text("P-101")},
			{text("A-2"), width(160), weight(1300), none, text("M100-27P"), thickness, text("T1"), none, none, text("P-101")},
			{text("A-3"), width(90), weight(700), none, text("M100-27P"), thickness, none, none, none, text("P-102")},
		}},
		{Name: l.Text(fields.TableName(model.TableGroups)), Rows: [][]sheet.Cell{
			headerRow(model.TableGroups, []model.Field{model.FieldID, model.FieldMaxLoss}, l), {text("T1"), number(0.97)},
		}},
		{Name: l.Text(fields.TableName(model.TableRules)), Rows: [][]sheet.Cell{textCells(l.T("Rule"), l.T("Value")),
			rule(model.FieldEdgeTrim, width(5)), rule(model.FieldKerf, number(0)), rule(model.FieldMaxStrips, number(12)), rule(model.FieldRest, text(rests)),
		}},
		{Name: l.T("Read me"), Rows: templateNotes(l)},
	})
}

func templateNotes(l locale.Locale) [][]sheet.Cell {
	var rows [][]sheet.Cell
	for _, note := range []string{
		l.T("How to fill in this workbook"),
		l.T("Replace the examples with your own rolls and orders. Only the first three columns are needed; delete the columns and sheets that you do not use."),
		l.T("A roll's weight is that of one roll. The count says how many such rolls there are; empty means one."),
		l.T("An order is cut only from rolls of its grade and thickness. Case and spaces do not matter."),
		l.T("The tolerance is the over-delivery that an order allows. Empty means no limit."),
		l.T("The edge trim comes off each of the two edges. A roll's own trim and allowed rests replace those on the Rules sheet."),
		l.T("Allowed rests of 0-15; 60+ mean that up to 15 is scrap, 60 or more goes back to stock, and nothing between may remain."),
		l.T("The orders of a group must keep, on average, within the group's loss limit."),
		l.T("Priority 1 is served first when stock is short. Type x for \"Use first\" and \"Excluded\"."),
		l.T("You may add columns of your own, such as a due date. They are carried along to the reports."),
	} {
		rows = append(rows, textCells(note))
	}
	return rows
}
