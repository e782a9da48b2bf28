package lines

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// notes carries along the cells that the job has no field for.
func (l *line) notes() []model.Note {
	var notes []model.Note
	for _, c := range l.Columns {
		if c.Field != "" && !c.Noted || c.Dropped {
			continue
		}
		if cell := cmp.Or(c.Whole, c).At(l.Row.Row); cell.Kind != sheet.Empty {
			notes = append(notes, l.note(c, cell))
		}
	}
	return notes
}

func (l *line) note(c *columns.Column, cell sheet.Cell) model.Note {
	note := model.Note{Name: c.Header, Value: cell.Plain()}
	if !c.Verbatim {
		note.Name = cmp.Or(note.Name, sheet.Letter(c.Index))
	}
	switch cell.Kind {
	case sheet.Uncalculated:
		note.Value = "#N/A"
	case sheet.Date:
		if moment, ok := cell.Time(); ok && strings.Contains(note.Value, "-") {
			note.Value, note.Kind = isoDate(moment), model.NoteDate
		}
	case sheet.Number:
		note.Value, note.Kind = l.storedNumber(c, note.Value)
	case sheet.Text:
		// Only a text file leaves open what a cell is. A workbook's text stays text.
		if cell.Format == nil {
			note.Value, note.Kind = l.typedValue(c, cell.Text)
		}
	}
	return note
}

func isoDate(moment time.Time) string {
	return strings.TrimSuffix(moment.Format("2006-01-02T15:04:05"), "T00:00:00")
}

// plainNumber leaves out leading zeros and more digits than a workbook keeps, which mark a code.
var plainNumber = regexp.MustCompile(`^-?(0|[1-9]\d{0,14})(\.\d+)?$`)

// storedNumber recognises a date that an export left as Excel's count of days.
func (l *line) storedNumber(c *columns.Column, text string) (string, model.NoteKind) {
	const day1990, day2080, day1970, secondsADay = 32874, 65746, 25569, 86400
	if !plainNumber.MatchString(text) {
		return text, ""
	}
	if days, _ := strconv.ParseFloat(text, 64); days >= day1990 && days <= day2080 && !c.Verbatim && c.Says(vocabulary.Dates) {
		return isoDate(time.Unix(int64(math.Round((days-day1970)*secondsADay)), 0).UTC()), model.NoteDate
	}
	return text, model.NoteNumber
}

func (l *line) typedValue(c *columns.Column, text string) (string, model.NoteKind) {
	const longestNumber = 15
	if !survey.StartsWithDigit(strings.TrimPrefix(text, "-")) {
		return text, ""
	}
	if _, err := time.Parse(time.DateOnly, text); err == nil {
		return text, model.NoteDate
	}
	s, mark := l.Survey(c), l.MarkOf(c)
	amount, ok := value.Parse(text)
	padded := len(text) > 1 && text[0] == '0' && survey.StartsWithDigit(text[1:])
	if !ok || padded || len(text) > longestNumber || strings.ContainsAny(text, "eE/") || s.Bare < s.Filled || len(s.Proves) > 1 ||
		s.Doubtful && mark == value.UnknownMark || c.Has(vocabulary.ID) {
		return text, ""
	}
	number := strconv.FormatFloat(amount.Under(mark), 'f', -1, 64)
	return l.storedNumber(c, number)
}
