package operation

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"slitplan/app/figures"
	"slitplan/app/internal/cutlist"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// Selection is some rolls of a plan, by their printed numbers or their stock ids. With neither it is all of them.
type Selection struct {
	Spans []Span
	Rolls []string
	// Machine leaves only that slitter's runs, and NextRun only the first open run of each roll.
	Machine string
	NextRun bool
}

// Span is the rolls numbered First to Last.
type Span struct{ First, Last int }

// Empty reports whether the selection leaves nothing out.
func (s Selection) Empty() bool {
	return len(s.Spans)+len(s.Rolls) == 0 && s.Machine == "" && !s.NextRun
}

// Select returns the selected cuts. Where only some rolls of a cut are selected, the work that it returns has that cut split.
func (w Work) Select(selection Selection) (Work, []int, error) {
	plan := *w.Plan.Plan
	cuts, chosen, err := selection.split(w.Plan.NumberedCuts(), func(i int) int { return w.Plan.Cuts[i].Labels })
	if err != nil || len(cuts) == len(plan.Cuts) {
		return w, chosen, err
	}
	plan.Cuts = cuts
	measured, err := figures.New(w.Plan.Job, &plan)
	if err != nil {
		return w, nil, err
	}
	return w.remade(measured), chosen, nil
}

// Touched returns the cuts of which the selection takes any roll.
func (w Work) Touched(selection Selection) ([]int, error) {
	return selection.touched(w.Plan.NumberedCuts())
}

// split parts numbered cuts so that each is selected whole or not at all; see cutlist.Split.
func (s Selection) split(cuts []model.Cut, labels func(int) int) (parts []model.Cut, chosen []int, err error) {
	after := map[int][]int{}
	for i, cut := range cuts {
		for _, span := range s.Spans {
			after[i] = append(after[i], span.First-cut.Number, span.Last+1-cut.Number)
		}
	}
	parts, _ = cutlist.Split(cuts, after, labels)
	chosen, err = s.touched(parts)
	return parts, chosen, err
}

func (s Selection) touched(cuts []model.Cut) (chosen []int, err error) {
	if err := s.check(cuts); err != nil {
		return nil, err
	}
	for _, runs := range cutlist.Pieces(cuts) {
		if s.NextRun {
			runs = runs[:1]
		}
		for _, i := range runs {
			named := slices.Contains(s.Rolls, cuts[i].Roll) ||
				slices.ContainsFunc(s.Spans, func(span Span) bool { return span.meets(cuts[i]) })
			if (named || len(s.Spans)+len(s.Rolls) == 0) && (s.Machine == "" || s.Machine == cuts[i].Machine) {
				chosen = append(chosen, i)
			}
		}
	}
	if len(chosen) == 0 && s.Machine != "" {
		return nil, fmt.Errorf("none of these rolls is cut on a slitter %q: check its name", s.Machine)
	}
	slices.Sort(chosen)
	return chosen, nil
}

func (s Span) meets(cut model.Cut) bool {
	return s.First < cut.Number+cut.Quantity() && cut.Number <= s.Last
}

// check lets a span pass over rolls that have left the plan, but not beyond its end.
func (s Selection) check(cuts []model.Cut) error {
	for _, id := range s.Rolls {
		if !slices.ContainsFunc(cuts, func(cut model.Cut) bool { return cut.Roll == id }) {
			return fmt.Errorf("the plan does not cut a roll %q: check the id", id)
		}
	}
	for _, span := range s.Spans {

		if span.Last > highest(cuts).Roll || !slices.ContainsFunc(cuts, span.meets) {
			return fmt.Errorf("there is no roll number %d: %w", span.Last, rollsLeft(cuts))
		}
	}
	return nil
}

func rollsLeft(cuts []model.Cut) error {
	rolls := cutlist.Rolls(cuts)
	switch {
	case rolls != highest(cuts).Roll:
		return errors.New("it was booked or replaced, or the plan never had it")
	case rolls == 1:
		return errors.New("the plan cuts 1 roll")
	}
	return fmt.Errorf("the plan cuts %d rolls", rolls)
}

// Filter narrows a plan down; see app.Filter.
type Filter struct {
	Text, Material, Machine string
	DueBy                   model.Date
}

// Find returns the cuts that pass the filter. Widths are matched as the locale writes them.
func (w Work) Find(filter Filter, l locale.Locale) (found []int) {
	words := strings.Fields(strings.ToLower(filter.Text))
	phrase := strings.Join(words, " ")
	if slices.ContainsFunc(w.Plan.Cuts, func(cut figures.Cut) bool { return mentions(&cut, phrase, l) }) {
		words = []string{phrase} // the 8 of "Customer 8" would find many an id
	}
	for i := range w.Plan.Cuts {
		cut := &w.Plan.Cuts[i]
		switch {
		case filter.Material != "" && cut.Roll.Material != filter.Material, filter.Machine != "" && cut.Machine != filter.Machine:
		case filter.DueBy != "" && (cut.Due == "" || cut.Due > filter.DueBy):
		case !slices.ContainsFunc(words, func(word string) bool { return !mentions(cut, word, l) }):
			found = append(found, i)
		}
	}
	return found
}

// mentions finds a word anywhere in a name, but only a whole width, so that 120 does not find every roll of 1200 mm.
func mentions(cut *figures.Cut, word string, l locale.Locale) bool {
	names := []string{cut.Roll.ID, cut.Roll.Material, cut.Roll.Location, cut.Machine}
	widths := []model.Width{cut.Roll.Width}
	for _, run := range cut.Runs {
		names, widths = append(names, run.Order.ID, locale.Tag(run.Order.ID), run.Customer), append(widths, run.Order.Width)
	}
	return slices.ContainsFunc(names, func(name string) bool { return strings.Contains(strings.ToLower(name), word) }) ||
		slices.ContainsFunc(widths, func(width model.Width) bool { return l.Width(width) == word || l.ShortWidth(width) == word })
}
