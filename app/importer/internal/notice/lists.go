package notice

import (
	"slices"
	"strconv"
	"strings"

	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Listed joins the first of many names for a message, and says how many there are.
func Listed(names []string) model.Text {
	const mostShown = 20
	shown := slices.Clone(names[:min(len(names), mostShown)])
	for i, name := range shown {
		shown[i] = sheet.Shorten(name)
	}
	if len(names) > mostShown {
		shown = append(shown, "… ("+strconv.Itoa(len(names))+")")
	}
	return model.Text(strings.Join(shown, ", "))
}

// RowList gives "3, 5-9, 12", and for a long list the number of rows.
func RowList(rows []sheet.Row) model.Text {
	const mostShown = 20
	var runs []string
	for i := 0; i < len(rows); i++ {
		if len(runs) == mostShown {
			runs = append(runs, "… ("+strconv.Itoa(len(rows))+")")
			break
		}
		run, first := strconv.Itoa(rows[i].Number), i
		for i+1 < len(rows) && rows[i+1].Number == rows[i].Number+1 {
			i++
		}
		if i > first {
			run += "-" + strconv.Itoa(rows[i].Number)
		}
		runs = append(runs, run)
	}
	return model.Text(strings.Join(runs, ", "))
}

// Short is a cell's text for a message.
func Short(text string) model.Text { return model.Text(sheet.Shorten(text)) }
