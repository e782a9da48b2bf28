package fields

import (
	"strconv"
	"strings"
	"time"

	"slitplan/app/internal/value"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// NoteText writes a carried cell for editing.
func NoteText(note model.Note, l locale.Locale) string {
	switch note.Kind {
	case model.NoteNumber:
		return strings.Replace(note.Value, ".", l.Marks().Decimal, 1)
	case model.NoteDate:
		return strings.Replace(note.Value, "T", " ", 1)
	}
	return note.Value
}

// NoteValue returns a carried number, or a carried date as its Serial.
func NoteValue(note model.Note) (number float64, ok bool) {
	switch note.Kind {
	case model.NoteNumber:
		number, err := strconv.ParseFloat(note.Value, 64)
		return number, err == nil
	case model.NoteDate:
		for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05"} {
			if moment, err := time.Parse(layout, note.Value); err == nil {
				return Serial(moment), true
			}
		}
	}
	return 0, false
}

// Retyped returns a note with a new text. A number or a date stays one if the text is one too.
func Retyped(note model.Note, text string, l locale.Locale) model.Note {
	typed := model.Note{Name: note.Name, Value: strings.TrimSpace(text)}
	if typed.Value == NoteText(note, l) {
		return note
	}
	if number, _, ok := TypedNumber(text, l); ok && note.Kind == model.NoteNumber {
		typed.Value, typed.Kind = NumberCell(number).Text, note.Kind
	}
	if day, ok := value.ParseDay(text); ok && note.Kind == model.NoteDate && !strings.Contains(text, ":") {
		typed.Value, typed.Kind = string(day.Under(LocalMeter("", l).Dates)), note.Kind
	}
	return typed
}
