package fields

import (
	"strconv"
	"strings"
	"time"

	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

type text struct{ at *string }

func (text) kind() Kind                { return Text }
func (s text) number() (float64, bool) { return 0, *s.at != "" }
func (s text) text(notation) string    { return *s.at }

func (s text) Store(cell sheet.Cell, _ Meter) bool {
	*s.at = cell.Plain()
	return true
}

type tick struct{ at *bool }

func (tick) kind() Kind { return Tick }

func (s tick) number() (float64, bool) {
	if *s.at {
		return 1, true
	}
	return 0, false
}

func (s tick) text(notation) string {
	if *s.at {
		return "x"
	}
	return ""
}

func (s tick) Store(cell sheet.Cell, _ Meter) bool {
	set, ok := ParseFlag(cell.Text)
	return store(s.at, cell, set, ok)
}

type names struct{ at *[]string }

func (names) kind() Kind                { return Names }
func (s names) number() (float64, bool) { return 0, len(*s.at) > 0 }
func (s names) text(notation) string    { return value.JoinNames(*s.at) }

func (s names) Store(cell sheet.Cell, _ Meter) bool {
	if *s.at = nil; !IsBlank(cell) && !cell.IsError() {
		*s.at = value.ParseNames(cell.Plain())
	}
	return !cell.IsError()
}

type date struct{ at *model.Date }

func (date) kind() Kind             { return Date }
func (s date) text(notation) string { return string(*s.at) }

func (s date) number() (float64, bool) {
	day, _ := s.at.Time()
	if *s.at == "" {
		return 0, false
	}
	return Serial(day), true
}

func (s date) Store(cell sheet.Cell, m Meter) bool {
	day := DateOf(cell, m.Dates)
	return store(s.at, cell, day, day != "")
}

// excelEpoch is the day 0 of Excel's dates since March 1900.
var excelEpoch = time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)

// Serial returns a time as Excel counts it, in days.
func Serial(t time.Time) float64 {
	return float64(t.Unix()-excelEpoch.Unix()) / (24 * time.Hour).Seconds()
}

// DateOf reads a stored or a typed date, or Excel's number for one. It is empty for anything else.
func DateOf(cell sheet.Cell, order value.DateOrder) model.Date {
	const year1990, year2100 = 32874, 73051
	if moment, ok := cell.Time(); ok {
		return model.DateOf(moment)
	}
	if day, ok := value.ParseDay(cell.Text); ok {
		return day.Under(order)
	}
	whole, _, _ := strings.Cut(cell.Text, ".")
	if days, err := strconv.Atoi(whole); err == nil && days >= year1990 && days < year2100 {
		return model.DateOf(excelEpoch.AddDate(0, 0, days))
	}
	return ""
}
