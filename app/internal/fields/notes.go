package fields

import (
	"strings"

	"slitplan/app/internal/value"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// NoteValue returns a carried number, or a carried date as its Serial.
func NoteValue(note model.Note) (number float64, ok bool) {
	if moment, isDate := note.Time(); isDate {
		return Serial(moment), true
	}
	return note.Number()
}

// Retyped returns a note with a new text. A number or a date stays one if the text is one too.
func Retyped(note model.Note, text string, l locale.Locale) model.Note {
	typed := model.Note{Name: note.Name, Value: strings.TrimSpace(text)}
	if typed.Value == l.Note(note) {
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
