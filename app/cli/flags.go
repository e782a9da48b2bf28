package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// fileFlag is a path. It refuses the next flag as its value, which is what a forgotten path leads to.
type fileFlag struct{ path *string }

func (f fileFlag) String() string { return *f.path }
func (f fileFlag) Type() string   { return "FILE" }
func (f fileFlag) Set(path string) error {
	switch {
	case path == "" || strings.HasPrefix(path, "--"):
		return errors.New("give the name of a file")
	case *f.path != "":
		return errors.New("the flag is given twice")
	}
	*f.path = path
	return nil
}

// choiceFlag is one of some words; the first is the default.
type choiceFlag[Word ~string] struct {
	value   *Word
	choices []Word
}

func choice[Word ~string](value *Word, choices ...Word) choiceFlag[Word] {
	return choiceFlag[Word]{value, choices}
}

func (f choiceFlag[Word]) String() string { return string(f.choices[0]) }
func (f choiceFlag[Word]) Type() string   { return "WORD" }
func (f choiceFlag[Word]) Set(word string) error {
	chosen := Word(strings.ToLower(word))
	if !slices.Contains(f.choices, chosen) {
		return fmt.Errorf("choose one of %v", f.choices)
	}
	*f.value = chosen
	return nil
}

// timeFlag is a duration such as 90s or 5m, or a bare number of seconds.
type timeFlag struct{ seconds *float64 }

func (f timeFlag) String() string { return strconv.FormatFloat(*f.seconds, 'f', -1, 64) + "s" }
func (f timeFlag) Type() string   { return "TIME" }
func (f timeFlag) Set(text string) error {
	duration, err := time.ParseDuration(text)
	if err != nil {
		duration, err = time.ParseDuration(text + "s")
	}
	if err != nil || duration <= 0 {
		return errors.New("give a time above zero, such as 10s or 5m")
	}
	*f.seconds = duration.Seconds()
	return nil
}

// dateFlag is a day, with or without its time.
type dateFlag struct{ date *time.Time }

func (f dateFlag) String() string { return "" }
func (f dateFlag) Type() string   { return "DATE" }
func (f dateFlag) Set(text string) error {
	for _, layout := range []string{time.DateOnly, "2006-01-02 15:04", "2006-01-02T15:04", time.RFC3339} {
		if date, err := time.Parse(layout, text); err == nil {
			*f.date = date
			return nil
		}
	}
	return errors.New("give a date such as 2026-12-21, or 2026-12-21T06:30")
}
