package status

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// headings accounts for the texts over the lines that are no part of the material.
func (r *review) headings(c *columns.Column) {
	var open []*group
	groups := r.groups(c, len(r.Rows))
	// Lines with no heading are the ordinary ones, so a heading sets the others apart.
	apart := len(r.Rows) > 0 && c.Header == columns.HeadingKey && fields.IsBlank(c.At(&r.Rows[0]))
	for _, g := range groups {
		phrase := vocabulary.Parse(g.text())
		harmless := sortsLines(g.text()) || phrase.Unknown == 0 && !apart
		// So does a heading such as "Open orders" over the first of them.
		current := r.isCurrent(g.text())
		apart = apart || current || meaning.TableNamed(g.text()) == r.Kind && !harmless && !strings.ContainsAny(g.text(), "0123456789")
		switch verdict := r.verdict(c, g.text()); {
		case verdict == withheld:
			r.withhold(c, g)
		case verdict == mixed, verdict == unknown && (vocabulary.Taken.Within(g.text()) || phrase.Concepts.Has(vocabulary.Old)) && !current:
			r.ask(true, c, g)
		case current:
		case verdict == unknown && !harmless && c.Header == columns.HeadingKey:
			open = append(open, g)
		}
	}
	switch {
	case apart && len(open) <= mostQuestions:
		for _, g := range open {
			r.ask(true, c, g)
		}
	case len(open) > 0 && len(groups) > 1:
		r.doubt(false, c, open)
	}
}

// splits doubts a column of an unknown name whose few values part the rows. Ticks, and short codes of which one prevails, are evidence.
func (r *review) splits(c *columns.Column) {
	const mostValues, longestCode = 5, 3
	if c.Has(vocabulary.Status) {
		r.statuses(c)
		return
	}
	groups := r.groups(c, mostValues)
	values := len(groups) + min(len(r.Rows)-r.Survey(c).Filled, 1)
	if !r.isNameless(c) || len(groups) == 0 || values < 2 || groups[0].cell.Kind == sheet.Date {
		return
	}
	ticks, short, prevails := true, true, false
	for _, g := range groups {
		ticks = ticks && (vocabulary.Yes.Is(g.text()) || vocabulary.No.Is(g.text()))
		short = short && len(g.text()) <= longestCode
		prevails = prevails || 2*len(g.rows) > len(r.Rows)
	}
	if ticks || values < len(r.Rows) && (r.Survey(c).Words() || short && prevails) {
		r.doubt(ticks || short && prevails && r.Survey(c).Words(), c, groups)
	}
}

// isNameless reports whether a header leaves open what its column holds.
func (r *review) isNameless(c *columns.Column) bool {
	const vague = vocabulary.Roll | vocabulary.Stock | vocabulary.Order | vocabulary.WidthLetter | vocabulary.ID
	if c.Says(vocabulary.Asides) || c.Says(vocabulary.Owners) || c.Says(vocabulary.Properties) || len(c.Phrase.Units) > 0 ||
		judge(c.Header, r.Kind) == plannable {
		return false
	}
	// "St" is a count in German, but not over words.
	return c.Header == "" || c.Phrase.Unknown > 0 && c.Phrase.Concepts&^vague == 0 ||
		c.Phrase.Concepts == vocabulary.Count && r.Survey(c).Words()
}

// doubt asks whether a column or the headings have a bearing on the plan at all.
func (r *review) doubt(evidence bool, c *columns.Column, groups []*group) {
	if slices.ContainsFunc(r.groups(c, len(r.Rows)), func(g *group) bool { return r.chosen(c, g.text()) != unknown }) {
		return
	}
	var texts []string
	answers := []notice.Answer{r.NoteAnswer(model.Say("No: plan them all"), c)}
	for _, g := range groups[:min(len(groups), mostQuestions/2)] {
		texts = append(texts, g.text())
		answers = append(answers, notice.Offer(model.Say("Exclude \"{0}\"", notice.Short(g.text())),
			setting.ForTable(setting.Omit, r.Kind, r.flagText(c, g.text()))))
	}
	r.log.Raise(evidence, r.HeaderPlace(c),
		model.Say("The rows differ in {0}: {1}. Does that keep some of them out of the plan?", r.Describe(c), notice.Listed(texts)), answers...)
}

// sortsLines recognises a heading that names a place, a customer or a period.
func sortsLines(text string) bool {
	return vocabulary.Parse(text).Concepts.Has(vocabulary.Location|vocabulary.Customer) || vocabulary.Periods.Within(text) ||
		vocabulary.Owners.Within(text)
}

func (r *review) isCurrent(text string) bool {
	return vocabulary.Parse(text).Concepts.Has(vocabulary.Open) || vocabulary.Left.Within(text) || judge(text, r.Kind) == plannable
}
