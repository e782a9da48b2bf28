package ui

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// showBookings shows the record of what has been booked, the latest first.
func (w *Window) showBookings() {
	facts := parts.NewFacts()
	list := func(text string) {
		words := strings.Fields(strings.ToLower(text))
		facts.Write(func() {
			for _, booked := range slices.Backward(w.work.Bookings()) {
				title, note, lines := w.describeBooking(booked)
				all := strings.ToLower(joined(append(lines, title, note)...))
				if !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(all, word) }) {
					facts.Heading(title, note)
					facts.Paragraph(strings.Join(lines, "\n"), paint.Style{})
				}
			}
		})
	}
	list("")
	search := parts.NewSearch(w.l.T("Search"), list)
	dialog := &dialogs.Dialog{
		Title: w.l.T("Record of bookings"), Size: fyne.NewSize(860, 560), Focus: search,
		Body: parts.Column(8, search, parts.Grow(parts.Card(facts.List))),
	}
	dialog.Button(w.l.T("Close"), nil)
	w.dialogs.Show(dialog)
}

func (w *Window) describeBooking(booked project.Booking) (title, note string, lines []string) {
	times := func(count int, what string) string {
		if count > 1 {
			return w.count(count) + " × " + what
		}
		return what
	}
	var delivered, returned []string
	for _, line := range booked.Delivered {
		delivered = append(delivered, locale.Tag(line.Order)+" ("+w.roundWeight(line.Kg)+")")
	}
	for _, line := range booked.Returned {
		returned = append(returned, line.ID+" ("+times(line.Count, joined(w.width(line.Width), w.roundWeight(line.Kg)))+")")
	}
	lines = []string{w.l.T("To orders") + ": " + strings.Join(delivered, ", ")}
	if returned != nil {
		lines = append(lines, w.l.T("Back to stock")+": "+strings.Join(returned, ", "))
	}
	title = strconv.Itoa(booked.Number) + ". " + times(booked.Times, booked.Roll)
	return title, joined(w.l.Date(booked.Date), booked.Machine, w.roundWeight(booked.Kg)), lines
}
