package report

import (
	"slices"
	"strconv"
	"strings"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

// join sets the parts that are not empty on one line.
func join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

// serial is a number that names something, and so has no thousands mark.
func serial(n int) model.Text { return model.Text(strconv.Itoa(n)) }

// span writes "3" or "3–7".
func span(first, last int) string {
	if first == last {
		return strconv.Itoa(first)
	}
	return strconv.Itoa(first) + "–" + strconv.Itoa(last)
}

// spans writes rising numbers as "1–4, 7".
func spans(numbers []int) string {
	var parts []string
	first := 0
	for i, n := range numbers {
		if i+1 == len(numbers) || numbers[i+1] > n+1 {
			parts, first = append(parts, span(numbers[first], n)), i+1
		}
	}
	return strings.Join(parts, ", ")
}

// spansOf writes numbers that come in any order.
func spansOf(numbers []int) string { return spans(slices.Sorted(slices.Values(numbers))) }

func (p printout) notesLine(notes []model.Note) string {
	var parts []string
	for _, note := range notes {
		if note.Value != "" {
			parts = append(parts, note.Name+": "+p.Note(note))
		}
	}
	return join(parts...)
}

func (p printout) date() string { return p.Date(model.DateOf(p.day)) }

// due is empty without a date.
func (p printout) due(date model.Date) string {
	if date == "" {
		return ""
	}
	return strings.ReplaceAll(p.T("due {0}", date), " ", "\u00a0")
}

func (p printout) slitter(id string) string {
	if id == "" {
		return ""
	}
	return p.T("Slitter {0}", model.Text(id))
}

func (p printout) setupNumber(cut *figures.Cut) int { return p.Setups[cut.Setup].Number }

func (p printout) planName() string { return p.T("Plan {0}", model.Text(p.Identity)) }

func (p printout) pageOf(page, pages model.Text) string { return p.T("Page {0} of {1}", page, pages) }
