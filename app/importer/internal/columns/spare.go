package columns

import (
	"cmp"
	"regexp"
	"slices"

	"slitplan/app/importer/internal/evidence"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Spare returns the columns that have cells but no meaning yet, and that the planner has not called notes.
func (t *Table) Spare() (spare []*Column) {
	if t.File.Exported() {
		return nil
	}
	for _, c := range t.Columns {
		if c.Field == "" && !c.Used && !c.Verbatim && !t.IsNote(c) && t.Survey(c).Filled > 0 {
			spare = append(spare, c)
		}
	}
	return spare
}

// IsNote reports whether the planner has said that a column means nothing for the plan.
func (t *Table) IsNote(c *Column) bool {
	return slices.ContainsFunc(t.settings.Only(t.Kind, setting.Note), func(s setting.Setting) bool {
		_, _, key := setting.Parts(s)
		return t.LookUp(key) == c
	})
}

// NoteAnswer is the answer that some columns mean nothing for the plan.
func (t *Table) NoteAnswer(label model.Message, columns ...*Column) notice.Answer {
	answer := notice.Offer(label)
	for _, c := range columns {
		answer.Settings = append(answer.Settings, setting.ForTable(setting.Note, t.Kind, t.Key(c)))
	}
	return answer
}

// MapAnswer is the answer that a column holds a field.
func (t *Table) MapAnswer(label model.Message, field model.Field, c *Column) notice.Answer {
	return notice.Offer(label, setting.ForField(setting.Map, t.Kind, field, t.Key(c)))
}

// Settings returns the planner's choices for this table, the remembered ones first.
func (t *Table) Settings() setting.List { return t.settings }

// number is a column of numbers with the first of them, in the job's unit as far as that is known.
type number struct {
	*Column
	values evidence.Series
}

// evidenceRows is as many rows as are needed to see how columns hang together.
const evidenceRows = 2000

// numbersOf reads a column in the manner of another: in its unit and with its decimal mark, where it shows none of its own.
func (t *Table) numbersOf(c, like *Column) number {
	read, values := t.reader(c, like), make(evidence.Series, min(len(t.Rows), evidenceRows))
	for i := range values {
		values[i], _ = read(&t.Rows[i])
	}
	return number{c, values}
}

func (t *Table) reader(c, like *Column) func(*sheet.Row) (float64, bool) {
	if t.isShare(c) {
		return t.shareReader(c, like)
	}
	dimensions := fields.Of(like.Field).Dimensions
	usual := cmp.Or(meaning.UnitOf(c.Phrase, dimensions), t.EvidentUnit(like), value.Named(fields.Of(like.Field).Unit))
	mark := cmp.Or(c.Meter.Decimal, t.Survey(c).Mark(), t.MarkOf(like))
	inThousands := t.Survey(like).Largest >= 100 && usual.Factor <= 1
	return func(row *sheet.Row) (float64, bool) {
		cell := c.At(row)
		amount, ok := fields.AmountOf(cell)
		own := mark
		if own == value.UnknownMark && inThousands && amount.Doubt != value.UnknownMark {
			own = value.Point + value.Comma - amount.Doubt
		}
		unit := value.Spelt(amount.Unit, dimensions)
		ok = ok && (amount.Unit == "" || unit.Name != "")
		return amount.Under(own) * cmp.Or(unit.Factor, usual.Factor, 1), ok || fields.IsBlank(cell)
	}
}

func (t *Table) isShare(c *Column) bool {
	return c.Field == "" && (t.Survey(c).Stated == "%" || meaning.UnitOf(c.Phrase, value.Share).Name != "")
}

// shareReader reads percentages as so much of another column.
func (t *Table) shareReader(c, of *Column) func(*sheet.Row) (float64, bool) {
	whole, fractions := t.reader(of, of), t.Survey(c).Largest <= 1
	return func(row *sheet.Row) (float64, bool) {
		amount, ok := fields.AmountOf(c.At(row))
		share := amount.Under(value.UnknownMark)
		if amount.Unit != "" || !fractions {
			share /= 100
		}
		number, _ := whole(row)
		return share * number, ok || fields.IsBlank(c.At(row))
	}
}

// spareNumbers returns the spare columns that could measure what another column does.
func (t *Table) spareNumbers(like *Column) (found []number) {
	const mostColumns = 60
	dimensions := fields.Of(like.Field).Dimensions
	for _, c := range t.Spare() {
		s := t.Survey(c)
		foreign := slices.ContainsFunc(c.Phrase.Units, func(names []string) bool { return value.Among(names, dimensions).Name == "" }) ||
			s.Stated != "" && value.Spelt(s.Stated, dimensions).Name == ""
		if t.isShare(c) && dimensions != 0 && like.Field != model.FieldWidth {
			foreign = c.isLeft() ||
				!c.isTaken() && (c.Phrase.Unknown == 0 || s.Zero+len(t.Rows)-s.Filled == 0 || s.Largest > 1 && s.Largest <= 30)
		}
		if s.Numbers > s.Zero && s.Numeric() && !foreign && !c.isAside() && len(found) < mostColumns {
			found = append(found, t.numbersOf(c, like))
		}
	}
	return found
}

var perUnit = regexp.MustCompile(`(?i)/\s*(kg|t|mt|to|ton|lb|lbs|cwt|m|mm|in)\b[)\]]?$`)

// isAside reports whether a header says that its column is neither a quantity nor a width.
func (c *Column) isAside() bool {
	const others = vocabulary.ID | vocabulary.Item | vocabulary.Price | vocabulary.Currency | vocabulary.Thickness | vocabulary.Loss |
		vocabulary.Min | vocabulary.Max | vocabulary.Tolerance | vocabulary.Priority | vocabulary.Density | vocabulary.SpecificWeight
	return perUnit.MatchString(c.Header) || c.Has(others) && !c.Has(vocabulary.Rolls) || c.Says(vocabulary.Asides) ||
		c.Says(vocabulary.Properties) ||
		c.Says(vocabulary.Dates) && !c.isPeriod() && len(c.Phrase.Units) == 0 && !c.Has(vocabulary.Weight|vocabulary.Quantity)
}

func seriesOf(numbers []number) (all []evidence.Series) {
	for _, n := range numbers {
		all = append(all, n.values)
	}
	return all
}

func columnsOf(numbers []number) (all []*Column) {
	for _, n := range numbers {
		all = append(all, n.Column)
	}
	return all
}

func where[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(one T) bool { return !keep(one) })
}

func namesOf(columns []*Column) model.Text {
	var names []string
	for _, c := range columns {
		names = append(names, `"`+string(c.Name())+`"`)
	}
	return notice.Listed(names)
}

// isLeft recognises what remains to be cut, or is free to be cut.
func (c *Column) isLeft() bool {
	if c.Says(vocabulary.Taken) {
		return c.Says(vocabulary.Left) || c.Says(vocabulary.Not)
	}
	return c.Has(vocabulary.Open|vocabulary.Rest) || c.Says(vocabulary.Left)
}

// isTaken recognises what is delivered, reserved or the like.
func (c *Column) isTaken() bool { return c.Says(vocabulary.Taken) && !c.isLeft() }

var numberedPeriod = regexp.MustCompile(`^(\pL{0,2}[ .-]?\d{1,2}|\d{1,4}[-/. ]\pL?\d{1,4}([-/.]\d{0,4})?|` +
	`20\d\d(\d\d)?)( ?[(\[]?\pL{1,3}[)\]]?)?$`)

func (c *Column) isPeriod() bool {
	return c.Says(vocabulary.Periods) || numberedPeriod.MatchString(c.Header)
}

// isQuantity reports whether the header says so, whatever else it says.
func (c *Column) isQuantity() bool {
	return len(c.Phrase.Units) > 0 || c.Has(vocabulary.Weight|vocabulary.Quantity)
}
