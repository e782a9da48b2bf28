package importer

import (
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// choose decides which tables are the stock and which the orders.
func (r *run) choose(tables []*table) {
	sharing := map[*sheet.Sheet]int{}
	for _, t := range tables {
		if t.hasWidths() {
			sharing[t.sheet]++
		}
	}
	var all []candidate
	for _, t := range tables {
		all = append(all, r.weigh(t, sharing[t.sheet] > 1))
	}
	kinds := []model.Table{model.TableStock, model.TableOrders}
	for _, pass := range []func(model.Table, []candidate){r.takeNamed, r.takeGiven, r.takeEvident} {
		for _, kind := range kinds {
			if len(r.tables[kind]) == 0 && !r.asked[kind] {
				pass(kind, untaken(all))
			}
		}
	}
	r.takeRemaining(untaken(all))
	for _, c := range untaken(all) {
		used := slices.ContainsFunc(all, func(o candidate) bool {
			return o.kind != "" && o.sheet == c.sheet && (o.headerRow < c.headerRow || c.hasWidths())
		})
		// One workbook that is given as both stock and orders offers each table twice.
		twin := slices.ContainsFunc(all, func(o candidate) bool { return o.kind != "" && o.sheet == c.sheet && o.label == c.label })
		if len(c.rows) > 0 && !twin && len(r.asked) == 0 && (used || c.standing >= readable && c.input.Table == "") {
			r.warn(c.headerPlace(nil), model.Say("This table was not read. If it belongs to the stock or the orders, choose it or join it to theirs."))
		}
	}
}

func untaken(all []candidate) []candidate {
	return where(all, func(c candidate) bool { return c.kind == "" })
}

func where(all []candidate, keep func(candidate) bool) []candidate {
	return slices.DeleteFunc(slices.Clone(all), func(c candidate) bool { return !keep(c) })
}

// best keeps the tables of the highest standing. Among them a sheet's name decides, unless the headers are the same.
func best(all []candidate) []candidate {
	if len(all) == 0 {
		return nil
	}
	top := slices.MaxFunc(all, func(a, b candidate) int { return a.standing - b.standing })
	all = where(all, func(c candidate) bool { return c.standing == top.standing })
	named := where(all, func(c candidate) bool { return c.named })
	if len(named) == 0 {
		return all
	}
	return where(all, func(c candidate) bool { return c.named || c.headerKeys() == named[0].headerKeys() })
}

func (r *run) take(kind model.Table, chosen []candidate) {
	for _, c := range chosen {
		c.kind = kind
		r.tables[kind] = append(r.tables[kind], c.table)
	}
}

// takeNamed follows --sheet.
func (r *run) takeNamed(kind model.Table, all []candidate) {
	for _, setting := range r.settings.only(kind, flagSheet) {
		_, _, name := setting.parts()
		open := where(untaken(all), func(c candidate) bool { return c.input.Table != otherKind(kind) })
		found := where(open, func(c candidate) bool { return strings.EqualFold(c.label, name) })
		if len(found) == 0 {
			found = best(where(open, func(c candidate) bool { return strings.EqualFold(c.sheet.Name, name) && c.seems != otherKind(kind) }))
		}
		if r.take(kind, found); len(r.tables[kind]) == 0 || len(found) == 0 && !slices.ContainsFunc(r.tables[kind], func(t *table) bool { return strings.EqualFold(t.label, name) }) {
			r.asked[kind] = true
			r.fail(Place{}, model.Say("There is no table on a sheet named \"{0}\". The tables are on: {1}.", model.Text(name), labelsOf(all)))
		}
	}
}

// takeGiven reads the inputs that were given as the stock or as the orders.
func (r *run) takeGiven(kind model.Table, all []candidate) {
	for _, input := range r.inputs {
		if input.Table != kind {
			continue
		}
		own := where(untaken(all), func(c candidate) bool { return c.input == input })
		fitting := best(where(own, func(c candidate) bool { return c.seems == kind && c.standing >= readable }))
		if len(fitting) == 0 {
			fitting = best(where(own, func(c candidate) bool { return c.seems != otherKind(kind) && c.standing >= readable }))
		}
		if len(fitting) == 0 {
			if fitting = best(own); len(fitting) > 0 && fitting[0].seems == otherKind(kind) {
				r.warn(fitting[0].headerPlace(nil), model.Say("This table was given as \"{0}\", but looks like \"{1}\". Check that the files are not swapped.", fields.TableName(kind), fields.TableName(otherKind(kind))))
			}
		}
		if len(fitting) == 0 {
			r.asked[kind] = true
			r.fail(Place{File: input.Source.name}, noTable(kind))
		}
		r.takeOrAsk(kind, fitting)
	}
}

func (r *run) takeEvident(kind model.Table, all []candidate) {
	all = where(all, func(c candidate) bool { return c.input.Table == "" })
	evident := best(where(all, func(c candidate) bool {
		return c.seems == kind && (c.standing >= readable || c.named || c.hasWidths() || c.headerKind() == kind)
	}))
	unknown := where(all, func(c candidate) bool { return c.seems == "" && c.standing >= readable })
	if len(evident) > 0 && evident[0].standing < readable && !evident[0].named && len(unknown) > 0 {
		return
	}
	rival := slices.ContainsFunc(all, func(c candidate) bool { return c.seems != kind && c.standing >= readable })
	if len(evident) == 2 && !evident[1].named && !rival && len(r.tables[otherKind(kind)]) == 0 && r.Base == nil && evident[0].headerKeys() != evident[1].headerKeys() {
		return // one of the two must be the other table
	}
	r.takeOrAsk(kind, evident)
}

// takeOrAsk joins the tables of one sheet, and asks about several sheets: they may be two stores, or two weeks.
func (r *run) takeOrAsk(kind model.Table, chosen []candidate) {
	if !slices.ContainsFunc(chosen, func(c candidate) bool { return c.sheet != chosen[0].sheet }) {
		r.take(kind, chosen)
		return
	}
	answers := sheetAnswers(kind, chosen)
	together := Answer{Label: model.Say("All of them together")}
	for _, answer := range answers {
		together.Settings = append(together.Settings, answer.Settings...)
	}
	r.asked[kind] = true
	r.ask(Place{File: chosen[0].input.Source.name}, model.Say("Several sheets could be \"{0}\": {1}. Which should be read?", fields.TableName(kind), labelsOf(chosen)), append(answers, together)...)
}

// takeRemaining gives the last table to the last kind, and reports what is still missing.
func (r *run) takeRemaining(all []candidate) {
	missing := slices.DeleteFunc([]model.Table{model.TableStock, model.TableOrders}, func(kind model.Table) bool { return len(r.tables[kind]) > 0 || r.asked[kind] })
	left := best(where(all, func(c candidate) bool { return c.input.Table == "" && (c.seems == "" || len(missing) == 2) }))
	switch {
	case len(missing) == 0:
	case len(missing) == 1 && len(left) > 0 && left[0].standing >= readable, len(missing) == 1 && len(left) > 0 && r.Base == nil:
		r.takeOrAsk(missing[0], left)
	case len(missing) == 2 && len(left) > 0:
		r.asked[model.TableStock] = true
		answers := sheetAnswers(model.TableStock, left)
		if len(left) == 1 {
			answers = append(answers, sheetAnswers(model.TableOrders, left)...)
		}
		r.ask(Place{File: left[0].input.Source.name}, model.Say("Neither names nor headers tell the stock from the orders. What do these tables list: {0}?", labelsOf(left)), answers...)
	case r.Base == nil, len(missing) == 2 && !r.foundExtras:
		for _, kind := range missing {
			r.fail(Place{File: r.inputs[0].Source.name}, noTable(kind))
		}
	}
}

func noTable(kind model.Table) model.Message {
	return model.Say("No table \"{0}\" was found. It needs a header row with at least a width and a weight, on a sheet or in a file of its own.", fields.TableName(kind))
}

func sheetAnswers(kind model.Table, all []candidate) []Answer {
	var answers []Answer
	for _, c := range all {
		answers = append(answers, answer(model.Say("\"{0}\" is the table \"{1}\"", model.Text(c.label), fields.TableName(kind)), Setting{flagSheet, string(kind) + "=" + c.label}))
	}
	return answers
}

func labelsOf(all []candidate) model.Text {
	var labels []string
	for _, c := range all {
		labels = append(labels, c.label)
	}
	return listed(labels)
}
