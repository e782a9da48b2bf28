// Package shop finds and reads the tables that describe the shop itself: its slitters and its substitute grades.
package shop

import (
	"path/filepath"
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Kinds lists the tables of the shop.
var Kinds = []model.Table{model.TableMachines, model.TableSubstitutes}

// Table is a table of the shop, with its columns' fields.
type Table struct {
	*columns.Table
	// cellAt names the sheet's own cell for one of the table, where the table was made by turning or flattening the sheet.
	cellAt func(column, row int) string
	// assumedStrips is set where nothing says what the numbers of a matrix are.
	assumedStrips bool
}

// finder looks at one sheet.
type finder struct {
	file  *tables.File
	sheet *sheet.Sheet
	flags setting.List
}

// Find returns the shop's tables on a sheet, and the rows that are not theirs.
func Find(file *tables.File, s *sheet.Sheet, flags setting.List) (found []Table, others []sheet.Row) {
	const mostRows = 2 * model.MaxShopLines
	if s.Hidden || len(s.Rows) > mostRows || v.Parse(s.Name).Concepts.Has(v.Old) {
		return nil, s.Rows
	}
	f, rows := finder{file, s, flags}, unmerged(s)
	for i := 0; i < len(rows); i++ {
		t, next := f.at(rows, i)
		if t == nil {
			others = append(others, s.Rows[i])
			continue
		}
		if last := len(others) - 1; last >= 0 && len(others[last].Cells) == 1 && others[last].Number >= t.HeaderRow-3 {
			t.Titles, others = []sheet.Row{others[last]}, others[:last]
		}
		found, i = append(found, Table{Table: t}), next-1
	}
	over := turn(rows)
	for i, grid := range [][]sheet.Row{rows, over} {
		if t, slitters := f.flatten(grid, i == 1); t != nil && (len(found) == 0 || slitters > 1) {
			return []Table{*t}, nil
		}
	}
	if t := f.turned(over); t != nil && len(found) == 0 {
		return []Table{{Table: t, cellAt: turnedReference}}, nil
	}
	return found, others
}

// Announced returns the table of the shop that a sheet is named for, if any.
func Announced(file *tables.File, s *sheet.Sheet) model.Table {
	for _, kind := range Kinds {
		if (finder{file: file, sheet: s}).announces(kind) && file.Given != kind && !s.Hidden && len(s.Rows) > 0 {
			return kind
		}
	}
	return ""
}

// announces reports whether the planner, the sheet's name or the file's says that the sheet holds this kind of table.
func (f finder) announces(kind model.Table) bool {
	name := f.sheet.Name
	if len(f.file.Book.Sheets) == 1 {
		name += " " + strings.TrimSuffix(f.file.Name, filepath.Ext(f.file.Name))
	}
	terms := map[model.Table]v.Terms{model.TableMachines: v.Machine, model.TableSubstitutes: v.Substitute}
	return v.ParseShop(name).Terms.Has(terms[kind]) && meaning.TableNamed(name) == "" || f.given(kind)
}

func (f finder) given(kind model.Table) bool {
	chosen, _ := f.flags.Last(setting.Sheet, kind, "")
	return f.file.Given == kind && len(f.file.Book.Sheets) == 1 || chosen != "" && strings.EqualFold(chosen, f.sheet.Name)
}

// at returns the table whose header starts in rows[i], and the index of the row after it.
func (f finder) at(rows []sheet.Row, i int) (t *columns.Table, next int) {
	if len(rows[i].Cells) < 2 || slices.ContainsFunc(rows[i].Cells, isValue) || allAlike(rows[i]) {
		return nil, i
	}
	next = i + 1
	if next < len(rows) && qualifies(rows[next]) {
		next++
	}
	if t = f.table(model.TableMachines, rows[i:next], rows[next:]); !f.listsMachines(t) {
		if t = f.table(model.TableSubstitutes, rows[i:next], rows[next:]); !f.listsSubstitutes(t) {
			return nil, i
		}
	}
	return t, next + len(t.Rows)
}

// listsMachines tells slitters from a stock that names a slitter, and from rules that hold for every roll.
func (f finder) listsMachines(t *columns.Table) bool {
	limits := 0
	for _, c := range t.Columns {
		if c.Field != "" && c.Field != model.FieldID {
			limits++
		}
	}
	bands := columnOf(t, fields.ThicknessBand)
	banded := columnOf(t, model.FieldMinThickness, model.FieldMaxThickness) != nil || bands != nil && hasBands(t, bands)
	named := columnOf(t, model.FieldID) != nil
	switch {
	case limits == 0 || len(t.Rows) == 0:
		return false
	case f.given(model.TableMachines):
		return true
	case listsLines(t) && (namesLines(t) || !banded && columnOf(t, model.FieldMaxStrips, model.FieldMaxWidth) == nil):
		return false // such as the orders for one slitter, on a sheet of its name
	case f.announces(model.TableMachines):
		return named || bands != nil || banded || len(t.Rows) > 1 && limits > 1 ||
			columnOf(t, model.FieldMaxWidth, model.FieldMaxRoll) != nil
	case listsLines(t) || 2*(limits+1) < len(t.Columns):
		return false
	}
	ofSlitters := columnOf(t, model.FieldMaxStrips, model.FieldEdgeTrim, model.FieldMaxWidth, fields.WidthBand) != nil
	return ofSlitters && limits > 1 && (banded || named || bands != nil)
}

// listsLines reports whether a table has the widths or the weights of rolls or orders, rather than limits for them.
func listsLines(t *columns.Table) bool {
	return slices.ContainsFunc(t.Columns, func(c *columns.Column) bool {
		return c.Names(model.FieldWidth, fields.Size, model.FieldWeight) && !hasBands(t, c) && t.Survey(c).NotWords() &&
			(c.Phrase.Concepts != 0 || t.Survey(c).Numeric())
	})
}

// namesLines reports whether a table has a column for the ids of rolls or orders.
func namesLines(t *columns.Table) bool {
	return slices.ContainsFunc(t.Columns, func(c *columns.Column) bool {
		return c.Field == "" && c.Names(model.FieldID) && c.Has(v.Roll|v.Batch|v.Order)
	})
}

// hasBands reports whether a column holds ranges rather than sizes.
func hasBands(t *columns.Table, c *columns.Column) bool {
	return !t.Survey(c).Numeric() && t.Survey(c).Sample(func(text string) bool { _, ok := value.ParseBand(text); return ok })
}

func (f finder) listsSubstitutes(t *columns.Table) bool {
	named := slices.ContainsFunc(t.Columns,
		func(c *columns.Column) bool { return v.ParseShop(c.Header).Terms.Has(v.Substitute | v.Replaces) })
	graded := slices.ContainsFunc(t.Columns, func(c *columns.Column) bool { return c.Has(v.Grade | v.Material) })
	worded := slices.ContainsFunc(t.Columns, func(c *columns.Column) bool { return v.ParseShop(c.Header).Unknown == 0 })
	if listsLines(t) || !named && !graded && !worded || !f.announces(model.TableSubstitutes) && (!named || !graded) {
		return false
	}
	return len(t.Rows) > 0 && completeGrades(t)
}
