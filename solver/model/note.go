package model

import (
	"math"
	"strconv"
	"time"
)

// Number returns the value of a NoteNumber, and whether the note is a valid one.
func (n Note) Number() (float64, bool) {
	number, err := strconv.ParseFloat(n.Value, 64)
	return number, n.Kind == NoteNumber && err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}

// Time returns the value of a NoteDate in UTC, and whether the note is a valid one.
func (n Note) Time() (time.Time, bool) {
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05"} {
		if moment, err := time.Parse(layout, n.Value); err == nil {
			return moment, n.Kind == NoteDate
		}
	}
	return time.Time{}, false
}
