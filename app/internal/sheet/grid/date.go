package grid

import (
	"strings"
	"time"
)

const secondsPerDay = 24 * 60 * 60

// Serial returns the number that spreadsheets store for a moment from March 1900 on.
func Serial(moment time.Time, from1904 bool) float64 {
	unixEpoch := 25_569.0
	if from1904 {
		unixEpoch = 24_107
	}
	return unixEpoch + float64(moment.Unix())/secondsPerDay
}

// Date returns the cell of a date that is stored as 2026-12-31T08:30:00, with or without the time. Anything else is Text.
func (f *Format) Date(text string) Cell {
	for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02T15:04", time.DateOnly} {
		moment, err := time.Parse(layout, strings.TrimSuffix(strings.TrimSpace(text), "Z"))
		if err != nil {
			continue
		}
		serial := Serial(moment, false)
		// A bare time of day is stored with the last day of 1899.
		if moment.Year() == 1899 && serial >= 1 {
			serial--
		}
		if serial >= 0 {
			return f.Days(serial)
		}
	}
	return f.Text(text)
}

// Days returns a Date, whatever the format shows. Less than one day is a time.
func (f *Format) Days(serial float64) Cell { return f.Lend(dateFormat).Number(serial) }
