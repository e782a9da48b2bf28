package fields

import (
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Rounded writes a field for reading. Weights, lengths and inches are rounded.
func (l Line) Rounded(field model.Field, in locale.Locale) string {
	number, stated := l.Number(field)
	if _, unread := l.UnreadText(field); unread {
		return l.Text(field, in)
	}
	switch measure := Of(l.shown(field)).Measure; {
	case field == model.FieldCount:
		return in.Number(number, 0)
	case !stated:
		return ""
	case l.Kind(field) == Date:
		return in.Date(model.Date(l.Exact(field)))
	case measure == kg && field != model.FieldPrice && !l.byLength:
		return in.Weight(number)
	case measure == metres:
		return in.Number(in.LengthValue(number), 0)
	}
	shown := notation{l.meter(field, in), in.ShortWidth, roundedDecimals}
	return l.Slot(field).text(shown)
}
