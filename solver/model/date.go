package model

import "time"

// Date is a day, written as 2026-12-21, so that dates compare as text. The empty Date is unknown.
type Date string

// DateOf returns the day of the time, in its own zone.
func DateOf(t time.Time) Date { return Date(t.Format(time.DateOnly)) }

// Time returns the start of the day in UTC, and whether the Date is a valid one.
func (d Date) Time() (time.Time, bool) {
	t, err := time.Parse(time.DateOnly, string(d))
	return t, err == nil
}

func (d Date) String() string { return string(d) }
