package value

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"slitplan/solver/model"
)

// DateOrder says which of the two small numbers in a date such as 3/4/2026 is the day.
type DateOrder uint8

// The orders.
const (
	UnknownOrder DateOrder = iota
	DayFirst
	MonthFirst
)

// Day is a date as it was typed.
type Day struct {
	// Proves is the order that the spelling shows, if it shows one.
	Proves DateOrder
	// dayFirst and monthFirst are equal unless the spelling leaves the order open.
	dayFirst, monthFirst model.Date
}

// Under returns the date, given the order of its surroundings. It is empty where that is needed and unknown.
func (d Day) Under(order DateOrder) model.Date {
	switch {
	case order == MonthFirst:
		return d.monthFirst
	case order == DayFirst || d.dayFirst == d.monthFirst:
		return d.dayFirst
	}
	return ""
}

// months holds how each month's name starts in the languages of the vocabulary.
var months = [][]string{
	{"jan", "jän", "ene", "gen", "sty", "oca"}, {"feb", "fév", "fev", "lut", "şub"}, {"mar", "mär", "mrz"},
	{"apr", "avr", "abr", "kwi", "nis"},
	{"may", "mai", "mag", "maj"}, {"jun", "juin", "giu", "cze", "haz"}, {"jul", "juil", "lug", "lip", "tem"},
	{"aug", "aoû", "aou", "ago", "sie", "ağu"}, {"sep", "set", "wrz", "eyl"}, {"oct", "okt", "ott", "out", "paź", "eki"},
	{"nov", "lis", "kas"}, {"dec", "dez", "déc", "dic", "gru", "ara"},
}

const weekWord = `(?:w|wk|cw|kw|week|woche|s|sem|semaine|semana|sett|settimana|tydz|tydzień)[. ]*`

var (
	timeOfDay   = regexp.MustCompile(`(?i)[ T]\d{1,2}:\d\d(:\d\d(\.\d+)?)?( ?[ap]m|Z|[+-]\d\d:?\d\d)?$`)
	dateFillers = regexp.MustCompile(`(\d)(?:st|nd|rd|th|er|年|月|日)| de `)
	dateParts   = regexp.MustCompile(`^(\d+|\pL+)[-./, ]+(\d+|\pL+)[-./, ]+(\d+)[. ]*$`)
	weekFirst   = regexp.MustCompile(`^` + weekWord + `(\d\d?)[-./, ]+((?:20)?\d\d)$`)
	yearFirst   = regexp.MustCompile(`^(20\d\d)[-./, ]*` + weekWord + `(\d\d?)$`)
	packedDate  = regexp.MustCompile(`^((?:19|20)\d\d)(\d\d)(\d\d)$`)
)

// ParseDay reads 2026-12-21, 21.12.26, 12/21/2026, 21 Dec 2026, 20261221 and 2026年12月21日. It drops a time of day.
// A calendar week with its year, such as KW 52/2026, is that week's Monday.
func ParseDay(text string) (Day, bool) {
	text = dateFillers.ReplaceAllString(strings.ToLower(timeOfDay.ReplaceAllString(plain(text), "")), "$1 ")
	if week := weekFirst.FindStringSubmatch(text); week != nil {
		return mondayOf(week[2], week[1])
	}
	if week := yearFirst.FindStringSubmatch(text); week != nil {
		return mondayOf(week[1], week[2])
	}
	parts := dateParts.FindStringSubmatch(text)
	if parts == nil {
		if parts = packedDate.FindStringSubmatch(text); parts == nil {
			return Day{}, false
		}
	}
	a, b, c := parts[1], parts[2], parts[3]
	var day Day
	switch {
	case !isDigit(a[0]):
		day = only(dateOf(c, a, b), UnknownOrder)
	case len(a) == 4:
		day = only(dateOf(a, b, c), UnknownOrder)
	case !isDigit(b[0]) || strings.Contains(text, "."):
		day = only(dateOf(c, b, a), UnknownOrder)
	case dateOf(c, a, b) == "":
		day = only(dateOf(c, b, a), DayFirst)
	case dateOf(c, b, a) == "":
		day = only(dateOf(c, a, b), MonthFirst)
	default:
		day = Day{dayFirst: dateOf(c, b, a), monthFirst: dateOf(c, a, b)}
	}
	return day, day.dayFirst != ""
}

// mondayOf counts weeks as ISO 8601 does: the first holds the 4th of January.
func mondayOf(year, week string) (Day, bool) {
	y, _ := strconv.Atoi("20" + year[len(year)-2:])
	w, _ := strconv.Atoi(week)
	fourth := time.Date(y, time.January, 4, 0, 0, 0, 0, time.UTC)
	monday := fourth.AddDate(0, 0, 7*(w-1)-(int(fourth.Weekday())+6)%7)
	if _, counted := monday.ISOWeek(); counted != w {
		return Day{}, false
	}
	return only(model.DateOf(monday), UnknownOrder), true
}

func only(date model.Date, proves DateOrder) Day { return Day{proves, date, date} }

// dateOf is empty for a day that does not exist.
func dateOf(year, month, day string) model.Date {
	if len(year) == 2 {
		year = "20" + year
	}
	y, _ := strconv.Atoi(year)
	d, _ := strconv.Atoi(day)
	m, err := strconv.Atoi(month)
	if err != nil {
		m = 1 + slices.IndexFunc(months, func(starts []string) bool {
			return slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(month, start) })
		})
	}
	date := time.Date(y, time.Month(m), d, 0, 0, 0, 0, time.UTC)
	if len(year) != 4 || date.Year() != y || int(date.Month()) != m || date.Day() != d {
		return ""
	}
	return model.DateOf(date)
}
