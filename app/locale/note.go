package locale

import (
	"math"
	"strings"
	"time"

	"slitplan/solver/model"
)

// Date writes a day. One that is not valid stays as it is.
func (l Locale) Date(date model.Date) string {
	if day, valid := date.Time(); valid && l.Language == German {
		return day.Format("02.01.2006")
	}
	return string(date)
}

// Note writes a note's value. A number gets no thousands mark, because it may name something, as a heat number does.
func (l Locale) Note(note model.Note) string {
	const mostTypedDecimals = 6 // more come from a calculation, and are noise
	if number, isNumber := note.Number(); isNumber {
		if _, decimals, _ := strings.Cut(note.Value, "."); len(decimals) > mostTypedDecimals && math.Abs(number) >= 1 {
			return l.ungrouped(math.Round(number*1e3) / 1e3)
		}
		return strings.Replace(note.Value, ".", l.Marks().Decimal, 1)
	}
	moment, isDate := note.Time()
	if !isDate {
		return note.Value
	}
	clock := strings.TrimSuffix(moment.Format(time.TimeOnly), ":00")
	return strings.TrimSuffix(l.Date(model.DateOf(moment))+" "+clock, " 00:00")
}

// Tag returns an id as it should stand beside widths and counts: one that looks like a number gets a "#".
func Tag(id string) string {
	if id == "" || strings.Trim(id, "0123456789., ") != "" {
		return id
	}
	return "#" + id
}
