package status

import (
	"cmp"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// marks reads a column whose header is the status, such as "Shipped" or "Released", and reports whether it is one.
func (r *review) marks(c *columns.Column) bool {
	header := r.headerVerdict(c)
	if header == unknown {
		return false
	}
	var yes, no, empty, filled group
	for i := range r.Rows {
		cell := c.At(&r.Rows[i])
		into := &filled
		switch {
		case fields.IsBlank(cell) && !cell.IsError():
			into = &empty
		case vocabulary.Yes.Is(cell.Text):
			into = &yes
		case vocabulary.No.Is(cell.Text):
			into = &no
		}
		into.cell, into.rows = cmp.Or(into.cell, cell), append(into.rows, sheet.Row{Number: r.Rows[i].Number})
	}
	if len(filled.rows) > 0 && (header == plannable || c.Field == fields.Status) {
		return false
	}
	if len(filled.rows) == len(r.Rows) && c.Says(vocabulary.Dates) {
		return false
	}
	c.Used = true
	against, unclear := &yes, &filled
	message := model.Say("These rows have an entry in \"{0}\": {1}. Should they be planned?", c.Name(), notice.RowList(filled.rows))
	if header == plannable {
		against, unclear = &no, &empty
		message = model.Say("These rows have no mark in \"{0}\": {1}. Should they be planned?", c.Name(), notice.RowList(empty.rows))
	}
	if len(against.rows) > 0 {
		r.withhold(c, against)
	}
	r.settleEntries(len(unclear.rows) < len(r.Rows), c, unclear, message)
	return true
}

// settleEntries asks once about all the rows that have an entry in a column, or that lack one.
func (r *review) settleEntries(evidence bool, c *columns.Column, unclear *group, message model.Message) {
	switch choice := r.chosen(c, c.Header); {
	case !r.hasPlanned(unclear) || choice == plannable:
	case choice == withheld:
		r.exclude(unclear)
		r.log.Leave(r.Place(c, unclear.rows[0].Number),
			model.Say("Rows marked by \"{0}\" were read, but are excluded from the plan: {1}.", c.Name(), notice.RowList(unclear.rows)))
	default:
		r.log.Raise(evidence, r.Place(c, unclear.rows[0].Number), message,
			notice.Offer(model.Say("Plan them"), setting.ForTable(setting.Include, r.Kind, c.Header)),
			notice.Offer(model.Say("Exclude them"), setting.ForTable(setting.Omit, r.Kind, c.Header)))
	}
}

// sparse looks at a column that only some rows fill in: with the day they went out, say, or the order they are kept for.
func (r *review) sparse(c *columns.Column) bool {
	s := r.Survey(c)
	if s.Filled == len(r.Rows) || c.Says(vocabulary.Asides) || c.Says(vocabulary.Properties) {
		return false
	}
	filled, dates := &group{}, 0
	for i := range r.Rows {
		if cell := c.At(&r.Rows[i]); !fields.IsBlank(cell) {
			filled.cell, filled.rows = cmp.Or(filled.cell, cell), append(filled.rows, sheet.Row{Number: r.Rows[i].Number})
			if _, isDay := value.ParseDay(cell.Text); cell.Kind == sheet.Date || cell.Kind == sheet.Text && isDay {
				dates++
			}
		}
	}
	unknown, few := c.Phrase.Unknown > 0 || c.Header == "", 3*s.Filled <= 2*len(r.Rows)
	bound := r.Kind == model.TableStock && c.Has(vocabulary.Order|vocabulary.Customer) && !c.Says(vocabulary.Dates)
	dated := dates == s.Filled && few && unknown
	if !bound && !dated && (!unknown || !few || s.Flags() || c.Phrase.Concepts != 0 || s.Numeric()) {
		return false
	}
	c.Used = true
	r.settleEntries(bound || dated, c, filled,
		model.Say("These rows have an entry in \"{0}\": {1}. Should they be planned?", c.Name(), notice.RowList(filled.rows)))
	return true
}

// headerVerdict says what a tick in a column means for its line, if the header is a status and the cells are no quantities.
func (r *review) headerVerdict(c *columns.Column) verdict {
	s, header := r.Survey(c), judge(c.Header, r.Kind)
	if header == plannable && !vocabulary.Cleared.Within(c.Header) {
		header = unknown
	}
	if header == unknown && r.Kind == model.TableStock && c.Says(vocabulary.Taken) {
		header = withheld
	}
	quantities := s.Numbers > 0 && !s.Flags() && s.Numeric() && !c.Has(vocabulary.Order|vocabulary.ID)
	if header == mixed || quantities || c.Has(vocabulary.Customer) && r.Kind == model.TableOrders {
		return unknown
	}
	return header
}
