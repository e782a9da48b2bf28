// Package status finds the lines that are not to be planned: by a status, a mark, a remark or the heading above them.
package status

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Withheld holds the numbers of each table's rows that are not to be planned.
type Withheld map[*columns.Table]map[int]bool

// review goes through one table.
type review struct {
	*columns.Table
	log      *notice.Log
	withheld map[int]bool
	// asked holds the texts that have had their question, in any table of this kind.
	asked map[string]bool
	// joined is set when the table is one of several of its kind.
	joined  bool
	choices setting.List
	// meanings holds what the legend says of each code.
	meanings map[string]string
}

// group is the rows that have one text in a column.
type group struct {
	cell sheet.Cell
	rows []sheet.Row
}

func (g *group) text() string { return g.cell.Plain() }

// mostQuestions is more statuses than a shop has. A column with more unknown texts is something else.
const mostQuestions = 12

// Review accounts for each status, and for the other columns and the headings that could be one.
func Review(set columns.Set, log *notice.Log, alsoRead ...*columns.Table) Withheld {
	all, read := Withheld{}, map[string]bool{}
	for _, t := range append(alsoRead, set...) {
		read[t.File.Name+t.Sheet.Name] = true
	}
	for _, kind := range []model.Table{model.TableStock, model.TableOrders} {
		asked := map[string]bool{}
		for _, t := range set.Of(kind) {
			r := &review{t, log, map[int]bool{}, asked, len(set.Of(kind)) > 1, t.Settings().Only(kind, setting.Include, setting.Omit), nil}
			r.meanings = r.codes()
			r.run(read)
			all[t] = r.withheld
		}
	}
	return all
}

func (r *review) run(read map[string]bool) {
	if c := r.Of(fields.Status); c != nil && !r.IsNote(c) {
		if c.Noted = true; !r.marks(c) {
			r.statuses(c)
		}
	}
	if r.File.Exported() {
		return
	}
	for _, c := range r.Context {
		switch {
		case r.IsNote(c):
		case c.Header == columns.RemarkKey:
			r.remarks(c)
		case !c.Used && (r.joined || c.Header == columns.HeadingKey):
			r.headings(c)
		}
	}
	for _, c := range r.Spare() {
		if !r.explained(c) && !r.marks(c) && !r.remarks(c) && !r.dated(c) && !r.sparse(c) {
			r.splits(c)
		}
	}
	for _, field := range []model.Field{model.FieldLocation, model.FieldGrade} {
		if c := r.Of(field); c != nil && !r.IsNote(c) && (field == model.FieldLocation || c.Noted) {
			r.remarks(c)
		}
	}
	if c := r.Of(model.FieldReceived); c != nil {
		r.dated(c)
	}
	r.oddIDs()
	r.listedElsewhere(read)
	if !r.Reshaped {
		r.colours()
		r.comments()
	}
}

// groups parts the rows by a column's texts, in their order. It gives up on a column with too many.
func (r *review) groups(c *columns.Column, most int) (all []*group) {
	byText := map[string]*group{}
	for i := range r.Rows {
		cell := c.At(&r.Rows[i])
		if fields.IsBlank(cell) && !cell.IsError() {
			continue
		}
		key := strings.ToLower(cell.Text)
		if byText[key] == nil {
			if len(all) == most {
				return nil
			}
			byText[key] = &group{cell: cell}
			all = append(all, byText[key])
		}
		byText[key].rows = append(byText[key].rows, sheet.Row{Number: r.Rows[i].Number})
	}
	return all
}

// verdict is the planner's word on a text, or else what its words say.
func (r *review) verdict(c *columns.Column, text string) verdict {
	return cmp.Or(r.chosen(c, text), judge(cmp.Or(r.meanings[strings.ToLower(text)], text), r.Kind))
}

func (r *review) exclude(g *group) {
	for _, row := range g.rows {
		r.withheld[row.Number] = true
	}
}

func (r *review) withhold(c *columns.Column, g *group) {
	r.exclude(g)
	c.Used = true
	r.log.Leave(r.Place(c, g.rows[0].Number),
		model.Say("Rows with \"{0}\" in {1} were read, but are excluded from the plan: {2}.", notice.Short(g.text()), r.Describe(c), notice.RowList(g.rows)))
}

func (r *review) hasPlanned(g *group) bool {
	return slices.ContainsFunc(g.rows, func(row sheet.Row) bool { return !r.withheld[row.Number] })
}

func (r *review) ask(evidence bool, c *columns.Column, g *group) {
	key := value.SpellingKey(r.flagText(c, g.text()))
	if c.Used = true; r.asked[key] || !r.hasPlanned(g) {
		return
	}
	r.asked[key] = true
	r.log.Raise(evidence, r.Place(c, g.rows[0].Number),
		model.Say("These rows have \"{0}\" in {1}: {2}. Should they be planned?", notice.Short(g.text()), r.Describe(c), notice.RowList(g.rows)),
		notice.Offer(model.Say("Plan them"), setting.ForTable(setting.Include, r.Kind, r.flagText(c, g.text()))),
		notice.Offer(model.Say("Exclude them"), setting.ForTable(setting.Omit, r.Kind, r.flagText(c, g.text()))))
}

// statuses leaves no text of a status column without a verdict.
func (r *review) statuses(c *columns.Column) {
	var open []*group
	groups := r.groups(c, len(r.Rows))
	for _, g := range groups {
		switch verdict := r.verdict(c, g.text()); {
		case g.cell.IsError():
			for _, row := range g.rows {
				r.withheld[row.Number] = true
				r.log.Fail(r.Place(c, row.Number),
					model.Say("\"{0}\" shows the error {1}. Mend the formula, or type the value.", c.Name(), notice.Short(cmp.Or(g.cell.Text, "#N/A"))))
			}
		case verdict == withheld:
			r.withhold(c, g)
		case verdict == mixed && r.Kind == model.TableOrders && r.CountsWhatIsLeft() && vocabulary.Partly.Within(g.text()):
		case verdict != plannable:
			open = append(open, g)
		}
	}
	for _, g := range open[:min(len(open), mostQuestions)] {
		// One status on every line tells none from another.
		r.ask(len(g.rows) < len(r.Rows) || r.joined, c, g)
	}
}

// remarks looks for statuses in a column that is not called one, and reports whether it found any.
func (r *review) remarks(c *columns.Column) bool {
	const mostTexts = 5000
	if r.Survey(c).Numbers == r.Survey(c).Filled || c.Has(vocabulary.Customer) {
		return false
	}
	var against []*group
	groups, known := r.groups(c, mostTexts), 0
	for _, g := range groups {
		verdict := r.verdict(c, g.text())
		if verdict == withheld || verdict == mixed {
			against = append(against, g)
		}
		if words := judge(g.text(), r.Kind); words == plannable || words == withheld && len(strings.Fields(g.text())) <= 2 {
			known++
		}
	}
	if 2*known >= len(groups) && known > 0 && len(groups) <= mostQuestions && c.Field == "" && !c.Says(vocabulary.Asides) &&
		!r.IsContext(c) &&
		(len(against) > 0 || c.Phrase.Unknown > 0) {
		c.Used = true
		r.statuses(c)
		return true
	}
	questions := 0
	for _, g := range against {
		if r.chosen(c, g.text()) == withheld || vocabulary.Blocked.Is(g.text()) {
			r.withhold(c, g)
		} else if questions++; questions <= mostQuestions {
			r.ask(true, c, g)
		}
	}
	return len(against) > 0
}
