package columns

import (
	"math"
	"slices"
	"strings"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Assign gives a field to a column, and takes it from any other.
func (t *Table) Assign(c *Column, field model.Field) {
	t.Release(c.Field)
	t.Release(field)
	c.Field, t.mapped[field] = field, c
}

// Release makes the field's column a note.
func (t *Table) Release(field model.Field) {
	if c := t.mapped[field]; c != nil {
		c.Field = ""
		delete(t.mapped, field)
	}
}

// decided reports whether the planner has mapped the field, if only to nothing.
func (t *Table) decided(field model.Field) bool {
	key, ok := t.settings.Last(setting.Map, t.Kind, field)
	return ok && (key == "" || t.mapped[field] != nil && t.mapped[field].Chosen)
}

// mapColumns gives each field its column: the planner's choice, or else the best claim.
func (t *Table) mapColumns() {
	for _, s := range t.settings.Only(t.Kind, setting.Map) {
		t.applyMap(s)
	}
	t.mapShopColumns()
	claims := t.Claims()
	for i, bid := range claims {
		if bid.Column.Field != "" || t.IsNote(bid.Column) || t.mapped[bid.Field] != nil || t.decided(bid.Field) {
			continue
		}
		t.Assign(bid.Column, bid.Field)
		t.checkRivals(bid, claims[i+1:])
	}
	if c := t.mapped[model.FieldWidth]; c != nil && t.Survey(c).SizeCells > 0 {
		t.Assign(c, fields.Size)
	}
	if c := t.mapped[model.FieldWidth]; c != nil && t.describesSizes(c) {
		t.readSizesIn(c)
	}
	if t.Widths() == nil && !t.decided(model.FieldWidth) && !t.decided(fields.Size) && t.Kind != model.TableGroups {
		t.findSizes()
	}
	t.signTolerances()
	t.settleAmounts()
	t.linkUnits()
}

func (t *Table) applyMap(s setting.Setting) {
	_, field, key := setting.Parts(s)
	if field == fields.Property {
		t.checkProperty(key)
		return
	}
	if key == "" {
		t.Release(field)
		return
	}
	c, sign := t.LookUp(key), 0.0
	if field == model.FieldWeight && strings.ContainsAny(key[:1], "-+") && (c == nil || c.Header != key) {
		c, sign = t.LookUp(key[1:]), map[byte]float64{'-': -1, '+': 1}[key[0]]
	}
	var terms []term
	if summed := field == model.FieldWeight ||
		field == model.FieldLength; summed && (c == nil || c.Header != key) && operator.MatchString(key) {
		if terms = t.parseTerms(key); terms != nil {
			c, terms = terms[0].column, terms[1:]
		}
	}
	if c != nil {
		t.Assign(c, field)
		c.Chosen, c.Sign, c.terms = true, sign, terms
		if field == fields.Size && t.describesSizes(c) {
			t.readSizesIn(c)
		}
		return
	}
	t.reportMissing(field, key)
}

// checkProperty keeps other fields off a column that the planner has made a part of the material.
func (t *Table) checkProperty(key string) {
	chosen, _ := t.Properties()
	for _, c := range t.Columns {
		if slices.Contains(chosen, c) {
			t.Release(c.Field)
			c.Field, c.Noted, c.Chosen = fields.Property, true, true
		} else if c.Field == fields.Property {
			c.Field = ""
		}
	}
	if !slices.Contains([]string{"", HeadingKey, RemarkKey, TitleKey, SheetKey}, key) {
		t.reportMissing(fields.Property, key)
	}
}

func (t *Table) reportMissing(field model.Field, key string) {
	if !slices.ContainsFunc(t.set.Of(t.Kind), func(other *Table) bool { return other.LookUp(key) != nil || other.parseTerms(key) != nil }) {
		t.open[field] = true
		t.log.Fail(t.HeaderPlace(nil),
			model.Say("There is no column \"{0}\" for \"{1}\". The columns are: {2}.", model.Text(key), fields.Name(field), t.HeaderList()))
	}
}

// checkRivals asks when another column has as good a claim to a measure and other numbers, and reports a choice that was not plain.
func (t *Table) checkRivals(won Claim, others []Claim) {
	c, measure := won.Column, won.Field == model.FieldWidth || won.Field == model.FieldWeight
	for _, rival := range others {
		if !measure || rival.Field != won.Field || rival.Column == c || rival.Column.Field != "" || t.isEmpty(rival.Column) {
			continue
		}
		if rival.rank == won.rank && !t.agree(c, rival.Column, won.Field) {
			t.askColumn(won.Field, model.Say("Both \"{0}\" and \"{1}\" could be \"{2}\". Which is it?", c.Name(), rival.Column.Name(),
				fields.Name(won.Field)), []*Column{c, rival.Column})
			return
		}
		if c.Has(vocabulary.Open|vocabulary.Rest) && !rival.Column.Has(vocabulary.Gross) {
			t.log.Warn(t.HeaderPlace(c),
				model.Say("\"{0}\" was read as \"{1}\", rather than \"{2}\".", c.Name(), fields.Name(won.Field), rival.Column.Name()))
			return
		}
	}
	switch {
	case won.Field == model.FieldWeight && c.Has(vocabulary.Gross):
		t.log.Warn(t.HeaderPlace(c), model.Say("There is no net weight, so the gross weight \"{0}\" was used.", c.Name()))
	case won.unsure && fields.Of(won.Field).Dimensions != value.Loss, won.Field == model.FieldMaxStrips && c.Has(vocabulary.Knives):
		t.warnGuess(c)
	}
}

func (t *Table) warnGuess(c *Column) {
	t.log.Warn(t.HeaderPlace(c), model.Say("\"{0}\" was read as \"{1}\". If that is wrong, map another column.", c.Name(), fields.Name(c.Field)))
}

// agree reports whether two columns give the same measure, perhaps in two units.
func (t *Table) agree(a, b *Column, field model.Field) bool {
	const rounding = 0.005
	read := func(c *Column, row *sheet.Row) float64 {
		m := fields.NewMeter(field, t.Survey(c).Mark())
		if unit := meaning.UnitOf(c.Phrase, m.Dimensions); unit.Name != "" {
			m.Unit = unit
		}
		number, _, _ := m.Read(c.At(row))
		return number
	}
	for i := range t.Rows {
		if x, y := read(a, &t.Rows[i]), read(b, &t.Rows[i]); math.Abs(x-y) > rounding*math.Abs(x) {
			return false
		}
	}
	return true
}

// askColumn offers columns for a field.
func (t *Table) askColumn(field model.Field, message model.Message, columns []*Column, more ...notice.Answer) {
	var answers []notice.Answer
	for _, c := range columns[:min(len(columns), 12)] {
		answers = append(answers,
			notice.Offer(model.Say("Column \"{0}\"", c.Name()), setting.ForField(setting.Map, t.Kind, field, t.Key(c))))
	}
	t.open[field] = true
	t.log.Ask(t.HeaderPlace(t.mapped[field]), message, append(answers, more...)...)
}
