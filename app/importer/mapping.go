package importer

import (
	"math"
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// claim is a column's bid for a field.
type claim struct {
	column *column
	field  model.Field
	rank   int
	// unsure is set when the header has more words than the field explains.
	unsure bool
}

func (t *table) assign(c *column, field model.Field) {
	t.release(c.field)
	t.release(field)
	c.field, t.mapped[field] = field, c
}

// release makes the field's column a note.
func (t *table) release(field model.Field) {
	if c := t.mapped[field]; c != nil {
		c.field = ""
		delete(t.mapped, field)
	}
}

// decided reports whether the planner has mapped the field, if only to nothing.
func (t *table) decided(field model.Field) bool {
	key, ok := t.settings.last(flagMap, t.kind, field)
	return ok && (key == "" || t.mapped[field] != nil && t.mapped[field].chosen)
}

// mapColumns gives each field its column: the planner's choice, or else the best claim.
func (r *run) mapColumns(t *table) {
	t.mapped, t.open = map[model.Field]*column{}, map[model.Field]bool{}
	key := memoryKey(t.kind, t)
	t.settings = slices.Concat(r.Memory[key], r.settings)
	if chosen := t.settings.only(t.kind, flagMap, flagUnit); len(chosen) > 0 {
		r.chosen[key] = chosen
	}
	for _, setting := range t.settings.only(t.kind, flagMap) {
		r.applyMap(t, setting)
	}
	claims := t.claims()
	for i, bid := range claims {
		if bid.column.field != "" || t.mapped[bid.field] != nil || t.decided(bid.field) {
			continue
		}
		t.assign(bid.column, bid.field)
		r.checkRivals(t, bid, claims[i+1:])
	}
	if c := t.mapped[model.FieldWidth]; c != nil && t.survey(c).sizeCells > 0 {
		t.assign(c, fields.Size)
	}
	if t.widths() == nil && !t.decided(model.FieldWidth) && !t.decided(fields.Size) && t.kind != model.TableGroups {
		t.findSizes()
	}
	t.linkUnits()
}

func (r *run) applyMap(t *table, setting Setting) {
	_, field, key := setting.parts()
	if key == "" {
		t.release(field)
		return
	}
	c, sign := t.lookUp(key), 0.0
	if field == model.FieldWeight && strings.ContainsAny(key[:1], "-+") && (c == nil || c.header != key) {
		c, sign = t.lookUp(key[1:]), map[byte]float64{'-': -1, '+': 1}[key[0]]
	}
	if c != nil {
		t.assign(c, field)
		c.chosen, c.sign = true, sign
		return
	}
	if !slices.ContainsFunc(r.tables[t.kind], func(other *table) bool { return other.lookUp(key) != nil }) {
		t.open[field] = true
		r.fail(t.headerPlace(nil), model.Say("There is no column \"{0}\" for \"{1}\". The columns are: {2}.", model.Text(key), FieldName(field), t.headerList()))
	}
}

// lookUp finds a column by its header, by its letter, or by a loose spelling of its header.
func (t *table) lookUp(key string) *column {
	for _, names := range []func(*column) bool{
		func(c *column) bool { return t.key(c) == key },
		func(c *column) bool { return strings.EqualFold(c.header, sheet.Clean(key)) },
		func(c *column) bool { return c.header != "" && vocabulary.Key(c.header) == vocabulary.Key(key) },
		func(c *column) bool { return sheet.Letter(c.index) == key },
	} {
		if i := slices.IndexFunc(t.columns, names); i >= 0 {
			return t.columns[i]
		}
	}
	return nil
}

func (t *table) headerList() model.Text {
	var names []string
	for _, c := range t.columns[:min(len(t.columns), 60)] {
		names = append(names, string(c.name()))
	}
	return model.Text(strings.Join(names, ", "))
}

// claims lists all bids, the best first.
func (t *table) claims() []claim {
	var claims []claim
	for _, c := range t.columns {
		if c.verbatim {
			continue
		}
		own := t.claimsOf(c, c.phrase, false)
		if len(own) == 0 && !c.has(vocabulary.Other|vocabulary.Tolerance|vocabulary.Min|vocabulary.Max) {
			own = t.claimsOf(c, c.lower, true)
		}
		claims = append(claims, own...)
	}
	slices.SortStableFunc(claims, func(a, b claim) int { return b.rank - a.rank })
	return claims
}

// harmlessWhenEmpty lists the fields whose mere presence changes nothing else.
var harmlessWhenEmpty = slices.Concat(fields.Kept(model.TableRules), []model.Field{model.FieldCount, model.FieldLoss, model.FieldPrice, model.FieldLocation,
	model.FieldUseFirst, model.FieldExcluded, model.FieldMaxWeight, fields.Tolerance, model.FieldPriority, model.FieldMaxCoil})

func (t *table) claimsOf(c *column, header vocabulary.Phrase, lowerOnly bool) []claim {
	var claims []claim
	for i := range meaningsByTable[t.kind] {
		m := &meaningsByTable[t.kind][i]
		rank := m.match(header, t.kind)
		if rank == 0 || m.fits != nil && !m.fits(t.survey(c)) {
			continue
		}
		if m.field == model.FieldID && header.Unknown > 0 && !t.distinct(c) {
			continue
		}
		measure := m.field == model.FieldWidth || m.field == model.FieldWeight
		empty := t.isEmpty(c)
		if empty && !measure && t.kind != model.TableGroups && !slices.Contains(harmlessWhenEmpty, m.field) {
			continue
		}
		if empty || measure && t.survey(c).numbers+t.survey(c).sizeCells == t.survey(c).zero && len(t.rows) > 0 {
			rank = min(rank, 10)
		}
		if lowerOnly || t.sheet.ColumnHidden(c.index) {
			rank--
		}
		claims = append(claims, claim{c, m.field, rank, header.Unknown > 0})
	}
	return claims
}

func (t *table) isEmpty(c *column) bool {
	for i := range t.rows {
		if !fields.IsBlank(c.at(&t.rows[i])) {
			return false
		}
	}
	return len(t.rows) > 0
}

// checkRivals asks when another column has as good a claim to a measure and other numbers, and reports a choice that was not plain.
func (r *run) checkRivals(t *table, won claim, others []claim) {
	c, measure := won.column, won.field == model.FieldWidth || won.field == model.FieldWeight
	for _, rival := range others {
		if !measure || rival.field != won.field || rival.column == c || rival.column.field != "" || t.isEmpty(rival.column) {
			continue
		}
		if rival.rank == won.rank && !t.agree(c, rival.column, won.field) {
			r.askColumn(t, won.field, model.Say("Both \"{0}\" and \"{1}\" could be \"{2}\". Which is it?", c.name(), rival.column.name(), FieldName(won.field)), []*column{c, rival.column})
			return
		}
		if c.has(vocabulary.Open|vocabulary.Rest) && !rival.column.has(vocabulary.Gross) {
			r.warn(t.headerPlace(c), model.Say("\"{0}\" was read as \"{1}\", rather than \"{2}\".", c.name(), FieldName(won.field), rival.column.name()))
			return
		}
	}
	switch {
	case won.field == model.FieldWeight && c.has(vocabulary.Gross):
		r.warn(t.headerPlace(c), model.Say("There is no net weight, so the gross weight \"{0}\" was used.", c.name()))
	case won.unsure && fields.Of(won.field).Dimensions != value.Loss, won.field == model.FieldMaxStrips && c.has(vocabulary.Knives):
		r.warnGuess(t, c)
	}
}

func (r *run) warnGuess(t *table, c *column) {
	r.warn(t.headerPlace(c), model.Say("\"{0}\" was read as \"{1}\". If that is wrong, map another column.", c.name(), FieldName(c.field)))
}

// agree reports whether two columns give the same measure, perhaps in two units.
func (t *table) agree(a, b *column, field model.Field) bool {
	const rounding = 0.005
	read := func(c *column, row *sheet.Row) float64 {
		m := fields.NewMeter(field, t.survey(c).mark())
		if unit := unitOf(c.phrase, m.Dimensions); unit.Name != "" {
			m.Unit = unit
		}
		number, _, _ := m.Read(c.at(row))
		return number
	}
	for i := range t.rows {
		if x, y := read(a, &t.rows[i]), read(b, &t.rows[i]); math.Abs(x-y) > rounding*math.Abs(x) {
			return false
		}
	}
	return true
}

// findSizes takes a column of cells such as "0.27 x 1000", whatever its header says.
func (t *table) findSizes() {
	for _, c := range t.columns {
		if !c.chosen && t.survey(c).sizeCells > 0 && t.survey(c).sizes() {
			t.assign(c, fields.Size)
			return
		}
	}
}

// askColumn offers columns for a field.
func (r *run) askColumn(t *table, field model.Field, message model.Message, columns []*column, more ...Answer) {
	var answers []Answer
	for _, c := range columns[:min(len(columns), 12)] {
		answers = append(answers, answer(model.Say("Column \"{0}\"", c.name()), fieldSetting(flagMap, t.kind, field, t.key(c))))
	}
	t.open[field] = true
	r.ask(t.headerPlace(t.mapped[field]), message, append(answers, more...)...)
}
