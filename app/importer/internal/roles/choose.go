package roles

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// choose decides which tables are the stock and which the orders.
func (r *chooser) choose(found []*tables.Table) {
	sharing := map[*sheet.Sheet]int{}
	for _, t := range found {
		if t.HasWidths() {
			sharing[t.Sheet]++
		}
	}
	var all []*candidate
	for _, t := range found {
		all = append(all, r.weigh(t, sharing[t.Sheet] > 1))
	}
	kinds := []model.Table{model.TableStock, model.TableOrders}
	for _, pass := range []func(model.Table, []*candidate){r.takeNamed, r.takeGiven, r.takeEvident} {
		for _, kind := range kinds {
			if len(r.Tables[kind]) == 0 && !r.asked[kind] {
				pass(kind, untaken(all))
			}
		}
	}
	r.takeRemaining(untaken(all))
	for _, c := range untaken(all) {
		used := slices.ContainsFunc(all, func(o *candidate) bool {
			return o.kind != "" && o.Sheet == c.Sheet && (o.HeaderRow < c.HeaderRow || c.HasWidths())
		})
		// One workbook that is given as both stock and orders offers each table twice.
		twin := slices.ContainsFunc(all, func(o *candidate) bool { return o.kind != "" && o.Sheet == c.Sheet && o.Label == c.Label })
		if len(c.Rows) > 0 && !twin && len(r.asked) == 0 && (used || c.standing >= readable && c.File.Given == "") {
			r.log.Leave(c.HeaderPlace(nil), model.Say("This table was not read. If it belongs to the stock or the orders, choose it or join it to theirs."))
		}
	}
}

func untaken(all []*candidate) []*candidate {
	return where(all, func(c *candidate) bool { return c.kind == "" })
}

func where(all []*candidate, keep func(*candidate) bool) []*candidate {
	return slices.DeleteFunc(slices.Clone(all), func(c *candidate) bool { return !keep(c) })
}

// best keeps the tables of the highest standing. Among them a sheet's name decides, unless the headers are the same.
func best(all []*candidate) []*candidate {
	if len(all) == 0 {
		return nil
	}
	top := slices.MaxFunc(all, func(a, b *candidate) int { return a.standing - b.standing })
	all = where(all, func(c *candidate) bool { return c.standing == top.standing })
	named := where(all, func(c *candidate) bool { return c.named })
	if len(named) == 0 {
		return all
	}
	return where(all, func(c *candidate) bool { return c.named || c.HeaderKeys() == named[0].HeaderKeys() })
}

func (r *chooser) take(kind model.Table, chosen []*candidate) {
	for _, c := range chosen {
		c.kind = kind
		r.Tables[kind] = append(r.Tables[kind], c.Table)
	}
}

// takeNamed follows --sheet.
func (r *chooser) takeNamed(kind model.Table, all []*candidate) {
	for _, s := range r.choices.Flags.Only(kind, setting.Sheet) {
		_, _, name := setting.Parts(s)
		open := where(untaken(all), func(c *candidate) bool { return c.File.Given != meaning.OtherTable(kind) })
		found := where(open, func(c *candidate) bool { return strings.EqualFold(c.Label, name) })
		if len(found) == 0 {
			found = best(where(open, func(c *candidate) bool {
				return strings.EqualFold(c.Sheet.Name, name) && c.seems != meaning.OtherTable(kind)
			}))
		}
		if r.take(kind, found); len(r.Tables[kind]) == 0 || len(found) == 0 &&
			!slices.ContainsFunc(r.Tables[kind], func(t *tables.Table) bool { return strings.EqualFold(t.Label, name) }) {
			r.asked[kind] = true
			r.log.Fail(notice.Place{}, model.Say("There is no table on a sheet named \"{0}\". The tables are on: {1}.", model.Text(name), labelsOf(all)))
		}
	}
}

// takeGiven reads the inputs that were given as the stock or as the orders.
func (r *chooser) takeGiven(kind model.Table, all []*candidate) {
	for _, file := range r.files {
		if file.Given != kind {
			continue
		}
		own := where(untaken(all), func(c *candidate) bool { return c.File == file })
		fitting := best(where(own, func(c *candidate) bool { return c.seems == kind && c.standing >= readable }))
		if len(fitting) == 0 {
			fitting = best(where(own, func(c *candidate) bool { return c.seems != meaning.OtherTable(kind) && c.standing >= readable }))
		}
		if len(fitting) == 0 {
			if fitting = best(own); len(fitting) > 0 && fitting[0].seems == meaning.OtherTable(kind) {
				r.log.Warn(fitting[0].HeaderPlace(nil),
					model.Say("This table was given as \"{0}\", but looks like \"{1}\". Check that the files are not swapped.",
						fields.TableName(kind), fields.TableName(meaning.OtherTable(kind))))
			}
		}
		if len(fitting) == 0 {
			r.asked[kind] = true
			r.log.Fail(notice.Place{File: file.Name}, NoTable(kind))
		}
		r.takeOrAsk(kind, fitting)
	}
}

func (r *chooser) takeEvident(kind model.Table, all []*candidate) {
	all = where(all, func(c *candidate) bool { return c.File.Given == "" })
	evident := best(where(all, func(c *candidate) bool {
		return c.seems == kind && (c.standing >= readable || c.named || c.HasWidths() || headerKind(c.Table) == kind)
	}))
	unknown := where(all, func(c *candidate) bool { return c.seems == "" && c.standing >= readable })
	if len(evident) > 0 && evident[0].standing < readable && !evident[0].named && len(unknown) > 0 {
		return
	}
	rival := slices.ContainsFunc(all, func(c *candidate) bool { return c.seems != kind && c.standing >= readable })
	if len(evident) == 2 && !evident[1].named && !rival && len(r.Tables[meaning.OtherTable(kind)]) == 0 && !r.hasBase &&
		evident[0].HeaderKeys() != evident[1].HeaderKeys() {
		return // one of the two must be the other table
	}
	r.takeOrAsk(kind, evident)
}

// takeOrAsk joins the tables of one sheet, and asks about several sheets: they may be two stores, or two weeks.
func (r *chooser) takeOrAsk(kind model.Table, chosen []*candidate) {
	if !slices.ContainsFunc(chosen, func(c *candidate) bool { return c.Sheet != chosen[0].Sheet }) {
		r.take(kind, chosen)
		return
	}
	answers := sheetAnswers(kind, chosen)
	together := notice.Answer{Label: model.Say("All of them together")}
	for _, one := range answers {
		together.Settings = append(together.Settings, one.Settings...)
	}
	r.asked[kind] = true
	r.log.Ask(notice.Place{File: chosen[0].File.Name},
		model.Say("Several sheets could be \"{0}\": {1}. Which should be read?", fields.TableName(kind), labelsOf(chosen)), append(answers, together)...)
}

// takeRemaining gives the last table to the last kind, and reports what is still missing.
func (r *chooser) takeRemaining(all []*candidate) {
	missing := slices.DeleteFunc([]model.Table{model.TableStock, model.TableOrders},
		func(kind model.Table) bool { return len(r.Tables[kind]) > 0 || r.asked[kind] })
	left := best(where(all, func(c *candidate) bool { return c.File.Given == "" && (c.seems == "" || len(missing) == 2) }))
	switch {
	case len(missing) == 0:
	case len(missing) == 1 && len(left) > 0 && left[0].standing >= readable, len(missing) == 1 && len(left) > 0 && !r.hasBase:
		r.takeOrAsk(missing[0], left)
	case len(missing) == 2 && len(left) > 0:
		r.asked[model.TableStock] = true
		answers := sheetAnswers(model.TableStock, left)
		if len(left) == 1 {
			answers = append(answers, sheetAnswers(model.TableOrders, left)...)
		}
		r.log.Ask(notice.Place{File: left[0].File.Name}, model.Say("Neither names nor headers tell the stock from the orders. What do these tables list: {0}?", labelsOf(left)), answers...)
	case !r.hasBase, len(missing) == 2 && !r.foundExtras():
		for _, kind := range missing {
			r.log.Fail(notice.Place{File: r.files[0].Name}, NoTable(kind))
		}
	}
}

// NoTable says that a table is missing.
func NoTable(kind model.Table) model.Message {
	return model.Say("No table \"{0}\" was found. It needs a header row with at least a width and a weight, on a sheet or in a file of its own.", fields.TableName(kind))
}

func sheetAnswers(kind model.Table, all []*candidate) []notice.Answer {
	var answers []notice.Answer
	for _, c := range all {
		answers = append(answers, notice.Offer(model.Say("\"{0}\" is the table \"{1}\"", model.Text(c.Label), fields.TableName(kind)),
			setting.Setting{Flag: setting.Sheet, Value: string(kind) + "=" + c.Label}))
	}
	return answers
}

func labelsOf(all []*candidate) model.Text {
	var labels []string
	for _, c := range all {
		labels = append(labels, c.Label)
	}
	return notice.Listed(labels)
}
