package shop

import (
	"strings"
	"unicode"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// completeGrades gives the two grades that no header names to the first free columns, and reports whether the table has both.
func completeGrades(t *columns.Table) bool {
	for _, field := range []model.Field{model.FieldGrade, model.FieldStandIn} {
		for _, named := range []bool{true, false} {
			for _, c := range t.Columns {
				if columnOf(t, field) == nil && c.Field == "" && (c.Has(v.Grade|v.Material|v.Spec) || !named && !c.Has(v.ID|v.Other)) {
					c.Field = field
				}
			}
		}
	}
	return columnOf(t, model.FieldGrade) != nil && columnOf(t, model.FieldStandIn) != nil
}

func (r *reader) readSubstitutes() {
	ordered, tolerance := columnOf(r.Table.Table, model.FieldGrade), columnOf(r.Table.Table, model.FieldThicknessTolerance)
	standIns := r.standInColumns()
	var others []sheet.Row
	var grades []string
	for i := range r.Rows {
		row, before := &r.Rows[i], len(r.origins)
		var rule model.Substitute
		if cell := tolerance.At(row); cell.Kind != sheet.Empty {
			cell.Text = strings.TrimLeft(cell.Text, "±+/- ")
			r.store(fields.Substitute(&rule), tolerance, row, cell)
		}
		var listed []string
		for _, c := range standIns {
			listed = append(listed, namesIn(c.At(row))...)
		}
		if own := namesIn(ordered.At(row)); own != nil || listed == nil {
			grades = own // else the grade above goes on
		}
		if listed == nil && (rule.ThicknessToleranceMm > 0 || rule.Unread != nil) { // only the thickness may differ
			if grades == nil {
				grades = []string{""}
			}
			for _, grade := range grades {
				r.add(rule, grade, grade, row)
			}
		}
		for _, standIn := range listed {
			for _, grade := range grades {
				r.add(rule, grade, standIn, row)
			}
		}
		if len(r.origins) == before {
			others = append(others, *row)
		}
	}
	r.warnOfDirection(ordered, standIns[0])
	r.warnOfOthers(others, func(column model.Text) model.Message {
		return model.Say("\"{0}\" was left out of the substitutes.", column)
	})
}

// standInColumns takes "Substitute 2" and so on as well.
func (r *reader) standInColumns() (found []*columns.Column) {
	unnumbered := func(c *columns.Column) string { return strings.Trim(v.Key(c.Header), "0123456789") }
	first := unnumbered(columnOf(r.Table.Table, model.FieldStandIn))
	for _, c := range r.Columns {
		alike := unnumbered(c) == first || v.ParseShop(c.Header).Terms == v.Substitute && !c.Has(v.Price)
		if c.Field == model.FieldStandIn || c.Field == "" && alike {
			c.Field, found = model.FieldStandIn, append(found, c)
		}
	}
	return found
}

func (r *reader) add(rule model.Substitute, grade, standIn string, row *sheet.Row) {
	rule = rule.Clone()
	rule.Grade, rule.StandIn = grade, standIn
	r.job.Substitutes, r.origins = append(r.job.Substitutes, rule), append(r.origins, row)
}

func namesIn(cell sheet.Cell) []string {
	switch {
	case cell.Kind == sheet.Verbatim:
		return []string{cell.Text}
	case fields.IsBlank(cell) || v.Any.Is(cell.Text) || v.Ditto.Is(cell.Text):
		return nil
	}
	var names []string
	for _, name := range value.ParseNames(cell.Plain()) {
		names = append(names, slashed(name)...)
	}
	return names
}

// slashed parts "DC01/DC03", whose sides are built alike, but not "304/304L" or "CuZn 70/30", which are one grade each.
func slashed(name string) []string {
	const shortestGrade = 3
	parts := strings.Split(name, "/")
	for i := range parts {
		if parts[i] = strings.TrimSpace(parts[i]); len(parts[i]) < shortestGrade || shapeOf(parts[i]) != shapeOf(parts[0]) {
			return []string{name}
		}
	}
	return parts
}

func shapeOf(grade string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsDigit(r):
			return '0'
		case unicode.IsLetter(r):
			return 'a'
		}
		return r
	}, grade)
}

// warnOfDirection says how the table was read where no header says which grade stands in.
func (r *reader) warnOfDirection(ordered, standIn *columns.Column) {
	told := func(c *columns.Column) bool {
		return c.Chosen || len(meaning.ShopMatches(v.ParseShop(c.Header), r.Kind)) > 0
	}
	if !told(ordered) && !told(standIn) && len(r.origins) > 0 {
		first := r.job.Substitutes[0]
		r.log.Warn(r.place(standIn, r.HeaderRow), model.Say("The table was read so that rolls of {0} may serve orders of {1}. If it is the other way round, head the second column \"Replaces\".",
			model.Text(first.StandIn), model.Text(first.Grade)))
	}
}
