package fields

import (
	"strconv"
	"strings"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Line points to a line of any table, or to the rules.
type Line struct {
	// Unread and Notes are nil for the kinds of line that keep none.
	Unread *map[model.Field]string
	Notes  *[]model.Note

	roll       *model.Roll
	order      *model.Order
	group      *model.Group
	rules      *model.Rules
	machine    *model.Machine
	substitute *model.Substitute
	job        *model.Job
	byLength   bool
}

// Roll returns the Line of a roll.
func Roll(r *model.Roll) Line {
	return Line{Unread: &r.Unread, Notes: &r.Notes, roll: r, rules: &r.Rules}
}

// Order returns the Line of an order.
func Order(o *model.Order) Line { return Line{Unread: &o.Unread, Notes: &o.Notes, order: o} }

// Group returns the Line of a group.
func Group(g *model.Group) Line { return Line{group: g} }

// Rules returns the Line of some rules.
func Rules(r *model.Rules) Line { return Line{rules: r} }

// Machine returns a Line of the slitters.
func Machine(m *model.Machine) Line { return Line{Unread: &m.Unread, machine: m} }

// Substitute returns a Line of the substitutes.
func Substitute(s *model.Substitute) Line { return Line{Unread: &s.Unread, substitute: s} }

// Slot returns the place of a field, or nil if the line has no such field.
func (l Line) Slot(field model.Field) Slot { return l.inMetres(field, l.place(Of(field))) }

func (l Line) place(spec *Spec) Slot {
	switch {
	case l.roll != nil && spec.roll != nil:
		return spec.roll(l.roll)
	case l.order != nil && spec.order != nil:
		return spec.order(l.order)
	case l.group != nil && spec.group != nil:
		return spec.group(l.group)
	case l.rules != nil && spec.rules != nil:
		return spec.rules(l.rules)
	case l.machine != nil && spec.machine != nil:
		return spec.machine(l.machine)
	case l.substitute != nil && spec.substitute != nil:
		return spec.substitute(l.substitute)
	case l.job != nil && spec.job != nil:
		return spec.job(l.job)
	}
	return nil
}

// Kind returns the kind of a field that the line has.
func (l Line) Kind(field model.Field) Kind { return l.Slot(field).kind() }

// UnreadText returns the text of a cell that could not be read.
func (l Line) UnreadText(field model.Field) (text string, unread bool) {
	if l.Unread != nil {
		text, unread = (*l.Unread)[field]
	}
	return text, unread
}

// Number returns a field in the job's unit: 1 for a tick, and 0 for text. It reports whether the line states it.
func (l Line) Number(field model.Field) (number float64, stated bool) {
	if slot := l.Slot(field); slot != nil {
		if number, stated = slot.number(); !stated {
			number = Of(field).unstated
		}
	}
	return number, stated
}

// LocalNumber is Number in the locale's unit.
func (l Line) LocalNumber(field model.Field, in locale.Locale) (number float64, stated bool) {
	number, stated = l.Number(field)
	if in.Units == locale.Imperial {
		number = Tidy(l.meter(field, in).inUnit(number))
	}
	return number, stated
}

// Text writes a field for editing, in the locale's units. A cell that was not read keeps its text.
func (l Line) Text(field model.Field, in locale.Locale) string {
	if text, unread := l.UnreadText(field); unread {
		return text
	}
	if slot := l.Slot(field); slot != nil {
		return slot.text(notation{l.meter(field, in), in.Width, typedDecimals})
	}
	return ""
}

// Exact writes a field that is no number so that the import of any region reads it back.
func (l Line) Exact(field model.Field) string {
	if slot := l.Slot(field); slot != nil {
		return slot.text(notation{NewMeter(field, value.Point), unambiguous, typedDecimals})
	}
	return ""
}

// SetText sets a field of text as it is, if the line has the field.
func (l Line) SetText(field model.Field, to string) {
	if slot, isText := l.Slot(field).(text); isText {
		*slot.at = to
	}
}

// SetNumber sets a field that the line has to a number in the job's unit.
func (l Line) SetNumber(field model.Field, to float64) {
	l.Slot(field).Store(NumberCell(to), NewMeter(field, value.Point))
}

// unambiguous writes 1.125 mm as 1.1250, which no one takes for a thousand.
func unambiguous(width model.Width) string {
	text := strconv.FormatFloat(width.Mm(), 'f', -1, 64)
	if _, decimals, _ := strings.Cut(text, "."); len(decimals) == 3 {
		return text + "0"
	}
	return text
}

// Type reads typed text into a field. Text that cannot be read goes to Unread, and the message says why.
func (l Line) Type(field model.Field, text string, in locale.Locale) (why model.Message, ok bool) {
	cell, slot := sheet.Cell{Text: sheet.Clean(text)}, l.Slot(field)
	if cell.Text != "" {
		cell.Kind = sheet.Text
	}
	if field == model.FieldWidth && l.byLength {
		defer l.keepMetres(in)()
	}
	length, inMetres := slot.(along)
	switch {
	case slot == nil && !IsBlank(cell), slot != nil && !slot.Store(cell, l.meter(field, in)):
		if why = Unreadable(l.shown(field), cell); inMetres && length.widthM <= 0 {
			why = model.Say("A length needs a width. Enter the line's width.")
		}
	case field == model.FieldCount && l.roll != nil && l.roll.Count == 0 && !IsBlank(cell):
		// The job reads a count of 0 as 1, which is not what was typed.
		why = model.Say("A count must be at least 1. To do without the roll, exclude it.")
	default:
		ok = true
	}
	if l.markUnread(field, cell.Text, !ok); inMetres && l.roll != nil {
		l.roll.LengthM, _ = length.number()
	}
	return why, ok
}

// KeepUnread keeps the text of a cell that could not be read.
func (l Line) KeepUnread(field model.Field, text string) { l.markUnread(field, text, true) }

func (l Line) markUnread(field model.Field, text string, unread bool) {
	switch {
	case l.Unread == nil:
	case !unread:
		if delete(*l.Unread, field); len(*l.Unread) == 0 {
			*l.Unread = nil
		}
	case *l.Unread == nil:
		*l.Unread = map[model.Field]string{field: text}
	default:
		(*l.Unread)[field] = text
	}
}

// TypedNumber reads a typed number without a unit. The locale decides what 1.250 means.
func TypedNumber(text string, l locale.Locale) (number float64, why model.Message, ok bool) {
	amount, ok := value.Parse(text)
	if !ok || amount.Unit != "" || amount.Fraction {
		return 0, model.Say("\"{0}\" is not a number.", model.Text(sheet.Shorten(text))), false
	}
	return amount.Under(LocalMeter("", l).Decimal), why, true
}
